// What the form asks. A card is a list of groups, and a group has a title, a diagram and fields.
// A field's kind is a way of typing, a kind of column, or a list of choices. Its unit may name the job's own units.
// A choice is a value, or [value, label]. The blank one may add the value that leaving it blank stands for.

import { escaped } from "./draft.js";
import { SHARE } from "./numbers.js";

export const field = (pointer, label, kind, unit, hint, more) => ({ pointer, label, kind, unit, hint, ...more });
export const needed = (one) => ({ ...one, needed: true });
const length = (pointer, label, hint) => field(pointer, label, "number", "{length}", hint);
const sides = (pointer, label, hint = "x, y, z") => field(pointer, label, "triple", "{length}", hint);
const place = (pointer, label, hint = "East, north, elevation") => field(pointer, label, "place", "{length}", hint);
const share = (pointer, label, hint) => field(pointer, label, "number", SHARE, hint);
const perTonne = (pointer, label, hint) => needed(field(pointer, label, "number", "{currency}/t", hint));
const column = (pointer, label, hint) => field(pointer, label, "column", "", hint);
const choice = (pointer, label, choices, hint) => field(pointer, label, choices, "", hint);

const GRADE_UNITS = ["%", "g/t", "ppm", "oz/ton"];
const UNSTATED = ["", "Not stated"];

// Economics

function density(draft) {
  const isNeeded = draft.value("/economics/kind") !== "block_value" && draft.value("/economics/density/column") === null;
  const hint = "For cells with none, and for rock that the model leaves out. Without it, that rock is not mined";
  return [column("/economics/density/column", "Density column"), field("/economics/density/default", "Default density", "number", "t/{length}³", hint, { needed: isNeeded })];
}

function metal(at, n, draft) {
  const price = `{currency}/${draft.value(`${at}/price_unit`) ?? "unit"}`;
  const fields = [
    needed(column(`${at}/column`, "Grade column")),
    needed(choice(`${at}/unit`, "Grade unit", ["", ...GRADE_UNITS])),
    needed(field(`${at}/price`, "Price", "number", price)),
    needed(choice(`${at}/price_unit`, "For each", ["", "t", "kg", "g", "lb", "oz"], "oz is troy")),
    share(`${at}/recovery`, "Plant recovery", "Blank: 1"),
    share(`${at}/payable`, "Payable", "Blank: 1"),
    field(`${at}/selling_cost`, "Selling cost", "number", price, "Of payable metal"),
    choice(`${at}/nulls`, "A null grade", [["", "Makes the cell absent", "absent"], ["zero", "Counts as zero"]]),
  ];
  return { title: `Metal ${n + 1}`, item: at, removable: n > 0, fields };
}

const PRICINGS = {
  block_value: ["Block values", () => [needed(column("/economics/column", "Value column", "What each cell earns, net of all costs")), field("/economics/missing", "Value of an absent block", "number", "{currency}", "Blank: it may not be mined")]],
  value_per_tonne: ["Value a tonne (NSR)", () => [needed(column("/economics/column", "Value column", "What a tonne earns")), perTonne("/economics/cost_per_tonne", "Cost a tonne", "Mining, processing and overheads")]],
  metals: ["Metal prices", () => [perTonne("/economics/mining_cost", "Mining cost"), perTonne("/economics/processing_cost", "Processing cost")]],
  cutoff: ["Cut-off grade", (draft) => [needed(column("/economics/column", "Grade column")), needed(field("/economics/cutoff", "Cut-off grade", "number", unitOf(draft, draft.value("/economics/column")), "Stopes hold the most metal above it"))]],
};

const chooser = (pointer, label, kinds, hint) => choice(pointer, label, Object.entries(kinds).map(([name, [shown]]) => [name, shown]), hint);

function economics(draft) {
  const kind = draft.value("/economics/kind");
  const metals = kind === "metals" ? [...draft.items("/economics/metals").map((at, n) => metal(at, n, draft)), { adds: [["Add a metal", "/economics/metals", {}]] }] : [];
  const units = [choice("/units/length", "Model's unit of length", [UNSTATED, ["m", "Metres"], ["ft", "Feet"]]), field("/units/currency", "Currency", "text", "", "As in USD. Units label the figures, and convert nothing")];
  const reserve = [
    share("/economics/mining_recovery", "Mining recovery", "The share of a stope that is brought out"),
    field("/economics/barren/column", "Barren rock: column", "any column", "", "Such as the resource class"),
    field("/economics/barren/in", "Barren rock: classes", "labels", "", "Their grades count as zero. As in 3, 4"),
  ];
  return [
    { fields: [chooser("/economics/kind", "Value rock by", PRICINGS), ...(PRICINGS[kind]?.[1](draft) ?? [])] },
    ...metals,
    { title: "Density and units", fields: [...density(draft), ...units] },
    { title: "For a reserve", fields: reserve },
  ];
}

// Design

