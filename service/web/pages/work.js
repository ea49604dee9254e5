// What the pages of a job and of a schedule share.

import { download, post, remove, unfinished } from "../api.js";
import { action, askingFirst, card, h, table } from "../dom.js";

export const ENDINGS = {
  time_limit: "It ran to its time limit.",
  stopped: "It was stopped early.",
  memory_limit: "It reached its memory limit.",
};
const RUN_DELETED =
  "Delete this run and its result? Its study will then lack it, " +
  "in its table, its charts and its count of how often each block is mined.";
const KEEP = "Stop and keep the best";
// One that waits for another worker still has what it found under the last.
const canStop = (work) => work.state === "running" || Number.isFinite(work.progress?.objective);

export function controlsOf(work, kind) {
  if (unfinished(work)) {
    const best = kind === "job" ? "layout" : "result";
    const kept = `Its best ${best} so far will be thrown away. To keep it, choose "${KEEP}" instead.`;
    const loss = canStop(work) ? kept : "It will have no result.";
    const cancel = askingFirst(`Cancel this ${kind}? ${loss}`, () => post(work.links.cancel));
    return [canStop(work) && action(KEEP, () => post(work.links.stop), ".primary"), action("Cancel", cancel)];
  }
  async function discard() {
    await remove(work.links.self);
    location.hash = work.study_id ? `#/studies/${work.study_id}` : "#/";
  }
  return action("Delete", askingFirst(work.study_id ? RUN_DELETED : `Delete this ${kind} and its result?`, discard));
}

export function downloadsOf(work) {
  const files = [...Object.entries(work.exports), ["result.json", work.links.result]];
  const buttons = files.map(([name, path]) => action(name, () => download(path, name)));
  return work.state === "succeeded" && h("div.row.downloads", buttons);
}

function inputs(value, path = "") {
  const nested =
    value?.constructor === Object || (Array.isArray(value) && value.some((item) => item?.constructor === Object));
  if (nested) return Object.entries(value).flatMap(([name, inner]) => inputs(inner, path ? `${path}.${name}` : name));
  return [[path, Array.isArray(value) ? value.join(", ") : String(value)]];
}

export const inputsCard = (work) => card("Inputs", table(["Field", "Value"], inputs(work.request)));
