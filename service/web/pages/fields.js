// The form's fields. Each is [JSON pointer, label, kind, hint]. A kind is a type, or a list of choices.
// Plain text among them is a heading.

const DENSITY = [
  ["/economics/density/column", "Density column", "column?", "Or a default, or both"],
  ["/economics/density/default", "Default density", "number", "For absent rock and nulls"],
];
const RESERVE = [
  ["/economics/mining_recovery", "Mining recovery", "number", "Optional, 0 to 1"],
  ["/economics/barren/column", "Barren rock: column", "any column?", "Optional"],
  ["/economics/barren/in", "Barren rock: classes", "labels", "Their grades count as zero. As in 3, 4"],
];
const metal = (n) => [
  [`/economics/metals/${n}/column`, `Metal ${n + 1}: grade column`, n ? "column?" : "column"],
  [`/economics/metals/${n}/unit`, "Grade unit", ["%", "g/t", "ppm", "oz/ton"]],
  [`/economics/metals/${n}/price`, "Price", "number"],
  [`/economics/metals/${n}/price_unit`, "For each", ["t", "kg", "g", "lb", "oz"]],
  [`/economics/metals/${n}/recovery`, "Recovery", "number", "0 to 1"],
  [`/economics/metals/${n}/payable`, "Payable", "number", "0 to 1"],
  [`/economics/metals/${n}/nulls`, "A null grade", [["", "Makes the cell absent"], ["zero", "Counts as zero"]]],
];
const size = (name, label, hint = "x, y, z") => [`/design/${name}`, label, "triple", hint];
const RANGE = "Or min, max, step, for the optimiser to choose";
const LEVEL_BASE = ["/design/levels/base", "Level base", "number", "An elevation, or auto"];
const STOPE_RULES = [
  ["/design/cost_per_stope", "Cost of a stope", "number", "Optional"],
  ["/design/max_waste_fraction", "Most waste", "number", "Optional, 0 to 1"],
];

export const economics = (metals) => ({
  block_value: ["Block values", [["/economics/column", "Value column", "column"], ["/economics/missing", "Value of an absent block", "number", "Blank: may not be mined"], ...RESERVE]],
  value_per_tonne: ["Value a tonne", [["/economics/column", "Value column", "column"], ["/economics/cost_per_tonne", "Cost a tonne", "number"], ...DENSITY, ...RESERVE]],
  metals: ["Metal prices", [["/economics/mining_cost", "Mining cost a tonne", "number"], ["/economics/processing_cost", "Processing cost a tonne", "number"], ...DENSITY, ...RESERVE, ...Array.from({ length: metals }, (_, n) => metal(n)).flat()]],
  cutoff: ["Cut-off grade", [["/economics/column", "Grade column", "column"], ["/economics/cutoff", "Cut-off", "number"], ...DENSITY, ...RESERVE]],
});

export const LAYOUTS = {
  freeform: ["Freeform envelope", [size("min_size", "Minimum size"), size("max_size", "Maximum size", "Optional: x, y, z"), size("pillar", "Pillar", "Optional: x, y, z")]],
  boxes: ["Separate boxes", [size("min_size", "Minimum size"), size("max_size", "Maximum size"), size("pillar", "Pillar", "Optional: x, y, z"), ["/design/levels/height", "Level height", "number"], LEVEL_BASE, ...STOPE_RULES]],
  slices: ["Slices along a vein", [
    "Levels and sections",
    ["/design/levels/height", "Level height", "range", RANGE],
    LEVEL_BASE,
    ["/design/sill_pillar", "Sill pillar", "number", "Optional"],
    ["/design/height", "Short stopes", "heights", "Optional: least height, step"],
    ["/design/section_length", "Section length", "range", RANGE],
    ["/design/rib_pillar", "Rib pillar", "number", "Optional"],
    "Stopes",
    ["/design/width/min", "Minimum width", "number"],
    ["/design/width/max", "Maximum width", "number"],
    ["/design/pillar_width", "Pillar width", "number"],
    ["/design/min_dip", "Flattest dip", "dips", "Degrees. Or footwall, hangingwall"],
    ["/design/max_strike_angle", "Most turn from strike", "number", "Degrees"],
    ["/design/dilution/footwall", "Footwall dilution", "number", "Optional"],
    ["/design/dilution/hangingwall", "Hangingwall dilution", "number", "Optional"],
    ...STOPE_RULES,
    "Access, if it is to be paid for",
    ["/design/access/at", "Entry", "point", "East, north, elevation"],
    ["/design/access/decline_cost", "Decline cost", "number", "For each unit of depth"],
    ["/design/access/level_cost", "Level cost", "number", "For each mined level"],
    ["/design/access/drive_cost", "Drive cost", "number", "For each unit along strike"],
  ]],
};

export const SOLVE = [
  ["/name", "Name", "text"],
  ["/grid/block_size", "Block size to solve on", "triple", "Blank: the model's"],
  ["/grid/azimuth", "Strike of the grid's y axis", "number", "Blank: the model's"],
  ["/report/by", "Report by class", "any column?", "Optional"],
  ["/solver/time_limit", "Time limit, seconds", "number", "Blank: 60"],
];

// What is not a number is sent as typed, so that the service says what is wrong with it.
const number = (text) => (Number.isFinite(Number(text)) ? Number(text) : text);
export const numbers = (text) => text.split(/[\s,;×]+/).filter(Boolean).map(number);

// The kinds that are typed as several numbers, and the name of each.
const PARTS = { range: ["min", "max", "step"], dips: ["footwall", "hangingwall"], heights: ["min", "step"] };

// The [pointer, label] of each number in a field that a study can vary.
export function variables({ pointer, label, kind }) {
  const whole = pointer.includes("/metals/") ? `Metal ${Number(pointer.split("/")[3]) + 1}: ${label}` : label;
  const parts = (PARTS[kind] ?? []).map((name) => [`${pointer}/${name}`, `${label}: ${name}`]);
  return ["number", "range", "dips"].includes(kind) ? [[pointer, whole], ...parts] : parts;
}

function parseParts(kind, text) {
  const typed = numbers(text);
  if (typed.length > PARTS[kind].length) return text;
  return typed.length === 1 && kind !== "heights" ? typed[0] : Object.fromEntries(typed.map((part, n) => [PARTS[kind][n], part]));
}

export function parse(kind, text) {
  if (Object.hasOwn(PARTS, kind)) return parseParts(kind, text);
  if (kind === "point") return numbers(text);
  if (kind === "labels") return text.split(",").map((label) => label.trim()).filter(Boolean);
  if (kind !== "triple") return kind === "number" ? number(text) : text;
  const sides = numbers(text);
  return sides.length === 1 ? [sides[0], sides[0], sides[0]] : sides;
}

export function put(job, pointer, value) {
  const steps = pointer.split("/").slice(1);
  const last = steps.pop();
  steps.reduce((parent, step) => (parent[step] ??= step === "metals" ? [] : {}), job)[last] = value;
}
