// The fields that turn a job into a study. They lie under /study in the draft, and are no part of the job.

import { field } from "./fields.js";

const NUMERIC = ["number", "range", "dips", "heights", "triple"];
const LABELS = [["For a study, vary", "Over these values"], ["Cross it with", "Over these as well"]];

// The [pointer, label] of each number in a field.
function variablesOf({ pointer, label, kind, group }, draft) {
  if (!NUMERIC.includes(kind) || pointer.startsWith("/study")) return [];
  const [value, name] = [draft.value(pointer), group.item ? `${group.title}: ${label}` : label];
  if (value !== null && typeof value === "object") return Object.keys(value).map((part) => [`${pointer}/${part}`, `${name}: ${"xyz"[part] ?? part}`]);
  return kind === "triple" || kind === "heights" ? [] : [[pointer, name]];
}

export function studyGroup(draft, shownFields) {
  const choices = () => [["", "Nothing"], ...shownFields().flatMap((shown) => variablesOf(shown, draft))];
  const pair = ([what, values], n) => [
    field(`/study/${n}/field`, what, choices),
    field(`/study/${n}/values`, values, "numbers", "", "As in 50, 60, 70", { off: () => draft.value(`/study/${n}/field`) === null }),
  ];
  return { title: "What if?", fields: LABELS.flatMap(pair) };
}

// A study's `vary`, or null.
export function varied(study = {}) {
  const pairs = Object.values(study).map((one) => [one.field, one.values ?? []]);
  return pairs.length ? Object.fromEntries(pairs) : null;
}
