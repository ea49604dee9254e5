// A layout's figures in tables: its ore, its classes, its levels and its access.

import { amount, card, h, percent, table } from "../dom.js";
import {
  cellsOf,
  gradeFigures,
  metalFigures,
  NO_UNITS,
  named,
  namesOf,
  volumeFigure,
  weightFigure,
} from "../figures.js";

export function classTable(by, { totals, units = NO_UNITS }) {
  const columns = [
    volumeFigure(units),
    weightFigure({}, units),
    ...gradeFigures(totals, units),
    ...metalFigures(units),
  ];
  const rows = totals.classes.map((rock) => [String(rock.class ?? "None"), ...cellsOf(columns, rock)]);
  return card(`By ${by}`, table(["Class", ...namesOf(columns)], rows));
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

export function levelTable({ levels, access, units = NO_UNITS }) {
  const columns = [
    ["Stopes", (level) => level.stopes],
    [named("Value", units.value), (level) => level.value],
  ];
  if (access)
    columns.push(
      [named("Drive", units.length), (level) => level.drive.length],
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

export function accessAccount({ levels, access, objective, units = NO_UNITS }) {
  const { decline, left } = access;
  const rows = [
    ["Value of the stopes", amount(sum(levels, (level) => level.value))],
    ["Less the levels and drives", amount(sum(levels, (level) => level.cost))],
    [`Less the decline, which spans ${amount(decline?.span ?? 0)} ${units.length ?? ""}`, amount(decline?.cost ?? 0)],
    [h("b", "Value, net of access"), h("b", amount(objective))],
  ];
  return card(
    "Access",
    table(["Item", named("Amount", units.value)], rows),
    h("p", oreLeft(left)),
    h("p.soft", "The cost leaves out crosscuts, gradients, ventilation and time."),
  );
}
