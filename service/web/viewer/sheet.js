// A flat drawing to scale, with its axes. It can be zoomed, dragged and pointed at.

import { h } from "../dom.js";
import { place } from "../figures.js";
import { freshPen, northArrow, scaleBar, trace } from "./marks.js";
import { axisOf, northUp, roundLength, sidesOf } from "./shapes.js";
import { Tip } from "./tip.js";

const MARGIN = { left: 74, right: 14, top: 30, bottom: 40 };
const COMPASS = ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];
const ZOOMS = [0.1, 500];
const compass = (bearing) => COMPASS[((Math.round(bearing / 22.5) % 16) + 16) % 16];

// How the grid lies on a sheet that is square to one of its axes. A plan is north-up, whatever the grid's azimuth.
export function aspectOf(grid, axis) {
  const [u, v] = sidesOf(axis);
  if (axis === 2)
    return {
      flat: (local) => northUp(grid, local).slice(0, 2),
      axes: [0, 1].map((side) => axisOf({ ...grid, azimuth: 0 }, side)),
    };
  const rightwards = grid.azimuth + (axis === 1 ? 90 : 0);
  return { flat: (local) => [local[u], local[v]], axes: [axisOf(grid, u), axisOf(grid, v)], rightwards };
}

export class Sheet {
  // `view` can `paint(pen, onScreen)`, `describe(point)`, `pick(point)` and give a `focus()` to zoom on. It may want to know when the sheet has `moved()`.
  constructor(view, aspect, unit, label) {
    Object.assign(this, { view, aspect, unit, tip: new Tip(), zoom: 1, shift: [0, 0] });
    this.canvas = h("canvas.sheet", { role: "img", tabindex: 0, "aria-label": label });
    const button = (text, name, onclick) => h("button", { "aria-label": name, title: name, onclick }, text);
    const buttons = [
      button("+", "Zoom in", () => this.zoomBy(1.6)),
      button("−", "Zoom out", () => this.zoomBy(1 / 1.6)),
      button("Fit", "Fit the layout", () => this.moveTo(1, [0, 0])),
    ];
    this.element = h("div.stage", this.canvas, h("div.zoom", buttons), this.tip.element);
    this.listen();
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  listen() {
    const on = (name, handle) => this.canvas.addEventListener(name, handle, { passive: false });
    let pressed;
    on("pointerdown", (event) => {
      pressed = { x: event.x, y: event.y, shift: this.shift, dragged: false };
      this.canvas.setPointerCapture(event.pointerId);
    });
    on("pointermove", (event) => {
      if (!event.buttons || !pressed)
        return this.tip.show(event, ...(this.holds(event) ? this.view.describe(this.pointAt(event)) : []));
      pressed.dragged ||= Math.hypot(event.x - pressed.x, event.y - pressed.y) > 4;
      if (pressed.dragged)
        this.moveTo(this.zoom, [
          pressed.shift[0] - (event.x - pressed.x) / this.scale,
          pressed.shift[1] + (event.y - pressed.y) / this.scale,
        ]);
    });
    on("pointerleave", () => this.tip.hide());
    on("click", (event) => !pressed?.dragged && this.holds(event) && this.view.pick(this.pointAt(event)));
    on("dblclick", (event) => this.zoomBy(2, this.pointAt(event)));
    // The wheel scrolls the page until the drawing has been clicked.
    on("wheel", (event) => {
      if (document.activeElement !== this.canvas && !event.ctrlKey) return;
      event.preventDefault();
      this.zoomBy(
        Math.exp(-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 400, 0.3)),
        this.pointAt(event),
      );
    });
    on(
      "keydown",
      ({ key, ctrlKey, metaKey }) =>
        !ctrlKey && !metaKey && ["+", "=", "-"].includes(key) && this.zoomBy(key === "-" ? 1 / 1.6 : 1.6),
    );
  }

  // The low and the high corner of what it shows when it is not zoomed.
  fit(bounds) {
    this.bounds = bounds;
    this.redraw();
  }

  get room() {
    return [
      Math.max(this.canvas.clientWidth - MARGIN.left - MARGIN.right, 1),
      Math.max(this.canvas.clientHeight - MARGIN.top - MARGIN.bottom, 1),
    ];
  }

  get scale() {
    const [low, high] = this.bounds;
    return 0.88 * this.zoom * Math.min(...this.room.map((pixels, side) => pixels / (high[side] - low[side])));
  }

