// How each kind of value is typed, and shown again. What makes no sense is sent as typed, so that the service says why.

const number = (text) => (Number.isFinite(Number(text)) ? Number(text) : text);
const numbers = (text) => text.split(/[\s,;×]+/).filter(Boolean).map(number);

// The kinds that are typed as several numbers, and the name of each.
const PARTS = { range: ["min", "max", "step"], dips: ["footwall", "hangingwall"], heights: ["min", "step"] };

function parseParts(kind, text) {
  const typed = numbers(text);
  if (typed.length > PARTS[kind].length) return text;
  return typed.length === 1 && kind !== "heights" ? typed[0] : Object.fromEntries(typed.map((part, n) => [PARTS[kind][n], part]));
}

function parseTriple(text) {
  const sides = numbers(text);
  return sides.length === 1 ? [sides[0], sides[0], sides[0]] : sides;
}

// A class that holds a comma goes in quotes.
const parseLabels = (text) => (text.match(/\s*"[^"]*"|[^,]+/g) ?? []).map((label) => label.trim().replace(/^"(.*)"$/, "$1")).filter(Boolean);
const quoted = (label) => (String(label).includes(",") ? `"${label}"` : label);

function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const PARSERS = { number, numbers, triple: parseTriple, labels: parseLabels, json: parseJson };

export function parsed(kind, text) {
  if (!text.trim()) return null;
  return Object.hasOwn(PARTS, kind) ? parseParts(kind, text) : (PARSERS[kind] ?? String)(text.trim());
}

export function typed(kind, value) {
  if (value === null || typeof value !== "object") return String(value ?? "");
  if (kind === "json") return JSON.stringify(value);
  if (Array.isArray(value)) return value.map(quoted).join(", ");
  return (PARTS[kind] ?? Object.keys(value)).filter((name) => name in value).map((name) => value[name]).join(", ");
}
