"""The `boxes` layout, on one set of levels or on the best of several."""

import numpy as np

from service.kernel import Ints
from service.mine.ground.grid import counts
from service.mine.ground.rock import Rock
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.boxes.layout import BoxesProblem
from service.mine.layouts.levels import Levels
from service.mine.notice import Notice
from worker.optimiser.boxes.candidates import list_candidates
from worker.optimiser.boxes.packing import Offer, divide, footprints_of
from worker.optimiser.minimum import solve as minimum
from worker.optimiser.shared import tree
from worker.optimiser.shared.level_choice import on_best_levels
from worker.optimiser.shared.search import Search


def solve(problem: BoxesProblem, search: Search[Ints]) -> None:
    rock, design = problem.rock, problem.design
    search.prove(problem.all_ore())
    on_best_levels(design.levels, lambda levels, trial: _solve(rock, design, levels, trial), search)


def _solve(rock: Rock, design: Boxes, levels: Levels | None, search: Search) -> None:
    search.enter("candidates")
    candidates = list_candidates(rock, design, levels, search)
    search.statistics.candidates = candidates.counts
    # A pillar as wide as the grid already keeps any two stopes from being apart on that axis.
    pillar = counts(np.minimum(design.pillar, rock.grid.shape))

    def draw(feet: Ints) -> Ints:
        return np.hstack([feet[:, :3], feet[:, 3:] - feet[:, :3] - pillar])

    offer, packing = Offer(footprints_of(candidates.boxes, pillar), candidates.values), search
    if not candidates.complete:
        if search.over():
            return
        detail = "There are too many candidate stopes for memory, so a sample was used, and the bound is weak. "
        search.warnings.append(
            Notice("weak_bound", detail + "Use a coarser `grid`, or bring `max_size` nearer `min_size`.")
        )
        minimum.prove_only(rock.blocks.value, design.min_size, search)
        packing = search.nested(passes_layouts=True)
    search.enter("search")
    tree.explore(divide(offer, packing), packing, draw)
