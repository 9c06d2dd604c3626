// The labels, drawn on the image.
import { whenChanged } from "./dom.js";
import * as L from "./leaflet.js";
import { complain } from "./messages.js";
import { get } from "./server.js";
import { at, pixelAt } from "./view.js";

function vertices({ xy }) {
  return Array.from({ length: xy.length / 2 }, (_, i) => at(xy[2 * i], xy[2 * i + 1]));
}

function shapeOf({ dimension, paths }, color) {
  if (dimension === 0) {
    const style = { radius: 4.5, color: "#fff", weight: 1.5, fillColor: color, fillOpacity: 1 };
    return L.circleMarker(vertices(paths[0])[0], style);
  }
  return dimension === 1
    ? L.polyline(vertices(paths[0]), { color, weight: 3 })
    : L.polygon(paths.map(vertices), { color: "#fff", weight: 1.5, fillColor: color, fillOpacity: 0.7 });
}

export class LabelLayer {
  #map;
  #group = L.featureGroup();
  #onClick;
  #revision = -1;

  /** Whether the drawn labels lag behind the saved ones. */
  isBehind = false;

  /** `onClick` gets the label and a pixel of it, and says whether it has used the click. */
  constructor(map, onClick) {
    this.#map = map;
    this.#onClick = onClick;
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
      this.#draw(parts, classes);
    } catch (error) {
      this.#revision = -1;
      if (!error.offline) complain(error);
    }
    this.isBehind = false;
    onDrawn();
  }

  /** Points go last, so that one inside a polygon can be clicked. */
  #draw(parts, classes) {
    const colors = new Map(classes.map(({ code, color }) => [code, color]));
    this.#group.clearLayers();
    for (const part of parts.sort((a, b) => b.dimension - a.dimension)) {
      const shape = shapeOf(part, colors.get(part.code)).addTo(this.#group);
      shape.on("click", (event) => {
        const pixel = pixelAt(part.dimension === 0 ? shape.getLatLng() : event.latlng);
        if (this.#onClick(part, pixel)) L.DomEvent.stopPropagation(event);
      });
    }
  }
}
