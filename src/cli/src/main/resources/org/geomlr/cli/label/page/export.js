// The export dialog.
import { byId, element, whenChanged } from "./dom.js";
import { complain, tell } from "./messages.js";
import { address, post } from "./server.js";

const line = (className, text) => element("p", { className }, text);

const reportLink = (text) => element("a", { href: address("report"), target: "_blank" }, text);

function describe(status) {
  switch (status.stage) {
    case "running":
      return [line("faint", `${status.task}…`), element("progress", { value: status.fraction })];
    case "done":
      return [
        line("good", `Wrote ${status.files.join(", ")}.`),
        element("pre", {}, status.summary),
        reportLink("Open the report"),
      ];
    case "failed":
      return [line("warning", status.problem)];
    default:
      return [];
  }
}

/** The end of an export whose dialog was closed meanwhile. */
function announce(status) {
  if (status.stage === "done") tell(`Exported ${status.files[0]}`);
  if (status.stage === "failed") complain(new Error(status.problem));
}

export class ExportDialog {
  #editor;

  /** What the dialog says in place of the latest export, which would look like the outcome of the next. */
  #instead = [];
  #wasRunning = false;

  constructor(editor, folder) {
    this.#editor = editor;
    byId("export-folder").textContent = folder;
    byId("export-name").addEventListener("input", () => this.#say([]));
    byId("export-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#start(false);
    });
  }

  open() {
    const { classes, state } = this.#editor;
    const empty = classes.filter(({ labels }) => labels === 0).map(({ name }) => name);
    const warning =
      empty.length > 0 ? [line("warning", `With no label, these will not be in the map: ${empty.join(", ")}.`)] : [];
    const earlier = state.export.stage === "done" ? [reportLink("Open the report of the last export")] : [];
    this.#say(state.export.stage === "running" ? null : [...warning, ...earlier]);
    byId("export").showModal();
    byId("export-name").select();
  }

  show = whenChanged((status) => {
    byId("export-start").disabled = status.stage === "running";
    if (!this.#instead) this.#say(null);
    if (this.#wasRunning && !byId("export").open) announce(status);
    this.#wasRunning = status.stage === "running";
  });

  #say(nodes) {
    this.#instead = nodes;
    byId("export-status").replaceChildren(...(nodes ?? describe(this.#editor.state.export)));
  }

  async #start(replace) {
    try {
      const { inTheWay, state } = await post("export", { name: byId("export-name").value, replace });
      this.#editor.receive(state);
      this.#say(inTheWay.length > 0 ? this.#askToReplace(inTheWay) : null);
    } catch (error) {
      this.#say([line("warning", error.message)]);
    }
  }

  #askToReplace(files) {
    const onclick = () => this.#start(true);
    return [
      line("warning", `The folder already has ${files.join(", ")}. Type another name, or replace what is there.`),
      element("button", { type: "button", id: "export-replace", onclick }, "Replace"),
    ];
  }
}
