// A layout's reserve, the way to it from the ore in place, and its risk.

import { amount, card, grade, h, percent, table } from "../dom.js";
import { cellsOf, gradeFigures, metalFigures, NO_UNITS, named, namesOf, weightFigure } from "../figures.js";

const ITEMS = {
  in_place: "Ore in place",
  left: "Less ore left outside the design",
  lost_in_mining: "Less ore lost in mining",
  planned_dilution: "Plus planned dilution",
  unplanned_dilution: "Plus unplanned dilution",
  mined: "All that is mined",
  unclassified: "Less stopes in no class",
  reserve: "Reserve",
};
const CASES = { p10: "P10, the low case", p50: "P50", p90: "P90, the high case" };

const columnsOf = ({ totals, units = NO_UNITS }) => [
  weightFigure(totals, units),
  ...gradeFigures(totals, units),
  ...metalFigures(units),
];

export function reserveTable(result) {
  const columns = columnsOf(result);
  const rowOf = (row) => [row.class ?? "In no class", amount(row.stopes), ...cellsOf(columns, row)];
  const classed = result.reserve.filter((row) => row.class !== null);
  const stopes = classed.reduce((total, row) => total + row.stopes, 0);
  const whole = { ...result.reconciliation.find((row) => row.item === "reserve"), class: "Reserve", stopes };
  const rows = [
    ...classed.map(rowOf),
    rowOf(whole).map((cell) => h("b", cell)),
    ...result.reserve.filter((row) => row.class === null).map(rowOf),
  ];
  return card(
    "Reserve",
    table(["Class", "Stopes", ...namesOf(columns)], rows),
    h(
      "p.soft",
      "A whole stope, with its dilution, counts in the class that holds most of its tonnes. Stopes in no class are not reserve.",
    ),
  );
}

export function reconciliationTable(result) {
  const columns = columnsOf(result);
  const rows = result.reconciliation.map((row) => [ITEMS[row.item], ...cellsOf(columns, row)]);
  const { barren } = result.totals;
  const unpaid = barren ? [["Barren cells in the stopes, at their own grades", ...cellsOf(columns, barren)]] : [];
  return card("From the ore in place", table(["Rock", ...namesOf(columns)], [...rows, ...unpaid]));
}

export function riskTable({ totals: { risk }, units = NO_UNITS }) {
  const columns = [
    [named("Value", units.value), risk, amount],
    ["Tonnes", risk.tonnes, amount],
    ["Tonnes above cut-off", risk.ore_tonnes, amount],
    ...Object.entries(risk.grades).map(([name, spread]) => [named(name, units.grades[name]), spread, grade]),
  ].filter(([, spread]) => spread);
  const rows = Object.entries(CASES).map(([key, name]) => [name, ...columns.map(([, of, shown]) => shown(of[key]))]);
  return card(
    `Risk over ${amount(risk.values.length)} realisations`,
    table(["Case", ...columns.map(([name]) => name)], rows),
    h("p", `The layout was designed on their mean, and pays in ${percent(risk.paying)} of them.`),
  );
}
