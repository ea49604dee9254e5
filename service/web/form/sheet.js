// Draws the fields of a draft, and reads a request from them. Only a field that is shown reaches the request.

import { Problem } from "../api.js";
import { card, fill, h } from "../dom.js";
import { controlFor, SolidsUpload } from "./controls.js";
import { diagram, highlight } from "./diagrams.js";
import { afterRemoval, at, leavesOf, put, within } from "./draft.js";
import { placedFaults } from "./faults.js";
import { cardsOf, unitText } from "./fields.js";
import { studyFaults, studyGroup } from "./study.js";
import { suggestions } from "./suggestions.js";
import { reread } from "./typing.js";

// What the service stores for a folded field that was left blank.
const FILLED_IN = ["null", '"auto"', "0", "{}"];

export class Sheet {
  element = h("div.stack");
  fields = [];
  #faults = [];
  #unfolded = new Set();
  #drawn = null;

  // `onEdit` hears the pointer of each field that the planner changes. `onRefresh` hears of any change to the draft.
  constructor(draft, model, solids, { onEdit, onRefresh }) {
    Object.assign(this, { draft, model, solids, onEdit, onRefresh });
  }

  // For when the set of fields may have changed. What is typed, and the place of the caret, are carried over.
  draw(focus = document.activeElement?.name) {
    const { name, selectionStart, selectionEnd } = document.activeElement ?? {};
    const texts = new Map(this.fields.map(({ pointer, input }) => [pointer, input.value]));
    const cards = this.#cards();
    this.#drawn = JSON.stringify(cards);
    this.fields = [];
    fill(
      this.element,
      cards.map(([title, groups]) =>
        card(
          title,
          groups.map((group) => this.#group(group)),
        ),
      ),
    );
    for (const { pointer, input } of this.fields) if (input.type === "text") input.value = texts.get(pointer) ?? "";
    this.refresh();
    const focused = this.fields.find(({ pointer }) => focus && within(pointer, focus))?.input;
    focused?.focus();
    if (focused?.name === name) focused?.setSelectionRange?.(selectionStart, selectionEnd);
  }

  // For when the suggestions have changed. None may lie in a closed fold.
  follow() {
    JSON.stringify(this.#cards()) === this.#drawn ? this.refresh() : this.draw();
    for (const { pointer, input } of this.fields) if (this.draft.isSuggested(pointer)) unfold(input);
  }

  #cards() {
    const { draft } = this;
    draft.suggested = suggestions(draft, this.model);
    const cards = cardsOf(draft);
    cards.at(-1)[1].splice(
      1,
      0,
      studyGroup(draft, () => this.fields),
    );
    return cards;
  }

  refresh = () => {
    const { draft } = this;
    draft.suggested = suggestions(draft, this.model);
    this.#faults = this.#faults.filter(({ pointer, about }) => about === this.#valueText(pointer));
    for (const { pointer, input, show, unit, unitBox, off, box, error } of this.fields) {
      show(draft.value(pointer));
      input.disabled = Boolean(off?.(draft));
      box.classList.toggle("suggested", draft.isSuggested(pointer));
      unitBox.textContent = unitText(draft, unit);
      const faults = input.disabled ? [] : this.#faults.filter((fault) => fault.pointer === pointer);
      error.textContent = faults.map((fault) => fault.words).join("\n");
      input.ariaInvalid = faults.length ? "true" : null;
    }
    this.onRefresh();
  };

  // A fault stays until its own field's value changes, or the job is tried again. Returns those that have no field.
  showFaults(problem) {
    const placed = placedFaults(problem, this.fields, this.draft);
    this.#faults = placed.map((fault) => ({ ...fault, about: this.#valueText(fault.pointer) }));
    this.refresh();
    const faulty = this.fields.map(({ input }) => input).filter((input) => input.ariaInvalid);
    faulty.forEach(unfold);
    faulty[0]?.focus();
    return this.#faults.filter((fault) => fault.pointer === null).map((fault) => fault.words);
  }

  clearFaults() {
    this.#faults = [];
    this.refresh();
  }

  // Gives values as though the planner had, by pointer.
  give(values) {
    for (const [pointer, value] of Object.entries(values)) this.draft.set(pointer, value);
    this.draw();
  }

  #valueText(pointer) {
    return pointer && JSON.stringify(this.draft.value(pointer));
  }

