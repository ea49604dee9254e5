// The form's fields. Each is [JSON pointer, label, kind, hint]. A kind is a type, or a list of choices.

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
const STOPE_RULES = [
  ["/design/levels/height", "Level height", "number"],
  ["/design/levels/base", "Level base", "number", "An elevation, or auto"],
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
  boxes: ["Separate boxes", [size("min_size", "Minimum size"), size("max_size", "Maximum size"), size("pillar", "Pillar", "Optional: x, y, z"), ...STOPE_RULES]],
  slices: ["Slices along a vein", [
    ["/design/section_length", "Section length", "number"],
    ["/design/width/min", "Minimum width", "number"],
    ["/design/width/max", "Maximum width", "number"],
    ["/design/pillar_width", "Pillar width", "number"],
    ["/design/min_dip", "Flattest dip", "number", "Degrees"],
    ["/design/max_strike_angle", "Most turn from strike", "number", "Degrees"],
    ["/design/dilution/footwall", "Footwall dilution", "number", "Optional"],
    ["/design/dilution/hangingwall", "Hangingwall dilution", "number", "Optional"],
    ...STOPE_RULES,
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

export function parse(kind, text) {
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
