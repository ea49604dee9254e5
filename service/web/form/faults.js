// Finds the field of each fault, and words the fault with the form's own labels.

import { within } from "./draft.js";
import { PARTS } from "./typing.js";

const NEEDED = /^(Missing data for required field|Field may not be null)\.$/;

const parentOf = (pointer) => pointer.slice(0, pointer.lastIndexOf("/"));
const ancestorsOf = (pointer) => (pointer ? [pointer, ...ancestorsOf(parentOf(pointer))] : [""]);

// A name means the nearest thing so called, looking outwards from the fault. So a range's `max` is its own.
function labelOf(name, at, fields) {
  for (const scope of [...ancestorsOf(at), "/design", "/economics"]) {
    const pointer = `${scope}/${name.replaceAll(".", "/")}`;
    const whole = fields.find((field) => field.pointer === pointer);
    if (whole) return `“${whole.label}”`;
    const part = name.split(".").at(-1);
    const owner = fields.find((field) => field.pointer === parentOf(pointer) && PARTS[field.kind]?.includes(part));
    if (owner && scope !== at) return name === part ? part : `The ${part} of “${owner.label}”`;
  }
  return name;
}

function inLabels(detail, at, fields) {
  return detail.replace(NEEDED, "This is needed.").replace(/`([^`]+)`/g, (_, name, offset) => {
    const label = labelOf(name, at, fields);
    return offset ? label.replace(/^The /, "the ") : label;
  });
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
    const words = inLabels(fault.detail, at, fields);
    const holding = fields.find(({ pointer }) => within(at, pointer));
    const beside = holding ?? (at && fields.find(({ pointer }) => within(pointer, at)));
    if (!beside) return { pointer: null, words };
    const part = partAt(at, beside);
    const isNamed = !part || fault.detail.includes(`.${part}\``);
    return { pointer: beside.pointer, words: isNamed ? words : `${part}: ${words}` };
  });
}
