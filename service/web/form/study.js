// The fields that turn a job into a study. They lie under /study in the draft, and are no part of the job.

const NUMERIC = ["number", "rate", "base", "range", "dips", "heights", "triple"];
const LABELS = [
  ["For a study, vary", "Over these values"],
  ["Cross it with", "Over these as well"],
];

// The [pointer, label] of each number in a field.
function variablesOf({ pointer, label, kind, group, off }, draft) {
  if (!NUMERIC.includes(kind) || off?.(draft) || pointer.startsWith("/study")) return [];
  const [value, name] = [draft.value(pointer), group.item ? `${group.title}: ${label}` : label];
  if (kind === "rate" && value?.default !== undefined) {
    const steps = (value.by_elevation ?? []).map(([from], n) => [
      `${pointer}/by_elevation/${n}/1`,
      `${name}: from ${from}`,
    ]);
    return [[`${pointer}/default`, `${name}: default`], ...steps];
  }
  if (value !== null && typeof value === "object")
    return Object.keys(value).map((part) => [`${pointer}/${part}`, `${name}: ${"xyz"[part] ?? part}`]);
  return kind === "triple" || kind === "heights" ? [] : [[pointer, name]];
}

export function studyGroup(draft, shownFields) {
  const choices = () => [["", "Nothing"], ...shownFields().flatMap((shown) => variablesOf(shown, draft))];
  const pair = ([what, values], n) => [
    { pointer: `/study/${n}/field`, label: what, kind: choices },
    {
      pointer: `/study/${n}/values`,
      label: values,
      kind: "numbers",
      hint: "As in 50, 60, 70.",
      off: () => draft.value(`/study/${n}/field`) === null,
    },
  ];
  return { title: "What if?", fields: LABELS.flatMap(pair) };
}

// A study can vary only what the form shows, and each thing once.
export function studyFaults(draft, fields) {
  const shown = fields.flatMap((one) => variablesOf(one, draft)).map(([pointer]) => pointer);
  const chosen = LABELS.map((_, n) => draft.value(`/study/${n}/field`));
  return chosen.flatMap((varied, n) => {
    const pointer = `/study/${n}/field`;
    if (varied === null) return [];
    if (!shown.includes(varied)) return [{ pointer, detail: "The job no longer has this number. Choose another." }];
    return chosen.indexOf(varied) < n ? [{ pointer, detail: "This is varied already. Choose another." }] : [];
  });
}

// A study's `vary`, or null.
export function varied(study = {}) {
  const pairs = Object.values(study).map((one) => [one.field, one.values ?? []]);
  return pairs.length ? Object.fromEntries(pairs) : null;
}
