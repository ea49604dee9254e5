// A layout over its ore: in section, in plan, in long section or in 3D. Every view draws from one `picture`.

import { fill, h, options } from "../dom.js";
import { NO_UNITS } from "../figures.js";
import { LAYERS } from "./access.js";
import { legend, stopeScale, swatch } from "./colours.js";
import { DRAWN, endsOf } from "./drawn.js";
import { ModelView } from "./model-view.js";
import { ProjectionView } from "./projection.js";
import { SectionView } from "./section.js";
import { boundsOf, boxOf, cornersOf, heldNear, toLocal, toWorld } from "./shapes.js";

const VIEWS = {
  "Mine plan": (picture, ...more) => new ProjectionView(picture, 2, ...more),
  "Cross-section": (picture, ...more) => new SectionView(picture, 1, ...more),
  Plan: (picture, ...more) => new SectionView(picture, 2, ...more),
  "Strike section": (picture, ...more) => new SectionView(picture, 0, ...more),
  "Long section": (picture, ...more) => new ProjectionView(picture, 0, ...more),
  "3D": (...all) => new ModelView(...all),
};

export class Viewer {
  // `subject` has the `grid`, the `colourings` of its solids and a way to `describe` one. A job also has `cells`, its
  // `units`, the `entry` of its access, the solids that were `drawn` for it, the `leastSize` of irregular stopes,
  // and whether its stopes are `walled` slices, or it `liesFlat`.
  constructor(subject, signal, onPick = () => {}) {
    this.picture = {
      units: NO_UNITS,
      drawn: [],
      ...subject,
      solids: [],
      ways: [],
      hidden: new Set(),
      selected: null,
      column: null,
      onlyLeft: false,
    };
    // A plane along strike would only graze the walls of slices.
    const isOfNoUse = {
      "Strike section": subject.walled,
      "Mine plan": !subject.liesFlat,
      "Long section": subject.liesFlat,
    };
    const names = Object.keys(VIEWS).filter((name) => !isOfNoUse[name]);
    Object.assign(this, { signal, onPick, views: new Map(), name: subject.cells ? names[0] : "3D" });
    this.buttons = names.map((name) => h("button", { onclick: () => this.turnTo(name) }, name));
    [this.holder, this.aside] = [h("div"), h("aside")];
    const bar = h("div.row.spread", h("div.row", this.buttons), h("div.row.tools", this.controls()));
    this.element = h(
      "section.card",
      { onkeydown: (event) => this.view.stepper?.press(event) },
      bar,
      h("div.viewer", this.holder, this.aside),
    );
  }

  controls() {
    const { cells, colourings, entry, drawn } = this.picture;
    this.stopeColour = h(
      "select",
      { onchange: () => this.recolour() },
      options(colourings.map(({ name }, n) => [n, name])),
    );
    this.layers = [...(entry ? Object.keys(LAYERS) : []), ...new Set(drawn.map((each) => each.layer))];
    if (!cells) return [];
    const group = (label, names) =>
      names.length > 0 && h("optgroup", { label }, options(names.map((name) => [`:${name}`, name])));
    const onchange = () => {
      this.picture.column = cellColour.value ? cellColour.value.slice(1) : null;
      this.view.load();
    };
    const cellColour = h(
      "select",
      { onchange },
      options([["", "Value"]]),
      group("Grades", cells.grades),
      group("Other columns", cells.others),
    );
    const left = h("input", { type: "checkbox", onchange: () => this.restyle({ onlyLeft: left.checked }) });
    this.switches = {
      cells: h("label", "Colour cells by ", cellColour),
      stopes: h("label", "Colour stopes by ", this.stopeColour),
      ore: this.layerSwitch("Ore"),
    };
    return [
      Object.values(this.switches),
      h("label", left, " Ore left behind"),
      this.layers.map((layer) => this.layerSwitch(layer)),
    ];
  }

  layerSwitch(layer) {
    const onchange = () => {
      this.picture.hidden[box.checked ? "delete" : "add"](layer);
      this.restyle();
    };
    const box = h("input", { type: "checkbox", checked: true, onchange });
    return h("label", box, ` ${layer}`);
  }

  // Each solid is from `solidOf`, and the best comes first.
  show(solids, ways = [], levels = []) {
    const own = solids.length ? solids.flatMap(({ low, high }) => boxOf(low, high)) : this.wholeModel();
    const compared = this.picture.drawn
      .filter(({ layer }) => layer === "Compared")
      .flatMap(({ corners }) => endsOf(corners));
    const frame = [...own, ...heldNear(boundsOf(own), compared)];
    // A study's solids are peeled away within a frame that stands still.
    Object.assign(this.picture, {
      solids,
      ways,
      levels,
      frame: this.picture.cells ? frame : (this.picture.frame ?? frame),
    });
    this.colourSolids();
    this.turnTo(this.name);
  }

  wholeModel() {
    const { grid, cells } = this.picture;
    const own = cells?.model?.grid ?? grid;
    return cornersOf(
      [0, 0, 0],
      own.shape.map((count, axis) => count * own.block_size[axis]),
    ).map((corner) => toLocal(grid, toWorld(own, corner)));
  }

  // A view is made when it is first opened, and catches up with the layout whenever it is opened again.
  turnTo(name) {
    const { picture } = this;
    const turned = name !== this.name;
    if (!this.views.has(name))
      this.views.set(
        name,
        VIEWS[name](picture, this.onPick, () => this.restyle(), this.signal),
      );
    const view = this.views.get(name);
    if (view !== this.view) fill(this.holder, view.element);
    Object.assign(this, { name, view });
    for (const button of this.buttons) button.setAttribute("aria-pressed", button.textContent === name);
    const shown = { cells: Boolean(view.stepper), stopes: !view.stepper, ore: name === "3D" };
    for (const [kind, control] of Object.entries(this.switches ?? {})) control.hidden = !shown[kind];
    if (view.solids !== picture.solids || view.problem) view.reshape();
    else view.load?.();
    view.solids = picture.solids;
    if (turned) this.reveal();
    this.restyle();
  }

  colourSolids() {
    const { solids, colourings } = this.picture;
    const { name, of, range, shown } = colourings[this.stopeColour.value];
    this.picture.scale = stopeScale(name, range ?? solids.map(of), shown);
    for (const solid of solids) solid.colour = this.picture.scale.colour(of(solid));
  }

  recolour() {
    this.colourSolids();
    this.restyle();
  }

  // Brings the selected stope into sight.
  reveal() {
    const solid = this.picture.solids.find(({ id }) => id === this.picture.selected);
    if (solid) this.view.reveal(solid);
  }

  restyle(changes = {}) {
    const { hidden, cells, scale } = Object.assign(this.picture, changes);
    const lines = this.layers
      .filter((layer) => !hidden.has(layer))
      .map((layer) => swatch(DRAWN[layer] ?? LAYERS[layer].colour, layer, ".line"));
    const key = this.view.key();
    fill(
      this.aside,
      key.slice(0, -1),
      !cells && this.view.stepper && scale.legend(),
      lines.length > 0 && legend("", lines),
      key.at(-1),
    );
    this.view.restyle();
  }
}
