// A job as it is being written: what the planner has given, over what is suggested.

const stepsOf = (pointer) => pointer.split("/").slice(1).map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
const isTree = (value) => value?.constructor === Object || Array.isArray(value);
const inside = (parent, step) => (isTree(parent) && Object.hasOwn(parent, step) ? parent[step] : undefined);

export const escaped = (name) => name.replaceAll("~", "~0").replaceAll("/", "~1");
export const at = (job, pointer) => stepsOf(pointer).reduce(inside, job);
export const within = (pointer, outer) => `${pointer}/`.startsWith(`${outer}/`);

const LISTS = ["metals", "exclude"];

export function put(job, pointer, value) {
  const steps = stepsOf(pointer);
  const last = steps.pop();
  steps.reduce((parent, step) => (isTree(inside(parent, step)) ? parent[step] : (parent[step] = LISTS.includes(step) ? [] : {})), job)[last] = value;
}

// The pointer of every plain value.
export function leavesOf(value, pointer = "") {
  if (!isTree(value)) return value === null || value === undefined ? [] : [pointer];
  return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, `${pointer}/${escaped(name)}`));
}

export class Draft {
  suggested = {};

  // In `given`, null is a field that was emptied, which takes no suggestion.
  constructor(earlier = null) {
    this.earlier = earlier;
    this.given = structuredClone(earlier ?? {});
  }

  isSuggested = (pointer) => at(this.given, pointer) === undefined && this.value(pointer) !== null;
  set = (pointer, value) => put(this.given, pointer, value);

  value(pointer) {
    const given = at(this.given, pointer);
    return (given === undefined ? at(this.suggested, pointer) : given) ?? null;
  }

  // The pointer of each item of a list.
  items(pointer) {
    const list = this.value(pointer);
    return Array.isArray(list) ? Array.from(list, (_, n) => `${pointer}/${n}`) : [];
  }

  add(pointer, item) {
    this.set(`${pointer}/${this.items(pointer).length}`, item);
  }

  remove(item) {
    const end = item.lastIndexOf("/");
    at(this.given, item.slice(0, end)).splice(Number(item.slice(end + 1)), 1);
  }
}
