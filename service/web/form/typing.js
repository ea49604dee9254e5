// How each kind of value is typed, and shown again.

import { readNumber, readNumbers, refuseBareCommas, Unreadable } from "./numbers.js";

// The kinds that are typed as several numbers, and the name of each.
export const PARTS = { range: ["min", "max", "step"], dips: ["footwall", "hangingwall"], heights: ["min", "step"] };

function counted(text, unit, counts, wanted) {
  const numbers = readNumbers(text, unit, counts.includes(3));
  if (!counts.includes(numbers.length)) throw new Unreadable(`Give ${wanted}.`);
  return numbers;
}

function named(kind, numbers) {
  return numbers.length === 1 ? numbers[0] : Object.fromEntries(numbers.map((part, n) => [PARTS[kind][n], part]));
}

function readTriple(text, unit) {
  const sides = counted(text, unit, [1, 3], "three numbers, for x, y and z, or one for all three");
  return sides.length === 1 ? [sides[0], sides[0], sides[0]] : sides;
}

function readPair(text, unit) {
  const sides = counted(text, unit, [1, 2], "two numbers, for x and y, or one for both");
  return [sides[0], sides.at(-1)];
}

// One number; or a column and its default, as in COST: 52; or the lowest rock's, and then those by elevation.
function readRate(text, unit) {
  if (!text.includes(":")) return readNumber(text, unit);
  const [lowest, ...steps] = text.split(";").map((part) => part.trim());
  const halves = (part) =>
    part
      .match(/^(.+):(.+)$/)
      ?.slice(1)
      .map((half) => half.trim());
  const [column, otherwise] = halves(text) ?? [];
  if (!steps.length && column && !/^[-\d.,\s]+$/.test(column)) return { column, default: readNumber(otherwise, unit) };
  if (!steps.length || lowest.includes(":") || !steps.every(halves))
    throw new Unreadable("Give a number; or a column and a default, as in COST: 52; or steps, as in 85; 206: 70");
  const pairs = steps.map(halves).map(([elevation, figure]) => [readNumber(elevation, ""), readNumber(figure, unit)]);
  return { default: readNumber(lowest, unit), by_elevation: pairs };
}

function typedRate({ column, by_elevation: steps, default: otherwise }) {
  return steps ? [otherwise, ...steps.map((step) => step.join(": "))].join("; ") : `${column}: ${otherwise}`;
}

const NUMERIC = {
  rate: readRate,
  number: readNumber,
  base: (text, unit) => (/^["'“]?auto["'”]?$/i.test(text) ? "auto" : readNumber(text, unit)),
  numbers: (text, unit) => readNumbers(text, unit, false),
  place: (text, unit) => counted(text, unit, [3], "three numbers: east, north and elevation"),
  triple: readTriple,
  pair: readPair,
  range: (text, unit) => named("range", counted(text, unit, [1, 3], "one number, or three: min, max and step")),
  dips: (text, unit) => named("dips", counted(text, unit, [1, 2], "one dip, or two: footwall and hangingwall")),
  heights: (text, unit) => named("heights", counted(text, unit, [2], "two numbers: the least height and the step")),
};

// A class that holds a comma or a semicolon goes in quotes.
function readLabels(text) {
  refuseBareCommas(text.replace(/"[^"]*"/g, '""'));
  const labels = text.match(/\s*"[^"]*"|[^,;]+/g) ?? [];
  return labels.map((label) => label.trim().replace(/^"(.*)"$/, "$1")).filter(Boolean);
}

const quoted = (label) => (/[,;]/.test(label) ? `"${label}"` : label);

function readJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Unreadable('This is not JSON. Write an object, as in {"pit": 7}');
  }
}

const readPattern = (text) => (text.includes(",") ? readLabels(text) : text);

const READERS = { ...NUMERIC, pattern: readPattern, labels: readLabels, json: readJson };

// Text that cannot be read stays as the value, beside its fault.
export function read(kind, text, unit = "") {
  if (!text.trim()) return { value: null };
  try {
    return { value: Object.hasOwn(READERS, kind) ? READERS[kind](text.trim(), unit) : text.trim() };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { value: text, fault: error.message };
  }
}

// A value is held to the field that now shows it: a range of heights for `slices` is no height for `boxes`.
export function reread(kind, value, unit) {
  const isText = typeof value === "string" && Object.hasOwn(READERS, kind);
  return isText || Object.hasOwn(NUMERIC, kind) ? read(kind, typed(kind, value), unit) : { value };
}

// Says how numbers were taken, if they were typed with other marks.
export function readBack(kind, text, unit) {
  const { value, fault } = read(kind, text, unit);
  if (fault || !Object.hasOwn(NUMERIC, kind)) return "";
  const isReworded = /\d[,']\d|%/.test(text) || (typeof value === "number" && /\d\s\d/.test(text));
  return isReworded ? `Read as ${typed(kind, value)}` : "";
}

export function typed(kind, value) {
  if (value === null || typeof value !== "object") return String(value ?? "");
  if (kind === "rate") return typedRate(value);
  if (kind === "json") return JSON.stringify(value);
  if (Array.isArray(value)) return value.map(quoted).join(", ");
  return (PARTS[kind] ?? Object.keys(value))
    .filter((name) => name in value)
    .map((name) => value[name])
    .join(", ");
}
