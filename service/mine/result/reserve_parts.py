"""A result's reserve, divided by level and by the columns of `report.by`, for the report and `reserve.csv`."""

from collections import defaultdict
from dataclasses import dataclass

from service.mine.result.result import Result
from service.mine.stopes.stope import ClassName, Ore, Quantities
from service.mine.stopes.totals import rock_together

Key = tuple[int, int | None, float | None, tuple[ClassName, ...]]


@dataclass(frozen=True)
class ReservePart:
    reserve_class: str | None
    level: int | None
    floor: float | None
    values: tuple[ClassName, ...]  # In the columns of `report.by`.
    stopes: int  # Those that hold some of it.
    rock: Ore


def reserve_parts(result: Result, by_level: bool, by_columns: bool) -> list[ReservePart]:
    """By class, then from the top down. A whole stope is in one class and on one level, and its rock is divided."""
    classes = [row.class_ for row in result.reserve or ()]
    parts = defaultdict[Key, list[Quantities]](list)
    for stope in result.stopes if classes else ():
        level, floor = (stope.level, round(stope.floor, 3)) if by_level and not result.lies_flat else (None, None)
        divided: list[tuple[tuple[ClassName, ...], Quantities]] = (
            [(rock.values, rock) for rock in stope.classes or ()] if by_columns else []
        )
        for values, rock in divided or [((), stope)]:
            parts[classes.index(stope.reserve_class), level, floor, values].append(rock)

    def order(key: Key) -> tuple[int, float, list[tuple[bool, ClassName]]]:
        return key[0], -(key[2] or 0), [(value is None, value) for value in key[3]]

    grades, is_weighed = list(result.totals.grades), result.totals.tonnes is not None
    return [
        ReservePart(classes[key[0]], *key[1:], len(parts[key]), rock_together(parts[key], grades, is_weighed))
        for key in sorted(parts, key=order)
    ]
