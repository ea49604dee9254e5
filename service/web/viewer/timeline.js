// A schedule in pictures: the mine by year, the production profile and a Gantt chart. One slider moves through them.

import { amount, brief, card, fill, h } from "../dom.js";
import { named } from "../figures.js";

const [INK, SOFT, UNMINED, LIMIT, BAR] = ["#17323f", "#566872", "#d8dfe3", "#c1121f", "#0072b2"];
const YEAR_COLOURS = ["#fde725", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e", "#440154"];
const KIND_COLOURS = { development: SOFT, stope: "#d55e00", fill: "#56b4e9", other: BAR };
const MARGIN = { left: 64, right: 14, top: 8, bottom: 36 };
const [ROW, TALLEST_GANTT, NAMES] = [14, 5600, 150]; // Pixels.
const MOST_PROFILES = 6;
const VIEWS = [
  ["Long section", 1, 2],
  ["Plan", 0, 1],
];
const AXES = ["Grid x", "Grid y", "Elevation"];

const kindOf = (kind) => (kind === null ? "other" : kind in KIND_COLOURS ? kind : "development");
const most = (numbers) => numbers.reduce((one, other) => Math.max(one, other), -Infinity);
const least = (numbers) => numbers.reduce((one, other) => Math.min(one, other), Infinity);

function ticks(low, high, count, finest = 0) {
  const roughly = Math.max((high - low) / count, finest);
  const step = [1, 2, 5, 10].map((n) => n * 10 ** Math.floor(Math.log10(roughly))).find((each) => each >= roughly);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step + 0);
}

// A canvas that fills its card's width. `paint` gets its context and the size of the area within the margins.
function sheet(label, height, paint, left = MARGIN.left) {
  const canvas = h("canvas.timed", { role: "img", "aria-label": label });
  canvas.style.height = `${height + MARGIN.top + MARGIN.bottom}px`;
  function draw() {
    const scale = Math.min(devicePixelRatio, 2);
    [canvas.width, canvas.height] = [scale * canvas.clientWidth, scale * canvas.clientHeight];
    const context = canvas.getContext("2d");
    context.setTransform(scale, 0, 0, scale, scale * left, scale * MARGIN.top);
    context.font = "11px system-ui, sans-serif";
    const width = canvas.clientWidth - left - MARGIN.right;
    if (width > 0) paint(context, width, height);
  }
  new ResizeObserver(draw).observe(canvas);
  return { canvas, draw };
}

// `across` and `up` are lists of [pixel, text].
function frame(context, width, height, across, up, name) {
  Object.assign(context, { strokeStyle: "#9aa9b1", lineWidth: 1, fillStyle: INK, textBaseline: "middle" });
  context.strokeRect(0, 0, width, height);
  context.textAlign = "center";
  for (const [x, text] of across) context.fillText(text, x, height + 11);
  context.fillText(name, width / 2, height + 27);
  context.textAlign = "right";
  for (const [y, text] of up) context.fillText(text, -6, y);
}

function line(context, colour, width, ...points) {
  Object.assign(context, { strokeStyle: colour, lineWidth: width });
  context.beginPath();
  for (const point of points) context.lineTo(...point);
  context.stroke();
}

// A long life has several years to a colour.
function yearColours(periods, periodsPerYear) {
  const years = Math.ceil(periods / periodsPerYear);
  const span = Math.ceil(years / YEAR_COLOURS.length);
  const count = Math.ceil(years / span);
  const key = Array.from({ length: count }, (_, n) => [
    YEAR_COLOURS[Math.floor((n * (YEAR_COLOURS.length - 1)) / Math.max(count - 1, 1))],
    span === 1 ? `Year ${n + 1}` : `Years ${n * span + 1} to ${(n + 1) * span}`,
  ]);
  return { key, of: (period) => key[Math.floor(period / periodsPerYear / span)][0] };
}

