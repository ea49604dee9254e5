// A study: its runs, how they respond to what is varied, and the rock that they agree on.

import { download, get, glance, poll, post, remove, unfinished } from "../api.js";
import { action, amount, askingFirst, badge, card, fill, h, refill, table } from "../dom.js";
import { cellsOf, gapPercent, isAfterDesign, minedValue, NO_UNITS, named, namesOf } from "../figures.js";
import { solidOf } from "../viewer/shapes.js";
import { Viewer } from "../viewer/viewer.js";
import { contentFigures, responsePanel, settingsOf, written } from "./responses.js";

const CANCEL =
  "Cancel the study? The runs that have ended keep their results. " +
  "The rest will have none, and those that are running lose their best layout so far.";
const counted = (runs) => `${runs.length} run${runs.length === 1 ? "" : "s"}`;
const hasResults = (study) => study.runs.some((run) => run.totals);

function heading(study) {
  const here = study.links.self;
  async function discard() {
    await remove(here);
    location.hash = "#/";
  }
  const question = `Delete this study, with its ${counted(study.runs)} and their results?`;
  const ending = unfinished(study)
    ? action(
        "Cancel the study",
        askingFirst(CANCEL, () => post(study.links.cancel)),
      )
    : action("Delete the study", askingFirst(question, discard));
  const tables = ["runs.csv", ...(!unfinished(study) && hasResults(study) ? ["frequency.csv"] : [])];
  const downloads = tables.map((name) => action(name, () => download(`${here}/exports/${name}`, name)));
  return [h("div.row", h("h1", study.name || study.id), badge(study.state)), h("div.row", downloads, ending)];
}

function deletions({ parameters, runs, deleted_runs: deleted }) {
  const verb = deleted.length === 1 ? "has" : "have";
  return h(
    "section.card.notice",
    h("h2", `${deleted.length} of this study's ${counted([...runs, ...deleted])} ${verb} been deleted`),
    h(
      "ul.warnings.short",
      deleted.map((run) => h("li", settingsOf(parameters, run.values))),
    ),
    h("p", "The table, the charts, the downloads and the count of how often each block is mined hold only the rest."),
  );
}

const OTHER_VALUES = { base_value: "At base economics", compared_value: "Compared solids", access_cost: "Access" };
const BASE_IS_DILUTED =
  "The value at base economics is diluted, but each run is the best by its design value, so another may beat the " +
  "job's own. To compare cut-offs, apply the dilution in the design.";

function runTable(study) {
  const { parameters, runs } = study;
  const contents = contentFigures(study);
  const money = (name) => named(name, study.units?.value);
  const gapOf = ({ objective, bound }) =>
    objective === null || bound === null ? null : bound && 1 - objective / bound;
  const afterDesign = runs.some((run) => isAfterDesign(run.totals));
  const columns = [
    ["State", (run) => badge(run.state)],
    [money(afterDesign ? "Design value" : "Value"), (run) => amount(run.objective)],
    [money("Bound"), (run) => amount(run.bound)],
    ["Gap", (run) => gapPercent(gapOf(run))],
    ...(afterDesign ? [[money("Diluted value"), (run) => amount(minedValue(run.totals, run.objective))]] : []),
    ...Object.entries(OTHER_VALUES)
      .filter(([field]) => runs.some((run) => run.totals?.[field] !== undefined))
      .map(([field, name]) => [money(name), (run) => amount(run.totals?.[field])]),
    ["Stopes", (run) => amount(run.totals?.stopes)],
  ];
  const rows = runs.map((run) => {
    const [first, ...rest] = parameters.map(({ pointer }) => written(run.values[pointer]));
    const link = h("a", { href: `#/jobs/${run.job_id}` }, first);
    return [link, ...rest, ...columns.map(([, cell]) => cell(run)), ...cellsOf(contents, run.totals ?? { grades: {} })];
  });
  const varied = parameters.map(({ name, unit }) => named(name, unit));
  const headings = [...varied, ...columns.map(([name]) => name), ...namesOf(contents)];
  const ended = runs.filter((run) => !unfinished(run)).length;
  const isBased = runs.some((run) => run.totals?.base_value !== undefined);
  const note = afterDesign && isBased && h("p.soft", BASE_IS_DILUTED);
  return card(`Runs: ${ended} of ${rows.length} ended`, table(headings, rows), note);
}

// The fringe hides the core, so a slider peels it away.
function robustness({ grid, runs, groups }, units, signal) {
  const least = h("input", { type: "range", min: 1, max: runs, value: 1, oninput: () => peel() });
  const label = h("span");
  const colourings = [{ name: "Runs that mine it", of: (solid) => solid.runs, range: [1, runs] }];
  const describe = (solid) => ({
    title: `Mined in ${solid.runs} of ${runs} runs`,
    rows: [["Blocks", amount(solid.blocks)]],
  });
  const viewer = new Viewer({ grid, units, colourings, describe, leastSize: grid.block_size }, signal);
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

// Runs that lie too far apart cannot be counted together, which is no reason to hide the rest of the page.
async function frequencyCard(study, signal) {
  try {
    return robustness(await get(study.links.frequency), study.units ?? NO_UNITS, signal);
  } catch (error) {
    if (error.status !== 409) throw error;
    return card("How often each block is mined", h("p.error", error.message));
  }
}

export async function studyPage(page, signal, id) {
  const [top, deleted, runs, charts] = ["div.row.spread", "div", "div", "div"].map((kind) => h(kind));
  fill(page, top, deleted, runs, charts);
  let responses, charted;
  await poll(signal, 800, async () => {
    const study = await glance(`/v1/studies/${id}`);
    refill(top, [study.state, study.runs.length], () => heading(study));
    deleted.hidden = !study.deleted_runs.length;
    refill(deleted, study.deleted_runs, () => !deleted.hidden && deletions(study));
    refill(runs, study.runs, () => runTable(study));
    if (!responses) {
      responses = responsePanel(study, signal);
      fill(charts, responses.element);
    }
    const done = study.runs
      .filter((run) => run.totals)
      .map((run) => run.job_id)
      .join();
    if (done !== charted) responses.show(study);
    charted = done;
    if (unfinished(study)) return true;
    if (!signal.aborted && study.runs.some((run) => run.totals?.stopes))
      page.append(await frequencyCard(study, signal));
    return false;
  });
}
