// How the form groups a job's fields. A card is a list of groups, and a group has a title, a diagram and fields.
// Each field's label, unit, hint and way of typing come from the spec, unless the form says otherwise here.
// A choice is a value, or [value, label]. The blank one may add the value that leaving it blank stands for.

import { escaped, within } from "./draft.js";
import { declared, plainFields } from "./spec.js";

const HOW_TO_TYPE = {
  triple: "x, y, z.",
  pair: "x, y.",
  place: "East, north, elevation.",
  range: "One number, or min, max, step.",
  dips: "One dip, or footwall, hangingwall.",
  heights: "Least height, step.",
  numbers: "As in 4140, 4160, 4185.",
  labels: "As in 3, 4.",
  rate: "A number. Or a column and a default, as in COST: 52. Or from each elevation upward, as in 85; 206: 70.",
  pattern: "A pattern, as in NSR_*, or a list of columns.",
};
const GRADE_UNITS = ["%", "g/t", "ppm", "oz/ton"];
const UNSTATED = ["", "Not stated"];

// `entry` is a pointer, or a pointer and what the form changes about it.
function fieldOf(entry, draft) {
  const [pointer, own] = Array.isArray(entry) ? entry : [entry, {}];
  const { description, usual, ...field } = { ...declared(pointer, draft), ...own };
  const blank = typeof usual === "number" && `Blank: ${usual}.`;
  const hint = [HOW_TO_TYPE[field.kind], description, blank].filter(Boolean).join(" ");
  const priceUnit = draft.value(pointer.replace(/[^/]+$/, "price_unit")) ?? "unit";
  return { pointer, hint, ...field, unit: field.unit?.replace("{price_unit}", priceUnit) ?? "" };
}

function chooser(pointer, kinds, description) {
  const kind = Object.entries(kinds).map(([name, [shown]]) => [name, shown]);
  return [pointer, { kind, description, needed: false }];
}

const RATES = /\/(cost_per_tonne|mining_cost|processing_cost|recovery)$/;
const under = (object, ...names) =>
  names
    .map((name) => `${object}/${name}`)
    .map((pointer) => (RATES.test(pointer) ? [pointer, { kind: "rate" }] : pointer));

// Economics

const PRICINGS = {
  block_value: ["Block values", ["column", "missing"]],
  value_per_tonne: ["Value a tonne (NSR)", ["column", "cost_per_tonne"]],
  metals: ["Metal prices", ["mining_cost", "processing_cost"]],
  cutoff: ["Cut-off grade", ["column", "cutoff"]],
};

function metal(at, n) {
  const nulls = [
    ["", "Makes the cell absent", "absent"],
    ["zero", "Counts as zero"],
  ];
  const priced = under(at, "column", "unit", "price", "price_unit", "recovery", "payable", "selling_cost");
  return {
    title: `Metal ${n + 1}`,
    item: at,
    removable: n > 0,
    fields: [...priced, [`${at}/nulls`, { kind: nulls, description: "" }]],
  };
}

function economics(draft) {
  const kind = draft.value("/economics/kind");
  const pricing = {
    fields: [chooser("/economics/kind", PRICINGS), ...under("/economics", ...(PRICINGS[kind]?.[1] ?? []))],
  };
  if (!PRICINGS[kind]) return [pricing];
  const metals = [...draft.items("/economics/metals").map(metal), { adds: [["Add a metal", "/economics/metals", {}]] }];
  const needsDensity = kind !== "block_value" && draft.value("/economics/density/column") === null;
  const density = ["/economics/density/column", ["/economics/density/default", { needed: needsDensity }]];
  const units = [["/units/length", { kind: [UNSTATED, ["m", "Metres"], ["ft", "Feet"]] }], "/units/currency"];
  return [
    pricing,
    ...(kind === "metals" ? metals : []),
    { title: "Density and units", fields: [...density, ...units] },
    ...forAReserve(draft),
    realisations(draft),
  ];
}

