"""How many requests were answered, and how quickly, by all the processes of one API."""

import bisect
import mmap
import threading
from collections.abc import Iterator

import numpy as np
from flask import Flask
from prometheus_client.core import CounterMetricFamily, HistogramMetricFamily, Metric

BUCKETS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 2.5, 10, 60)
STATUSES = 5
SHAPE = (64, 128, STATUSES + len(BUCKETS) + 2)  # [process, route, figure]. The last figure is the sum of the seconds.

# Forks share it. Each writes its own part, so none waits for another.
_figures = np.frombuffer(mmap.mmap(-1, 8 * int(np.prod(SHAPE)))).reshape(SHAPE)
_guard = threading.Lock()
_process = 0


def count_as(process: int) -> None:
    global _process
    _process = process % SHAPE[0]


class RequestCounts:
    def __init__(self, app: Flask) -> None:
        """Every route must have been added."""
        rules = app.url_map.iter_rules()
        routes = sorted(
            (rule.rule, method) for rule in rules for method in (rule.methods or set()) - {"HEAD", "OPTIONS"}
        )
        self.numbers = {route: number for number, route in enumerate([("other", ""), *routes])}

    def add(self, route: str, method: str, status: int, seconds: float) -> None:
        own = _figures[_process, self.numbers.get((route, method), 0)]
        with _guard:
            own[min(status // 100, STATUSES) - 1] += 1
            own[STATUSES + bisect.bisect_left(BUCKETS, seconds)] += 1
            own[-1] += seconds

    def metrics(self) -> Iterator[Metric]:
        labels = ["route", "method"]
        answered = CounterMetricFamily("openstope_requests", "Answered by this API.", labels=[*labels, "status"])
        times = HistogramMetricFamily("openstope_request_seconds", "Until the answer began.", labels=labels)
        for route, figures in zip(self.numbers, _figures.sum(0), strict=False):
            for status in np.flatnonzero(figures[:STATUSES]):
                answered.add_metric([*route, f"{status + 1}xx"], figures[status])
            if figures.any():
                buckets = zip([*map(str, BUCKETS), "+Inf"], np.cumsum(figures[STATUSES:-1]), strict=True)
                times.add_metric(route, list(buckets), figures[-1])
        yield from (answered, times)
