"""Values a planner's solids on the model's own cells, with the costs that the job's own stopes bear."""

import math
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from service.mine.economics.absent_rock import change_with_elevation
from service.mine.geometry.contents import CellIndex, NotASolid
from service.mine.geometry.grid import Floats, Grid, Lengths, Numbers, lengths
from service.mine.layouts.protocol import Layout, Site
from service.mine.model.wireframes import SolidsFile, Wireframe, Wireframes
from service.mine.notice import Fault, Findings, Refusal
from service.mine.stopes.comparison import ComparedStope, Comparison
from service.mine.stopes.extraction import ore_in
from service.mine.stopes.stope import Weighing
from service.mine.stopes.totals import add_up
from service.mine.tolerance import DRAUGHTING, touch_at

OUTSIDE = 1e-4  # Of a solid's volume: more than this beyond the model's box is worth a warning.
MOST_NAMED = 5


class AccessCosts(Protocol):
    at: Lengths
    decline_cost: float
    level_cost: float
    drive_cost: float
    crosscut_cost: float | None


@dataclass(frozen=True)
class _Scored:
    stope: ComparedStope
    absent: float  # A volume.
    outside: float  # The share of its volume that is beyond the model's box.
    low: Floats  # Its extent in the job's grid.
    high: Floats
    floor_middle: float  # Along x.


def compare(id: str, file: SolidsFile, site: Site, layout: Layout, threads: int, findings: Findings) -> Comparison:
    solids = defaultdict[str, list[Wireframe]](list)
    for body in file.bodies:
        solids[body.name].append(body)
    with ThreadPoolExecutor(threads) as pool:
        scored = list(pool.map(_Scorer(site, layout).score, solids.values()))
    for warning in file.summary.warnings:
        findings.warn(warning.code, f"In the compared solids: {warning.detail}")
    _warn_of_missing_rock(scored, site, findings)

    stopes = [each.stope for each in scored]
    totals = add_up(stopes, site.grades, site.valuation.cells.tonnes is not None, by_class=bool(site.by))
    costs: AccessCosts | None = getattr(layout.stated, "access", None)
    access = _access_cost(scored, costs, layout.grid) if costs else None
    value = math.fsum(stope.value for stope in stopes) - (access or 0.0)
    return Comparison(
        solids=id, name=file.summary.name, value=value, totals=replace(totals, access_cost=access), stopes=stopes
    )


def values_of(stopes: Sequence[Wireframes], site: Site, layout: Layout) -> list[float] | None:
    """Each net of its own cost. None if any holds rock that has no value there, and so may not be mined."""
    scorer = _Scorer(site, layout)
    scored = [scorer.score(bodies) for bodies in stopes]
    if math.isnan(site.valuation.absent_value) and any(each.absent for each in scored):
        return None
    return [each.stope.value for each in scored]


class _Scorer:
    """It measures in the model's own axes. Threads may share it."""

    def __init__(self, site: Site, layout: Layout) -> None:
        grid = site.model.grid
        self.site = site
        self.layout = layout
        self.grid = grid
        self.cells = site.cell_index
        self.box = CellIndex(np.zeros((1, 3)), grid.extent[None])
        self.touch = touch_at(float(np.abs(grid.to_world(grid.corners())).max()))

    def score(self, bodies: Wireframes) -> _Scored:
        valuation = self.site.valuation
        own = self.site.valuation.cells
        surfaces = [body.surface(self.grid) for body in bodies]
        volume, area, centroid = _size_and_centroid(np.concatenate(surfaces))
        cells, shared = self._shared(self.cells, surfaces, bodies[0].name)
        cells, shared = cells[valuation.present[cells]], shared[valuation.present[cells]]
        shares = shared / (self.cells.high[cells] - self.cells.low[cells]).prod(1)

        forbidden = math.isnan(valuation.absent_value)
        absent = volume - float(shared.sum())
        is_skin = absent <= DRAUGHTING * area
        if absent <= self.touch * area or (is_skin and forbidden):
            absent = 0.0
        values = shares * own.value[cells]
        tonnes = math.nan if own.tonnes is None else float((shares * own.tonnes[cells]).sum())
        if not (is_skin and math.isnan(valuation.absent_density)):
            tonnes += absent * valuation.absent_density
        metal = {name: float((shares * amounts[cells]).sum()) for name, amounts in own.metal.items()}
        weighing = Weighing.of(tonnes, metal, self.site.grades)
        vertices = np.concatenate([body.vertices for body in bodies])
        in_absent_rock = 0.0
        if absent and not forbidden:
            in_absent_rock = absent * valuation.absent_value
            in_absent_rock += change_with_elevation(valuation, self.cells, np.concatenate(surfaces), cells, shared)
        stope = ComparedStope(
            name=bodies[0].name,
            value=float(values.sum()) + in_absent_rock - self.layout.rules.cost,
            volume=volume,
            tonnes=weighing.tonnes,
            grades=weighing.grades,
            waste_fraction=min((float(shared[values < 0].sum()) + absent) / volume, 1.0),
            centroid=lengths(self.grid.to_world(centroid)),
            floor=float(vertices[:, 2].min()),
            classes=self.site.classes_in(cells, shared, absent),
            ore=ore_in(own, self.site.grades, cells, shares, shared),
            absent_fraction=min(absent / volume, 1.0),
        )
        inside = float(self._shared(self.box, surfaces, stope.name)[1].sum()) if absent else volume
        in_grid = self.layout.grid.to_local(vertices)
        return _Scored(stope, absent, 1 - inside / volume, in_grid.min(0), in_grid.max(0), _floor_middle(in_grid))

    def _shared(self, index: CellIndex, surfaces: Sequence[Floats], name: str) -> tuple[Numbers, Floats]:
        try:
            cells, volumes = zip(*(index.shared_volumes(surface, self.touch) for surface in surfaces), strict=True)
        except NotASolid:
            detail = f"Solid {name!r} passes through itself, so it cannot be valued. Mend it in your mining package."
            raise Refusal(Fault("/compare/solids", "invalid_file", detail)) from None
        return np.concatenate(cells), np.concatenate(volumes)


