"""What a layout must provide. `table.py` names those that do."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Protocol, Self, TypeVar

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.economics.spread import Spread, spread_of
from service.mine.economics.valuation import Economics, Valuation
from service.mine.geometry.contents import CellIndex
from service.mine.geometry.grid import AskedGrid, Floats, Grid, Numbers
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.classes import divide_by_class
from service.mine.layouts.rules import StopeRules
from service.mine.model.block_model import BlockModel
from service.mine.model.exclusion import Zone
from service.mine.model.summary import Summary
from service.mine.notice import Fault, Findings, Notice
from service.mine.stopes.development import Bracket, Development
from service.mine.stopes.solid import Solid
from service.mine.stopes.statistics import Counts
from service.mine.stopes.stope import RockClass, Stope

Choice = TypeVar("Choice")


@dataclass(frozen=True)
class DesignContext:
    """The rest of the request, and the model, that a design is read against."""

    summary: Summary
    grid: AskedGrid
    economics: Economics | None  # None if it was malformed.
    method: str


@dataclass(frozen=True)
class Site:
    """The model once it is loaded and valued. A layout gives each stope its `classes` from `classes_in`."""

    model: BlockModel
    valuation: Valuation
    zones: Sequence[Zone]
    grades: Sequence[str]
    by: Sequence[str] = ()  # The columns of `report.by`.

    @cached_property
    def cell_index(self) -> CellIndex:
        """The model's cells, in lengths along its own axes. It is built once, and only if solids are measured."""
        cells = self.model.cells
        size = np.array(self.model.grid.block_size)
        low = np.array(cells.low, float, order="C")
        high = np.add(low, 1 if cells.size is None else cells.size, order="C")
        low *= size
        high *= size
        return CellIndex(low, high)

    def classes_in(self, cells: Numbers, volumes: Floats, absent: float) -> list[RockClass] | None:
        """A stope's `classes`, or None without `report.by`.

        The stope shares `volumes` with the model's `cells`. `absent` is all its volume in absent rock, that of null
        cells included, so those are passed over if they are listed. It must be 0 if it is only rounding.
        """
        if not self.by:
            return None
        return divide_by_class(self.model, self.valuation, self.by, self.grades, cells, volumes, absent)

    def spread(self, azimuth: float) -> Spread:
        return spread_of(self.model, self.valuation, azimuth)


class Problem(Protocol[Choice]):
    """A design on valued ground. An optimiser answers it with a `Choice`: the stopes, in the form that suits it."""

    @property
    def rock(self) -> Rock:
        """Valued blocks, for the exports and pictures."""

    @property
    def precision(self) -> float:
        """How far an optimiser's own sums may be from the stopes' values, as a share of those without sign."""

    def all_ore(self) -> float:
        """The value of all the rock that pays, which bounds any layout."""

    def stopes(self, choice: Choice) -> list[Stope]:
        """Described and ranked."""

    def choice_of(self, stopes: Sequence[Stope]) -> Choice | None:
        """The way back, to resume from a saved result. None if the solve must start afresh, without its bound too."""

    def check(self, stopes: Sequence[Stope]) -> float:
        """Raise InvalidLayout unless the stopes obey the design. Returns the sum of their values without sign."""

    def development(self, stopes: Sequence[Stope], with_free_access: Bracket | None) -> Development:
        """The levels of checked stopes, and the way to them. `with_free_access` comes from the optimiser."""

    def advice(self, stopes: Sequence[Stope], development: Development) -> list[Notice]:
        """Warnings that can only be given once there is a layout."""

    def why_empty(self, candidates: Counts) -> str:
        """Why nothing was mined, given what the optimiser counted."""


class Layout(Protocol):
    """One kind of layout. An instance is a job's design, fitted to its model."""

    asked: ClassVar[type[AskedDesign]]
    methods: ClassVar[Sequence[str]]
    cuts_blocks: ClassVar[bool]  # Whether its walls pass through the grid's blocks.
    lies_flat: ClassVar[bool]  # Whether it is laid out in plan, with no levels.

    @classmethod
    def read(cls, asked: Any, context: DesignContext, findings: Findings) -> Self:
        """`asked` is of the class's own type. Faults go to `findings`, and raise Refusal if reading cannot go on."""

    @property
    def stated(self) -> AskedDesign:
        """The design after rounding."""

    @property
    def grid(self) -> Grid:
        """The grid that the result states."""

    @property
    def rules(self) -> StopeRules: ...

    @property
    def minable(self) -> Floats:
        """World points around all that a stope could hold."""

    def excess(self, spread: Spread, most_blocks: float) -> Fault | None:
        """Why the job is too large for ore that lies so, if it is. The caller adds what would do."""

    def build_problem(self, site: Site, findings: Findings) -> Problem[Any]: ...

    def settled(self, stopes: Sequence[Stope]) -> AskedDesign:
        """The stated design, with what it left open settled as these stopes have it."""

    @staticmethod
    def pieces(stope: Stope, grid: Grid) -> Floats:
        """The stope's convex pieces, as `service.mine.stopes.pieces` describes them."""

    @staticmethod
    def solid(stope: Stope, grid: Grid) -> Solid: ...

    @staticmethod
    def owners(stopes: Sequence[Stope], own: Grid, grid: Grid) -> Numbers:
        """For each block of `grid`, the id of the stope that holds its centre, or 0. The result's grid is `own`."""
