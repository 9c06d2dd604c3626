// A polygon while it is being drawn.
import * as L from "./leaflet.js";
import { position } from "./view.js";

/** A click this near to the first or last corner, in screen pixels, finishes the polygon. So does a double click. */
const SNAP = 7;

export class Outline {
  #map;
  #corners = [];
  #shape = L.polygon([], { color: "#fff", weight: 2, dashArray: "5 5", fillOpacity: 0.2, interactive: false });
  #start = L.circleMarker([0, 0], { radius: 5, color: "#fff", weight: 2, interactive: false });

  constructor(map) {
    this.#map = map;
    map.on("mousemove", ({ latlng }) => {
      if (this.size > 0) this.#shape.setLatLngs([...this.#corners, latlng]);
    });
  }

  get size() {
    return this.#corners.length;
  }

  /** The x and y of each corner in turn. */
  get xy() {
    return this.#corners.map(position).flatMap(({ x, y }) => [x, y]);
  }

  /** Adds a corner, and says whether the click has closed the polygon instead. */
  click(latLng) {
    const onScreen = (place) => this.#map.latLngToContainerPoint(place);
    const isNear = (corner) => onScreen(corner).distanceTo(onScreen(latLng)) <= SNAP;
    if (this.size > 0 && [this.#corners[0], this.#corners.at(-1)].some(isNear)) return this.size >= 3;
    this.#set([...this.#corners, latLng]);
    return false;
  }

  dropCorner() {
    this.#set(this.#corners.slice(0, -1));
  }

  clear() {
    this.#set([]);
  }

  #set(corners) {
    this.#corners = corners;
    if (corners.length === 0) {
      this.#shape.remove();
      this.#start.remove();
    } else {
      this.#shape.setLatLngs(corners).addTo(this.#map);
      this.#start.setLatLng(corners[0]).addTo(this.#map);
    }
  }
}
