// Builds elements. Strings always become text nodes, so no name that a user types is ever read as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const kbd = (key) => element("kbd", {}, key.toUpperCase());

export function swatch(color) {
  const node = element("i", { className: "swatch" });
  node.style.background = color;
  return node;
}

export const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

export const percent = (share, digits = 0) => `${(100 * share).toFixed(digits)}\u00a0%`;

/** Shortens the paths in a text to their files' names. */
export const withoutFolders = (text) => text.replace(/\S*[/\\](?=[^\s/\\]+\.\w)/g, "");

/** Calls `draw` only with arguments that differ from the last ones, so that news does not rebuild what is being used. */
export function whenChanged(draw) {
  let last;
  return (...values) => {
    const key = JSON.stringify(values);
    if (key === last) return;
    last = key;
    draw(...values);
  };
}
