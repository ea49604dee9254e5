// A planner's own solids, beside the layout and the bound.

import { amount, card, h, percent, table } from "../dom.js";
import {
  cellsOf,
  gradeFigures,
  isAfterDesign,
  minedValue,
  NO_UNITS,
  named,
  namesOf,
  valueName,
  weightFigure,
} from "../figures.js";

const MOST_ROWS = 200;

export function comparisonCards({ comparison, totals, units = NO_UNITS }, { objective, bound }) {
  const columns = [
    weightFigure(totals.tonnes === null ? totals : comparison.totals, units),
    ...gradeFigures(totals, units),
  ];
  const [headings, contents, worth] = [
    namesOf(columns),
    (item) => cellsOf(columns, item),
    named(valueName(totals), units.value),
  ];
  const isBounded = !isAfterDesign(totals); // Otherwise the bound is on another value.
  const row = (name, value, all) => [
    name,
    amount(value),
    bound > 0 && isBounded ? percent(value / bound, 1) : "–",
    amount(all.stopes),
    ...contents(all),
  ];
  const rows = [
    row("Compared solids", comparison.value, comparison.totals),
    row("This layout", minedValue(totals, objective), totals),
    ...(isBounded ? [["Proven bound", amount(bound), "", "", ...headings.map(() => "")]] : []),
  ];
  const access =
    comparison.totals.access_cost === undefined
      ? ""
      : ` Their value is net of access, which costs ${amount(comparison.totals.access_cost)}.`;
  const note = `The solids are valued as drawn, under this job's economics. They are not held to its design rules, so the bound does not limit them.${access}`;
  const poorest = comparison.stopes.toSorted((a, b) => a.value - b.value).slice(0, MOST_ROWS);
  const each = table(
    ["Solid", worth, ...headings, "Dilution"],
    poorest.map((solid) => [solid.name, amount(solid.value), ...contents(solid), percent(solid.waste_fraction)]),
  );
  const more =
    comparison.stopes.length > MOST_ROWS && h("p.soft", `The report lists all ${amount(comparison.stopes.length)}.`);
  return [
    card(
      `Compared with ${comparison.name ?? comparison.solids}`,
      table(["Design", worth, "Of the bound", "Stopes", ...headings], rows),
      h("p.soft", note),
    ),
    card("The compared solids, poorest first", h("div.short", each), more),
  ];
}
