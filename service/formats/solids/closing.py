"""Makes loose triangles a closed surface: welded, without repeats or fins, and with its small holes filled."""

from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from service.formats.solids.drawn import InDoubt
from service.formats.solids.edges import Edges, distinct_rows, linked, members
from service.formats.solids.polygons import MOST_CORNERS, area_of, least_cover
from service.mine.geometry.grid import Floats, Mask, Numbers

CRACK = 2e-3  # In lengths: open edges whose ends are this near were meant to meet.
MOST_FILLED = 0.25  # Of a surface's area, once its holes are filled.

Repairs = Counter[str]


@dataclass(frozen=True)
class Hole:
    lid: Numbers  # The faces that fill it.
    place: Floats
    area: float
    doubt: float  # A volume. A rim that is not flat could be spanned in other ways.


def close(triangles: Floats, repairs: Repairs) -> tuple[Floats, Numbers, list[Hole]]:
    """Vertices, faces that use every edge an even number of times, and the holes that were filled for that."""
    points = triangles.reshape(-1, 3)
    first, which = distinct_rows(points)
    vertices = points[first]
    faces = _without_slivers(which.reshape(-1, 3))
    edges = Edges(faces)
    if edges.odd.any():
        faces = _without_cracks(vertices, faces, edges, repairs)
    faces, repeated = _without_repeats(faces)
    if repeated.any() or edges.odd.any():
        kept = _not_fins(vertices, faces, repeated)
        repairs["faces of fins or inner walls removed"] += int((~kept).sum())
        repairs["repeated faces removed"] += int((kept & repeated).sum())
        faces = faces[kept]
        edges = Edges(faces)
    if not len(faces):
        raise InDoubt("it encloses nothing", points[0])
    holes = [_hole(vertices, rim) for rim in _rims(vertices, edges.ends[edges.odd])]
    filled = sum(hole.area for hole in holes)
    if filled and filled > MOST_FILLED * (filled + area_of(vertices[faces])):
        raise InDoubt("it is open, and too much is missing to fill", max(holes, key=lambda hole: hole.area).place)
    repairs["holes filled"] += len(holes)
    return vertices, np.concatenate([faces, *(hole.lid for hole in holes)]), holes


def _without_slivers(faces: Numbers) -> Numbers:
    """A face that has one vertex twice is only a line."""
    return np.asarray(faces[(faces != np.roll(faces, 1, 1)).all(1)])


def _without_cracks(vertices: Floats, faces: Numbers, edges: Edges, repairs: Repairs) -> Numbers:
    loose = np.unique(edges.ends[edges.odd])
    distances, nearest = KDTree(vertices[loose]).query(vertices[loose], k=8, distance_upper_bound=CRACK)
    one, rank = np.nonzero(np.isfinite(distances))
    _, first, group = np.unique(linked(len(loose), one, nearest[one, rank]), return_index=True, return_inverse=True)
    repairs["corners joined across cracks"] += len(loose) - len(first)
    moved = np.arange(len(vertices))
    moved[loose] = loose[first][group]
    return _without_slivers(moved[faces])


def _without_repeats(faces: Numbers) -> tuple[Numbers, Mask]:
    """Each face once, and whether there were more of it."""
    first, which = distinct_rows(np.sort(faces, 1))
    order = first.argsort()
    return faces[first[order]], (np.bincount(which) > 1)[order]


def _not_fins(vertices: Floats, faces: Numbers, repeated: Mask) -> Mask:
    """A fin or an inner wall is a sheet, flat or drawn twice, that joins the surface where it is whole without it."""
    kept = np.ones(len(faces), bool)
    while kept.any():
        places = np.flatnonzero(kept)
        edges = Edges(faces[kept])
        uses = edges.uses[edges.of_side].reshape(-1, 3)
        fins, walls = list[Numbers](), list[Numbers]()
        for patch in members(edges.patches()):
            rim = uses[patch][uses[patch] != 2]
            own = places[patch]
            if not len(rim) or (rim % 2 == 0).any() or (rim == 1).all():
                continue
            if _thickness(vertices[np.unique(faces[own])]) <= CRACK:
                (fins if (rim == 1).any() else walls).append(own)
            elif repeated[own].all() and not repeated[places].all():
                walls.append(own)
        if not (fins or walls):
            break
        # Of the sheets that meet along an edge, any one could go. Those that were drawn twice are the likeliest.
        kept[np.concatenate(fins or [own for own in walls if repeated[own].all()] or walls)] = False
    return kept


def _thickness(points: Floats) -> float:
    """Across the plane that fits them best."""
    centred = points - points.mean(0)
    return float(np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1][:, 0]))


def _hole(vertices: Floats, rim: Numbers) -> Hole:
    if len(rim) > MOST_CORNERS:
        raise InDoubt(f"it is open along a rim of {len(rim):,} edges", vertices[rim[0]])
    lid = rim[least_cover(vertices[rim])]
    area = area_of(vertices[lid])
    return Hole(lid, vertices[rim].mean(0), area, area * _thickness(vertices[rim]))


def _rims(vertices: Floats, open_edges: Numbers) -> list[Numbers]:
    """The open edges as rings. Where rings meet, the sharpest turn is taken, which keeps each to its own hole."""
    onward = defaultdict[int, set[int]](set)
    for one, other in open_edges.tolist():
        onward[one].add(other)
        onward[other].add(one)

    def sharpest(path: list[int]) -> int:
        choices = sorted(onward[path[-1]])
        if len(path) == 1 or len(choices) == 1:
            return choices[0]
        back = vertices[path[-2]] - vertices[path[-1]]
        ahead = vertices[choices] - vertices[path[-1]]
        return choices[int((ahead @ back / np.linalg.norm(ahead, axis=1)).argmax())]

    rims = []
    for start in sorted(onward, key=lambda vertex: len(onward[vertex])):
        path = [start]
        place = {start: 0}
        while onward[path[-1]]:
            here = path[-1]
            there = sharpest(path)
            onward[here].remove(there)
            onward[there].remove(here)
            if there in place:
                rims.append(np.array(path[place[there] :]))
                for passed in path[place[there] + 1 :]:
                    del place[passed]
                del path[place[there] + 1 :]
            else:
                place[there] = len(path)
                path.append(there)
    return rims
