"""Finding and listing what a tenant owns."""

import bisect
import functools
import itertools
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar, cast

from sqlalchemy import Connection, LargeBinary, Select, Text, bindparam, func, literal, select
from sqlalchemy.orm import Session

from service.store.locks import locked
from service.store.tables import Owned

Row = TypeVar("Row", bound=Owned)

HEAVIEST_PAGE = 4 * 2**20  # Bytes, beyond its first row.


class Conflict(Exception):
    """The thing's present state does not allow this."""


def find(session: Session | Connection, table: type[Row], tenant: str, id: str, lock: bool = False) -> Row | None:
    """A connection gives a bare row, with the same fields to read."""
    if not id.isascii() or not id.isprintable():
        return None
    if isinstance(session, Connection):
        return cast("Row | None", session.execute(_bare_by_id(table), {"id": id, "tenant": tenant}).first())
    return session.scalar(_by_id(table, lock), {"id": id, "tenant": tenant})


def lock_each(session: Session, table: type[Row], owned: Iterable[tuple[str, str]]) -> dict[str, Row]:
    """Lock models or solids in their proper order. Takes each one's id and tenant, and gives those that exist by id."""
    rows = (find(session, table, tenant, id, lock=True) for id, tenant in sorted(set(owned)))
    return {row.id: row for row in rows if row}


@functools.cache  # Building the statement costs about as much as running it, and every poll does.
def _by_id(table: type[Owned], lock: bool) -> Select[Any]:
    query = select(table).where(table.id == bindparam("id"), table.tenant == bindparam("tenant"))
    return locked(query) if lock else query


@functools.cache
def _bare_by_id(table: type[Owned]) -> Select[Any]:
    columns = table.__table__.c
    return select(table.__table__).where(columns.id == bindparam("id"), columns.tenant == bindparam("tenant"))


def page(
    session: Session, query: Select[Any], number: Any, limit: int, cursor: str | None, size: Any = None
) -> tuple[Sequence[Any], str | None]:
    """Rows newest first by their column `number`, and the cursor of the next page.

    With the `size` of each in bytes, the page ends early once it is heavy.
    """
    if cursor is not None:
        query = query.where(number < int(cursor))
    query = query.order_by(number.desc())
    sizes = session.scalars(
        query.with_only_columns(literal(0) if size is None else size, number).limit(limit + 1)
    ).all()
    count = min(limit, 1 + bisect.bisect(list(itertools.accumulate(sizes[1:])), HEAVIEST_PAGE))
    rows = session.scalars(query.limit(count)).all()
    return rows, str(rows[-1].number) if len(rows) == count < len(sizes) else None


def text_length(column: Any) -> Any:
    return func.length(column.cast(Text))


def searchable(text: str) -> bytes:
    """Bytes, since the database's encoding may lack some of its letters."""
    return text.casefold().encode(errors="replace")


def holds(session: Session, column: Any, part: str) -> Any:
    """Whether a column of `searchable` text has this in it."""
    place = func.instr if session.get_bind().engine.name == "sqlite" else func.pg_catalog.position
    return place(column, literal(searchable(part), LargeBinary)) > 0
