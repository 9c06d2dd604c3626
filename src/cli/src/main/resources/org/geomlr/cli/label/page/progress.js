// How accurate the model is and how much the map still changes, so that the analyst knows when to stop.
import { lineChart } from "./charts.js";
import { byId, count, element, percent, whenChanged, withoutFolders } from "./dom.js";

const SETTLED_STEPS = 5;
const SETTLED_SHARE = 0.01;

/** The chart of change is scaled to this many latest steps, as the first ones dwarf them. */
const SCALED_STEPS = 15;

export const hasSettled = (curve) =>
  curve.length > SETTLED_STEPS &&
  curve.slice(-SETTLED_STEPS).every(({ changed }) => changed !== null && changed < SETTLED_SHARE);

/** The latest value of one measure, over a chart of them all. */
function measure(curve, { key, name, title, color, high, digits }) {
  const last = curve.at(-1)[key];
  const value = element("b", {}, last === null ? "–" : percent(last, digits));
  const figure = element("p", { className: "row", title }, element("span", {}, name), value);
  if (curve.length < 2 || curve.every((step) => step[key] === null)) return [figure];
  const lines = [{ points: curve.map((step, i) => [i, step[key]]), color, width: 2 }];
  const x = { low: 0, high: curve.length - 1, text: (i) => count(curve[i].labels, "label") };
  return [figure, lineChart({ title, height: 54, lines, x, y: { low: 0, high, text: percent } })];
}

const accuracy = (curve) =>
  measure(curve, {
    key: "accuracy",
    name: "Cross-validated accuracy",
    title: "How often a labelled pixel is predicted rightly from the other labels",
    color: "var(--good)",
    high: 1,
    digits: 0,
  });

const change = (curve) =>
  measure(curve, {
    key: "changed",
    name: "Change in the map",
    title: "The share of the pixels that each new model gave another class",
    color: "var(--warning)",
    high:
      Math.ceil(100 * Math.max(SETTLED_SHARE, ...curve.slice(-SCALED_STEPS).map((step) => step.changed ?? 0))) / 100,
    digits: 1,
  });

export const showProgress = whenChanged((curve) => {
  const advice = hasSettled(curve)
    ? element("p", { className: "good" }, "The map has settled.")
    : element(
        "p",
        { className: "caption" },
        "Stop when the change stays under 1 %. Questions are the hard pixels, so they lower this accuracy.",
      );
  const waiting = element("p", { className: "faint" }, "Shows here once there is a map.");
  byId("progress").replaceChildren(...(curve.length > 0 ? [...accuracy(curve), ...change(curve), advice] : [waiting]));
});

export const showNotes = whenChanged((problem, notices) => {
  const items = notices.map((notice) => element("li", {}, withoutFolders(notice)));
  if (problem) items.unshift(element("li", { className: "warning" }, problem));
  byId("notes").hidden = items.length === 0;
  byId("notes").lastElementChild.replaceChildren(...items);
});
