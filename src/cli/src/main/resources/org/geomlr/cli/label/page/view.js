// The pan-and-zoom view. It works in the image's columns and rows, so any grid shows, with or without a CRS.
import { element } from "./dom.js";
import * as L from "./leaflet.js";
import { tell } from "./messages.js";

/** Zoom 0 shows one pixel of the image in one of the screen, and each step doubles that. */
const MIN_ZOOM = -5;
const MAX_ZOOM = 6;
const ASKING_ZOOM = 2;

/** The room beside the image for the ring of a pixel on its edge. */
const EDGE = 30;

/** A larger image opens on a part, as showing all of it means reading all of it. */
const MAX_PIXELS_AT_START = 2500 * 2500;

export const at = (x, y) => L.latLng(-y, x);

export function vertices({ xy }) {
  return Array.from({ length: xy.length / 2 }, (_, i) => at(xy[2 * i], xy[2 * i + 1]));
}

export const position = (latLng) => ({ x: latLng.lng, y: -latLng.lat });

export function pixelAt(latLng) {
  const { x, y } = position(latLng);
  return { x: Math.floor(x), y: Math.floor(y) };
}

export class View {
  #whole;
  #target = L.layerGroup();
  #patch = L.layerGroup();

  /** `start` is the place on which a large image opens. */
  constructor(image, start) {
    this.#whole = L.latLngBounds(at(0, 0), at(image.width, image.height));
    this.map = L.map("view", {
      crs: L.CRS.Simple,
      minZoom: MIN_ZOOM,
      maxZoom: MAX_ZOOM,
      zoomSnap: 0,
      wheelPxPerZoomLevel: 30,
      attributionControl: false,
      doubleClickZoom: false,
      keyboard: false,
      preferCanvas: true,
    });
    for (const [order, pane] of ["image", "map", "confidence", "unfamiliar"].entries()) {
      this.map.createPane(`${pane}-tiles`).style.zIndex = 200 + order;
    }
    this.#addFitButton();
    this.#target.addTo(this.map);
    this.#patch.addTo(this.map);
    this.#restore(image, start);
  }

  fit() {
    this.map.fitBounds(this.#whole, { padding: [12, 12], animate: false });
  }

  pan(right, down) {
    this.map.panBy([120 * right, 120 * down]);
  }

  /** Rings a pixel or, without one, removes the ring. With `go`, the view follows. */
  mark(pixel, go) {
    this.#target.clearLayers();
    if (!pixel) return;
    const centre = at(pixel.x + 0.5, pixel.y + 0.5);
    const box = [at(pixel.x, pixel.y), at(pixel.x + 1, pixel.y + 1)];
    const icon = L.divIcon({ className: "target", iconSize: [44, 44] });
    this.#target.addLayer(L.marker(centre, { icon, interactive: false, keyboard: false }));
    this.#target.addLayer(L.rectangle(box, { color: "#fff", weight: 1, fill: false, interactive: false }));
    if (go) this.#goTo(centre);
  }

  /** Outlines a question's patch or, without one, removes the outline. */
  outline(patch) {
    this.#patch.clearLayers();
    const style = { color: "#ffe100", weight: 1.5, interactive: false };
    if (patch) this.#patch.addLayer(L.polyline(patch.paths.map(vertices), style));
  }

  /** Stays if the place is in plain sight. Near an edge, it shows more of the image rather than centre the place. */
  #goTo(place) {
    const tooSmall = this.map.getZoom() < ASKING_ZOOM - 1;
    if (!tooSmall && this.map.getBounds().pad(-0.01).contains(place)) return;
    const zoom = tooSmall ? ASKING_ZOOM : this.map.getZoom();
    const reach = this.map
      .getSize()
      .divideBy(2)
      .subtract([EDGE, EDGE])
      .divideBy(2 ** zoom);
    const within = (value, half, size) => (size < 2 * half ? size / 2 : Math.max(half, Math.min(size - half, value)));
    const [{ x, y }, size] = [place, this.#whole.getSouthEast()].map(position);
    this.map.setView(at(within(x, reach.x, size.x), within(y, reach.y, size.y)), zoom, { animate: false });
  }

  #addFitButton() {
    const button = element("a", { href: "#", title: "Show the full image (F)", role: "button" }, "□");
    L.DomEvent.disableClickPropagation(button).on(button, "click", (event) => {
      event.preventDefault();
      this.fit();
    });
    this.map.zoomControl.getContainer().append(button);
  }

  /** A reload keeps the place. */
  #restore(image, start) {
    const key = `view of ${image.name}`;
    const last = JSON.parse(sessionStorage.getItem(key));
    if (last) this.map.setView(last.centre, last.zoom);
    else if (image.width * image.height <= MAX_PIXELS_AT_START) this.fit();
    else {
      this.map.setView(at(start.x, start.y), 1);
      tell("This is a part of a large image. Press F to see all of it.");
    }
    this.map.on("moveend", () => {
      sessionStorage.setItem(key, JSON.stringify({ centre: this.map.getCenter(), zoom: this.map.getZoom() }));
    });
  }
}
