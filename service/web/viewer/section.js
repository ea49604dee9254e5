// Plans and sections: one plane through the model's own cells, under the outlines of the stopes.

import { amount, h } from "../dom.js";
import { describeCell, named, place, unitValueName } from "../figures.js";
import { drawWays, waysIn } from "./access.js";
import { cellAt, drawCells, placingOf } from "./cells.js";
import { classScale, css, greyed, legend, SELECTED, swatch } from "./colours.js";
import { DRAWN, linesAt } from "./drawn.js";
import { Locator } from "./locator.js";
import { drawNumbers, heartOf, holds, MINED, OUTLINE, pathOf, shapeAt, strokeClearly } from "./outlines.js";
import { axisOf, boundsOf, toLocal, toWorld } from "./shapes.js";
import { aspectOf, Sheet } from "./sheet.js";
import { nearest, stationsOf } from "./stations.js";
import { Stepper } from "./stepper.js";

const FEW_STOPES = 20;
const PATIENCE = 600; // Milliseconds before a section that is being replaced fades.
const SETTLE = 200; // Milliseconds after the sheet last moved, before the cells of its new window are fetched.

export class SectionView {
  // `at` is where the plane is wanted, and `shown` what is drawn. Outlines wait for their cells, so the two always agree.
  constructor(picture, axis, onPick, onChange) {
    Object.assign(this, {
      picture,
      axis,
      onPick,
      onChange,
      at: null,
      placed: false,
      shown: null,
      aspect: aspectOf(picture.grid, axis),
    });
    const plan = axis === 2;
    this.sheet = new Sheet(
      this,
      this.aspect,
      picture.units.length,
      `${plan ? "A plan" : "A section"} through the layout. Arrow keys step through them.`,
    );
    this.stepper = new Stepper(
      plan ? "Plan" : "Section",
      plan ? ["Down", "Up"] : ["Previous", "Next"],
      axisOf(picture.grid, axis),
      (at) => this.moveTo(at),
    );
    this.locator = new Locator(picture.grid, axis);
    this.element = h("div.stack", this.stepper.element, this.sheet.element);
  }

  reshape() {
    const { solids, frame } = this.picture;
    this.sheet.fit(boundsOf(frame.map(this.aspect.flat)));
    this.locator.reshape(solids);
    const breadths = solids.map(({ low, high }) => high[0] - low[0]).sort((a, b) => a - b);
    this.breadth = Math.min(breadths[breadths.length >> 1] ?? 1, this.picture.leastSize?.[0] ?? Infinity);
    this.placeStations();
    // It follows a running job's best stope, until the planner puts it somewhere.
    this.moveTo(this.placed ? this.at : this.stationIn(solids[0]), this.placed);
  }

  placeStations() {
    const { solids, frame, grid, leastSize } = this.picture;
    const reach = this.reach ?? boundsOf(frame).map((corner) => corner[this.axis]);
    const spans = solids.map(({ low, high }) => [low[this.axis], high[this.axis]]);
    this.stations = stationsOf(spans, reach, grid.block_size[this.axis], leastSize?.[this.axis]);
  }

  // The one nearest to its middle.
  stationIn(solid) {
    const [low, high] = (solid ? [solid.low, solid.high] : boundsOf(this.picture.frame)).map(
      (corner) => corner[this.axis],
    );
    const within = this.stations.filter((station) => low <= station && station < high);
    const middle = solid?.centroid ? toLocal(this.picture.grid, solid.centroid)[this.axis] : (low + high) / 2;
    return within[nearest(within, middle)] ?? middle;
  }

  async reveal(solid) {
    if (!this.shown?.shapes.some((shape) => shape.solid === solid)) await this.moveTo(this.stationIn(solid));
    const shape = this.shown?.shapes.find((each) => each.solid === solid);
    if (shape) this.sheet.reveal(heartOf(shape));
  }

  moveTo(at, placed = true) {
    Object.assign(this, { at, placed });
    this.stepper.show(at, this.stations);
    this.sheet.tip.hide();
    return this.load();
  }

  // One request is under way at a time, and the last place that was asked for wins.
  load() {
    this.stale = true;
    this.sheet.element.ariaBusy = true;
    this.loading ??= this.catchUp().finally(() => (this.loading = null));
    return this.loading;
  }

