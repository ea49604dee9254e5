"""A flat mine seen from above, over its ore, with its stopes coloured by one figure at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import turning
from service.report.drawings import Axis, Frame, Key, Label, Page, key_of, labelled, quartiles
from service.report.labels import labels_on
from service.report.projection import by_thickness
from service.report.scene import Scene, Y

HEIGHT = 520
ORE_COLOUR = "#eedcb6"
STOPE_COLOURS = ("#c6e2f3", "#7db8de", "#3a86bd", "#124f86")


@dataclass(frozen=True)
class Plan:
    title: str
    frame: Frame
    fills: list[tuple[str, str]]  # A colour, and its path.
    outlines: str
    key: Key
    marks: list[tuple[str, Label]]
    labels: list[Label]


def plans(scene: Scene, sections: dict[str, float]) -> Iterator[Plan]:
    """Where stopes stand over each other, the highest figure shows."""
    grid, to_page = scene.grid, turning(scene.grid.azimuth)[:2, :2]
    ore = np.concatenate([np.empty((0, 4, 2)), *by_thickness(scene.orebody.plan, graded=False)[1]]) @ to_page
    floors = scene.pieces.corners[:, :4, :2] @ to_page
    page = Page.around(np.concatenate([ore, floors]).reshape(-1, 2), HEIGHT)
    frame = page.frame(Axis("East", grid.origin[0]), Axis("North", grid.origin[1]), scene.say.units.length)
    marks = [page.mark(letter, y * to_page[Y], to_page[0]) for letter, y in sections.items()]
    labels = labels_on(page.pixels(floors), scene.result.stopes)
    for title, figures in _figures(scene):
        starts = quartiles(np.array(figures))
        classes = np.searchsorted(starts, figures, "right")
        fills = [(colour, page.shapes(floors[classes == n])) for n, colour in enumerate(STOPE_COLOURS)]
        key = key_of(starts, STOPE_COLOURS)
        yield Plan(title, frame, [(ORE_COLOUR, page.shapes(ore)), *fills], page.shapes(floors), key, marks, labels)


def _figures(scene: Scene) -> Iterator[tuple[str, Sequence[float]]]:
    stopes, units = scene.result.stopes, scene.say.units
    yield labelled("height", units.length), [stope.volume / stope.size[0] / stope.size[1] for stope in stopes]
    for name in list(scene.result.totals.grades)[:1]:
        yield labelled(name, units.grades.get(name)), [stope.grades[name] or 0.0 for stope in stopes]
    area = f"{units.length}²" if units.length else "unit of area"
    yield labelled(f"value per {area}", units.value), [stope.value / stope.size[0] / stope.size[1] for stope in stopes]
