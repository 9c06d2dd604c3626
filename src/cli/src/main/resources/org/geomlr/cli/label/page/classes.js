// The list of classes: choosing, adding, renaming and removing them.
import { byId, count, element, kbd, swatch, whenChanged } from "./dom.js";

/** A button with a class's key, colour and name, and a figure beside them. */
export function classButton(entry, figure, onclick) {
  return element(
    "button",
    { type: "button", className: "choice", title: entry.name, onclick },
    ...(entry.key ? [kbd(entry.key)] : []),
    swatch(entry.color),
    element("span", { className: "clipped" }, entry.name),
    element("span", { className: "faint" }, figure),
  );
}

export class ClassList {
  #editor;

  constructor(editor) {
    this.#editor = editor;
    const input = byId("new-class-name");
    byId("new-class").addEventListener("submit", async (event) => {
      event.preventDefault();
      // Emptied at once, so that the next name can be typed while this one is saved.
      const name = input.value;
      input.value = "";
      if (!(await editor.addClass(name))) input.value ||= name;
    });
    input.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") input.blur();
    });
  }

  show = whenChanged((classes, active) => {
    byId("classes").replaceChildren(...classes.map((entry) => this.#row(entry, entry.code === active)));
  });

  #row(entry, active) {
    const choose = classButton(entry, `${entry.labels}`, (event) => this.#editor.choose(entry.code, event.shiftKey));
    choose.setAttribute("aria-pressed", active);
    const tool = (className, sign, title, onclick) =>
      element("button", { type: "button", className, title, ariaLabel: title, onclick }, sign);
    const row = element(
      "li",
      {},
      choose,
      tool("rename", "✎", `Rename ${entry.name}`, () => this.#rename(entry, row)),
      tool("remove", "×", `Remove ${entry.name}`, () => this.#remove(entry)),
    );
    return row;
  }

  #rename(entry, row) {
    const buttons = [...row.children];
    const input = element("input", { value: entry.name, maxLength: 80, ariaLabel: `New name for ${entry.name}` });
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") input.value = entry.name;
      if (event.key === "Escape" || event.key === "Enter") input.blur();
    });
    input.addEventListener("blur", () => {
      row.replaceChildren(...buttons);
      if (input.value !== entry.name) this.#editor.renameClass(entry.code, input.value);
    });
    row.replaceChildren(input);
    input.focus();
    input.select();
  }

  #remove({ code, name, labels }) {
    if (labels === 0 || confirm(`Remove the class ${name} and its ${count(labels, "label")}?`)) {
      this.#editor.removeClass(code);
    }
  }
}
