// A layout's figures in tables: its ore, its classes, its levels and its access.

import { amount, card, h, percent, table } from "../dom.js";
import {
  cellsOf,
  gradeFigures,
  isAfterDesign,
  metalFigures,
  NO_UNITS,
  named,
  namesOf,
  objectiveName,
  valueName,
  volumeFigure,
  weightFigure,
} from "../figures.js";

const nameOf = (rock) =>
  Object.values(rock.by ?? [rock.class])
    .map((value) => value ?? "None")
    .join(" / ");

export function classTable(by, { totals, units = NO_UNITS }) {
  const columns = [
    volumeFigure(units),
    weightFigure({}, units),
    ...gradeFigures(totals, units),
    ...metalFigures(units),
  ];
  const rows = totals.classes.map((rock) => [nameOf(rock), ...cellsOf(columns, rock)]);
  return card(`By ${[by].flat().join(" and ")}`, table(["Class", ...namesOf(columns)], rows));
}

export function oreAccount({ extraction, totals, units = NO_UNITS }) {
  const columns = [weightFigure(extraction.in_place, units), ...gradeFigures(totals, units), ...metalFigures(units)];
  const rows = [
    ["In the model", ...cellsOf(columns, extraction.in_place)],
    ["Mined", ...cellsOf(columns, totals.ore)],
  ];
  const shares = [
    [extraction.tonnes ?? extraction.volume, extraction.tonnes === null ? "volume" : "tonnes"],
    ...Object.entries(extraction.metal).map(([name, share]) => [share, name]),
  ];
  const told = shares.filter(([share]) => share !== null).map(([share, of]) => `${percent(share, 1)} of its ${of}`);
  return card(
    "Ore above cut-off",
    table(["Ore", ...namesOf(columns)], rows),
    h("p", told.length ? `The layout mines ${new Intl.ListFormat("en").format(told)}.` : "The model has none."),
  );
}

const sum = (items, figure) => items.reduce((total, item) => total + figure(item), 0);

export function levelTable({ levels, access, totals, units = NO_UNITS }) {
  const columns = [
    ["Stopes", (level) => level.stopes],
    ...(isAfterDesign(totals) ? [[named("Design value", units.value), (level) => level.design_value]] : []),
    [named(valueName(totals), units.value), (level) => level.value],
  ];
  if (access)
    columns.push(
      [named("Drive", units.length), (level) => level.drive.length],
      ...(levels[0]?.crosscut === undefined ? [] : [[named("Crosscut", units.length), (level) => level.crosscut]]),
      [named("Cost", units.value), (level) => level.cost],
    );
  const rows = levels.map((level) => [
    level.floor.toLocaleString("en"),
    amount(level.height),
    ...columns.map(([, figure]) => amount(figure(level))),
  ]);
  const all = ["All", "", ...columns.map(([, figure]) => amount(sum(levels, figure)))];
  return card(
    "Levels",
    table(
      [named("Floor", units.length), named("Height", units.length), ...columns.map(([name]) => name)],
      [...rows, all.map((cell) => h("b", cell))],
    ),
  );
}

function oreLeft({ value, bound }) {
  if (!bound) return "Free access would add no ore.";
  const more = amount(value) === amount(bound) ? amount(bound) : `between ${amount(value)} and ${amount(bound)}`;
  return `Ore left: were access free, the stopes would be worth ${more} more.`;
}

const lengthOf = ({ headings }, kind) => sum(headings, (heading) => (heading.kind === kind ? heading.length : 0));

function laidOut(levels, { laid_out, cost }, units) {
  const kinds = ["crosscut", "drive"];
  const rows = levels.map((level) => [
    level.floor.toLocaleString("en"),
    ...kinds.map((kind) => amount(lengthOf(level, kind))),
  ]);
  const all = ["All", amount(laid_out.crosscut_length), amount(laid_out.drive_length)].map((cell) => h("b", cell));
  return [
    h("h3", "As laid out, to reach each stope"),
    table(
      ["Floor", "Crosscuts", "Drives"].map((name) => named(name, units.length)),
      [...rows, all],
    ),
    h("p", `At the same rates, access would then cost ${amount(laid_out.cost)}, in place of ${amount(cost)}.`),
    laid_out.ore?.tonnes > 0 &&
      h("p", `The drives take ${amount(laid_out.ore.tonnes)} t out of the stopes, whose figures count it.`),
  ];
}

export function accessAccount({ levels, access, objective, totals, design, units = NO_UNITS }) {
  const { decline, left } = access;
  const crosscuts = design.access.crosscut_cost === undefined ? "crosscuts, " : "";
  const rows = [
    [`${objectiveName(totals)} of the stopes`, amount(sum(levels, (level) => level.design_value ?? level.value))],
    ["Less the levels and drives", amount(sum(levels, (level) => level.cost))],
    [`Less the decline, which spans ${amount(decline?.span ?? 0)} ${units.length ?? ""}`, amount(decline?.cost ?? 0)],
    [h("b", `${objectiveName(totals)}, net of access`), h("b", amount(objective))],
  ];
  return card(
    "Access",
    table(["Item", named("Amount", units.value)], rows),
    h("p", oreLeft(left)),
    h("p.soft", `The cost leaves out ${crosscuts}gradients, ventilation and time.`),
    decline && access.laid_out && laidOut(levels, access, units),
  );
}
