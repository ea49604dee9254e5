"""Times one solve in a process of its own, as the worker runs it."""

import multiprocessing
import resource
import sys
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection

from worker.optimiser.shared.search import Search


@dataclass(frozen=True)
class Run:
    value: float
    bound: float
    seconds: float
    phases: dict[str, float]
    megabytes: float
    history: list[tuple[float, float]]

    @property
    def gap(self) -> float:
        return max(0.0, 1 - self.value / self.bound) if self.bound else 0.0

    def time_to(self, value: float) -> float | None:
        """When it first had a layout worth this much. Time spent on a borrowed bound is not counted."""
        found = next((seconds for seconds, worth in self.history if worth >= value * (1 - 1e-12)), None)
        return None if found is None else found - self.phases.get("bound", 0) * (found > self.phases.get("bound", 0))


def measure(solve: Callable[[Search], None], limit: float, gap: float = 0) -> Run:
    def child(pipe: Connection) -> None:
        search, history = Search(limit, gap, threads=2), list[tuple[float, float]]()
        search.on_change = lambda: history.append((search.elapsed, search.value))
        solver = threading.Thread(target=solve, args=(search,), daemon=True)
        solver.start()
        solver.join(limit + 1)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        pipe.send(Run(max(search.value, 0), search.bound, search.elapsed, search.phase_seconds(), peak, history))

    ours, theirs = multiprocessing.Pipe()
    process = multiprocessing.get_context("fork").Process(target=child, args=(theirs,))
    process.start()
    theirs.close()
    run: Run = ours.recv()
    process.kill()
    process.join()
    return run


def table(title: str, headings: Sequence[str]) -> Callable[..., None]:
    """Starts a Markdown table, and returns what prints its rows."""

    def row(*cells: object) -> None:
        print("|", " | ".join(map(str, cells)), "|", flush=True)

    print(f"\n### {title}\n")
    row(*headings)
    row(*["---"] * len(headings))
    return row
