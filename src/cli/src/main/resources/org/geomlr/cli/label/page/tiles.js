// Layers of the server's tiles. Unlike Leaflet's own, they keep a tile until its successor has arrived, so that a new model
// does not make the map blink, and they ask for few at a time, so that an answer never waits for a connection.
import * as L from "./leaflet.js";
import { complain } from "./messages.js";
import { picture } from "./server.js";
import { at, position } from "./view.js";

const MAX_REQUESTS_A_LAYER = 2;

export class Tiles {
  #map;
  #image;
  #onChange;
  #layers = [];

  /** `onChange` hears of each tile that is asked for or arrives. */
  constructor(map, image, onChange) {
    this.#map = map;
    this.#image = image;
    this.#onChange = onChange;
    map.on("moveend", () => this.#load());
  }

  /** A layer of the route `name`, which is left out while more than `maxTiles` are in view. */
  add(name, maxTiles = Number.POSITIVE_INFINITY) {
    const layer = { name, maxTiles, query: null, requests: 0, tiles: new Map() };
    this.#layers.push(layer);
    return {
      /** Shows the tiles for a query, or none for null. */
      show: (query) => {
        if (JSON.stringify(query) === JSON.stringify(layer.query)) return;
        layer.query = query;
        this.#load();
      },
      isTooWide: () => layer.query !== null && this.#inView().length > maxTiles,
      isLoading: () => [...layer.tiles.values()].some((tile) => tile.done !== this.#wanted(layer)),
    };
  }

  /** Asks again for the tiles that did not arrive. */
  retry() {
    for (const tile of this.#layers.flatMap((layer) => [...layer.tiles.values()])) {
      if (tile.failed) Object.assign(tile, { done: null, failed: false });
    }
    this.#load();
  }

  #load() {
    const inView = this.#inView();
    for (const layer of this.#layers) {
      const places = layer.query === null || inView.length > layer.maxTiles ? [] : inView;
      this.#keepOnly(layer, places);
      const wanted = this.#wanted(layer);
      for (const place of places) {
        const tile = layer.tiles.get(place.key);
        if (layer.requests < MAX_REQUESTS_A_LAYER && !tile.loading && tile.done !== wanted)
          this.#fetch(layer, place, tile);
      }
    }
    this.#onChange();
  }

  #keepOnly(layer, places) {
    const kept = new Map(places.map(({ key }) => [key, layer.tiles.get(key) ?? {}]));
    for (const [key, tile] of layer.tiles) {
      if (!kept.has(key)) tile.overlay?.remove();
    }
    layer.tiles = kept;
  }

  async #fetch(layer, place, tile) {
    const wanted = this.#wanted(layer);
    tile.loading = true;
    layer.requests++;
    try {
      const query = { ...layer.query, column: place.column, row: place.row, step: this.#step() };
      const image = await decode(await picture(layer.name, query));
      if (layer.tiles.get(place.key) === tile) {
        tile.overlay?.remove();
        tile.overlay = L.imageOverlay(image, this.#bounds(place), { pane: `${layer.name}-tiles` }).addTo(this.#map);
      }
    } catch (error) {
      tile.failed = true;
      if (!error.offline) complain(error);
    }
    Object.assign(tile, { loading: false, done: wanted });
    layer.requests--;
    this.#load();
  }

  #wanted(layer) {
    return JSON.stringify([layer.query, this.#step()]);
  }

  /** Every how many pixels of the image the screen has room for. */
  #step() {
    return 2 ** Math.max(0, Math.floor(-this.#map.getZoom()));
  }

  #bounds({ column, row }) {
    const { tileSide: side, width, height } = this.#image;
    return [
      at(column * side, row * side),
      at(Math.min(width, (column + 1) * side), Math.min(height, (row + 1) * side)),
    ];
  }

  /** The visible tiles, from the middle outwards. */
  #inView() {
    const { tileSide: side, width, height } = this.#image;
    const bounds = this.#map.getBounds();
    const [from, to, middle] = [bounds.getNorthWest(), bounds.getSouthEast(), bounds.getCenter()].map(position);
    const first = (value) => Math.floor(Math.max(0, value) / side);
    const places = [];
    for (let row = first(from.y); row * side < Math.min(height, to.y); row++) {
      for (let column = first(from.x); column * side < Math.min(width, to.x); column++) {
        const distance = Math.hypot((column + 0.5) * side - middle.x, (row + 0.5) * side - middle.y);
        places.push({ key: `${column},${row}`, column, row, distance });
      }
    }
    return places.sort((a, b) => a.distance - b.distance);
  }
}

/** An image element that is ready to show. */
export async function decode(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
