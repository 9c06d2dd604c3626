// The panel on the pixel that is asked about or selected: enlarged, with its spectrum and its two likeliest classes.
import { hasWavelengths } from "./bands.js";
import { lineChart, rangeOf } from "./charts.js";
import { classButton } from "./classes.js";
import { byId, element, kbd, percent, svg, whenChanged } from "./dom.js";
import { complain } from "./messages.js";
import { get, picture } from "./server.js";
import { decode } from "./tiles.js";

/** An imaging spectrometer has more bands than this, and a longer leap between two of them is a gap in its data. */
const MANY_BANDS = 30;
const GAP_NANOMETRES = 60;

const REASONS = {
  "kind-of-ground": "It stands for a kind of ground.",
  "unlike-every-label": "Unlike every label. A new class?",
  "two-classes-close": "Two classes are close here.",
  "few-similar-labels": "Few labels are like it.",
};

/** A patch's outline over a close-up of this side, which is centred on the pixel. */
function patchOutline({ paths }, { x, y }, side) {
  const corner = Math.floor(side / 2);
  const lines = paths.map(({ xy }) => svg("polyline", { points: xy.join(" ") }));
  return svg("svg", { viewBox: `${x - corner} ${y - corner} ${side} ${side}` }, ...lines);
}

function spectrumChart(bands, spectrum, classes) {
  const measured = hasWavelengths(bands);
  const xs = bands.map((band) => (measured ? band.wavelength : band.index + 1));
  const line = (values, style) => ({ points: xs.map((x, b) => [x, values[b]]).sort((a, b) => a[0] - b[0]), ...style });
  const ofClasses = classes.map(({ spectrum: mean, color }, rank) =>
    line(mean, rank < 2 ? { color: lighten(color), width: 2 } : { color: lighten(color), width: 1, opacity: 0.4 }),
  );
  return lineChart({
    title: "The pixel's spectrum and the mean of each class",
    height: 100,
    lines: [...ofClasses.reverse(), line(spectrum, { color: "#fff", width: 1.6, dashes: "3 3" })],
    x: rangeOf(xs, (x) => (measured ? `${Math.round(x)} nm` : `band ${x}`)),
    y: rangeOf([spectrum, ...classes.map((entry) => entry.spectrum)].flat(), brief),
    gap: measured && bands.length > MANY_BANDS ? GAP_NANOMETRES : undefined,
  });
}

const brief = (value) => `${Number(value.toFixed(Math.abs(value) < 10 ? 3 : 0))}`;

/** The darkest colours of the palette would be lost as thin lines on the panel. */
const lighten = (color) => `color-mix(in srgb, ${color} 80%, white)`;

export class SubjectPanel {
  #editor;
  #bands;
  #latest;
  #onPatch;

  /** `onPatch` gets the even patch around the question, or null. */
  constructor(editor, image, onPatch) {
    this.#editor = editor;
    this.#onPatch = onPatch;
    this.#listenToNewAnswers();
    this.#bands = image.bands;
    byId("skip").onclick = () => editor.skip();
    byId("delete").onclick = () => editor.erase();
    byId("deselect").onclick = () => editor.cancel();
  }

  #listenToNewAnswers() {
    const input = byId("new-answer-name");
    const answer = async (event) => {
      event.preventDefault();
      if (!(await this.#editor.answerByName(input.value, event.shiftKey))) return;
      input.value = "";
      input.blur();
    };
    byId("new-answer").addEventListener("submit", answer);
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") answer(event);
      if (event.key === "Escape") input.blur();
    });
  }

  show(bands) {
    const { question, selected, classes } = this.#editor;
    const subject = selected ?? question;
    byId("subject").hidden = !subject;
    byId("invitation").hidden = Boolean(subject);
    for (const id of ["skip", "why", "patch", "new-answer"]) byId(id).hidden = Boolean(selected);
    byId("delete").hidden = byId("deselect").hidden = !selected;
    byId("subject-title").textContent = selected
      ? `Labelled as ${this.#editor.classOf(selected.code)?.name}`
      : "What is this pixel?";
    this.#load(
      subject,
      bands,
      classes.map(({ code, name, color, key }) => ({ code, name, color, key })),
    );
  }

  /** A newer model does not redraw the panel: the choices must not swap places under the pointer. */
  #load = whenChanged(async (pixel, bands, classes) => {
    const request = Symbol();
    this.#latest = request;
    delete byId("subject").dataset.pixel;
    this.#onPatch(null);
    if (!pixel) return;
    const { x, y } = pixel;
    try {
      const closeUp = picture("close-up", { x, y, ...bands }).then(decode);
      const [image, details] = await Promise.all([closeUp, get("pixel", { x, y })]);
      if (request === this.#latest) this.#draw(image, details, classes);
    } catch (error) {
      if (request !== this.#latest) return;
      for (const part of document.querySelectorAll("#likeliest, #spectrum")) part.replaceChildren();
      byId("close-up").hidden = true;
      complain(error);
    }
  });

  #draw(image, { x, y, spectrum, classes: ranked, why, patch }, classes) {
    const known = ranked.flatMap((guess) =>
      classes.filter(({ code }) => code === guess.code).map((entry) => ({ ...entry, ...guess })),
    );
    const offer = (entry) =>
      classButton(entry, percent(entry.probability), (event) => this.#editor.choose(entry.code, event.shiftKey));
    const offered = this.#editor.isAsking && patch.pixels > 1 ? patch : null;
    const frame = byId("close-up");
    image.alt = frame.firstElementChild.alt;
    frame.firstElementChild.replaceWith(image);
    frame.children[1].replaceChildren(...(offered ? [patchOutline(patch, { x, y }, image.naturalWidth)] : []));
    this.#onPatch(offered);
    byId("why").textContent = REASONS[why];
    byId("patch").replaceChildren(
      ...(offered
        ? ["With ", kbd("Shift"), `, an answer labels all ${patch.pixels} pixels in the outline.`]
        : ["No even patch lies around it, so an answer labels this pixel alone."]),
    );
    if (classes.length === 0) byId("new-answer-name").focus();
    Object.assign(frame, { hidden: false, title: `Column ${x}, row ${y}` });
    byId("likeliest").replaceChildren(...known.slice(0, 2).map(offer));
    byId("spectrum").replaceChildren(
      spectrumChart(this.#bands, spectrum, known),
      element("p", { className: "caption" }, `Dashed: this pixel.${known.length > 0 ? " Solid: class means." : ""}`),
    );
    byId("subject").dataset.pixel = `${x},${y}`;
  }
}
