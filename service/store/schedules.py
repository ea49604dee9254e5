"""A schedule's stored network and result. The network is its own, so the job that it came from may be deleted."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sqlalchemy.orm import Session

from service.mine.documents import document_of, record_of
from service.mine.notice import Notice
from service.mine.result.result import StopReason
from service.mine.schedule.asked import Activity
from service.mine.schedule.result import ScheduleResult
from service.store import blobs
from service.store.tables import JobRow

NETWORK = "network"


@dataclass(frozen=True)
class StoredNetwork:
    activities: Sequence[Activity]
    warnings: Sequence[Notice]


def pack_network(network: StoredNetwork) -> dict[str, bytes]:
    return {NETWORK: blobs.pack_json(document_of(network))}


def load_network(session: Session, schedule: JobRow) -> StoredNetwork | None:
    packed = blobs.load(session, schedule.id, NETWORK)
    return record_of(StoredNetwork, blobs.unpack_json(packed)) if packed else None


def load_result(session: Session, schedule: JobRow) -> ScheduleResult | None:
    """The final result, or the best so far under the latest bound."""
    if not (packed := blobs.load(session, schedule.id, "result")):
        return None
    result = record_of(ScheduleResult, blobs.unpack_json(packed))
    return result if schedule.state == "succeeded" else result.judged(schedule.bound, None)


def made_final(session: Session, schedule: JobRow, reason: StopReason) -> ScheduleResult | None:
    if (saved := load_result(session, schedule)) is None:
        return None
    return replace(saved.judged(None, reason), statistics=replace(saved.statistics, seconds=schedule.elapsed))
