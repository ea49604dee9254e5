"""A table of figures, which breaks into several where it would be wider than the page."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from service.report.measures import UNKNOWN

PAGE = 122  # Digits across A4, in the type that tables are printed in.
PADDING = 1.6  # Digits.
BOLD_LETTER = 1.2  # Digits.
MOST_DECIMALS = 8
WRAPS_AT = 24  # Letters, in the first column.

Item = TypeVar("Item")


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str | None
    cells: Sequence[str]

    @property
    def width(self) -> float:
        """A heading wraps between its words."""
        heading = BOLD_LETTER * max(map(len, [*self.heading.split(), self.unit or ""]))
        return max(heading, min(max(map(len, self.cells), default=0), WRAPS_AT)) + PADDING


def column(heading: str, unit: str | None, items: Iterable[Item], cell: Callable[[Item], str]) -> Column:
    return Column(heading, unit, [cell(item) for item in items])


def amounts(heading: str, unit: str | None, numbers: Sequence[float | None]) -> Column:
    """With the same decimals all the way down: enough for four figures in the largest."""
    decimals = _decimals_for(4, numbers)
    while decimals and all(round(number or 0, decimals - 1) == round(number or 0, decimals) for number in numbers):
        decimals -= 1
    return Column(heading, unit, _fixed(numbers, decimals))


def means(heading: str, unit: str | None, grades: Sequence[float | None]) -> Column:
    """To two decimals, or more for a grade that is small throughout."""
    return Column(heading, unit, _fixed(grades, max(2, _decimals_for(3, grades))))


def _decimals_for(figures: int, numbers: Sequence[float | None]) -> int:
    largest = max((abs(number) for number in numbers if number), default=10**figures)
    return min(max(figures - 1 - math.floor(math.log10(largest)), 0), MOST_DECIMALS)


def _fixed(numbers: Sequence[float | None], decimals: int) -> list[str]:
    return [UNKNOWN if number is None else f"{number:z,.{decimals}f}" for number in numbers]


@dataclass(frozen=True)
class Table:
    names: Column
    groups: Sequence[Sequence[Column]]  # Columns that stay together if they can.
    totalled: bool = False  # Whether the last row sums up the rest.

    def parts(self) -> list[list[Column]]:
        """Each starts with `names`."""
        parts = [[self.names]]
        for group in self.groups:
            for together in [group] if _fits([self.names, *group]) else [[each] for each in group]:
                if parts[-1][1:] and not _fits([*parts[-1], *together]):
                    parts.append([self.names])
                parts[-1] += together
        return parts


def _fits(columns: Sequence[Column]) -> bool:
    return sum(each.width for each in columns) <= PAGE
