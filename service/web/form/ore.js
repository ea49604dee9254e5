// The card that shows the ore above a cut-off, before any job.
// Looking changes nothing. Only a cut-off that is typed for the job's own column moves the job's suggestions.

import { get } from "../api.js";
import { amount, card, figures, fill, h, options, refill, warningList } from "../dom.js";
import { numericColumns } from "./controls.js";
import { gradeTonnage } from "./curve.js";
import { unitOf } from "./fields.js";
import { orePictures } from "./ore-pictures.js";
import { KINDS } from "./suggestions.js";
import { read } from "./typing.js";

const PAUSE = 400; // Milliseconds after typing.
const CUTOFFS = { cutoff: "/economics/cutoff", value_per_tonne: "/economics/cost_per_tonne" }; // By kind of economics.
const GUESSED = "This cut-off is a guess from the grades, and knows no prices. Type yours, or click the curve.";
const FITS = "It sets the layout, the strike and the sizes below. Your ground decides the real sizes.";
const bearing = (degrees) => `${String(degrees).padStart(3, "0")}°`;

function figuresOf({ column, ore, attitude = {} }, length) {
  const { strike, dip, dip_direction, width } = attitude;
  return figures(
    [
      ore.tonnes === null
        ? ["Volume above the cut-off", amount(ore.volume)]
        : ["Tonnes above the cut-off", amount(ore.tonnes)],
      [`Mean ${column}`, amount(ore.grade)],
      strike !== undefined && ["Strike, about", bearing(strike)],
      dip !== undefined && [
        "Dip, about",
        strike === undefined || dip === 90 ? `${dip}°` : `${dip}° towards ${bearing(dip_direction)}`,
      ],
      width && ["True width, about", `${width.typical} ${length ?? ""}`],
      width && ["Mostly between", `${width.narrow} and ${width.wide} ${length ?? ""}`],
    ].filter(Boolean),
  );
}

function wordsOf({ errors: [fault], message }) {
  const name = fault?.pointer.slice(1).replace("cutoff", "Cut-off");
  return name ? `${name}: ${fault.detail}` : (fault?.detail ?? message);
}

