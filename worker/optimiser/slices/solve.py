"""The `slices` layout. The problem nests: walls within a tube, tubes along a level, levels down the mine.

The cost is in the tubes, so each starts at a bound: the ore that it holds. The best selection of tubes by their
bounds is a bound on every layout, and its tubes are solved next. Once they are all solved, it is the best layout.
"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from service.mine.layouts.slices.design import Slice
from service.mine.layouts.slices.layout import SlicesProblem
from service.mine.layouts.slices.stopes import counted_value
from service.mine.notice import Notice
from service.mine.result.gap import relative_gap
from service.mine.stopes.absent import ABSENT_CURE, roughly
from service.mine.stopes.development import Bracket
from service.mine.stopes.statistics import LevelBase
from service.mine.tolerance import OPTIMAL_GAP
from worker.optimiser.shared.search import Search
from worker.optimiser.slices.mine import Mine, Place, Selection
from worker.optimiser.slices.ore import ore_in_tubes, ore_range
from worker.optimiser.slices.stretch import Answer
from worker.optimiser.slices.tube import TubeSolver

REPORTS_IN_A_ROUND = 20
LEAST_BATCH = 16  # Tubes between two reports.


def solve(problem: SlicesProblem, search: Search[Sequence[Slice]]) -> None:
    all_ore = problem.all_ore()
    search.prove(all_ore)
    search.offer(0.0, lambda: ())
    if not all_ore:
        return
    search.enter("tubes")
    tubes = _TubeValues(problem, search)
    with ThreadPoolExecutor(search.threads) as pool:
        search.enter("search")
        tubes.solve_best_first(pool, with_access=True)
        if problem.design.access:
            # What access costs the mine in ore is known only once the mine without it is solved too.
            search.enter("ore left")
            search.ends_on_proof = False
            tubes.solve_best_first(pool, with_access=False)


class _TubeValues:
    """What is known of each tube, [row, column]: a value that it can give, and one that it cannot exceed."""

    def __init__(self, problem: SlicesProblem, search: Search[Sequence[Slice]]) -> None:
        design, ground = problem.design, problem.ground
        self.design = design
        self.search = search
        self.solver = TubeSolver(design, ground)
        self.mine = mine = Mine(design, ore_range(ground, 1), ore_range(ground, 2))
        sections = np.column_stack([mine.starts, mine.starts + mine.lengths])
        heights = np.array([(floor, floor + rise) for floor, rise in mine.heights]).reshape(-1, 2)
        ore = ore_in_tubes(ground, sections, heights)
        self.bounds = (ore - design.rules.cost).clip(0)
        self.values = np.zeros(ore.shape)
        self.barred = np.zeros(ore.shape)
        self.solved = np.zeros(ore.shape, bool)
        self.answers: dict[Place, Answer] = {}
        turn = design.most_turn(max(design.sections.lengths))
        lean = max(design.most_leans(design.tallest()))
        self.counts = {"tubes": int(np.count_nonzero(ore)), "wall_orientations": (2 * turn + 1) * (2 * lean + 1)}
        earlier = search.best.build() if search.best else ()
        for stope, described in zip(earlier, problem.describe(earlier), strict=True):
            self._recall(stope, counted_value(described, design))

    def _recall(self, stope: Slice, value: float) -> None:
        """A stope of an earlier attempt stands until its tube is solved again."""
        if place := self.mine.place_of(stope.tube):
            self.answers[place] = self.answers.get(place, Answer()) + Answer((stope,), value)
            self.values[place] += value

    def solve_best_first(self, pool: ThreadPoolExecutor, with_access: bool) -> None:
        """Solve the tubes of the most hopeful selection, again and again, until it has none unsolved."""
        while waiting := self._publish(with_access):
            waiting.sort(key=lambda place: -self.bounds[place])
            size = max(LEAST_BATCH * self.search.threads, len(waiting) // REPORTS_IN_A_ROUND)
            for first in range(0, len(waiting), size):
                if first and not self._publish(with_access):
                    return
                batch = waiting[first : first + size]
                for place, answer in zip(batch, pool.map(self._solve, batch), strict=True):
                    self._record(place, answer)

    def _solve(self, place: Place) -> Answer | None:
        return None if self.search.over() else self.solver.solve(self.mine.tube(place))

    def _record(self, place: Place, answer: Answer | None) -> None:
        if answer is not None:
            self.solved[place] = True
            self.values[place] = answer.value
            self.bounds[place] = answer.bound
            self.answers[place] = answer
            self.barred[place] = answer.barred

    def _publish(self, with_access: bool) -> list[Place]:
        """Report the best layout and bound. Returns the tubes to solve next, or none if the search should end."""
        search = self.search
        found = self.mine.best(self.values, with_access)
        bounded = self.mine.best(self.bounds, with_access)
        best, most = (max(selections, key=lambda selection: selection.value) for selections in (found, bounded))
        search.statistics.candidates = self.counts | {"solved": int(self.solved.sum())}
        if with_access:
            self._report(best, most, found, bounded)
        if self.design.access:
            search.statistics.with_free_access = (
                self._with_free_access() if with_access else Bracket(best.value, most.value)
            )
        if search.over() or relative_gap(best.value, most.value) <= search.gap:
            return []
        return [place for place in most.tubes if not self.solved[place]]

    def _report(self, best: Selection, most: Selection, found: list[Selection], bounded: list[Selection]) -> None:
        search = self.search
        answers = [self.answers[place] for place in best.tubes]
        if len(found) > 1:
            search.statistics.level_bases = [
                LevelBase(level_set.base, low.value, high.value)
                for level_set, low, high in zip(self.design.level_sets, found, bounded, strict=True)
            ]
        search.offer(best.value, lambda: [stope for answer in answers for stope in answer.stopes])
        search.prove(most.value)
        search.warnings = [*self._cost_of_absent_rock(best, most), *self._why_unproven(best, most)]

    def _why_unproven(self, best: Selection, most: Selection) -> list[Notice]:
        if relative_gap(best.value, most.value) <= OPTIMAL_GAP or not all(self.solved[place] for place in most.tubes):
            return []
        cause = "Some stopes graze rock of a very heavy loss, by too little for the search to measure, so a gap remains"
        cure = "Put `/grid/origin` exactly on a block's corner, or use `/design/exclude` in place of the loss"
        return [Notice("grazes_heavy_loss", f"{cause}. {cure}.")]

    def _cost_of_absent_rock(self, best: Selection, most: Selection) -> list[Notice]:
        if not self.barred.any():
            return []
        unbarred = max(selection.value for selection in self.mine.best(self.bounds + self.barred, True))
        if unbarred <= most.value:
            return []
        cause = "Rock that the model leaves out, or that is beyond its edge, may not be mined"
        cost = f"That costs this layout up to {roughly(unbarred - best.value)}"
        return [Notice("absent_forbidden", f"{cause}. {cost}. {ABSENT_CURE}")]

    def _with_free_access(self) -> Bracket:
        low, high = (
            max(selection.value for selection in self.mine.best(tubes, False)) for tubes in (self.values, self.bounds)
        )
        return Bracket(low, high)
