// The card that takes a block model, and shows how it was read.

import { upload } from "../api.js";
import { amount, card, fill, h, options, table, warningList } from "../dom.js";

function summaryOf({ name, format, cells, sub_blocked, grid, columns, read_as, warnings }) {
  const rows = Object.entries(columns).map(([column, { type, min, mean, max, nulls, examples = [] }]) => [column, type, ...[min, mean, max, nulls].map(amount), examples.slice(0, 4).join(", ").slice(0, 30)]);
  const shape = `${grid.shape.join(" × ")} blocks of ${grid.block_size.join(" × ")}`;
  const geometry = Object.entries(read_as?.columns ?? {}).map(([role, column]) => `${role} = ${column}`);
  return [
    h("p", name && [h("b", name), " was "], name ? "read" : "Read", ` as ${read_as?.dialect ?? format}: ${amount(cells)} ${sub_blocked ? "sub-cells" : "cells"} on ${shape}, from (${grid.origin.join(", ")}), azimuth ${grid.azimuth}.`),
    warnings.length > 0 && warningList(warnings),
    h("details", h("summary", rows.length > 1 ? `Its ${rows.length} columns` : "Its column"), geometry.length > 0 && h("p.soft", `Geometry: ${geometry.join(", ")}`), table(["Column", "Type", "Min", "Mean", "Max", "Nulls", "Examples"], rows)),
  ];
}

const listed = (model) => `${model.name ?? model.id}, ${new Date(model.created_at).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}`;

// `onModel` hears null while there is none. `onJob` hears a job.json that was opened.
export function modelCard(stored, onModel, onJob) {
  const [status, error, summary] = [h("p.soft", { role: "status" }), h("p.error", { role: "alert" }), h("div.stack")];
  const reading = h("input", { placeholder: '{"block_size": [5, 5, 5]}', onchange: () => reading.value !== readWith && read() });
  const input = h("input", { type: "file", onchange: () => read() });
  const saved = h("input", { type: "file", accept: ".json", onchange: () => open() });
  const earlier = h("select", { onchange: () => recall() }, options([["", ""], ...stored.map((model, n) => [n, listed(model)])]));
  let [latest, readWith] = [null, null];

  function choose(model) {
    latest = null;
    fill(status);
    fill(error);
    fill(summary, model && summaryOf(model));
    onModel(model);
  }

  function recall() {
    input.value = "";
    choose(stored[earlier.value] ?? null);
  }

  async function read() {
    const [file] = input.files;
    if (!file) return;
    earlier.value = "";
    choose(null);
    fill(status, `Uploading and reading ${file.name}…`);
    const mine = (latest = upload(file, file.name, (readWith = reading.value)));
    await mine.then(
      (model) => mine === latest && choose(model),
      (problem) => mine === latest && fill(status) && fill(error, [...problem.errors, ...problem.warnings].map((each) => each.detail).join("\n") || problem.message),
    );
  }

  async function open() {
    const [file] = saved.files;
    if (!file) return;
    const job = await file.text().then(JSON.parse).catch(() => null);
    if (job?.constructor !== Object) return fill(error, `${file.name} does not hold a job in JSON.`);
    fill(error);
    onJob(job);
    if (!job.block_model?.options) return;
    reading.value = JSON.stringify(job.block_model.options);
    read();
  }

  const ondrop = (event) => {
    event.preventDefault();
    input.files = event.dataTransfer.files;
    read();
  };
  const element = card(
    "1. Block model",
    h("label.field.drop", { ondrop, ondragover: (event) => event.preventDefault() }, "Drop a CSV, Parquet, xlsx or OMF export here, compressed or not", input),
    h("div.thirds", stored.length > 0 && h("label.field", "Or one uploaded before", earlier), h("label.field", "Reading options, if it asks for any", reading), h("label.field", "A saved job.json to start from", saved)),
    status,
    error,
    summary,
  );
  return { element, choose, complain: (words) => fill(error, words) };
}
