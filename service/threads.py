"""Work on whole arrays, for which NumPy, polars and zstandard let go of the interpreter, on several cores."""

import contextvars
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from service.cores import cores

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

MOST_THREADS = 4  # Each holds working arrays of its own.
FEWEST_ROWS = 50_000  # With fewer, a thread costs more than it saves.


def side_by_side(work: Callable[[Item], Outcome], items: Iterable[Item], rows: int) -> list[Outcome]:
    """As `map`, for items of so many rows. The error raised is that of the first item to have one."""
    if rows < FEWEST_ROWS:
        return list(map(work, items))
    with ThreadPoolExecutor(min(MOST_THREADS, cores())) as pool:
        # NumPy keeps its handling of errors in the context.
        futures = [pool.submit(contextvars.copy_context().run, work, item) for item in items]
        return [future.result() for future in futures]


def one_ahead(items: Iterator[Item]) -> Generator[Item]:
    """The same items, none of them None. Each is made while the one before it is in use."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item
