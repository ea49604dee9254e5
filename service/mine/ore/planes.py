"""The planes in which ore lies: the way that its surface faces, by the structure tensor.

Unlike the long axis of the ore as a whole, that is not misled by parallel veins, or by a shoot that plunges.
"""

import math
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.geometry.grid import Floats, Mask, Numbers
from service.mine.ore.body import OreBody

MOST_VOXELS = 1_000_000
POINTS_IN_A_VOXEL = 8  # Fewer would add noise that faces every way.
SCALES = (1, 2, 4)  # Patchy ore shows its plane only from a distance.
MARGIN = 4  # Voxels, for the smoothing to spread into.
STRAYS = 0.001  # The share of the ore at each end that is passed over, lest a far speck coarsen the voxels.
SAMPLE = 2000  # Points at which the ore's own plane is found.
NEARBY = 1.5  # Voxels. The spread of the surface that gives a point its plane.
PLANAR = 6  # The flatness that a point needs to have a plane. Where veins cross at 60°, it is 3.
SPECKLED = 2  # The side of a cloud of specks is a plane from afar. Close up, its flatness is less than this.
PEAK = 8  # Degrees. Points within this of a plane vote for it.
APART = 12  # Degrees. No other plane is sought so near one that was found.
SCATTER = 20  # Degrees from a plane, within which points belong to it.
TROUGH = 0.4  # Half-way between two sets, the most votes as a share of the lesser's. A bending vein has more.
LEAST_SHARE = 0.1  # Of the ore, for a set.


@dataclass(frozen=True, eq=False)
class Plane:
    """Some of the ore, and the way that it faces along the grid's axes."""

    normal: Floats
    points: Floats
    share: float
    local_normals: Floats  # Of those of its points that show a plane of their own.

    def lies_between(self, one: "Plane", other: "Plane") -> bool:
        return bool(_within(PEAK, self.normal, _half_way(one.normal, other.normal)))


