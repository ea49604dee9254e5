"""Every stope that pays in one tube, held as tables that are cut down to the walls of such stopes."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from service.kernel import Floats, Ints, Mask, bare_kernel
from service.mine.layouts.slices.design import Slice, Tube
from service.mine.tolerance import SUMMED
from worker.optimiser.slices.limits import limits_of
from worker.optimiser.slices.stretch import slice_of
from worker.optimiser.slices.walls import Totals, Walls, best_stopes, partners, sweep
from worker.optimiser.slices.worth import Worth, barring

Stopes = Ints  # [stope, low or high wall, place or turn or lean], in steps along the frame's x axis.

# A wall's place at each corner of its tube: the floor at the section's start and end, then the back at the same.
AT_CORNERS = np.array([(1, 0, 0), (1, 1, 0), (1, 0, 1), (1, 1, 1)]).T
MOST_REALISED_ENTRIES = 1_000_000
NO_STOPES = np.empty((0, 2, 3), np.int64)


def walls_of(stopes: list[Slice]) -> Stopes:
    walls = [(wall.place, wall.turn, wall.lean) for stope in stopes for wall in (stope.low, stope.high)]
    return np.array(walls, np.int64).reshape(-1, 2, 3)


def noise_of(worth: Worth) -> float:
    return worth.noise + SUMMED * worth.ruin


@dataclass(frozen=True)
class Choices:
    tube: Tube
    corner: Ints  # The wall of the tables' first entry.
    walls: Walls
    noise: float  # The most that the tables may miss a stope's value by.

    @classmethod
    def of(cls, worth: Worth) -> Self | None:
        """None if no stope pays."""
        design = worth.design
        table = worth.counted(strict=False)
        if worth.ground.absent_forbidden:
            table = table - worth.absent_barrier(strict=False)
        alone = worth.walls(table)
        lows, highs = np.flip(sweep(alone.mirrored(), chained=False).ending), sweep(alone, chained=False).ending
        useful = np.stack([lows, highs]) > 0
        if not (useful[0].any() and useful[1].any()):
            return None
        margins = [
            *(worth.content_margins if design.rules.judges_contents else []),
            *([worth.diluted_margin] if worth.skins_are_free else []),
            *([worth.back_margin] if design.rules.max_back_radius is not None else []),
        ]
        box = _box_around(useful[0] | useful[1])
        kept = (slice(None), *box)
        margins = [replace(margin, table=margin.table[kept]) for margin in margins]
        for number in _likeliest_losses(worth, useful[kept].size):
            margin = worth.realised_margin(number)
            margins.append(replace(margin, table=margin.table[kept].copy()))
        walls = worth.walls(np.ascontiguousarray(barring(table[kept], ~useful[kept])), margins)
        limits = limits_of(walls.limits.narrowest[box[1:]], walls.limits.pillar[box[1:]], walls.limits.widest)
        corner = worth.lattice.corner + [axis.start for axis in box]
        return cls(worth.lattice.tube, corner, walls._replace(limits=limits), noise_of(worth))

    @property
    def bytes(self) -> int:
        return 2 * self.walls.low.nbytes + self.walls.rules.nbytes

    @property
    def span(self) -> tuple[int, int]:
        """The least place that a corner can have, and one more than the most."""
        last = self.corner + self.walls.low.shape
        return int((self.corner @ AT_CORNERS).min()), int((last @ AT_CORNERS).max())

    def slices(self, stopes: Stopes) -> list[Slice]:
        return [slice_of(self.tube, walls) for walls in stopes]

    def values(self, stopes: Stopes) -> Floats:
        low, high = (stopes - self.corner).transpose(1, 2, 0)
        return np.asarray(self.walls.high[*high] - self.walls.low[*low] - self.walls.cost)

    def obey(self, stopes: Stopes) -> Mask:
        low, high = (stopes - self.corner).transpose(1, 2, 0)
        lows, highs = np.moveaxis(self.walls.rules, 0, -1)
        broken = highs[*high] < lows[*low]
        firm = self.walls.prices.shape[1]
        return np.asarray(~broken[:, :firm].any(1) & (broken.sum(1) <= self.walls.spare))

    def charged(self, charges: Floats) -> Self:
        """`charges` is [side, corner, place within the span]: what a wall pays for standing there."""
        low, high = self.walls.low.copy(), self.walls.high.copy()
        _charge(low, high, charges, self.corner - [self.span[0], 0, 0])
        return replace(self, walls=self.walls._replace(low=low, high=high))

    def best(self, relaxed: Totals | None = None) -> Stopes:
        """`relaxed` is the sweep without the margins, which seldom bind."""
        stopes = np.array(best_stopes(self.walls.relaxed(), relaxed), np.int64).reshape(-1, 2, 3) + self.corner
        if self.obey(stopes).all():
            return stopes
        return np.array(best_stopes(self.walls), np.int64).reshape(-1, 2, 3) + self.corner


class Ranking:
    """Bounds the best total of a tube that has a given stope, from a sweep each way."""

    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.mirrored = choices.walls.mirrored()
        self.forward = sweep(choices.walls.relaxed())
        self.backward = sweep(self.mirrored)
        self.later = np.flip(self.backward.earlier).copy()

    def totals(self, stopes: Stopes) -> Floats:
        low, high = (stopes - self.choices.corner).transpose(1, 2, 0)
        return np.asarray(self.forward.earlier[*low] + self.choices.values(stopes) + self.later[*high])

    def above(self, floor: float, most: int) -> Stopes:
        """Every stope that is in a total above `floor`, or `most` of them."""
        highs = np.flatnonzero(self.forward.ending + self.later > floor)
        return _paired(self.choices.walls, self.forward, self.later, highs, floor, most) + self.choices.corner

    def leading(self, count: int) -> Stopes:
        """For this many of the best high walls and of the best low walls, the best stope on each."""
        walls = self.choices.walls
        earlier = np.flip(self.forward.earlier).copy()
        highs, lows = (
            _greatest(self.forward.ending + self.later, count),
            _greatest(self.backward.ending + earlier, count),
        )
        by_high = _paired(walls, self.forward, self.later, highs, -math.inf, count)
        by_low = np.subtract(walls.low.shape, 1) - _paired(
            self.mirrored, self.backward, earlier, lows, -math.inf, count
        )
        stopes = np.concatenate([by_high, by_low[:, ::-1]]) + self.choices.corner
        return stopes[self.choices.obey(stopes)]


def _likeliest_losses(worth: Worth, entries: int) -> list[int]:
    """The realisations that are poorest in this tube's ore: all, if their tables fit. Measuring catches the rest."""
    if not worth.design.rules.least_paying:
        return []
    poorest_first = np.argsort(worth.changes @ (worth.ground.volumes(worth.cells) * (worth.values > 0)))
    return list(poorest_first[: max(MOST_REALISED_ENTRIES // entries, 2 * (worth.spare + 1))].tolist())


def _box_around(useful: Mask) -> tuple[slice, ...]:
    """With a border of one turn and one lean."""
    places, turns, leans = np.nonzero(useful)
    borders = (places, 0), (turns, 1), (leans, 1)
    return tuple(slice(int(axis.min()) - border, int(axis.max()) + border + 1) for axis, border in borders)


def _greatest(table: Floats, count: int) -> Ints:
    finite = np.flatnonzero(table > -np.inf)
    return finite[np.argpartition(table.ravel()[finite], -count)[-count:]] if len(finite) > count else finite


def _paired(walls: Walls, totals: Totals, later: Floats, highs: Ints, floor: float, most: int) -> Stopes:
    """In table indices. With no floor, each high wall has only its best partner."""
    found = np.empty((2, most, 3), np.int64)
    count = _pair(walls, totals.opened, later, highs, floor, found[0], found[1])
    return found[:, :count].transpose(1, 0, 2).copy()


@bare_kernel
def _pair(walls: Walls, opened: Floats, later: Floats, ends: Ints, floor: float, lows: Ints, highs: Ints) -> int:
    _, turns, leans = opened.shape
    sides = np.int64(0), np.int64(1)
    count = 0
    for end in ends:
        place, turn, lean = end // (turns * leans), end // leans % turns, end % leans
        least = floor - walls.high[place, turn, lean] - later[place, turn, lean]
        for _ in range(partners(walls, opened, (place, turn, lean), sides, least, floor > -np.inf, lows[count:])):
            highs[count, 0] = place
            highs[count, 1] = turn
            highs[count, 2] = lean
            count += 1
    return count


@bare_kernel
def _charge(low: Floats, high: Floats, charges: Floats, corner: Ints) -> None:
    places, turns, leans = low.shape
    for place in range(places):
        for turn in range(turns):
            for lean in range(leans):
                for at in range(4):
                    x = place + corner[0] + (at & 1) * (turn + corner[1]) + (at >> 1) * (lean + corner[2])
                    low[place, turn, lean] += charges[0, at, x]
                    high[place, turn, lean] -= charges[1, at, x]