function legend(entries) {
  const item = ([colour, text]) => {
    const swatch = h("i");
    swatch.style.color = colour;
    return h("li", swatch, text);
  };
  return h("div.legend", h("ul.row", entries.map(item)));
}

function mineView([title, across, up], excavations, colours, clock, unit) {
  const low = [across, up].map((axis) => least(excavations.map(({ extent }) => extent[axis])));
  const high = [across, up].map((axis) => most(excavations.map(({ extent }) => extent[axis + 3])));
  const label = `${title}: ${named(AXES[up], unit)}`;
  const view = sheet(label, 300, (context, width, height) => {
    const zoom = 0.92 * Math.min(width / (high[0] - low[0] || 1), height / (high[1] - low[1] || 1));
    const middle = low.map((end, n) => (end + high[n]) / 2);
    const x = (place) => width / 2 + zoom * (place - middle[0]);
    const y = (place) => height / 2 - zoom * (place - middle[1]);
    const isBegun = ({ start }) => start !== null && start <= clock.period;
    for (const each of [...excavations.filter((one) => !isBegun(one)), ...excavations.filter(isBegun)]) {
      const [left, top] = [x(each.extent[across]), y(each.extent[up + 3])];
      const [right, bottom] = [x(each.extent[across + 3]), y(each.extent[up])];
      const colour = isBegun(each) ? colours.of(each.start) : UNMINED;
      if (kindOf(each.kind) === "development") {
        if (isBegun(each)) line(context, INK, 3.5, [left, top], [right, bottom]);
        line(context, colour, 2, [left, top], [right, bottom]);
      } else {
        const isActive = isBegun(each) && clock.period < each.end;
        Object.assign(context, { fillStyle: colour, strokeStyle: isActive ? LIMIT : "#fff" });
        context.lineWidth = isActive ? 2 : 0.5;
        context.fillRect(left, top, right - left, bottom - top);
        context.strokeRect(left, top, right - left, bottom - top);
      }
    }
    const marks = (n, pixels, place) =>
      ticks(middle[n] - pixels / 2 / zoom, middle[n] + pixels / 2 / zoom, pixels / 70).map((at) => [
        place(at),
        amount(at),
      ]);
    frame(context, width, height, marks(0, width, x), marks(1, height, y), named(AXES[across], unit));
  });
  return { ...view, element: h("div", h("p.soft", label), view.canvas) };
}

function profileView(title, { profile, step, periods_in_a_step: span }, figures, limits, clock) {
  const highest = Math.max(most(figures), 0) || 1;
  const [low, high] = [
    1.05 * Math.min(least(figures), 0),
    1.08 * Math.max(highest, Math.min(most(limits), 3 * highest)),
  ];
  const view = sheet(title, 130, (context, width, height) => {
    const pitch = width / figures.length;
    const y = (figure) => Math.max((height * (high - figure)) / (high - low), 0);
    context.fillStyle = BAR;
    for (const [n, figure] of figures.entries())
      context.fillRect((n + 0.1) * pitch, y(0), 0.8 * pitch, y(figure) - y(0));
    const steps = limits.flatMap((limit, n) => [n, n + 1].map((edge) => [edge * pitch, y(limit)]));
    line(context, LIMIT, 1.5, ...steps);
    const now = ((clock.period + 0.5) / span) * pitch;
    line(context, INK, 1, [now, 0], [now, height]);
    const first = profile[0].number;
    const numbers = ticks(first, profile.at(-1).number, width / 50, 1);
    const across = numbers.map((number) => [(number - first + 0.5) * pitch, number]);
    const up = ticks(low, high, 4).map((figure) => [y(figure), brief(figure)]);
    frame(context, width, height, across, up, step[0].toUpperCase() + step.slice(1));
  });
  return { ...view, element: h("div", h("p.soft", title), view.canvas) };
}

