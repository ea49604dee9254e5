"""What a schedule gives back: each activity's start, the net present value, and a bound on it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from service.mine.fields import about
from service.mine.notice import Notice
from service.mine.request.units import Units
from service.mine.result.gap import relative_gap
from service.mine.result.result import StopReason
from service.mine.schedule.profile import Production
from service.mine.stopes.statistics import Statistics
from service.mine.tolerance import OPTIMAL_GAP

FORMAT = 1


@dataclass(frozen=True)
class ActivityStart:
    id: str
    start: int | None = field(metadata=about("Its first period. Null if it is left out."))


@dataclass(frozen=True)
class LeftOutStope:
    id: str = field(metadata=about("That of its activity."))
    name: str | None
    value: float
    tonnes: float | None


@dataclass(frozen=True)
class ScheduleTotals:
    activities: int
    scheduled: int
    periods: int = field(metadata=about("Until the last activity has ended."))
    value: float = field(metadata=about("Of what is scheduled, undiscounted."))
    tonnes: float
    development: float


@dataclass(frozen=True, kw_only=True)
class ScheduleResult:
    schedule_id: str
    format: int = FORMAT
    final: bool
    status: Literal["optimal", "feasible"]
    stop_reason: StopReason | None = field(metadata=about("Null until it is final."))
    objective: float = field(metadata=about("The net present value."))
    bound: float = field(
        metadata=about("Proven: no schedule of this network is worth more. Other stopes or other links might be.")
    )
    gap: float = field(metadata=about("(bound − objective) / |bound|."))
    totals: ScheduleTotals
    activities: Sequence[ActivityStart]
    left_out: Sequence[LeftOutStope] = field(metadata=about("The stopes that are not mined."))
    years: Sequence[Production] = field(metadata=about("Empty for a life of over 1,000 years."))
    units: Units
    statistics: Statistics
    warnings: Sequence[Notice]

    def starts(self) -> dict[str, int]:
        return {each.id: each.start for each in self.activities if each.start is not None}

    def in_brief(self) -> "ScheduleResult":
        return replace(self, activities=(), left_out=(), years=())

    def judged(self, bound: float | None, reason: StopReason | None) -> "ScheduleResult":
        """This result under the tighter of its own bound and `bound`. With a `reason` it is final."""
        bound = max(self.objective, self.bound if bound is None else min(bound, self.bound))
        gap = relative_gap(self.objective, bound)
        optimal = gap <= OPTIMAL_GAP
        warnings = list(self.warnings)
        if reason and not self.totals.scheduled:
            warnings.append(_NOTHING_PAYS if optimal else _NOTHING_FOUND)
        return replace(
            self,
            final=reason is not None,
            status="optimal" if optimal else "feasible",
            stop_reason="optimal" if optimal and reason not in (None, "stopped") else reason,
            bound=bound,
            gap=gap,
            warnings=warnings,
        )


_NOTHING_PAYS = Notice("nothing_scheduled", "No work pays within the horizon and the capacities.")
_NOTHING_FOUND = Notice("nothing_scheduled", "The search ended before it found work that pays, though some may.")
