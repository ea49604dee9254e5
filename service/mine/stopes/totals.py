"""Adds up stopes, and the rock that they hold."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import astuple
from typing import Protocol

from service.mine.stopes.stope import (
    ClassName,
    DilutionTonnes,
    Fill,
    Ore,
    Quantities,
    RockClass,
    Stope,
    Totals,
    Weighed,
    Weighing,
)

ROUNDING = 1e-7  # Of a whole: a smaller remainder is none.


class Mined(Quantities, Protocol):
    """What totals are made of: a stope of ours, or a planner's."""

    @property
    def waste_fraction(self) -> float: ...
    @property
    def planned_dilution(self) -> float | None: ...
    @property
    def wall_dilution(self) -> float | None: ...
    @property
    def absent_fraction(self) -> float | None: ...
    @property
    def classes(self) -> Sequence[RockClass] | None: ...
    @property
    def ore(self) -> Ore | None: ...


def add_up(stopes: Sequence[Mined], grades: Sequence[str], has_tonnes: bool, by_class: bool = False) -> Totals:
    volume = math.fsum(stope.volume for stope in stopes)
    waste = math.fsum(stope.waste_fraction * stope.volume for stope in stopes)
    weighing = weighed_together(stopes, grades, has_tonnes)
    return Totals(
        stopes=len(stopes),
        volume=volume,
        tonnes=weighing.tonnes,
        grades=weighing.grades,
        waste_fraction=waste / volume if volume else 0.0,
        planned_dilution=_by_volume([stope.planned_dilution for stope in stopes], stopes),
        classes=merged((part for each in stopes for part in each.classes or ()), grades, has_tonnes)
        if by_class
        else None,
        wall_dilution=_by_volume([stope.wall_dilution for stope in stopes], stopes) if stopes else None,
        ore=_ore(stopes, grades, has_tonnes),
        absent_fraction=_by_volume([stope.absent_fraction for stope in stopes], stopes),
    )


def in_order(classes: Iterable[RockClass]) -> list[RockClass]:
    """One column's classes are all text or all numbers, apart from null."""
    return sorted(classes, key=lambda rock: [(value is None, value) for value in rock.values])


def weighed_together(parts: Sequence[Weighed], grades: Sequence[str], has_tonnes: bool) -> Weighing:
    known = has_tonnes and all(part.tonnes is not None for part in parts)
    tonnes = math.fsum(part.tonnes or 0 for part in parts) if known else math.nan
    metal = {name: math.fsum((part.grades[name] or 0) * (part.tonnes or 0) for part in parts) for name in grades}
    return Weighing.of(tonnes, metal, grades)


def rock_together(parts: Sequence[Quantities], grades: Sequence[str], has_tonnes: bool) -> Ore:
    weighing = weighed_together(parts, grades, has_tonnes)
    return Ore(math.fsum(part.volume for part in parts), weighing.tonnes, weighing.grades)


def rock_less(whole: Quantities, part: Quantities) -> Ore:
    def difference(of_whole: float, of_part: float) -> float:
        return 0.0 if math.isclose(of_whole, of_part, rel_tol=ROUNDING) else of_whole - of_part

    def metal(rock: Quantities, name: str) -> float:
        return (rock.tonnes or 0) * (rock.grades[name] or 0)

    tonnes = math.nan if whole.tonnes is None or part.tonnes is None else difference(whole.tonnes, part.tonnes)
    metals = {name: difference(metal(whole, name), metal(part, name)) for name in whole.grades}
    weighing = Weighing.of(tonnes, metals, list(metals))
    return Ore(difference(whole.volume, part.volume), weighing.tonnes, weighing.grades)


def merged(classes: Iterable[RockClass], grades: Sequence[str], has_tonnes: bool) -> list[RockClass]:
    """Each class once."""
    alike = defaultdict[tuple[ClassName, ...], list[RockClass]](list)
    for part in classes:
        alike[part.values].append(part)
    wholes = []
    for parts in alike.values():
        whole = rock_together(parts, grades, has_tonnes)
        wholes.append(RockClass(parts[0].class_, whole.volume, whole.tonnes, whole.grades, by=parts[0].by))
    return in_order(wholes)


def _ore(stopes: Sequence[Mined], grades: Sequence[str], has_tonnes: bool) -> Ore | None:
    parts = [stope.ore for stope in stopes if stope.ore]
    return rock_together(parts, grades, has_tonnes) if len(parts) == len(stopes) else None


def _by_volume(shares: Sequence[float | None], stopes: Sequence[Mined]) -> float | None:
    """The mean of a share that each stope has, unless one lacks it."""
    parts = [share * stope.volume for share, stope in zip(shares, stopes, strict=True) if share is not None]
    if len(parts) < len(stopes):
        return None
    return math.fsum(parts) / math.fsum(stope.volume for stope in stopes) if stopes else 0.0


def dilution_of(stope: Stope) -> DilutionTonnes | None:
    designed = stope.designed
    if stope.tonnes is None or designed.ore is None:
        return None
    return DilutionTonnes(rock_less(designed, designed.ore).tonnes or 0.0, rock_less(stope, designed).tonnes or 0.0)


def dilution_in(stopes: Sequence[Stope]) -> DilutionTonnes | None:
    each = [stope.dilution_tonnes for stope in stopes if stope.dilution_tonnes]
    if not stopes or len(each) < len(stopes):
        return None
    return DilutionTonnes(math.fsum(own.planned for own in each), math.fsum(own.unplanned for own in each))


def fill_in(stopes: Sequence[Stope]) -> Fill | None:
    each = [astuple(stope.fill) for stope in stopes if stope.fill]
    return Fill(*map(math.fsum, zip(*each, strict=True))) if each else None
