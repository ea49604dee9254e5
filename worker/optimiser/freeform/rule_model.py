"""The whole `freeform` problem as an integer programme, for OR-Tools to close when it is small."""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import sparse

from service.kernel import Floats, Ints, Mask
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared import programme
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import blocks_of, boxes_within, corners, covered


def numbered(blocks: Mask, first: int) -> Ints:
    """A variable's number for each marked block, and -1 for the rest."""
    return np.where(blocks, np.cumsum(blocks).reshape(blocks.shape) + first - 1, -1)


def line_windows(variable: Ints, axis: int, length: int, needed: int) -> Ints:
    """Each stretch of `length` along an axis that starts on a variable and holds at least `needed` of them."""
    padded = np.pad(variable, [(0, length * (a == axis)) for a in range(3)], constant_values=-1)
    windows = sliding_window_view(padded, length, axis)
    windows = windows[windows[..., 0] >= 0]
    return windows[(windows >= 0).sum(1) >= needed]


def solve(
    values: Floats,
    candidates: Mask,
    rules: LineRules,
    start: Mask,
    search: Search,
    effort: float,
    report: Callable[[Mask], None],
) -> programme.Answer:
    """The variables are the boxes and then the blocks. Each better layout goes to `report`."""
    reached = covered(candidates, rules.least)
    boxes = int(candidates.sum())
    block = numbered(reached, boxes)
    width = boxes + int(reached.sum())
    held = block.ravel()[blocks_of(corners(candidates), rules.least, values.shape)]
    box = np.repeat(np.arange(boxes), held.shape[1])
    holders = sparse.csr_array((np.ones(held.size), (held.ravel() - boxes, box)), (width - boxes, width))
    families = [
        (programme.rows_of(np.column_stack([box, held.ravel()]), [1, -1], width), 0),  # A box mines its blocks.
        (programme.rows_of(block[reached][:, None], [1], width) - holders, 0),  # A mined block is in a box.
    ]
    for axis, (most, gap) in enumerate(zip(rules.most, rules.gap, strict=True)):
        if most:  # A stretch of one run and one pillar holds no more than a run.
            families.append(
                (programme.rows_of(line_windows(block, axis, most + gap, most + 1), [1] * (most + gap), width), most)
            )
        for reach in range(2, gap + 1):  # Where a run ends, the next blocks stand.
            triples = line_windows(block, axis, reach + 1, 2)[:, [0, 1, reach]]
            families.append((programme.rows_of(triples[triples[:, 2] >= 0], [1, -1, 1], width), 1))
    model = programme.Programme(
        np.concatenate([np.zeros(boxes), values[reached]]),
        sparse.vstack([rows for rows, _ in families], "csr"),
        np.concatenate([np.full(rows.shape[0], limit) for rows, limit in families]),
    )
    hint = np.concatenate([boxes_within(start, rules.least)[candidates], start[reached]])
    search.statistics.model = model.describe()
    return programme.solve(
        model,
        search,
        hint=hint,
        effort=effort,
        on_solution=lambda solution: report(reached & (solution[block] > 0)),
        add_lp_constraints_lazily=True,
        cp_model_probing_level=2,
    )
