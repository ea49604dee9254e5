// The controls that move a plane: two buttons, a slider over its stations, and its place as a number.

import { h } from "../dom.js";
import { nearest } from "./stations.js";

const KEYS = { ArrowLeft: -1, ArrowDown: -1, PageDown: -1, ArrowRight: 1, ArrowUp: 1, PageUp: 1 };

export class Stepper {
  // `axis` has the `name` of the place, and the `start` from which it is counted.
  constructor(noun, [back, on], axis, onMove) {
    Object.assign(this, { noun, axis, onMove, stations: [] });
    this.buttons = [
      h("button", { onclick: () => this.step(-1) }, back),
      h("button", { onclick: () => this.step(1) }, on),
    ];
    this.slider = h("input", {
      type: "range",
      "aria-label": noun,
      oninput: () => onMove(this.stations[this.slider.value]),
    });
    const onchange = () =>
      Math.abs(this.number.valueAsNumber) < 1e8 ? onMove(this.number.valueAsNumber - axis.start) : this.show(this.at);
    this.number = h("input", { type: "number", step: "any", onchange });
    this.count = h("output");
    this.element = h(
      "div.row.stepper",
      this.buttons,
      this.count,
      this.slider,
      h("label", `${axis.name} `, this.number),
    );
  }

  next(way) {
    return way > 0
      ? this.stations.find((station) => station > this.at + 1e-6)
      : this.stations.findLast((station) => station < this.at - 1e-6);
  }

  step(way) {
    const station = this.next(way);
    if (station !== undefined) this.onMove(station);
  }

  // Fields and lists keep the arrow keys for themselves.
  press(event) {
    if (
      !KEYS[event.key] ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      event.target.matches("select, [type=number], [type=range]")
    )
      return;
    event.preventDefault();
    this.step(KEYS[event.key]);
  }

  show(at, stations = this.stations) {
    Object.assign(this, { at, stations });
    const index = nearest(stations, at);
    Object.assign(this.slider, { max: stations.length - 1, value: index });
    if (this.number.valueAsNumber !== this.axis.start + at)
      this.number.value = Number((this.axis.start + at).toFixed(4));
    this.count.textContent =
      Math.abs(stations[index] - at) < 1e-4
        ? `${this.noun} ${index + 1} of ${stations.length}`
        : `Near ${this.noun.toLowerCase()} ${index + 1}`;
    // A button that is disabled outright would drop the keyboard's focus.
    for (const [n, button] of this.buttons.entries()) {
      button.setAttribute("aria-disabled", this.next(n ? 1 : -1) === undefined);
    }
  }
}
