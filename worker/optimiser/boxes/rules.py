"""The rules for one stope, applied to every box of one size at once."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.economics.rock import Rock
from service.mine.layouts.rules import StopeRules, hydraulic_radius
from service.mine.tolerance import EXACT, ON_THE_LIMIT
from worker.optimiser.boxes.confidence import running_totals, times_paying

PAYING = "paying"

Region = tuple[slice, ...]
Sides = tuple[int, int, int | Ints]  # In blocks. The height may differ along the last axis of the sums.


@dataclass(frozen=True)
class Sieve:
    rock: Rock
    rules: StopeRules
    region: Region  # The blocks whose boxes it judges.

    @cached_property
    def _realised(self) -> Floats:
        assert self.rock.realised is not None
        return running_totals(self.rock.realised[self.region])

    def amounts(self) -> Floats:
        """A stack of what must be summed over a box to judge it. Value comes first."""
        blocks, region = self.rock.blocks, self.region
        stack = [blocks.value[region]]
        if self.rules.max_waste_fraction is not None:
            stack.append((blocks.value[region] < 0).astype(float))
        if (most := self.rules.max_barren_fraction) is not None:
            assert blocks.tonnes is not None and self.rock.barren is not None
            stack.append((most + ON_THE_LIMIT) * blocks.tonnes[region] - self.rock.barren[region])
        if self.rules.head_grade:
            assert blocks.tonnes is not None
            stack += [blocks.tonnes[region], blocks.metal[self.rules.head_grade.column][region]]
        return np.array(stack, float)

    def worth(self, sums: Floats, sides: Sides, survivors: Counter[str], counted: Region) -> Floats:
        """Each box's value after its cost, or 0 if it does not pay or breaks a rule.

        `survivors` gains, for each rule in turn, how many of the `counted` boxes have passed so far.
        """
        allowed = np.ones_like(sums[0], bool)
        for rule, passes in self._verdicts(sums, sides):
            allowed &= passes
            survivors[rule] += int(np.count_nonzero(allowed[counted]))
        if self.rules.least_paying:
            allowed[allowed] = self._is_confident(np.argwhere(allowed), sides)
            survivors["min_confidence"] += int(np.count_nonzero(allowed[counted]))
        return np.where(allowed, sums[0] - self.rules.cost, 0.0)

    def _is_confident(self, boxes: Ints, sides: Sides) -> Mask:
        """`boxes` are indices of the sums."""
        corners = np.ascontiguousarray(boxes)
        lengths = np.tile([sides[0], sides[1], 0], (len(boxes), 1))
        if isinstance(sides[2], np.ndarray):
            lengths[:, 2] = sides[2][corners[:, 2]]
            corners[:, 2] = 0
        else:
            lengths[:, 2] = sides[2]
        return times_paying(self._realised, corners, lengths, self.rules.cost) >= self.rules.least_paying

    def _verdicts(self, sums: Floats, sides: Sides) -> Iterator[tuple[str, Mask]]:
        """Each rule in force, once, and which boxes pass it."""
        rules = self.rules
        yield PAYING, sums[0] > 0
        if rules.cost:
            yield "cost_per_stope", sums[0] > rules.cost
        if rules.max_waste_fraction is not None:
            blocks = sides[0] * sides[1] * sides[2]
            yield "max_waste_fraction", sums[1] <= (rules.max_waste_fraction + ON_THE_LIMIT) * blocks
        if rules.max_barren_fraction is not None:
            yield "max_barren_fraction", sums[1 + (rules.max_waste_fraction is not None)] >= 0
        if rules.head_grade:
            tonnes, metal = sums[-2:]
            yield "min_head_grade", (metal >= rules.head_grade.grade * (1 - ON_THE_LIMIT) * tonnes) & (tonnes > 0)
        if rules.max_wall_radius is not None or rules.max_back_radius is not None:
            yield "max_hydraulic_radius", self._stands_up(sides)

    def _stands_up(self, sides: Sides) -> Mask:
        block = self.rock.grid.block_size
        x = sides[0] * block[0]
        y = sides[1] * block[1]
        heights = np.atleast_1d(sides[2]) * block[2]
        wall, back = (
            np.inf if limit is None else limit * (1 + EXACT)
            for limit in (self.rules.max_wall_radius, self.rules.max_back_radius)
        )
        return np.array([hydraulic_radius(max(x, y), z) <= wall and hydraulic_radius(x, y) <= back for z in heights])


def emptying_rule(survivors: Counter[str]) -> str | None:
    """The first rule that no box got past."""
    return next((rule for rule, left in survivors.items() if not left), None)
