// What is told of a stope or a cell, with the units that the job states.

import { amount, grade, percent } from "./dom.js";

export const NO_UNITS = { length: null, value: null, grades: {}, metal: {} };
export const named = (name, unit) => (unit ? `${name}, ${unit}` : name);
export const place = (number) => number.toLocaleString("en", { maximumFractionDigits: 2 });
// The API's gap, (bound − objective) / bound. It is rounded up, so that it stays true.
export const gapPercent = (gap) =>
  percent(Number.isFinite(gap) ? Math.max(Math.ceil((gap - 1e-9) * 1e4), 0) / 1e4 : null, 2);
const degrees = (angle) => (angle === null ? "–" : `${angle.toFixed(0)}°`);
const figure = (name, of, shown = amount, colours = false) => ({
  name,
  of: (rock) => of(rock) ?? null,
  shown,
  colours,
});

// With dilution after design, the objective and the bound are of the value within the walls.
export const isAfterDesign = (totals) => totals?.design_value !== undefined;
export const valueName = (totals) => (isAfterDesign(totals) ? "Diluted value" : "Value");
export const objectiveName = (totals) => (isAfterDesign(totals) ? "Design value" : "Value");
export const minedValue = (totals, objective) =>
  isAfterDesign(totals) ? totals.diluted_value - (totals.access_cost ?? 0) : objective;

// Under a cut-off, value is grade times tonnes, so that of a tonne is a grade.
export const unitValueName = (unit, units) =>
  unit === "tonne" && units.value?.endsWith(" × t")
    ? named("Grade above cut-off", units.value.replace(" × t", ""))
    : named(`Net value per ${unit}`, units.value);
export const volumeFigure = (units) =>
  figure(named("Volume", units.length && `${units.length}³`), (rock) => rock.volume);
export const weightFigure = (totals, units) =>
  totals.tonnes === null ? volumeFigure(units) : figure("Tonnes", (rock) => rock.tonnes);
export const gradeFigures = (totals, units) =>
  Object.keys(totals.grades).map((name) =>
    figure(named(name, units.grades[name]), (rock) => rock.grades[name], grade, true),
  );
export const metalFigures = (units) =>
  Object.entries(units.metal).map(([name, unit]) => figure(`${name} metal, ${unit}`, (rock) => rock.metal?.[name]));
export const namesOf = (figures) => figures.map(({ name }) => name);
export const cellsOf = (figures, rock) => figures.map(({ of, shown }) => shown(of(rock)));
export const rowsOf = (figures, rock) => figures.map(({ name, of, shown }) => [name, shown(of(rock))]);

// Waste is much like planned dilution, so it is told only where the design limits it or an earlier version lacks the other.
export function dilutionFigures({ totals, design }) {
  const planned = totals.planned_dilution !== undefined;
  if (totals.dilution_tonnes)
    return [
      figure("Planned dilution, t", (rock) => rock.dilution_tonnes?.planned, amount),
      totals.dilution_tonnes.unplanned > 0 &&
        figure("Unplanned dilution, t", (rock) => rock.dilution_tonnes?.unplanned, amount),
      figure("Waste by volume", (rock) => rock.planned_dilution, percent, true),
      design.max_waste_fraction !== undefined && figure("Waste", (rock) => rock.waste_fraction, percent, true),
    ].filter(Boolean);
  return [
    (!planned || design.max_waste_fraction !== undefined) &&
      figure("Waste", (rock) => rock.waste_fraction, percent, true),
    planned && figure("Planned dilution", (rock) => rock.planned_dilution, percent, true),
    totals.wall_dilution > 0 && figure("Wall dilution", (rock) => rock.wall_dilution, percent),
  ].filter(Boolean);
}

// A result from an earlier version has no geometry. A stope of one piece fills its length and height, which gives its width.
const widthOf = (stope) =>
  stope.geometry?.width ??
  (stope.vertices || stope.boxes.length === 1 ? stope.volume / stope.size[1] / stope.size[2] : null);

const RISK_FIGURES = [
  figure("Confidence", (stope) => stope.risk.paying, percent, true),
  figure("P10", (stope) => stope.risk.p10, amount, true),
  figure("P90", (stope) => stope.risk.p90),
];

// Those that `colours` marks are offered to colour the stopes by.
export function stopeFigures({ totals, stopes, design, reserve, units = NO_UNITS }) {
  const shaped = stopes.some((stope) => stope.geometry);
  return [
    ...(isAfterDesign(totals)
      ? [figure(named("Design value", units.value), (stope) => stope.undiluted.value, amount, true)]
      : []),
    figure(named(valueName(totals), units.value), (stope) => stope.value, amount, true),
    ...(totals.fill ? [figure("Role", (stope) => stope.role.name, String)] : []),
    ...(totals.risk ? RISK_FIGURES : []),
    ...(reserve ? [figure("Reserve", (stope) => stope.reserve_class ?? "–", String)] : []),
    weightFigure(totals, units),
    ...gradeFigures(totals, units),
    ...metalFigures(units),
    ...dilutionFigures({ totals, design }),
    ...(totals.depleted_volume
      ? [figure("Mined out", (stope) => stope.depleted_volume / stope.volume, percent, true)]
      : []),
    figure(named(design.layout === "panels" ? "Height" : "Width", units.length), widthOf, amount, true),
    ...(shaped
      ? [
          figure("Dip", (stope) => stope.geometry?.dip, degrees),
          figure("Strike", (stope) => stope.geometry?.strike, degrees),
        ]
      : []),
    figure(named("Floor", units.length), (stope) => stope.floor, place, true),
  ];
}

export function describeCell(cut, n, units) {
  const value = cut.value[n];
  const rows = [
    ...Object.entries(cut.columns).map(([name, figures]) => [named(name, units.grades[name]), grade(figures[n])]),
    [unitValueName(cut.unit, units), amount(cut.unit_value[n])],
    [named("Net value of the cell", units.value), amount(value)],
    ...(cut.tonnes ? [["Tonnes", amount(cut.tonnes[n])]] : []),
    [
      named("Size", units.length),
      cut.sizes
        .slice(3 * n, 3 * n + 3)
        .map(amount)
        .join(" × "),
    ],
  ];
  return { title: value === null ? "Cell with no value" : value > 0 ? "Cell of ore" : "Cell of waste", rows };
}
