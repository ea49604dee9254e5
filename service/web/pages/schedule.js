// One schedule: waiting, running or ended.

import { get, glance, poll, unfinished } from "../api.js";
import { amount, badge, card, figures, fill, grade, h, refill, table, warningList } from "../dom.js";
import { gapPercent, named } from "../figures.js";
import { timeline } from "../viewer/timeline.js";
import { controlsOf, downloadsOf, ENDINGS, inputsCard } from "./work.js";

const REDRAW = 5000; // Milliseconds between pictures of a schedule that is still improving.
const MOST_LEFT_OUT = 500;
const SCOPE = "The bound is for these activities and links. Other stopes or another sequence might be worth more.";

function heading(schedule) {
  const job = schedule.request.job && h("a", { href: `#/jobs/${schedule.request.job.id}` }, "Its job");
  return [
    h("div.row", h("h1", schedule.name || schedule.id), badge(schedule.state), job),
    h("div.row", controlsOf(schedule, "schedule")),
    downloadsOf(schedule),
  ];
}

function summary(schedule, result) {
  if (schedule.state === "failed")
    return h("section.card.failure", h("h2", "The schedule failed"), h("p", schedule.error.detail.replaceAll("`", "")));
  if (schedule.state === "cancelled") return card("The schedule was cancelled", h("p", "It has no result."));
  if (!result) return card(schedule.state === "queued" ? "Waiting for a worker" : "Looking for a first schedule");
  const { totals, units } = result;
  const now = result.final ? result : schedule.progress;
  const shown = [
    [named(`Net present value${result.final ? "" : " so far"}`, units.value), amount(now.objective)],
    ["Proven bound", amount(now.bound)],
    ["Undiscounted", amount(totals.value)],
    ...(totals.tonnes ? [["Tonnes", amount(totals.tonnes)]] : []),
    ["Life, years", (totals.periods / schedule.request.periods_per_year).toFixed(1)],
    ["Activities", `${amount(totals.scheduled)} of ${amount(totals.activities)}`],
  ];
  const proof = now.gap <= 1e-9 ? "This schedule is proven best." : `The gap is ${gapPercent(now.gap)} of the bound.`;
  const verdict = [proof, SCOPE, ENDINGS[result.stop_reason]].filter(Boolean).join(" ");
  const clock = h("span.soft", `${result.final ? "Solved in" : "After"} ${schedule.progress.elapsed.toFixed(1)} s`);
  return card("", figures(shown), h("div.row.spread", h("p", verdict), clock));
}

function yearTable({ years, totals, units }) {
  const each = (part, heading, shown) =>
    Object.keys(years[0][part]).map((name) => [
      named(heading(name), units[part][name]),
      (year) => shown(year[part][name]),
    ]);
  const columns = [
    ["Year", (year) => year.number],
    totals.tonnes > 0 && ["Tonnes", (year) => amount(year.tonnes)],
    ...each("grades", String, grade),
    ...each("metal", (name) => `${name} metal`, amount),
    totals.development > 0 && [named("Development", units.length), (year) => amount(year.development)],
    [named("Cash flow", units.value), (year) => amount(year.cash_flow)],
    [named("Present value", units.value), (year) => amount(year.present_value)],
  ].filter(Boolean);
  const rows = years.map((year) => columns.map(([, cell]) => cell(year)));
  const headings = columns.map(([name]) => name);
  return card("By year", table(headings, rows));
}

function leftOutTable({ left_out: stopes, units }) {
  const richest = stopes.toSorted((one, other) => other.value - one.value).slice(0, MOST_LEFT_OUT);
  const rows = richest.map((stope) => [stope.name ?? stope.id, amount(stope.value), amount(stope.tonnes)]);
  const more = stopes.length > rows.length && h("p.soft", "Those are the most valuable. activities.csv has them all.");
  const listed = table(["Stope", named("Value", units.value), "Tonnes"], rows);
  return card(`Stopes that are left out: ${amount(stopes.length)}`, listed, more);
}

function details(schedule, result, picture) {
  return [
    result.warnings.length > 0 && card("Warnings", warningList(result.warnings)),
    picture.rows.length > 0 && timeline(picture, schedule.request.periods_per_year, result.units),
    result.years.length > 0 && yearTable(result),
    result.left_out.length > 0 && leftOutTable(result),
  ];
}

export async function schedulePage(page, signal, id) {
  const [top, status, body, asked] = ["div.row.spread", "div", "div.stack", "div.inputs"].map((kind) => h(kind));
  fill(page, top, status, body, asked);
  let result = null;
  let drawn = -Infinity;

  await poll(signal, 600, async () => {
    const schedule = await glance(`/v1/schedules/${id}`);
    const objective = schedule.progress?.objective ?? null;
    const isDue = !unfinished(schedule) || (objective !== result?.objective && Date.now() > drawn + REDRAW);
    if (objective === null) fill(body);
    else if (isDue) {
      // It may be cancelled between the requests.
      const both = Promise.all([get(schedule.links.result), get(schedule.links.picture)]);
      const [latest, picture] = await both.catch((error) => (error.status === 409 ? [] : Promise.reject(error)));
      if (!latest) return true;
      [result, drawn] = [latest, Date.now()];
      fill(body, details(schedule, result, picture));
    }
    refill(top, schedule.state, () => heading(schedule));
    fill(status, summary(schedule, result));
    refill(asked, schedule.id, () => inputsCard(schedule));
    return unfinished(schedule);
  });
}
