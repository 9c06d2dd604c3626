// The panel on the pixel that is asked about or selected: enlarged, with its spectrum and its two likeliest classes.
import { hasWavelengths } from "./bands.js";
import { lineChart, rangeOf } from "./charts.js";
import { classButton } from "./classes.js";
import { byId, element, percent, whenChanged } from "./dom.js";
import { complain } from "./messages.js";
import { get, picture } from "./server.js";
import { decode } from "./tiles.js";

/** An imaging spectrometer has more bands than this, and a longer leap between two of them is a gap in its data. */
const MANY_BANDS = 30;
const GAP_NANOMETRES = 60;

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

  constructor(editor, image) {
    this.#editor = editor;
    this.#bands = image.bands;
    byId("skip").onclick = () => editor.skip();
    byId("delete").onclick = () => editor.erase();
    byId("deselect").onclick = () => editor.cancel();
  }

  show(bands) {
    const { question, selected, classes } = this.#editor;
    const subject = selected ?? question;
    byId("subject").hidden = !subject;
    byId("invitation").hidden = Boolean(subject);
    byId("skip").hidden = Boolean(selected);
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

  #draw(image, { x, y, spectrum, classes: ranked }, classes) {
    const known = ranked.flatMap((guess) =>
      classes.filter(({ code }) => code === guess.code).map((entry) => ({ ...entry, ...guess })),
    );
    const offer = (entry) => classButton(entry, percent(entry.probability), () => this.#editor.choose(entry.code));
    const frame = byId("close-up");
    image.alt = frame.firstElementChild.alt;
    frame.firstElementChild.replaceWith(image);
    Object.assign(frame, { hidden: false, title: `Column ${x}, row ${y}` });
    byId("likeliest").replaceChildren(...known.slice(0, 2).map(offer));
    byId("spectrum").replaceChildren(
      spectrumChart(this.#bands, spectrum, known),
      element("p", { className: "caption" }, "Dashed: this pixel. Solid: class means."),
    );
    byId("subject").dataset.pixel = `${x},${y}`;
  }
}
