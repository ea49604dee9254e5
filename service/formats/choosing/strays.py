"""Columns that are named like a coordinate, but hold something else: Y for yttrium, Est, or the topography."""

from collections.abc import Callable, Mapping, Sequence

from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.names import LOWS, Candidates, Meaning, fellows, key
from service.formats.shared.roles import COORDINATES, has_all

MOST_SUSPECTS = 8
STACKED = 0.6  # Cells that stand on one another have under this share of places in plan.

Placing = Callable[[Candidates], Sequence[str] | None]  # The three columns that these candidates would lead to.


def find_strays(found: Candidates, known: Mapping[str, Meaning], place: Placing, numbers: Behaviour) -> list[str]:
    """Only a name with no fellows, or with a twin, is in doubt, and only if other columns place the cells better."""
    named = [name for axis in COORDINATES for name in found.get(axis, []) if name in known]
    lone = [name for name in named if not fellows(name, COORDINATES[:2], found, known)]
    if off_faces := _off_their_faces(lone, found, numbers):
        return off_faces
    lone = [name for name in lone if known[name].role != "z" or not numbers.seems_layered(name)]  # As RL beside X, Y.
    twins = [name for name in named if any(key(name) == key(other) for other in named if other != name)]
    if not twins and (not lone or _places_well(place(found), numbers)):
        return []
    strays = []
    for name in list(dict.fromkeys([*lone, *twins]))[:MOST_SUSPECTS]:
        for aside in [name], [name, *lone]:
            rest = {role: kept for role, names in found.items() if (kept := [n for n in names if n not in aside])}
            if (others := place(rest)) and _is_worse(name, COORDINATES.index(known[name].role), others, numbers):
                strays.append(name)
                break
    return strays


def _off_their_faces(names: Sequence[str], found: Candidates, numbers: Behaviour) -> list[str]:
    """Where faces place the cells, a true coordinate moves with them."""
    if not names or not has_all(found, LOWS):
        return []
    lows = [found[role][0] for role in LOWS]
    return [name for name in names if not numbers.follows(name, lows)] if _places_well(lows, numbers) else []


def _places_well(places: Sequence[str] | None, numbers: Behaviour) -> bool:
    if places is None or not all(map(numbers.is_full, places)):
        return False
    return numbers.count_distinct(places[:2]) <= STACKED * numbers.rows and numbers.tell_rows_apart(places)


def _is_worse(name: str, axis: int, others: Sequence[str], numbers: Behaviour) -> bool:
    """Than the column that the other columns give for its axis."""
    if not all(map(numbers.is_full, others)) or not numbers.tell_rows_apart(others):
        return False
    swapped = [name if number == axis else other for number, other in enumerate(others)]
    if axis == COORDINATES.index("z"):  # Cells that follow a seam may stand at any height.
        return not numbers.tell_rows_apart(swapped)
    if numbers.follows(name, others[:2]):
        return False
    spots = numbers.count_distinct(swapped[:2])
    other_spots = numbers.count_distinct(others[:2])
    if spots > other_spots or not numbers.tell_rows_apart(swapped):
        return True
    return numbers.is_layered(others[axis]) and not numbers.is_layered(name)
