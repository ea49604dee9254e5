// Charts of how a study's figures respond: one parameter runs along each, with a line for each setting of the others.

import { lineChart } from "../charts.js";
import { card, fill, h, options } from "../dom.js";
import { gradeFigures, NO_UNITS, named, weightFigure } from "../figures.js";

const MOST_KEYED = 16; // Lines. A longer legend would leave no room for the chart.
const isNumber = (value) => typeof value === "number";

// A varied value in full, so that no two runs read alike.
export function written(value) {
  if (isNumber(value)) return value.toLocaleString("en", { maximumSignificantDigits: 12 });
  return typeof value === "string" ? value : JSON.stringify(value).replaceAll(",", ", ");
}

// As in "Minimum size x = 25 m, ZN price = 2,400 USD/t".
export function settingsOf(parameters, values) {
  const setting = ({ pointer, name, unit }) => {
    const suffix = unit && isNumber(values[pointer]) ? `${"%°".includes(unit) ? "" : " "}${unit}` : "";
    return `${name} = ${written(values[pointer])}${suffix}`;
  };
  return parameters.map(setting).join(", ");
}

// The weight and the grades of the runs that have succeeded, as figures of their totals.
export function contentFigures({ runs, units }) {
  const totals = runs.map((run) => run.totals).filter(Boolean);
  const tonnes = totals.some((each) => each.tonnes === null) ? null : 0;
  const grades = Object.assign({}, ...totals.map((each) => each.grades));
  return [weightFigure({ tonnes }, units ?? NO_UNITS), ...gradeFigures({ grades }, units ?? NO_UNITS)];
}

// Numbers make the better axis, and the more of them the fewer the lines.
function likeliestAxis({ parameters, vary }) {
  const merit = ({ pointer }) => vary[pointer].length * (vary[pointer].every(isNumber) ? 1000 : 1);
  const varying = parameters.filter(({ pointer }) => vary[pointer].length > 1);
  return varying.toSorted((a, b) => merit(b) - merit(a))[0] ?? parameters[0];
}

function chartsOf(study, along, signal) {
  const values = study.vary[along.pointer];
  const names = values.every(isNumber) ? undefined : [...new Set(values.map(written))];
  const placeOf = (run) => (names ? names.indexOf(written(run.values[along.pointer])) : run.values[along.pointer]);
  const others = study.parameters.filter((other) => other !== along && study.vary[other.pointer].length > 1);
  const groups = Map.groupBy([...study.runs, ...study.deleted_runs], (run) => settingsOf(others, run.values));

  // A run with no result breaks its line, which would otherwise suggest a figure for it.
  function linesOf(name, figure) {
    const point = (run) => ({ x: placeOf(run), y: run.totals ? figure(run) : null });
    return [...groups].map(([settings, runs]) => [settings || name, runs.map(point).sort((a, b) => a.x - b.x)]);
  }

  const unit = study.units?.value;
  const [best, bound] = [linesOf("Best layout", (run) => run.objective), linesOf("Proven bound", (run) => run.bound)];
  const unproven = study.runs.some((run) => run.totals && run.bound - run.objective > 1e-9 * Math.abs(run.bound));
  const charts = [
    [named("Value", unit), others.length ? best : [...best, ...bound]],
    ...(others.length && unproven ? [[named("Proven bound", unit), bound]] : []),
    ...(study.runs.some((run) => run.totals?.base_value !== undefined)
      ? [[named("Value at base economics", study.units?.value), linesOf("Value", (run) => run.totals.base_value)]]
      : []),
    ...contentFigures(study).map(({ name, of }) => [name, linesOf(name, (run) => of(run.totals))]),
  ];
  return charts.map(([title, lines]) => {
    const keyed = lines.length > 1 && lines.length <= MOST_KEYED;
    const chart = lineChart(named(along.name, along.unit), title, signal, {}, { names, keyed });
    if (keyed && others.length) chart.element.style.height = `${240 + 22 * lines.length}px`;
    chart.show(lines);
    return card(title, chart.element, lines.length > MOST_KEYED && h("p.soft", "Point at a line for its settings."));
  });
}

export function responsePanel(first, signal) {
  const choices = options(first.parameters.map(({ name }, n) => [n, name]));
  const along = h("select", { onchange: () => show(study) }, choices);
  along.value = first.parameters.indexOf(likeliestAxis(first));
  const charts = h("div.even");
  const element = h("div.stack", choices.length > 1 && h("label", "Chart against ", along), charts);
  let [study, drawn] = [first, null];

  function show(latest) {
    study = latest;
    drawn?.abort();
    drawn = new AbortController();
    element.hidden = !study.runs.some((run) => run.totals);
    const lasting = AbortSignal.any([signal, drawn.signal]);
    fill(charts, !element.hidden && chartsOf(study, study.parameters[along.value], lasting));
  }
  return { element, show };
}
