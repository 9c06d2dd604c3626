// The labels, drawn on the image.
import { whenChanged } from "./dom.js";
import * as L from "./leaflet.js";
import { complain } from "./messages.js";
import { get } from "./server.js";
import { pixelAt, vertices } from "./view.js";

/** A label that is smaller on the screen shows as a dot. */
const SMALLEST_SHAPE = 7;

/** `scale` is the side of a pixel on the screen. */
function shapeOf({ dimension, paths }, color, scale) {
  const rings = paths.map(vertices);
  const box = L.latLngBounds(rings[0]);
  const style = { color: "#fff", weight: 1.5, fillColor: color };
  if (scale * Math.max(box.getEast() - box.getWest(), box.getNorth() - box.getSouth()) < SMALLEST_SHAPE) {
    return L.circleMarker(box.getCenter(), { ...style, radius: 4.5, fillOpacity: 1 });
  }
  return dimension === 1
    ? L.polyline(rings[0], { color, weight: 3 })
    : L.polygon(rings, { ...style, fillOpacity: 0.7 });
}

export class LabelLayer {
  #map;
  #group = L.featureGroup();
  #onClick;
  #revision = -1;
  #parts = [];
  #colors = new Map();

  /** Whether the drawn labels lag behind the saved ones. */
  isBehind = false;

  /** `onClick` gets the label and a pixel of it, and says whether it has used the click. */
  constructor(map, onClick) {
    this.#map = map;
    this.#onClick = onClick;
    map.on("zoomend", () => this.#draw());
  }

  setVisible = whenChanged((visible) => (visible ? this.#group.addTo(this.#map) : this.#group.remove()));

  /** `onDrawn` is called once the labels have caught up, or have failed to. */
  async follow({ revision, classes }, onDrawn) {
    if (revision === this.#revision) return;
    this.#revision = revision;
    this.isBehind = true;
    try {
      const { parts } = await get("labels");
      if (revision !== this.#revision) return;
      // Points go last, so that one inside a polygon can be clicked.
      this.#parts = parts.sort((a, b) => b.dimension - a.dimension);
      this.#colors = new Map(classes.map(({ code, color }) => [code, color]));
      this.#draw();
    } catch (error) {
      this.#revision = -1;
      if (!error.offline) complain(error);
    }
    this.isBehind = false;
    onDrawn();
  }

  #draw() {
    this.#group.clearLayers();
    for (const part of this.#parts) {
      const shape = shapeOf(part, this.#colors.get(part.code), 2 ** this.#map.getZoom()).addTo(this.#group);
      shape.on("click", (event) => {
        const pixel = pixelAt(shape.getLatLng?.() ?? event.latlng);
        if (this.#onClick(part, pixel)) L.DomEvent.stopPropagation(event);
      });
    }
  }
}
