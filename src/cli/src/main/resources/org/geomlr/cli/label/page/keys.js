// The keyboard. One key does one thing, unless the user is typing or a dialog is open.

/** The key of each class, in the order of the list: the digits, then the letters that no command has. */
export const CLASS_KEYS = [..."1234567890adghijkrtvwxyz"];

function keyOf(event, shiftsClasses) {
  // Some layouts give digits only with Shift, and others give "+" or "?" with it.
  const digit = /^Digit(\d)$/.exec(event.code);
  return digit && (!event.shiftKey || shiftsClasses) ? digit[1] : event.key.toLowerCase();
}

/** Whether the focused control needs this key for itself. */
function isTaken(target, key) {
  if (document.querySelector("dialog[open]") || target.matches("input:not([type])")) return true;
  return (
    (key.startsWith("arrow") && target.matches("select, input")) || (key === "enter" && target.matches("button, a"))
  );
}

/**
 * `commands` are by key in lower case, with "ctrl+" or "shift+" before those that need it. `onClass` gets a place in the
 * list, and whether Shift is down, which counts while `isAsking`.
 */
export function listen(commands, onClass, isAsking) {
  document.addEventListener("keydown", (event) => {
    const key = (event.ctrlKey || event.metaKey ? "ctrl+" : "") + keyOf(event, isAsking());
    const place = CLASS_KEYS.indexOf(key);
    const shifted = event.shiftKey ? commands[`shift+${key}`] : undefined;
    const command = place >= 0 ? () => onClass(place, event.shiftKey) : (shifted ?? commands[key]);
    if (!command || event.altKey || isTaken(event.target, key)) return;
    event.preventDefault();
    // A key that is held down must not answer questions that nobody has seen.
    if (!event.repeat || key.startsWith("arrow")) command();
  });
  // After a click, keys go to the page again and not to the button.
  document.addEventListener("click", (event) => {
    if (event.detail > 0) event.target.closest("button, a, input[type]")?.blur();
  });
}
