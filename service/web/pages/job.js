// One job: waiting, running or ended.

import { waysOf } from "../access.js";
import { download, get, poll, post, remove, unfinished } from "../api.js";
import { lineChart } from "../charts.js";
import { stopeScale } from "../colours.js";
import { action, amount, badge, card, figures, fill, grade, h, options, percent, refill, table, warningList } from "../dom.js";
import { drawnFor } from "../drawn.js";
import { piecesOf, toLocal } from "../shapes.js";
import { StopeTable } from "../stope-table.js";
import { Viewer } from "../viewer.js";
import { comparisonCards } from "./comparison.js";

const EXPORTS = ["report.html", "stopes.dxf", "stopes-3dface.dxf", "stopes.obj", "stopes.stl", "stopes.omf", "stopes.csv", "blocks.csv"];
const ENDINGS = { time_limit: "It ran to its time limit.", stopped: "It was stopped early.", memory_limit: "It reached its memory limit." };

// The gap is rounded up, so that the sentence stays true.
function gapInWords({ objective, bound, gap }) {
  if (gap <= 1e-9 && objective >= 0) return "This layout is proven best: no layout under these rules is worth more.";
  if (objective <= 0) return `No layout under these rules is worth more than ${amount(bound)}.`;
  return `The gap is ${percent(Math.ceil((gap - 1e-9) * 1e4) / 1e4, 2)} of the bound, and no layout under these rules is worth more than the bound.`;
}

function heading(job) {
  const exports = [...EXPORTS, job.request.design.layout === "slices" && "levels.csv", job.request.report?.by && "classes.csv"].filter(Boolean);
  const controls = unfinished(job)
    ? [job.state === "running" && action("Stop and keep the best", () => post(job.links.stop), ".primary"), action("Cancel", () => post(job.links.cancel))]
    : [
        job.state === "succeeded" && exports.map((name) => action(name, () => download(`${job.links.self}/exports/${name}`, name))),
        action("Delete", async () => confirm("Delete this job and its result?") && (await remove(job.links.self)) && (location.hash = "#/")),
      ];
  const study = job.study_id && h("a", { href: `#/studies/${job.study_id}` }, "Its study");
  return [h("div.row", h("h1", job.name || job.id), badge(job.state), study), h("div.row", h("a.button", { href: `#/new/${job.id}` }, "Edit and run again"), controls)];
}

function summary(job, result) {
  if (job.state === "failed") return h("section.card.failure", h("h2", "The job failed"), h("p", job.error.detail));
  if (job.state === "cancelled") return card("The job was cancelled", h("p", "It has no result."));
  if (!result) return card(job.state === "queued" ? "Waiting for a worker" : "Reading and valuing the model");
  const { totals, access } = result;
  const now = result.final ? result : job.progress;
  const shown = [
    [`${result.final ? "Value" : "Best value so far"}${access ? ", net of access" : ""}`, amount(now.objective)],
    ["Proven bound", amount(now.bound)],
    ...(result.comparison ? [["Compared solids", amount(result.comparison.value)]] : []),
    ...(access ? [["Access", amount(access.cost)]] : []),
    ["Stopes", amount(totals.stopes)],
    totals.tonnes === null ? ["Volume", amount(totals.volume)] : ["Tonnes", amount(totals.tonnes)],
    ...Object.entries(totals.grades).map(([name, mean]) => [`${name} grade`, grade(mean)]),
    ["Waste", percent(totals.waste_fraction)],
    ...(totals.planned_dilution === undefined ? [] : [["Planned dilution", percent(totals.planned_dilution)]]),
    [result.final ? "Solved in" : `Phase: ${job.progress.phase}`, `${job.progress.elapsed.toFixed(1)} s`],
  ];
  const lattice = result.design.step && `That holds for wall corners in steps of ${amount(result.design.step)}.`;
  const empty = result.final && !totals.stopes && result.warnings.find(({ code }) => ["nothing_worth_mining", "no_layout_found"].includes(code));
  return card("", figures(shown), h("p", empty ? empty.detail.replaceAll("`", "") : [gapInWords(now), lattice, ENDINGS[result.stop_reason]].filter(Boolean).join(" ")));
}

function classTable(by, { classes, grades }) {
  const rows = classes.map((rock) => [String(rock.class ?? "None"), amount(rock.volume), amount(rock.tonnes), ...Object.values(rock.grades).map(grade)]);
  return card(`By ${by}`, table(["Class", "Volume", "Tonnes", ...Object.keys(grades)], rows));
}

const sum = (items, figure) => items.reduce((total, item) => total + figure(item), 0);

function levelTable({ levels, access }) {
  const columns = [["Stopes", (level) => level.stopes], ["Value", (level) => level.value]];
  if (access) columns.push(["Drive", (level) => level.drive.length], ["Cost", (level) => level.cost]);
  const rows = levels.map((level) => [level.floor.toLocaleString("en"), amount(level.height), ...columns.map(([, figure]) => amount(figure(level)))]);
  const all = ["All", "", ...columns.map(([, figure]) => amount(sum(levels, figure)))];
  return card("Levels", table(["Floor", "Height", ...columns.map(([name]) => name)], [...rows, all.map((cell) => h("b", cell))]));
}

function oreLeft({ value, bound }) {
  if (!bound) return "Free access would add no ore.";
  const more = amount(value) === amount(bound) ? amount(bound) : `between ${amount(value)} and ${amount(bound)}`;
  return `Ore left: were access free, the stopes would be worth ${more} more.`;
}

