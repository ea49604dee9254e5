// The model's own cells: fetched a section at a time, drawn, and found under the pointer.

import { get } from "../api.js";
import { css } from "./colours.js";
import { toLocal } from "./shapes.js";

const MOST_COLUMNS = 8; // The API's limit.
const KEPT_CELLS = 300_000;
const RULED_FROM = 6; // Pixels. The edges of smaller cells would hide their colour.

export class CellSource {
  // `model` is the summary of the job's model, or null if that has been deleted.
  constructor(job, grid, model, grades) {
    Object.assign(this, { job, grid, model, grades: model ? grades : [], kept: new Map() });
    this.others = Object.keys(model?.columns ?? {}).filter(
      (name) => model.columns[name].type === "number" && !grades.includes(name),
    );
  }

  // `column` is one that must be among the figures, and `window` the part of the plane that is wanted. Either may be null.
  async cut(axis, at, column, window) {
    const query = new URLSearchParams({
      origin: this.grid.origin,
      azimuth: this.grid.azimuth,
      axis: "xyz"[axis],
      at,
      ...(window && { window }),
    });
    const usual = this.grades.slice(0, MOST_COLUMNS - 1);
    for (const name of new Set(column ? [...usual, column] : usual)) query.append("column", name);
    const path = `${this.job.links.self}/section?${query}`;
    const found = this.kept.get(path) ?? (await get(path));
    this.keep(path, found);
    return found;
  }

  keep(path, cut) {
    this.kept.delete(path);
    this.kept.set(path, cut);
    let held = [...this.kept.values()].reduce((count, each) => count + each.value.length, 0);
    for (const [oldest, { value }] of this.kept) {
      if (held <= KEPT_CELLS) break;
      this.kept.delete(oldest);
      held -= value.length;
    }
  }

  // It is asked for once for each layout.
  orebody(layout) {
    if (this.layout !== layout) {
      this.layout = layout;
      this.ore = get(`${this.job.links.self}/orebody`);
      this.ore.catch(() => (this.layout = null));
    }
    return this.ore;
  }
}

// From a cut's rectangles to the sheet. Those of a plan follow the model's axes, and the sheet is north-up.
export function placingOf(cut, grid, axis) {
  if (axis !== 2) return new DOMMatrix();
  const [east, north] = toLocal({ origin: grid.origin, azimuth: 0 }, cut.origin);
  return new DOMMatrix().translate(east, north).rotate(-cut.azimuth);
}

// `matrix` leads from the rectangles to the screen. `classOf` gives a cell's place among `colours`, or -1 to leave it out.
export function drawCells(pen, { rectangles, tile }, matrix, colours, classOf) {
  const zoom = Math.hypot(matrix.a, matrix.b);
  const classes = colours.map(() => []);
  for (let n = 0; n < rectangles.length / 4; n++) classes[classOf(n)]?.push(4 * n);
  pen.save();
  pen.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  // Neighbours overlap a little, or the paper would show between them.
  const overlap = 0.35 / zoom;
  classes.forEach((starts, n) => {
    pen.fillStyle = css(colours[n]);
    for (const at of starts)
      pen.fillRect(
        rectangles[at] - overlap,
        rectangles[at + 1] - overlap,
        rectangles[at + 2] - rectangles[at] + 2 * overlap,
        rectangles[at + 3] - rectangles[at + 1] + 2 * overlap,
      );
  });
  Object.assign(pen, { strokeStyle: "#17323f18", lineWidth: 1 / zoom });
  for (const at of tile ? [] : classes.flat()) {
    const [width, height] = [rectangles[at + 2] - rectangles[at], rectangles[at + 3] - rectangles[at + 1]];
    if (Math.max(width, height) * zoom >= RULED_FROM) pen.strokeRect(rectangles[at], rectangles[at + 1], width, height);
  }
  pen.restore();
}

export function cellAt({ rectangles }, { x, y }) {
  for (let at = 0; at < rectangles.length; at += 4) {
    if (rectangles[at] <= x && x < rectangles[at + 2] && rectangles[at + 1] <= y && y < rectangles[at + 3])
      return at / 4;
  }
  return -1;
}
