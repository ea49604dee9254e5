"""How far a layout may be from the best: its distance from a proven bound."""

import math

from service.mine.tolerance import OPTIMAL_GAP


def relative_gap(objective: float, bound: float) -> float:
    """Both are negative only in a schedule whose required work loses money."""
    return max(0.0, (bound - objective) / abs(bound)) if bound else float(objective < 0)


def gap_percent(gap: float) -> str:
    """Rounded up, so that it stays true."""
    return f"{math.ceil((gap - OPTIMAL_GAP) * 10_000) / 100:,.2f}%"


def gap_in_words(objective: float, bound: float, proven: bool) -> str:
    if proven:
        return "This layout is proven best: no layout under these rules is worth more."
    if objective <= 0:
        return f"No layout under these rules is worth more than {bound:,.0f}."
    gap = gap_percent(relative_gap(objective, bound))
    return f"The gap is {gap} of the bound, and no layout under these rules is worth more than the bound."