  async catchUp() {
    const { classList } = this.sheet.element;
    const fading = setTimeout(() => classList.add("waiting"), PATIENCE);
    while (this.stale) {
      this.stale = false;
      const { at, axis } = this;
      const { cells, column } = this.picture;
      let [cut, problem] = [null, null];
      try {
        cut = await cells?.cut(axis, at, column, null);
        const thinned = Boolean(cut?.tile);
        if (thinned && this.sheet.zoom > 1) cut = await cells.cut(axis, at, column, this.windowIn(cut));
        this.thinned = thinned;
      } catch (error) {
        [cut, problem] = [null, error.message];
      }
      this.show(at, cut, column, problem);
    }
    clearTimeout(fading);
    classList.remove("waiting");
  }

  // What is in sight, along the cut's own axes.
  windowIn(cut) {
    const [low, high] = this.sheet.seen;
    const back = placingOf(cut, this.picture.grid, this.axis).inverse();
    const corners = [low[0], high[0]].flatMap((x) => [low[1], high[1]].map((y) => back.transformPoint({ x, y })));
    return boundsOf(corners.map(({ x, y }) => [x, y])).flat();
  }

  moved() {
    clearTimeout(this.settling);
    if (this.thinned) this.settling = setTimeout(() => this.load(), SETTLE);
  }

  show(at, cut, column, problem) {
    const { axis, picture } = this;
    const { flat } = this.aspect;
    const shapes = picture.solids
      .filter(({ low, high }) => low[axis] <= at && at < high[axis])
      .map((solid) => shapeAt(solid, axis, at, flat));
    const drawn = picture.drawn.map((each) => ({
      layer: each.layer,
      lines: linesAt(each, axis, at).map((line) => line.map(flat)),
    }));
    this.shown = {
      at,
      cut,
      problem,
      drawn,
      shapes: shapes.filter((shape) => shape.rings.length),
      ...(cut && colouringOf(cut, column, picture.units)),
    };
    this.reach ??= cut?.reach;
    this.placeStations();
    this.stepper.show(this.at, this.stations);
    this.onChange();
  }

  restyle() {
    this.sheet.redraw();
  }

  // Beside the drawing.
  key() {
    if (!this.shown) return [];
    const { cut, scale, figures, shapes, problem } = this.shown;
    const { cells, onlyLeft, solids } = this.picture;
    const rock = [
      cut && figures !== cut.unit_value && swatch(css(greyed(scale.colours[0])), "Greyed: waste"),
      swatch("#9aa9b1", "No cell", ".empty"),
    ];
    const stopes = [
      swatch(OUTLINE, onlyLeft ? "Stope, mined out" : "Stope", ".outline"),
      solids.some((solid) => solid.core) && swatch(OUTLINE, "Dilution skin", ".dashed"),
    ];
    const notes = [
      cut &&
        !cut.tile &&
        `${amount(cut.value.length)} ${cells.model ? "cells" : "blocks"} and ${amount(shapes.length)} of ${amount(solids.length)} stopes.`,
      shapes.length > FEW_STOPES && "Zoom in to number the smaller ones.",
      cut?.tile && "There are too many cells to draw each one. Zoom in to see them all.",
      cells && !cells.model && "The model has been deleted. These are the job's blocks, not the model's own cells.",
    ];
    return [
      this.locator.element,
      scale?.legend(!onlyLeft, !onlyLeft && figures.includes(null)),
      cells && legend("", [!onlyLeft && rock, stopes]),
      problem && h("p.error", { role: "alert" }, `The cells cannot be shown. ${problem}`),
      h("p.soft", notes.filter(Boolean).join(" ")),
    ];
  }

  paint(pen, onScreen) {
    if (!this.shown) return "Reading the cells";
    const { grid, solids, ways, hidden } = this.picture;
    const { at, cut, drawn } = this.shown;
    if (cut) this.paintCells(pen);
    this.paintStopes(pen, onScreen);
    for (const { layer, lines } of drawn)
      if (!hidden.has(layer)) strokeClearly(pen, pathOf(lines, onScreen), DRAWN[layer], 2);
    drawWays(pen, waysIn(ways, this.axis, at, this.stations), hidden, (point) => onScreen(this.aspect.flat(point)));
    if (this.picture.cells) drawNumbers(pen, this.shown.shapes, this.sheet, onScreen);
    this.locator.draw(at);
    Object.assign(this.sheet.element.dataset, {
      drawn: solids.length,
      at: axisOf(grid, this.axis).start + at,
      cells: cut?.value.length ?? 0,
    });
    this.sheet.element.ariaBusy = Boolean(this.loading);
    return this.title();
  }

