// The line above the image, which always says what to do next.
import { byId, element, kbd, swatch } from "./dom.js";
import { hasSettled } from "./progress.js";

const named = ({ name, color }) => element("b", {}, swatch(color), name);

const press = (entry) => (entry.key ? ["press ", kbd(entry.key), " for ", named(entry)] : ["choose ", named(entry)]);

function whileAsking({ question, classes, state: { learning } }) {
  if (!question) {
    return [
      learning.busy ? "Looking for the next question…" : "There is nothing left to ask. Click any pixel to name it.",
    ];
  }
  const ask = element("b", {}, "What is the ringed pixel? ");
  if (classes.length === 0) {
    return [
      ask,
      "Type the name of its class on the right, such as water, and press Enter. Skip it if you cannot tell.",
    ];
  }
  const keys = [
    "Press its class’s key, ",
    kbd("N"),
    " for a new class, ",
    kbd("S"),
    " to skip, or ",
    kbd("U"),
    " to undo.",
  ];
  if (!learning.model || learning.covering) {
    return [ask, ...keys, " The map appears once there are eight labels of two or more classes."];
  }
  const hint = hasSettled(learning.curve)
    ? [" The map has settled: ", kbd("E"), " exports it."]
    : [" To see better, ", kbd("M"), " hides the map and ", kbd("B"), " changes the bands."];
  return [ask, ...keys, ...hint];
}

function whileLabelling({ tool, classes, active, state: { learning } }) {
  const entry = classes.find(({ code }) => code === active);
  const empty = classes.find(({ labels }) => labels === 0);
  const act = tool === "point" ? "Click a few places that are clearly " : "Click the corners of an area that is all ";
  const now = [act, named(entry), ". "];
  if (classes.length === 1) return [...now, "A map needs two classes: ", kbd("N"), " adds another."];
  if (entry.labels === 0) return learning.model ? [...now, "The map comes back with the first one."] : now;
  if (empty) return [...now, "Then ", ...press(empty), ", which has no label yet."];
  return [...now, "Or press ", kbd("Q"), " to let geomlr ask."];
}

function advice(editor) {
  const { classes, outline, selected, tool, state } = editor;
  if (classes.length === 0 && tool !== "ask") {
    return [
      element("b", {}, "Start by naming the classes of your map"),
      ", on the left. Or choose ",
      element("b", {}, "Show me where to start"),
      ", on the right, and name each kind of ground as you meet it.",
    ];
  }
  if (selected)
    return ["Press a class’s key to change this label, ", kbd("Del"), " to delete it, or ", kbd("Esc"), " to keep it."];
  if (outline.size > 0) {
    return [
      "Click more corners. A double click or ",
      kbd("Enter"),
      " finishes, ",
      kbd("Del"),
      " takes one back, ",
      kbd("Esc"),
      " gives up.",
    ];
  }
  if (state.learning.problem) return [element("span", { className: "warning" }, state.learning.problem)];
  return tool === "ask" ? whileAsking(editor) : whileLabelling(editor);
}

export function showInvitation(hasModel) {
  byId("invitation").querySelector("p").textContent = hasModel
    ? "geomlr picks the pixels that would teach it most, and you name each with one key."
    : "geomlr shows you each kind of ground in the image, and you say what it is.";
  byId("start-asking").firstElementChild.textContent = hasModel ? "Ask me" : "Show me where to start";
  byId("start-asking").classList.toggle("primary", !hasModel);
}

export function showGuide(editor) {
  const next = element("span", {}, ...advice(editor));
  // A screen reader reads the line whenever it is replaced.
  if (!next.isEqualNode(byId("guide").firstChild)) byId("guide").replaceChildren(next);
}
