// The way to the stopes: each level's drives and crosscuts, and the decline's span, as lines over a picture.

import { trace } from "./marks.js";
import { toLocal } from "./shapes.js";
import { nearest } from "./stations.js";

export const LAYERS = {
  Drives: { colour: "#111111", width: 2 },
  Crosscuts: { colour: "#7b2cbf", width: 2 },
  Decline: { colour: "#c1121f", width: 4 },
};

// `rise` is how far above its line a plan may lie and still show it.
export function waysOf({ levels, access }, grid) {
  if (!access?.decline) return [];
  const way = (layer, ends, rise) => ({ layer, ends: ends.map((end) => toLocal(grid, end)), rise });
  const piecesOf = ({ kind, points }, rise) =>
    points.slice(1).map((end, n) => way(kind === "drive" ? "Drives" : "Crosscuts", [points[n], end], rise));
  // A result from an earlier version has only the drive that was costed.
  const headingsOf = ({ headings, drive }) => headings ?? [{ kind: "drive", points: [drive.start, drive.end] }];
  return [
    ...levels.flatMap((level) => headingsOf(level).flatMap((heading) => piecesOf(heading, level.height))),
    way("Decline", [access.decline.top, access.decline.bottom], 0),
  ];
}

// A plan shows the ways of its level. A section shows the drives that it cuts, and the rest if no station is nearer.
export function waysIn(ways, axis, at, stations) {
  return ways.filter(({ layer, ends, rise }) => {
    const places = ends.map((end) => end[axis]);
    if ((axis < 2 && layer === "Decline") || (axis === 1 && layer === "Crosscuts"))
      return nearest(stations, places[0]) === nearest(stations, at);
    return Math.min(...places) <= at && at <= Math.max(...places) + (axis === 2 ? rise : 0);
  });
}

// A way that is seen end on is a dot.
export function drawWays(pen, ways, hidden, onScreen) {
  pen.save();
  pen.lineCap = "round";
  for (const { layer, ends } of ways.filter((way) => !hidden.has(way.layer))) {
    const { colour, width } = LAYERS[layer];
    const [[x, y], [toX, toY]] = ends.map(onScreen);
    const thickness = Math.hypot(toX - x, toY - y) < width ? 7 : width;
    trace(pen, [
      [x, y],
      [toX + 0.01, toY],
    ]);
    // The halo keeps it clear of a dark stope.
    Object.assign(pen, { strokeStyle: "#ffffffb0", lineWidth: thickness + 2 }).stroke();
    Object.assign(pen, { strokeStyle: colour, lineWidth: thickness }).stroke();
  }
  pen.restore();
}
