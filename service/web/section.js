// Plans and sections: one plane through the ore and the stopes, moved by a slider.

import { drawWays, showsIn } from "./access.js";
import { css, SELECTED } from "./colours.js";
import { amount, h } from "./dom.js";
import { drawCuts } from "./drawn.js";
import { freshPen, northArrow, scaleBar, trace } from "./marks.js";
import { axisOf, cut, roundLength, toLocal } from "./shapes.js";

const MARGIN = { left: 84, right: 16, top: 34, bottom: 46 };

export class SectionView {
  constructor(picture, onPick) {
    this.picture = picture;
    this.canvas = h("canvas", { role: "img", "aria-label": "A plane through the layout", onclick: (event) => onPick(this.pick(event)) });
    this.slider = h("input", { type: "range", oninput: () => this.redraw() });
    this.place = h("span");
    this.element = h("div.stack", h("div.stage", this.canvas), h("label.row", this.place, this.slider));
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  // Opens on the selected stope, or else the first.
  turnTo(axis) {
    const { grid, low, high, solids, selected } = this.picture;
    const step = grid.block_size[axis];
    const places = (solids.find((solid) => solid.id === selected) ?? solids[0])?.pieces.flat().map((corner) => corner[axis]) ?? [low[axis], high[axis]];
    const middle = places.reduce((a, b) => a + b) / places.length;
    this.axis = axis;
    Object.assign(this.slider, { min: Math.floor(low[axis] / step), max: Math.ceil(high[axis] / step) - 1, value: Math.floor(middle / step) });
    this.redraw();
  }

  pick(event) {
    const pen = this.canvas.getContext("2d");
    return this.drawn.find(({ path }) => pen.isPointInPath(path, event.offsetX * devicePixelRatio, event.offsetY * devicePixelRatio))?.id ?? null;
  }

  redraw() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width) return;
    const { grid, low, high, solids, selected, ore, showOre, ways, hidden } = this.picture;
    const { axis } = this;
    const [u, v] = [0, 1, 2].filter((other) => other !== axis);
    const level = (this.slider.valueAsNumber + 0.5) * grid.block_size[axis];
    const room = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
    const zoom = Math.min(room[0] / (high[u] - low[u]), room[1] / (high[v] - low[v]));
    const x = (place) => MARGIN.left + room[0] / 2 + (place - (low[u] + high[u]) / 2) * zoom;
    const y = (place) => MARGIN.top + room[1] / 2 - (place - (low[v] + high[v]) / 2) * zoom;
    const pen = freshPen(this.canvas);
    this.place.textContent = `${axisOf(grid, axis).name} ${amount(axisOf(grid, axis).start + level)}`;

    pen.save();
    pen.fillStyle = "#fff";
    pen.fillRect(x(low[u]), y(high[v]), (high[u] - low[u]) * zoom, (high[v] - low[v]) * zoom);
    for (let n = 0; ore && showOre && n < ore.colours.length; n++) {
      if (Math.abs(ore.centres[3 * n + axis] - level) > ore.size[axis] / 2) continue;
      pen.fillStyle = css(ore.colours[n]);
      pen.fillRect(x(ore.centres[3 * n + u] - ore.size[u] / 2), y(ore.centres[3 * n + v] + ore.size[v] / 2), ore.size[u] * zoom + 0.4, ore.size[v] * zoom + 0.4);
    }
    this.drawn = solids.map(({ id, pieces, colour }) => {
      const path = new Path2D();
      for (const corners of pieces) {
        cut(corners, axis, level).forEach(([a, b], n) => path[n ? "lineTo" : "moveTo"](x(a), y(b)));
        path.closePath();
      }
      pen.fillStyle = css(id === selected ? SELECTED : colour, ore && showOre ? 0.62 : 1);
      pen.fill(path);
      if (pieces.length === 1) pen.stroke(path);
      return { id, path };
    });
    pen.beginPath();
    pen.rect(x(low[u]), y(high[v]), (high[u] - low[u]) * zoom, (high[v] - low[v]) * zoom);
    pen.clip();
    drawCuts(pen, this.picture.drawn, hidden, axis, level, (point) => [x(point[u]), y(point[v])]);
    drawWays(pen, ways.filter((way) => showsIn(way, axis, level)), hidden, (point) => [x(point[u]), y(point[v])]);
    pen.restore();

    for (const [along, tick] of [
      [u, (place) => [[x(place), y(low[v])], [x(place), y(low[v]) + 5], [x(place), y(low[v]) + 15]]],
      [v, (place) => [[x(low[u]), y(place)], [x(low[u]) - 5, y(place)], [x(low[u]) - 40, y(place)]]],
    ]) {
      const { start } = axisOf(grid, along);
      const step = roundLength((along === u ? 190 : 110) / zoom);
      for (let world = Math.ceil((start + low[along]) / step) * step; world <= start + high[along]; world += step) {
        const [from, to, label] = tick(world - start);
        trace(pen, [from, to]);
        pen.stroke();
        pen.fillText(amount(world), ...label);
      }
    }
    pen.fillText(axisOf(grid, u).name, x((low[u] + high[u]) / 2), y(low[v]) + 33);
    pen.fillText(axisOf(grid, v).name, x(low[u]) - 40, y(high[v]) - 18);
    scaleBar(pen, 16, height - 8, zoom);
    const north = toLocal({ ...grid, origin: [0, 0, 0] }, [0, 1, 0]);
    if (axis === 2) northArrow(pen, width - 38, 38, [north[0], -north[1]]);
  }
}
