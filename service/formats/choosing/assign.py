"""Gives each role in the geometry its column, and says so wherever there was a choice."""

from collections.abc import Mapping, Sequence

from service.formats.choosing import coordinates, sizes
from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.counters import true_coordinates
from service.formats.choosing.named_sizes import NamedSizes
from service.formats.choosing.names import (
    HIGHS,
    LOWS,
    Candidates,
    fellows,
    find_candidates,
    hinted,
    is_depth,
    is_of_the_rock,
    key,
    meanings,
)
from service.formats.choosing.strays import find_strays
from service.formats.shared.faults import bad_file
from service.formats.shared.roles import COORDINATES, INDICES, SIZES, Roles, has_all
from service.formats.shared.source import CORNER, FAR_CORNER, Source
from service.formats.shared.table import Table
from service.mine.notice import Fault, Refusal, suggestion

MOST_NAMES_LISTED = 30
CURE = "`/options/columns` can change that."


class NoCoordinates(Refusal):
    """No columns place the cells."""


def assign_roles(table: Table, source: Source) -> Roles:
    roles = _Choice(table, source).roles()
    if len(set(roles.columns.values())) < len(roles.columns):
        raise bad_file("One column is named for two roles.", pointer="/options/columns")
    return roles


class _Choice:
    def __init__(self, table: Table, source: Source) -> None:
        self.source = source
        self.names = list(table.columns)
        self.numbers = Behaviour(table)
        self.chosen = {**source.declared.columns, **source.options.columns}
        self.found = find_candidates(self.names, self.chosen)
        self._check_chosen()
        settled = {name for role in self.chosen for name in self.found[role]}
        self.known = {name: meaning for name, meaning in meanings(self.names).items() if name not in settled}
        free = (name for name in self.names if name not in self.known and name not in settled)
        self.unnamed = [name for name in free if not is_depth(name) and not is_of_the_rock(name)]

    def roles(self) -> Roles:
        has_indices = has_all(self.found, INDICES)
        named = None
        if not (has_indices and self._indices_are_asked_for()):
            self._set_strays_aside(has_indices)
            named = self._coordinates(self.found, may_guess=not has_indices)
        if named is None:
            if not has_indices:
                raise self._no_coordinates()
            indices = self._indices()
            return Roles(self._named_sizes(None) | indices)
        places = self._without_counters(named)
        self._tell_of_coordinates(places)
        columns = dict(zip(COORDINATES, places, strict=True))
        indices = self._indices_beside(places) if has_indices else {}
        sized = self._named_sizes(None if self.source.options.coordinates == "index" else places)
        faces = {
            role: two for role, two in sizes.by_faces(self.found, places, self.numbers).items() if role not in sized
        }
        if not sized and not faces:
            sized = self._unnamed_sizes(places)
        self._tell_of_faces(faces, places)
        return Roles(columns | sized | indices, self._positions(places), faces, self._counters(places))

    def _check_chosen(self) -> None:
        faults = [
            Fault(
                f"/options/columns/{role}",
                "unknown_column",
                f"The file has no column {name!r}. {suggestion(name, self.names)}",
            )
            for role, name in self.chosen.items()
            if role not in self.found
        ]
        if faults:
            raise Refusal(*faults)

    def _indices_are_asked_for(self) -> bool:
        options = self.source.options
        return "x" not in options.columns and (has_all(options.columns, INDICES) or options.coordinates == "index")

    def _set_strays_aside(self, has_indices: bool) -> None:
        def place(found: Candidates) -> Sequence[str] | None:
            places = self._coordinates(found, may_guess=not has_indices)
            return places or ([self._rank_indices(role)[0] for role in INDICES] if has_indices else None)

        for name in find_strays(self.found, self.known, place, self.numbers):
            axis = self.known[name].role
            self.found[axis].remove(name)
            if not self.found[axis]:
                del self.found[axis]
            self._tell_of_attribute(name, axis)

    def _coordinates(self, found: Candidates, may_guess: bool) -> Sequence[str] | None:
        """From the surest kind of sign that gives three columns."""
        numbers = self.numbers
        if named := coordinates.by_name(found, self.known, numbers):
            # Sub-cells share their parent's indices, so no column follows those exactly.
            if self._may_be_counters(named) and not numbers.tell_rows_apart(named):
                hints = coordinates.by_hints({}, self.unnamed, numbers)
                return hints or coordinates.by_numbers({}, self.unnamed, numbers) or named
            return named
        hints = coordinates.by_faces(found, numbers) or coordinates.by_hints(found, self.unnamed, numbers)
        return hints or (coordinates.by_numbers(found, self.unnamed, numbers) if may_guess else None)

    def _may_be_counters(self, places: Sequence[str]) -> bool:
        return self._is_left_to_us() and all(map(self.numbers.counts_blocks, places))

    def _is_left_to_us(self) -> bool:
        return self.source.options.coordinates is None and not self.chosen.keys() & set(COORDINATES)

    def _without_counters(self, places: Sequence[str]) -> Sequence[str]:
        if not self._is_left_to_us():
            return places
        hints = hinted(self.unnamed)
        named = {axis: [*self.found.get(axis, []), *hints[axis]] for axis in COORDINATES}
        free = [name for name in self.names if name in self.unnamed or any(name in each for each in named.values())]
        places = true_coordinates(places, named, free, self.numbers)
        if self._may_be_counters(places) and self.numbers.rows > 1:
            cure = 'If they count blocks, set `/options/coordinates="index"`, and `/options/block_size`.'
            detail = f"{_listed(places)} hold small whole numbers, and were taken as lengths."
            self.source.warn("lengths_assumed", f"{detail} {cure}")
        return places

    def _counters(self, places: Sequence[str]) -> list[str]:
        rivals = ([name for name in self.found.get(axis, []) if name not in places] for axis in COORDINATES)
        counters = [name for names in rivals for name in list(filter(self.numbers.counts_blocks, names))[:1]]
        return counters if len(counters) == len(COORDINATES) else []

    def _tell_of_coordinates(self, places: Sequence[str]) -> None:
        for axis, name in zip(COORDINATES, places, strict=True):
            rivals = [other for other in self.found.get(axis, []) if other != name]
            for twin in (other for other in rivals if key(other) == key(name)):
                swapped = [twin if place == name else place for place in places]
                if self.numbers.tell_rows_apart(swapped) and not self.numbers.counts_blocks(twin):
                    raise _twins(axis, name, twin)
            if rivals:
                self._tell_of_rival(axis, name, rivals[0])
        if any(name in self.unnamed for name in places):
            detail = f"{_listed(places)} were taken as x, y and z, since their numbers lie on a grid."
            self.source.warn("column_assumed", f"{detail} {CURE}")

    def _tell_of_rival(self, role: str, name: str, rival: str) -> None:
        self.source.warn("column_assumed", f"{name!r} was taken as {role}, and not {rival!r}. {CURE}")

    def _tell_of_attribute(self, name: str, role: str) -> None:
        detail = f"{name!r} was kept as an attribute, since its numbers do not bear it out as {role}."
        self.source.warn("column_assumed", f"{detail} {CURE}")

    def _tell_of_faces(self, faces: Mapping[str, tuple[str, str]], places: Sequence[str]) -> None:
        if told := [f"{role} from {low!r} to {high!r}" for role, (low, high) in faces.items() if low in places]:
            self.source.warn("column_assumed", f"Cells were measured between their faces: {', '.join(told)}. {CURE}")

    def _surest(self, role: str, fitting: Sequence[str]) -> str:
        """The first of the columns whose numbers fit a role."""
        first = fitting[0]
        if twins := [other for other in fitting[1:] if key(other) == key(first)]:
            raise _twins(role, first, twins[0])
        if rivals := [other for other in self.found[role] if other != first]:
            self._tell_of_rival(role, first, rivals[0])
        return first

    def _rank_indices(self, role: str) -> list[str]:
        """Whole numbers, which K for potassium is not. With none, the fault is told of the surest name."""
        names = list(filter(self.numbers.is_whole, self.found[role])) or self.found[role]
        return sorted(names, key=lambda name: -fellows(name, INDICES, self.found, self.known))

    def _indices(self) -> dict[str, str]:
        return {role: self._surest(role, self._rank_indices(role)) for role in INDICES}

    def _indices_beside(self, places: Sequence[str]) -> dict[str, str]:
        """Columns that are named as indices, but do not step with the coordinates, are attributes."""

        def fits(name: str) -> bool:
            return name not in self.known or (self.numbers.is_whole(name) and self.numbers.follows(name, places))

        fitting = {role: list(filter(fits, self._rank_indices(role))) for role in INDICES}
        return {role: self._surest(role, fitting[role]) for role in INDICES} if all(fitting.values()) else {}

    def _named_sizes(self, places: Sequence[str] | None) -> dict[str, str]:
        """`places` is None where indices place the cells."""
        named = NamedSizes(self.found, self.known, places, self.numbers)
        fitting = named.fitting()
        for role in SIZES:
            if role in self.found and role not in fitting and self.known[self.found[role][0]].is_usual:
                self._tell_of_attribute(self.found[role][0], role)
        sized = {role: self._surest(role, names) for role, names in fitting.items()}
        for role, name in sized.items():
            if named.may_be_a_grade(name, role):
                detail = f"{name!r} was taken as the cells' size, {role}. If it is a grade, rename it, as '{name}_pct'."
                self.source.warn("column_assumed", detail)
        return sized

    def _unnamed_sizes(self, places: Sequence[str]) -> dict[str, str]:
        sized = sizes.by_numbers([name for name in self.unnamed if name not in places], places, self.numbers)
        if sized:
            detail = f"{_listed([sized[role] for role in SIZES])} were taken as dx, dy and dz"
            self.source.warn("column_assumed", f"{detail}, since cells of those sizes meet. {CURE}")
        return sized

    def _positions(self, places: Sequence[str]) -> dict[str, float]:
        positions = dict.fromkeys(LOWS, CORNER) | dict.fromkeys(HIGHS, FAR_CORNER)
        roles = {axis: self.known[name].role for axis, name in zip("xyz", places, strict=True) if name in self.known}
        return {axis: positions[role] for axis, role in roles.items() if role in positions}

    def _no_coordinates(self) -> Refusal:
        absent = [axis for axis in COORDINATES if axis not in self.found]
        refusal = bad_file(
            f"The file has no column for {' or '.join(absent)}. "
            f"Its columns are {', '.join(self.names[:MOST_NAMES_LISTED])}. "
            f'To name the right one, set `/options/columns={{"{absent[0]}": "NAME"}}`.',
            column=absent[0],
        )
        return NoCoordinates(*refusal.faults)


def _twins(role: str, first: str, second: str) -> Refusal:
    return bad_file(f"Both {first!r} and {second!r} could be {role}. Choose in `/options/columns`.", column=first)


def _listed(names: Sequence[str]) -> str:
    return f"{', '.join(map(repr, names[:-1]))} and {names[-1]!r}"