const RANGE = "Or let it choose: min, max, step";
const isListed = (draft) => draft.value("/design/levels/floors") !== null;
const levels = (height) => [
  { ...height, off: isListed },
  field("/design/levels/base", "Level base", "base", "{length}", "The elevation of any one floor, or auto", { off: isListed }),
  field("/design/levels/floors", "Or list the floors", "numbers", "{length}", "Elevations, as in 4140, 4160, 4185"),
];

const stopeRules = (draft) => ({
  title: "What each stope must meet",
  fields: [
    field("/design/cost_per_stope", "Cost of a stope", "number", "{value}", "Such as its slot"),
    share("/design/max_waste_fraction", "Most waste", "By volume"),
    column("/design/min_head_grade/column", "Head grade: column"),
    field("/design/min_head_grade/grade", "Head grade: least", "number", unitOf(draft, draft.value("/design/min_head_grade/column")), "Dilution included"),
  ],
});

const freeform = () => [{
  title: "Sizes",
  diagram: "freeform",
  fields: [needed(sides("/design/min_size", "Minimum size", "x, y, z. All mined rock is in a box this large")), sides("/design/max_size", "Maximum size", "x, y, z. The longest run along each"), sides("/design/pillar", "Pillar", "x, y, z. The least gap between two runs")],
}];

const boxes = (draft) => [
  { title: "Sizes", diagram: "boxes", fields: [needed(sides("/design/min_size", "Minimum size")), needed(sides("/design/max_size", "Maximum size")), sides("/design/pillar", "Pillar", "x, y, z. Stopes are this far apart on one axis")] },
  { title: "Levels", diagram: "levels", fields: levels(length("/design/levels/height", "Level height", "Blank: stopes sit at any elevation")) },
  { title: "Largest hydraulic radius", diagram: "radius", fields: [length("/design/max_hydraulic_radius/wall", "Of a wall", "Area over perimeter"), length("/design/max_hydraulic_radius/back", "Of the back")] },
  stopeRules(draft),
];

const slices = (draft) => [
  {
    title: "Levels",
    diagram: "sills",
    fields: [...levels(needed(field("/design/levels/height", "Level height", "range", "{length}", RANGE))), length("/design/sill_pillar", "Sill pillar", "Left at the top of each level"), field("/design/height", "Short stopes", "heights", "{length}", "Least height, step. A section may then stop short")],
  },
  {
    title: "Along strike",
    diagram: "sections",
    fields: [
      needed(field("/design/section_length", "Section length", "range", "{length}", RANGE)),
      length("/design/rib_pillar", "Rib pillar", "Between the sections of a level"),
      needed(field("/design/max_strike_angle", "Most turn from strike", "number", "°", "Of a wall, from the grid's y axis")),
    ],
  },
  {
    title: "Across strike",
    diagram: "walls",
    fields: [
      needed(length("/design/width/min", "Minimum width", "Horizontal, before dilution")),
      needed(length("/design/width/max", "Maximum width")),
      needed(length("/design/pillar_width", "Pillar width", "Between stopes that lie side by side")),
      length("/design/dilution/footwall", "Footwall dilution"),
      length("/design/dilution/hangingwall", "Hangingwall dilution"),
      needed(field("/design/min_dip", "Flattest dip", "dips", "°", "Or footwall, hangingwall")),
    ],
  },
  stopeRules(draft),
  {
    title: "Access, if it is to be paid for",
    diagram: "access",
    fields: [
      place("/design/access/at", "Entry"),
      field("/design/access/decline_cost", "Decline cost", "number", "{value}/{length}", "Of vertical depth"),
      field("/design/access/level_cost", "Level cost", "number", "{value}", "For each mined level"),
      field("/design/access/drive_cost", "Drive cost", "number", "{value}/{length}", "Along strike"),
    ],
  },
];

const LAYOUTS = {
  slices: ["Slices along a vein", slices, "Stopes between two dipping walls. For narrow, dipping ore"],
  boxes: ["Separate boxes", boxes, "Upright boxes. For massive or very steep ore"],
  freeform: ["Freeform envelope", freeform, "All the rock that could be mined, not cut into stopes"],
};

function design(draft) {
  const layout = draft.value("/design/layout");
  const [, groups, about] = LAYOUTS[layout] ?? [];
  const frame = [
    chooser("/design/layout", "Layout", LAYOUTS, about),
    field("/grid/azimuth", "Strike of the grid's y axis", "number", "°", "Clockwise from north. Blank: the model's"),
    layout === "slices" ? length("/design/step", "Wall step", "Between the places for a wall's corner. Coarser is quicker") : sides("/grid/block_size", "Block size to solve on", "x, y, z. Blank: the model's"),
  ];
  return [{ diagram: "grid", fields: frame }, ...(groups?.(draft) ?? [])];
}

// Ground to keep out of

