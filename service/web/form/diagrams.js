// A small drawing for each group of geometric rules. The part that a field sets lights up while it has the focus.

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat());
  return element;
}

const path = (kind, d) => svg("path", { class: kind, d });
const box = (kind, x, y, width, height) => path(kind, `M${x} ${y}h${width}v${height}h${-width}z`);
const words = (x, y, text, anchor = "middle") => svg("text", { x, y, "text-anchor": anchor }, text);
const caption = (text) => svg("text", { class: "caption", x: 6, y: 13 }, text);

// `names` are the last steps of the pointers of the fields that it shows.
const part = (names, ...children) => svg("g", { "data-for": names }, ...children);
const across = (x, y, width) => path("measure", `M${x} ${y - 3}v6m0 -3h${width}m0 -3v6`);
const upright = (x, y, height) => path("measure", `M${x - 3} ${y}h6m-3 0v${height}m-3 0h6`);
const floors = (...heights) => path("guide", heights.map((y) => `M8 ${y}H232`).join(""));

const DRAWINGS = {
  grid: () => [
    caption("Plan"),
    path("ore", "M92 118Q112 62 166 18Q146 76 92 118z"),
    path("guide", "M92 118V28"),
    words(92, 24, "N"),
    part("block_size step", path("stope", "M140 88l13 10l10 -13l-13 -10z"), words(168, 92, "grid", "start")),
    path("measure", "M92 118L166 18M92 118l22 16"),
    words(170, 26, "y: along", "start"),
    words(118, 139, "x: across", "start"),
    part("azimuth", path("measure", "M92 62A56 56 0 0 1 125 73"), words(87, 66, "strike", "end")),
  ],
  freeform: () => [
    caption("Plan"),
    path("stope", "M20 44h70v16h50v58h-84v-22h-36z"),
    box("stope", 180, 44, 44, 74),
    part("min_size", box("guide", 20, 44, 44, 40), words(42, 68, "least")),
    part("max_size", across(20, 34, 120), words(80, 29, "longest run")),
    part("pillar", across(140, 90, 40), words(160, 84, "pillar")),
  ],
  boxes: () => [
    caption("Plan"),
    box("stope", 24, 44, 100, 80),
    box("stope", 168, 76, 48, 48),
    part("max_size", across(24, 34, 100), words(74, 29, "maximum")),
    part("min_size", across(168, 66, 48), words(192, 60, "minimum")),
    part("pillar", across(124, 104, 44), words(146, 98, "pillar")),
  ],
  levels: () => [
    caption("Section"),
    box("stope", 84, 26, 40, 46),
    box("stope", 104, 84, 52, 34),
    floors(26, 72, 118),
    part("height", upright(66, 26, 46), words(60, 53, "height", "end")),
    part("base", path("measure", "M170 118h62"), words(230, 113, "base", "end")),
    part("floors", words(230, 67, "floor", "end")),
  ],
  radius: () => [
    path("stope", "M50 56h96v70h-96zM146 56l40 -26v70l-40 26zM50 56l40 -26h96l-40 26z"),
    part("wall", box("measure", 50, 56, 96, 70), words(98, 95, "wall")),
    part("back", path("measure", "M50 56l40 -26h96l-40 26z"), words(118, 47, "back")),
  ],
  sills: () => [
    caption("Long section"),
    [
      [72, 38, 36],
      [114, 38, 36],
      [72, 88, 36],
      [114, 102, 22],
    ].map(([x, y, height]) => box("stope", x, y, 38, height)),
    floors(24, 74, 124),
    part("levels/height floors", upright(58, 24, 50), words(52, 46, "level", "end"), words(52, 59, "height", "end")),
    part("sill_pillar", upright(162, 24, 14), words(169, 35, "sill pillar", "start")),
    part("design/height", upright(162, 102, 22), words(169, 116, "short", "start")),
    part("base", path("measure", "M8 124h52"), words(10, 119, "base", "start")),
  ],
  sections: () => [
    caption("Plan"),
    path("stope", "M16 76h76v28h-76zM116 76l76 -26v28l-76 26z"),
    part("section_length", across(16, 62, 76), words(54, 56, "section length")),
    part("rib_pillar", across(92, 116, 24), words(104, 132, "rib pillar")),
    part(
      "max_strike_angle",
      path("guide", "M116 104h112"),
      path("measure", "M186 104A70 70 0 0 0 182 81"),
      words(192, 96, "turn", "start"),
    ),
    words(232, 13, "strike →", "end"),
  ],
  walls: () => [
    caption("Cross-section"),
    part(
      "hangingwall",
      path("skin", "M74 40h-9l-40 78h9z"),
      words(6, 60, "hanging-", "start"),
      words(6, 73, "wall", "start"),
    ),
    part("footwall", path("skin", "M112 40h7l-40 78h-7z"), words(100, 98, "footwall", "start")),
    path("stope", "M74 40h38l-40 78h-38zM190 40h30l-40 78h-30z"),
    part("min max", across(74, 32, 38), words(93, 27, "width")),
    part("pillar_width", across(112, 32, 78), words(151, 27, "pillar")),
    part(
      "min_dip",
      path("guide", "M180 118h52"),
      path("measure", "M202 118A22 22 0 0 0 190 98"),
      words(205, 108, "dip", "start"),
    ),
  ],
  transverse: () => [
    caption("Plan"),
    [40, 82].flatMap((y) => [16, 116].flatMap((x) => [box("stope", x, y, 44, 42), box("skin", x + 44, y, 56, 42)])),
    part("cost_per_tonne recovery fill_dilution", words(38, 138, "primary"), words(188, 138, "secondary")),
    part("secondary_length", across(60, 32, 56), words(88, 27, "secondary")),
    words(232, 13, "strike →", "end"),
  ],
  panels: () => [
    caption("Plan"),
    box("stope", 14, 44, 54, 72),
    box("stope", 82, 44, 54, 72),
    path("guide", "M100 44v72M118 44v72"),
    path("stope", "M158 44h26v46h46v26h-72z"),
    box("void", 184, 44, 46, 46),
    part("size", across(14, 36, 54), words(41, 31, "size")),
    part("pillar", across(68, 124, 14), words(75, 139, "pillar")),
    part("drift_width", across(100, 36, 18), words(109, 31, "drift")),
    part("room_width", across(158, 124, 26), words(171, 139, "room")),
  ],
  floors: () => [
    caption("Section"),
    part("back", path("skin", "M60 44l110 -22v7l-110 22z"), words(176, 28, "back", "start")),
    part("floor", path("skin", "M60 132l110 -22v6l-110 22z"), words(176, 116, "floor", "start")),
    path("stope", "M60 51l110 -22v24l-110 22zM60 108l110 -22v24l-110 22z"),
    part("min max", upright(50, 51, 24), words(44, 67, "height", "end")),
    part("parting", upright(50, 75, 33), words(44, 96, "parting", "end")),
    part("max_slope", path("guide", "M60 75h110"), words(176, 72, "slope", "start")),
  ],
  access: () => [
    caption("Long section"),
    [
      [110, 48],
      [146, 48],
      [146, 94],
      [182, 94],
    ].map(([x, y]) => box("stope", x, y, 32, 28)),
    part("at", svg("circle", { cx: 58, cy: 30, r: 4 }), words(66, 33, "entry", "start")),
    part("decline_cost", path("way", "M58 30V122"), words(52, 100, "decline", "end")),
    part("drive_cost", path("way", "M58 76H178M58 122H214"), words(100, 117, "drive")),
    part("level_cost", words(184, 79, "level", "start")),
  ],
  standoff: () => [
    box("void", 30, 46, 56, 50),
    words(58, 75, "zone"),
    box("stope", 146, 32, 60, 78),
    words(176, 75, "stope"),
    part("standoff", across(86, 71, 60), words(116, 64, "standoff")),
  ],
};

export const diagram = (name) =>
  svg("svg", { class: "diagram", viewBox: "0 0 240 144", "aria-hidden": true }, DRAWINGS[name]().flat());

export function highlight(picture, pointer) {
  for (const one of picture.querySelectorAll("[data-for]"))
    one.classList.toggle(
      "lit",
      Boolean(pointer) && one.dataset.for.split(" ").some((name) => pointer.endsWith(`/${name}`)),
    );
}