function forAReserve(draft) {
  const rules = draft.items("/economics/barren");
  const alone = Array.isArray(draft.value("/economics/barren")) ? [] : ["barren/column", "barren/in"];
  const rule = (at, n) => ({
    title: `Barren rock ${n + 1}`,
    item: at,
    removable: true,
    fields: under(at, "column", "in"),
  });
  return [
    { title: "For a reserve", fields: under("/economics", "mining_recovery", ...alone) },
    ...rules.map(rule),
    draft.value("/economics/barren") !== null && {
      adds: [["Add more barren rock", "/economics/barren", { column: null }]],
    },
  ];
}

function realisations(draft) {
  const given = Object.keys(draft.given.economics?.realisations ?? {});
  const names = new Set([...draft.valuing(), draft.value("/economics/density/column"), ...given].filter(Boolean));
  const field = (name) => [
    `/economics/realisations/${escaped(name)}`,
    { label: `Realisations of ${name}`, kind: "pattern", description: "The design is on their mean." },
  ];
  return names.size > 0 && { title: "Risk", folded: true, fields: [...names].map(field) };
}

// Design

const rules = (...names) => under("/design", ...names);
const isListed = (draft) => draft.value("/design/levels/floors") !== null;

const levels = (kind) => [
  ["/design/levels/height", { kind, off: isListed }],
  ["/design/levels/base", { off: isListed }],
  ["/design/levels/floors", { needed: false }],
];

const STOPE_RULES = {
  title: "What each stope must meet",
  fields: rules(
    "cost_per_stope",
    "max_waste_fraction",
    "min_head_grade/column",
    "min_head_grade/grade",
    "max_barren_fraction",
    "min_confidence",
  ),
};
const RADII = {
  title: "Spans",
  diagram: "radius",
  fields: rules("max_hydraulic_radius/wall", "max_hydraulic_radius/back"),
};

const FREEFORM = [{ title: "Sizes", diagram: "freeform", fields: rules("min_size", "max_size", "pillar") }];

const BOXES = [
  { title: "Sizes", diagram: "boxes", fields: rules("min_size", "max_size", "pillar") },
  { title: "Levels", diagram: "levels", fields: levels("number") },
  RADII,
  STOPE_RULES,
];

const CONTINUITY = [
  ["/design/continuity", { kind: "presence" }],
  ["/design/continuity/max_offset", { off: (draft) => draft.value("/design/continuity") === null }],
];

const roleFields = (role, name) =>
  Object.entries({ cost_per_tonne: "further cost", recovery: "recovery", fill_dilution: "dilution from fill" }).map(
    ([field, label]) => [`/design/transverse/${role}/${field}`, { label: `${name}: ${label}` }],
  );

const TRANSVERSE = {
  title: "Transverse stoping, for wide ore",
  folded: true,
  diagram: "transverse",
  fields: [
    ...under("/design/transverse", "secondary_length", "fill_cost", "fill_density"),
    ...roleFields("primary", "Primaries"),
    ...roleFields("secondary", "Secondaries"),
  ],
};

const PANELS = [
  { title: "In plan", diagram: "panels", fields: rules("size", "pillar", "room_width", "drift_width") },
  {
    title: "Floor and back",
    diagram: "floors",
    fields: rules("height/min", "height/max", "parting", "max_slope", "dilution/floor", "dilution/back"),
  },
  { title: "Shapes that can be mined", fields: [...CONTINUITY, "/design/dilution/apply"] },
  STOPE_RULES,
];