  // Under any colouring, waste is greyer than ore.
  paintCells(pen) {
    const { grid, onlyLeft } = this.picture;
    const { cut, scale, figures } = this.shown;
    const { colours } = scale;
    const classOf = (n) => {
      if (cut.value[n] > 0) return scale.classOf(figures[n]);
      return onlyLeft ? -1 : scale.classOf(figures[n]) + (figures[n] === null ? 0 : colours.length);
    };
    drawCells(
      pen,
      cut,
      this.sheet.matrix.multiply(placingOf(cut, grid, this.axis)),
      [...colours, ...colours.map(greyed)],
      classOf,
    );
  }

  paintStopes(pen, onScreen) {
    const { cells, onlyLeft, selected } = this.picture;
    const { shapes } = this.shown;
    // Small stopes get fine lines, which leave their ore in sight.
    const width = Math.min(Math.max((this.breadth * this.sheet.scale) / 16, 0.7), 1.8);
    pen.save();
    for (const { solid, rings } of cells && !onlyLeft ? [] : shapes) {
      pen.fillStyle = cells ? MINED : css(solid.colour);
      pen.fill(pathOf(rings, onScreen, true));
    }
    pen.setLineDash([4, 3]);
    Object.assign(pen, { strokeStyle: OUTLINE, lineWidth: Math.min(width, 1) }).stroke(
      pathOf(
        shapes.flatMap((shape) => shape.skin),
        onScreen,
      ),
    );
    pen.setLineDash([]);
    const edges = pathOf(
      shapes.flatMap((shape) => shape.edges),
      onScreen,
    );
    if (width > 1.2) strokeClearly(pen, edges, OUTLINE, width);
    else Object.assign(pen, { lineWidth: width }).stroke(edges);
    const chosen = shapes.find((shape) => shape.solid.id === selected);
    if (chosen) strokeClearly(pen, pathOf(chosen.edges, onScreen), css(SELECTED), 3);
    pen.restore();
  }

  title() {
    const { grid, levels } = this.picture;
    const { name, start } = axisOf(grid, this.axis);
    const where = start + this.shown.at;
    if (this.axis !== 2) return `Section at ${name.toLowerCase()} ${place(where)}`;
    const level = levels.find(({ floor, height }) => floor <= where && where < floor + height);
    return `Plan at elevation ${place(where)}${level ? `, in the ${place(level.floor)} level` : ""}`;
  }

  focus() {
    const chosen = this.shown?.shapes.find((shape) => shape.solid.id === this.picture.selected);
    return chosen && heartOf(chosen);
  }

  pick(point) {
    this.onPick(this.shown?.shapes.find((shape) => holds(shape, point))?.solid.id ?? null);
  }

  describe(point) {
    if (!this.shown) return [];
    const { grid, units, describe } = this.picture;
    const { at, cut, shapes } = this.shown;
    const cell = cut
      ? cellAt(cut, placingOf(cut, grid, this.axis).inverse().transformPoint({ x: point[0], y: point[1] }))
      : -1;
    const solid = shapes.find((shape) => holds(shape, point))?.solid;
    if (cell < 0) return [solid && describe(solid)];
    const world =
      this.axis === 2
        ? toWorld({ ...grid, azimuth: 0 }, [...point, at])
        : toWorld(grid, point.toSpliced(this.axis, 0, at));
    const { title, rows } = describeCell(cut, cell, units);
    return [
      {
        title,
        rows: [
          ...rows,
          ...["East", "North", "Elevation"].map((name, axis) => [name, place(Math.round(10 * world[axis]) / 10)]),
        ],
      },
      solid && describe(solid),
    ];
  }
}

function colouringOf(cut, column, units) {
  if (column === null || !cut.columns[column])
    return {
      figures: cut.unit_value,
      scale: classScale(unitValueName(cut.unit, units), cut.unit_value_scale, "Waste: 0 or less"),
    };
  return { figures: cut.columns[column], scale: classScale(named(column, units.grades[column]), cut.scales[column]) };
}