function accessAccount({ levels, access, objective }) {
  const { decline, left } = access;
  const rows = [
    ["Value of the stopes", amount(sum(levels, (level) => level.value))],
    ["Less the levels and drives", amount(sum(levels, (level) => level.cost))],
    [`Less the decline, which spans ${amount(decline?.span ?? 0)}`, amount(decline?.cost ?? 0)],
    [h("b", "Value, net of access"), h("b", amount(objective))],
  ];
  return card("Access", table(["Item", "Amount"], rows), h("p", oreLeft(left)), h("p.soft", "The cost leaves out crosscuts, gradients, ventilation and time."));
}

function layoutPanel(ore, first, drawn, signal) {
  const grid = { ...ore.job_grid, zero: toLocal(ore.job_grid, first.grid.origin) };
  const grades = Object.keys(first.totals.grades);
  const entry = first.design.access && toLocal(grid, first.design.access.at);
  const pick = (id) => {
    viewer.restyle({ selected: id });
    list.select(id);
  };
  const colourings = [["Value", (stope) => stope.value], ...grades.map((name) => [`${name} grade`, (stope) => stope.grades[name] ?? 0]), ["Level", (stope) => stope.floor]];
  const choice = h("select", { onchange: () => recolour() }, options(colourings.map(([name], n) => [n, name])));
  const viewer = new Viewer(grid, ore, pick, signal, h("label", "Colour by ", choice), entry, drawn);
  const list = new StopeTable(pick);
  const side = card("Stopes", list.element);

  function recolour() {
    const [name, valueOf] = colourings[choice.value];
    const values = viewer.picture.solids.map(valueOf);
    viewer.colour(values.length ? stopeScale(name, values) : null, valueOf);
  }

  function show(result) {
    viewer.show(result.stopes.map((stope) => ({ ...stope, pieces: piecesOf(stope, grid) })), waysOf(result, grid));
    recolour();
    list.show(result);
    fill(side, h("h2", "Stopes"), result.stopes.length ? list.element : h("p.soft", result.final ? "There are none." : "None yet."));
    pick(null);
  }
  return { element: h("div.split", viewer.element, side), show };
}

function inputs(value, path = "") {
  const nested = value?.constructor === Object || (Array.isArray(value) && value.some((item) => item?.constructor === Object));
  if (nested) return Object.entries(value).flatMap(([name, inner]) => inputs(inner, path ? `${path}.${name}` : name));
  return [[path, Array.isArray(value) ? value.join(", ") : String(value)]];
}

export async function jobPage(page, signal, id) {
  const [top, status, layout, compared, development, classes, notes, asked] = ["div.row.spread", "div", "div", "div.even", "div.even", "div", "div", "div.inputs"].map((kind) => h(kind));
  const chart = lineChart("Seconds", "Value", signal, { stepped: true, pointRadius: 1 });
  const convergence = card("Value and bound", chart.element);
  convergence.hidden = true;
  fill(page, top, status, layout, compared, development, h("div.even", h("div.stack", classes, convergence, notes), asked));
  const history = [];
  let cursor = "0", result, panel;

  await poll(signal, 600, async () => {
    const job = await get(`/v1/jobs/${id}`);
    const objective = job.progress?.objective ?? null;
    if (objective !== null && (objective !== result?.objective || !unfinished(job))) {
      // The job may be cancelled between the two requests.
      const answers = await Promise.all([get(job.links.result), panel || get(`${job.links.self}/ore`)]).catch((error) => (error.status === 409 ? null : Promise.reject(error)));
      if (!answers) return true;
      result = answers[0];
      const drawn = panel ? [] : await drawnFor(job.request, answers[1].job_grid);
      if (signal.aborted) return false;
      if (!panel) fill(layout, (panel = layoutPanel(answers[1], result, drawn, signal)).element);
      panel.show(result);
    }
    layout.hidden = objective === null;
    refill(top, job.state, () => heading(job));
    fill(status, summary(job, result));
    compared.hidden = layout.hidden || !result.comparison;
    refill(compared, [compared.hidden, objective, job.progress?.bound], () => !compared.hidden && comparisonCards(result, job.progress));
    development.hidden = layout.hidden || !(result.levels?.length || result.access);
    refill(development, [result?.levels, result?.access], () => result && [result.levels?.length > 0 && levelTable(result), result.access && accessAccount(result)]);
    classes.hidden = !result?.totals.classes?.length;
    refill(classes, result?.totals.classes ?? [], () => !classes.hidden && classTable(job.request.report.by, result.totals));
    refill(notes, result?.warnings ?? [], () => result?.warnings.length > 0 && card("Warnings", warningList(result.warnings)));
    refill(asked, job.id, () => card("Inputs", table(["Field", "Value"], inputs(job.request))));

    for (let full = true; full && cursor; ) {
      const steps = await get(`${job.links.progress}?cursor=${cursor}`);
      history.push(...steps.items);
      [cursor, full] = [steps.next, steps.items.length === 1000];
    }
    const line = (name) => [...history, job.progress].filter((step) => (step?.[name] ?? null) !== null).map((step) => ({ x: step.elapsed, y: step[name] }));
    convergence.hidden = objective === null;
    chart.show([["Best layout", line("objective")], ["Proven bound", line("bound")]]);
    return unfinished(job);
  });
}