  #remove(item) {
    this.draft.remove(item);
    for (const fault of this.#faults) fault.pointer = afterRemoval(fault.pointer, item);
    this.draw();
  }

  #group(group) {
    const { draft } = this;
    const button = (label, work) => h("button", { type: "button", onclick: work }, label);
    if (group.adds) {
      const add = ([label, list, item]) =>
        button(label, () => {
          draft.add(list, { ...item });
          this.draw(draft.items(list).at(-1));
        });
      return [group.note && h("p.soft", group.note), h("div.row", group.adds.map(add))];
    }
    const picture = group.diagram && diagram(group.diagram);
    const body = h(
      "div.group",
      h(
        "div.fields",
        group.fields.map((field) => this.#field(field, group)),
      ),
      picture,
    );
    if (picture)
      for (const event of ["focusin", "focusout"])
        body.addEventListener(event, ({ target }) => highlight(picture, event === "focusin" && target.name));
    if (group.folded) return this.#fold(group, body);
    const remove = group.removable && button(`Remove ${group.title.toLowerCase()}`, () => this.#remove(group.item));
    return [group.title && h("div.title", h("h3", group.title), remove), body];
  }

  #fold({ title, fields }, body) {
    const isUsed = fields.some(({ pointer }) => !FILLED_IN.includes(JSON.stringify(this.draft.value(pointer))));
    const ontoggle = ({ target }) => this.#unfolded[target.open ? "add" : "delete"](title);
    return h("details", { open: isUsed || this.#unfolded.has(title), ontoggle }, h("summary", title), body);
  }

  #field(field, group) {
    const id = `field${this.fields.length}`;
    const control = controlFor(field, this, (value, isTyped) => {
      this.draft.set(field.pointer, value);
      isTyped ? this.refresh() : this.draw(field.pointer);
      this.onEdit(field.pointer);
    });
    const [error, unitBox] = [h("span.error", { id: `${id}-error` }), h("span.unit", { id: `${id}-unit` })];
    Object.assign(control.input, { id, name: field.pointer, ariaRequired: field.needed ? "true" : null });
    control.input.setAttribute("aria-describedby", `${error.id} ${unitBox.id}`);
    const label = h(field.needed ? "label.needed" : "label", { for: id }, field.label);
    const box = h(
      "div.field",
      label,
      h("div.control", control.input, unitBox),
      control.below,
      error,
      field.hint && h("span.soft", field.hint),
    );
    this.fields.push({ ...field, ...control, group, box, unitBox, error });
    return box;
  }

  // The job as it is shown now. A needed field that is empty goes as null, so that the service's answer points at it.
  async request() {
    const { draft } = this;
    const shown = this.fields
      .filter(({ input }) => !input.disabled)
      .map(({ pointer, kind, unit, needed }) => {
        if (kind === "presence") return { pointer, value: draft.value(pointer) && {} };
        return { pointer, needed, ...reread(kind, draft.value(pointer), unitText(draft, unit)) };
      });
    const unread = shown.filter(({ fault }) => fault).map(({ pointer, fault }) => ({ pointer, detail: fault }));
    const errors = unread.length ? unread : studyFaults(draft, this.fields);
    if (errors.length) throw new Problem({ errors });
    const job = { block_model: { id: this.model.id } };
    for (const { pointer, needed, value } of shown) {
      if (value !== null || needed) put(job, pointer, value instanceof SolidsUpload ? await idOf(value) : value);
    }
    return job;
  }

  // The parts of an earlier job that no field holds.
  unplaced() {
    const placed = ["/block_model", ...this.fields.map(({ pointer }) => pointer)];
    return leavesOf(this.draft.earlier).filter((leaf) => !placed.some((pointer) => within(leaf, pointer)));
  }

  // Writes a starting grid and design over what was given.
  adopt({ grid, design, solver }) {
    this.give({ "/design/layout": design.layout, "/design/levels/floors": null });
    for (const { pointer } of this.fields) {
      const value = structuredClone(at({ grid, design, solver }, pointer));
      if (value !== undefined || pointer === "/grid/azimuth" || pointer === "/grid/block_size")
        this.draft.set(pointer, value ?? null);
    }
    this.draw("/design/layout");
  }
}

const unfold = (input) => input.closest("details")?.setAttribute("open", "");

// A job must not run without solids that were meant to be in it.
async function idOf(upload) {
  await upload.read;
  if (!upload.id) throw new Error(`${upload.name} could not be read. Choose another file, or none.`);
  return upload.id;
}
