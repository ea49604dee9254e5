"""Warns of stopes that may be nearer the ground's surface than the job can tell."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.model.exclusion import SolidZone, Zone
from service.mine.model.surfaces import covers
from service.mine.notice import Notice, figure
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SNAP

MOST_NAMED = 5


def headroom_warnings(stopes: Sequence[Stope], model: Grid, zones: Sequence[Zone]) -> list[Notice]:
    warnings = []
    top = model.top + SNAP * model.block_size[2]
    if above := [stope for stope in stopes if stope.floor + stope.size[2] > top]:
        cause = f"{_named(above)} above the model's top, at elevation {figure(model.top)}, where there may be no rock"
        cure = "Keep them under the topography with a surface in `/design/exclude`"
        warnings.append(Notice("stopes_above_model", f"{cause}. {cure}."))
    for number, zone in enumerate(zones, 1):
        if stopes and isinstance(zone, SolidZone) and zone.surface:
            is_covered = covers(zone.surface, np.array([stope.centroid for stope in stopes]))
            if beyond := [stope for stope, covered in zip(stopes, is_covered, strict=True) if not covered]:
                cause = f"{_named(beyond)} beyond the edge of the surface in zone {number} of `/design/exclude`"
                warnings.append(Notice("stopes_beyond_surface", f"{cause}, where it keeps nothing out. Extend it."))
    return warnings


def _named(stopes: Sequence[Stope]) -> str:
    names = ", ".join(str(stope.name) for stope in stopes[:MOST_NAMED])
    more = f" and {len(stopes) - MOST_NAMED:,} more" if len(stopes) > MOST_NAMED else ""
    return f"The stopes {names}{more} reach" if len(stopes) > 1 else f"The stope {names} reaches"
