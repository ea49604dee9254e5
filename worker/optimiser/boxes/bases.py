"""`base: "auto"`: a race between the sets of levels, in which each goes on from where it stopped."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from service.kernel import Ints
from service.mine.layouts.levels import Levels
from service.mine.stopes.statistics import LevelBase
from worker.optimiser.boxes.candidates import BYTES_EACH
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.tree import Schedule

LEAST_TURNS = 32  # With one more for each part. That settles a small problem, and gives a large one a layout.
MOST_SURVEYED = 32  # The planner is told what each base is worth, so this many get a look even if they cannot win.

Begin = Callable[[Levels, Search[Ints]], Schedule[Ints]]


@dataclass
class Base:
    levels: Levels
    bound: float
    value: float | None = None
    turns: int = 0
    solved: bool = False
    trial: Search[Ints] | None = None
    schedule: Schedule[Ints] | None = None

    @property
    def memory(self) -> int:
        return BYTES_EACH * int(self.trial.statistics.candidates.get("undominated", 0)) if self.trial else 0

    def put_away(self) -> None:
        self.trial = self.schedule = None


@dataclass
class Race:
    bases: Sequence[Base]
    begin: Begin
    search: Search[Ints]

    def run(self) -> None:
        search = self.search
        search.enter("levels")
        self._report()
        for place, base in enumerate(sorted(self.bases, key=lambda base: -base.bound)):
            search.ends_on_proof = place >= MOST_SURVEYED
            if not search.over() and (place < MOST_SURVEYED or self._may_win(base)):
                self._advance(base)
        search.ends_on_proof = True
        while not search.over() and (running := [base for base in self.bases if self._may_win(base)]):
            self._advance(self._next(running))

    def _may_win(self, base: Base) -> bool:
        return not base.solved and base.bound > self.search.value

    def _next(self, running: list[Base]) -> Base:
        """Half the work improves the best layout. The other half lowers the highest bound."""
        leader = max(running, key=lambda base: base.value or 0.0)
        if 2 * leader.turns < sum(base.turns for base in running):
            return leader
        return max(running, key=lambda base: base.bound)

    def _advance(self, base: Base) -> None:
        """Give a base half as many turns again as it has had. One that was put away must first catch up."""
        lost = 0 if base.schedule else base.turns
        schedule = base.schedule or self._open(base)
        turns = max(len(schedule.root.nodes) + LEAST_TURNS, base.turns // 2)
        schedule.advance(lost + turns)
        base.turns = base.turns + turns
        base.solved = schedule.done
        for other in self.bases:
            if not self._may_win(other):
                other.put_away()

    def _open(self, base: Base) -> Schedule[Ints]:
        self._make_room()
        base.trial = trial = self.search.nested(gap=self.search.gap)
        trial.on_change = lambda: self._pass_on(base, trial)
        base.schedule = self.begin(base.levels, trial)
        self.search.warnings += [notice for notice in trial.warnings if notice not in self.search.warnings]
        return base.schedule

    def _make_room(self) -> None:
        """Put away the poorest bases until there is memory for one more."""
        held = sorted((base for base in self.bases if base.trial), key=lambda base: base.value or 0.0)
        while held and sum(base.memory for base in held) + held[-1].memory > self.search.memory:
            held.pop(0).put_away()

    def _pass_on(self, base: Base, trial: Search[Ints]) -> None:
        if best := trial.best:
            base.value = max(best.value, base.value or 0.0)
            if best.value > self.search.value:
                self.search.statistics.candidates = trial.statistics.candidates
            self.search.offer(best.value, best.build)
        base.bound = min(base.bound, trial.bound)
        if base.turns and base.bound <= self.search.value:
            trial.finished = True
        self._report()

    def _report(self) -> None:
        self.search.statistics.level_bases = [LevelBase(b.levels.base, b.value, b.bound) for b in self.bases]
        self.search.prove(max(base.bound for base in self.bases))
