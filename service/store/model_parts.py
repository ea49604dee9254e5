"""A stored model, read a part at a time, so that a model of any size takes the same little memory."""

import io
import itertools
from collections.abc import Iterable, Iterator
from typing import IO, Any

import numpy as np
import zstandard
from sqlalchemy import LargeBinary, func, select

from service.mine.economics.rock import Rock
from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.model.block_model import BlockModel, Cells, Column, telling_negatives
from service.store import blobs
from service.store.database import Database
from service.store.listing import Conflict
from service.store.tables import BlobRow, ModelRow

PART = 2**16  # Cells.
SIP = 2**20  # Packed bytes that each open array holds.
GONE = "The job's block model has been deleted, so its cells and columns cannot be shown."


class ModelParts:
    """Each pass over it reads the model afresh. A model never changes, so no transaction spans a pass."""

    def __init__(self, database: Database, row: ModelRow, names: Iterable[str]) -> None:
        self.database = database
        self.id = row.id
        self.summary = row.summary
        self.grid = Grid.from_json(row.summary["grid"])
        self.numbers = {name: list(row.summary["columns"]).index(name) for name in names}
        self.empty = {name: self._empty_column(name) for name in self.numbers}

    def __iter__(self) -> Iterator[BlockModel]:
        sizes = self._rows("size") if self.summary["sub_blocked"] else itertools.repeat(None)
        columns = {name: self._rows(f"column/{number}") for name, number in self.numbers.items()}
        for low, size in zip(self._rows("low"), sizes, strict=False):
            filled = {name: Column(next(columns[name]), c.labels, c.telling) for name, c in self.empty.items()}
            yield BlockModel(self.grid, Cells(low, size), filled)

    def _empty_column(self, name: str) -> Column:
        """What every part must know of the whole column."""
        about = self.summary["columns"][name]
        number = self.numbers[name]
        telling: Floats = np.empty(0)
        if about["type"] == "text":
            with self.database.reading() as session:
                packed = blobs.load(session, self.id, f"labels/{number}")
            if not packed:
                raise Conflict(GONE)
            return Column(np.empty(0), blobs.unpack_json(packed))
        if about.get("sentinels") or (about["min"] or 0) < 0:
            for numbers in self._rows(f"column/{number}"):
                telling = telling_negatives(np.append(telling, numbers))
        return Column(np.empty(0), telling=telling)

    def _rows(self, blob: str) -> Iterator[Numbers]:
        stream, shape, by_column, kind = self._open(blob)
        streams = [stream]
        width = int(np.prod(shape[1:]))
        # An array that was stored column by column is read in as many places at once.
        for column in range(1, width if by_column else 1):
            streams.append(self._open(blob)[0])
            streams[-1].seek(column * shape[0] * kind.itemsize, io.SEEK_CUR)
        for start in range(0, shape[0], PART):
            part = np.empty((len(streams), min(PART, shape[0] - start) * width // len(streams)), kind)
            for each, run in zip(streams, part, strict=True):
                _fill(run, each)
            yield part.T if len(streams) > 1 else part.reshape(-1, *shape[1:])

    def _open(self, blob: str) -> tuple[IO[bytes], tuple[int, ...], bool, np.dtype[Any]]:
        """A stream at the array's first number, and its header."""
        packed: Any = _Packed(self.database, self.id, blob)
        stream = zstandard.ZstdDecompressor().stream_reader(packed, read_across_frames=True)
        np.lib.format.read_magic(stream)
        return stream, *np.lib.format.read_array_header_1_0(stream)


class RockParts:
    """A job's valued blocks, as the parts of a model with one column."""

    COLUMN = "value"

    def __init__(self, rock: Rock) -> None:
        self.grid = rock.grid
        self.values = rock.blocks.value.ravel()

    def __iter__(self) -> Iterator[BlockModel]:
        for start in range(0, len(self.values), PART):
            values = self.values[start : start + PART]
            low = np.column_stack(np.unravel_index(start + np.arange(len(values)), self.grid.shape))
            yield BlockModel(self.grid, Cells(low), {self.COLUMN: Column(values)})


def _fill(run: Numbers, stream: Any) -> None:
    room = run.view(np.uint8).data
    while room:
        room = room[stream.readinto(room) :]


class _Packed:
    """A blob as a file. Its array says how long it is, so to meet its end is to find it deleted."""

    def __init__(self, database: Database, owner_id: str, name: str) -> None:
        self.database = database
        self.blob = (BlobRow.owner_id == owner_id, BlobRow.name == name)
        self.piece = 0
        self.start = 0

    def read(self, _: int) -> bytes:
        sip = func.substr(BlobRow.data, self.start + 1, SIP, type_=LargeBinary)
        query = select(sip, func.length(BlobRow.data)).where(*self.blob, BlobRow.piece == self.piece)
        with self.database.glancing() as session:
            found = session.execute(query).first()
        if found is None:
            raise Conflict(GONE)
        self.start += SIP
        if self.start >= found[1]:
            self.piece = self.piece + 1
            self.start = 0
        return bytes(found[0])
