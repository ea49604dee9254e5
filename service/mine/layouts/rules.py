"""The rules that each stope must meet on its own."""

import math
from dataclasses import dataclass

from service.mine.economics.valuation import Economics
from service.mine.layouts.asked import AskedSeparateStopes, HeadGrade
from service.mine.model.summary import Summary
from service.mine.notice import Findings
from service.mine.tolerance import SUMMED


@dataclass(frozen=True)
class StopeRules:
    cost: float = 0.0
    max_waste_fraction: float | None = None
    head_grade: HeadGrade | None = None
    max_wall_radius: float | None = None
    max_back_radius: float | None = None
    max_barren_fraction: float | None = None
    least_paying: int = 0  # Realisations in which a stope must not lose money.

    @property
    def judges_contents(self) -> bool:
        limits = self.head_grade, self.max_waste_fraction, self.max_barren_fraction
        return any(limit is not None for limit in limits) or self.least_paying > 0

    def columns(self) -> list[str]:
        """The grades that these rules read."""
        return [self.head_grade.column] if self.head_grade else []


NO_RULES = StopeRules()


def read_rules(
    asked: AskedSeparateStopes, summary: Summary, economics: Economics | None, findings: Findings
) -> StopeRules:
    head_grade = asked.min_head_grade
    if head_grade:
        column = summary.find(head_grade.column, "/design/min_head_grade/column", findings)
        head_grade = HeadGrade(column, head_grade.grade)
    if economics:
        _check_needs(asked, economics, findings)
    realisations = len(next(iter(economics.realisations.values()), ())) if economics else 0
    return StopeRules(
        cost=asked.cost_per_stope or 0.0,
        max_waste_fraction=asked.max_waste_fraction,
        head_grade=head_grade,
        max_barren_fraction=asked.max_barren_fraction,
        least_paying=math.ceil((asked.min_confidence or 0.0) * realisations - SUMMED),
    )


def _check_needs(asked: AskedSeparateStopes, economics: Economics, findings: Findings) -> None:
    is_weighed = not economics.value_column or economics.default_density is not None
    needs = (
        ("min_head_grade", is_weighed, "is a mean by tonnes", "density/default"),
        ("max_barren_fraction", is_weighed, "is a share of tonnes", "density/default"),
        ("max_barren_fraction", economics.barren, "limits barren cells", "barren"),
        ("min_confidence", economics.realisations, "is a share of realisations", "realisations"),
    )
    for rule, is_met, reason, need in needs:
        if getattr(asked, rule) is not None and not is_met:
            findings.fault(
                f"/design/{rule}", "conflict", f"`/design/{rule}` {reason}, so it needs `/economics/{need}`."
            )


def hydraulic_radius(one_side: float, other_side: float) -> float:
    """Area over perimeter, of a rectangle."""
    return one_side * other_side / (2 * (one_side + other_side))
