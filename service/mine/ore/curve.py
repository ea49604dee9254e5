"""The grade-tonnage curve, summed over the model's own cells."""

import math
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats

STEPS = 40
RICHEST = 0.999  # A few very rich cells would stretch the curve, so it ends at this quantile.
NO_GRADE = 1e-20  # Some packages write a trace as a number like 1e-30.
ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True)
class Above:
    """The cells at or above a cut-off. `grade` is their mean by tonnes, or by volume if there is no density."""

    cutoff: float
    cells: int
    volume: float
    tonnes: float | None
    grade: float | None


@dataclass(frozen=True)
class Inventory:
    """Cells in order of grade, poorest first."""

    grades: Floats
    volumes: Floats
    tonnes: Floats | None

    @classmethod
    def of(cls, grades: Floats, volumes: Floats, tonnes: Floats | None) -> "Inventory":
        """Cells with a null grade are left out."""
        order = np.argsort(grades)[: int((~np.isnan(grades)).sum())]
        return cls(grades[order], volumes[order], None if tonnes is None else tonnes[order])

    def above(self, cutoff: float) -> Above:
        ore = slice(int(np.searchsorted(self.grades, cutoff)), None)
        weights = (self.volumes if self.tonnes is None else self.tonnes)[ore]
        weight = float(weights.sum())
        grade = float(np.einsum("i,i", self.grades[ore], weights)) / weight if weight else None
        tonnes = None if self.tonnes is None else weight
        return Above(cutoff, len(weights), float(self.volumes[ore].sum()), tonnes, grade)

    def curve(self) -> list[Above]:
        """At round cut-offs, from zero. Rock below zero is not ore by any measure."""
        if (top := self._top()) <= 0:
            return [self.above(0.0)]
        step = next(step for step in _round_numbers(top / STEPS) if step >= top / STEPS)
        return [self.above(float(f"{n * step:.6g}")) for n in range(math.floor(top / step) + 1)]

    def likely_cutoff(self) -> float:
        """Half the grade at which the average unit of metal lies. That parts ore from its halo, knowing no price."""
        if (top := self._top()) <= 0:
            return 0.0
        grades = self.grades.clip(0, top)
        metal = grades * self.volumes
        return round_number(float((grades * metal).sum() / metal.sum()) / 2)

    def _top(self) -> float:
        positive = self.grades[np.searchsorted(self.grades, NO_GRADE, "right") :]
        return float(positive[math.ceil(RICHEST * (len(positive) - 1))]) if len(positive) else 0.0


def _round_numbers(near: float) -> list[float]:
    return [float(f"{digits}e{math.floor(math.log10(near))}") for digits in ROUND]


def round_number(near: float) -> float:
    """The nearest that a planner would write."""
    return min(_round_numbers(near), key=lambda number: abs(number - near))
