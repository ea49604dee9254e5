// A stope on a sheet: the polygons that it fills, the lines around them, and its number.

import { label } from "./marks.js";
import { cut, middleOf, sidesOf } from "./shapes.js";

export const OUTLINE = "#0a2f6b";
export const MINED = "#e9eef6";
const LINE = 13; // Pixels.
const edgesOf = (ring) => ring.map((point, n) => [point, ring[(n + 1) % ring.length]]);
export const ringsAt = (pieces, axis, at) =>
  pieces.map((corners) => cut(corners, axis, at)).filter((ring) => ring.length > 2);

// The lines around rectangles that do not overlap. Along each line, a stretch that two of them share is no edge.
export function edgesAround(rings, axis) {
  const lines = new Map();
  const snap = (point) => point.map((each) => Math.round(each * 1e6) / 1e6);
  for (const [from, to] of rings.flatMap((ring) => edgesOf(ring.map(snap)))) {
    const along = sidesOf(axis).find((side) => from[side] !== to[side]);
    const key = String(from.with(along, "along"));
    if (!lines.has(key)) lines.set(key, { along, through: from, ends: new Set() });
    const { ends } = lines.get(key);
    for (const end of [from[along], to[along]]) if (!ends.delete(end)) ends.add(end);
  }
  return [...lines.values()].flatMap(({ along, through, ends }) => {
    const points = [...ends].sort((a, b) => a - b).map((end) => through.with(along, end));
    return points.flatMap((point, n) => (n % 2 ? [[points[n - 1], point]] : []));
  });
}

// What a plane cuts of a solid, in the points that `flat` gives. `skin` is the edge of its dilution, if it has any.
export function shapeAt(solid, axis, at, flat) {
  const rings = ringsAt(solid.pieces, axis, at);
  const outer = rings.length > 1 ? edgesAround(rings, axis) : rings.flatMap(edgesOf);
  const core = solid.core && ringsAt([solid.core], axis, at).flatMap(edgesOf);
  const flatten = (lines) => lines.map((line) => line.map(flat));
  return { solid, rings: flatten(rings), edges: flatten(core ?? outer), skin: core ? flatten(outer) : [] };
}

export function pathOf(lines, onScreen, closed = false) {
  const path = new Path2D();
  for (const line of lines) {
    for (const [n, point] of line.entries()) path[n ? "lineTo" : "moveTo"](...onScreen(point));
    if (closed) path.lineTo(...onScreen(line[0]));
  }
  return path;
}

export function holds({ rings }, [u, v]) {
  const crosses = ([a, b]) => a[1] <= v !== b[1] <= v && u < a[0] + ((v - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
  return rings.some((ring) => edgesOf(ring).filter(crosses).length % 2);
}

// On a halo, so that it can be seen over any cell.
export function strokeClearly(pen, path, colour, width) {
  Object.assign(pen, { strokeStyle: "#ffffffb0", lineWidth: width + 1.4, lineCap: "round", lineJoin: "round" }).stroke(
    path,
  );
  Object.assign(pen, { strokeStyle: colour, lineWidth: width }).stroke(path);
}

const areaOf = (ring) => Math.abs(edgesOf(ring).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0)) / 2;

// The middle of a shape's largest polygon.
export const heartOf = (shape) =>
  (shape.heart ??= middleOf(shape.rings.reduce((best, ring) => (areaOf(ring) > areaOf(best) ? ring : best))));

const halfOf = (text) => 3.5 * text.length + 1.5;

// A number that would cover an earlier one, or hide its stope, waits until the sheet is zoomed. A name needs more room.
// `inkOn` gives a colour that needs no halo, for a stope that is filled. `shows` says that none hides it.
export function drawNumbers(pen, shapes, sheet, onScreen, { inkOn, shows = () => true } = {}) {
  const [taken, { scale }, [low, high]] = [[], sheet, sheet.seen];
  pen.save();
  Object.assign(pen, { font: `${inkOn ? 400 : 600} ${inkOn ? 10 : 11}px system-ui, sans-serif`, fillStyle: OUTLINE });
  for (const shape of shapes) {
    const heart = heartOf(shape);
    if (heart.some((place, side) => place < low[side] || place > high[side])) continue;
    const [x, y] = onScreen(heart);
    const area = shape.rings.reduce((total, ring) => total + areaOf(ring), 0) * scale ** 2;
    const { id, name } = shape.solid;
    const text = name && Math.sqrt(area) > 1.2 * halfOf(name) ? name : String(id);
    const half = halfOf(text);
    if (area < 2 * half * LINE * (inkOn ? 1 : 2)) continue;
    if (
      taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < LINE) ||
      !shows(shape)
    )
      continue;
    taken.push({ x, y, half });
    if (inkOn) Object.assign(pen, { fillStyle: inkOn(shape.solid) }).fillText(text, x, y);
    else label(pen, text, x, y);
  }
  pen.restore();
}
