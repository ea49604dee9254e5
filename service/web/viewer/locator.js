// A small key to where a plane lies: the stopes in plan for a section, and in long section for a plan.

import { h } from "../dom.js";
import { freshPen, trace } from "./marks.js";
import { boundsOf, sidesOf } from "./shapes.js";
import { aspectOf } from "./sheet.js";

export class Locator {
  element = h("canvas.locator", { "aria-hidden": true });

  constructor(grid, axis) {
    Object.assign(this, { axis, from: axis === 2 ? 0 : 2 });
    this.flat = aspectOf(grid, this.from).flat;
  }

  // Each piece is drawn as its middle cut, which is near enough at this size.
  reshape(solids) {
    const face = this.from === 2 ? [0, 1, 2, 3] : [0, 3, 7, 4];
    const across = this.from === 2 ? [4, 5, 6, 7] : [1, 2, 6, 5];
    this.rings = solids.flatMap(({ pieces }) =>
      pieces.map((corners) =>
        face.map((corner, n) =>
          this.flat(corners[corner].map((place, axis) => (place + corners[across[n]][axis]) / 2)),
        ),
      ),
    );
    this.backdrop = null;
  }

  draw(at) {
    const { clientWidth: width, clientHeight: height } = this.element;
    this.element.hidden = !this.rings.length;
    if (!width || !this.rings.length) return;
    const pen = freshPen(this.element);
    if (this.backdrop?.width !== this.element.width) this.drawStopes(pen, width, height);
    pen.putImageData(this.backdrop, 0, 0);
    const along = sidesOf(this.from).find((side) => side !== this.axis);
    trace(
      pen,
      [-1e5, 1e5].map((far) => this.onScreen(this.flat([0, 0, 0].with(this.axis, at).with(along, far)))),
    );
    Object.assign(pen, { strokeStyle: "#c1121f", lineWidth: 1.5 }).stroke();
  }

  drawStopes(pen, width, height) {
    const [low, high] = boundsOf(this.rings.flat());
    const scale = Math.min((width - 16) / (high[0] - low[0]), (height - 16) / (high[1] - low[1]));
    this.onScreen = ([u, v]) => [
      width / 2 + (u - (low[0] + high[0]) / 2) * scale,
      height / 2 - (v - (low[1] + high[1]) / 2) * scale,
    ];
    pen.fillStyle = "#7d8f99";
    for (const ring of this.rings) {
      trace(pen, ring.map(this.onScreen));
      pen.fill();
    }
    this.backdrop = pen.getImageData(0, 0, this.element.width, this.element.height);
  }
}
