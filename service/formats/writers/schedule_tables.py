"""A schedule as CSV."""

from collections.abc import Mapping, Sequence

from service.formats.writers.tables import write_csv
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.schedule.network import discount_of
from service.mine.schedule.profile import MOST_COLUMNS, Production


def write_activities(asked: ScheduleRequest, activities: Sequence[Activity], starts: Mapping[str, int]) -> bytes:
    """One that is left out has no start. `finish` is its last period."""
    discount = discount_of(asked)
    grades, metals, resources = (
        list(dict.fromkeys(name for activity in activities for name in getattr(activity, part) or ()))[:MOST_COLUMNS]
        for part in ("grades", "metal", "uses")
    )

    def row(activity: Activity) -> list[object]:
        start = starts.get(activity.id)
        timed: list[object] = [None, None, None]
        if start is not None:
            end = start + activity.run
            timed = [start, end - 1, activity.value * float(discount[start:end].mean())]
        return [
            *(activity.id, activity.name or activity.id, activity.kind, *timed[:2], activity.duration),
            *(activity.value, timed[2], activity.tonnes, activity.length),
            *((activity.grades or {}).get(name) for name in grades),
            *((activity.metal or {}).get(name) for name in metals),
            *((activity.uses or {}).get(name) for name in resources),
        ]

    headings = ["id", "name", "kind", "start", "finish", "duration", "value", "present_value", "tonnes", "length"]
    headings += [*_named("grade", grades), *_named("metal", metals), *_named("uses", resources)]
    return write_csv(headings, map(row, activities))


def write_links(activities: Sequence[Activity]) -> bytes:
    """A lag counts from the end of the predecessor's duration."""
    names = {activity.id: activity.name or activity.id for activity in activities}
    rows = (
        [earlier, names[earlier], later.id, names[later.id], later.lag_after(earlier)]
        for later in activities
        for earlier in dict.fromkeys(later.after)
    )
    return write_csv(["predecessor", "predecessor_name", "successor", "successor_name", "lag"], rows)


def write_production(step: str, rows: Sequence[Production]) -> bytes:
    headings = [step, "tonnes", "development", "cash_flow", "present_value"]
    for first in rows[:1]:
        headings += [*_named("grade", list(first.grades)), *_named("metal", list(first.metal))]
        headings += [*_named("used", list(first.used)), *_named("capacity", list(first.capacity))]

    def row(each: Production) -> list[object]:
        parts = each.grades, each.metal, each.used, each.capacity
        figures: list[float | None] = [each.tonnes, each.development, each.cash_flow, each.present_value]
        figures += [figure for part in parts for figure in part.values()]
        return [each.number, *(figure and float(f"{figure:.12g}") for figure in figures)]  # Without the sums' noise.

    return write_csv(headings, map(row, rows))


def _named(prefix: str, names: Sequence[str]) -> list[str]:
    return [f"{prefix}_{name}" for name in names]
