"""Prometheus figures. All but the requests are read from the database, so every API gives the same ones."""

from collections.abc import Iterator

from flask import current_app
from prometheus_client.core import GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector
from sqlalchemy import func, select
from sqlalchemy.orm import InstrumentedAttribute

from service.api.handling.context import Parts
from service.store import workers
from service.store.database import Now
from service.store.tables import STATES, DeliveryRow, JobRow, OutboxRow

BUCKETS = (0.25, 1, 3, 10, 30, 60, 300, 1800, 7200, 86400)


class Figures(Collector):
    def __init__(self, service: Parts) -> None:
        self.service = service

    def collect(self) -> Iterator[Metric]:
        yield from current_app.extensions["openstope.counts"].metrics()
        with self.service.database.reading() as session:

            def tally(name: str, about: str, column: InstrumentedAttribute[str], known: tuple[str, ...]) -> Metric:
                found = {row[0]: row[1] for row in session.execute(select(column, func.count()).group_by(column))}
                family = GaugeMetricFamily(f"openstope_{name}", about, labels=[column.key])
                for label in known:
                    family.add_metric([label], found.get(label, 0))
                return family

            yield tally("jobs", "Stored jobs.", JobRow.state, STATES)
            yield tally("webhooks", "Stored webhooks.", OutboxRow.state, ("pending", "delivered", "abandoned"))
            yield tally("deliveries", "Tries at webhooks.", DeliveryRow.outcome, ("delivered", "failed", "refused"))

            queued = select(func.count(), Now() - func.min(JobRow.created_at)).where(JobRow.state == "queued")
            depth, age = session.execute(queued).one()
            yield GaugeMetricFamily("openstope_queue_depth", "Jobs waiting for a worker.", depth)
            yield GaugeMetricFamily("openstope_queue_oldest_age_seconds", "The age of the oldest of them.", age or 0)
            yield GaugeMetricFamily("openstope_workers", "Worker slots alive.", workers.count_ready(session))

            within = [func.count().filter(JobRow.elapsed <= edge) for edge in BUCKETS]
            solved = select(func.sum(JobRow.elapsed), *within, func.count()).where(JobRow.state == "succeeded")
            total, *counts = session.execute(solved).one()
            buckets = list(zip([*map(str, BUCKETS), "+Inf"], counts, strict=True))
            yield HistogramMetricFamily(
                "openstope_solve_seconds", "Of stored jobs that succeeded.", buckets, total or 0
            )
        yield GaugeMetricFamily("openstope_broker_up", "1 if it answers.", self.service.broker.waiting() is not None)
