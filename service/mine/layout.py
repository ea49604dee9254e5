"""What an optimiser hands back, and how its distance from a bound is measured."""

from typing import Any

# freeform: a mask of mined blocks. boxes: rows of [i, j, k, ni, nj, nk]. slices: its stopes, not yet numbered.
Layout = Any

OPTIMAL_GAP = 1e-9


def relative_gap(objective: float, bound: float) -> float:
    return max(0.0, (bound - objective) / bound) if bound else 0.0
