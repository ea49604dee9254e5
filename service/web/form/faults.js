// Finds the field of each fault, and words the fault with the form's own labels.

import { within } from "./draft.js";

const parentOf = (pointer) => pointer.slice(0, pointer.lastIndexOf("/"));

// The form's name for a field that a message names. Null if the form does not show it.
function labelOf({ pointer, suggested }, fields, opensSentence) {
  const shownAt = (wanted) => fields.find((field) => field.pointer === wanted);
  const value = suggested === undefined ? "" : ` to ${JSON.stringify(suggested)}`;
  if (shownAt(pointer)) return `“${shownAt(pointer).label}”${value}`;
  const whole = shownAt(parentOf(pointer));
  return whole && `${opensSentence ? "The" : "the"} ${pointer.split("/").at(-1)} of “${whole.label}”${value}`;
}

function inLabels({ code, detail, fields: named = [] }, fields) {
  if (code === "required") return "This is needed.";
  let words = detail;
  for (const field of named) {
    words = words.replaceAll(field.text, (text, offset) => labelOf(field, fields, offset === 0) ?? text);
  }
  return words.replaceAll("`", "");
}

// A fault in a study points into its `job` or its `vary`.
function pointerOf(fault, draft) {
  const [, varied] = fault.pointer.match(/^\/vary\/([^/]+)/) ?? [];
  if (!varied) return fault.pointer === "/vary" ? "/study/0/values" : fault.pointer.replace(/^\/job(?=\/|$)/, "");
  const isSecond = draft.value("/study/1/field") === varied.replaceAll("~1", "/").replaceAll("~0", "~");
  return `/study/${isSecond ? 1 : 0}/values`;
}

function partAt(at, { pointer, kind }) {
  const step = at.slice(pointer.length + 1);
  if (kind === "triple" || kind === "place") return "xyz"[step];
  return /^[a-z]+$/.test(step) && step;
}

// Each fault as { pointer, words }. The pointer is a field's, or null if no field is to blame.
export function placedFaults(problem, fields, draft) {
  const faults = problem.errors?.length ? problem.errors : [{ pointer: "", detail: problem.message }];
  return faults.map((fault) => {
    const at = pointerOf(fault, draft);
    const words = inLabels(fault, fields);
    const holding = fields.find(({ pointer }) => within(at, pointer));
    const beside = holding ?? (at && fields.find(({ pointer }) => within(pointer, at)));
    if (!beside) return { pointer: null, words: fault.code === "required" ? `${at} is needed.` : words };
    const part = partAt(at, beside);
    const isNamed = !part || fault.fields?.some(({ pointer }) => pointer === at);
    return { pointer: beside.pointer, words: isNamed ? words : `${part}: ${words}` };
  });
}
