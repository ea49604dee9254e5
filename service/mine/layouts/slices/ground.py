"""A model's own cells, valued, as a `slices` design sees them from its frame."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from service.mine.economics.absent_rock import change_with_elevation
from service.mine.economics.valuation import Valuation
from service.mine.geometry.contents import CellIndex
from service.mine.geometry.grid import Floats, Grid, Lengths, Numbers, turning
from service.mine.layouts.protocol import Site
from service.mine.layouts.slices.kept_out import KeptOut
from service.mine.layouts.slices.roles import PLAIN, RolePattern, StopeRole
from service.mine.layouts.slices.shapes import Shapes
from service.mine.model.block_model import BlockModel
from service.mine.model.exclusion import SolidZone, Zone
from service.mine.stopes.pieces import TRIANGLES
from service.mine.tolerance import ABSENT_SKIN, GRAZE, MARGIN, ON_THE_LIMIT, touch_at

FLAT = [2, 0, 1]


@dataclass(frozen=True)
class StopeContents:
    """What a stope holds."""

    volume: float
    value: float
    turnover: float  # The value with every cell's sign dropped: the scale of its rounding.
    rounding: float  # The most that the value could change if each face were out of place by a touch.
    absent: float  # A volume, as are the next two.
    waste: float  # It includes the absent rock.
    ore: float
    tonnes: float  # NaN if any of its rock has no density.
    barren: float  # Tonnes.
    metal: Mapping[str, float]
    cells: Numbers  # Those that it shares volume with, absent ones included, and those volumes.
    shared: Floats
    role: StopeRole = PLAIN

    def in_role(self, role: StopeRole, is_diluted: bool) -> "StopeContents":
        value = float(role.value(np.array(self.value), np.array(self.tonnes), self.volume, is_diluted))
        return replace(
            self,
            value=value,
            turnover=self.turnover + abs(self.value - value),
            tonnes=role.recovery * self.tonnes + is_diluted * role.fill_tonnes * self.volume,
            barren=role.recovery * self.barren,
            metal={name: role.recovery * metal for name, metal in self.metal.items()},
            role=role,
        )


@dataclass(frozen=True)
class Ground:
    """The cells stay in the model's own axes. A point p there is at `p @ axes + offset` in the frame."""

    cells: CellIndex
    axes: Floats
    offset: Floats
    valuation: Valuation
    zones: Sequence[KeptOut]
    touch: float
    graze: float  # A depth: ore that a stope enters no farther does not make it one.
    roles: RolePattern | None = None
    lies_flat: bool = False  # Whether the frame's x axis is the upright one.
    unjoined: "Ground | None" = None  # If like cells have been joined: the model's own, on which stopes are measured.

    @classmethod
    def of(cls, site: Site, frame: Grid, reach: Lengths) -> Self:
        """No stope ends farther than `reach` beyond the model, along the frame's axes."""
        model = site.model
        corners = model.grid.to_world(model.grid.corners())
        beyond = np.abs(turning(frame.azimuth)).T @ reach
        minable = np.array([corners.min(0) - beyond, corners.max(0) + beyond])
        farthest = max(map(abs, (*frame.origin, *model.grid.origin)))
        return cls(
            cells=site.cell_index,
            axes=turning(model.grid.azimuth - frame.azimuth),
            offset=frame.from_grid(model.grid, (0, 0, 0)),
            valuation=site.valuation,
            zones=[_kept_out(zone, model, frame, minable) for zone in site.zones],
            touch=touch_at(farthest),
            graze=GRAZE * min(model.grid.block_size),
        )

    def laid_flat(self) -> Self:
        """In a frame whose x, y and z are this one's z, x and y."""
        zones = [
            KeptOut(zone.pieces[..., FLAT], zone.faces, zone.standoff, [each[..., FLAT] for each in zone.solids])
            for zone in self.zones
        ]
        return replace(self, axes=self.axes[:, FLAT], offset=self.offset[FLAT], zones=zones, lies_flat=True)

    def roles_at(self, starts: Floats, floors: Floats, rises: Floats) -> list[StopeRole]:
        heights = floors - self.offset[2]
        return self.roles.at(starts, heights, heights + rises) if self.roles else [PLAIN] * len(starts)

    @property
    def absent_forbidden(self) -> bool:
        return math.isnan(self.valuation.absent_value)

    @property
    def absent_worth(self) -> float:
        """Of a unit volume. Where it may not be mined, no stope holds any, so it need not be told from zero."""
        return 0.0 if self.absent_forbidden else self.valuation.absent_value

    def all_ore(self) -> float:
        return float(self.valuation.cells.value.clip(0).sum())

    def volumes(self, cells: Numbers) -> Floats:
        sides = self.cells.high.take(cells, 0) - self.cells.low.take(cells, 0)
        return sides[:, 0] * sides[:, 1] * sides[:, 2]

    def spans(self, cells: Numbers, axis: int) -> tuple[Floats, Floats]:
        """Where each cell starts and ends along an axis of the frame."""
        low = self.cells.low.take(cells, 0)
        high = self.cells.high.take(cells, 0)
        direction = self.axes[:, axis]
        middle = (low + high) @ (direction / 2) + self.offset[axis]
        reach = (high - low) @ (np.abs(direction) / 2)
        return middle - reach, middle + reach

    def only_grazes(self, shape: Shapes, held: StopeContents) -> bool:
        """Whether one stope is a sliver: all its ore lies in a skin so thin that a typed coordinate may explain it."""
        depth = min(self.graze, GRAZE * min(shape.widths.mean(), shape.length[0], shape.rise[0]))
        if held.ore > depth * shape.surfaces()[0]:
            return False
        return not self.measure(shape.peeled(depth))[0].ore

    def realised_margins(self, held: StopeContents, cost: float) -> Floats:
        """What a stope earns in each realisation, with a little for rounding."""
        changes = self.realised_changes(held.cells, held.role) * (held.shared / self.volumes(held.cells))
        rounding = MARGIN * ON_THE_LIMIT * (held.turnover + cost + np.abs(changes).sum(1))
        return np.asarray(held.value - cost + changes.sum(1) + rounding)

    def realised_changes(self, cells: Numbers, role: StopeRole) -> Floats:
        """[realisation, cell]: what each is worth beyond the mean."""
        assert self.valuation.realised is not None
        changes = self.valuation.realised.changes(cells)
        return role.value(changes.value, changes.value if changes.tonnes is None else changes.tonnes, 0.0, False)

    def measure(self, shapes: Shapes, is_diluted: bool = True) -> list[StopeContents]:
        """The exact contents of each stope. If it `is_diluted`, any fill that is drawn with it counts too."""
        rock = self._rock_in(shapes)
        if self.roles is None:
            return rock
        roles = self.roles_at(shapes.start, shapes.floor, shapes.rise)
        return [held.in_role(role, is_diluted) for held, role in zip(rock, roles, strict=True)]

    def _rock_in(self, shapes: Shapes) -> list[StopeContents]:
        surfaces = ((shapes.corners() - self.offset) @ self.axes.T)[:, TRIANGLES]
        pieces = [self.cells.shared_volumes(triangles, self.touch) for triangles in surfaces]
        if not pieces:
            return []
        cells, shared = (np.concatenate(arrays) for arrays in zip(*pieces, strict=True))
        stope = np.repeat(np.arange(len(pieces)), [len(own) for own, _ in pieces])
        present = self.valuation.present[cells]
        cells = cells[present]
        shared = shared[present]
        stope = stope[present]
        own = self.valuation.cells

        def by_stope(amounts: Floats) -> Floats:
            return np.bincount(stope, amounts, len(pieces)).astype(float)

        volume = shapes.volumes()
        shares = shared / self.volumes(cells)
        absent = volume - by_stope(shared)
        absent *= absent > self.touch * shapes.surfaces() + ABSENT_SKIN * volume * self.absent_forbidden
        values = shares * own.value[cells]
        value = by_stope(values) + absent * self.absent_worth
        turnover = by_stope(np.abs(values)) + absent * abs(self.absent_worth)
        for n in np.flatnonzero(absent) if self.valuation.absent_steps else ():
            here = slice(*np.searchsorted(stope, [n, n + 1]))
            change = change_with_elevation(self.valuation, self.cells, surfaces[n], cells[here], shared[here])
            value[n] += change
            turnover[n] += abs(change)
        steepest = np.where(absent > 0, abs(self.absent_worth), 0.0)
        np.maximum.at(steepest, stope, np.abs(values) / shared)
        rounding = steepest * self.touch * shapes.surfaces()
        waste = by_stope(shared * (values < 0)) + absent
        ore = by_stope(shared * (values > 0))
        tonnes = np.full(len(pieces), np.nan) if own.tonnes is None else by_stope(shares * own.tonnes[cells])
        tonnes += np.where(absent > 0, absent * self.valuation.absent_density, 0)
        barren = np.zeros(len(pieces))
        if self.valuation.barren and own.tonnes is not None:
            barren = by_stope(shares * own.tonnes[cells] * self.valuation.barren.mask[cells])
        metals = {name: by_stope(shares * metal[cells]).tolist() for name, metal in own.metal.items()}
        figures = np.column_stack(
            [volume, value, turnover, rounding, np.abs(absent), waste, ore, tonnes, barren]
        ).tolist()
        return [
            StopeContents(
                *figures[n], metal={name: metal[n] for name, metal in metals.items()}, cells=piece[0], shared=piece[1]
            )  # type: ignore[misc]
            for n, piece in enumerate(pieces)
        ]


def _kept_out(zone: Zone, model: BlockModel, frame: Grid, minable: Floats) -> KeptOut:
    if isinstance(zone, SolidZone):
        return KeptOut.of_solids(zone.surfaces(frame), zone.standoff)
    return KeptOut.of_boxes(zone.prisms(model, frame, minable), zone.standoff)
