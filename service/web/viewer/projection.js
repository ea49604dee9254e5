// Every stope, and the ore behind it, projected along one axis: a long section, or the plan of a flat mine.

import { amount, h } from "../dom.js";
import { named } from "../figures.js";
import { drawWays } from "./access.js";
import { classScale, css, legend, SELECTED, swatch } from "./colours.js";
import { DRAWN, silhouetteOf } from "./drawn.js";
import { drawNumbers, heartOf, holds, MINED, OUTLINE, pathOf, strokeClearly } from "./outlines.js";
import { boundsOf, sidesOf } from "./shapes.js";
import { aspectOf, Sheet } from "./sheet.js";

const ORE = [238, 220, 182];
const MOST_LISTED = 8;

export class ProjectionView {
  constructor(picture, axis, onPick, onChange) {
    Object.assign(this, { picture, axis, onPick, onChange, aspect: aspectOf(picture.grid, axis), ore: null });
    this.isPlan = axis === 2;
    const label = `A ${this.isPlan ? "plan" : "long section"} of all the stopes`;
    this.sheet = new Sheet(this, this.aspect, picture.units.length, label);
    // From the grid's two other axes to the sheet's, which in plan has north up.
    this.placing = new DOMMatrix([...this.onSheet([1, 0]), ...this.onSheet([0, 1]), 0, 0]);
    this.element = this.sheet.element;
    this.drawn = picture.drawn.map((each) => ({
      layer: each.layer,
      lines: silhouetteOf(each, axis).map((line) => line.map(this.aspect.flat)),
    }));
  }

  onSheet(place) {
    return this.aspect.flat(place.toSpliced(this.axis, 0, 0));
  }

  inGrid([x, y]) {
    const place = this.placing.inverse().transformPoint({ x, y });
    return [place.x, place.y];
  }

  // The best stope comes first, and is drawn in front.
  async reshape() {
    const { solids, cells } = this.picture;
    const ringOf = (corners) => {
      const [low, high] = boundsOf(corners.map((corner) => corner.toSpliced(this.axis, 1)));
      return this.ringOn(low, high);
    };
    this.shapes = solids.map((solid) => ({ solid, rings: solid.pieces.map(ringOf) }));
    Object.assign(this, { ore: null, problem: null, loading: Boolean(cells) });
    this.restyle();
    if (!cells) return;
    const orebody = await cells.orebody(solids).catch((error) => ({ problem: error.message }));
    if (solids !== this.picture.solids) return;
    const ore = this.isPlan ? orebody.plan : orebody.long_section;
    Object.assign(this, {
      ore: ore && picturesOf(ore, this.picture.units),
      problem: orebody.problem,
      loading: false,
    });
    this.onChange();
  }

  ringOn(low, high) {
    return [low, [high[0], low[1]], high, [low[0], high[1]]].map((corner) => this.onSheet(corner));
  }

  reveal(solid) {
    this.sheet.reveal(this.aspect.flat(solid.low.map((start, axis) => (start + solid.high[axis]) / 2)));
  }

  // Ore that is left may lie far from any stope.
  restyle() {
    const { frame, onlyLeft } = this.picture;
    const { low, tile, shape } = this.ore ?? {};
    const ore =
      onlyLeft && low
        ? this.ringOn(
            low,
            low.map((start, side) => start + tile * shape[side]),
          )
        : [];
    this.sheet.fit(boundsOf([...frame.map(this.aspect.flat), ...ore]));
  }

  key() {
    const { onlyLeft, scale, cells } = this.picture;
    return [
      onlyLeft ? this.ore?.scale.legend() : scale.legend(),
      cells && legend("", onlyLeft ? swatch(OUTLINE, "Stope", ".outline") : swatch(css(ORE), "Ore beyond the stopes")),
      this.problem && h("p.error", { role: "alert" }, `The ore cannot be shown. ${this.problem}`),
      h(
        "p.soft",
        this.loading && "Reading the ore. ",
        cells && !onlyLeft && "Where stopes lie behind each other, the most valuable is in front.",
      ),
    ];
  }

  paint(pen, onScreen) {
    const { solids, ways, hidden, onlyLeft, selected, cells } = this.picture;
    if (!onlyLeft) this.paintOre(pen, "whole");
    this.paintStopes(pen, onScreen);
    if (onlyLeft) {
      this.paintOre(pen, "left");
      const plain = this.shapes.filter(({ rings }) => rings.length === 1).map(({ rings }) => rings[0]);
      Object.assign(pen, { strokeStyle: `${OUTLINE}60`, lineWidth: 0.6 }).stroke(
        pathOf([...new Map(plain.map((ring) => [String(ring), ring])).values()], onScreen, true),
      );
    }
    for (const { layer, lines } of this.drawn)
      if (!hidden.has(layer)) strokeClearly(pen, pathOf(lines, onScreen), DRAWN[layer], 2);
    drawWays(pen, ways, hidden, (point) => onScreen(this.aspect.flat(point)));
    const chosen = this.shapes.find((shape) => shape.solid.id === selected);
    if (chosen)
      Object.assign(pen, { fillStyle: css(SELECTED, onlyLeft ? 0.4 : 1) }).fill(pathOf(chosen.rings, onScreen, true));
    if (cells && !onlyLeft)
      drawNumbers(pen, [...(chosen ? [chosen] : []), ...this.shapes], this.sheet, onScreen, {
        inkOn,
        shows: (shape) => shape === chosen || this.isInFront(shape),
      });
    Object.assign(this.element.dataset, { drawn: solids.length, ore: Boolean(this.ore) });
    return onlyLeft ? "Ore left behind, projected" : "All stopes, projected";
  }

