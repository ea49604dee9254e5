"""The result document's verdict: how good its layout is, and why the solve ended."""

from typing import Any

from service.mine.layout import OPTIMAL_GAP, relative_gap

Result = dict[str, Any]


def judged(result: Result, bound: float | None, reason: str | None) -> Result:
    """The result under the tighter of its own bound and `bound`. With a `reason` it is final."""
    objective = result["objective"]
    bound = max(objective, result["bound"] if bound is None else min(bound, result["bound"]))
    gap = relative_gap(objective, bound)
    optimal = gap <= OPTIMAL_GAP and (bound > 0 or objective == 0)
    return result | {
        "final": reason is not None,
        "status": "optimal" if optimal else "feasible",
        "stop_reason": "optimal" if optimal and reason not in (None, "stopped") else reason,
        "bound": bound,
        "gap": gap,
    }


def gap_in_words(result: Result) -> str:
    if result["status"] == "optimal":
        return "This layout is proven best: no layout under these rules is worth more."
    if result["objective"] <= 0:
        return f"No layout under these rules is worth more than {result['bound']:,.0f}."
    excess = (result["bound"] / result["objective"] - 1) * 100
    # Rounded up, so that the sentence stays true.
    shown = f"{-(-excess * 100 // 1) / 100:,.2f}" if excess < 10 else f"{-(-excess // 1):,.0f}"
    return f"No layout under these rules is worth more than {shown}% above this one."
