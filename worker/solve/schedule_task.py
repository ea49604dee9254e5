"""A schedule's data on its way forward: activities → network → the scheduler's starts → check → result."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.layouts.checking import require
from service.mine.notice import Findings, Notice
from service.mine.result.result import StopReason
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.schedule.check import present_values
from service.mine.schedule.network import LEFT_OUT, listed, network_of
from service.mine.schedule.profile import Profile
from service.mine.schedule.result import ActivityStart, LeftOutStope, ScheduleResult, ScheduleTotals
from service.mine.stopes.statistics import Statistics
from service.mine.tolerance import SUMMED
from worker.optimiser.schedule.solve import NoSchedule, solve
from worker.optimiser.shared.search import Incumbent, Search
from worker.solve.task import VERSIONS


class ScheduleTask:
    def __init__(
        self,
        id: str,
        asked: ScheduleRequest,
        activities: Sequence[Activity],
        warnings: Sequence[Notice],
        search: Search,
    ) -> None:
        self.id = id
        self.asked = asked
        self.activities = activities
        self.warnings = warnings
        self.search = search
        self.network = network_of(asked, activities, Findings())
        search.prove(math.fsum(max(activity.value, 0) for activity in activities))

    def resume(self, saved: ScheduleResult) -> None:
        starts = np.array([LEFT_OUT if each.start is None else each.start for each in saved.activities], np.int64)
        self.search.offer(saved.objective, lambda: starts)
        self.search.prove(saved.bound)

    def optimise(self) -> None:
        solve(self.network, self.search)

    def result(self, reason: StopReason | None) -> ScheduleResult:
        """The best schedule so far, checked. With a `reason` it is final."""
        search, activities = self.search, self.activities
        best, bound = search.best, search.bound
        if best is None and self.network.needed.any():
            raise NoSchedule("The search ended before it found room for the required work. Give it more time.")
        best = best or Incumbent(0.0, lambda: np.full(len(activities), LEFT_OUT))
        pairs = zip(activities, best.build().tolist(), strict=True)
        starts = {activity.id: start for activity, start in pairs if start != LEFT_OUT}
        values = present_values(self.asked, activities, starts)
        objective, slack = math.fsum(values), SUMMED * math.fsum(map(abs, values))
        require(objective <= bound + slack, f"it is worth {objective}, above its bound of {bound}")
        require(abs(objective - best.value) <= slack, f"it is worth {objective}, not {best.value}")

        profile = Profile(self.asked, activities, starts)
        left_out = [each for each in activities if each.kind == "stope" and each.id not in starts]
        return ScheduleResult(
            schedule_id=self.id,
            final=False,
            status="feasible",
            stop_reason=None,
            objective=objective,
            bound=bound,
            gap=1.0,
            totals=ScheduleTotals(
                activities=len(activities),
                scheduled=len(starts),
                periods=profile.end,
                value=math.fsum(each.value for each in activities if each.id in starts),
                tonnes=float(profile.tonnes.sum()),
                development=float(profile.development.sum()),
            ),
            activities=[ActivityStart(each.id, starts.get(each.id)) for each in activities],
            left_out=[LeftOutStope(each.id, each.name, each.value, each.tonnes) for each in left_out],
            years=profile.years(),
            units=self.asked.units.as_units(),
            statistics=self._statistics(),
            warnings=[*self.warnings, *search.warnings, *_of_left_out(left_out)],
        ).judged(None, reason)

    def _statistics(self) -> Statistics:
        search = self.search
        return Statistics(
            seconds=round(search.elapsed, 4),
            phases=search.phase_seconds(),
            candidates={"activities": len(self.activities), "links": len(self.network.links)},
            model=search.statistics.model,
            method="auto",
            threads=search.threads,
            versions=VERSIONS,
        )


def _of_left_out(stopes: Sequence[Activity]) -> list[Notice]:
    causes = "A stope is left out if it finds no room within the horizon, or does not pay for its development in time."
    return [Notice("stopes_left_out", f"This schedule does not mine {listed(stopes)}. {causes}")] if stopes else []
