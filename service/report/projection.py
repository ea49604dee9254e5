"""The long section: the whole mine seen across strike, with its ore, its stopes, its drives and its decline."""

from dataclasses import dataclass

import numpy as np

from service.mine.geometry.boxes import merge_boxes
from service.mine.geometry.grid import Floats
from service.mine.views.orebody import LongSection
from service.report.drawings import ORE_COLOURS, Frame, Key, Label, Page, axis_of, key_of, quartiles, rings_of
from service.report.scene import Scene, Y, Z

HEIGHT = 420
FARTHEST_ENTRY = 0.5  # Of the picture's size. The way from a farther entry runs off its edge.


@dataclass(frozen=True)
class Projection:
    frame: Frame
    ore: list[tuple[str, str]]  # A colour, and its path.
    key: Key
    stopes: str
    outlined: bool  # Not if stopes are made of many boxes, whose edges mean nothing.
    drives: str
    decline: str
    marks: list[tuple[str, Label]]


def projection(scene: Scene, sections: dict[str, float]) -> Projection:
    """Places are y and z, from the origin of the result's grid."""
    result, grid = scene.result, scene.grid

    def seen(lines: object) -> Floats:
        return grid.to_local(np.reshape(np.asarray(lines), (-1, 2, 3)))[..., 1:]

    starts, ore = by_thickness(scene.orebody.long_section)
    stopes = rings_of(np.unique(np.hstack([scene.pieces.low[:, 1:], scene.pieces.high[:, 1:]]).round(6), axis=0))
    drives = seen([(level.drive.start, level.drive.end) for level in result.levels or () if level.drive])
    drives = laid_out[..., 1:] if len(laid_out := scene.headings()) else drives
    decline = seen([(way.top, way.bottom)] if result.access and (way := result.access.decline) else [])

    shown = np.concatenate([each.reshape(-1, 2) for each in (stopes, scene.ore_points[:, 1:], *ore)])
    room = FARTHEST_ENTRY * np.ptp(shown, 0)
    page = Page.around(np.vstack([shown, *decline.clip(shown.min(0) - room, shown.max(0) + room)]), HEIGHT)
    return Projection(
        frame=page.frame(axis_of(grid, Y), axis_of(grid, Z), scene.say.units.length),
        ore=list(zip(ORE_COLOURS, map(page.shapes, ore), strict=False)),
        key=key_of(starts),
        stopes=page.shapes(stopes),
        outlined=len(scene.pieces) == len(result.stopes),
        drives=page.shapes(drives),
        decline=page.shapes(decline),
        marks=[page.mark(letter, np.array([y, 0]), np.array([0, -1])) for letter, y in sections.items()],
    )


def by_thickness(ore: LongSection | None, graded: bool = True) -> tuple[list[float], list[Floats]]:
    """Where each colour starts, and the rings of its tiles."""
    if ore is None:
        return [], []
    thickness = np.reshape(ore.ore, ore.shape, order="F")
    starts = quartiles(thickness[thickness > 0]) if graded else []
    colours = np.where(thickness > 0, 1 + np.searchsorted(starts, thickness, "right"), 0)
    boxes = merge_boxes(colours[..., None])
    low = ore.low + boxes[:, 1:3] * ore.tile
    rings = rings_of(np.hstack([low, low + boxes[:, 4:6] * ore.tile]))
    return starts, [rings[boxes[:, 0] == colour] for colour in range(1, len(starts) + 2)]
