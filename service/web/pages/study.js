// A study: its runs, how they respond to one parameter, and the rock that they agree on.

import { download, get, poll, post, unfinished } from "../api.js";
import { lineChart } from "../charts.js";
import { action, amount, badge, card, fill, grade, h, refill, table } from "../dom.js";
import { solidOf } from "../viewer/shapes.js";
import { Viewer } from "../viewer/viewer.js";

const shown = (value) => (typeof value === "number" ? amount(value) : typeof value === "string" ? value : JSON.stringify(value));
const short = (pointer) => pointer.split("/").slice(2).join(" ").replaceAll("_", " ") || pointer;

function heading(study) {
  const here = study.links.self;
  const tables = ["runs.csv", ...(study.state === "succeeded" ? ["frequency.csv"] : [])];
  const controls = [unfinished(study) && action("Cancel the study", () => post(`${here}/cancel`)), tables.map((name) => action(name, () => download(`${here}/exports/${name}`, name)))];
  return [h("div.row", h("h1", study.name || study.id), badge(study.state)), h("div.row", controls)];
}

function runTable(study, grades, weight) {
  const pointers = Object.keys(study.vary);
  const costed = study.runs.some((run) => run.totals?.access_cost !== undefined);
  const rows = study.runs.map((run) => [
    ...pointers.map((pointer, n) => (n ? shown(run.values[pointer]) : h("a", { href: `#/jobs/${run.job_id}` }, shown(run.values[pointer])))),
    badge(run.state),
    ...[run.objective, run.bound, ...(costed ? [run.totals?.access_cost] : []), run.totals?.stopes, run.totals?.[weight.toLowerCase()]].map(amount),
    ...grades.map((name) => grade(run.totals?.grades[name] ?? null)),
  ]);
  const ended = study.runs.filter((run) => !unfinished(run)).length;
  return card(`Runs: ${ended} of ${rows.length} ended`, table([...pointers.map(short), "State", "Value", "Bound", ...(costed ? ["Access"] : []), "Stopes", weight, ...grades], rows));
}

function responses(study, done, grades, weight, signal) {
  const [pointer, ...others] = Object.keys(study.vary);
  if (others.length || !done.length || done.some((run) => typeof run.values[pointer] !== "number")) return [];
  const line = (figure) => done.map((run) => ({ x: run.values[pointer], y: figure(run) })).sort((a, b) => a.x - b.x);
  return [
    ["Value", [["Best layout", line((run) => run.objective)], ["Proven bound", line((run) => run.bound)]]],
    [weight, [[weight, line((run) => run.totals[weight.toLowerCase()])]]],
    ["Grade", grades.map((name) => [name, line((run) => run.totals.grades[name])])],
  ].map(([title, series]) => {
    if (!series.length) return null;
    const chart = lineChart(short(pointer), title, signal);
    chart.show(series);
    return card(title, chart.element);
  });
}

// The fringe hides the core, so a slider peels it away.
function robustness({ grid, runs, groups }, signal) {
  const least = h("input", { type: "range", min: 1, max: runs, value: 1, oninput: () => peel() });
  const label = h("span");
  const colourings = [{ name: "Runs that mine it", of: (solid) => solid.runs, range: [1, runs] }];
  const describe = (solid) => ({ title: `Mined in ${solid.runs} of ${runs} runs`, rows: [["Blocks", amount(solid.blocks)]] });
  const viewer = new Viewer({ grid, colourings, describe, leastSize: grid.block_size }, signal);
  const solids = groups.map((group) => solidOf({ ...group, id: group.runs }, grid));
  function peel() {
    const blocks = groups.filter((group) => group.runs >= least.value).reduce((sum, group) => sum + group.blocks, 0);
    label.textContent = `${amount(blocks)} blocks are mined in at least ${least.value} of ${runs} runs`;
    viewer.show(solids.filter((solid) => solid.id >= least.value));
  }
  peel();
  viewer.element.prepend(h("h2", "How often each block is mined"));
  viewer.element.append(h("label.row", least, label));
  return viewer.element;
}

export async function studyPage(page, signal, id) {
  const [top, runs, charts] = ["div.row.spread", "div", "div.even"].map((kind) => h(kind));
  fill(page, top, runs, charts);
  let study;
  await poll(signal, 800, async () => {
    study = await get(`/v1/studies/${id}`);
    const done = study.runs.filter((run) => run.state === "succeeded");
    const grades = [...new Set(done.flatMap((run) => Object.keys(run.totals.grades)))];
    const weight = done.some((run) => run.totals.tonnes === null) ? "Volume" : "Tonnes";
    refill(top, study.state, () => heading(study));
    refill(runs, study.runs, () => runTable(study, grades, weight));
    refill(charts, done, () => responses(study, done, grades, weight, signal));
    return unfinished(study);
  });
  if (!signal.aborted && study.runs.some((run) => run.totals?.stopes)) page.append(robustness(await get(`/v1/studies/${id}/frequency`), signal));
}
