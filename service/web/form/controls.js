// The control for each kind of field. Each has an `input`, and a `show` that brings it up to date with the draft.

import { uploadSolids } from "../api.js";
import { amount, fill, h, options, refill, warningList } from "../dom.js";
import { unitText } from "./fields.js";
import { read, readBack, typed } from "./typing.js";

function textBox({ kind, unit }, draft, set) {
  const input = h("input", { type: kind === "secret" ? "password" : "text", autocomplete: "off", spellcheck: "false" });
  const below = h("span.read-back");
  const typedValue = () => read(kind, input.value, unitText(draft, unit)).value;
  input.addEventListener("input", () => set(typedValue(), true));
  // Text that already means the value is left alone, since it may be half typed.
  function show(value) {
    if (JSON.stringify(typedValue()) !== JSON.stringify(value)) input.value = typed(kind, value);
    below.textContent = readBack(kind, input.value, unitText(draft, unit));
  }
  return { input, below, show };
}

// A value that is not among the choices is kept as one more, so that opening a job in the form changes nothing.
function list(choices, set) {
  const input = h("select");
  let pairs = [];
  input.addEventListener("change", () => set(input.value === "" ? null : pairs[input.selectedIndex][0]));
  function show(value) {
    pairs = choices().map((one) => (Array.isArray(one) ? one : [one, one]));
    const isUsual = value === null || value === pairs[0][2];
    if (!isUsual && !pairs.some(([known]) => known === value)) pairs.push([value, String(value)]);
    refill(input, pairs, () => options(pairs.map(([known, label]) => [String(known), label])));
    input.value = isUsual ? "" : String(value);
  }
  return { input, show };
}

// For an object that means something even when it is empty.
function presence(set) {
  const input = h(
    "select",
    options([
      ["", "No"],
      ["yes", "Yes"],
    ]),
  );
  input.addEventListener("change", () => set(input.value ? {} : null));
  const show = (value) => {
    input.value = value === null ? "" : "yes";
  };
  return { input, show };
}

// Those that look like grades or values come first.
export function numericColumns({ columns, likely }) {
  return [
    ...new Set([
      ...likely.columns.map((one) => one.name),
      ...Object.keys(columns).filter((name) => columns[name].type === "number"),
    ]),
  ];
}

// If `oneAlone`, a single column is given as itself and not as a list.
function severalColumns(offered, set, oneAlone) {
  const [input, below] = [h("select"), h("div.chips")];
  let chosen = [];
  const change = (names) => set(oneAlone && names.length === 1 ? names[0] : names.length ? names : null);
  input.addEventListener("change", () => change([...chosen, input.value]));
  function show(value) {
    chosen = value === null ? [] : [value].flat();
    fill(
      input,
      options([["", "Add one…"], ...offered.filter((name) => !chosen.includes(name)).map((name) => [name, name])]),
    );
    fill(
      below,
      chosen.map((name) =>
        h(
          "button",
          {
            type: "button",
            "aria-label": `Remove ${name}`,
            onclick: () => change(chosen.filter((other) => other !== name)),
          },
          `${name} ×`,
        ),
      ),
    );
  }
  return { input, below, show };
}

// Stands in the draft for a file of solids, until it has been read and has an id.
export class SolidsUpload {
  constructor(file, kind, stored) {
    this.name = file.name;
    this.read = uploadSolids(file, kind).then(
      (solids) => {
        stored.unshift(solids);
        this.id = solids.id;
      },
      (problem) => (this.fault = problem.errors.map((fault) => fault.detail).join("\n") || problem.message),
    );
  }

  // A form that is kept before the file has been read asks for the file again.
  toJSON() {
    return this.id ?? { file: this.name };
  }
}

function aboutSolids({ kind, solids, volume, triangles, min, max }) {
  return kind === "surface"
    ? `A surface of ${amount(triangles)} triangles, from elevation ${amount(min[2])} to ${amount(max[2])}.`
    : `Solids: ${amount(solids)}, with a volume of ${amount(volume)}.`;
}

function solidsPicker({ label, kind }, stored, set, refresh) {
  const file = h("input", { type: "file", "aria-label": `${label}: a new file` });
  const told = h("div", { role: "status" });
  const input = h("select", { onchange: () => set(input.value || null) });
  file.addEventListener("change", () => {
    const upload = file.files[0] && new SolidsUpload(file.files[0], kind, stored);
    set(upload ?? null);
    upload?.read.then(refresh);
  });
  function show(value) {
    const id = value instanceof SolidsUpload ? value.id : value;
    const solids = stored.find((one) => one.id === id);
    const unlisted = value !== null && !solids && ["?", value.name ?? value.file ?? value];
    fill(
      input,
      options([
        ["", stored.length ? "Uploaded before…" : "Choose a file below"],
        ...stored.filter((one) => one.kind === kind).map((one) => [one.id, one.name ?? one.id]),
        ...(unlisted ? [unlisted] : []),
      ]),
    );
    input.value = solids?.id ?? (unlisted ? "?" : "");
    if (solids)
      fill(told, h("p.soft", aboutSolids(solids)), solids.warnings.length > 0 && warningList(solids.warnings));
    else if (value instanceof SolidsUpload)
      fill(told, value.fault ? h("p.error", value.fault) : h("p.soft", "Uploading and reading…"));
    else fill(told, value?.file && h("p.error", "Choose this file again."));
  }
  return { input, below: [file, told], show };
}

export function controlFor(field, { draft, model, solids, refresh }, set) {
  const { kind } = field;
  if (typeof kind === "function") return list(kind, set);
  if (Array.isArray(kind)) return list(() => kind, set);
  if (kind === "column")
    return list(() => ["", ...new Set([...numericColumns(model), ...Object.keys(model.likely.realisations)])], set);
  if (kind === "any column") return list(() => ["", ...Object.keys(model.columns)], set);
  if (kind === "presence") return presence(set);
  if (kind === "columns") return severalColumns(numericColumns(model), set, false);
  if (kind === "any columns") return severalColumns(Object.keys(model.columns), set, true);
  return kind === "solids" || kind === "surface"
    ? solidsPicker(field, solids, set, refresh)
    : textBox(field, draft, set);
}
