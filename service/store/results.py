"""A job's stored result, and the valued rock that its exports and pictures are drawn from."""

from dataclasses import replace

from sqlalchemy.orm import Session

from service.mine.documents import Document, document_of
from service.mine.economics.rock import Rock
from service.mine.economics.valuation import Contents
from service.mine.geometry.grid import Grid, counts
from service.mine.model.window import Window
from service.mine.result.result import Result, StopReason
from service.mine.result.upgrade import is_current, upgraded
from service.mine.schedule.result import ScheduleResult
from service.store import blobs, schedules
from service.store.tables import SCHEDULE, JobRow

AnyResult = Result | ScheduleResult


def pack_result(result: AnyResult) -> dict[str, bytes]:
    return {"result": blobs.pack_json(document_of(result))}


def load_result(session: Session, job: JobRow) -> Result | None:
    """The final result, or the best so far under the latest bound."""
    packed = blobs.load(session, job.id, "result")
    if not packed:
        return None
    result = upgraded(blobs.unpack_json(packed), job.asked())
    return result if job.state == "succeeded" else result.judged(job.bound, None)


def load_any(session: Session, job: JobRow) -> AnyResult | None:
    return schedules.load_result(session, job) if job.kind == SCHEDULE else load_result(session, job)


def made_final(session: Session, job: JobRow, reason: StopReason) -> tuple[AnyResult, dict[str, bytes]] | None:
    """The saved result, as it ends the job: without most of its stopes, and packed with them. They stay as JSON."""
    if job.kind == SCHEDULE:
        final = schedules.made_final(session, job, reason)
        return (final, pack_result(final)) if final else None
    if not (packed := blobs.load(session, job.id, "result")):
        return None
    stored = blobs.unpack_json(packed)
    as_they_are = {"stopes": stored["stopes"]} if is_current(stored) else {}
    saved = upgraded(stored | {"stopes": stored["stopes"][:1]} if as_they_are else stored, job.asked())
    result = replace(saved.judged(job.bound, reason), statistics=replace(saved.statistics, seconds=job.elapsed))
    return result, {"result": blobs.pack_json(document_of(result) | as_they_are)}


def load_document(session: Session, job: JobRow) -> Document | None:
    """The same, to be sent. A final result of today's format goes as it was stored, which is quicker."""
    if job.state == "succeeded" and (packed := blobs.load(session, job.id, "result")):
        stored: Document = blobs.unpack_json(packed)
        if job.kind == SCHEDULE or is_current(stored):
            return stored
    result = load_any(session, job)
    return document_of(result) if result else None


def pack_rock(rock: Rock) -> dict[str, bytes]:
    blocks = rock.blocks
    arrays = [blocks.value] if blocks.tonnes is None else [blocks.value, blocks.tonnes, *blocks.metal.values()]
    index = {"grid": rock.grid.to_json(), "arrays": len(arrays), "grades": list(blocks.metal)}
    index |= {"stated": rock.window.stated.to_json(), "offset": rock.window.offset}
    return {"rock": blobs.pack_json(index)} | {f"rock/{n}": blobs.pack_array(array) for n, array in enumerate(arrays)}


def load_rock(session: Session, job: JobRow, values_only: bool = False) -> Rock | None:
    packed = blobs.load(session, job.id, "rock")
    if not packed:
        return None
    index = blobs.unpack_json(packed)
    count = 1 if values_only else index["arrays"]
    value, *rest = (blobs.unpack_array(blobs.load(session, job.id, f"rock/{n}")) for n in range(count))
    metal = dict(zip(index["grades"], rest[1:], strict=False))
    return Rock(Grid.from_json(index["grid"]), Contents(value, rest[0] if rest else None, metal), _cut_as(index))


def load_window(session: Session, job: JobRow) -> Window | None:
    """Where the job's rock lies, without its arrays."""
    packed = blobs.load(session, job.id, "rock")
    if not packed:
        return None
    index = blobs.unpack_json(packed)
    return _cut_as(index) or Window.whole(Grid.from_json(index["grid"]))


def _cut_as(index: Document) -> Window | None:
    """None for rock that an earlier version stored, which fills its grid."""
    if "stated" not in index:
        return None
    return Window(Grid.from_json(index["stated"]), counts(index["offset"]), counts(index["grid"]["shape"]))
