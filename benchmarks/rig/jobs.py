"""Jobs and schedules whose answers can be checked without the optimiser."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy import ndimage

Job = dict[str, Any]


def inline_job(values: Sequence[float], shape: Sequence[int], min_size: Sequence[int], **more: Any) -> Job:
    return {
        "block_model": {"block_size": [1, 1, 1], "shape": list(shape), "columns": {"value": list(values)}},
        "economics": {"kind": "block_value", "column": "value"},
        "design": {"min_size": list(min_size)},
        **more,
    }


def line_job(seed: int = 0, **more: Any) -> Job:
    """One row of blocks: solved at once, and `best_on_line` knows its optimum."""
    return inline_job(np.random.default_rng(seed).integers(-9, 9, 60).tolist(), (60, 1, 1), (3, 1, 1), **more)


def best_on_line(job: Job) -> float:
    values, least = job["block_model"]["columns"]["value"], job["design"]["min_size"][0]
    best = [0.0]
    for end in range(1, len(values) + 1):
        best.append(max([best[-1], *(best[start] + sum(values[start:end]) for start in range(end - least + 1))]))
    return best[-1]


def noise_job(time_limit: float = 600, side: int = 40, threads: int | None = 1, **more: Any) -> Job:
    """Noise has a layout at once and no proof for a long time, so the job runs to its limit.

    It burns one core meanwhile, unless `threads` is None, for all that the worker has.
    """
    values = np.random.default_rng(0).normal(-0.3, 1, side**3).round(2).tolist()
    solver = {"time_limit": time_limit} | ({"threads": threads} if threads else {})
    return inline_job(values, [side] * 3, (3, 3, 3), solver=solver, **more)


def crew_schedule(seed: int = 0, **more: Any) -> Job:
    """One crew, and work of one period each: solved at once, by taking the most valuable first."""
    values = np.random.default_rng(seed).integers(-5, 20, 12).tolist()
    activities = [{"id": f"a{n}", "value": value, "uses": {"crew": 1}} for n, value in enumerate(values)]
    return {"periods": 8, "discount_rate": 0.1, "capacity": {"crew": 1}, "activities": activities, **more}


def noise_schedule(time_limit: float = 600, **more: Any) -> Job:
    """Uneven work that never packs as well as its relaxation, so it runs to its limit."""
    random = np.random.default_rng(0)
    activities = [
        {
            "id": f"a{n}",
            "value": random.uniform(1, 9),
            "duration": 1 + n % 9,
            "uses": {"crew": random.uniform(0.2, 0.6)},
        }
        for n in range(300)
    ]
    solver = {"time_limit": time_limit, "threads": 1}
    return crew_schedule(periods=400, periods_per_year=20, activities=activities, solver=solver, **more)


def collection_for(job: Job) -> str:
    return "/v1/schedules" if "periods" in job else "/v1/jobs"


def path_of(id: str) -> str:
    return f"/v1/schedules/{id}" if id.startswith("sch_") else f"/v1/jobs/{id}"


def _is_right_schedule(request: Job, result: Mapping[str, Any]) -> bool:
    """It keeps to its one crew and is worth what it says. With work of one period each, it is the optimum too."""
    periods, activities = request["periods"], request["activities"]
    discount = 1.1 ** (-np.arange(periods) / request.get("periods_per_year", 1))
    used, worth = np.zeros(periods), 0.0
    for activity, found in zip(activities, result["activities"], strict=True):
        if found["start"] is not None:
            running = found["start"] + np.arange(activity.get("duration", 1))
            used[running] += activity["uses"]["crew"]
            worth += activity["value"] * discount[running].mean()
    values = sorted((max(activity["value"], 0) for activity in activities), reverse=True)[:periods]
    best = "duration" in activities[0] or math.isclose(worth, values @ discount)
    return bool(used.max() <= 1 + 1e-9 and best and math.isclose(worth, result["objective"]))


def is_right(job: Job, result: Mapping[str, Any]) -> bool:
    """The layout obeys the minimum size and is worth what it says. On a line, it is the optimum too."""
    if "periods" in job:
        return _is_right_schedule(job, result)
    model = job["block_model"]
    values = np.reshape(model["columns"]["value"], model["shape"], order="F")
    mined = np.zeros(values.shape, bool)
    for stope in result["stopes"]:
        for i, j, k, ni, nj, nk in stope["boxes"]:
            mined[i : i + ni, j : j + nj, k : k + nk] = True
    lawful = (ndimage.binary_opening(mined, np.ones(job["design"]["min_size"])) == mined).all()
    worth = float(values[mined].sum())
    best = values.size > len(values) or worth == best_on_line(job)
    return bool(lawful and best and math.isclose(worth, result["objective"]) and worth <= result["bound"] + 1e-6)
