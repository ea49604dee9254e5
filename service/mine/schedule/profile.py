"""What a schedule mines, develops, uses and earns in each period, month or year."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from service.mine.fields import about
from service.mine.geometry.grid import Floats
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.schedule.network import discount_of
from service.mine.tolerance import SNAP

MOST_YEARS = 1000
MOST_COLUMNS = 100  # Of grades or of metal, however many names the activities have among them.


@dataclass(frozen=True)
class Production:
    number: int = field(metadata=about("Years and months count from 1, and periods from 0."))
    tonnes: float
    grades: Mapping[str, float | None] = field(metadata=about("Means by tonnes."))
    metal: Mapping[str, float]
    development: float = field(metadata=about("The length of drives and crosscuts, and the decline's vertical length."))
    cash_flow: float
    present_value: float
    used: Mapping[str, float] = field(metadata=about("Of each resource that has a capacity, summed over the periods."))
    capacity: Mapping[str, float] = field(metadata=about("Likewise."))


class Profile:
    """An activity is spread evenly over its periods, and a period over the months or years that it overlaps."""

    def __init__(self, asked: ScheduleRequest, activities: Sequence[Activity], starts: Mapping[str, int]) -> None:
        self.asked = asked
        empty = partial(np.zeros, asked.periods)
        self.tonnes, self.development, self.cash_flow = empty(), empty(), empty()
        self.used = {name: empty() for name in asked.capacity}
        self.graded, self.grade_tonnes, self.metal = (defaultdict[str, Floats](empty) for _ in range(3))
        self.end = 0
        for activity in activities:
            if (start := starts.get(activity.id)) is not None:
                self._add(activity, slice(start, start + activity.run))

    def _add(self, activity: Activity, periods: slice) -> None:
        self.end = max(self.end, periods.stop)
        run = activity.run
        self.cash_flow[periods] += activity.value / run
        for name, amount in (activity.uses or {}).items():
            if name in self.used:
                self.used[name][periods] += amount
        if activity.length:
            self.development[periods] += activity.length / run
        rate = (activity.uses or {}).get("tonnes", 0.0) if activity.tonnes is None else activity.tonnes / run
        if rate:
            self.tonnes[periods] += rate
        for name, grade in (activity.grades or {}).items():
            if name in self.graded or len(self.graded) < MOST_COLUMNS:
                self.graded[name][periods] += rate
                self.grade_tonnes[name][periods] += rate * grade
        for name, metal in (activity.metal or {}).items():
            if name in self.metal or len(self.metal) < MOST_COLUMNS:
                self.metal[name][periods] += metal / run

    def periods(self) -> list[Production]:
        return self._rows(1, first=0)

    def months(self) -> list[Production]:
        """Twelfths of a year."""
        return self._rows(self.asked.periods_per_year / 12)

    def years(self) -> list[Production]:
        """There are none for a life so long that its periods can be no real time."""
        return self._rows(self.asked.periods_per_year) if self.end <= MOST_YEARS * self.asked.periods_per_year else []

    def _rows(self, span: float, first: int = 1) -> list[Production]:
        """Up to the last in which anything runs."""
        asked = self.asked
        count = max(math.ceil(self.end / span - SNAP), int(self.end > 0))
        edges = np.arange(count + 1) * span

        def summed(by_period: Floats) -> list[float]:
            running = np.interp(edges, np.arange(asked.periods + 1), np.append(0, np.cumsum(by_period)))
            return list(np.diff(running).tolist())

        def each(columns: Mapping[str, Floats]) -> list[dict[str, float]]:
            sums = {name: summed(column) for name, column in columns.items()}
            return [{name: sums[name][row] for name in sums} for row in range(count)]

        tonnes, development, cash_flow = summed(self.tonnes), summed(self.development), summed(self.cash_flow)
        present_value = summed(self.cash_flow * discount_of(asked))
        graded, grade_tonnes, metal, used = map(each, (self.graded, self.grade_tonnes, self.metal, self.used))
        capacity = each({name: np.full(asked.periods, limit, float) for name, limit in asked.capacity.items()})
        return [
            Production(
                number=first + row,
                tonnes=tonnes[row],
                grades={name: grade_tonnes[row][name] / mass if mass else None for name, mass in graded[row].items()},
                metal=metal[row],
                development=development[row],
                cash_flow=cash_flow[row],
                present_value=present_value[row],
                used=used[row],
                capacity=capacity[row],
            )
            for row in range(count)
        ]
