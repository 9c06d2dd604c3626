// The choice of the three bands that show as red, green and blue.
import { byId, element } from "./dom.js";

const CHANNELS = ["red", "green", "blue"];
const COMPOSITES = [
  { name: "Colour infrared", nanometres: [840, 660, 555] },
  { name: "Short-wave infrared", nanometres: [1640, 840, 660] },
];
const TOLERANCE_NANOMETRES = 90;

export const hasWavelengths = (bands) => bands.every((band) => band.wavelength);

const numbers = (three) => three.map((index) => index + 1).join(", ");

function describe({ index, name, wavelength }) {
  const detail = wavelength ? `${Math.round(wavelength)} nm` : name;
  return detail ? `${index + 1}: ${detail}` : `Band ${index + 1}`;
}

function byWavelength(bands) {
  const nearest = (target) => {
    const off = (band) => Math.abs(band.wavelength - target);
    const best = bands.reduce((a, b) => (off(b) < off(a) ? b : a));
    return off(best) <= TOLERANCE_NANOMETRES ? best.index : null;
  };
  return COMPOSITES.map(({ name, nanometres }) => ({ name, bands: nanometres.map(nearest) })).filter(
    (composite) => !composite.bands.includes(null),
  );
}

/** Without wavelengths, later bands are only likely to be infrared, so the names promise no more than that. */
function byPosition(bands) {
  const few = [
    [3, 2, 1],
    [4, 3, 2],
  ];
  const many = [
    [0.24, 0.14, 0.09],
    [0.6, 0.24, 0.14],
  ].map((shares) => shares.map((s) => Math.floor(s * bands.length)));
  return (bands.length > 16 ? many : few)
    .filter(([last]) => last < bands.length)
    .map((places) => places.map((place) => bands[place].index))
    .map((three) => ({ name: `Bands ${numbers(three)}`, bands: three }));
}

/** Fills the controls, and returns a function that gives the chosen bands. */
export function chooseBands(image, onChange) {
  const others = hasWavelengths(image.bands) ? byWavelength(image.bands) : byPosition(image.bands);
  const first = hasWavelengths(image.bands) ? "Natural colour" : `Bands ${numbers(image.composite)}`;
  const composites = [{ name: first, bands: image.composite }, ...others];
  const selects = CHANNELS.map(byId);
  const preset = byId("composite");
  const key = `bands of ${image.name}`;
  const chosen = () => selects.map((select) => Number(select.value));
  const set = (three) => {
    for (const [i, select] of selects.entries()) select.value = three[i];
    preset.value = composites.some(({ bands }) => `${bands}` === `${three}`) ? `${three}` : "";
    sessionStorage.setItem(key, `${three}`);
  };

  for (const select of selects) {
    select.append(...image.bands.map((band) => element("option", { value: band.index }, describe(band))));
    select.addEventListener("change", () => {
      set(chosen());
      onChange();
    });
  }
  preset.append(
    ...composites.map(({ name, bands }) => element("option", { value: `${bands}` }, name)),
    element("option", { value: "", hidden: true }, "Your own choice"),
  );
  preset.addEventListener("change", () => {
    set(preset.value.split(","));
    onChange();
  });
  const last = sessionStorage.getItem(key)?.split(",").map(Number);
  set(last?.every((index) => image.bands.some((band) => band.index === index)) ? last : image.composite);
  return () => Object.fromEntries(chosen().map((band, i) => [CHANNELS[i], band]));
}

export function nextComposite() {
  const preset = byId("composite");
  const next = preset.options[preset.selectedIndex + 1];
  preset.value = (next?.value ? next : preset.options[0]).value;
  preset.dispatchEvent(new Event("change"));
}
