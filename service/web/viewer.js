// A layout over its ore, in 3D or in one plane. Both views draw from one `picture`.

import { LAYERS } from "./access.js";
import { oreScale } from "./colours.js";
import { fill, h } from "./dom.js";
import { DRAWN, endsOf } from "./drawn.js";
import { SceneView } from "./scene.js";
import { SectionView } from "./section.js";
import { centresOf } from "./shapes.js";

const VIEWS = [["3D", null], ["Plan", 2], ["Cross-section", 1], ["Long section", 0]];
const FARTHEST_ENTRY = 0.5; // Of the picture's size. The way from a farther entry runs off its edge.

export class Viewer {
  // `ore` is the API's list of ore blocks, or null. `controls` go beside the view buttons. `entry` is where access starts, if there is any.
  constructor(grid, ore, onPick, signal, controls = [], entry = null, drawn = []) {
    Object.assign(this, { onPick, signal, entry });
    this.picture = { grid, solids: [], ways: [], drawn, hidden: new Set(), selected: null, showOre: true };
    if (ore?.index.length) {
      this.oreScale = oreScale(ore.value);
      this.picture.ore = { centres: centresOf(ore), size: ore.grid.block_size, colours: ore.value.map(this.oreScale.colour) };
    }
    this.buttons = VIEWS.map(([name], n) => h("button", { onclick: () => this.turnTo(n) }, name));
    const toggle = h("input", { type: "checkbox", checked: true, onchange: () => this.restyle({ showOre: toggle.checked }) });
    this.holder = h("div");
    this.legends = h("div.row.spread");
    const layers = [...(entry ? Object.keys(LAYERS) : []), ...new Set(drawn.map((each) => each.layer))];
    const bar = h("div.row.spread", h("div.row", this.buttons), h("div.row", controls, this.oreScale && h("label", toggle, " Ore"), layers.map((layer) => this.layerSwitch(layer))));
    this.element = h("section.card", bar, this.holder, this.legends);
  }

  layerSwitch(layer) {
    const onchange = () => {
      this.picture.hidden[box.checked ? "delete" : "add"](layer);
      this.restyle({});
    };
    const box = h("input", { type: "checkbox", checked: true, onchange });
    box.style.accentColor = DRAWN[layer] ?? LAYERS[layer].colour;
    return h("label", box, ` ${layer}`);
  }

  // Each solid has an `id` and `pieces` of eight corners.
  show(solids, ways = []) {
    Object.assign(this.picture, { solids, ways });
    if (!this.section) this.open();
    this.scene?.reshape();
  }

  open() {
    const { grid, ore, solids } = this.picture;
    const [low, high] = [[Infinity, Infinity, Infinity], [-Infinity, -Infinity, -Infinity]];
    const include = (place, axis, margin) => {
      low[axis] = Math.min(low[axis], place - margin);
      high[axis] = Math.max(high[axis], place + margin);
    };
    ore?.centres.forEach((place, n) => include(place, n % 3, 1.5 * ore.size[n % 3]));
    solids.forEach((solid) => solid.pieces.flat(2).forEach((place, n) => include(place, n % 3, grid.block_size[n % 3])));
    if (low[0] > high[0]) grid.shape.forEach((count, axis) => include((count * grid.block_size[axis]) / 2, axis, (count * grid.block_size[axis]) / 2));
    // Uploaded solids widen the picture no more than a far entry does.
    const beyond = [...this.picture.drawn.flatMap(({ corners }) => endsOf(corners)), ...(this.entry ? [this.entry] : [])];
    const [ownLow, ownHigh] = [[...low], [...high]];
    for (const point of beyond) point.forEach((place, axis) => {
      const room = FARTHEST_ENTRY * (ownHigh[axis] - ownLow[axis]);
      include(Math.min(Math.max(place, ownLow[axis] - room), ownHigh[axis] + room), axis, grid.block_size[axis]);
    });
    Object.assign(this.picture, { low, high });
    this.section = new SectionView(this.picture, this.onPick);
    try {
      this.scene = new SceneView(this.picture, this.onPick, this.signal);
    } catch {
      Object.assign(this.buttons[0], { disabled: true, title: "This browser has no WebGL." });
    }
    this.turnTo(this.scene ? 0 : 1);
  }

  turnTo(view) {
    this.buttons.forEach((button, n) => button.setAttribute("aria-pressed", n === view));
    fill(this.holder, view ? this.section.element : this.scene.element);
    if (view) this.section.turnTo(VIEWS[view][1]);
  }

  colour(scale, valueOf) {
    for (const solid of this.picture.solids) solid.colour = scale.colour(valueOf(solid));
    fill(this.legends, scale?.legend(), this.oreScale?.legend());
    this.restyle({});
  }

  restyle(changes) {
    Object.assign(this.picture, changes);
    this.scene?.restyle();
    this.section.redraw();
  }
}
