"""Stored block models. Each column is a blob of its own, so a job loads only those it uses."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Select, Text, cast, select
from sqlalchemy.orm import Session

from service.mine.documents import Document, record_of
from service.mine.geometry.grid import Grid, Numbers
from service.mine.model.block_model import BlockModel, Cells, Column, Reading
from service.mine.model.summary import Summary
from service.runtime.cores import side_by_side
from service.store import blobs
from service.store.database import clock, new_id
from service.store.listing import Conflict
from service.store.tables import UNFINISHED, JobRow, ModelRow


@dataclass(frozen=True)
class PackedModel:
    summary: Document
    blobs: dict[str, bytes]


def pack(reading: Reading, name: str | None) -> PackedModel:
    cells = reading.model.cells
    arrays = {"low": cells.low} | ({} if cells.size is None else {"size": cells.size})
    arrays |= {f"column/{number}": column.data for number, column in enumerate(reading.model.columns.values())}
    packed = dict(zip(arrays, side_by_side(blobs.pack_array, arrays.values(), len(cells)), strict=True))
    for number, column in enumerate(reading.model.columns.values()):
        if column.labels is not None:
            packed[f"labels/{number}"] = blobs.pack_json(column.labels)
    return PackedModel({"name": name, **reading.summary()}, packed)


def summary_of(document: Document) -> Summary:
    return record_of(Summary, document)


def add(session: Session, tenant: str, model: PackedModel, inline: bool = False, **more: Any) -> ModelRow:
    row = ModelRow(
        id=new_id("bm"), tenant=tenant, created_at=clock(session), inline=inline, summary=model.summary, **more
    )
    session.add(row)
    blobs.save(session, row.id, model.blobs)
    return row


def with_digest(session: Session, query: Select[Any], sha256: str) -> Select[Any]:
    """Those of the query's models that were read from the file with this digest."""
    # PostgreSQL will not look inside JSON that holds a NUL, as a column's name may. So it only searches the text.
    likely = query.where(cast(ModelRow.summary, Text).contains(f'"{sha256}"'))
    summaries = session.execute(likely.with_only_columns(ModelRow.id, ModelRow.summary))
    return likely.where(ModelRow.id.not_in([id for id, summary in summaries if summary.get("sha256") != sha256]))


def load(session: Session, row: ModelRow, names: Iterable[str]) -> BlockModel:
    return _unpack(row.summary, lambda blob: blobs.load(session, row.id, blob), names)


def labels_length(session: Session, row: ModelRow, names: Iterable[str]) -> int:
    """The stored bytes of the words in those of the columns that are text."""
    columns = row.summary["columns"]
    numbers = (list(columns).index(name) for name in names if columns[name]["type"] == "text")
    return sum(blobs.length(session, row.id, f"labels/{number}") for number in numbers)


def unpack(model: PackedModel, names: Iterable[str]) -> BlockModel:
    return _unpack(model.summary, lambda blob: model.blobs.get(blob, b""), names)


def _unpack(summary: Document, fetch: Callable[[str], bytes], names: Iterable[str]) -> BlockModel:
    def array(blob: str) -> Numbers:
        return blobs.unpack_array(fetch(blob))

    columns = {}
    order = list(summary["columns"])
    for name in names:
        labels = fetch(f"labels/{order.index(name)}")
        columns[name] = Column(array(f"column/{order.index(name)}"), blobs.unpack_json(labels) if labels else None)
    cells = Cells(array("low"), array("size") if summary["sub_blocked"] else None)
    return BlockModel(Grid.from_json(summary["grid"]), cells, columns)


def remove(session: Session, row: ModelRow) -> None:
    """The caller holds the row's lock, as a submission does, so no job can slip in."""
    needed_by = session.scalar(
        select(JobRow.id).where(JobRow.model_id == row.id, JobRow.state.in_(UNFINISHED)).limit(1)
    )
    if needed_by:
        raise Conflict(f"Job {needed_by} still needs this model. Wait for it, or cancel it.")
    blobs.discard(session, row.id)
    session.delete(row)
