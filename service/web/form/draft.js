// A job as it is being written: what the planner has given, over what is suggested.

export const stepsOf = (pointer) =>
  pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
const isTree = (value) => value?.constructor === Object || Array.isArray(value);
const inside = (parent, step) => (isTree(parent) && Object.hasOwn(parent, step) ? parent[step] : undefined);

export const escaped = (name) => name.replaceAll("~", "~0").replaceAll("/", "~1");
export const at = (job, pointer) => stepsOf(pointer).reduce(inside, job);
export const within = (pointer, outer) => `${pointer}/`.startsWith(`${outer}/`);

const LISTS = ["metals", "exclude", "deplete"];
const isList = (step, next) => LISTS.includes(step) || (step === "barren" && /^\d+$/.test(next));

export function put(job, pointer, value) {
  const steps = stepsOf(pointer);
  const last = steps.pop();
  let parent = job;
  for (const [n, step] of steps.entries()) {
    if (!isTree(inside(parent, step))) parent[step] = isList(step, steps[n + 1] ?? last) ? [] : {};
    parent = parent[step];
  }
  parent[last] = value;
}

// The pointer of every plain value.
export function leavesOf(value, pointer = "") {
  if (!isTree(value)) return value === null || value === undefined ? [] : [pointer];
  return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, `${pointer}/${escaped(name)}`));
}

// Where a pointer leads once an item has left its list. Null if it was into that item.
export function afterRemoval(pointer, item) {
  const list = item.slice(0, item.lastIndexOf("/"));
  if (!pointer?.startsWith(`${list}/`)) return pointer;
  if (within(pointer, item)) return null;
  const [place, ...rest] = pointer.slice(list.length + 1).split("/");
  return Number(place) > Number(item.slice(list.length + 1)) ? [list, place - 1, ...rest].join("/") : pointer;
}

const [KIND, COLUMN] = ["/economics/kind", "/economics/column"];

// The fields that give another its meaning, as a column does for its price.
function contextOf(pointer) {
  const [part, name, n] = stepsOf(pointer);
  if (part === "grid" || (part === "design" && name !== "exclude")) return ["/design/layout"];
  if (part !== "economics" || ["density", "barren", "mining_recovery", "realisations"].includes(name)) return [];
  if (name === "metals") return [KIND, `/economics/metals/${n}/column`];
  return ["cutoff", "cost_per_tonne", "missing"].includes(name) ? [KIND, COLUMN] : [KIND];
}

export class Draft {
  suggested = {};
  cutoffs = {}; // Those typed in the ore card, by column.
  columns = {}; // The column that was given for each other kind of economics.
  ore = {}; // What previews of the job's own ore found: the model's id, a `guess` at a cut-off, a `layout` and `starts`.

  // In `given`, null is a field that was emptied, which takes no suggestion.
  constructor(earlier = null) {
    this.earlier = structuredClone(earlier);
    this.given = structuredClone(earlier ?? {});
    // A secret is held in one place, so that a form can be kept without it.
    if (isTree(this.earlier?.webhook)) this.earlier.webhook.secret &&= "given";
  }

  static restored({ earlier, given, cutoffs, columns, ore }) {
    return Object.assign(new Draft(), { earlier, given, cutoffs, columns, ore });
  }

  isEdited() {
    return JSON.stringify(this.given) !== JSON.stringify(this.earlier ?? {}) || Object.keys(this.cutoffs).length > 0;
  }

  takeModel(modelId) {
    if (this.ore.modelId !== modelId) this.ore = { modelId };
  }

  isSuggested(pointer) {
    return at(this.given, pointer) === undefined && this.value(pointer) !== null;
  }

  set(pointer, value) {
    if (pointer === KIND) this.#swapColumn(value);
    this.fixContext(pointer);
    put(this.given, pointer, value);
  }

  // What a field was typed for stops being a suggestion, so that no other ore or model can move the value.
  fixContext(pointer) {
    for (const context of contextOf(pointer)) {
      if (this.isSuggested(context)) put(this.given, context, this.value(context));
    }
  }

  // The kinds share one pointer for their column, but a grade must not become a value.
  #swapColumn(kind) {
    this.columns[this.value(KIND)] = at(this.given, COLUMN);
    put(this.given, COLUMN, this.columns[kind]);
  }

  // The columns that value the rock.
  valuing() {
    const metals = this.items("/economics/metals").map((metal) => `${metal}/column`);
    return (this.value(KIND) === "metals" ? metals : [COLUMN]).map((pointer) => this.value(pointer)).filter(Boolean);
  }

  value(pointer) {
    const given = at(this.given, pointer);
    return (given === undefined ? at(this.suggested, pointer) : given) ?? null;
  }

  // The pointer of each item of a list.
  items(pointer) {
    const list = this.value(pointer);
    return Array.isArray(list) ? Array.from(list, (_, n) => `${pointer}/${n}`) : [];
  }

  // Where one item stood alone, it becomes the first of a list.
  add(pointer, item) {
    if (this.value(pointer)?.constructor === Object) this.set(pointer, [this.value(pointer)]);
    this.set(`${pointer}/${this.items(pointer).length}`, item);
  }

  remove(item) {
    const end = item.lastIndexOf("/");
    at(this.given, item.slice(0, end)).splice(Number(item.slice(end + 1)), 1);
    for (const varied of Object.values(this.given.study ?? {})) varied.field = afterRemoval(varied.field, item);
  }
}