export function oreCard(model, draft, signal, sheet) {
  const column = h(
    "select",
    { onchange: onColumn },
    options(["", ...numericColumns(model)].map((name) => [name, name])),
  );
  const cutoff = h("input", { inputmode: "decimal", oninput: onCutoff });
  const [error, found, pictures, notes] = [h("p.error", { role: "alert" }), h("div.stack"), h("div"), h("div.stack")];
  const curve = gradeTonnage(signal, (chosen) => {
    if (column.value !== drawn.column) return;
    cutoff.value = chosen;
    onCutoff();
  });
  const body = h("div.stack.preview", { hidden: true }, found, h("div.ore", curve.element, pictures), notes);
  const [status, difference] = [h("p.soft", { role: "status" }), h("div.row.difference", { role: "status" })];
  let asked = null; // The cut-off to look at: a number, text that cannot be read, or null for a guess.
  let steers = false; // Whether the next preview is to move the job's suggestions.
  let [timer, latest, latestSteering, drawn] = [];

  const isValuing = () => draft.valuing().includes(column.value);
  const jobsCutoff = () => CUTOFFS[draft.value("/economics/kind")];
  const reading = () => read("number", cutoff.value, unitOf(draft, column.value));

  function recallCutoff() {
    const pointer = isValuing() && jobsCutoff();
    const own = pointer && !draft.isSuggested(pointer) ? draft.value(pointer) : null;
    asked = Object.hasOwn(draft.cutoffs, column.value) ? draft.cutoffs[column.value] : own;
    Object.assign(cutoff, { value: asked ?? "", placeholder: "" });
  }

  function onColumn() {
    steers = false;
    recallCutoff();
    look();
  }

  // The job hears of it at once, since Run may be pressed before any preview.
  function onCutoff() {
    asked = reading().value;
    if (asked === null) delete draft.cutoffs[column.value];
    else draft.cutoffs[column.value] = asked;
    steers = isValuing();
    if (steers && jobsCutoff()) draft.fixContext(jobsCutoff());
    if (steers) latestSteering = null;
    latest = null;
    sheet.follow();
    lookSoon();
  }

  // Says so whenever the card shows other ore than the job will use.
  function compare() {
    const [name, pointer, valuing] = [column.value, jobsCutoff(), draft.valuing()];
    const shown = asked ?? (drawn?.column === name ? drawn.ore.cutoff : null);
    const own = pointer ? draft.value(pointer) : shown;
    let words = "";
    if (name && !isValuing()) words = `The job values rock by ${valuing.join(" and ") || "no column yet"}.`;
    else if (name && shown !== null && shown !== own) words = `The job's own cut-off is ${own ?? "not given yet"}.`;
    const canUse = draft.value("/economics/kind") !== "metals";
    refill(difference, [words, canUse, name, shown], () => {
      const use =
        canUse && h("button", { type: "button", onclick: () => useInJob(name, shown) }, "Use this in the job");
      return words && [h("span", `This is only a look. ${words}`), use];
    });
  }

  function useInJob(name, shown) {
    const holds = model.likely.columns.find((one) => one.name === name)?.holds;
    const kind = (!isValuing() && KINDS[holds]) || draft.value("/economics/kind");
    const given = { "/economics/kind": kind, "/economics/column": name };
    if (CUTOFFS[kind]) given[CUTOFFS[kind]] = shown;
    sheet.give(given);
    steers = true;
    look();
  }

  function query() {
    const parts = { column: column.value, cutoff: asked, density: draft.value("/economics/density/default") };
    const given = Object.entries(parts).filter(([, value]) => value !== null && value !== "");
    return new URLSearchParams([...given, ["density_column", draft.value("/economics/density/column") ?? ""]]);
  }

  function show(preview) {
    drawn = preview;
    const { attitude, ore, starts, layout } = preview;
    const length = draft.value("/units/length");
    if (asked === null) cutoff[document.activeElement === cutoff ? "placeholder" : "value"] = ore.cutoff;
    fill(status, asked === null && GUESSED);
    fill(error);
    body.hidden = false;
    fill(found, figuresOf(preview, length), attitude && attitude.shape !== "dipping" && h("p", attitude.detail));
    curve.show(preview);
    fill(pictures, ore.cells ? orePictures(preview, length) : h("p", "No cell is at or above this cut-off."));
    const fit = h(
      "button",
      { type: "button", onclick: () => sheet.adopt(starts[layout]) },
      "Fit the design to this ore",
    );
    const byVolume = ore.tonnes === null && h("p.soft", "For tonnes, give a density under Economics.");
    const warnings = preview.warnings.length > 0 && warningList(preview.warnings);
    fill(notes, byVolume, warnings, starts && h("div.row", fit, h("span.soft", FITS)));
  }

  function showNothing(why, fault) {
    body.hidden = true;
    fill(status, why);
    fill(error, fault);
  }

  function steer({ column: name, ore, layout, starts }, isGuess) {
    if (isGuess) draft.ore.guess = { column: name, cutoff: ore.cutoff };
    if (starts) Object.assign(draft.ore, { layout, starts });
    sheet.follow();
  }

  async function look() {
    clearTimeout(timer);
    latest = null;
    compare();
    const none = model.likely.columns.length
      ? "Choose a column"
      : "No column looks like a grade or a value. Choose one";
    if (!column.value) return showNothing(`${none} to see its ore.`);
    if (typeof asked === "string") return showNothing("", reading().fault);
    fill(status, "Looking at the ore…");
    body.ariaBusy = true;
    const isGuess = asked === null;
    const mine = get(`/v1/block-models/${encodeURIComponent(model.id)}/preview?${query()}`);
    latest = mine;
    if (steers) latestSteering = mine;
    steers = false;
    const preview = await mine.catch((problem) => problem);
    if (signal.aborted) return;
    const failed = preview instanceof Error;
    if (mine === latestSteering && !failed) steer(preview, isGuess);
    if (mine !== latest) return;
    body.ariaBusy = null;
    failed ? showNothing("", wordsOf(preview)) : show(preview);
    compare();
  }

  function lookSoon() {
    clearTimeout(timer);
    timer = setTimeout(look, PAUSE);
  }

  // Begins with the job's own idea of ore. A form that was kept has its suggestions already.
  function start() {
    const own = numericColumns(model).find((name) => name === draft.valuing()[0]);
    column.value = own ?? model.likely.columns[0]?.name ?? "";
    recallCutoff();
    steers = !draft.ore.starts;
    return look();
  }

  const controls = h("div.asked", h("label.field", "Show", column), h("label.field", "At or above", cutoff), status);
  return { element: card("2. The ore", controls, difference, error, body), start, lookSoon, compare };
}
