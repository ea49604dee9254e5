// The card that takes a block model, and shows how it was read.

import { upload } from "../api.js";
import { amount, card, fill, h, options, table, warningList } from "../dom.js";

function summaryOf({ name, format, cells, sub_blocked, grid, columns, read_as, warnings }) {
  const rows = Object.entries(columns).map(([column, { type, min, mean, max, nulls, examples = [] }]) => [
    column,
    type,
    ...[min, mean, max, nulls].map(amount),
    examples.slice(0, 4).join(", ").slice(0, 30),
  ]);
  const shape = `${grid.shape.join(" × ")} blocks of ${grid.block_size.join(" × ")}`;
  const geometry = Object.entries(read_as?.columns ?? {}).map(([role, column]) => `${role} = ${column}`);
  return [
    h(
      "p",
      name && [h("b", name), " was "],
      name ? "read" : "Read",
      ` as ${read_as?.dialect ?? format}: ${amount(cells)} ${sub_blocked ? "sub-cells" : "cells"} on ${shape}, from (${grid.origin.join(", ")}), azimuth ${grid.azimuth}.`,
    ),
    warnings.length > 0 && warningList(warnings),
    h(
      "details",
      h("summary", rows.length > 1 ? `Its ${rows.length} columns` : "Its column"),
      geometry.length > 0 && h("p.soft", `Geometry: ${geometry.join(", ")}`),
      table(["Column", "Type", "Min", "Mean", "Max", "Nulls", "Examples"], rows),
    ),
  ];
}

const listed = (model) =>
  `${model.name ?? model.id}, ${new Date(model.created_at).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}`;

const byName = ([one], [other]) => one.localeCompare(other);
const sorted = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(byName)) : value;
const optionsText = ({ options = {} }) => (Object.keys(options).length ? JSON.stringify(options) : "");

function wasReadWith(model, text) {
  try {
    return JSON.stringify(JSON.parse(text.trim() || "{}"), sorted) === JSON.stringify(model.options ?? {}, sorted);
  } catch {
    return false;
  }
}

const optionOf = ({ pointer = "" }) => pointer.match(/^\/options\/([^/]+)/)?.[1];

// The box takes all the options as one object, so a suggestion is shown as one.
function withExamples({ detail, fields = [] }) {
  let words = detail;
  for (const field of fields.filter((each) => optionOf(each) && each.suggested != null)) {
    const example = JSON.stringify({ [optionOf(field)]: field.suggested });
    words = words.replace(field.text, `the reading options, as in ${example}`);
  }
  return words;
}

function wordsOf({ errors, warnings, message }) {
  const lines = [...errors, ...warnings].map((each) => {
    const option = optionOf(each);
    return option && !each.detail.includes(option) ? `${option}: ${each.detail}` : withExamples(each);
  });
  return lines.join("\n") || message;
}

// `onModel` hears null while there is none. `onJob` hears a job.json that was opened.
// A model is offered only while the reading options that are shown are those that it was read with.
export function modelCard(stored, onModel, onJob) {
  const [status, error, summary] = [h("p.soft", { role: "status" }), h("p.error", { role: "alert" }), h("div.stack")];
  const reading = h("input", { placeholder: '{"block_size": [5, 5, 5]}', onchange: () => applyOptions() });
  const input = h("input", { type: "file", onchange: () => read() });
  const saved = h("input", { type: "file", accept: ".json", onchange: () => open() });
  const choices = options([["", ""], ...stored.map((model, n) => [n, listed(model)])]);
  const earlier = h("select", { onchange: () => recall(stored[earlier.value] ?? null) }, choices);
  let [latest, readWith, held, chosen] = [null, null, null, null]; // `held` is the last model read or recalled.

  function choose(model) {
    [latest, chosen] = [null, model];
    fill(status);
    fill(error);
    fill(summary, model && summaryOf(model));
    onModel(model);
  }

  function recall(model) {
    const isReplaced = model && reading.value.trim() && !wasReadWith(model, reading.value);
    input.value = "";
    earlier.selectedIndex = stored.findIndex(({ id }) => id === model?.id) + 1;
    if (model) reading.value = optionsText(model);
    held = model;
    choose(model);
    const how = reading.value ? "the options that are now shown" : "no options";
    if (isReplaced) fill(status, `This model was read with ${how}. To read it with others, drop its file again.`);
  }

  function applyOptions() {
    if (input.files.length) return reading.value !== readWith && read();
    if (!held) return;
    if (wasReadWith(held, reading.value)) return chosen || choose(held);
    choose(null);
    const back = h("button", { type: "button", onclick: () => recall(held) }, "Keep it as it was read");
    fill(error, "This model was read with other options. Drop its file again to read it with these. ", back);
  }

  async function read() {
    const [file] = input.files;
    if (!file) return;
    earlier.value = "";
    held = null;
    choose(null);
    fill(status, `Uploading and reading ${file.name}…`);
    readWith = reading.value;
    const mine = upload(file, file.name, readWith);
    latest = mine;
    await mine.then(
      (model) => {
        if (mine !== latest) return;
        held = model;
        choose(model);
      },
      (problem) => mine === latest && fill(status) && fill(error, wordsOf(problem)),
    );
  }

  async function open() {
    const [file] = saved.files;
    if (!file) return;
    const job = await file
      .text()
      .then(JSON.parse)
      .catch(() => null);
    if (job?.constructor !== Object) return fill(error, `${file.name} does not hold a job in JSON.`);
    fill(error);
    onJob(job);
    if (job.block_model?.options) reading.value = JSON.stringify(job.block_model.options);
    applyOptions();
  }

  const ondrop = (event) => {
    event.preventDefault();
    input.files = event.dataTransfer.files;
    read();
  };
  const element = card(
    "1. Block model",
    h(
      "label.field.drop",
      { ondrop, ondragover: (event) => event.preventDefault() },
      "Drop a CSV, Parquet, xlsx or OMF export here, compressed or not",
      input,
    ),
    h(
      "div.thirds",
      stored.length > 0 && h("label.field", "Or one uploaded before", earlier),
      h("label.field", "Reading options, if it asks for any", reading),
      h("label.field", "A saved job.json to start from", saved),
    ),
    status,
    error,
    summary,
  );
  return { element, recall, complain: (words) => fill(error, words) };
}
