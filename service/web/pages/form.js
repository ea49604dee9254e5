// From a file to a running job or study.

import { get, post, upload } from "../api.js";
import { amount, card, fill, h, options, table, warningList } from "../dom.js";
import { economics, LAYOUTS, numbers, parse, put, SOLVE, variables } from "./fields.js";
import { solidsCard } from "./solids.js";

function modelSummary({ format, cells, sub_blocked, grid, columns, warnings }) {
  const rows = Object.entries(columns).map(([name, column]) => [name, column.type, ...[column.min, column.mean, column.max, column.nulls].map(amount)]);
  const shape = `${grid.shape.join(" × ")} blocks of ${grid.block_size.join(" × ")}`;
  return [
    h("p", `Read as ${format}: ${amount(cells)} ${sub_blocked ? "sub-cells" : "cells"} on ${shape}, from (${grid.origin.join(", ")}), azimuth ${grid.azimuth}.`),
    table(["Column", "Type", "Min", "Mean", "Max", "Nulls"], rows),
    warnings.length > 0 && warningList(warnings),
  ];
}

function modelPicker(stored, onModel) {
  const [status, error, summary] = [h("p.soft", { role: "status" }), h("p.error", { role: "alert" }), h("div.stack")];
  const reading = h("input", { placeholder: '{"block_size": [5, 5, 5]}', onchange: () => read() });
  const input = h("input", { type: "file", onchange: () => read() });
  const choose = (model) => {
    fill(summary, model && modelSummary(model));
    onModel(model);
  };
  async function read() {
    const [file] = input.files;
    if (!file) return;
    choose(null);
    fill(error);
    fill(status, `Uploading and reading ${file.name}…`);
    await upload(file, file.name, reading.value).then(choose, (problem) => fill(error, [...problem.errors, ...problem.warnings].map((each) => each.detail).join("\n") || problem.message));
    fill(status);
  }
  const ondrop = (event) => {
    event.preventDefault();
    input.files = event.dataTransfer.files;
    read();
  };
  const earlier = h("select", { onchange: () => choose(stored[earlier.value]) }, options([["", ""], ...stored.map((model, n) => [n, model.name ?? model.id])]));
  return card(
    "1. Block model",
    h("label.field.drop", { ondrop, ondragover: (event) => event.preventDefault() }, "Drop a CSV, Parquet, xlsx or OMF export here, compressed or not", input),
    h("div.even", stored.length > 0 && h("label.field", "Or one uploaded before", earlier), h("label.field", "Reading options, if it asks for any", reading)),
    status,
    error,
    summary,
  );
}

function jobForm(model, solids) {
  const numeric = Object.keys(model.columns).filter((name) => model.columns[name].type === "number");
  const typed = new Map([
    ["/name", model.name ?? ""],
    ["/design/min_size", model.grid.block_size.map((side, axis) => side * Math.min(3, model.grid.shape[axis])).join(", ")],
    ["/economics/density/column", numeric.find((name) => /^(dens|sg$)/i.test(name))],
  ]);
  const form = h("form.stack", { onsubmit, novalidate: true });
  let fields = [], metals = 1;

  function field([pointer, label, kind, hint]) {
    const choices = Array.isArray(kind) ? kind : { column: numeric, "column?": ["", ...numeric], "any column?": ["", ...Object.keys(model.columns)] }[kind];
    const input = choices ? h("select", options(choices.map((choice) => (Array.isArray(choice) ? choice : [choice, choice])))) : h("input");
    const error = h("span.error", { id: `error${fields.length}` });
    Object.assign(input, { name: pointer, oninput: () => typed.set(pointer, input.value) });
    input.setAttribute("aria-describedby", error.id);
    if (typed.get(pointer) && (!choices || choices.flat().includes(typed.get(pointer)))) input.value = typed.get(pointer);
    fields.push({ pointer, label, kind, input, error });
    return h("div.field", h("label.field", label, input), hint && h("span.soft", hint), error);
  }

  function section(title, pointer, label, kinds) {
    const chooser = field([pointer, label, Object.entries(kinds).map(([name, [shown]]) => [name, shown])]);
    const { input } = fields.at(-1);
    input.onchange = () => draw(pointer);
    const another = input.value === "metals" && h("div", h("button", { type: "button", onclick: () => draw(`/economics/metals/${metals++}/column`) }, "Add a metal"));
    return card(title, h("div.fields", chooser, kinds[input.value][1].map((item) => (typeof item === "string" ? h("h3", item) : field(item)))), another);
  }

  function draw(focus) {
    fields = [];
    const sections = [section("2. Economics", "/economics/kind", "Value rock by", economics(metals)), section("3. Design", "/design/layout", "Layout", LAYOUTS)];
    const variable = fields.flatMap(variables);
    const study = [["vary", "For a study, vary", [["", "Nothing"], ...variable]], ["/vary", "Over these values", "text", "As in 50, 60, 70"]];
    fill(form, sections, solids.element, card("5. Run", h("div.fields", [...SOLVE, ...study].map(field)), h("p.error.general", { role: "alert" }), h("div", h("button.primary", "Run"))));
    form.elements[focus]?.focus();
  }

  function request() {
    const job = { block_model: { id: model.id } };
    for (const { pointer, kind, input } of fields) if (input.value.trim() && !pointer.endsWith("vary")) put(job, pointer, parse(kind, input.value.trim()));
    job.economics.metals &&= job.economics.metals.filter((metal) => metal.column || metal.price !== undefined);
    const varied = form.elements.vary.value;
    return varied ? ["studies", { job, vary: { [varied]: numbers(form.elements["/vary"].value) } }] : ["jobs", job];
  }

  async function onsubmit(event) {
    event.preventDefault();
    const [kind, body] = request();
    const [general, button] = [form.querySelector(".general"), form.querySelector(".primary")];
    for (const { input, error } of fields) input.ariaInvalid = fill(error) && null;
    fill(general);
    button.disabled = true;
    try {
      await solids.addTo(body.job ?? body);
      location.hash = `#/${kind}/${(await post(`/v1/${kind}`, body)).id}`;
    } catch (problem) {
      for (const fault of problem.errors?.length ? problem.errors : [{ pointer: "?", detail: problem.message }]) {
        const at = `${fault.pointer.replace(/^\/job/, "")}/`;
        const beside = fields.find(({ pointer }) => at.startsWith(`${pointer}/`)) ?? fields.find(({ pointer }) => pointer.startsWith(at));
        const [, part] = (beside && at.slice(beside.pointer.length).match(/^\/([a-z]+)\/$/)) ?? [];
        (beside?.error ?? general).append(`${part ? `${part}: ` : ""}${fault.detail.replaceAll("`", "").replace("Missing data for required field.", "This is needed.")}\n`);
        if (beside) beside.input.ariaInvalid = true;
      }
      form.querySelector('[aria-invalid="true"]')?.focus();
    }
    button.disabled = false;
  }

  draw();
  return form;
}

export async function formPage(page) {
  const rest = h("div");
  const [{ items }, stored] = await Promise.all([get("/v1/block-models"), get("/v1/solids")]);
  const solids = solidsCard("4. Solids", stored.items);
  fill(page, h("div.stack.narrow", h("h1", "New job"), modelPicker(items, (model) => fill(rest, model && jobForm(model, solids))), rest));
}
