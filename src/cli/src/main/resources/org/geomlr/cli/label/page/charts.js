// Small line charts.
import { svg } from "./dom.js";

const WIDTH = 260;
const MARGIN = { left: 38, right: 4, top: 6, bottom: 15 };

/**
 * Each line has a `color`, a `width`, perhaps an `opacity` and `dashes`, and `points` of x and y, where y may be null.
 * Each axis has the `low` and `high` ends of its range, and `text` to write them with. A line breaks where x leaps by
 * more than `gap`.
 */
export function lineChart({ title, height, lines, x, y, gap = Number.POSITIVE_INFINITY }) {
  const [left, right, top, bottom] = [MARGIN.left, WIDTH - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const share = (value, { low, high }) => (high > low ? Math.min(1, (value - low) / (high - low)) : 0.5);
  const place = ([a, b]) => `${left + share(a, x) * (right - left)},${bottom - share(b, y) * (bottom - top)}`;
  const text = (words, atX, atY, anchor) => svg("text", { x: atX, y: atY, "text-anchor": anchor }, words);
  const draw = ({ points, color, width, opacity = 1, dashes = "none" }) =>
    runs(points, gap).map((run) =>
      // The first point is doubled, so that a run of one shows as a dot.
      svg("polyline", {
        points: [run[0], ...run].map(place).join(" "),
        stroke: color,
        "stroke-width": width,
        "stroke-dasharray": dashes,
        opacity,
      }),
    );
  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": title },
    ...[top, bottom].map((level) => svg("line", { x1: left, x2: right, y1: level, y2: level })),
    text(y.text(y.high), left - 4, top + 4, "end"),
    text(y.text(y.low), left - 4, bottom + 2, "end"),
    text(x.text(x.low), left, height - 2, "start"),
    text(x.text(x.high), right, height - 2, "end"),
    ...lines.flatMap(draw),
  );
}

export const rangeOf = (values, text) => ({
  low: values.reduce((a, b) => Math.min(a, b)),
  high: values.reduce((a, b) => Math.max(a, b)),
  text,
});

function runs(points, gap) {
  const all = [];
  for (const point of points.filter(([, y]) => Number.isFinite(y))) {
    const last = all.at(-1)?.at(-1);
    if (last && Math.abs(point[0] - last[0]) <= gap) all.at(-1).push(point);
    else all.push([point]);
  }
  return all;
}