const SLICES = [
  {
    title: "Levels",
    diagram: "sills",
    fields: [...levels("range"), "/design/sill_pillar", ["/design/height", { kind: "heights" }]],
  },
  {
    title: "Along strike",
    diagram: "sections",
    fields: [["/design/section_length", { kind: "range" }], ...rules("rib_pillar", "max_strike_angle")],
  },
  {
    title: "Across strike",
    diagram: "walls",
    fields: [
      ...rules("width/min", "width/max", "pillar_width", "dilution/footwall", "dilution/hangingwall"),
      ["/design/min_dip", { kind: "dips" }],
    ],
  },
  {
    title: "Shapes that can be mined",
    fields: [...CONTINUITY, ...rules("measure", "max_taper", "dilution/apply")],
  },
  TRANSVERSE,
  RADII,
  STOPE_RULES,
  {
    title: "Access, if it is to be paid for",
    diagram: "access",
    fields: under(
      "/design/access",
      "at",
      "decline_cost",
      "level_cost",
      "drive_cost",
      "crosscut_cost",
      "profile/width",
      "profile/height",
    ),
  },
];

const LAYOUTS = {
  slices: ["Slices along a vein", SLICES, "Stopes between two dipping walls. For dipping ore, narrow or wide."],
  panels: ["Panels in a flat reef", PANELS, "Stopes between a floor and a back. For ore that dips under about 40°."],
  boxes: ["Separate boxes", BOXES, "Upright boxes. For massive or very steep ore."],
  freeform: ["Freeform envelope", FREEFORM, "All the rock that could be mined, not cut into stopes."],
};

const cutsBlocks = (draft) => ["slices", "panels"].includes(draft.value("/design/layout"));

function design(draft) {
  const layout = draft.value("/design/layout");
  const [, own = [], about] = LAYOUTS[layout] ?? [];
  const frame = [
    chooser("/design/layout", LAYOUTS, about),
    "/grid/azimuth",
    cutsBlocks(draft) ? "/design/step" : "/grid/block_size",
  ];
  const groups = [{ diagram: "grid", fields: frame }, ...own];
  // So a new plain rule needs no change here, though it may deserve a better place.
  const placed = groups.flatMap(({ fields }) => fields.map((entry) => [entry].flat()[0]));
  const others = plainFields("/design", draft).filter((pointer) => !placed.some((outer) => within(pointer, outer)));
  return [...groups, others.length > 0 && { title: "Other rules", fields: others }];
}

// Ground to keep out of

function zone(at, n, draft) {
  const has = (name) => Object.hasOwn(draft.value(at) ?? {}, name);
  const upload = ["solids", "above", "below"].filter(has);
  const cells = ["column", "in", "at_least", "at_most"];
  const where = upload.length ? upload : cells.some(has) ? cells : ["min", "max"];
  return {
    title: `Zone ${n + 1}`,
    item: at,
    removable: true,
    diagram: "standoff",
    fields: under(at, ...where, "standoff"),
  };
}

const zones = (draft) => [
  ...(LAYOUTS[draft.value("/design/layout")] ? draft.items("/design/exclude") : []).map((at, n) => zone(at, n, draft)),
  {
    note: "Voids to stand off from, a crown pillar or a boundary. Solids are closed and surfaces open, in DXF, OBJ, STL or OMF, in the model's coordinates.",
    adds: [
      ["Add solids", "/design/exclude", { solids: null }],
      ["Add cells of the model", "/design/exclude", { column: null }],
      ["Add a box", "/design/exclude", { min: null }],
      ["Add a surface to keep below", "/design/exclude", { above: null }],
      ["Add a surface to keep above", "/design/exclude", { below: null }],
    ],
  },
  ...draft
    .items("/deplete")
    .map((at, n) => ({ title: `Mined out ${n + 1}`, item: at, removable: true, fields: [`${at}/solids`] })),
  {
    note: "Old drives and stopes that new stopes may pass through. The rock inside them is taken out of the model.",
    adds: [["Add what is mined out", "/deplete", { solids: null }]],
  },
];

// The report, and the run

export function unitOf(draft, name) {
  const metal =
    draft.value("/economics/kind") === "metals" &&
    draft.items("/economics/metals").find((at) => draft.value(`${at}/column`) === name);
  return (name && draft.value(metal ? `${metal}/unit` : `/units/grades/${escaped(name)}`)) || "";
}

