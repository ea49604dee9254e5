// What the API's spec says of each field of a job: its label, unit, description and type, and whether it is needed.

import { get } from "../api.js";
import { stepsOf } from "./draft.js";

let schemas = null;

export async function loadSpec() {
  schemas ??= (await get("/openapi.json")).components.schemas;
}

function resolved(schema) {
  const reference = schema.$ref ?? schema.allOf?.[0].$ref;
  return reference ? { ...schemas[reference.split("/").at(-1)], ...schema } : schema;
}

const optionsOf = (schema) => (schema.oneOf ?? [schema]).map(resolved);

// Of an object's several shapes, those that agree with the draft's `layout` or `kind`.
function shapesOf(schema, pointer, draft) {
  const agrees = ([name, { enum: words }]) => words?.length !== 1 || draft.value(`${pointer}/${name}`) === words[0];
  const shapes = optionsOf(schema);
  return shapes.length > 1 ? shapes.filter((shape) => Object.entries(shape.properties ?? {}).every(agrees)) : shapes;
}

// The schema at a pointer, and whether every step down to it is required. Null if the job has no such field.
function lookUp(pointer, draft) {
  let schema = schemas.JobRequest;
  let needed = true;
  let above = "";
  for (const step of stepsOf(pointer)) {
    const list = /^\d+$/.test(step) && optionsOf(schema).find(({ items }) => items);
    if (list) {
      schema = resolved(list.items);
      needed = true;
    } else {
      const shape = shapesOf(schema, above, draft).find(({ properties }) => properties?.[step]);
      if (!shape) return null;
      schema = resolved(shape.properties[step]);
      needed &&= shape.required?.includes(step) ?? false;
    }
    above += `/${step}`;
  }
  return { schema, needed };
}

// A way of typing, a kind of column, or a list of choices. Undefined for an object, which has fields of its own.
function kindOf(schema) {
  const names = schema["x-names"];
  const types = optionsOf(schema).flatMap((option) => option.type);
  if (schema.enum) return [["", wordsOf(schema.default ?? ""), schema.default], ...choicesOf(schema)];
  if (schema.type === "array") {
    if (schema.minItems === 3 && schema.maxItems === 3) return names === "place" ? "place" : "triple";
    if (schema.minItems === 2 && schema.maxItems === 2) return "pair";
    return names === "column" ? "columns" : schema.items.type === "number" ? "numbers" : "labels";
  }
  if (types.includes("object")) return undefined;
  if (types.includes("string")) return types.includes("number") ? "base" : (names ?? "text");
  return "number";
}

const wordsOf = (word) => word.replaceAll("_", " ");
const choicesOf = (schema) =>
  schema.enum.filter((word) => word !== schema.default).map((word) => [word, wordsOf(word)]);

export function declared(pointer, draft) {
  const found = lookUp(pointer, draft);
  if (!found) return null;
  const { schema, needed } = found;
  const { "x-label": label, "x-unit": unit = "", description, default: usual } = schema;
  return { label, unit, description, usual, needed, kind: kindOf(schema) };
}

// The pointer of each field of an object that can be typed as it is.
export function plainFields(pointer, draft) {
  const [shape] = shapesOf(lookUp(pointer, draft).schema, pointer, draft);
  return Object.entries(shape?.properties ?? {}).flatMap(([name, inner]) => {
    const schema = resolved(inner);
    const here = `${pointer}/${name}`;
    if (schema.properties) return plainFields(here, draft);
    return kindOf(schema) && !schema.items?.oneOf ? [here] : [];
  });
}
