// The pan-and-zoom view. It works in the image's columns and rows, so any grid shows, with or without a CRS.
import { element } from "./dom.js";
import * as L from "./leaflet.js";

/** Zoom 0 shows one pixel of the image in one of the screen, and each step doubles that. */
const MIN_ZOOM = -5;
const MAX_ZOOM = 6;
const ASKING_ZOOM = 2;

/** A larger image opens on a part, as showing all of it means reading all of it. */
const MAX_PIXELS_AT_START = 2500 * 2500;

export const at = (x, y) => L.latLng(-y, x);

export const position = (latLng) => ({ x: latLng.lng, y: -latLng.lat });

export function pixelAt(latLng) {
  const { x, y } = position(latLng);
  return { x: Math.floor(x), y: Math.floor(y) };
}

export class View {
  #whole;
  #target = L.layerGroup();

  constructor(image) {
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
    for (const [order, pane] of ["image", "map", "confidence"].entries()) {
      this.map.createPane(`${pane}-tiles`).style.zIndex = 200 + order;
    }
    this.#addFitButton();
    this.#target.addTo(this.map);
    this.#restore(image);
  }

  fit() {
    this.map.fitBounds(this.#whole, { padding: [12, 12], animate: false });
  }

  pan(right, down) {
    this.map.panBy([120 * right, 120 * down]);
  }

  /** Rings a pixel or, without one, removes the ring. With `go`, the view moves there unless it is in plain sight. */
  mark(pixel, go) {
    this.#target.clearLayers();
    if (!pixel) return;
    const centre = at(pixel.x + 0.5, pixel.y + 0.5);
    const box = [at(pixel.x, pixel.y), at(pixel.x + 1, pixel.y + 1)];
    const icon = L.divIcon({ className: "target", iconSize: [44, 44] });
    this.#target.addLayer(L.marker(centre, { icon, interactive: false, keyboard: false }));
    this.#target.addLayer(L.rectangle(box, { color: "#fff", weight: 1, fill: false, interactive: false }));
    const zoom = this.map.getZoom();
    const tooSmall = zoom < ASKING_ZOOM - 1;
    if (go && (tooSmall || !this.map.getBounds().pad(-0.03).contains(centre))) {
      this.map.setView(centre, tooSmall ? ASKING_ZOOM : zoom, { animate: false });
    }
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
  #restore(image) {
    const key = `view of ${image.name}`;
    const last = JSON.parse(sessionStorage.getItem(key));
    if (last) this.map.setView(last.centre, last.zoom);
    else if (image.width * image.height <= MAX_PIXELS_AT_START) this.fit();
    else this.map.setView(this.#whole.getCenter(), 0);
    this.map.on("moveend", () => {
      sessionStorage.setItem(key, JSON.stringify({ centre: this.map.getCenter(), zoom: this.map.getZoom() }));
    });
  }
}
