"""Checks a schedule from the request's own words. It shares nothing with the search."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from service.mine.layouts.checking import require
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.tolerance import MARGIN, ON_CAPACITY


def present_values(asked: ScheduleRequest, activities: Sequence[Activity], starts: Mapping[str, int]) -> list[float]:
    """Of each activity that is done. Raises InvalidLayout if the starts break a rule."""
    by_id = {activity.id: activity for activity in activities}
    discount = (1 + asked.discount_rate) ** (-np.arange(asked.periods) / asked.periods_per_year)
    used = {name: np.zeros(asked.periods) for name in asked.capacity}
    values = []
    for activity in activities:
        if (start := starts.get(activity.id)) is None:
            require(not activity.required, f"{activity.id} is required")
            continue
        end = start + activity.run
        require(start >= (activity.earliest or 0) and end <= asked.periods, f"{activity.id} is out of its time")
        for name in activity.after:
            if starts.get(name, math.inf) + by_id[name].duration + activity.lag_after(name) > start:
                require(False, f"{activity.id} does not wait for {name}")
        for name, amount in (activity.uses or {}).items():
            if name in used:
                used[name][start:end] += amount
        values.append(activity.value * float(discount[start:end].sum()) / activity.run)
    for name, limit in asked.capacity.items():
        require((used[name] <= np.multiply(limit, 1 + MARGIN * ON_CAPACITY)).all(), f"{name} is over its capacity")
    return values
