// From a file, or from an earlier job, to a running job or study.

import { get, post, save, unlessGone } from "../api.js";
import { action, fill, h } from "../dom.js";
import { Draft } from "../form/draft.js";
import { showFaults } from "../form/faults.js";
import { modelCard } from "../form/model.js";
import { oreCard } from "../form/ore.js";
import { Sheet } from "../form/sheet.js";
import { varied } from "../form/study.js";

function jobForm(draft, model, solids, signal) {
  const [general, run] = [h("p.error", { role: "alert" }), h("button.primary", "Run")];
  const key = h("p.soft", h("mark", "Tinted"), " values are suggestions from the model and its ore: check each one. Fields marked * are needed.");
  const footer = h("div.card.footer", general, h("div.row", run, action("Save as job.json", saveJob), key));
  const sheet = new Sheet(draft, model, solids, (pointer) => /^\/(economics\/density|units\/length)/.test(pointer) && ore.lookSoon());
  const ore = oreCard(model, draft, signal, (preview) => sheet.follow(preview), (start) => sheet.adopt(start));
  const form = h("form.stack", { onsubmit, novalidate: true, hidden: !draft.earlier }, sheet.element, footer);

  // As `openstope solve --out` saves it.
  async function saveJob() {
    const { block_model, webhook, study, ...job } = await sheet.request();
    if (Object.keys(model.options ?? {}).length) job.block_model = { options: model.options };
    save(new Blob([`${JSON.stringify(job, null, 2)}\n`]), "job.json");
  }

  async function onsubmit(event) {
    event.preventDefault();
    showFaults(sheet, general, null);
    run.disabled = true;
    try {
      const { study, ...job } = await sheet.request();
      const vary = varied(study);
      const [kind, body] = vary ? ["studies", { job, vary }] : ["jobs", job];
      location.hash = `#/${kind}/${(await post(`/v1/${kind}`, body)).id}`;
    } catch (problem) {
      showFaults(sheet, general, problem);
    }
    run.disabled = false;
  }

  sheet.draw();
  const unplaced = sheet.unplaced();
  if (unplaced.length) form.prepend(h("p.error", `The form has no place for these parts of the job, and leaves them out: ${unplaced.join(", ")}`));
  // A new job's fields wait for their suggestions, so that none changes under the planner's hand.
  ore.look().then(() => (form.hidden = false));
  return [ore.element, form];
}

export async function formPage(page, signal, jobId) {
  const [models, solids, job] = await Promise.all([get("/v1/block-models?limit=200"), get("/v1/solids?limit=200"), jobId && get(`/v1/jobs/${jobId}`)]);
  const rest = h("div.stack");
  let [draft, model, shown] = [new Draft(job ? job.request : null), null, null];

  function show() {
    shown?.abort();
    shown = new AbortController();
    fill(rest, model && jobForm(draft, model, solids.items, AbortSignal.any([signal, shown.signal])));
  }
  const picker = modelCard(models.items, (chosen) => show((model = chosen)), (saved) => show((draft = new Draft(saved))));
  const from = job && h("p.soft", "The form holds all that ", h("a", { href: `#/jobs/${job.id}` }, job.name || job.id), " asked for. That job and its result are kept.");
  fill(page, h("div.stack.setup", h("h1", job ? "Edit and run again" : "New job"), from, picker.element, rest));
  if (!job) return;
  picker.choose(await unlessGone(get(`/v1/block-models/${encodeURIComponent(job.request.block_model.id)}`)));
  if (!model) picker.complain("This job's block model has been deleted. Upload it again, or choose another: the rest of the job is kept.");
}
