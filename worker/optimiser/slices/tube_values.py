"""Solves tubes as if they were independent, best first.

The cost is in the tubes, so each starts at a bound: the ore that it holds. The best selection of tubes by their
bounds is a bound on every layout, and its tubes are solved next. Once they are all solved, it is the best layout.
"""

import math
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from service.mine.layouts.slices.design import LatticeWall, Slice
from service.mine.layouts.slices.layout import SlicesProblem
from service.mine.layouts.slices.stopes import counted_value
from service.mine.notice import Notice
from service.mine.result.gap import relative_gap
from service.mine.stopes.absent import ABSENT_CURE, roughly
from service.mine.stopes.development import Bracket
from service.mine.stopes.statistics import LevelBase
from service.mine.tolerance import OPTIMAL_GAP
from worker.optimiser.shared.search import Search
from worker.optimiser.slices.joining import with_like_cells_joined
from worker.optimiser.slices.layouts import Layouts
from worker.optimiser.slices.mine import Mine, Place, Selection, best_of
from worker.optimiser.slices.ore import ore_in_tubes, ore_near_panels, ore_range
from worker.optimiser.slices.stretch import Answer, Valued
from worker.optimiser.slices.tube import TubeSolver

REPORTS_IN_A_ROUND = 20
LEAST_BATCH = 16  # Tubes between two reports.
SKETCHED_WALLS = 50_000  # In a tube that has the least ore.
LEAST_COARSENING = 3


def _in_finer_steps(stope: Slice, times: int) -> Slice:
    low, high = (
        LatticeWall(times * wall.place, times * wall.turn, times * wall.lean) for wall in (stope.low, stope.high)
    )
    return Slice(stope.tube, low, high)


