"""The optimiser's benchmark: python -m benchmarks.solver [SECTION...] [--grids FOLDER]"""

import math
import statistics
import time
from collections.abc import Callable
from pathlib import Path

import click
import numpy as np

from benchmarks import deposits
from benchmarks.measure import Run, measure, table
from service.api.routes.jobs import EXAMPLE
from service.cli.client import connect
from service.mine.documents import record_of
from service.mine.economics.rock import Rock
from service.mine.economics.valuation import Contents
from service.mine.geometry.grid import Floats, Grid, counts
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.boxes.layout import BoxesProblem
from service.mine.layouts.freeform.design import HEURISTICS, Freeform
from service.mine.layouts.freeform.layout import FreeformProblem
from service.mine.model.block_model import BlockModel, Cells, Column, Reading
from service.mine.notice import Findings
from service.mine.request.job import JobRequest
from service.mine.request.plan import make_plan
from service.store.models import summary_of
from worker.optimiser.freeform import published
from worker.optimiser.freeform.cooling import coolings
from worker.optimiser.freeform.descent import first_descent, further_descents
from worker.optimiser.freeform.line_bound import LineBound, Relaxed
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import box_sums, boxes_within
from worker.optimiser.table import OPTIMISERS
from worker.solve.compiling import warm_up
from worker.solve.task import Task

SIZES = (3, 3, 3), (5, 5, 5), (2, 2, 2)
MINIMUM, PILLARED, BOXES = Freeform(SIZES[0]), Freeform(*SIZES), Boxes(*SIZES)
PUBLISHED_AT_MOST, PILLARED_AT_MOST = 150_000, 5000  # Blocks. On more, the published model gets nowhere.
CROP = (12, 10, 8)

Grids = dict[str, Floats]


def run(values: Floats, design: Freeform | Boxes, method: str, limit: float) -> Run:
    rock = Rock(Grid((0, 0, 0), (1, 1, 1), counts(values.shape)), Contents(values, None, {}))
    if isinstance(design, Boxes):
        return measure(lambda search: OPTIMISERS["boxes"](BoxesProblem(rock, design), search), limit)
    return measure(lambda search: OPTIMISERS["freeform"](FreeformProblem(rock, design, method), search), limit)


def run_published(values: Floats, design: Freeform, back_end: str, limit: float, bound: float = math.inf) -> Run:
    """The programme alone. It is given the bound that a job would borrow, so that it ends on reaching the optimum."""

    def solve(search: Search) -> None:
        search.prove(bound)
        published.solve(values, LineRules.of(design, values.shape), search, back_end)

    return measure(solve, limit)


def _auto(title: str, grids: Grids, design: Freeform | Boxes, limit: float) -> None:
    row = table(title, ["Deposit", "Blocks", "Value", "Proven gap", "First layout, s", "Seconds", "Peak MB"])
    for name, values in grids.items():
        r = run(values, design, "auto", limit)
        first = f"{r.time_to(1e-9) or 0:.2f}"
        row(name, f"{values.size:,}", f"{r.value:,.0f}", f"{r.gap:.2%}", first, f"{r.seconds:.2f}", round(r.megabytes))


def minimum(grids: Grids, limit: float) -> None:
    _auto("Minimum size", grids, MINIMUM, limit)


def boxes(grids: Grids, limit: float) -> None:
    _auto("Boxes", grids, BOXES, limit)


def touching(grids: Grids, limit: float) -> None:
    _auto("Boxes with no pillar", grids, Boxes(*SIZES[:2]), limit)


def pillars(grids: Grids, limit: float) -> None:
    _auto("Maximum size and pillars", grids, PILLARED, limit)


def crops(grids: Grids, limit: float) -> None:
    """Where the gap lies, under all rules, in a rich piece of each deposit that is small enough to try to prove."""
    headings = ["Deposit", "Value", "Proven gap", "Seconds", "Annealing alone, short by", "Lines alone, over by"]
    row = table("Small crops", headings)
    for name, values in grids.items():
        size = counts(np.minimum(CROP, values.shape))
        ore = box_sums(np.nan_to_num(values).clip(0), size)
        corner = np.array(np.unravel_index(ore.argmax(), ore.shape))
        crop = values[tuple(map(slice, corner, corner + size))].copy()
        exact = run(crop, PILLARED, "auto", limit)
        layout, bound = _annealing_and_lines(crop)
        figures = f"{1 - layout / exact.value:.2%}", f"{bound / exact.value - 1:.2%}"
        row(name, f"{exact.value:,.0f}", f"{exact.gap:.2%}", f"{exact.seconds:.1f}", *figures)


def _annealing_and_lines(values: Floats) -> tuple[float, float]:
    """A second of annealing, and the bound before any node is split."""
    rules, candidates = LineRules.of(PILLARED, values.shape), boxes_within(~np.isnan(values), PILLARED.min_size)
    values, search, bounds = np.nan_to_num(values), Search(1.0), list[float]()
    rework, layouts = Rework(values, candidates, rules, 0), [np.zeros(values.shape, bool)]
    for _ in coolings(rework, search, 16, lambda: layouts.append(rework.harvest(layouts[-1]))):
        if search.over():
            break
    lines = LineBound(Relaxed.of(values, rules), candidates, halves=True)
    list(first_descent(lines, bounds.append))
    list(further_descents(lines, bounds.append, lambda: 3, cliques=True))
    return float(values[layouts[-1]].sum()), min(bounds)


