"""Runs each kernel of the scheduler once."""

import numpy as np

from service.mine.notice import Findings
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.schedule.network import network_of
from worker.optimiser.schedule.master import Master
from worker.optimiser.schedule.placing import list_schedule
from worker.optimiser.schedule.relaxation import Steps
from worker.optimiser.schedule.reordering import reorder
from worker.optimiser.schedule.shifting import shift
from worker.optimiser.schedule.work import Work, narrowed, work_of


def _some_work() -> Work:
    asked = ScheduleRequest(periods=4, discount_rate=0.1, capacity={"a": 1, "b": 1})
    uses = {"a": 1.0, "b": 1.0}
    activities = [Activity("first", -1, 1, uses), Activity("second", 2, 1, uses, after=["first"])]
    return work_of(network_of(asked, activities, Findings()))


def schedules() -> None:
    work, rng = _some_work(), np.random.default_rng(0)
    starts = list_schedule(work, np.arange(2), np.ones(2, bool))
    assert starts is not None
    list(reorder(work, starts, 1, 1.0, rng))
    list(shift(work, starts, np.zeros(work.capacity.shape), 1, 1.0, rng))


def bounds() -> None:
    work = narrowed(_some_work())
    steps = Steps(work, 1, relaxed=False)
    steps.best_at(np.zeros(work.capacity.shape))
    Master(steps, None).summed()


PARTS = (schedules, bounds)
