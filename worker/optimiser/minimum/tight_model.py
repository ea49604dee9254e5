"""The tight model of a minimum-size part: each ore block picks one of its boxes, and pays for that box's waste."""

import math

import numpy as np
from scipy import sparse

from service.kernel import Floats, Ints, Mask
from worker.optimiser.minimum.parts import Part
from worker.optimiser.shared import programme
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import blocks_of

MOST_TRIPLES = 3e6  # Past this, CP-SAT spends its time and memory on loading.


def fits(part: Part) -> bool:
    inside = part.values.ravel()[blocks_of(part.boxes[:: len(part.boxes) // 500 + 1], part.size, part.values.shape)]
    return bool(((inside > 0).sum(1) * (inside < 0).sum(1)).mean() * len(part.boxes) <= MOST_TRIPLES)


def solve(part: Part, search: Search, effort: float = math.inf) -> tuple[Mask, float, bool]:
    """Returns the boxes chosen, a bound, and whether the choice is proven best."""
    blocks = blocks_of(part.boxes, part.size, part.values.shape)
    values = part.values.ravel()[blocks]
    ore_boxes, ore = _pool(blocks, values, values > 0)
    waste_boxes, waste = _pool(blocks, values, values < 0)
    picker, box = ore_boxes.nonzero()
    picks = len(box)

    # Σ picks of one ore block that hold a waste block ≤ that waste block is mined.
    pick, held = waste_boxes.T.tocsr()[box].nonzero()
    pairs, pair = np.unique(picker[pick].astype(np.int64) * len(waste) + held, return_inverse=True)
    rows = np.concatenate([picker, len(ore) + pair, len(ore) + np.arange(len(pairs))])
    columns = np.concatenate([np.arange(picks), pick, picks + pairs % max(len(waste), 1)])
    weights = np.repeat([1, -1], [picks + len(pick), len(pairs)])
    matrix = sparse.csr_array((weights, (rows, columns)), shape=(len(ore) + len(pairs), picks + len(waste)))
    upper = np.repeat([1, 0], [len(ore), len(pairs)])

    model = programme.Programme(np.concatenate([ore[picker], waste]), matrix, upper)
    answer = programme.solve(model, search, effort=effort, max_presolve_iterations=1)
    chosen = np.zeros(len(part.boxes), bool)
    if answer.solution is not None:
        chosen[box[answer.solution[:picks] > 0]] = True
    return chosen, answer.bound, answer.proven


def _pool(blocks: Ints, values: Floats, wanted: Mask) -> tuple[sparse.csr_array, Floats]:
    """Merge the blocks that lie in the same boxes. Returns each pool's boxes and value."""
    _, first, block = np.unique(blocks[wanted], return_index=True, return_inverse=True)
    holders = sparse.csr_array((np.ones(len(block)), (block, np.nonzero(wanted)[0])), shape=(len(first), len(blocks)))
    seen: dict[bytes, int] = {}
    spans = zip(holders.indptr, holders.indptr[1:], strict=False)
    pool = np.array([seen.setdefault(holders.indices[a:b].tobytes(), len(seen)) for a, b in spans], int)
    return holders[np.unique(pool, return_index=True)[1]], np.bincount(pool, values[wanted][first]).astype(float)
