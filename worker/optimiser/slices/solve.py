"""The `slices` layout. Tubes share no rock, so each is solved alone, the richest first."""

import math
import threading
from collections.abc import Iterator, Sequence

import numpy as np

from service.mine.layouts.levels import Levels
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import Ground
from service.mine.layouts.slices.layout import SlicesProblem
from service.mine.stope import Stope
from worker.optimiser.shared.level_choice import on_best_levels
from worker.optimiser.shared.search import Search
from worker.optimiser.slices.tube import Tube, solve_tube

TOUCHING = 1e-9  # A cell that only touches a tube's face is not in it.


def solve(problem: SlicesProblem, search: Search[Sequence[Stope]]) -> None:
    ground, design = problem.ground, problem.design
    search.prove(problem.all_ore())
    on_best_levels(design.levels, lambda levels, trial: _solve(ground, design, levels, trial), search)


def _solve(ground: Ground, design: Slices, levels: Levels | None, search: Search) -> None:
    assert levels is not None
    search.enter("tubes")
    waiting = sorted(_tubes(ground, design, levels), key=lambda tube: tube.ore)
    turn, lean = design.leans(max(top - floor for floor, top in levels.spans))
    search.statistics.candidates = {"tubes": len(waiting), "wall_orientations": (2 * turn + 1) * (2 * lean + 1)}
    found, unsolved, lock = list[Stope](), {id(tube): tube.ore for tube in waiting}, threading.Lock()
    value = 0.0

    def publish() -> None:
        count = len(found)
        search.offer(value, lambda: sorted(found[:count], key=lambda stope: stope.centroid))
        search.prove(value + math.fsum(unsolved.values()))

    def work() -> None:
        nonlocal value
        while not search.over():
            with lock:
                if not waiting:
                    return
                tube = waiting.pop()
            stopes = solve_tube(tube, design, ground)
            with lock:
                found.extend(stopes)
                value += sum(stope.value for stope in stopes)
                del unsolved[id(tube)]
                if len(unsolved) % (len(unsolved) // 200 + 1) == 0:
                    publish()

    search.enter("search")
    publish()
    search.side_by_side([work] * search.threads)
    publish()


def _tubes(ground: Ground, design: Slices, levels: Levels) -> Iterator[Tube]:
    """The tubes that hold ore."""
    if not ground.ore.any():
        return
    centres, reach, length = ground.cells.centres.T, ground.reach().T - TOUCHING, design.section_length
    first, last = (np.floor((centres[1] + side * reach[1]) / length).astype(int) for side in (-1, 1))
    # Cells of one footprint stay together, which `fill` makes use of.
    order = np.argsort(first + (centres[0] * 0.7548 + centres[1] * 0.5698) % 1)
    first, last, ore = first[order], last[order], ground.ore[order] > 0
    widest = (last - first).max()
    for section in range(first[ore].min(), last[ore].max() + 1):
        near = slice(*np.searchsorted(first, [section - widest, section + 1]))
        cells = order[near][last[near] >= section]
        bottom, top, worth = centres[2, cells] - reach[2, cells], centres[2, cells] + reach[2, cells], ground.ore[cells]
        lowest, highest = bottom[worth > 0].min(initial=np.inf), top[worth > 0].max(initial=-np.inf)
        for floor, back in np.array(levels.spans) - design.frame.origin[2]:
            if (
                floor < highest
                and lowest < back
                and len(rich := cells[(inside := (bottom < back) & (top > floor)) & (worth > 0)])
            ):
                left, right = (centres[0, rich] - reach[0, rich]).min(), (centres[0, rich] + reach[0, rich]).max()
                yield Tube(
                    section * length,
                    float(floor),
                    float(back - floor),
                    left,
                    right,
                    cells[inside],
                    float(ground.ore[rich].sum()),
                )
