// Jobs and studies, with their live state.

import { file, get, poll, post, upload } from "../api.js";
import { action, amount, badge, card, h, refill, table } from "../dom.js";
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
    h("p", "Bring a block model and your design rules. You get the most valuable stopes, and proof of how near the best they are."),
    h("div.row", action("Solve the demo deposit", runDemo, ".primary"), h("a.button", { href: "#/new" }, "Use my block model")),
    h("p.soft", "The demo deposit is synthetic."),
  );
}

const jobRow = (job) => [h("a", { href: `#/jobs/${job.id}` }, job.name || job.id), badge(job.state), job.request.design.layout, amount(job.progress?.objective), gapPercent(job.progress?.gap), when(job)];
const studyRow = (study) => [h("a", { href: `#/studies/${study.id}` }, study.name || study.id), badge(study.state), Object.keys(study.vary).join(", "), study.runs.length, when(study)];

export async function listPage(page, signal) {
  let limit = 50;
  await poll(signal, 1000, async () => {
    const [jobs, studies] = await Promise.all([get(`/v1/jobs?limit=${limit}`), get(`/v1/studies?limit=${limit / 5}`)]);
    const more = (list) => list.next && limit < 1000 && h("div", h("button", { onclick: () => (limit = Math.min(4 * limit, 1000)) }, "Show older"));
    refill(page, [jobs, studies], () =>
      jobs.items.length + studies.items.length === 0
        ? welcome()
        : [
            h("div.row.spread", h("h1", "Jobs and studies"), h("a.button.primary", { href: "#/new" }, "New job")),
            studies.items.length > 0 && card("Studies", table(["Name", "State", "Varies", "Runs", "Submitted"], studies.items.map(studyRow)), more(studies)),
            card("Jobs", table(["Name", "State", "Layout", "Value", "Gap", "Submitted"], jobs.items.map(jobRow)), more(jobs)),
          ],
    );
    return true;
  });
}
