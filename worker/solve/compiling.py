"""Makes the kernels ready before the first job is taken, so that no job's time goes on compiling."""

import contextlib
import multiprocessing
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed

from service.kernel.cache import can_save, is_compiled, turn_to_compile
from service.runtime.cores import cores
from service.runtime.processes import die_with
from worker.optimiser.warm_up import Part, parts_for

Progress = Callable[[int, int], None]  # Told how many parts are compiled, and of how many.

MOST_COMPILERS = 4  # Each takes a few hundred MB.


def warm_up(layout: str = "", progress: Progress = lambda compiled, parts: None) -> None:
    """Loads the kernels of one layout, or else of all. Those that are not in the cache are compiled first."""
    missing = [part for part in parts_for(layout) if not is_compiled(part)]
    if missing:
        progress(0, len(missing))
        # Whatever a child failed at is done again below, where a lasting error shows.
        with contextlib.suppress(OSError, RuntimeError):
            if can_save():
                _compile_side_by_side(missing, progress)
    for part in missing:
        part()


def _compile_side_by_side(parts: Sequence[Part], progress: Progress) -> None:
    """numba compiles one kernel at a time in a process, so children do it, and hand the code over in the cache."""
    children = min(cores(), MOST_COMPILERS, len(parts))
    forking = multiprocessing.get_context("fork")
    with ProcessPoolExecutor(children, forking, initializer=die_with, initargs=(os.getpid(),)) as pool:
        for compiled, _ in enumerate(as_completed([pool.submit(_compile, part) for part in parts]), start=1):
            progress(compiled, len(parts))


def _compile(part: Part) -> None:
    with turn_to_compile(f"{part.__module__}.{part.__name__}"):
        part()
