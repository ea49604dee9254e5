"""Describes stopes between two walls, from the exact contents of their solids."""

import functools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from service.mine.geometry.grid import Floats, Grid, Lengths
from service.mine.layouts.protocol import Site
from service.mine.layouts.slices.design import LatticeWall, Slice, Slices, Tube
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.shapes import Shapes
from service.mine.stopes.attitude import X, geometry_of
from service.mine.stopes.extraction import ore_in
from service.mine.stopes.stope import (
    Fill,
    Geometry,
    Ore,
    Radii,
    RockClass,
    Role,
    Stope,
    Undiluted,
    Wall,
    WallRole,
    Weighing,
)
from service.mine.stopes.totals import merged

# A width is linear over its tube, so these two Gauss points each way give a centroid exactly.
GAUSS = np.array([[0.5 + 12**-0.5, 0.5 - 12**-0.5], [0.5 - 12**-0.5, 0.5 + 12**-0.5]])


def contents_of(stopes: Sequence[Slice], design: Slices, ground: Ground) -> list[StopeContents]:
    """With their dilution."""
    return ground.measure(Shapes.of(stopes, design).diluted(stopes, design))


def counted_shapes(stopes: Sequence[Slice], design: Slices) -> Shapes:
    """The solids whose value the objective counts."""
    shapes = Shapes.of(stopes, design)
    return shapes if design.after_design else shapes.diluted(stopes, design)


def counted_value(stope: Stope, design: Slices) -> float:
    core = stope.undiluted
    return core.value if design.after_design and core and core.value is not None else stope.value


def is_sliver(stope: Slice, counted: StopeContents, design: Slices, ground: Ground) -> bool:
    return ground.only_grazes(counted_shapes([stope], design), counted)


@dataclass(frozen=True)
class Form:
    """What a stope's record says of its shape and its place."""

    vertices: tuple[Lengths, ...]
    designed_vertices: tuple[Lengths, ...]
    centroid: Lengths
    size: Lengths
    floor: float
    radii: Radii
    geometry: Geometry
    walls: Mapping[str, Wall] | None = None


def forms_of(stopes: Sequence[Slice], design: Slices) -> Iterator[Form]:
    inner = Shapes.of(stopes, design)
    outer = inner.diluted(stopes, design)
    frame = design.frame
    vertices, designed = (in_the_world(shapes.corners(), frame) for shapes in (outer, inner))
    centroids = frame.to_world(centroids_of(outer)).tolist()
    backs, volumes = outer.back_radii().tolist(), outer.volumes().tolist()
    spans = np.ptp(outer.walls, (1, 2, 3)).tolist()
    for n, stope in enumerate(stopes):
        walls = _walls(stope, design)
        yield Form(
            vertices=vertices[n],
            designed_vertices=designed[n],
            centroid=tuple(centroids[n]),
            size=(spans[n], stope.tube.length, stope.tube.rise),
            floor=frame.bottom + stope.tube.floor,
            radii=Radii(max(wall.hydraulic_radius for wall in walls.values()), backs[n]),
            geometry=_geometry(stope, volumes[n], design),
            walls=walls,
        )


def describe_slices(
    stopes: Sequence[Slice], forms: Iterable[Form], design: Slices, ground: Ground, site: Site
) -> list[Stope]:
    """They are not yet numbered."""
    inner = Shapes.of(stopes, design)
    outer = inner.diluted(stopes, design)
    wholes = ground.measure(outer)
    is_plain = ground.roles is None and (inner.walls == outer.walls).all()
    cores = wholes if is_plain else ground.measure(inner, is_diluted=False)
    described = []
    for form, whole, core in zip(forms, wholes, cores, strict=True):
        weighing, core_weighing = (Weighing.of(held.tonnes, held.metal, site.grades) for held in (whole, core))
        waste_fraction = round(min(whole.waste / whole.volume, 1.0), 12)
        ore = _ore_in(whole, ground, site.grades)
        role = whole.role
        fill = Fill(whole.volume, role.fill_cost * whole.volume, role.fill_tonnes * whole.volume) if role.name else None
        described.append(
            Stope(
                id=0,
                value=whole.value - design.rules.cost,
                volume=whole.volume,
                tonnes=weighing.tonnes,
                grades=weighing.grades,
                waste_fraction=waste_fraction,
                planned_dilution=waste_fraction,
                centroid=form.centroid,
                size=form.size,
                floor=form.floor,
                hydraulic_radius=form.radii,
                vertices=form.vertices,
                walls=form.walls,
                classes=_classes_in(whole, site),
                undiluted=Undiluted(
                    core.volume,
                    core_weighing.tonnes,
                    core_weighing.grades,
                    form.designed_vertices,
                    core.value - design.rules.cost,
                    ore if is_plain else _ore_in(core, ground, site.grades),
                ),
                wall_dilution=round(1 - core.volume / whole.volume, 12),
                geometry=form.geometry,
                ore=ore,
                absent_fraction=round(min(whole.absent / whole.volume, 1.0), 12),
                role=Role(role.name, role.recovery, role.cost_per_tonne) if role.name else None,
                fill=fill,
            )
        )
    return described


