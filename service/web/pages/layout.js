// A job's layout: the viewer, and the table of stopes that shares its selection.

import { get, unlessGone } from "../api.js";
import { card, fill, h, keepingPlace } from "../dom.js";
import { NO_UNITS, rowsOf, stopeFigures } from "../figures.js";
import { StopeTable } from "../stope-table.js";
import { waysOf } from "../viewer/access.js";
import { CellSource } from "../viewer/cells.js";
import { drawnFor } from "../viewer/drawn.js";
import { solidOf, toLocal } from "../viewer/shapes.js";
import { Viewer } from "../viewer/viewer.js";

// `first` is the first result that the job had. Its grid, design and units hold for the later ones.
export async function layoutPanel(job, first, signal) {
  const { grid, design, totals, units = NO_UNITS } = first;
  const [model, drawn] = await Promise.all([
    unlessGone(get(`/v1/block-models/${job.request.block_model.id}`)),
    drawnFor(job.request, grid),
  ]);
  let figures = stopeFigures(first);
  const subject = {
    grid,
    units,
    drawn,
    cells: new CellSource(job, grid, model, Object.keys(totals.grades)),
    entry: design.access && toLocal(grid, design.access.at),
    walled: design.layout === "slices",
    liesFlat: design.layout === "panels",
    leastSize: design.layout === "freeform" ? design.min_size : null,
    colourings: figures.filter((figure) => figure.colours),
    describe: (stope) => ({ title: `Stope ${stope.id}: ${stope.name}`, rows: rowsOf(figures, stope) }),
  };
  const pick = (id) => {
    viewer.restyle({ selected: id });
    list.select(id);
  };
  const viewer = new Viewer(subject, signal, pick);
  const list = new StopeTable((id) => {
    pick(id);
    viewer.reveal();
  });
  const below = card("Stopes");

  function show(result) {
    figures = stopeFigures(result);
    viewer.show(
      result.stopes.map((stope) => solidOf(stope, grid)),
      waysOf(result, grid),
      result.levels ?? [],
    );
    keepingPlace(below, () => {
      list.show(result.stopes, figures);
      const none = h("p.soft", result.final ? "There are none." : "None yet.");
      fill(below, h("h2", "Stopes"), result.stopes.length ? list.element : none);
    });
    pick(null);
  }
  return { element: h("div.stack", viewer.element, below), show };
}
