"""Warns of stopes that may be nearer the ground's surface than the job can tell."""

from collections.abc import Sequence

from service.mine.layouts.protocol import Layout
from service.mine.model.exclusion import SolidZone
from service.mine.model.surfaces import covers
from service.mine.model.wireframes import Wireframes
from service.mine.notice import Notice, figure
from service.mine.request.plan import Plan
from service.mine.stopes.pieces import Pieces
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SNAP

MOST_NAMED = 5
INWARD = 0.1  # Of the way from a corner to the middle, since a stope may end on the surface's very edge.


def headroom_warnings(stopes: Sequence[Stope], plan: Plan) -> list[Notice]:
    model = plan.context.summary.grid
    warnings = []
    top = model.top + SNAP * model.block_size[2]
    if above := [stope for stope in stopes if stope.floor + stope.size[2] > top]:
        cause = f"{_named(above)} above the model's top, at elevation {figure(model.top)}, where there may be no rock"
        cure = "Keep them under the topography with a surface in `/design/exclude`"
        warnings.append(Notice("stopes_above_model", f"{cause}. {cure}."))
    for number, zone in enumerate(plan.zones, 1):
        surface = zone.surface if isinstance(zone, SolidZone) else ()
        if stopes and surface and (beyond := _beyond(surface, stopes, plan.layout)):
            cause = f"{_named(beyond)} beyond the edge of the surface in zone {number} of `/design/exclude`"
            warnings.append(Notice("stopes_beyond_surface", f"{cause}, where it keeps nothing out. Extend it."))
    return warnings


def _beyond(surface: Wireframes, stopes: Sequence[Stope], layout: Layout) -> list[Stope]:
    pieces = Pieces.of({stope.id: layout.pieces(stope, layout.grid) for stope in stopes})
    corners = pieces.corners + INWARD * (pieces.corners.mean(1, keepdims=True) - pieces.corners)
    is_covered = covers(surface, layout.grid.to_world(corners.reshape(-1, 3))).reshape(len(corners), -1).all(1)
    ids = set(pieces.stope_ids[~is_covered].tolist())
    return [stope for stope in stopes if stope.id in ids]


def _named(stopes: Sequence[Stope]) -> str:
    names = ", ".join(str(stope.name) for stope in stopes[:MOST_NAMED])
    more = f" and {len(stopes) - MOST_NAMED:,} more" if len(stopes) > MOST_NAMED else ""
    return f"The stopes {names}{more} reach" if len(stopes) > 1 else f"The stope {names} reaches"
