"""The work on one part of a minimum-size problem.

The shares give a bound and a layout; the gap between the two rules boxes out, and what is left is reduced and
split again. A part that stops shrinking is closed by OR-Tools if it is small, and otherwise branches on a waste block.
"""

import math
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from service.kernel import Mask
from service.mine.notice import Notice
from worker.optimiser.minimum import tight_model
from worker.optimiser.minimum.parts import Division, Part, divide
from worker.optimiser.minimum.shares import DualBound, Shares, WarmStart, memory_for
from worker.optimiser.shared import tree
from worker.optimiser.shared.programme import may_beat, quantum, round_down
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import box_sums, boxes_touching, boxes_within, corners, covered, over_covering

ROUNDS = 30  # Of the game, before a part is first judged. The count doubles from there.
TURN = 1e8  # The work in one turn, about a tenth of a second. Between turns a part may give way to another.
IN_USE = 0.03  # A box picked at least this firmly is worth trying in a layout.
STALLED = 0.6  # The game has stalled once doubling its rounds gains less than this share of the gap that is left.
SMALL = 12  # A stalled part with no more boxes than this goes to OR-Tools. On more, branching is quicker.
LARGE = 1000  # With more boxes than this, a search for a better layout pays for itself before branching.
DEEPEST = 60

TOO_FINE = Notice(
    "weak_bound", "The minimum stope spans too many blocks for a proof. A coarser `/grid` would allow one."
)


@dataclass(frozen=True)
class PartSettings:
    """What a part is handed along with its blocks."""

    search: Search
    room: float = 1.0  # The share of its wanted memory that each part may have.
    proving: bool = True  # If not, a good layout is all that is wanted, and the bound means nothing.
    warm_start: WarmStart | None = None

    @classmethod
    def within(cls, search: Search, wanted: float) -> "PartSettings":
        """For parts that want this many bytes in all."""
        return cls(search, min(1.0, search.memory / max(wanted, 1)))

    def branch(self, division: Division, paid: float = 0.0) -> tree.Branch:
        return tree.Branch(division.taken, division.gained + paid, [_Node(part, self) for part in division.parts])


class _Node(tree.Node):
    """A part's place in the tree. It hands the part over when work starts, so that a finished node stays small."""

    def __init__(self, part: Part, settings: PartSettings) -> None:
        self.attempts = [_Attempt(part, self, settings)]
        super().__init__(self.attempts[0].bound)

    def turns(self) -> Iterator[tree.Finding]:
        return self.attempts.pop().turns()


