"""What a planner should know of a `boxes` layout that obeys its design."""

from collections.abc import Sequence

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.layouts.blocks.owners import paint
from service.mine.layouts.blocks.stopes import radii_of
from service.mine.layouts.boxes.design import Boxes
from service.mine.model.window import Window
from service.mine.notice import Notice, figure
from service.mine.stopes.stope import Stope
from service.mine.tolerance import EXACT

MOST_NAMED = 6


def open_together(stopes: Sequence[Stope], design: Boxes, window: Window) -> list[Notice]:
    """The radii bind each box alone, but boxes that share a face make one opening."""
    limits = {"wall": design.rules.max_wall_radius, "back": design.rules.max_back_radius}
    if len(stopes) < 2 or not any(limits.values()) or all(design.pillar):
        return []
    owner = paint(stopes, window.shape, window.offset)
    openings = scipy.ndimage.label(owner)[0]
    regions = scipy.ndimage.find_objects(openings)
    radii = [radii_of(openings[region] == n, window.stated.block_size) for n, region in enumerate(regions, 1)]
    notices = []
    for face, limit in limits.items():
        spans = np.array([getattr(opening, face) for opening in radii])
        if limit is None or not (count := int((spans > limit * (1 + EXACT)).sum())):
            continue
        worst = int(spans.argmax())
        ids = np.unique(owner[regions[worst]][openings[regions[worst]] == worst + 1]).tolist()
        named = ", ".join(map(str, ids[:MOST_NAMED])) + f" and {len(ids) - MOST_NAMED:,} more" * (len(ids) > MOST_NAMED)
        detail = (
            f"Stopes that touch pass `/design/max_hydraulic_radius/{face}` of {figure(limit)} together, in {count:,} "
            f"place{'s' * (count > 1)}. Stopes {named} reach {spans[worst]:.4g}. Fill each before its neighbour is "
            "mined, or set a `/design/pillar` on every axis."
        )
        notices.append(Notice("touching_stopes_exceed_radius", detail))
    return notices
