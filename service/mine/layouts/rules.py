"""The rules that each stope must meet on its own."""

from dataclasses import dataclass

from service.mine.economics.valuation import Economics
from service.mine.layouts.asked import AskedSeparateStopes, HeadGrade
from service.mine.model.summary import Summary
from service.mine.notice import Findings


@dataclass(frozen=True)
class StopeRules:
    cost: float = 0.0
    max_waste_fraction: float | None = None
    head_grade: HeadGrade | None = None
    max_wall_radius: float | None = None
    max_back_radius: float | None = None

    @property
    def judges_contents(self) -> bool:
        return self.head_grade is not None or self.max_waste_fraction is not None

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
        if economics and economics.value_column and economics.default_density is None:
            detail = "`/design/min_head_grade` is a mean by tonnes, so it needs `/economics/density/default`."
            findings.fault("/design/min_head_grade", "conflict", detail)
    return StopeRules(asked.cost_per_stope or 0.0, asked.max_waste_fraction, head_grade)


def hydraulic_radius(one_side: float, other_side: float) -> float:
    """Area over perimeter, of a rectangle."""
    return one_side * other_side / (2 * (one_side + other_side))
