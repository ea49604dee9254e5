"""The integer programme of Nikbin and Ataee-pour (2025), on its own candidates: the boxes that pay alone.

That reduction can lose the optimum, so the programme's own bound proves nothing, and is not reported.
"""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from service.kernel import Floats, Ints, Mask
from worker.optimiser.freeform import scip
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rule_model import line_windows, numbered
from worker.optimiser.shared import programme
from worker.optimiser.shared.programme import Programme, rows_of
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import blocks_of, box_sums, corners, cover_counts

LARGE = 300_000  # Nonzeros. CP-SAT reaches the optimum with 120,000, and gets nowhere with 700,000.


def _on_cp_sat(model: Programme, search: Search, on_solution: Callable[[Ints], None]) -> None:
    programme.solve(model, search, threads=search.threads, on_solution=on_solution, cp_model_probing_level=2)


BACK_ENDS = {"CP-SAT": _on_cp_sat, "SCIP": scip.solve}


def solve(values: Floats, rules: LineRules, search: Search, back_end: str | None = None) -> None:
    search.enter("candidates")
    worth = box_sums(values, rules.least)
    candidates = worth > 0
    search.statistics.candidates = {"boxes": int((~np.isnan(worth)).sum()), "paying": int(candidates.sum())}
    search.offer(0.0, lambda: np.zeros(values.shape, bool))
    if not candidates.any():
        return
    search.enter("model")
    model, block = _programme(values, worth, candidates, rules)
    search.statistics.model = model.describe()

    def report(solution: Ints) -> None:
        mined = (block >= 0) & (solution[block] > 0)
        search.offer(float(values[mined].sum()), lambda: mined)

    search.enter("search")
    BACK_ENDS[back_end or _better_back_end(model, rules)](model, search, report)


def _better_back_end(model: Programme, rules: LineRules) -> str:
    """SCIP is far ahead on a large model, but far behind under the rules along lines."""
    return "SCIP" if model.matrix.nnz > LARGE and not rules.binding else "CP-SAT"


def _programme(values: Floats, worth: Floats, candidates: Mask, rules: LineRules) -> tuple[Programme, Ints]:
    """The variables are y (a box is chosen), x (a block is mined) and a (how often it is covered beyond once).

    The paper has x only on blocks that boxes share. Here every covered block has one, or the rules would have holes.
    """
    cover = cover_counts(candidates, rules.least)
    boxes = int(candidates.sum())
    reached = cover > 0
    blocks = int(reached.sum())
    x = numbered(reached, boxes)
    width = boxes + 2 * blocks
    held = x.ravel()[blocks_of(corners(candidates), rules.least, values.shape)]
    volume = held.shape[1]
    holders = sparse.csr_array(
        (np.ones(held.size), (held.ravel() - boxes, np.arange(held.size) // volume)), (blocks, width)
    )
    covering = holders - rows_of(np.column_stack([x[reached], x[reached] + blocks]), [1, 1], width)
    families = [(covering, 0), (rows_of(np.column_stack([np.arange(boxes), held]), [volume] + [-1] * volume, width), 0)]
    for axis, (most, gap) in enumerate(zip(rules.most, rules.gap, strict=True)):
        if most:
            families.append((rows_of(line_windows(x, axis, most + 1, most + 1), [1] * (most + 1), width), most))
        if gap > 1:
            families.append(
                (rows_of(line_windows(x, axis, gap + 1, 2), [gap - 1, 1 - gap] + [1] * (gap - 1), width), gap - 1)
            )
    upper = np.concatenate([np.full(rows.shape[0], limit) for rows, limit in families])
    lower = np.where(np.arange(len(upper)) < blocks, 0, -volume - max(rules.gap))
    objective = np.concatenate([worth[candidates], np.zeros(blocks), -values[reached]])
    top = np.concatenate([np.ones(boxes + blocks, int), cover[reached] - 1])
    return Programme(objective, sparse.vstack([rows for rows, _ in families], "csr"), upper, lower, top), x
