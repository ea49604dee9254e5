"""What every method reports to: the best layout, the best bound, and whether to go on."""

import itertools
import math
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any, Generic

from typing_extensions import TypeVar

from service.mine.notice import Notice
from service.mine.result.gap import relative_gap
from service.mine.stopes.development import Bracket
from service.mine.stopes.statistics import Counts, LevelBase
from service.mine.tolerance import OPTIMAL_GAP

# The form in which a layout's optimiser hands back its stopes. Shared code, which never looks inside, leaves it out.
Choice = TypeVar("Choice", default=Any)


@dataclass
class Counters:
    """What an optimiser counted on its way."""

    candidates: Counts = field(default_factory=dict)
    model: Counts = field(default_factory=dict)
    level_bases: Sequence[LevelBase] = ()
    with_free_access: Bracket | None = None  # The best value of stopes, were access free.


@dataclass(frozen=True)
class Incumbent(Generic[Choice]):
    value: float
    build: Callable[[], Choice]  # Most incumbents are beaten before anyone looks, so they are drawn on demand.


@dataclass
class Search(Generic[Choice]):
    """Shared by the threads of one solve."""

    time_limit: float = math.inf
    gap: float = 0.0
    threads: int = 1
    seed: int = 0
    memory: float = 4e9  # What the method may plan to use, in bytes.
    started: float = field(default_factory=time.monotonic)
    parent: "Search | None" = None

    def __post_init__(self) -> None:
        self.best: Incumbent[Choice] | None = None
        self.bound = math.inf
        self.halted = self.finished = False  # Told to stop; and with nothing more to try.
        self.ends_on_proof = True
        self.phase = "starting"
        self.statistics = Counters()
        self.warnings: list[Notice] = []
        self.on_change: Callable[[], None] = lambda: None
        self._phases = [(self.phase, self.started)]
        self._lock = threading.Lock()

    @property
    def value(self) -> float:
        return self.best.value if self.best else -math.inf

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started

    @property
    def remaining(self) -> float:
        return max(0.0, self.time_limit - self.elapsed)

    def offer(self, value: float, build: Callable[[], Choice]) -> None:
        """Keep a layout if it is the best so far."""
        with self._lock:
            if value <= self.value:
                return
            self.best = Incumbent(float(value), build)
        self.on_change()

    def prove(self, bound: float) -> None:
        """Record that no layout is worth more than `bound`."""
        with self._lock:
            if not bound < self.bound:
                return
            self.bound = float(bound)
        self.on_change()

    def close_enough(self) -> bool:
        if self.best is None or math.isinf(self.bound):
            return False
        return relative_gap(self.value, self.bound) <= max(self.gap, OPTIMAL_GAP / 100)

    def over(self) -> bool:
        outer = self.parent is not None and self.parent.over()
        proved = self.ends_on_proof and self.close_enough()
        return outer or self.halted or self.finished or not self.remaining or proved

    def enter(self, phase: str) -> None:
        self.phase = phase
        self._phases.append((phase, time.monotonic()))

    def phase_seconds(self) -> dict[str, float]:
        marks = [*self._phases, ("", time.monotonic())]
        seconds = dict[str, float]()
        for (phase, start), (_, end) in itertools.pairwise(marks):
            seconds[phase] = round(seconds.get(phase, 0.0) + end - start, 4)
        return seconds

    def nested(
        self,
        time_limit: float = math.inf,
        gap: float = 0.0,
        threads: int | None = None,
        passes_layouts: bool = False,
        passes_bounds: bool = False,
    ) -> "Search":
        """A search for a side problem, which ends when this one does.

        A restriction of this problem passes its layouts on, and a relaxation its bounds.
        """
        inner: Search = Search(
            min(time_limit, self.remaining), gap, threads or self.threads, self.seed, self.memory, parent=self
        )

        def pass_on() -> None:
            if passes_layouts and (best := inner.best):
                self.offer(best.value, best.build)
            if passes_bounds:
                self.prove(inner.bound)

        inner.on_change = pass_on
        return inner

    def side_by_side(self, tasks: list[Callable[[], None]]) -> None:
        """Run each task on a thread of its own. If one fails, the others are stopped."""

        def guarded(task: Callable[[], None]) -> None:
            try:
                task()
            except BaseException:
                self.finished = True
                raise

        with ThreadPoolExecutor(len(tasks)) as pool:
            for _ in pool.map(guarded, tasks):
                pass
