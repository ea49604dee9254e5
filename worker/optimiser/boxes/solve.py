"""The `boxes` layout, on one set of levels or on the best of several."""

from dataclasses import replace
from functools import partial

import numpy as np

from service.kernel import Ints, Size
from service.mine.geometry.grid import counts
from service.mine.layouts.boxes.layout import BoxesProblem
from service.mine.layouts.levels import Levels
from service.mine.notice import Notice
from worker.optimiser.boxes.bases import Base, Race
from worker.optimiser.boxes.candidates import list_candidates
from worker.optimiser.boxes.packing import divide
from worker.optimiser.boxes.rows import pack_in_rows
from worker.optimiser.boxes.storeys import Storeys
from worker.optimiser.boxes.subproblem import Subproblem
from worker.optimiser.minimum import solve as minimum
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.tree import Schedule

SLOW_LISTING = 5e6  # Sizes of box, times blocks of ore.
SAMPLED = Notice(
    "weak_bound",
    "There are too many candidate stopes for memory, so a sample was used, and the bound is weak. "
    "Use a coarser `/grid`, or bring `/design/max_size` nearer `/design/min_size`.",
)


def solve(problem: BoxesProblem, search: Search[Ints]) -> None:
    search.prove(problem.all_ore())
    options = problem.design.levels
    _sketch(problem, next(iter(options), None), search)
    if len(options) > 1:
        bases = [Base(levels, _column_bound(problem, levels)) for levels in options]
        Race(bases, partial(_begin, problem), search).run()
    else:
        _begin(problem, next(iter(options), None), search).advance()


def _sketch(problem: BoxesProblem, levels: Levels | None, search: Search[Ints]) -> None:
    """Where every size would take long to list, a few of them give a first layout in straight rows."""
    rock, design = problem.rock, problem.design
    least, most = np.array(design.min_size), np.minimum(design.max_size, rock.grid.shape)
    sizes = np.maximum(most - least + 1, 1)
    if sizes.prod() * np.count_nonzero(rock.blocks.value > 0) < SLOW_LISTING:
        return
    search.enter("first layout")
    thinnest = np.argmin(least * rock.grid.block_size)
    is_free = (np.arange(3) == thinnest) | [False, False, levels is not None]
    few = replace(design, max_size=counts(np.where(is_free, design.max_size, least)))
    storeys = Storeys.of(levels, few, rock.grid) if levels else None
    candidates = list_candidates(rock, few, storeys, search)
    if len(candidates.values):
        feet = footprints_of(candidates.boxes, counts(np.minimum(design.pillar, rock.grid.shape)), storeys)
        axes = counts(np.argsort(np.arange(3) != thinnest, kind="stable"))
        if storeys:
            axes = (2, 1, 0) if thinnest == 1 else (1, 2, 0)
        chosen = pack_in_rows(feet, candidates.values, axes)
        search.offer(float(candidates.values[chosen].sum()), lambda: candidates.boxes[chosen])


def _column_bound(problem: BoxesProblem, levels: Levels) -> float:
    return Storeys.of(levels, problem.design, problem.rock.grid).column_bound(problem.rock.blocks.value)


def _begin(problem: BoxesProblem, levels: Levels | None, search: Search[Ints]) -> Schedule[Ints]:
    """List the candidates, and split them into parts that wait to be packed."""
    rock, design = problem.rock, problem.design
    search.enter("candidates")
    storeys = Storeys.of(levels, design, rock.grid) if levels else None
    if storeys:
        search.prove(storeys.column_bound(rock.blocks.value))
    candidates = list_candidates(rock, design, storeys, search)
    search.statistics.candidates = candidates.counts
    packing = search if candidates.complete else search.nested(passes_layouts=True)
    if not candidates.complete and not search.over():
        search.warnings.append(SAMPLED)
        minimum.prove_only(rock.blocks.value, design.min_size, search)

    search.enter("search")
    # A pillar as wide as the grid already keeps any two stopes from being apart on that axis.
    boxes = candidates.boxes
    pillar = counts(np.minimum(design.pillar, rock.grid.shape))
    offer = Subproblem(np.arange(len(boxes), dtype=np.int32), footprints_of(boxes, pillar, storeys), candidates.values)
    return Schedule(divide(offer, packing), packing, lambda numbers: boxes[numbers])


def footprints_of(boxes: Ints, pillar: Size, storeys: Storeys | None) -> Ints:
    """With levels, a footprint's height counts storeys, and comes first: the kernels want a long last axis."""
    feet = boxes.copy()
    feet[:, 3:] += boxes[:, :3] + np.array(pillar, np.int32)
    if storeys:
        feet[:, [1, 2, 4, 5]] = feet[:, [0, 1, 3, 4]]
        feet[:, 0] = np.searchsorted(storeys.floors, boxes[:, 2])
        feet[:, 3] = storeys.first_free(boxes[:, 2] + boxes[:, 5])
    return feet
