"""How wide a stope and its pillars may be, in steps, for each turn and lean of their walls."""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints


class Limits(NamedTuple):
    """Planes are [turn, lean], with a border. The last six fields are the first three, as the sweep reads them."""

    narrowest: Ints  # A plane: the least width at any corner of a stope with this wall.
    pillar: Ints  # A plane: the least pillar beside this wall.
    widest: Ints  # By a stope's narrowest corner: the most at any other. The last entry is the most of all.
    ranges: Ints  # Rows of [class, least, most]. Two walls make a stope just when one row holds them and their corners.
    passes: Ints  # Rows of [class, moves]. Each spreads the pass before it by that many. With none, it starts a class.
    pass_of: Ints  # By range: the pass after which its class has spread from its least to its most.
    fits: Floats  # [class, wall]: 0 for the walls that need no more than this class of width, and otherwise −∞.
    pillars: Ints  # The distinct pillars, from the thinnest.
    pillar_class: Ints  # [wall]: its own, among those.


def limits_of(narrowest: Ints, pillar: Ints, widest: Ints) -> Limits:
    inside = np.zeros(narrowest.shape, bool)
    inside[1:-1, 1:-1] = True
    needs = np.unique(narrowest[inside])
    ranges = [
        (np.searchsorted(needs, least, "right") - 1, least, widest[least])
        for least in range(needs[0], len(widest))
        if least in needs or widest[least] > widest[least - 1]  # Any other lies within the range before it.
    ]
    table = np.array(ranges, np.int64).reshape(-1, 3)
    needs = needs[needs < len(widest)]
    fits = np.where(inside.ravel() & (narrowest.ravel() <= needs[:, None]), 0.0, -np.inf)
    pillars = np.unique(pillar[inside])
    classes = np.searchsorted(pillars, pillar.ravel())
    return Limits(narrowest.copy(), pillar.copy(), widest, table, *_passes(table), fits, pillars, classes)


def _passes(ranges: Ints) -> tuple[Ints, Ints]:
    """After k moves, a pass may make j alike at once if k ≥ 3j − 2.

    The walls within k + j moves form an octahedron. One that is j or more from its centre along some axis is within k
    of that corner's jump. One that is not is within j + 2(j − 1) of a jump that keeps its turn and its lean.
    """
    passes: list[tuple[int, int]] = []
    pass_of = np.zeros(len(ranges), np.int64)
    spans = ranges[:, 2] - ranges[:, 1]
    for kind in np.unique(ranges[:, 0]).tolist():
        passes.append((kind, 0))
        made = 0
        for span in np.unique(spans[ranges[:, 0] == kind]).tolist():
            while made < span:
                passes.append((kind, min(max((made + 2) // 3, 1), span - made)))
                made += passes[-1][1]
            pass_of[(ranges[:, 0] == kind) & (spans == span)] = len(passes) - 1
    return np.array(passes, np.int64).reshape(-1, 2), pass_of