function zone(at, n, draft) {
  const has = (name) => Object.hasOwn(draft.value(at) ?? {}, name);
  const where = has("solids")
    ? [field(`${at}/solids`, "Solids to keep out of", "solids")]
    : has("column") || has("in")
      ? [field(`${at}/column`, "Cells to keep out of: column", "any column"), field(`${at}/in`, "Cells to keep out of: values", "labels", "", "As in 1, 2")]
      : [place(`${at}/min`, "Low corner"), place(`${at}/max`, "High corner")];
  return { title: `Zone ${n + 1}`, item: at, removable: true, diagram: "standoff", fields: [...where.map(needed), length(`${at}/standoff`, "Standoff")] };
}

const zones = (draft) => [
  ...draft.items("/design/exclude").map((at, n) => zone(at, n, draft)),
  {
    note: "Mined voids, development, a crown pillar or a boundary. Solids are closed, in DXF, OBJ, STL or OMF, in the model's coordinates.",
    adds: [["Add solids", "/design/exclude", { solids: null }], ["Add cells of the model", "/design/exclude", { column: null }], ["Add a box", "/design/exclude", { min: null }]],
  },
];

// The report, and the run

export function unitOf(draft, name) {
  const metal = draft.value("/economics/kind") === "metals" && draft.items("/economics/metals").find((at) => draft.value(`${at}/column`) === name);
  return (name && draft.value(metal ? `${metal}/unit` : `/units/grades/${escaped(name)}`)) || "";
}

// The grades that a job reports, less those whose unit is asked beside their price.
function unpricedGrades(draft) {
  const kind = draft.value("/economics/kind");
  const reported = [kind === "cutoff" && draft.value("/economics/column"), ...[draft.value("/report/grades")].flat(), draft.value("/design/min_head_grade/column")];
  const priced = kind === "metals" ? draft.items("/economics/metals").map((at) => draft.value(`${at}/column`)) : [kind === "value_per_tonne" && draft.value("/economics/column")];
  return [...new Set([...reported.filter((name) => name && typeof name === "string" && !priced.includes(name)), ...Object.keys(draft.given.units?.grades ?? {})])];
}

function report(draft) {
  const units = unpricedGrades(draft).map((name) => choice(`/units/grades/${escaped(name)}`, `Unit of ${name}`, [UNSTATED, ...GRADE_UNITS]));
  return [
    { fields: [field("/report/grades", "Further grades", "columns", "", "Averaged for each stope"), field("/report/by", "Report by class", "any column", "", "Such as the resource class")] },
    units.length > 0 && { title: "For contained metal", fields: units },
    { title: "A design of your own", fields: [field("/compare/solids", "Stopes to compare with", "solids", "", "Closed solids in DXF, OBJ, STL or OMF, valued as drawn")] },
  ];
}

const METHODS = [["", "auto", "auto"], "published", "floating_stope", "ranked", "mvn", "topal_sens", "greedy"];

function run(draft) {
  const hooked = (now) => now.value("/webhook/url") !== null;
  const secret = draft.earlier?.webhook && !draft.earlier.webhook.secret ? "The service never shows a secret. Give it again, or empty the address" : "whsec_ and then base64";
  return [
    { fields: [field("/name", "Name", "text"), field("/solver/time_limit", "Time limit", "number", "s", "Blank: 60"), share("/solver/gap", "Stop at a gap of", "Blank: 0, to prove the best")] },
    {
      title: "The solver and the grid's extent",
      folded: true,
      fields: [
        choice("/solver/method", "Method", METHODS, "All but auto are for freeform"),
        field("/solver/threads", "Threads", "number", "", "Blank: all the worker's"),
        field("/solver/seed", "Seed", "number"),
        place("/grid/origin", "Grid origin", "East, north, elevation. Sections count from it"),
        field("/grid/shape", "Grid shape", "triple", "blocks", "x, y, z. Blank: enough to cover the model"),
        ...(draft.value("/design/layout") === "slices" ? [sides("/grid/block_size", "Block size of blocks.csv", "x, y, z. Slices do not depend on it")] : []),
      ],
    },
    {
      title: "For other programs",
      folded: true,
      fields: [
        field("/webhook/url", "Webhook address", "text"),
        needed(field("/webhook/secret", "Webhook secret", "secret", "", secret, { off: (now) => !hooked(now) })),
        field("/webhook/include_result", "The webhook carries", [["", "The totals", false], [true, "The whole result"]], "", "", { off: (now) => !hooked(now) }),
        field("/metadata", "Metadata", "json", "", "A JSON object, which comes back as it was sent"),
      ],
    },
  ];
}

export const CARDS = [["3. Economics", economics], ["4. Design", design], ["5. Ground to keep out of", zones], ["6. Report", report], ["7. Run", run]];

// "{currency}/t" becomes "USD/t".
export function unitText(draft, unit = "") {
  const currency = draft.value("/units/currency") ?? "money";
  const value = draft.value("/economics/kind") === "cutoff" ? `${unitOf(draft, draft.value("/economics/column")) || "grade"} × t` : currency;
  const units = { length: draft.value("/units/length") ?? "length", currency, value };
  return unit.replace(/\{(\w+)\}/g, (_, name) => units[name]);
}
