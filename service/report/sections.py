"""A plan and cross-sections: the model's own cells, under the outlines of the stopes."""

from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, turning
from service.mine.model.cutting import Plane
from service.report.drawings import ORE_COLOURS, Axis, Frame, Label, Page, axis_of, joined, rings_of
from service.report.labels import labels_on
from service.report.measures import exact
from service.report.scene import Scene, Y, Z

WASTE_COLOUR = "#e3e7ea"
PLAN_HEIGHT, SECTION_HEIGHT = 840, 380
APART = 0.2  # Of the mine's length: the least between two cross-sections.
MOST_TRIED = 200  # Places for a plane.
NUDGE = 1e-5  # In lengths. A plane on a solid's face cuts what is beyond it, as it does with cells.


@dataclass(frozen=True)
class Drawing:
    caption: str
    frame: Frame
    cells: list[tuple[str, str]]  # A colour, and its path.
    stopes: str
    outline: str  # The walls as designed.
    skins: str  # The same with their dilution, if there is any.
    compared: str
    headings: str  # In a plan: those of its level.
    labels: list[Label]
    marks: list[tuple[str, Label]]  # The lines of the cross-sections, and their names.


def section_places(scene: Scene) -> dict[str, float]:
    """The y of each cross-section, by its letter: the fullest, and the fullest that is well away from it."""
    places, fullness = _fullness(scene, Y)
    first = places[fullness.argmax()]
    away = np.abs(places - first) > APART * np.ptp(places)
    chosen = [first, places[away][fullness[away].argmax()]] if away.any() else [first]
    return dict(zip("AB", sorted(map(float, chosen)), strict=False))


def drawings(scene: Scene, sections: dict[str, float], with_a_plan: bool) -> list[Drawing]:
    across = [_drawing(scene, Y, at, f"Cross-section {letter}", {}) for letter, at in sections.items()]
    if not with_a_plan:
        return across
    places, fullness = _fullness(scene, Z)
    return [_drawing(scene, Z, float(places[fullness.argmax()]), "Plan", sections), *across]


def _fullness(scene: Scene, axis: int) -> tuple[Floats, Floats]:
    """Places for a plane, and how much it would cut of the stopes, and of the compared solids too."""
    low = scene.pieces.low[:, axis]
    high = scene.pieces.high[:, axis]
    if not len(low):
        return np.quantile(scene.ore_points[:, axis], [0.5], method="nearest"), np.ones(1)
    places = np.unique(((low + high) / 2).round(6))
    places = places[:: len(places) // MOST_TRIED + 1]
    areas = scene.pieces.volumes() / (high - low)
    first, last = scene.compared[..., axis].min(1), scene.compared[..., axis].max(1)
    ours = [areas[(low <= at) & (at < high)].sum() for at in places]
    theirs = [np.count_nonzero((first <= at) & (at < last)) + 0.01 for at in places]
    return places, np.multiply(ours, theirs).round(6)


def _drawing(scene: Scene, axis: int, at: float, title: str, sections: dict[str, float]) -> Drawing:
    grid = scene.grid
    is_plan = axis == Z
    # A plan is north up, whatever the grid's bearing.
    to_page = turning(grid.azimuth)[:, :2] if is_plan else np.eye(3)[:, [0, 2]]
    cells = [rings @ to_page for rings in _cells_by_colour(scene, Plane(grid, axis, at))]
    cut = scene.pieces.cut(axis, at + NUDGE)
    stopes = cut.rings @ to_page
    ids = scene.pieces.stope_ids[cut.pieces]
    outline, compared = (
        cuts(each, axis, at + NUDGE) @ to_page for each in (scene.surfaces(cut.pieces), scene.compared)
    )
    has_skins = any(stope.designed.volume < stope.volume for stope in scene.result.stopes)
    headings = scene.headings(at if is_plan else -np.inf) @ to_page
    shown = np.concatenate([each.reshape(-1, 2) for each in (stopes, compared, *cells[1:])])
    page = Page.around(shown if len(shown) else scene.ore_points @ to_page, PLAN_HEIGHT if is_plan else SECTION_HEIGHT)
    east, north = Axis("East", grid.origin[0]), Axis("North", grid.origin[1])
    across, up = (east, north) if is_plan else (axis_of(grid, 0), axis_of(grid, Z))
    place = axis_of(grid, axis)
    view = "north up" if is_plan else f"looking towards {grid.azimuth % 360:03.0f}°"
    return Drawing(
        caption=f"{title} at {place.name.lower()} {exact(round(place.start + at, 3))}, {view}",
        frame=page.frame(across, up, scene.say.units.length),
        cells=[(c, page.shapes(_on(page, each))) for c, each in zip((WASTE_COLOUR, *ORE_COLOURS), cells, strict=True)],
        stopes=page.shapes(stopes),
        outline=page.shapes(scene.designed.cut(axis, at + NUDGE).rings @ to_page if has_skins else outline),
        skins=page.shapes(outline) if has_skins else "",
        compared=page.shapes(compared),
        headings=page.shapes(headings),
        labels=labels_on(page.pixels(stopes), [scene.result.stopes[number - 1] for number in ids]),
        marks=[page.mark(letter, y * to_page[Y], to_page[0]) for letter, y in sections.items()],
    )


def _cells_by_colour(scene: Scene, plane: Plane) -> list[Floats]:
    """The waste, and then the ore of each colour, as rings of corners in the result's grid."""
    section = scene.cut(plane)
    rectangles = np.reshape(section.rectangles, (-1, 4))
    values = np.array(section.unit_value, float)
    colours = np.where(values > 0, 1 + np.searchsorted(scene.colour_starts, scene.shown(values), "right"), 0)
    own = plane.along_cells_of(scene.ground.grid)
    found = []
    for colour in range(1 + len(ORE_COLOURS)):
        flat = rings_of(joined(rectangles[(colours == colour) & ~np.isnan(values)]))
        found.append(scene.grid.from_grid(own.frame, np.insert(flat, plane.axis, own.at, axis=2)))
    return found


def _on(page: Page, rings: Floats) -> Floats:
    return rings[((rings.max(1) > page.low) & (rings.min(1) < page.high)).all(1)]


def cuts(triangles: Floats, axis: int, level: float) -> Floats:
    """The two ends of each line in which a plane cuts a triangle."""
    start = triangles
    end = np.roll(triangles, -1, 1)
    crossing = (start[..., axis] <= level) != (end[..., axis] <= level)
    start, along = start[crossing], end[crossing] - start[crossing]
    return np.asarray(start + along * ((level - start[:, axis]) / along[:, axis])[:, None]).reshape(-1, 2, 3)
