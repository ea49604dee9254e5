// Draws the fields of a draft, and reads a request from them. Only a field that is shown reaches the request.

import { card, fill, h } from "../dom.js";
import { controlFor, SolidsUpload } from "./controls.js";
import { diagram, highlight } from "./diagrams.js";
import { at, leavesOf, put, within } from "./draft.js";
import { CARDS, unitText } from "./fields.js";
import { studyGroup } from "./study.js";
import { suggestions } from "./suggestions.js";

// What the service stores for a folded field that was left blank.
const FILLED_IN = ["null", '"auto"', "0", "{}"];

export class Sheet {
  element = h("div.stack");
  fields = [];
  preview = null;
  #unfolded = new Set();
  #drawn = null;

  // `onChange` hears the pointer of each field that the planner changes.
  constructor(draft, model, solids, onChange) {
    Object.assign(this, { draft, model, solids, onChange });
  }

  // For when the set of fields may have changed.
  draw(focus = document.activeElement?.name) {
    const cards = this.#cards();
    this.#drawn = JSON.stringify(cards);
    this.fields = [];
    fill(this.element, cards.map(([title, groups]) => card(title, groups.map((group) => this.#group(group)))));
    this.refresh();
    this.fields.find(({ pointer }) => focus && within(pointer, focus))?.input.focus();
  }

  // A preview may come at any moment, so it must not wipe a fault or a half-typed number unless the fields change.
  follow(preview) {
    this.preview = preview;
    JSON.stringify(this.#cards()) === this.#drawn ? this.refresh(document.activeElement) : this.draw();
  }

  #cards() {
    const { draft } = this;
    draft.suggested = suggestions(draft, this.model, this.preview);
    const cards = CARDS.map(([title, groupsOf]) => [title, groupsOf(draft).filter(Boolean)]);
    cards.at(-1)[1].splice(1, 0, studyGroup(draft, () => this.fields));
    return cards;
  }

  // Leaves alone the control that is being typed in.
  refresh = (typedIn = null) => {
    const { draft } = this;
    draft.suggested = suggestions(draft, this.model, this.preview);
    for (const { pointer, input, show, unit, unitBox, off, box } of this.fields) {
      if (input !== typedIn) show(draft.value(pointer));
      input.disabled = Boolean(off?.(draft));
      box.classList.toggle("suggested", draft.isSuggested(pointer));
      unitBox.textContent = unitText(draft, unit);
    }
  };

  #group(group) {
    const { draft } = this;
    const button = (label, work) => h("button", { type: "button", onclick: work }, label);
    if (group.adds) {
      const add = ([label, list, item]) => button(label, () => (draft.add(list, { ...item }), this.draw(draft.items(list).at(-1))));
      return [group.note && h("p.soft", group.note), h("div.row", group.adds.map(add))];
    }
    const picture = group.diagram && diagram(group.diagram);
    const body = h("div.group", h("div.fields", group.fields.map((field) => this.#field(field, group))), picture);
    if (picture) for (const event of ["focusin", "focusout"]) body.addEventListener(event, ({ target }) => highlight(picture, event === "focusin" && target.name));
    if (group.folded) return this.#fold(group, body);
    const remove = group.removable && button(`Remove ${group.title.toLowerCase()}`, () => (draft.remove(group.item), this.draw()));
    return [group.title && h("div.title", h("h3", group.title), remove), body];
  }

  #fold({ title, fields }, body) {
    const isUsed = fields.some(({ pointer }) => !FILLED_IN.includes(JSON.stringify(this.draft.value(pointer))));
    const ontoggle = ({ target }) => this.#unfolded[target.open ? "add" : "delete"](title);
    return h("details", { open: isUsed || this.#unfolded.has(title), ontoggle }, h("summary", title), body);
  }

  #field(field, group) {
    const id = `field${this.fields.length}`;
    const control = controlFor(field, this, (value, typedIn) => {
      this.draft.set(field.pointer, value);
      typedIn ? this.refresh(typedIn) : this.draw(field.pointer);
      this.onChange(field.pointer);
    });
    const [error, unitBox] = [h("span.error", { id: `${id}-error` }), h("span.unit", { id: `${id}-unit` })];
    Object.assign(control.input, { id, name: field.pointer, ariaRequired: field.needed ? "true" : null });
    control.input.setAttribute("aria-describedby", `${error.id} ${unitBox.id}`);
    const label = h(field.needed ? "label.needed" : "label", { for: id }, field.label);
    const box = h("div.field", label, h("div.control", control.input, unitBox), control.below, error, field.hint && h("span.soft", field.hint));
    this.fields.push({ ...field, ...control, group, box, unitBox, error });
    return box;
  }

  // A needed field that is empty goes as null, so that the service's answer points at it.
  async request() {
    const job = { block_model: { id: this.model.id } };
    for (const { pointer, needed, input } of this.fields) {
      let value = this.draft.value(pointer);
      if (value instanceof SolidsUpload) value = await idOf(value);
      if (!input.disabled && (value !== null || needed)) put(job, pointer, value);
    }
    return job;
  }

  // The parts of an earlier job that no field holds.
  unplaced() {
    const placed = ["/block_model", ...this.fields.map(({ pointer }) => pointer)];
    return leavesOf(this.draft.earlier).filter((leaf) => !placed.some((pointer) => within(leaf, pointer)));
  }

  // Writes a starting grid and design over what was given.
  adopt({ grid, design }) {
    this.draft.set("/design/layout", design.layout);
    this.draft.set("/design/levels/floors", null);
    this.draw();
    for (const { pointer } of this.fields) {
      const value = at({ grid, design }, pointer);
      if (value !== undefined || pointer === "/grid/azimuth" || pointer === "/grid/block_size") this.draft.set(pointer, value ?? null);
    }
    this.draw("/design/layout");
  }
}

// A job must not run without solids that were meant to be in it.
async function idOf(upload) {
  await upload.read;
  if (!upload.id) throw new Error(`${upload.name} could not be read. Choose another file, or none.`);
  return upload.id;
}
