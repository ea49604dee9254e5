"""Chooses the three columns that place the cells, by their names and by what their numbers do."""

import itertools
from collections.abc import Mapping, Sequence

from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.names import HIGHS, LOWS, Candidates, Meaning, hinted
from service.formats.shared.roles import COORDINATES, has_all

MOST_RIVALS = 3  # For one axis, among the columns named for it,
MOST_UNNAMED = 8  # and among those whose names say nothing.
HIGHEST = 15_000  # No elevation is more, in metres or in feet.
UTM_EASTINGS, UTM_NORTHINGS = (1e5, 1e6), (1e6, 1e7)

Triple = Sequence[str]


def by_name(found: Candidates, known: Mapping[str, Meaning], numbers: Behaviour) -> Triple | None:
    """The surest names whose numbers tell the rows apart, or else the surest."""
    if not has_all(found, COORDINATES):
        return None
    triples = list(itertools.product(*(found[axis][:MOST_RIVALS] for axis in COORDINATES)))
    if len(triples) == 1:
        return triples[0]

    def family(name: str) -> str | None:
        return known[name].family if name in known else None

    def doubt(triple: Triple) -> tuple[bool, int, bool, bool]:
        x, y, z = triple
        place_in_plan = found["x"].index(x) + found["y"].index(y)
        is_odd_pair = family(x) != family(y) and not all(name in known and known[name].is_usual for name in (x, y))
        return is_odd_pair, place_in_plan, family(z) != family(x), not numbers.is_layered(z)

    triples.sort(key=doubt)
    return next(filter(numbers.tell_rows_apart, triples), triples[0])


def by_faces(found: Candidates, numbers: Behaviour) -> Triple | None:
    """Where an axis has no centroid, one of the cell's faces stands in."""
    axes = zip(COORDINATES, LOWS, HIGHS, strict=True)
    pools = [found.get(axis) or found.get(low) or found.get(high) for axis, low, high in axes]
    triple = [pool[0] for pool in pools if pool]
    return triple if len(triple) == len(COORDINATES) and numbers.tell_rows_apart(triple) else None


def by_hints(found: Candidates, free: Sequence[str], numbers: Behaviour) -> Triple | None:
    """Names that only hint at an axis, where the numbers bear them out."""
    hints = hinted(free)
    pools = [
        [*found.get(axis, []), *(name for name in hints[axis] if _could_place(name, numbers))][: 2 * MOST_RIVALS]
        for axis in COORDINATES
    ]
    for triple in itertools.product(*pools):
        if len(set(triple)) == len(triple) and is_gridded(triple, numbers):
            return triple
    return None


def by_numbers(found: Candidates, free: Sequence[str], numbers: Behaviour) -> Triple | None:
    """For the axes that no name gives: layered columns that tell the rows apart, in the order of the file."""
    named = {axis: found[axis][0] for axis in COORDINATES if axis in found}
    absent = [axis for axis in COORDINATES if axis not in named]
    if not absent or (named and numbers.tell_rows_apart(list(named.values()))):
        return None
    layered = (name for name in free if _could_place(name, numbers) and numbers.is_layered(name))
    for names in itertools.combinations(itertools.islice(layered, MOST_UNNAMED), len(absent)):
        columns = named | dict(zip(absent, names, strict=True))
        triple = [columns[axis] for axis in COORDINATES]
        if numbers.tell_rows_apart(triple):
            return None if _seems_out_of_order(triple, absent, numbers) else triple
    return None


def is_gridded(triple: Triple, numbers: Behaviour) -> bool:
    """A turned model is layered only in height, and one that follows a seam only in plan."""
    x, y, z = triple
    is_layered = numbers.is_layered(z) or (numbers.is_layered(x) and numbers.is_layered(y))
    return is_layered and numbers.tell_rows_apart(triple)


def _could_place(name: str, numbers: Behaviour) -> bool:
    return numbers.is_full(name) and not numbers.counts_blocks(name)


def _seems_out_of_order(triple: Triple, absent: Sequence[str], numbers: Behaviour) -> bool:
    x, y, z = (abs(float(numbers.numbers(name)[0])) for name in triple)
    north_first = UTM_NORTHINGS[0] <= x < UTM_NORTHINGS[1] and UTM_EASTINGS[0] <= y < UTM_EASTINGS[1]
    return ("z" in absent and z > HIGHEST) or (has_all(absent, ("x", "y")) and north_first)