def _floor_middle(vertices: Floats) -> float:
    """Drawn floors are seldom flat, so the lowest tenth of the solid stands for it."""
    heights = vertices[:, 2] - vertices[:, 2].min()
    return float(vertices[heights <= heights.max() / 10, 0].mean())


def _size_and_centroid(triangles: Floats) -> tuple[float, float, Floats]:
    """The volume, the area and the centroid, from the tetrahedra that the triangles make with one corner."""
    apex = triangles[0, 0]
    first, second, third = (triangles - apex).transpose(1, 0, 2)
    normals = np.cross(second - first, third - first)
    volumes = (first * normals).sum(1) / 6
    centroid = apex + ((first + second + third) * volumes[:, None]).sum(0) / (4 * volumes.sum())
    return float(volumes.sum()), float(np.linalg.norm(normals, axis=1).sum() / 2), centroid


def _access_cost(scored: Sequence[_Scored], costs: AccessCosts, grid: Grid) -> float:
    """Drawn floors are seldom flat, so a solid joins a level if it starts below the middle of every solid there."""
    levels: list[list[_Scored]] = []
    middle = -math.inf
    for solid in sorted(scored, key=lambda solid: solid.low[2]):
        if solid.low[2] >= middle:
            levels.append([])
            middle = math.inf
        levels[-1].append(solid)
        middle = min(middle, (solid.low[2] + solid.high[2]) / 2)
    entry_x, entry_y, entry_z = grid.to_local(costs.at)
    cost = costs.decline_cost * np.ptp([entry_z, *(level[0].low[2] for level in levels)])
    for level in levels:
        drive = np.ptp([entry_y, *(solid.low[1] for solid in level), *(solid.high[1] for solid in level)])
        cost += costs.level_cost + costs.drive_cost * drive
        cost += (costs.crosscut_cost or 0.0) * np.ptp([entry_x, *(solid.floor_middle for solid in level)])
    return float(cost)


def _warn_of_missing_rock(scored: Sequence[_Scored], site: Site, findings: Findings) -> None:
    if outside := [solid for solid in scored if solid.outside > OUTSIDE]:
        wholly = sum(solid.outside > 1 - OUTSIDE for solid in outside)
        detail = (
            f"Of {len(scored):,} compared solids, {len(outside):,} reach outside the model, {wholly:,} of them wholly"
        )
        cure = "That ground counts as absent rock. Check that the solids are in the model's coordinates."
        findings.warn("solids_outside_model", f"{detail}: {_named(outside)}. {cure}")
    if math.isnan(site.valuation.absent_value) and (holding := [solid for solid in scored if solid.absent]):
        detail = f"Of {len(scored):,} compared solids, {len(holding):,} hold absent rock, which this job may not mine"
        cure = "It counts as worth nothing. To charge for it, set `/economics/missing` or `/economics/density/default`."
        findings.warn("solids_in_absent_rock", f"{detail}: {_named(holding)}. {cure}")


def _named(solids: Sequence[_Scored]) -> str:
    named = ", ".join(repr(solid.stope.name) for solid in solids[:MOST_NAMED])
    return named + (f" and {len(solids) - MOST_NAMED:,} more" if len(solids) > MOST_NAMED else "")
