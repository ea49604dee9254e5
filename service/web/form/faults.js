// Puts each fault that the service finds beside its field, in the form's own words.

import { fill } from "../dom.js";
import { within } from "./draft.js";

const NEEDED = /^(Missing data for required field|Field may not be null)\.$/;

function inLabels(detail, fields) {
  return detail.replace(NEEDED, "This is needed.").replace(/`([^`]+)`/g, (_, name) => {
    const named = fields.find(({ pointer }) => pointer.endsWith(`/${name.replaceAll(".", "/")}`));
    return named ? `“${named.label}”` : name;
  });
}

// A fault in a study points into its `job` or its `vary`.
function pointerOf(fault, draft) {
  const [, varied] = fault.pointer.match(/^\/vary\/([^/]+)/) ?? [];
  if (!varied) return fault.pointer === "/vary" ? "/study/0/values" : fault.pointer.replace(/^\/job(?=\/|$)/, "");
  return `/study/${draft.value("/study/1/field") === varied.replaceAll("~1", "/").replaceAll("~0", "~") ? 1 : 0}/values`;
}

export function showFaults({ fields, draft }, general, problem) {
  for (const { input, error } of fields) input.ariaInvalid = fill(error) && null;
  fill(general);
  if (!problem) return;
  for (const fault of problem.errors?.length ? problem.errors : [{ pointer: "", detail: problem.message }]) {
    const at = pointerOf(fault, draft);
    const beside = at && (fields.find(({ pointer }) => within(at, pointer)) ?? fields.find(({ pointer }) => within(pointer, at)));
    const step = beside ? at.slice(beside.pointer.length + 1) : "";
    const part = beside?.kind === "triple" ? "xyz"[step] : /^[a-z]+$/.test(step) && step;
    (beside?.error ?? general).append(`${part ? `${part}: ` : ""}${inLabels(fault.detail, beside ? [...fields.filter(({ group }) => group === beside.group), ...fields] : fields)}\n`);
    if (!beside) continue;
    beside.input.ariaInvalid = true;
    beside.input.closest("details")?.setAttribute("open", "");
  }
  fields.find(({ input }) => input.ariaInvalid)?.input.focus();
}
