"""Stored solids. All the bodies of a file share two arrays."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from service.mine.documents import Document, document_of, record_of
from service.mine.model.wireframes import SolidsFile, SolidsSummary, Wireframe
from service.store import blobs, listing
from service.store.database import clock, new_id
from service.store.listing import Conflict
from service.store.tables import UNFINISHED, JobRow, JobSolidsRow, SolidsRow


@dataclass(frozen=True)
class PackedSolids:
    summary: Document
    blobs: dict[str, bytes]


def pack(file: SolidsFile) -> PackedSolids:
    bodies = file.bodies
    packed = {
        "bodies": blobs.pack_json([(body.name, len(body.vertices), len(body.triangles)) for body in bodies]),
        "vertices": blobs.pack_array(np.concatenate([body.vertices for body in bodies])),
        "triangles": blobs.pack_array(np.concatenate([body.triangles for body in bodies])),
    }
    return PackedSolids(document_of(file.summary), packed)


def add(session: Session, tenant: str, solids: PackedSolids, **more: Any) -> SolidsRow:
    row = SolidsRow(id=new_id("sol"), tenant=tenant, created_at=clock(session), summary=solids.summary, **more)
    session.add(row)
    blobs.save(session, row.id, solids.blobs)
    return row


def load(session: Session, row: SolidsRow) -> SolidsFile:
    names, *counts = zip(*blobs.unpack_json(blobs.load(session, row.id, "bodies")), strict=True)
    vertices, triangles = (
        np.split(blobs.unpack_array(blobs.load(session, row.id, blob)), np.cumsum(each)[:-1])
        for blob, each in zip(("vertices", "triangles"), counts, strict=True)
    )
    return SolidsFile(record_of(SolidsSummary, row.summary), list(map(Wireframe, names, vertices, triangles)))


def load_each(session: Session, tenant: str, ids: Iterable[str], bodies: bool = True) -> dict[str, SolidsFile]:
    """Those of the files that exist. Without `bodies` they are empty, which is enough to check a job."""
    rows = (row for id in set(ids) if (row := listing.find(session, SolidsRow, tenant, id)))
    return {
        row.id: load(session, row) if bodies else SolidsFile(record_of(SolidsSummary, row.summary), ()) for row in rows
    }


def remove(session: Session, row: SolidsRow) -> None:
    """The caller holds the row's lock, as a submission does, so no job can slip in."""
    users = select(JobRow.id).join(JobSolidsRow).where(JobSolidsRow.solids_id == row.id)
    if needed_by := session.scalar(users.where(JobRow.state.in_(UNFINISHED)).limit(1)):
        raise Conflict(f"Job {needed_by} still needs these solids. Wait for it, or cancel it.")
    blobs.discard(session, row.id)
    session.delete(row)
