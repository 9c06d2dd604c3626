// What the user is doing, and what each click and key means just now. It draws nothing.
import { CLASS_KEYS } from "./keys.js";
import { complain, tell } from "./messages.js";
import { get, post } from "./server.js";
import { pixelAt } from "./view.js";

export class Editor {
  /** The server's latest word on the classes, the model and the export. */
  state = null;
  classes = [];
  /** "point", "polygon" or "ask". */
  tool = "point";
  /** The code of the class that points and polygons get. */
  active = null;
  /** The pixel that is being asked about. It stays until it is answered, whatever newer models would rather ask. */
  question = null;
  /** The label that was clicked: its id and code, and a pixel's x and y. */
  selected = null;
  /** How many edits the server has yet to confirm. */
  unsaved = 0;

  #onChange;
  #queue = Promise.resolve();

  constructor(outline, onChange) {
    this.outline = outline;
    this.#onChange = onChange;
  }

  /** Replies can overtake each other, so an older state is dropped. */
  receive(state) {
    if (this.state && state.count < this.state.count) return;
    this.state = state;
    this.classes = state.classes.map((entry, place) => ({ ...entry, key: CLASS_KEYS[place] }));
    if (!this.classOf(this.active)) this.active = this.classes[0]?.code ?? null;
    if (this.selected && !this.classOf(this.selected.code)) this.selected = null;
    this.#update();
  }

  /** Whether the map knows too little to be more than in the way: of the class to draw, or for the first questions. */
  get hidesMap() {
    return this.tool === "ask" ? this.state.learning.covering : this.classOf(this.active)?.labels === 0;
  }

  get isAsking() {
    return Boolean(this.question) && !this.selected;
  }

  classOf(code) {
    return this.classes.find((entry) => entry.code === code);
  }

  use(tool) {
    if (tool === this.tool) return;
    this.outline.clear();
    this.#update({ tool, question: null, selected: null });
  }

  /** A class's key or button: changes the selected label, answers the question or its patch, or chooses what to draw. */
  choose(code, wholePatch = false) {
    if (this.selected) this.#changeSelected({ action: "relabel", code });
    else if (this.tool === "ask") this.#settle({ action: wholePatch ? "answer-patch" : "answer", code });
    else this.#update({ active: code });
  }

  /** Answers with the class of this name, which is added if it is new. */
  async answerByName(name, wholePatch) {
    const named = () => this.classes.find((entry) => entry.name.toLowerCase() === name.trim().toLowerCase());
    if (!named() && !(await this.#edit({ action: "add-class", name }))) return false;
    if (named()) this.choose(named().code, wholePatch);
    return true;
  }

  skip() {
    if (!this.selected) this.#settle({ action: "skip" });
  }

  clickImage(latLng) {
    if (this.selected) this.cancel();
    else if (this.tool === "ask") this.#askAbout(pixelAt(latLng));
    else if (this.active === null) complain(new Error("Name a class first, on the left."));
    else if (this.tool === "point") this.#edit({ action: "point", code: this.active, ...pixelAt(latLng) });
    else if (this.outline.click(latLng)) this.finish();
    else this.#update();
  }

  /** Selects a label, unless the click is for a corner of a polygon. */
  clickLabel({ id, code }, pixel) {
    if (this.outline.size > 0) return false;
    this.#update({ selected: { id, code, ...pixel } });
    return true;
  }

  async finish() {
    if (this.outline.size === 0 || this.unsaved > 0) return;
    if (await this.#edit({ action: "polygon", code: this.active, xy: this.outline.xy })) this.cancel();
  }

  erase() {
    if (this.selected) this.#changeSelected({ action: "delete" });
    this.outline.dropCorner();
    this.#update();
  }

  cancel() {
    this.outline.clear();
    this.#update({ selected: null });
  }

  async undo() {
    if (this.outline.size > 0) return this.erase();
    const done = await this.#edit({ action: "undo" }, (summary) => `Undone: ${summary}`);
    if (done) this.#update({ selected: null, ...(done.question && { tool: "ask", question: done.question }) });
  }

  /** The new class is chosen for drawing, unless the chosen one is still waiting for its first label. */
  async addClass(name) {
    const done = await this.#edit({ action: "add-class", name });
    const added = this.classes.find((entry) => entry.name === name.trim());
    if (done && added && this.classOf(this.active).labels > 0) this.#update({ active: added.code });
    return done;
  }

  renameClass(code, name) {
    this.#edit({ action: "rename-class", code, name });
  }

  removeClass(code) {
    this.#edit({ action: "remove-class", code });
  }

  async #askAbout(pixel) {
    await get("pixel", pixel).then(() => this.#update({ question: this.tool === "ask" ? pixel : null }), complain);
  }

  /** A key pressed while the last one is being saved is dropped: it would answer a question that is not shown yet. */
  async #settle(order) {
    if (!this.question || this.unsaved > 0) return;
    if (await this.#edit({ ...order, ...this.question })) this.#update({ question: null });
  }

  #changeSelected(order) {
    this.#edit({ ...order, id: this.selected.id });
    this.#update({ selected: null });
  }

  /** Edits go to the server in order. Gives its reply once the edit is on disk, or null if it failed. */
  #edit(order, confirmation = (summary) => summary) {
    this.#update({ unsaved: this.unsaved + 1 });
    this.#queue = this.#queue.then(async () => {
      try {
        const done = await post("edit", order);
        tell(confirmation(done.summary));
        this.receive(done.state);
        return done;
      } catch (error) {
        complain(error);
        return null;
      } finally {
        this.#update({ unsaved: this.unsaved - 1 });
      }
    });
    return this.#queue;
  }

  #update(changes = {}) {
    Object.assign(this, changes);
    if (this.tool === "ask") this.question ??= this.state.learning.questions[0] ?? null;
    this.#onChange();
  }
}