  paintOre(pen, part) {
    if (!this.ore) return;
    const { low, tile, shape } = this.ore;
    const { a, b, c, d, e, f } = this.sheet.matrix.multiply(this.placing);
    pen.save();
    pen.transform(a, b, c, d, e, f);
    Object.assign(pen, { imageSmoothingEnabled: false }).drawImage(
      this.ore[part],
      ...low,
      shape[0] * tile,
      shape[1] * tile,
    );
    pen.restore();
  }

  // The fill covers the seams between a stope's boxes, and leaves the outer half of its outline.
  paintStopes(pen, onScreen) {
    for (const { solid, rings } of this.shapes.toReversed()) {
      const path = pathOf(rings, onScreen, true);
      Object.assign(pen, { strokeStyle: OUTLINE, lineWidth: rings.length > 1 ? 2 : 0.8 }).stroke(path);
      Object.assign(pen, { fillStyle: this.picture.onlyLeft ? MINED : css(solid.colour) }).fill(path);
    }
  }

  focus() {
    const chosen = this.shapes.find((shape) => shape.solid.id === this.picture.selected);
    return chosen && heartOf(chosen);
  }

  isInFront(shape) {
    shape.inFront ??= this.under(heartOf(shape))[0] === shape.solid;
    return shape.inFront;
  }

  under(point) {
    const place = this.inGrid(point);
    return this.shapes
      .filter((shape) => reaches(shape.solid, this.axis, place) && holds(shape, point))
      .map((shape) => shape.solid);
  }

  // Each click takes the next stope behind.
  pick(point) {
    const ids = this.under(point).map((solid) => solid.id);
    this.onPick(ids[(ids.indexOf(this.picture.selected) + 1) % ids.length] ?? null);
  }

  describe(point) {
    const { describe, selected, units } = this.picture;
    const solids = this.under(point);
    const front = solids.find((solid) => solid.id === selected) ?? solids[0];
    const others = solids.filter((solid) => solid !== front).map((solid) => solid.id);
    const tile = this.ore?.tileAt(this.inGrid(point));
    const rows = [
      ...(this.ore?.thickness[tile]
        ? [
            [named("Ore", units.length), amount(this.ore.thickness[tile])],
            [named("Left behind", units.length), amount(this.ore.unmined[tile])],
          ]
        : []),
      ...(others.length
        ? [["Other stopes", others.slice(0, MOST_LISTED).join(", ") + (others.length > MOST_LISTED ? ", …" : "")]]
        : []),
    ];
    return [
      front && describe(front),
      rows.length > 0 && { title: this.isPlan ? "From top to bottom here" : "Across strike here", rows },
    ];
  }
}

const inkOn = ({ colour }) => (colour[1] > 150 ? "#17323f" : "#fff");

function reaches({ low, high }, axis, [across, up]) {
  const [u, v] = sidesOf(axis);
  return low[u] <= across && across <= high[u] && low[v] <= up && up <= high[v];
}

function picturesOf({ low, tile, shape, ore, left }, units) {
  const thick = Float64Array.from(left.filter((length) => length > 0)).sort();
  const scale = classScale(
    named("Thickness of ore left", units.length),
    [0, thick[Math.floor(0.98 * thick.length)] ?? 0],
    "None",
  );
  const image = (lengths, colourOf) => {
    const pixels = new ImageData(...shape);
    for (const [n, length] of lengths.entries()) if (length > 0) pixels.data.set([...colourOf(length), 255], 4 * n);
    const canvas = new OffscreenCanvas(...shape);
    canvas.getContext("2d", { willReadFrequently: true }).putImageData(pixels, 0, 0);
    return canvas;
  };
  const tileAt = (point) => {
    const [across, up] = point.map((each, side) => Math.floor((each - low[side]) / tile));
    return across >= 0 && across < shape[0] ? across + up * shape[0] : -1;
  };
  return {
    low,
    tile,
    shape,
    scale,
    tileAt,
    thickness: ore,
    unmined: left,
    whole: image(ore, () => ORE),
    left: image(left, scale.colour),
  };
}
