// From a file, or from an earlier job, to a running job or study.

import { get, post, save, unlessGone } from "../api.js";
import { action, fill, h } from "../dom.js";
import { Draft } from "../form/draft.js";
import { forgetForm, keepForm, keptForm } from "../form/kept.js";
import { modelCard } from "../form/model.js";
import { oreCard } from "../form/ore.js";
import { withMeans } from "../form/realisations.js";
import { Sheet } from "../form/sheet.js";
import { loadSpec } from "../form/spec.js";
import { varied } from "../form/study.js";

const KEY = " values are suggestions from the model and its ore: check each one. Fields marked * are needed.";
const MODEL_GONE = "has been deleted. Upload it again, or choose another: the rest of the job is kept.";

// `memory` keeps the form as it changes, and forgets it once it has been run.
function jobForm(draft, model, solids, signal, memory) {
  const general = h("p.error", { role: "alert" });
  // The form has no submit button, so that Enter in a field starts no job.
  const run = h("button.primary", { type: "button", onclick: submit }, "Run");
  const buttons = h("div.row", run, action("Save as job.json", saveJob), h("p.soft", h("mark", "Tinted"), KEY));
  const sheet = new Sheet(draft, model, solids, { onEdit, onRefresh });
  const ore = oreCard(model, draft, signal, sheet);
  const form = h("form.stack", { hidden: !draft.earlier }, sheet.element, h("div.card.footer", general, buttons));

  function onEdit(pointer) {
    if (/^\/(economics\/density|units\/length)/.test(pointer)) ore.lookSoon();
  }

  function onRefresh() {
    if (signal.aborted) return;
    ore.compare();
    memory.keep();
  }

  // Hands the request to `work`, and shows the faults that either finds.
  async function withRequest(work) {
    fill(general);
    sheet.clearFaults();
    try {
      await work(await sheet.request());
    } catch (problem) {
      fill(general, sheet.showFaults(problem).join("\n"));
    }
  }

  // As `openstope solve --out` saves it.
  function saveJob() {
    return withRequest(({ block_model, webhook, study, ...job }) => {
      if (Object.keys(model.options ?? {}).length) job.block_model = { options: model.options };
      save(new Blob([`${JSON.stringify(job, null, 2)}\n`]), "job.json");
    });
  }

  async function submit() {
    run.disabled = true;
    await withRequest(async ({ study, ...job }) => {
      const vary = varied(study);
      const [kind, body] = vary ? ["studies", { job, vary }] : ["jobs", job];
      const { id } = await post(`/v1/${kind}`, body);
      memory.forget();
      location.hash = `#/${kind}/${id}`;
    });
    run.disabled = false;
  }

  sheet.draw();
  const unplaced = sheet.unplaced().join(", ");
  const warning = `The form has no place for these parts of the job, and leaves them out: ${unplaced}`;
  if (unplaced) form.prepend(h("p.error", warning));
  // A new job's fields wait for their suggestions, so that none changes under the planner's hand.
  ore.start().then(() => (form.hidden = false));
  return [ore.element, form];
}

function originNote(job) {
  const link = h("a", { href: `#/jobs/${job.id}` }, job.name || job.id);
  return h("p.soft", "The form starts from all that ", link, " asked for. That job and its result are kept.");
}

function keptNote(name) {
  function onclick() {
    forgetForm(name);
    location.reload();
  }
  const words = h("span.soft", "This form is as you left it, and has not been run.");
  return h("div.row", words, h("button", { type: "button", onclick }, "Start afresh"));
}

export async function formPage(page, signal, jobId) {
  const lists = [get("/v1/block-models?limit=200"), get("/v1/solids?limit=200")];
  const [models, solids, job] = await Promise.all([...lists, jobId && get(`/v1/jobs/${jobId}`), loadSpec()]);
  const kept = keptForm(jobId);
  const modelId = kept ? kept.modelId : job ? job.request.block_model.id : null;
  let model = modelId ? await unlessGone(get(`/v1/block-models/${encodeURIComponent(modelId)}`)) : null;
  let draft = kept ? Draft.restored(kept.draft) : new Draft(job ? job.request : null);
  let [shown, hasRun, hasOpenedFile] = [null, false, false];
  const rest = h("div.stack");

  const memory = {
    keep() {
      if (hasRun || signal.aborted) return;
      const isChanged = hasOpenedFile || draft.isEdited() || (model && model.id !== modelId);
      if (kept || isChanged) keepForm(jobId, { modelId: model?.id, draft });
      else forgetForm(jobId);
    },
    forget() {
      hasRun = true;
      forgetForm(jobId);
    },
  };

  function show() {
    shown?.abort();
    shown = new AbortController();
    fill(
      rest,
      model && jobForm(draft, withMeans(model), solids.items, AbortSignal.any([signal, shown.signal]), memory),
    );
  }

  function onModel(chosen) {
    model = chosen;
    if (model) draft.takeModel(model.id);
    show();
  }

  function onJob(saved) {
    [draft, hasOpenedFile] = [new Draft(saved), true];
    onModel(model);
  }

  const picker = modelCard(models.items, onModel, onJob);
  const heading = [h("h1", job ? "Edit and run again" : "New job"), job && originNote(job), kept && keptNote(jobId)];
  fill(page, h("div.stack.setup", heading, picker.element, rest));
  if (model) picker.recall(model);
  else if (modelId) picker.complain(`This job's block model ${MODEL_GONE}`);
}