@dataclass
class _Attempt:
    """The work on one part."""

    part: Part
    node: tree.Node
    settings: PartSettings

    def __post_init__(self) -> None:
        self.search = self.settings.search
        self.proving = self.settings.proving
        worth = self.part.values[self.part.values != 0]
        self.value = 0.0
        self.chosen = np.zeros(len(self.part.boxes), bool)
        self.bound = float(worth[worth > 0].sum())
        self.rounding = 1e-13 * self.bound
        self.step = quantum(worth)

    def keep(self, chosen: Mask) -> None:
        value = self.part.polish(chosen)
        if value > self.value:
            self.value = value
            self.chosen = chosen

    def target(self) -> float:
        return max(self.value, self.node.target())

    def finding(self, branches: Sequence[tree.Branch] = (), conceded: float = -math.inf) -> tree.Finding:
        boxes = self.part.boxes[self.chosen] + self.part.origin
        return tree.Finding(self.value, [boxes], self.bound, branches, conceded)

    def turns(self) -> Iterator[tree.Finding]:
        if self.settings.room < 1 and memory_for(self.part) > self.search.memory / 20:
            yield from self._too_large()
            return
        part = self.part
        count = len(self.part.boxes)
        shares = Shares(part, self.search.threads, self.settings.warm_start)
        dual = math.inf
        self.settings = PartSettings(self.search, proving=self.proving, warm_start=shares.warm_start())
        most_rounds = 12800 if self.proving else 2 * ROUNDS
        while True:
            before = dual
            dual_bound = yield from self._play(shares, max(2 * shares.rounds, ROUNDS))
            dual = dual_bound.bound
            if self.bound <= self.target() + self.rounding:
                return
            wide = self._hopeful(dual_bound, self.target()).sum() > 0.3 * count
            if wide and self.proving and count > LARGE and shares.rounds >= 2 * ROUNDS:
                self._try_within(self.chosen | (dual_bound.use > IN_USE))
                yield self.finding()
            target = self.target()
            hopeful = self._hopeful(dual_bound, target)
            stalled = before - dual < STALLED * (dual - target) or shares.rounds >= most_rounds
            if stalled or hopeful.sum() <= (0.3 if shares.rounds < 4 * ROUNDS else 0.5) * count:
                division = divide(part.values, part.marked(hopeful), part.size, part.origin)
                if all(len(piece.boxes) <= 0.8 * count for piece in division.parts):
                    yield self.finding([self.settings.branch(division)], target)
                    return
                if stalled and count > SMALL and self.node.depth < DEEPEST:
                    yield self.finding(self._either_way(dual_bound, hopeful), target)
                    return
                if stalled and (not self.proving or tight_model.fits(part)):
                    break
        del shares
        yield from self._close()

    def _play(self, shares: Shares, goal: int) -> Generator[tree.Finding, None, DualBound]:
        """Play on to `goal` rounds. Slow rounds are judged at every turn, so that a short solve has something."""
        while True:
            shares.improve(min(goal - shares.rounds, int(TURN / shares.work) + 10))
            if shares.rounds == goal or shares.work > TURN / 20:
                dual_bound = shares.dual_bound()
                self.bound = min(self.bound, round_down(dual_bound.bound, self.step))
                self.keep(dual_bound.use > 0.3)
            yield self.finding()
            if shares.rounds == goal:
                return dual_bound

    def _hopeful(self, dual_bound: DualBound, target: float) -> Mask:
        """The boxes that may be in a layout worth more than `target`."""
        return may_beat(dual_bound.bound - dual_bound.loss, target, self.step, self.rounding)

    def _try_within(self, boxes: Mask) -> None:
        """Look for a layout among a few boxes. They fall apart into small parts, so this is quick."""
        part = self.part
        search = self.search.nested(threads=1)
        division = divide(part.values, part.marked(boxes), part.size, part.origin)
        settings = PartSettings(search, proving=False, warm_start=self.settings.warm_start)
        tree.explore(settings.branch(division), search, lambda found: found - part.origin)
        assert search.best is not None
        chosen = part.marked(slice(0))
        chosen[tuple(search.best.build().T)] = True
        self.keep(chosen[tuple(part.boxes.T)])

    def _either_way(self, dual_bound: DualBound, hopeful: Mask) -> list[tree.Branch]:
        """Branch on the waste block that the relaxation is least sure of: pay for it, or leave it standing."""
        part = self.part
        boxes = self.part.marked(hopeful)
        open_waste = (part.values < 0) & covered(boxes, part.size)
        likely = np.zeros(part.values.shape)
        likely[part.values < 0] = dual_bound.mined
        doubt = np.minimum(likely, 1 - likely).clip(1e-9) * -part.values.clip(None, 0)
        # Doubt among doubtful neighbours is a real gap; alone, it is more often a tie.
        around = over_covering(np.add, box_sums(doubt, part.size), part.size)
        block = np.zeros(part.values.shape, bool)
        block.flat[np.argmax(doubt * around * open_waste)] = True
        paid = divide(np.where(block, 0.0, part.values), boxes, part.size, part.origin)
        standing = divide(part.values, boxes & ~boxes_touching(block, part.size), part.size, part.origin)
        ways = [self.settings.branch(paid, float(part.values[block][0])), self.settings.branch(standing)]
        return ways if self.proving else [ways[int(likely[block][0] < 0.5)]]

    def _close(self) -> Iterator[tree.Finding]:
        if not self.proving and len(self.part.boxes) > SMALL:
            return
        # Effort grows in steps, so that one hard part does not keep the others waiting.
        effort = 2.0 if self.proving else 0.1
        proven = False
        while not proven:
            chosen, bound, proven = tight_model.solve(self.part, self.search, effort)
            self.keep(chosen)
            self.bound = min(self.bound, bound)
            yield self.finding()
            effort = 5 * effort
            proven = proven or not self.proving

    def _too_large(self) -> Iterator[tree.Finding]:
        """A part whose shares do not fit in memory. Its layouts are also layouts of any smaller box: bound those."""
        part = self.part
        if TOO_FINE not in self.search.warnings:
            self.search.warnings.append(TOO_FINE)
        worth = box_sums(part.values, part.size)[tuple(part.boxes.T)]
        for share in (math.inf, 0.5, 0.25, 0.1, 0):
            self.keep(worth > share * max(worth.max(), self.rounding))
            yield self.finding()
        relaxed = part
        allowed = self.settings.room * memory_for(part)
        while memory_for(relaxed) > allowed and max(relaxed.size) > 1:
            x, y, z = (d - (d == max(relaxed.size)) for d in relaxed.size)
            relaxed = Part(part.origin, part.values, part.boxes, (x, y, z))
        inside = corners(boxes_within(covered(part.marked(), part.size), relaxed.size))
        shares = Shares(Part(part.origin, part.values, inside, relaxed.size), self.search.threads)
        while shares.rounds < 200:
            shares.improve(10)
            self.bound = min(self.bound, shares.dual_bound().bound)
            yield self.finding()