def methods(grids: Grids, limit: float) -> None:
    """With a minimum size alone. A heuristic's time is for its layout, without the bound that follows."""
    row = table("Every method", ["Deposit", "Method", "Value", "Short of the optimum", "Seconds", "Against auto"])
    for name, values in grids.items():
        if values.size > PUBLISHED_AT_MOST:
            continue
        best = run(values, MINIMUM, "auto", limit)
        quick = best.time_to(best.value) or 0
        row(name, "auto", f"{best.value:,.0f}", f"{best.gap:.2%}", f"{quick:.3f}", "")
        for back_end in published.BACK_ENDS:
            r = run_published(values, MINIMUM, back_end, limit, best.bound)
            reached = r.time_to(best.value)
            seconds = reached or r.seconds
            against = f"{'' if reached else 'over '}{seconds / quick:,.0f} times as long"
            row(name, f"published, on {back_end}", *_against(r, best), f"{seconds:.3f}", against)
        for method in HEURISTICS:
            r = run(values, MINIMUM, method, limit)
            row(name, method, *_against(r, best), f"{r.phases['search']:.3f}", "")


def _against(r: Run, best: Run) -> tuple[str, str]:
    """Its value, and how far that is short of the optimum."""
    return f"{r.value:,.0f}", f"{1 - r.value / best.bound:.3%}"


def race(grids: Grids, limit: float) -> None:
    on_each = [f"Published, on {back_end}" for back_end in published.BACK_ENDS]
    row = table("All rules: auto against published", ["Deposit", *on_each, "Auto has the better in, s", "Sooner by"])
    for name, values in grids.items():
        if values.size <= PILLARED_AT_MOST:
            runs = [run_published(values, PILLARED, back_end, limit) for back_end in published.BACK_ENDS]
            better = max(runs, key=lambda r: r.value)
            quick = run(values, PILLARED, "auto", limit / 10).time_to(better.value)
            lead = [f"{quick:.3f}", f"{better.seconds / quick:,.0f} times"] if quick else ["not yet", ""]
            row(name, *(f"{r.value:,.0f}" for r in runs), *lead)


def scaling(_: Grids, limit: float) -> None:
    grids = {"lenses": deposits.lenses((40, 64, 40)), "lenses, ten times": deposits.lenses((200, 128, 40))}
    _auto("Ten times the blocks, minimum size", grids, MINIMUM, limit)


def slices(_: Grids, limit: float) -> None:
    """From the cells to the checked result."""
    row = table("Slices", ["Tubes", "Cells", "Value", "Proven gap", "Seconds", "Peak MB"])
    for sections in 30, 300:
        grades = deposits.vein(sections)
        low = np.argwhere(~np.isnan(grades))
        grid = Grid((0, 0, 0), deposits.VEIN_BLOCK, counts(grades.shape))
        model = BlockModel(grid, Cells(low), {"NSR": Column(grades[tuple(low.T)])})

        def solve(search: Search, model: BlockModel = model) -> None:
            request, findings = {"economics": deposits.VEIN_ECONOMICS, "design": deposits.VEIN_DESIGN}, Findings()
            plan = make_plan(record_of(JobRequest, request), summary_of(Reading(model, "").summary()), findings)
            task = Task("", plan, model, [], findings, search)
            task.optimise()
            task.result("finished")

        r = measure(solve, limit)
        row(4 * sections, f"{len(low):,}", f"{r.value:,.0f}", f"{r.gap:.2%}", f"{r.seconds:.2f}", round(r.megabytes))


def latency(_: Grids, __: float) -> None:
    row, times = table("A trivial job on a warm service", ["Jobs", "Median, s", "Slowest, s"]), []
    with connect(None) as client:
        for _run in range(20):
            began, job = time.monotonic(), client.submit("/v1/jobs", EXAMPLE)
            while client.get(job["links"]["self"])["state"] != "succeeded":
                time.sleep(0.01)
            client.get(job["links"]["result"])
            times.append(time.monotonic() - began)
    row(len(times), f"{statistics.median(times):.2f}", f"{max(times):.2f}")


SECTIONS: dict[str, Callable[[Grids, float], None]] = {
    section.__name__: section
    for section in (minimum, scaling, methods, boxes, touching, pillars, crops, race, slices, latency)
}


@click.command(help=__doc__)
@click.argument("sections", nargs=-1, type=click.Choice(list(SECTIONS)))
@click.option("--grids", type=click.Path(exists=True, file_okay=False, path_type=Path), help="A folder of .npz grids.")
@click.option("--limit", default=60.0, show_default=True, help="Seconds for each solve.")
def main(sections: tuple[str, ...], grids: Path | None, limit: float) -> None:
    warm_up()
    usable = {name: values for name, values in deposits.load(grids).items() if min(values.shape) >= 3}
    for section in sections or SECTIONS:
        SECTIONS[section](usable, limit)


if __name__ == "__main__":
    main()