class TubeValues:
    """What is known of each tube, [row, column]: a value that it can give, and one that it cannot exceed."""

    def __init__(self, problem: SlicesProblem, search: Search[Sequence[Slice]]) -> None:
        design, ground = problem.design, problem.ground
        self.design = design
        self.search = search
        self.ground = ground
        if problem.site.model.cells.size is not None:
            ground = with_like_cells_joined(ground)
        self.solver = TubeSolver(design, ground, search.memory)
        self.mine = mine = Mine(design, ore_range(ground, 1), ore_range(ground, 2))
        self.layouts = Layouts(mine, search)
        sections = np.column_stack([mine.starts, mine.starts + mine.lengths])
        heights = np.array([(floor, floor + rise) for floor, rise in mine.heights]).reshape(-1, 2)
        ore = (ore_near_panels if ground.lies_flat else ore_in_tubes)(ground, sections, heights)
        ore[design.are_pillars(mine.starts, heights[:, 0])] = 0
        self.bounds = (ore - design.rules.cost).clip(0)
        self.values = np.zeros(ore.shape)
        self.barred = np.zeros(ore.shape)
        self.solved = np.zeros(ore.shape, bool)
        self.answers: dict[Place, Answer] = {}
        turn = design.most_turn(max(design.sections.lengths))
        lean = max(design.most_leans(design.tallest()))
        self.counts = {"tubes": int(np.count_nonzero(ore)), "wall_orientations": (2 * turn + 1) * (2 * lean + 1)}
        self._bases = np.array([[0.0], [np.inf]]).repeat(len(mine.stacks), 1)
        earlier = search.best.build() if search.best else ()
        for stope, described in zip(earlier, problem.describe(earlier), strict=True):
            self._recall(stope, counted_value(described, design))
        self.layouts.offer(self.layouts.net(self.stopes_in(best_of(mine.best(self.values, True)))))

    def _recall(self, stope: Slice, value: float) -> None:
        """A stope of an earlier attempt stands until its tube is solved again."""
        if place := self.mine.place_of(stope.tube):
            own = replace(stope, tube=self.mine.tube(place))  # Without the rounding of world coordinates.
            self.answers[place] = self.answers.get(place, Answer()) + Answer({own: value}, value)
            self.values[place] += value

    def batches(self, pool: ThreadPoolExecutor, with_access: bool) -> Iterator[None]:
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
                yield

    def sketch(self, pool: ThreadPoolExecutor) -> None:
        """Where fine steps would leave a long wait for a layout, first solve the hopeful tubes in coarse ones."""
        times = math.floor((self.design.count_walls(0.0) / SKETCHED_WALLS) ** (1 / 3))
        coarse = self.design.in_steps_of(max(times, 1))
        if times < LEAST_COARSENING or not self.design.has_one_table or coarse.width[0] > coarse.width[1]:
            return
        solver = TubeSolver(coarse, self.solver.ground)

        def solve(place: Place) -> Answer:
            return Answer() if self.search.over() else solver.solve(self.mine.tube(place))

        places = self._publish(with_access=True)
        for place, answer in zip(places, pool.map(solve, places), strict=True):
            if answer.value > self.values[place]:
                stopes = {_in_finer_steps(stope, times): value for stope, value in answer.stopes.items()}
                self.answers[place] = Answer(stopes, answer.value)
                self.values[place] = answer.value
        self._publish(with_access=True)

    def solve(self, place: Place) -> None:
        self._record(place, self._solve(place))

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
        best, most = best_of(found), best_of(bounded)
        if with_access:
            self._report(best, most, found, bounded)
        self.report_progress()
        wanted = 0.0 if self.layouts.needs_continuity else search.gap  # Continuity will widen this gap.
        if search.over() or relative_gap(best.value, most.value) <= wanted:
            return []
        return [place for place in most.tubes if not self.solved[place]]

    def _report(self, best: Selection, most: Selection, found: list[Selection], bounded: list[Selection]) -> None:
        search = self.search
        answers = [self.answers[place] for place in best.tubes]
        if self.layouts.needs_continuity:
            self.layouts.propose(self.stopes_in(best))
            self.report_bases(bounded)
        else:
            self.report_bases(bounded, found)
            search.offer(best.value, lambda: [stope for answer in answers for stope in answer.stopes])
        search.prove(most.value)
        self.warn(best, most)

    def warn(self, best: Selection, most: Selection) -> None:
        self.search.warnings = [*self._cost_of_absent_rock(best, most), *self._why_unproven(best, most)]

    def stopes_in(self, selection: Selection) -> Valued:
        return {stope: value for place in selection.tubes for stope, value in self.answers[place].stopes.items()}

    def report_bases(self, bounded: Sequence[Selection], found: Sequence[Selection] = ()) -> None:
        """For each set of levels, the best value and the best bound that have been reported."""
        if len(bounded) == 1:
            return
        values = [selection.value for selection in found] or self._bases[0]
        stopes = self.layouts.best.stopes
        rows = {place[0] for place in self.layouts.by_tube(stopes)}
        holds_best = [rows <= {row for level in stack.levels for row in level} for stack in self.mine.stacks]
        self._bases[0] = np.maximum(values, np.multiply(holds_best, self.layouts.best.value)).clip(self._bases[0])
        self._bases[1] = np.minimum(self._bases[1], [selection.value for selection in bounded]).clip(self._bases[0])
        bases = [level_set.base for level_set in self.design.level_sets]
        self.search.statistics.level_bases = list(map(LevelBase, bases, *self._bases.tolist()))

    def _why_unproven(self, best: Selection, most: Selection) -> list[Notice]:
        if relative_gap(best.value, most.value) <= OPTIMAL_GAP or not all(self.solved[place] for place in most.tubes):
            return []
        cause = "Some stopes graze rock of a very heavy loss, by too little for the search to measure, so a gap remains"
        cure = "Put `/grid/origin` exactly on a block's corner, or use `/design/exclude` in place of the loss"
        return [Notice("grazes_heavy_loss", f"{cause}. {cure}.")]

    def _cost_of_absent_rock(self, best: Selection, most: Selection) -> list[Notice]:
        if not self.barred.any():
            return []
        barred, unbarred = (best_of(self.mine.best(self.bounds + gain, True)).value for gain in (0, self.barred))
        if unbarred <= barred:
            return []
        cause = "Rock that the model leaves out, or that is beyond its edge, may not be mined"
        cost = f"That costs this layout up to {roughly(unbarred - barred + most.value - best.value)}"
        return [Notice("absent_forbidden", f"{cause}. {cost}. {ABSENT_CURE}")]

    def report_progress(self) -> None:
        self.search.statistics.candidates = self.counts | {"solved": int(self.solved.sum())}
        if self.design.access:
            self._report_free_access()

    def _report_free_access(self) -> None:
        layouts = self.layouts
        found, most = (best_of(self.mine.best(tubes, False)) for tubes in (self.values, self.bounds))
        value = found.value
        if layouts.needs_continuity:
            mined = layouts.best.stopes
            tubes = {stope.tube for stope in mined}
            others = {stope: value for stope, value in self.stopes_in(found).items() if stope.tube not in tubes}
            value = layouts.net(layouts.in_agreement({**mined, **others}, mined), with_access=False).value
        self.search.statistics.with_free_access = Bracket(value, most.value)
