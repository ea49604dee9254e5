"""A quick first layout: stopes in straight rows, rows side by side in layers, and layers on each other."""

import numpy as np

from service.kernel import Floats, Ints, Mask, Size, kernel


def pack_in_rows(feet: Ints, values: Floats, axes: Size) -> Ints:
    """The best layout in which rows run along the first of `axes`, and lie side by side along the second.

    The footprints of one row all cover the same span on the other two axes. Each stage is exact, and turns the
    best chain of its pieces into one piece of the next stage.
    """
    stages = []
    spans = feet
    for stage, axis in enumerate(axes):
        across = np.zeros(len(spans), np.int64)
        for other in axes[stage + 1 :]:
            for digit in spans[:, other], spans[:, other + 3] - spans[:, other]:
                across = across * (digit.max() + 1) + digit
        ends = spans[:, axis + 3]
        order = np.argsort(across * (ends.max() + 1) + ends, kind="stable")
        opens = np.diff(across[order], prepend=-1) > 0
        firsts = np.append(np.flatnonzero(opens), len(order))
        in_chain, values = _best_chains(spans[order, axis], ends[order], values[order], firsts)
        stages.append((order[in_chain], (np.cumsum(opens) - 1)[in_chain]))
        spans = spans[order[opens]]
    chosen = np.zeros(1, int)
    for pieces, chain in reversed(stages):
        chosen = pieces[np.isin(chain, chosen)]
    return chosen


@kernel
def _best_chains(starts: Ints, ends: Ints, values: Floats, firsts: Ints) -> tuple[Mask, Floats]:
    """In each group of intervals, sorted by their ends, the best that do not overlap. Returns those, and each total."""
    chosen = np.zeros(len(starts), np.bool_)
    totals = np.zeros(len(firsts) - 1)
    best = np.zeros(len(starts) + 1)  # best[n]: the best chain among the group's intervals before n.
    for group in range(len(totals)):
        first, last = firsts[group], firsts[group + 1]
        best[first] = 0.0
        for n in range(first, last):
            clear = first + np.searchsorted(ends[first:n], starts[n], side="right")
            best[n + 1] = max(best[n], best[clear] + values[n])
        totals[group] = best[last]
        while last > first:
            last -= 1
            if best[last + 1] > best[last]:
                chosen[last] = True
                last = first + np.searchsorted(ends[first:last], starts[last], side="right")
    return chosen, totals