function profileViews(picture, units, clock) {
  const { profile, step } = picture;
  const column = (of) => profile.map(of);
  const resources = Object.keys(profile[0].used).slice(0, MOST_PROFILES);
  const uses = resources.map((name) => {
    const [used, capacity] = ["used", "capacity"].map((part) =>
      column((row) => row[part][name] / picture.periods_in_a_step),
    );
    return profileView(`Mean use of ${name} in a period, against its capacity`, picture, used, capacity, clock);
  });
  const cash = column((row) => row.cash_flow);
  return [...uses, profileView(named(`Cash flow in each ${step}`, units.value), picture, cash, [], clock)];
}

// Rows that are too many to name are drawn thinner, and without names.
function ganttView(rows, periods, clock) {
  const pitch = rows.length * ROW <= TALLEST_GANTT ? ROW : 500 / rows.length;
  function paint(context, width, height) {
    const x = (period) => (period * width) / periods;
    const marks = ticks(0, periods, width / 70, 1).map((period) => [x(period), amount(period)]);
    for (const [at] of marks) line(context, UNMINED, 1, [at, 0], [at, height]);
    for (const [n, { bars }] of rows.entries()) {
      for (const { kind, start, end } of bars) {
        context.fillStyle = KIND_COLOURS[kindOf(kind)];
        context.fillRect(x(start), (n + 0.12) * pitch, Math.max(x(end - start) - 0.5, 1), Math.max(0.76 * pitch, 0.5));
      }
    }
    line(context, INK, 1, [x(clock.period + 0.5), 0], [x(clock.period + 0.5), height]);
    const names = pitch === ROW ? rows.map(({ name }, n) => [(n + 0.5) * pitch, name.slice(0, 24)]) : [];
    frame(context, width, height, marks, names, "Period");
  }
  const view = sheet("Gantt chart", pitch * rows.length, paint, NAMES);
  view.canvas.addEventListener("pointermove", ({ offsetY }) => {
    const bars = rows[Math.floor((offsetY - MARGIN.top) / pitch)]?.bars ?? [];
    view.canvas.title = bars.map(({ name, start, end }) => `${name}: periods ${start} to ${end - 1}`).join("\n");
  });
  return view;
}

export function timeline(picture, periodsPerYear, units) {
  const bars = picture.rows.flatMap((row) => row.bars);
  const periods = most(bars.map(({ end }) => end));
  const clock = { period: periods - 1 };
  const colours = yearColours(periods, periodsPerYear);
  const { excavations } = picture;
  const mine = excavations.length ? VIEWS.map((view) => mineView(view, excavations, colours, clock, units.length)) : [];
  const profiles = profileViews(picture, units, clock);
  const gantt = ganttView(picture.rows, periods, clock);

  const slider = h("input", { type: "range", min: 0, max: periods - 1, value: periods - 1, "aria-label": "Period" });
  const reading = h("output");
  function show() {
    clock.period = Number(slider.value);
    const running = bars.filter(({ start, end }) => start <= clock.period && clock.period < end).length;
    const year = Math.floor(clock.period / periodsPerYear) + 1;
    fill(reading, `Period ${amount(clock.period)}, in year ${year}: ${amount(running)} under way`);
    for (const view of [...mine, ...profiles, gantt]) view.draw();
  }
  slider.addEventListener("input", show);
  show();

  const elements = (views) => views.map(({ element }) => element);
  const kinds = new Set(bars.map(({ kind }) => kindOf(kind)));
  const kindKey = [...kinds].map((kind) => [KIND_COLOURS[kind], kind]);
  const yearKey = legend([...colours.key, [UNMINED, "Not begun, or left out"], [LIMIT, "Being mined"]]);
  return h(
    "div.stack",
    h("div.card.slider", h("div.row", slider, reading)),
    mine.length > 0 && card("The mine, by the year in which work starts", yearKey, h("div.even.wide", elements(mine))),
    card("Production profile", h("div.even.wide", elements(profiles))),
    card("Gantt chart", legend(kindKey), h("div.scroll", { tabindex: 0 }, gantt.canvas)),
  );
}
