"""Small random networks, and every lawful schedule of each, from the contract's definitions alone."""

import numpy as np

from service.mine.schedule.asked import Activity, ScheduleRequest


def random_request(seed, count=6, periods=7, required=0.15):
    rng = np.random.default_rng(seed)
    activities = []
    for number in range(count):
        after = [each for each in activities if rng.random() < 1.5 / count]
        activities.append(
            Activity(
                id=f"a{number}",
                value=float(rng.choice([0, rng.uniform(-60, 0), rng.uniform(0, 100)], p=[0.1, 0.3, 0.6])),
                duration=int(rng.integers(0, 4)),
                uses={name: float(rng.uniform(0.3, 1)) for name in ("mill", "crew") if rng.random() < 0.7},
                after=[each.id for each in after],
                lags={each.id: int(rng.integers(-each.duration, 2)) for each in after if rng.random() < 0.6},
                earliest=int(rng.integers(0, 3)) * (rng.random() < 0.2),
                required=bool(rng.random() < required),
            )
        )
    capacity = {"mill": (1.4 * (rng.random(periods) > 0.12)).tolist(), "crew": float(rng.uniform(0.9, 2))}
    shuffled = [activities[number] for number in rng.permutation(count)]
    rate = float(rng.choice([0, 0.1, 0.9], p=[0.1, 0.45, 0.45]))
    return ScheduleRequest(
        periods=periods, discount_rate=rate, periods_per_year=2, capacity=capacity, activities=shuffled
    )


def every_schedule(asked):
    """Each as its starts by id, and its net present value."""
    activities = sorted(asked.activities, key=lambda activity: int(activity.id[1:]))
    durations = {activity.id: activity.duration for activity in activities}
    room = {name: np.full(asked.periods, limit, float).tolist() for name, limit in asked.capacity.items()}

    def take(activity, periods, sign):
        for name, amount in activity.uses.items():
            for period in periods:
                room[name][period] -= sign * amount

    def extend(place, starts, worth):
        if place == len(activities):
            yield starts, worth
            return
        activity = activities[place]
        if not activity.required:
            yield from extend(place + 1, starts, worth)
        if any(name not in starts for name in activity.after):
            return
        waits = [starts[name] + durations[name] + activity.lags.get(name, 0) for name in activity.after]
        run = max(activity.duration, 1)
        for start in range(max([activity.earliest, *waits]), asked.periods - run + 1):
            periods = range(start, start + run)
            if all(room[name][period] >= amount for name, amount in activity.uses.items() for period in periods):
                gain = sum(activity.value / run / (1 + asked.discount_rate) ** (t / 2) for t in periods)
                take(activity, periods, 1)
                yield from extend(place + 1, starts | {activity.id: start}, worth + gain)
                take(activity, periods, -1)

    return list(extend(0, {}, 0.0))
