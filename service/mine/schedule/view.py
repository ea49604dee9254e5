"""What the viewer and the report draw of a schedule: a Gantt chart, a production profile and the mine in time."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from service.mine.fields import about
from service.mine.schedule.asked import Activity, ActivityKind, ScheduleRequest
from service.mine.schedule.profile import MOST_YEARS, Production, Profile

FEWEST_YEARS = 8  # A shorter mine is profiled by the month, and a very short one by the period.
FEWEST_PERIODS = 60


@dataclass(frozen=True)
class Bar:
    name: str
    kind: ActivityKind | None
    start: int
    end: int = field(metadata=about("The period after its last."))


@dataclass(frozen=True)
class GanttRow:
    name: str
    bars: Sequence[Bar]


@dataclass(frozen=True)
class Excavation:
    name: str
    kind: ActivityKind | None
    extent: Sequence[float] = field(metadata=about("Low x, y and z, and then high."))
    start: int | None = field(metadata=about("Null if it is left out."))
    end: int | None


@dataclass(frozen=True)
class SchedulePicture:
    rows: Sequence[GanttRow] = field(
        metadata=about("In the order of their starts. A stope shares one with its fill, and a drive has only one.")
    )
    excavations: Sequence[Excavation] = field(metadata=about("In the order of their starts, after those left out."))
    step: str = field(metadata=about("Of `profile`: period, month or year."))
    periods_in_a_step: float
    profile: Sequence[Production]


def picture_of(asked: ScheduleRequest, activities: Sequence[Activity], starts: Mapping[str, int]) -> SchedulePicture:
    profile = Profile(asked, activities, starts)
    has_years = asked.periods_per_year > 1 and profile.end <= MOST_YEARS * asked.periods_per_year
    if profile.end <= FEWEST_PERIODS or not has_years:
        step, span, rows = "period", 1.0, profile.periods()
    elif profile.end <= FEWEST_YEARS * asked.periods_per_year and asked.periods_per_year >= 12:
        step, span, rows = "month", asked.periods_per_year / 12, profile.months()
    else:
        step, span, rows = "year", asked.periods_per_year, profile.years()
    in_order = sorted(activities, key=lambda activity: starts.get(activity.id, -1))
    return SchedulePicture(_gantt(in_order, starts), _excavations(in_order, starts), step, span, rows)


def _gantt(activities: Sequence[Activity], starts: Mapping[str, int]) -> list[GanttRow]:
    names = {activity.id: activity.name or activity.id for activity in activities}
    bars: dict[str, list[Bar]] = {}
    for activity in activities:
        if (start := starts.get(activity.id)) is not None:
            bar = Bar(names[activity.id], activity.kind, start, start + activity.run)
            bars.setdefault(_row_of(activity), []).append(bar)
    return [GanttRow(names.get(row, row), own) for row, own in bars.items()]


def _row_of(activity: Activity) -> str:
    if activity.kind in ("fill", "crosscut") and activity.after:
        return activity.after[0]
    return re.sub(r"-\d+$", "", activity.id) if activity.kind in ("decline", "drive") else activity.id


def _excavations(activities: Sequence[Activity], starts: Mapping[str, int]) -> list[Excavation]:
    found = []
    for activity in activities:
        if activity.extent:
            start = starts.get(activity.id)
            end = None if start is None else start + activity.run
            found.append(Excavation(activity.name or activity.id, activity.kind, activity.extent, start, end))
    return found
