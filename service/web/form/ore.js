// The card that shows the ore above a cut-off, before any job.

import { get } from "../api.js";
import { amount, card, figures, fill, h, options, warningList } from "../dom.js";
import { numericColumns } from "./controls.js";
import { gradeTonnage } from "./curve.js";
import { orePictures } from "./ore-pictures.js";

const PAUSE = 400; // Milliseconds after typing.
const bearing = (degrees) => `${String(degrees).padStart(3, "0")}°`;

function figuresOf({ column, ore, attitude = {} }, length) {
  const { strike, dip, dip_direction, width } = attitude;
  return figures([
    ore.tonnes === null ? ["Volume above the cut-off", amount(ore.volume)] : ["Tonnes above the cut-off", amount(ore.tonnes)],
    [`Mean ${column}`, amount(ore.grade)],
    strike !== undefined && ["Strike, about", bearing(strike)],
    dip !== undefined && ["Dip, about", strike === undefined || dip === 90 ? `${dip}°` : `${dip}° towards ${bearing(dip_direction)}`],
    width && ["True width, about", `${width.typical} ${length ?? ""}`],
    width && ["Mostly between", `${width.narrow} and ${width.wide} ${length ?? ""}`],
  ].filter(Boolean));
}

// `draft` gives the density and the units. `onPreview` hears each answer, and `onAdopt` a starting design.
export function oreCard(model, draft, signal, onPreview, onAdopt) {
  const column = h("select", { onchange: () => ((cutoff.value = ""), look()) }, options(["", ...numericColumns(model)].map((name) => [name, name])));
  const cutoff = h("input", { inputmode: "decimal", oninput: () => lookSoon() });
  const [error, found, pictures, notes] = [h("p.error", { role: "alert" }), h("div.stack"), h("div"), h("div.stack")];
  const curve = gradeTonnage(signal, (chosen) => ((cutoff.value = chosen), look()));
  const body = h("div.stack.preview", { hidden: true }, found, h("div.ore", curve.element, pictures), notes);
  const status = h("p.soft", { role: "status" });
  let [timer, latest, guessed] = [];

  function query() {
    const asked = { column: column.value, cutoff: cutoff.value.trim(), density: draft.value("/economics/density/default") };
    const given = Object.entries(asked).filter(([, value]) => value !== "" && value !== null);
    return new URLSearchParams([...given, ["density_column", draft.value("/economics/density/column") ?? ""]]);
  }

  function show(preview) {
    const { attitude, ore, starts, layout } = preview;
    guessed = cutoff.value.trim() === "" || (guessed && Number(cutoff.value) === guessed.cutoff) ? ore : null;
    column.value = preview.column;
    if (guessed) cutoff[document.activeElement === cutoff ? "placeholder" : "value"] = ore.cutoff;
    fill(status, guessed && "This cut-off is a guess from the grades, and knows no prices. Type yours, or click the curve.");
    body.hidden = false;
    fill(found, figuresOf(preview, draft.value("/units/length")), attitude && attitude.shape !== "dipping" && h("p", attitude.detail));
    curve.show(preview);
    fill(pictures, ore.cells ? orePictures(preview, draft.value("/units/length")) : h("p", "No cell is at or above this cut-off."));
    const adopt = starts && h("div.row", h("button", { type: "button", onclick: () => onAdopt(starts[layout]) }, "Fit the design to this ore"), h("span.soft", "It sets the layout, the strike and the sizes below. Your ground decides the real sizes."));
    const byVolume = ore.tonnes === null && h("p.soft", "For tonnes, give a density under Economics.");
    fill(notes, byVolume, preview.warnings.length > 0 && warningList(preview.warnings), adopt);
  }

  async function look() {
    clearTimeout(timer);
    if (!column.value) return fill(status, "No column looks like a grade or a value. Choose one to see its ore.");
    fill(status, "Looking at the ore…");
    body.ariaBusy = true;
    const mine = (latest = get(`/v1/block-models/${encodeURIComponent(model.id)}/preview?${query()}`));
    const preview = await mine.catch((problem) => problem);
    if (mine !== latest || signal.aborted) return;
    body.ariaBusy = null;
    body.hidden = preview instanceof Error;
    fill(status);
    fill(error, body.hidden && (preview.errors[0] ? `${preview.errors[0].pointer.slice(1).replace("cutoff", "Cut-off")}: ${preview.errors[0].detail}`.replace(/^: /, "") : preview.message));
    if (body.hidden) return;
    show(preview);
    onPreview(preview);
  }

  function lookSoon() {
    clearTimeout(timer);
    timer = setTimeout(look, PAUSE);
  }

  // An earlier job has its own idea of ore.
  const own = draft.earlier?.economics ?? {};
  column.value = numericColumns(model).find((name) => name === (own.column ?? own.metals?.[0]?.column)) ?? model.likely.columns[0]?.name ?? "";
  cutoff.value = (column.value === own.column ? (own.cutoff ?? own.cost_per_tonne) : null) ?? "";
  const controls = h("div.asked", h("label.field", "Show", column), h("label.field", "At or above", cutoff), status);
  return { element: card("2. The ore", controls, error, body), look, lookSoon };
}