  get middle() {
    return this.shift.map((shift, side) => shift + (this.bounds[0][side] + this.bounds[1][side]) / 2);
  }

  // From the sheet to the screen.
  get matrix() {
    const { room, scale, middle } = this;
    return new DOMMatrix([
      scale,
      0,
      0,
      -scale,
      MARGIN.left + room[0] / 2 - middle[0] * scale,
      MARGIN.top + room[1] / 2 + middle[1] * scale,
    ]);
  }

  // The low and the high corner of what is in sight.
  get seen() {
    const { room, scale, middle } = this;
    return [-1, 1].map((sign) => middle.map((centre, side) => centre + (sign * room[side]) / 2 / scale));
  }

  pointAt({ offsetX, offsetY }) {
    const { x, y } = this.matrix.inverse().transformPoint({ x: offsetX, y: offsetY });
    return [x, y];
  }

  shows(point) {
    const [low, high] = this.seen;
    return point.every((each, side) => low[side] <= each && each <= high[side]);
  }

  holds(event) {
    return this.shows(this.pointAt(event));
  }

  reveal(point) {
    if (!this.shows(point))
      this.moveTo(
        this.zoom,
        this.shift.map((shift, side) => shift + point[side] - this.middle[side]),
      );
  }

  zoomBy(factor, about = this.view.focus() ?? this.middle) {
    const zoom = Math.min(Math.max(this.zoom * factor, ZOOMS[0]), ZOOMS[1]);
    this.moveTo(
      zoom,
      this.shift.map((shift, side) => shift + (about[side] - this.middle[side]) * (1 - this.zoom / zoom)),
    );
  }

  moveTo(zoom, shift) {
    Object.assign(this, { zoom, shift });
    this.tip.hide();
    this.redraw();
    this.view.moved?.();
  }

  redraw() {
    this.due ||= requestAnimationFrame(() => {
      this.due = 0;
      if (!this.canvas.clientWidth || !this.bounds) return;
      const pen = freshPen(this.canvas);
      const { a, d, e, f } = this.matrix;
      const onScreen = ([u, v]) => [a * u + e, d * v + f];
      pen.save();
      pen.rect(MARGIN.left, MARGIN.top, ...this.room);
      pen.clip();
      pen.fillStyle = "#fff";
      pen.fill();
      pen.restore();
      this.rule(pen, onScreen);
      pen.save();
      pen.beginPath();
      pen.rect(MARGIN.left, MARGIN.top, ...this.room);
      pen.clip();
      const title = this.view.paint(pen, onScreen);
      pen.restore();
      this.annotate(pen, title);
    });
  }

  rule(pen, onScreen) {
    const [low, high] = this.seen;
    const step = roundLength(200 / this.scale);
    pen.save();
    pen.strokeStyle = "#e3e8eb";
    this.aspect.axes.forEach(({ start }, side) => {
      pen.textAlign = side ? "right" : "center";
      for (let count = Math.ceil((start + low[side]) / step); count * step <= start + high[side]; count++) {
        const ends = [low, high].map((corner) => onScreen(corner.with(side, count * step - start)));
        trace(pen, ends);
        pen.stroke();
        pen.fillText(place(count * step + 0), ends[0][0] - (side ? 6 : 0), ends[0][1] + (side ? 0 : 11));
      }
    });
    pen.restore();
  }

  annotate(pen, title) {
    const [width, height] = this.room;
    const [right, bottom] = [MARGIN.left + width, MARGIN.top + height];
    const { axes, rightwards } = this.aspect;
    pen.fillText(axes[0].name, MARGIN.left + width / 2, bottom + 28);
    scaleBar(pen, right - 120, bottom + 37, this.scale, this.unit);
    if (rightwards === undefined) northArrow(pen, right - 26, MARGIN.top + 40, [0, -1]);
    pen.textAlign = "right";
    pen.fillText(axes[1].name, MARGIN.left - 6, MARGIN.top - 14);
    pen.font = "600 13px system-ui, sans-serif";
    if (rightwards !== undefined) pen.fillText(compass(rightwards), right - 6, MARGIN.top + 12);
    pen.textAlign = "left";
    if (rightwards !== undefined) pen.fillText(compass(rightwards + 180), MARGIN.left + 6, MARGIN.top + 12);
    pen.fillText(
      rightwards === undefined ? title : `${title}, looking ${compass(rightwards - 90)}`,
      MARGIN.left + 6,
      MARGIN.top - 14,
      Math.max(width - 110, 60),
    );
  }
}
