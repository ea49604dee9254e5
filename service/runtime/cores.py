"""How many cores this process can keep busy, and work on whole arrays that is shared among them."""

import contextlib
import contextvars
import math
import os
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path, PurePath
from typing import TypeVar


def cores(proc: Path = Path("/proc/self")) -> int:
    """Those that it may run on, or its container's CPU quota rounded up, whichever is fewer."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    try:
        quotas = [quota for group in _control_groups(proc) if (quota := _quota(group))]
    except (OSError, ValueError):  # This is not Linux, or /proc is hidden.
        return allowed
    return min([allowed, *map(math.ceil, quotas)])


def _control_groups(proc: Path) -> Iterator[Path]:
    """The folders of the process's own group and of those above it, since each one's quota binds."""
    own: dict[str, PurePath] = {}  # By the kind of file system.
    for line in (proc / "cgroup").read_text().splitlines():
        _, controllers, group = line.split(":", 2)
        if not controllers or "cpu" in controllers.split(","):
            own["cgroup" if controllers else "cgroup2"] = PurePath(group)
    for line in (proc / "mountinfo").read_text().splitlines():
        mount, _, system = line.partition(" - ")
        top, folder = mount.split()[3:5]
        if group_here := own.get(system.partition(" ")[0]):
            # A container is often shown only its own part of the tree.
            below = group_here.relative_to(top) if group_here.is_relative_to(top) else PurePath()
            yield from (Path(folder, step) for step in (below, *below.parents))


def _quota(group: Path) -> float | None:
    """In cores. Version 2 writes no quota as `max`, and version 1 as -1."""
    for files in ["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]:
        with contextlib.suppress(OSError, ValueError):
            quota, period = map(int, " ".join((group / name).read_text() for name in files).split())
            return quota / period if quota > 0 else None
    return None


Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

MOST_THREADS = 4  # Each holds working arrays of its own.
FEWEST_ROWS = 50_000  # With fewer, a thread costs more than it saves.


def side_by_side(work: Callable[[Item], Outcome], items: Iterable[Item], rows: int) -> list[Outcome]:
    """As `map`, for items of so many rows. The error raised is that of the first item to have one.

    Threads help because NumPy, polars and zstandard release the interpreter's lock.
    """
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
