// Jobs, studies and schedules, with their live state.

import { file, get, glance, poll, post, upload } from "../api.js";
import { action, amount, badge, card, h, refill, scrollAll, scrollsOf, table } from "../dom.js";
import { gapPercent } from "../figures.js";

const when = (item) => new Date(item.created_at).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

async function runDemo() {
  const model = await upload(await file("/v1/demo/block-model"), "synthetic-lead-zinc.csv");
  const job = await post("/v1/jobs", { ...(await get("/v1/demo/job")), block_model: { id: model.id } });
  location.hash = `#/jobs/${job.id}`;
}

function welcome() {
  return h(
    "section.card.welcome",
    h("h1", "Which rock should you take?"),
    h(
      "p",
      "Bring a block model and your design rules. You get the most valuable stopes, and proof of how near the best they are.",
    ),
    h(
      "div.row",
      action("Solve the demo deposit", runDemo, ".primary"),
      h("a.button", { href: "#/new" }, "Use my block model"),
    ),
    h("p.soft", "The demo deposit is synthetic."),
  );
}

// Jobs differ in what their value is: money, or under a cut-off the metal above it.
function bestValue({ progress, request: { design, economics, units } }) {
  const grade = units?.grades?.[economics.column];
  const unit = economics.kind === "cutoff" ? grade && `${grade} × t` : units?.currency;
  const words = [unit, design.dilution?.apply === "after_design" && "as designed"].filter(Boolean).join(" ");
  return [amount(progress?.objective), words && Number.isFinite(progress?.objective) && ` ${words}`];
}

function jobRow(job) {
  const link = h("a.name", { href: `#/jobs/${job.id}` }, job.name || job.id);
  return [link, badge(job.state), job.request.design.layout, bestValue(job), gapPercent(job.progress?.gap), when(job)];
}

function scheduleRow(schedule) {
  const { progress, request } = schedule;
  const link = h("a.name", { href: `#/schedules/${schedule.id}` }, schedule.name || schedule.id);
  const unit = Number.isFinite(progress?.objective) && request.units?.value && ` ${request.units.value}`;
  return [link, badge(schedule.state), [amount(progress?.objective), unit], gapPercent(progress?.gap), when(schedule)];
}

function studyRow(study) {
  const link = h("a.name", { href: `#/studies/${study.id}` }, study.name || study.id);
  const deleted = study.deleted_runs.length > 0 && `, and ${study.deleted_runs.length} deleted`;
  const varies = study.parameters.map(({ name }) => name).join(", ");
  return [link, badge(study.state), varies, [study.runs.length, deleted], when(study)];
}

export async function listPage(page, signal) {
  // The browser's history keeps the reader's place, for when they come back from a job.
  let left = history.state;
  let limit = left?.limit ?? 50;
  page.addEventListener("click", () => history.replaceState({ limit, scrolls: scrollsOf(page), top: scrollY }, ""));
  await poll(signal, 1000, async () => {
    const [jobs, studies, schedules] = await Promise.all([
      glance(`/v1/jobs?limit=${limit}`),
      glance(`/v1/studies?limit=${limit / 5}`),
      glance(`/v1/schedules?limit=${limit / 5}`),
    ]);
    const more = (list) =>
      list.next &&
      limit < 1000 &&
      h("div", h("button", { onclick: () => (limit = Math.min(4 * limit, 1000)) }, "Show older"));
    refill(page, [jobs, studies, schedules], () =>
      jobs.items.length + studies.items.length + schedules.items.length === 0
        ? welcome()
        : [
            h("div.row.spread", h("h1", "Jobs and studies"), h("a.button.primary", { href: "#/new" }, "New job")),
            studies.items.length > 0 &&
              card(
                "Studies",
                table(["Name", "State", "Varies", "Runs", "Submitted"], studies.items.map(studyRow)),
                more(studies),
              ),
            schedules.items.length > 0 &&
              card(
                "Schedules",
                table(["Name", "State", "Net present value", "Gap", "Submitted"], schedules.items.map(scheduleRow)),
                more(schedules),
              ),
            card(
              "Jobs",
              table(["Name", "State", "Layout", "Value", "Gap", "Submitted"], jobs.items.map(jobRow)),
              more(jobs),
            ),
          ],
    );
    if (left && !signal.aborted) {
      scrollAll(page, left.scrolls);
      scrollTo(0, left.top);
    }
    left = null;
    return true;
  });
}
