"""The names and numbers that are written on stopes."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats
from service.mine.stopes.stope import Stope
from service.report.drawings import Label

LEAST_LABELLED = 16  # Pixels, along the longer side of a stope's piece.
HALF_A_LETTER, LINE = 3, 9  # Pixels.


def labels_on(rings: Floats, stopes: Sequence[Stope]) -> list[Label]:
    """Each stope's label goes on its largest piece, unless that is tiny or another label is there.

    Numbers are placed first. Each then gives way to its stope's name, if that would run over no other stope.
    """
    low, high = rings.min(1), rings.max(1)
    sizes, ids = high - low, np.array([stope.id for stope in stopes])
    labels = dict[int, Label]()

    def place(stope: Stope, label: Label) -> None:
        x, y, text = label
        others = (other for number, other in labels.items() if number != stope.id)
        if not any(abs(y - v) < LINE and abs(x - u) < HALF_A_LETTER * len(text + other) for u, v, other in others):
            labels[stope.id] = label

    largest_first = np.argsort(-sizes.prod(1), kind="stable")
    for piece in largest_first[sizes[largest_first].max(1) >= LEAST_LABELLED]:
        if (stope := stopes[piece]).id not in labels:
            x, y = rings[piece].mean(0).round(1).tolist()
            place(stope, (x, y, str(stope.id)))
    for stope in stopes:
        if stope.name and stope.id in labels:
            x, y, _ = labels[stope.id]
            beside = rings[(ids != stope.id) & (low[:, 1] < y) & (y < high[:, 1])]
            if _room(beside, x, y) >= HALF_A_LETTER * len(stope.name):
                place(stope, (x, y, stope.name))
    return list(labels.values())


def _room(rings: Floats, x: float, y: float) -> float:
    """How far the nearest ring is along this line. One that holds the point is behind the stope, and not beside it."""
    start, end = rings, np.roll(rings, -1, 1)
    crosses = (start[..., 1] <= y) != (end[..., 1] <= y)
    along = end - start
    at = start[..., 0] + along[..., 0] * (y - start[..., 1]) / np.where(crosses, along[..., 1], 1) - x
    gaps = np.maximum(np.where(crosses, at, np.inf).min(1), -np.where(crosses, at, -np.inf).max(1))
    return float(gaps[gaps > 0].min(initial=np.inf))
