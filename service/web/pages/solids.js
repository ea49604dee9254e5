// The form's card for solids: those to keep out of, and those to compare with.

import { uploadSolids } from "../api.js";
import { amount, card, fill, h, options, warningList } from "../dom.js";
import { parse } from "./fields.js";

function picker(title, stored) {
  const [told, error] = [h("div.stack", { role: "status" }), h("p.error", { role: "alert" })];
  const state = { chosen: null, reading: Promise.resolve() };
  const choose = (solids) => {
    state.chosen = solids;
    fill(error);
    fill(told, solids && [h("p", `Solids: ${amount(solids.solids)}, with a volume of ${amount(solids.volume)}.`), solids.warnings.length > 0 && warningList(solids.warnings)]);
  };
  function read() {
    const [file] = input.files;
    earlier.value = "";
    choose(null);
    if (!file) return;
    fill(told, h("p.soft", `Uploading and reading ${file.name}…`));
    state.reading = uploadSolids(file).then(choose, (problem) => {
      choose(null);
      fill(error, problem.errors.map((fault) => fault.detail).join("\n") || problem.message);
    });
  }
  function recall() {
    input.value = "";
    choose(stored[earlier.value] ?? null);
  }
  const input = h("input", { type: "file", onchange: read });
  const earlier = h("select", { onchange: recall }, options([["", ""], ...stored.map((solids, n) => [n, solids.name ?? solids.id])]));

  // A job must not run without solids that were meant to be in it.
  async function id() {
    await state.reading;
    if (input.files.length && !state.chosen) throw new Error(`${input.files[0].name} could not be read. Choose another file, or none.`);
    return state.chosen?.id;
  }
  return { id, element: h("div.stack", h("label.field", title, input), stored.length > 0 && h("label.field", "Or solids uploaded before", earlier), told, error) };
}

export function solidsCard(title, stored) {
  const [excluded, compared] = [picker("Mined voids and development, to keep out of", stored), picker("Your own stopes, to compare with", stored)];
  const standoff = h("input");
  excluded.element.append(h("label.field", "Standoff from them", standoff));

  async function addTo(job) {
    const [voids, stopes] = [await excluded.id(), await compared.id()];
    if (voids) job.design.exclude = [{ solids: voids, ...(standoff.value.trim() && { standoff: parse("number", standoff.value.trim()) }) }];
    if (stopes) job.compare = { solids: stopes };
  }
  return { addTo, element: card(title, h("p.soft", "Optional. Closed solids in DXF, OBJ or STL, in the model's coordinates."), h("div.even", excluded.element, compared.element)) };
}
