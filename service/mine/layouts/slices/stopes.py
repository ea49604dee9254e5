"""Describes stopes between two walls, from the exact contents of their solids."""

import functools
import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from service.mine.geometry.grid import Floats, Grid, Lengths
from service.mine.layouts.protocol import Site
from service.mine.layouts.slices.design import LatticeWall, Slice, Slices, Tube
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.shapes import Shapes
from service.mine.stopes.attitude import X, geometry_of
from service.mine.stopes.extraction import ore_in
from service.mine.stopes.stope import Geometry, Ore, Radii, Role, Stope, Undiluted, Wall, Weighing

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


def describe_slices(stopes: Sequence[Slice], design: Slices, ground: Ground, site: Site) -> list[Stope]:
    """They are not yet numbered."""
    inner = Shapes.of(stopes, design)
    outer = inner.diluted(stopes, design)
    frame = design.frame
    wholes = ground.measure(outer)
    cores = wholes if (inner.walls == outer.walls).all() else ground.measure(inner)
    vertices, core_vertices = _in_the_world(outer, frame), _in_the_world(inner, frame)
    centroids = frame.to_world(_centroids(outer)).tolist()
    backs = outer.back_radii().tolist()
    spans = np.ptp(outer.walls, (1, 2, 3)).tolist()
    described = []
    for n, (stope, whole, core) in enumerate(zip(stopes, wholes, cores, strict=True)):
        weighing, core_weighing = (Weighing.of(held.tonnes, held.metal, site.grades) for held in (whole, core))
        walls = _walls(stope, design)
        waste_fraction = round(min(whole.waste / whole.volume, 1.0), 12)
        described.append(
            Stope(
                id=0,
                value=whole.value - design.rules.cost,
                volume=whole.volume,
                tonnes=weighing.tonnes,
                grades=weighing.grades,
                waste_fraction=waste_fraction,
                planned_dilution=waste_fraction,
                centroid=tuple(centroids[n]),
                size=(spans[n], stope.tube.length, stope.tube.rise),
                floor=frame.bottom + stope.tube.floor,
                hydraulic_radius=Radii(max(wall.hydraulic_radius for wall in walls.values()), backs[n]),
                vertices=vertices[n],
                walls=walls,
                classes=site.classes_in(whole.cells, whole.shared, whole.absent),
                undiluted=Undiluted(
                    core.volume,
                    core_weighing.tonnes,
                    core_weighing.grades,
                    core_vertices[n],
                    core.value - design.rules.cost,
                    _ore_in(core, ground, site.grades),
                ),
                wall_dilution=round(1 - core.volume / whole.volume, 12),
                geometry=_geometry(stope, whole.volume, design),
                ore=_ore_in(whole, ground, site.grades),
                absent_fraction=round(min(whole.absent / whole.volume, 1.0), 12),
            )
        )
    return described


def _ore_in(held: StopeContents, ground: Ground, grades: Sequence[str]) -> Ore:
    return ore_in(ground.valuation.cells, grades, held.cells, held.shared / ground.volumes(held.cells), held.shared)


def slices_of(stopes: Sequence[Stope], design: Slices) -> list[Slice]:
    """The way back from described stopes."""
    shapes = undiluted_shapes(stopes, design.frame)
    pitch = design.sections.pitch
    found = []
    steps = np.rint(shapes.walls / design.step).astype(int).tolist()
    for stope, start, ((first, above), (ahead, _)) in zip(stopes, shapes.start.tolist(), steps, strict=True):
        low, high = (LatticeWall(first[n], ahead[n] - first[n], above[n] - first[n]) for n in (0, 1))
        tube = Tube(round(start / pitch) * pitch, stope.size[1], stope.floor - design.frame.bottom, stope.size[2])
        found.append(Slice(tube, low, high))
    return found


def undiluted_shapes(stopes: Sequence[Stope], frame: Grid) -> Shapes:
    return Shapes.from_corners(frame.to_local(np.reshape([stope.designed.vertices for stope in stopes], (-1, 8, 3))))


def _in_the_world(shapes: Shapes, frame: Grid) -> list[tuple[Lengths, ...]]:
    return [tuple(map(tuple, corners)) for corners in frame.to_world(shapes.corners()).tolist()]


def _centroids(shapes: Shapes) -> Floats:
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
    role: Role = "hangingwall" if overhang > 0 else "footwall" if overhang < 0 else "vertical"
    return Wall(
        role=role,
        dip=math.degrees(math.atan2(along / length, abs(overhang) / rise)),
        apparent_dip=math.degrees(math.atan2(rise, abs(overhang))),
        strike=(azimuth + math.degrees(math.atan2(turn, length))) % 360,
        hydraulic_radius=float(wall_radius(turn, overhang, length, rise)),
    )
