"""The rock that a drive takes out of the stopes above it, cut exactly against the model's own cells."""

import math
from collections.abc import Sequence

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.economics.absent_rock import change_with_elevation
from service.mine.geometry.grid import Floats
from service.mine.layouts.slices.asked import Profile
from service.mine.layouts.slices.ground import Ground
from service.mine.layouts.slices.shapes import Shapes
from service.mine.stopes.development import DriveOre
from service.mine.stopes.pieces import Pieces
from service.mine.stopes.stope import Weighing
from service.mine.stopes.totals import weighed_together


def ore_in_drive(
    designed: Shapes, diluted: Shapes, profile: Profile, ground: Ground, grades: Sequence[str]
) -> DriveOre:
    """For one stope. The drive is a rectangle in profile, along the middle of its floor."""
    stope = diluted.corners()[0]
    middles = designed.walls[0, :, 0].mean(1)
    half_width = profile.width / 2 * math.hypot(1, (middles[1] - middles[0]) / designed.length[0])
    walls = middles[:, None, None] + np.array([[-half_width, half_width]] * 2)
    drive = Shapes(designed.start, designed.length, designed.floor, np.array([profile.height]), walls[None])
    # Just above the middle of the floor, which is inside both however the walls lean.
    lift = 1e-3 * min(profile.height, diluted.rise[0], diluted.widths.min())
    inside = np.array([middles.mean(), designed.start[0] + designed.length[0] / 2, designed.floor[0] + lift])
    triangles = _common_part(Pieces.of({0: np.stack([stope, drive.corners()[0]]) - inside})) + inside
    volume = _volume(triangles - inside)

    valuation = ground.valuation
    surface = (triangles - ground.offset) @ ground.axes.T
    cells, shared = ground.cells.shared_volumes(surface, ground.touch)
    present = valuation.present[cells]
    cells = cells[present]
    shares = shared[present] / ground.volumes(cells)
    absent = 0.0 if ground.absent_forbidden else max(volume - float(shared[present].sum()), 0.0)
    own = valuation.cells
    tonnes = math.nan if own.tonnes is None else float(shares @ own.tonnes[cells])
    tonnes += absent * float(np.nan_to_num(valuation.absent_density))
    weighing = Weighing.of(tonnes, {name: float(shares @ metal[cells]) for name, metal in own.metal.items()}, grades)
    value = float(shares @ own.value[cells]) + absent * ground.absent_worth
    value += change_with_elevation(valuation, ground.cells, surface, cells, shared[present])
    return DriveOre(volume, weighing.tonnes, weighing.grades, value)


def together(parts: Sequence[DriveOre], grades: Sequence[str], has_tonnes: bool) -> DriveOre:
    weighing = weighed_together(parts, grades, has_tonnes)
    volume = math.fsum(part.volume for part in parts)
    return DriveOre(volume, weighing.tonnes, weighing.grades, math.fsum(part.value for part in parts))


def _common_part(pieces: Pieces) -> Floats:
    """The triangles around what all the pieces share, wound outwards. The origin must be inside them all."""
    normals, offsets = pieces.faces
    planes = np.column_stack([normals.reshape(-1, 3), -offsets.ravel()])
    planes /= np.linalg.norm(planes[:, :3], axis=1, keepdims=True)
    planes = planes[np.unique(planes.round(9), axis=0, return_index=True)[1]]
    corners = scipy.spatial.HalfspaceIntersection(planes, np.zeros(3)).intersections
    triangles = corners[scipy.spatial.ConvexHull(corners).simplices]
    return np.where(np.linalg.det(triangles)[:, None, None] < 0, triangles[:, ::-1], triangles)


def _volume(triangles: Floats) -> float:
    return float(np.linalg.det(triangles).sum() / 6)
