"""Whether columns that are named as sizes are sizes. Zinc and Dy may be grades, so names alone never decide."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.names import Candidates, Meaning, could_be_a_grade, fellows
from service.formats.choosing.sizes import MOSTLY, SLACK, Neighbours, all_neighbours, has_few_values, is_positive
from service.formats.shared.roles import SIZES, has_all

HEIGHT = 2  # The axis.
MOST_SIZES_AT_A_PLACE = 2  # On average. Sub-cells of different sizes seldom share a centroid.


class NamedSizes:
    """`places` are the coordinates, or None where indices place the cells."""

    def __init__(
        self, found: Candidates, known: Mapping[str, Meaning], places: Sequence[str] | None, numbers: Behaviour
    ) -> None:
        self.found = found
        self.known = known
        self.places = places
        self.numbers = numbers

    def fitting(self) -> Candidates:
        """For each role that has any, the columns that may fill it, the surest first."""
        fitting: Candidates = {}
        for axis, role in enumerate(SIZES):
            names = [name for name in self.found.get(role, []) if name not in self.known or self._fits(name, axis)]
            if names:
                most = max(map(self._fellows, names))
                fitting[role] = [name for name in names if self._fellows(name) == most]
        if self.places is None and not has_all(fitting, SIZES):  # Beside indices, only all three are of use.
            return {role: names for role, names in fitting.items() if names[0] not in self.known}
        return fitting

    def may_be_a_grade(self, name: str, role: str) -> bool:
        """Of a column that fits: it lacks a fellow, or it varies within a single layer."""
        if name not in self.known or self.places is None or not could_be_a_grade(name):
            return False
        is_one_layer = self._is_constant(self.places[SIZES.index(role)])
        return self._fellows(name) < len(SIZES) - 1 or (is_one_layer and not self._is_constant(name))

    def _fellows(self, name: str) -> int:
        return fellows(name, SIZES, self.found, self.known)

    def _fits(self, name: str, axis: int) -> bool:
        numbers = self.numbers
        is_usual = self.known[name].is_usual
        if self.places is None:
            return is_positive(name, numbers) and self._is_constant(name)
        if is_usual and self._fellows(name):
            # A slip in a true size must be told as a fault, so only numbers that are plainly something else count.
            return numbers.is_text(name) or not self._is_contradicted(name, axis, self.places)
        if not is_positive(name, numbers) or self._is_contradicted(name, axis, self.places):
            return False
        if self._meets(name, axis):
            return True
        if could_be_a_grade(name):
            return self._is_needed(name, axis, self.places)
        if has_all(self.found, SIZES) and (is_usual or axis == HEIGHT or has_few_values(name, numbers)):
            return is_usual or self._fellows(name) == len(SIZES) - 1 or not self._is_disproved(name, axis)
        return is_usual and not self._is_disproved(name, axis)

    def _is_contradicted(self, name: str, axis: int, places: Sequence[str]) -> bool:
        """It is mostly not a length, or it varies as a grade does: among cells in one place, which do not meet."""
        sizes = self.numbers.sample(name)
        if (sizes > 0).mean() < MOSTLY:
            return True
        at = self.numbers.sample(places[axis])
        spots = len(np.unique(at))
        pairs = len(np.unique(at + 1j * np.nan_to_num(sizes)))
        # A model that is turned by half a right angle has few places in plan too.
        if pairs <= MOST_SIZES_AT_A_PLACE * spots or (axis != HEIGHT and len(np.unique(sizes)) <= spots):
            return False
        return self._is_disproved(name, axis)

    def _is_disproved(self, name: str, axis: int) -> bool:
        """Whether cells have neighbours, and would not meet them."""
        lines = self._lines(axis)
        return bool(lines) and not any(line.bear_out(self.numbers.numbers(name)) for line in lines)

    def _meets(self, name: str, axis: int) -> bool:
        sizes = self.numbers.numbers(name)
        for line in self._lines(axis):
            if len(met := line.meeting(sizes)) and (np.ptp(met) > SLACK or np.ptp(sizes) <= SLACK):
                return True
        return False

    def _is_needed(self, name: str, axis: int, places: Sequence[str]) -> bool:
        """A name that may be a grade's, with no fellows and no cells that meet: as in one layer, or along a seam."""
        if self._is_disproved(name, axis):
            return False
        if self._is_constant(name):
            return "dx" in self.found or not name.istitle()
        if axis != HEIGHT:
            return has_all(self.found, SIZES) and len(self.found["dy"]) == 1 and has_few_values(name, self.numbers)
        follows_a_seam = not self._is_constant(places[axis]) and not self.numbers.is_layered(places[axis])
        return follows_a_seam and name.isupper() and len(self.found["dz"]) == 1

    def _is_constant(self, name: str) -> bool:
        return bool(np.ptp(self.numbers.numbers(name)) <= SLACK)

    def _lines(self, axis: int) -> list[Neighbours]:
        """The neighbours that a size could reach to. In a model turned by a right angle, dx runs along y."""
        lines = self._neighbours[HEIGHT:] if axis == HEIGHT else self._neighbours[:HEIGHT]
        return [line for line in lines if len(line.gaps)]

    @cached_property
    def _neighbours(self) -> list[Neighbours]:
        if self.places is None or not all(map(self.numbers.is_full, self.places)):
            return []
        return all_neighbours(self.places, self.numbers)
