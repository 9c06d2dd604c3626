// The image and what lies over it, with the switches that show and hide each.
import { byId } from "./dom.js";
import { Tiles } from "./tiles.js";

/** More tiles than this would take too long to classify after each label. */
const MAX_MAPPED_TILES = 25;

export class Overlays {
  #tiles;
  #image;
  #map;
  #confidence;

  /** `onSwitch` hears of a switch, and `onLoad` of tiles on their way. */
  constructor(map, image, onSwitch, onLoad) {
    this.#tiles = new Tiles(map, image, onLoad);
    this.#image = this.#tiles.add("image");
    this.#map = this.#tiles.add("map", MAX_MAPPED_TILES);
    this.#confidence = this.#tiles.add("confidence", MAX_MAPPED_TILES);
    byId("ramp").firstElementChild.style.background = `linear-gradient(to right, ${image.confidenceRamp})`;
    const fade = () => map.getContainer().style.setProperty("--opacity", byId("opacity").value);
    fade();
    byId("opacity").addEventListener("input", fade);
    // The confidence takes the map's place, as the two would blend into colours that mean nothing.
    byId("show-map").addEventListener("change", () => {
      byId("show-confidence").checked = false;
    });
    byId("show-confidence").addEventListener("change", () => {
      byId("show-map").checked = !isShown("confidence");
    });
    for (const name of ["map", "confidence", "labels"]) byId(`show-${name}`).addEventListener("change", onSwitch);
  }

  /** `model` is the number of the latest one, if there is any. */
  show(bands, model) {
    const query = (name) => (model && isShown(name) ? { model } : null);
    byId("ramp").hidden = !isShown("confidence");
    this.#image.show(bands);
    this.#map.show(query("map"));
    this.#confidence.show(query("confidence"));
  }

  retry() {
    this.#tiles.retry();
  }

  /** What the user is waiting for or missing; empty if nothing. */
  activity() {
    const classified = [this.#map, this.#confidence];
    if (classified.some((layer) => layer.isTooWide())) return "Zoom in to see the map";
    if (this.#image.isLoading()) return "Reading the image…";
    return classified.some((layer) => layer.isLoading()) ? "Mapping…" : "";
  }
}

export const isShown = (name) => byId(`show-${name}`).checked;
