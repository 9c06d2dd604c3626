// The image and what lies over it, with the switches that show and hide each.
import { byId } from "./dom.js";
import { Tiles } from "./tiles.js";

/** More tiles than this would take too long to classify after each label. */
const MAX_MAPPED_TILES = 25;

/** Each takes the others' place, as two would blend into colours that mean nothing. */
const CLASSIFIED = ["map", "confidence", "unfamiliar"];
const RAMPED = CLASSIFIED.slice(1);

export class Overlays {
  #tiles;
  #image;
  #classified;

  /** `onSwitch` hears of a switch, and `onLoad` of tiles on their way. */
  constructor(map, image, onSwitch, onLoad) {
    this.#tiles = new Tiles(map, image, onLoad);
    this.#image = this.#tiles.add("image");
    this.#classified = CLASSIFIED.map((name) => this.#tiles.add(name, MAX_MAPPED_TILES));
    for (const name of RAMPED) {
      byId(`${name}-ramp`).firstElementChild.style.background = `linear-gradient(to right, ${image[`${name}Ramp`]})`;
    }
    const fade = () => map.getContainer().style.setProperty("--opacity", byId("opacity").value);
    fade();
    byId("opacity").addEventListener("input", fade);
    for (const name of CLASSIFIED) {
      byId(`show-${name}`).addEventListener("change", () => {
        const shown = isShown(name) ? name : name !== "map" && "map";
        for (const other of CLASSIFIED) byId(`show-${other}`).checked = other === shown;
      });
    }
    for (const name of [...CLASSIFIED, "labels"]) byId(`show-${name}`).addEventListener("change", onSwitch);
  }

  /** `model` is the number of the latest one, if there is any. */
  show(bands, model) {
    const query = (name) => (model && isShown(name) ? { model } : null);
    for (const name of RAMPED) byId(`${name}-ramp`).hidden = !isShown(name);
    this.#image.show(bands);
    for (const [i, name] of CLASSIFIED.entries()) this.#classified[i].show(query(name));
  }

  retry() {
    this.#tiles.retry();
  }

  /** What the user is waiting for or missing; empty if nothing. */
  activity() {
    const classified = this.#classified;
    if (classified.some((layer) => layer.isTooWide())) return "Zoom in to see the map";
    if (this.#image.isLoading()) return "Reading the image…";
    return classified.some((layer) => layer.isLoading()) ? "Mapping…" : "";
  }
}

export const isShown = (name) => byId(`show-${name}`).checked;