class Surface:
    """The ore's surface, seen in voxels of several sizes."""

    def __init__(self, body: OreBody) -> None:
        self._points = body.points
        self._scales = [_Voxels(body.points, side) for side in _voxel_sides(body)]

    def mean_plane(self) -> tuple[float, Plane]:
        """The plane that most of the surface faces, after how many times more faces it than the next way."""
        flatness, normals = _facing(np.array([voxels.whole_tensor() for voxels in self._scales]))
        return float(flatness.max()), Plane(normals[flatness.argmax()], self._points, 1.0, np.empty((0, 3)))

    def local_planes(self) -> list[Plane]:
        """The planes in which the ore lies from place to place, largest first. One set may give several."""
        points = self._points[:: len(self._points) // SAMPLE]
        tensors = np.array([voxels.tensors_at(points) for voxels in self._scales])
        flatness, normals = _facing(tensors)
        is_planar = flatness >= PLANAR
        # Each point takes the finest scale that shows a plane, since from afar two veins merge.
        scale = np.where(is_planar.any(0), is_planar.argmax(0), flatness.argmax(0))
        normals = normals[scale, np.arange(len(points))]
        has_plane = is_planar.any(0)
        peaks = _peaks(normals[has_plane])
        planes = []
        for number, peak in enumerate(peaks):
            is_nearest = np.abs(normals @ np.transpose(peaks)).argmax(1) == number
            members = is_nearest & _within(SCATTER, normals, peak)
            flatness_close_up, _ = _facing(tensors[0, members].sum(0))
            if members.mean() >= LEAST_SHARE / 2 and flatness_close_up >= SPECKLED:
                planes.append(Plane(peak, points[members], float(members.mean()), normals[members & has_plane]))
        return sorted(planes, key=lambda plane: -plane.share)


def distinct(planes: list[Plane]) -> list[Plane]:
    """One for each set: it has a fair share of the ore, and little faces between it and a larger one."""
    normals = np.concatenate([np.empty((0, 3)), *(plane.local_normals for plane in planes)])

    def votes(normal: Floats) -> int:
        return int(_within(PEAK, normals, normal).sum())

    kept: list[Plane] = []
    for plane in _pooled(planes):
        is_apart = all(votes(_half_way(plane.normal, other.normal)) <= TROUGH * votes(plane.normal) for other in kept)
        if is_apart and plane.share >= LEAST_SHARE:
            kept.append(plane)
    return kept


def _pooled(planes: list[Plane]) -> list[Plane]:
    """Planes that are nearly alike become one, since the steps of a vein's cells face a little to either side."""
    pooled = []
    while planes:
        alike = [plane for plane in planes if _within(SCATTER, plane.normal, planes[0].normal)]
        planes = [plane for plane in planes if plane not in alike]
        shares = np.array([plane.share for plane in alike])
        normals = np.array([plane.normal for plane in alike])
        _, normal = _facing(normals.T * shares @ normals)
        points = np.concatenate([plane.points for plane in alike])
        pooled.append(
            Plane(normal, points, float(shares.sum()), np.concatenate([plane.local_normals for plane in alike]))
        )
    return sorted(pooled, key=lambda plane: -plane.share)


class _Voxels:
    def __init__(self, points: Floats, side: float) -> None:
        self._low, high = _bounds(points)
        self._side, self._shape = side, np.ceil((high - self._low) / side).astype(int) + 2 * MARGIN
        voxels, _ = self._places(points)
        ore = np.bincount(voxels, minlength=self._shape.prod()).reshape(self._shape).astype(np.float32)
        orders = np.eye(3, dtype=int)
        self._slopes = np.array([scipy.ndimage.gaussian_filter(ore, 1, order, mode="constant") for order in orders])

    def _places(self, points: Floats) -> tuple[Numbers, Mask]:
        """The voxel of each point that has one, and which points those are."""
        voxels = np.floor((points - self._low) / self._side).astype(int) + MARGIN
        inside = ((voxels >= 0) & (voxels < self._shape)).all(1)
        return np.ravel_multi_index(tuple(voxels[inside].T), self._shape), inside

    def whole_tensor(self) -> Floats:
        return np.asarray(np.einsum("ixyz,jxyz->ij", self._slopes, self._slopes, dtype=float))

    def tensors_at(self, points: Floats) -> Floats:
        voxels, inside = self._places(points)
        tensors = np.zeros((len(points), 3, 3))
        for i, j in combinations_with_replacement(range(3), 2):
            nearby = scipy.ndimage.gaussian_filter(self._slopes[i] * self._slopes[j], NEARBY, mode="constant")
            tensors[inside, i, j] = tensors[inside, j, i] = nearby.ravel()[voxels]
        return tensors


def _bounds(points: Floats) -> Floats:
    return np.quantile(points[::10], [STRAYS, 1 - STRAYS], axis=0)


def _voxel_sides(body: OreBody) -> list[float]:
    """No finer than the cells, whose steps all face along the grid."""
    extent = np.ptp(_bounds(body.points), axis=0)
    finest = max(0.75 * body.typical_cell().max(), math.cbrt(POINTS_IN_A_VOXEL * body.volume / len(body.points)))
    while (extent / finest + 2 * MARGIN).prod() > MOST_VOXELS:
        finest *= 1.1
    return [finest * scale for scale in SCALES]


def _facing(tensors: Floats) -> tuple[Floats, Floats]:
    """The flatness and the normal of each tensor."""
    amounts, directions = np.linalg.eigh(tensors)
    return amounts[..., 2] / amounts[..., 1].clip(min=1e-30), directions[..., 2]


def _within(degrees: float, normals: Floats, other: Floats) -> Mask:
    return np.abs(normals @ other) >= math.cos(math.radians(degrees))


def _peaks(normals: Floats) -> list[Floats]:
    """The directions around which normals gather."""
    votes = _within(PEAK, normals, normals.T).sum(1)
    peaks: list[Floats] = []
    untried = votes >= LEAST_SHARE * SAMPLE / 4  # The points of a set are not all so near its plane.
    while untried.any():
        best = int((votes * untried).argmax())
        voters = normals[_within(PEAK, normals, normals[best])]
        _, peak = _facing(voters.T @ voters)
        peaks.append(peak)
        untried &= ~_within(APART, normals, peak)
    return peaks


def _half_way(normal: Floats, other: Floats) -> Floats:
    between = normal + other * math.copysign(1, normal @ other)
    return np.asarray(between / np.linalg.norm(between))