def _ore_in(held: StopeContents, ground: Ground, grades: Sequence[str]) -> Ore:
    shares = held.role.recovery * held.shared / ground.volumes(held.cells)
    return ore_in(ground.valuation.cells, grades, held.cells, shares, held.shared)


def _classes_in(held: StopeContents, site: Site) -> list[RockClass] | None:
    """Fill that is drawn has no class."""
    classes = site.classes_in(held.cells, held.shared, held.absent)
    if classes is None or held.role.name is None:
        return classes
    classes = [replace(rock, tonnes=rock.tonnes and rock.tonnes * held.role.recovery) for rock in classes]
    if drawn := held.role.fill_tonnes * held.volume:
        by = dict.fromkeys(site.by) if len(site.by) > 1 else None
        classes.append(RockClass(None, 0.0, drawn, dict.fromkeys(site.grades, 0.0), by=by))
    return merged(classes, site.grades, not math.isnan(held.tonnes))


def slices_of(stopes: Sequence[Stope], design: Slices) -> list[Slice]:
    """The way back from described stopes."""
    shapes = undiluted_shapes(stopes, design.frame)
    starts = design.sections.nearest(shapes.start)[0].tolist()
    tubes = [
        Tube(start, stope.size[1], stope.floor - design.frame.bottom, stope.size[2])
        for stope, start in zip(stopes, starts, strict=True)
    ]
    found = on_the_lattice(tubes, shapes, design.step)
    return list(map(functools.partial(_with_shared_walls, design), found, stopes)) if design.abutting else found


def on_the_lattice(tubes: Sequence[Tube], shapes: Shapes, step: float) -> list[Slice]:
    steps = np.rint(shapes.walls / step).astype(int).tolist()
    return [
        Slice(tube, *(LatticeWall(first[n], ahead[n] - first[n], above[n] - first[n]) for n in (0, 1)))
        for tube, ((first, above), (ahead, _)) in zip(tubes, steps, strict=True)
    ]


def _with_shared_walls(design: Slices, found: Slice, stope: Stope) -> Slice:
    """A wall that lacks the skin that it would have is shared."""
    low, high = (
        replace(
            wall, is_shared=bool(design.skin(bool(n), wall.lean)) and stope.vertices[n] == stope.designed.vertices[n]
        )
        for n, wall in enumerate((found.low, found.high))
    )
    return Slice(found.tube, low, high)


def undiluted_shapes(stopes: Sequence[Stope], frame: Grid) -> Shapes:
    return Shapes.from_corners(frame.to_local(np.reshape([stope.designed.vertices for stope in stopes], (-1, 8, 3))))


def in_the_world(corners: Floats, frame: Grid) -> list[tuple[Lengths, ...]]:
    return [tuple(map(tuple, corners)) for corners in frame.to_world(corners).tolist()]


def centroids_of(shapes: Shapes) -> Floats:
    weights = GAUSS @ shapes.widths @ GAUSS
    weights /= weights.sum((1, 2), keepdims=True)
    x = (weights * (GAUSS @ shapes.walls.mean(3) @ GAUSS)).sum((1, 2))
    along, up = weights.sum(2) @ GAUSS[:, 1], weights.sum(1) @ GAUSS[:, 1]
    return np.column_stack([x, shapes.start + along * shapes.length, shapes.floor + up * shapes.rise])


def _geometry(stope: Slice, volume: float, design: Slices) -> Geometry:
    tube, low, high = stope.tube, stope.low, stope.high
    turn, lean = (low.turn + high.turn) / 2 * design.step, (low.lean + high.lean) / 2 * design.step
    width = volume / (tube.length * tube.rise)
    return geometry_of(width, X, (turn / tube.length, lean / tube.rise), design.frame.azimuth)


def _walls(stope: Slice, design: Slices) -> dict[str, Wall]:
    tube = stope.tube
    step = design.step
    azimuth = design.frame.azimuth
    return {
        "low_x": _wall(stope.low.turn * step, stope.low.lean * step, tube.length, tube.rise, azimuth),
        "high_x": _wall(stope.high.turn * step, -stope.high.lean * step, tube.length, tube.rise, azimuth),
    }


def wall_radius(turn: ArrayLike, lean: ArrayLike, length: float, rise: float) -> Floats:
    """Area over perimeter, of walls that move by these lengths along x."""
    area = length * rise * np.sqrt(1 + np.divide(turn, length) ** 2 + np.divide(lean, rise) ** 2)
    return np.asarray(area / (2 * (np.hypot(length, turn) + np.hypot(rise, lean))))


@functools.lru_cache(maxsize=4096)
def _wall(turn: float, overhang: float, length: float, rise: float, azimuth: float) -> Wall:
    along = math.hypot(length, turn)
    role: WallRole = "hangingwall" if overhang > 0 else "footwall" if overhang < 0 else "vertical"
    return Wall(
        role=role,
        dip=math.degrees(math.atan2(along / length, abs(overhang) / rise)),
        apparent_dip=math.degrees(math.atan2(rise, abs(overhang))),
        strike=(azimuth + math.degrees(math.atan2(turn, length))) % 360,
        hydraulic_radius=float(wall_radius(turn, overhang, length, rise)),
    )
