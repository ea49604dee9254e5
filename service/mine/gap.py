"""How far a layout may be from the best: its distance from a proven bound."""

import math

OPTIMAL_GAP = 1e-9


def relative_gap(objective: float, bound: float) -> float:
    return max(0.0, (bound - objective) / bound) if bound else 0.0


def gap_in_words(objective: float, bound: float, proven: bool) -> str:
    if proven:
        return "This layout is proven best: no layout under these rules is worth more."
    if objective <= 0:
        return f"No layout under these rules is worth more than {bound:,.0f}."
    percent = (bound / objective - 1) * 100
    # Rounded up, so that the sentence stays true.
    shown = f"{math.ceil(percent * 100) / 100:,.2f}" if percent < 10 else f"{math.ceil(percent):,}"
    return f"No layout under these rules is worth more than {shown}% above this one."
