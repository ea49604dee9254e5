"""Large values, compressed and cut into rows. Packing is apart from saving, so that no transaction waits on it."""

import io
import json
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
import zstandard
from numpy.typing import NDArray
from sqlalchemy import delete, func, insert, select
from sqlalchemy.orm import Session

from service.store.tables import BlobRow

PIECE = 8 * 2**20


def pack_json(document: Any) -> bytes:
    return zstandard.compress(json.dumps(document, allow_nan=False, separators=(",", ":")).encode(), 1)


def unpack_json(packed: bytes) -> Any:
    return json.loads(zstandard.decompress(packed))


def pack_array(array: NDArray[Any]) -> bytes:
    raw = io.BytesIO()
    np.save(raw, array, allow_pickle=False)
    return zstandard.compress(raw.getbuffer(), 1)


def unpack_array(packed: bytes) -> NDArray[Any]:
    return np.load(io.BytesIO(zstandard.decompress(packed)), allow_pickle=False)


def save(session: Session, owner_id: str, packed: Mapping[str, bytes]) -> None:
    session.execute(delete(BlobRow).where(BlobRow.owner_id == owner_id, BlobRow.name.in_(packed)))
    for name, data in packed.items():
        for piece, start in enumerate(range(0, len(data), PIECE)):
            session.execute(
                insert(BlobRow).values(owner_id=owner_id, name=name, piece=piece, data=data[start : start + PIECE])
            )


def load(session: Session, owner_id: str, name: str) -> bytes:
    """Empty if there is no such blob."""
    pieces = select(BlobRow.data).where(BlobRow.owner_id == owner_id, BlobRow.name == name).order_by(BlobRow.piece)
    return b"".join(session.scalars(pieces))


def length(session: Session, owner_id: str, name: str) -> int:
    total = select(func.sum(func.length(BlobRow.data))).where(BlobRow.owner_id == owner_id, BlobRow.name == name)
    return session.scalar(total) or 0


def discard(session: Session, owner_id: str, kept: Collection[str] = ()) -> None:
    session.execute(delete(BlobRow).where(BlobRow.owner_id == owner_id, BlobRow.name.not_in(kept)))
