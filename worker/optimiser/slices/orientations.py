"""What a design asks of each turn and lean of a wall, in tubes of one size."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from service.kernel import Floats, Mask
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.stopes import wall_radius
from service.mine.tolerance import EXACT
from worker.optimiser.slices.limits import Limits, limits_of

OUTWARD = np.array([-1, 1])  # From a stope, through its low wall and through its high one.
LOW, HIGH = slice(0, None, 2), slice(1, None, 2)  # Among a table's sides.


@dataclass(frozen=True)
class Orientations:
    """The sides are a stope's low wall and its high one. Where stopes abut, those two come again without skins."""

    turn: int  # The most steps either way, as is the lean.
    lean: int
    limits: Limits
    shifts: Floats  # [side, turn, lean], without a border: the skin, in steps along x. An axis of one entry serves all.
    barred: Mask  # [side, turn, lean]: too flat, or of too large a hydraulic radius.

    @classmethod
    def of(cls, design: Slices, length: float, rise: float) -> Self:
        footwall, hangingwall = design.most_leans(rise)
        turn, lean = design.most_turn(length), max(footwall, hangingwall)
        turns, leans = np.arange(-turn - 1, turn + 2)[:, None], np.arange(-lean - 1, lean + 2)
        slants = design.slants(turns, leans, length, rise)
        widest = np.array([design.widest(narrowest) for narrowest in range(design.width[1] + 1)])

        # A low wall that leans towards +x is a hangingwall, and so is a high wall that leans towards −x.
        overhangs = -OUTWARD[:, None, None] * leans
        barred = np.broadcast_to((overhangs > hangingwall) | (overhangs < -footwall), (2, *slants.shape)).copy()
        if (most := design.rules.max_wall_radius) is not None:
            barred |= wall_radius(turns * design.step, leans * design.step, length, rise) > most * (1 + EXACT)
        barred[:, [0, -1]] = barred[:, :, [0, -1]] = False

        skins = np.array([[[design.skin(is_high, each) for each in leans[1:-1].tolist()]] for is_high in (False, True)])
        shifts = OUTWARD[:, None, None] * skins * (slants[1:-1, 1:-1] if design.true_measure else 1) / design.step
        limits = limits_of(design.least_widths(slants), design.least_pillars(slants), widest)
        if not skins.any():
            shifts = np.zeros((1, 1, 2 * lean + 1))
        elif design.abutting:
            shifts, barred = np.concatenate([shifts, np.zeros(shifts.shape)]), np.concatenate([barred, barred])
        return cls(turn, lean, limits, shifts, barred)

    @property
    def sides(self) -> int:
        return len(self.barred)

    @property
    def no_shifts(self) -> Floats:
        return np.zeros((1, 1, 2 * self.lean + 1))
