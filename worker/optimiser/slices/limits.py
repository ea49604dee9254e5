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
    depths: Ints  # By class of width: the most steps that one of its ranges spans.
    fits: Floats  # [class, wall]: 0 for the walls that need no more than this class of width, and otherwise −∞.
    border: Floats  # [wall]: −∞ on the border, and 0 inside.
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
    depths = np.zeros(len(needs), np.int64)
    np.maximum.at(depths, table[:, 0], table[:, 2] - table[:, 1])
    fits = np.where(inside.ravel() & (narrowest.ravel() <= needs[:, None]), 0.0, -np.inf)
    border = np.where(inside.ravel(), 0.0, -np.inf)
    pillars = np.unique(pillar[inside])
    classes = np.searchsorted(pillars, pillar.ravel())
    return Limits(narrowest.copy(), pillar.copy(), widest, table, depths, fits, border, pillars, classes)
