// One job: waiting, running or ended.

import { get, glance, poll, unfinished } from "../api.js";
import { lineChart } from "../charts.js";
import { amount, badge, card, figures, fill, h, percent, refill, warningList } from "../dom.js";
import {
  dilutionFigures,
  gapPercent,
  gradeFigures,
  isAfterDesign,
  metalFigures,
  minedValue,
  NO_UNITS,
  named,
  objectiveName,
  rowsOf,
  weightFigure,
} from "../figures.js";
import { accessAccount, classTable, levelTable, oreAccount } from "./accounts.js";
import { comparisonCards } from "./comparison.js";
import { layoutPanel } from "./layout.js";
import { scheduleForm } from "./schedule-form.js";
import { reconciliationTable, reserveTable, riskTable } from "./statement.js";
import { controlsOf, downloadsOf, ENDINGS, inputsCard } from "./work.js";

const PREPARING = { valuing: "Valuing the model", comparing: "Valuing the solids to compare with" };

function gapInWords({ objective, bound, gap }) {
  if (gap <= 1e-9 && objective >= 0) return "This layout is proven best: no layout under these rules is worth more.";
  if (objective <= 0) return `No layout under these rules is worth more than ${amount(bound)}.`;
  return `The gap is ${gapPercent(gap)} of the bound, and no layout under these rules is worth more than the bound.`;
}

function heading(job) {
  const study = job.study_id && h("a", { href: `#/studies/${job.study_id}` }, "Its study");
  return [
    h("div.row", h("h1", job.name || job.id), badge(job.state), study),
    h("div.row", h("a.button", { href: `#/new/${job.id}` }, "Edit and run again"), controlsOf(job, "job")),
    downloadsOf(job),
  ];
}

function summary(job, result) {
  if (job.state === "failed") return h("section.card.failure", h("h2", "The job failed"), h("p", job.error.detail));
  if (job.state === "cancelled") return card("The job was cancelled", h("p", "It has no result."));
  if (!result)
    return card(
      job.state === "queued"
        ? "Waiting for a worker"
        : (PREPARING[job.progress?.phase] ??
            (["starting", "reading"].includes(job.progress?.phase)
              ? "Reading the model"
              : "Looking for a first layout")),
    );
  const { totals, access, units = NO_UNITS } = result;
  const now = result.final ? result : job.progress;
  const [counted, net] = [objectiveName(totals), access ? " net of access" : ""];
  const shown = [
    [
      named(`${result.final ? counted : `Best ${counted.toLowerCase()} so far`}${net}`, units.value),
      amount(now.objective),
    ],
    ["Proven bound", amount(now.bound)],
    ...(isAfterDesign(totals) ? [[`Diluted value${net}`, amount(minedValue(totals))]] : []),
    ...(result.comparison ? [["Compared solids", amount(result.comparison.value)]] : []),
    ["Stopes", amount(totals.stopes)],
    ...(totals.extraction_ratio ? [["Extraction ratio, by pattern area", percent(totals.extraction_ratio, 1)]] : []),
    ...(totals.fill ? [[named("Fill", units.length && `${units.length}³`), amount(totals.fill.volume)]] : []),
    ...rowsOf(
      [weightFigure(totals, units), ...gradeFigures(totals, units), ...metalFigures(units), ...dilutionFigures(result)],
      totals,
    ),
  ];
  const lattice =
    result.design.step &&
    `That holds for corners in steps of ${amount(result.design.step)}${units.length ? ` ${units.length}` : ""}.`;
  const seconds = `${job.progress.elapsed.toFixed(1)} s`;
  const clock = h(
    "span.soft",
    result.final ? `Solved in ${seconds}` : `Phase: ${job.progress.phase}, after ${seconds}`,
  );
  const empty =
    result.final &&
    !totals.stopes &&
    result.warnings.find(({ code }) => ["nothing_worth_mining", "no_layout_found"].includes(code));
  const verdict = empty
    ? empty.detail.replaceAll("`", "")
    : [gapInWords(now), lattice, ENDINGS[result.stop_reason]].filter(Boolean).join(" ");
  return card("", figures(shown), h("div.row.spread", h("p", verdict), clock));
}

export async function jobPage(page, signal, id) {
  const [top, status, layout, compared, development, classes, notes, asked] = [
    "div.row.spread",
    "div",
    "div",
    "div.stack",
    "div.even.wide",
    "div",
    "div",
    "div.inputs",
  ].map((kind) => h(kind));
  const scheduling = h("div");
  const chart = lineChart("Seconds", "Value", signal, { stepped: true, pointRadius: 1 });
  const convergence = card("Value and bound", chart.element);
  convergence.hidden = true;
  fill(
    page,
    top,
    status,
    layout,
    compared,
    development,
    classes,
    scheduling,
    h("div.even", h("div.stack", convergence, notes), asked),
  );
  const history = [];
  let cursor = "0",
    result,
    panel;

  await poll(signal, 600, async () => {
    const job = await glance(`/v1/jobs/${id}`);
    const objective = job.progress?.objective ?? null;
    if (objective !== null && (objective !== result?.objective || !unfinished(job))) {
      // The job may be cancelled between the two requests.
      const latest = await get(job.links.result).catch((error) =>
        error.status === 409 ? null : Promise.reject(error),
      );
      if (!latest) return true;
      if (!panel) {
        panel = await layoutPanel(job, latest, signal);
        fill(layout, panel.element);
      }
      result = latest;
      if (signal.aborted) return false;
      panel.show(result);
    }
    layout.hidden = objective === null;
    refill(top, job.state, () => heading(job));
    fill(status, summary(job, result));
    compared.hidden = layout.hidden || !result.comparison;
    refill(
      compared,
      [compared.hidden, objective, job.progress?.bound],
      () => !compared.hidden && comparisonCards(result, job.progress),
    );
    development.hidden = layout.hidden || !(result.levels?.length || result.access || result.extraction);
    refill(
      development,
      [result?.levels, result?.access, result?.extraction],
      () =>
        result && [
          result.reserve && reserveTable(result),
          result.reconciliation && result.stopes.length > 0 && reconciliationTable(result),
          result.totals.risk && riskTable(result),
          result.extraction && oreAccount(result),
          result.levels?.length > 0 && levelTable(result),
          result.access && accessAccount(result),
        ],
    );
    scheduling.hidden = !(job.state === "succeeded" && result?.totals.tonnes && result.design.layout !== "freeform");
    refill(scheduling, scheduling.hidden, () => !scheduling.hidden && scheduleForm(job, result));
    classes.hidden = !result?.totals.classes?.length;
    refill(classes, result?.totals.classes ?? [], () => !classes.hidden && classTable(job.request.report.by, result));
    refill(
      notes,
      result?.warnings ?? [],
      () => result?.warnings.length > 0 && card("Warnings", warningList(result.warnings)),
    );
    refill(asked, job.id, () => inputsCard(job));

    for (let full = true; full && cursor; ) {
      const steps = await glance(`${job.links.progress}?cursor=${cursor}`);
      history.push(...steps.items);
      [cursor, full] = [steps.next, steps.items.length === 1000];
    }
    const line = (name) =>
      [...history, job.progress]
        .filter((step) => (step?.[name] ?? null) !== null)
        .map((step) => ({ x: step.elapsed, y: step[name] }));
    convergence.hidden = objective === null;
    chart.show([
      ["Best layout", line("objective")],
      ["Proven bound", line("bound")],
    ]);
    return unfinished(job);
  });
}
