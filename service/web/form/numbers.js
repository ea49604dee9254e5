// Reads numbers as people type them. Text that has two meanings is refused, with a way to write each.

export class Unreadable extends Error {}

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const THOUSANDS = /^[-+]?[1-9]\d{0,2}([,\s'])\d{3}(\1\d{3})*(\.\d+)?$/;
const DECIMAL_COMMA = /^[-+]?\d+,\d+$/;
const AMONG_WORDS = /^([^\d.,+-]*)([-+]?[\d.,'\s]*[\d.](?:e[-+]?\d+)?)(\D*\d?)$/i;
const BARE_COMMA = /\d,[-+.]?\d/;
const DEGREES = ["°", "º", "deg", "degrees"];

export const SHARE = "0 to 1"; // The unit of a field that may also be typed as a percentage.

function readDigits(text) {
  if (PLAIN.test(text)) return Number(text);
  const [isGrouped, isDecimal] = [THOUSANDS.test(text), DECIMAL_COMMA.test(text)];
  const [grouped, decimal] = [Number(text.replace(/[,\s']/g, "")), Number(text.replace(",", "."))];
  if (isGrouped && isDecimal) {
    throw new Unreadable(`The comma in ${text} can be read two ways. Write “${grouped}” or “${decimal}”.`);
  }
  return isGrouped ? grouped : isDecimal ? decimal : NaN;
}

const isUnit = (word, unit) => word === unit || (unit === "°" && DEGREES.includes(word));

// The field's own unit may follow the number. No other is converted.
export function readNumber(text, unit = "") {
  const [, before, digits = "", after] = text.trim().replaceAll("−", "-").match(AMONG_WORDS) ?? [];
  const number = readDigits(digits.trim());
  if (!Number.isFinite(number)) throw new Unreadable(`Cannot read ${text.trim()} as one number.`);
  const word = `${before}${after}`.trim();
  if (!word || isUnit(word, unit)) return number;
  if (word === "%" && unit === SHARE) return Number((number / 100).toPrecision(15));
  throw new Unreadable(`Give the number alone, without ${word}.${unit ? ` Its unit here is ${unit}.` : ""}`);
}

// A comma with no space after it may part two numbers, or lie inside one.
export function refuseBareCommas(text) {
  if (!BARE_COMMA.test(text)) return;
  const apart = `“${text
    .split(/[\s,]+/)
    .filter(Boolean)
    .join(", ")}”`;
  const items = text.split(/,?\s+/);
  const joined = [
    items.every((item) => PLAIN.test(item) || THOUSANDS.test(item)) && items.map((item) => item.replaceAll(",", "")),
    items.every((item) => PLAIN.test(item) || DECIMAL_COMMA.test(item)) && items.map((item) => item.replace(",", ".")),
  ];
  const ways = [...joined.filter(Boolean).map((way) => `“${way.join(", ")}”`), items.length === 1 && apart];
  const cure = ways.some(Boolean) ? ` Write ${ways.filter(Boolean).join(" or ")}.` : "";
  const rule = "Use a point for decimals, no mark for thousands, and a comma and a space between numbers.";
  throw new Unreadable(`A comma with no space after it can be read two ways.${cure} ${rule}`);
}

// Three numbers, as in 10,15,20, have one meaning where three are wanted.
function isBareTriple(text) {
  const items = text.split(",");
  return items.length === 3 && items.every((item) => PLAIN.test(item) && !/^0\d/.test(item));
}

function itemsOf(text, takesThree) {
  if (text.includes(";")) return text.split(";");
  if (takesThree && isBareTriple(text)) return text.split(",");
  refuseBareCommas(text);
  if (/[,×]|\d\s*x\s*\d/.test(text)) return text.split(/[,×x]/);
  const items = text.split(/\s+(?=[-+−.\d])/);
  if (!(takesThree && items.length === 3) && /(^|\s)-?\d{1,3}\s\d{3}(?!\d)/.test(text)) {
    throw new Unreadable("A space can part numbers or mark thousands. Put a comma and a space between numbers.");
  }
  return items;
}

// Brackets are allowed, since the service's messages write lists in them.
export function readNumbers(text, unit, takesThree) {
  const items = itemsOf(text.replace(/^[[(](.*)[\])]$/, "$1").trim(), takesThree).filter((item) => item.trim());
  const spaced = items.find((item) => /\d\s+\d/.test(item));
  if (spaced)
    throw new Unreadable(`${spaced.trim()} may be one number or several. Take out the space, or add a comma.`);
  return items.map((item) => readNumber(item, unit));
}