// The grades that a job reports, less those whose unit is asked beside their price.
function unpricedGrades(draft) {
  const kind = draft.value("/economics/kind");
  const reported = [
    kind === "cutoff" && draft.value("/economics/column"),
    ...[draft.value("/report/grades")].flat(),
    draft.value("/design/min_head_grade/column"),
  ];
  const priced =
    kind === "metals"
      ? draft.items("/economics/metals").map((at) => draft.value(`${at}/column`))
      : [kind === "value_per_tonne" && draft.value("/economics/column")];
  const unpriced = reported.filter((name) => name && typeof name === "string" && !priced.includes(name));
  return [...new Set([...unpriced, ...Object.keys(draft.given.units?.grades ?? {})])];
}

function report(draft) {
  const unitField = (name) => [
    `/units/grades/${escaped(name)}`,
    { label: `Unit of ${name}`, kind: [UNSTATED, ...GRADE_UNITS] },
  ];
  const units = unpricedGrades(draft).map(unitField);
  const classes = new Set(["Proved", "Probable", ...Object.keys(draft.given.report?.reserve?.classes ?? {})]);
  const classField = (name) => [
    `/report/reserve/classes/${escaped(name)}`,
    { label: name, kind: "labels", description: "The values of that column." },
  ];
  return [
    { fields: ["/report/grades", ["/report/by", { kind: "any columns" }]] },
    { title: "The reserve table", fields: ["/report/reserve/column", ...[...classes].map(classField)] },
    units.length > 0 && { title: "For contained metal", fields: units },
    { title: "A design of your own", fields: ["/compare/solids"] },
  ];
}

function run(draft) {
  const off = (now) => now.value("/webhook/url") === null;
  const isForgotten = draft.earlier?.webhook && !draft.earlier.webhook.secret;
  const again = isForgotten && {
    description: "The service never shows a secret. Give it again, or empty the address.",
  };
  const blocks = cutsBlocks(draft) ? ["/grid/block_size"] : [];
  return [
    { fields: ["/name", "/solver/time_limit", "/solver/gap", "/priority"] },
    {
      title: "The solver and the grid's extent",
      folded: true,
      fields: [...under("/solver", "method", "threads", "seed"), "/grid/origin", "/grid/shape", ...blocks],
    },
    {
      title: "For other programs",
      folded: true,
      fields: [
        "/webhook/url",
        ["/webhook/secret", { kind: "secret", needed: true, off, ...again }],
        [
          "/webhook/include_result",
          {
            kind: [
              ["", "The totals", false],
              [true, "The whole result"],
            ],
            description: "",
            off,
          },
        ],
        ["/base_economics", { kind: "json" }],
        ["/metadata", { kind: "json" }],
      ],
    },
  ];
}

const CARDS = [
  ["3. Economics", economics],
  ["4. Design", design],
  ["5. Ground to keep out of", zones],
  ["6. Report", report],
  ["7. Run", run],
];

// Each as a title and its groups.
export function cardsOf(draft) {
  const withFields = (group) => ({ ...group, fields: group.fields?.map((entry) => fieldOf(entry, draft)) });
  return CARDS.map(([title, groupsOf]) => [title, groupsOf(draft).filter(Boolean).map(withFields)]);
}

// "{currency}/t" becomes "USD/t".
export function unitText(draft, unit = "") {
  const currency = draft.value("/units/currency") ?? "money";
  const cutoff = unitOf(draft, draft.value("/economics/column"));
  const units = {
    length: draft.value("/units/length") ?? "length",
    currency,
    value: draft.value("/economics/kind") === "cutoff" ? `${cutoff || "grade"} × t` : currency,
    cutoff,
    head_grade: unitOf(draft, draft.value("/design/min_head_grade/column")),
  };
  return unit.replace(/\{(\w+)\}/g, (_, name) => units[name]);
}
