// What the form offers for each field that the planner has not filled.

import { at } from "./draft.js";

export const KINDS = { block_value: "block_value", value_per_tonne: "value_per_tonne", grade: "cutoff" };
const FURTHER_GRADES = 3;
// Rock weighs about 2 to 5 t in a cubic metre, and a thirty-fifth of that in a cubic foot.
const lengthFor = (density) =>
  density > 1.5 && density < 6 ? "m" : density > 0.04 && density < 0.17 ? "ft" : undefined;

// A cut-off or a unit is offered only for the column that it was typed or found for.
function economicsFor(kind, { given, cutoffs, ore }, { likely }) {
  const holds = kind === "metals" || kind === "cutoff" ? "grade" : kind;
  const offered = likely.columns.find((one) => one.holds === holds)?.name;
  const valuing = at(given, "/economics/column") ?? offered;
  const guess = ore.guess?.column === valuing ? ore.guess?.cutoff : undefined;
  const cutoff = Object.hasOwn(cutoffs, valuing) ? cutoffs[valuing] : guess;
  const metals = Array.from({ length: at(given, "/economics/metals")?.length || 1 }, (_, n) => {
    const column = at(given, `/economics/metals/${n}/column`) ?? (n ? undefined : offered);
    const unit = likely.columns.find((one) => one.name === column)?.unit;
    return { column, unit, price_unit: unit === "%" ? "t" : undefined };
  });
  return {
    kind,
    column: offered,
    cutoff,
    cost_per_tonne: cutoff,
    density: { column: likely.density, default: likely.waste_density },
    metals,
  };
}

function forNewJob(draft, model, economics) {
  const known = model.likely.columns.filter((one) => one.unit);
  const valuing = at(draft.given, "/economics/column") ?? economics.column;
  const further = model.likely.density
    ? known
        .map((one) => one.name)
        .filter((name) => name !== valuing)
        .slice(0, FURTHER_GRADES)
    : [];
  return {
    name: model.name,
    report: { grades: further.length ? further : undefined },
    units: {
      length: lengthFor(model.columns[model.likely.density]?.mean),
      grades: Object.fromEntries(known.map((one) => [one.name, one.unit])),
    },
  };
}

// An earlier job stands as it was. It takes suggestions only for a part whose kind has since been changed.
export function suggestions(draft, model) {
  const { earlier, ore } = draft;
  const [firstKind, firstLayout] = earlier
    ? [at(earlier, "/economics/kind"), at(earlier, "/design/layout") ?? "freeform"]
    : [];
  const kind = at(draft.given, "/economics/kind") ?? KINDS[model.likely.columns[0]?.holds] ?? "block_value";
  const layout = at(draft.given, "/design/layout") ?? firstLayout ?? ore.layout ?? "freeform";
  const { grid, design, solver } = ore.starts?.[layout] ?? {};
  const economics = kind === firstKind ? {} : economicsFor(kind, draft, model);
  economics.realisations = model.likely.realisations;
  return {
    ...(!earlier && { ...forNewJob(draft, model, economics), grid, solver }),
    economics,
    design: { ...(layout !== firstLayout && design), layout },
  };
}
