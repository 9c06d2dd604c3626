// Puts the parts together: input goes to the editor, and each change in the editor redraws them.
import { chooseBands, nextComposite } from "./bands.js";
import { ClassList } from "./classes.js";
import { byId, count, whenChanged, withoutFolders } from "./dom.js";
import { Editor } from "./editor.js";
import { ExportDialog } from "./export.js";
import { showGuide, showInvitation } from "./guide.js";
import { listen } from "./keys.js";
import { LabelLayer } from "./labels.js";
import { complain } from "./messages.js";
import { Outline } from "./outline.js";
import { isShown, Overlays } from "./overlays.js";
import { showNotes, showProgress } from "./progress.js";
import { SubjectPanel } from "./subject.js";
import { View } from "./view.js";

const TOOLS = ["point", "polygon", "ask"];

export class Page {
  constructor(setup, state) {
    const { image } = setup;
    const draw = () => this.#draw();
    this.setup = setup;
    this.view = new View(image, setup.start);
    this.editor = new Editor(new Outline(this.view.map), draw);
    this.bands = chooseBands(image, draw);
    this.overlays = new Overlays(this.view.map, image, draw, () => this.#drawActivity());
    this.labels = new LabelLayer(this.view.map, (label, pixel) => this.editor.clickLabel(label, pixel));
    this.classes = new ClassList(this.editor);
    this.subject = new SubjectPanel(this.editor, image, (patch) => this.view.outline(patch));
    this.exporting = new ExportDialog(this.editor, setup.folder);
    this.#listenToPointer();
    this.#listenToKeys();
    document.title = `${setup.labelFile} – geomlr`;
    Object.assign(byId("image-name"), { textContent: withoutFolders(image.name), title: image.name });
    this.editor.receive(state);
    if (state.classes.length === 0) byId("new-class-name").focus();
  }

  receive(state) {
    if (!byId("offline").hidden) this.overlays.retry();
    byId("offline").hidden = true;
    this.editor.receive(state);
  }

  lose(error) {
    if (error.offline) byId("offline").hidden = false;
    else complain(error);
  }

  #listenToPointer() {
    const { editor } = this;
    this.view.map.on("click", ({ latlng }) => editor.clickImage(latlng));
    this.view.map.on("mousedown", () => document.activeElement.blur());
    for (const tool of TOOLS) byId(`tool-${tool}`).onclick = () => editor.use(tool);
    byId("start-asking").onclick = () => editor.use("ask");
    byId("undo").onclick = () => editor.undo();
    byId("open-export").onclick = () => this.exporting.open();
    byId("open-help").onclick = () => byId("help").showModal();
    for (const button of document.querySelectorAll(".close")) button.onclick = () => button.closest("dialog").close();
    window.addEventListener("beforeunload", (event) => {
      if (editor.unsaved > 0 && byId("offline").hidden) event.preventDefault();
    });
  }

  #listenToKeys() {
    const { editor, view } = this;
    const click = (id) => () => byId(id).click();
    const commands = {
      p: () => editor.use("point"),
      o: () => editor.use("polygon"),
      q: () => editor.use("ask"),
      s: () => editor.skip(),
      u: () => editor.undo(),
      "ctrl+z": () => editor.undo(),
      enter: () => editor.finish(),
      delete: () => editor.erase(),
      backspace: () => editor.erase(),
      escape: () => editor.cancel(),
      n: () => byId(editor.isAsking ? "new-answer-name" : "new-class-name").focus(),
      m: click("show-map"),
      c: click("show-confidence"),
      "shift+c": click("show-unfamiliar"),
      l: click("show-labels"),
      e: click("open-export"),
      "?": click("open-help"),
      b: nextComposite,
      f: () => view.fit(),
      "+": () => view.map.zoomIn(),
      "=": () => view.map.zoomIn(),
      "-": () => view.map.zoomOut(),
      arrowleft: () => view.pan(-1, 0),
      arrowright: () => view.pan(1, 0),
      arrowup: () => view.pan(0, -1),
      arrowdown: () => view.pan(0, 1),
    };
    const onClass = (place, shift) => {
      if (place < editor.classes.length) editor.choose(editor.classes[place].code, shift);
    };
    listen(commands, onClass, () => editor.isAsking);
  }

  #draw() {
    const { editor } = this;
    const { state, classes, selected, question, tool } = editor;
    const { learning } = state;
    this.overlays.show(this.bands(), editor.hidesMap ? null : learning.model);
    this.labels.follow(state, () => this.#drawControls());
    this.labels.setVisible(isShown("labels"));
    this.#mark(selected ?? question, !selected);
    this.classes.show(classes, tool === "ask" ? null : editor.active);
    this.subject.show(this.bands());
    this.exporting.show(state.export);
    showGuide(editor);
    showInvitation(Boolean(learning.model));
    showProgress(learning.curve);
    showNotes(learning.problem ?? state.notice, [...(learning.notices ?? []), ...this.setup.notices]);
    this.#drawControls();
    this.#drawActivity();
  }

  #mark = whenChanged((pixel, go) => this.view.mark(pixel, go));

  #drawControls() {
    const { state, classes, tool, unsaved } = this.editor;
    const total = classes.reduce((sum, { labels }) => sum + labels, 0);
    byId("saved").textContent =
      unsaved > 0 || this.labels.isBehind ? "Saving…" : `${count(total, "label")} saved in ${this.setup.labelFile}`;
    Object.assign(byId("undo"), { disabled: !state.undo, title: state.undo ?? "" });
    byId("open-export").disabled = !state.learning.model;
    byId("show-unfamiliar").parentElement.hidden = state.learning.knowsUnfamiliar === false;
    for (const name of TOOLS) byId(`tool-${name}`).setAttribute("aria-pressed", name === tool);
  }

  #drawActivity() {
    const { learning, export: exported } = this.editor.state;
    const text =
      this.overlays.activity() ||
      (learning.training ? "Learning…" : "") ||
      (exported.stage === "running" ? "Exporting…" : "");
    Object.assign(byId("activity"), { textContent: text, hidden: !text });
  }
}
