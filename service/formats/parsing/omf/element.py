"""A block model in an OMF project, in the terms that both versions share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from service.formats.shared.faults import bad_file
from service.formats.shared.source import Source
from service.formats.shared.spelling import folded
from service.formats.shared.table import StatedBlocks
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import Column

Json = dict[str, Any]
UPRIGHT = {"u": (1, 0, 0), "v": (0, 1, 0), "w": (0, 0, 1)}  # The axes of an element that states none.
METRES = ("", "m", "meter", "meters", "metre", "metres")
MOST_NAMED = 30
LARGEST_INDEX = 2**28  # In bytes, of the JSON that describes a project.


@dataclass(frozen=True)
class Attribute:
    name: str
    column: Column
    is_on_parents: bool = True  # Or else on sub-blocks.


@dataclass(frozen=True)
class Contents:
    """Attributes on parents run with u fastest."""

    blocks: StatedBlocks
    attributes: list[Attribute]


@dataclass(frozen=True)
class Element:
    """Its arrays are read only if it is chosen."""

    name: str
    has_attributes: bool
    load: Callable[[], Contents] | None  # None unless it is a block model.


def choose_element(elements: Sequence[Element], source: Source) -> tuple[str, Contents]:
    models = _by_name([element for element in elements if element.load])
    if not models:
        others = ", ".join(repr(element.name) for element in elements[:MOST_NAMED]) or "none"
        cure = "Export the block model as a volume, or as CSV."
        raise bad_file(f"The OMF project holds no block model. Its elements are: {others}. {cure}")
    name = _chosen_name(models, source)
    load = models[name].load
    assert load is not None
    return name, load()


def triple(numbers: Sequence[float]) -> Floats:
    return np.array(numbers, float).reshape(3)


def warn_of_units(units: str, source: Source) -> None:
    if units.strip().lower() not in METRES:
        source.warn("units_kept", f"The project's lengths are in {units[:40]!r}, and were not converted.")


def drop(name: str, why: str, source: Source) -> None:
    source.warn("column_dropped", f"Attribute {name!r} {why}, and was left out.")


def _by_name(models: Sequence[Element]) -> dict[str, Element]:
    """OMF lets two elements share a name, and the option must be able to reach each."""
    names = [model.name for model in models]
    return {
        model.name if model.name and names.count(model.name) == 1 else f"{model.name} ({number})".strip(): model
        for number, model in enumerate(models, 1)
    }


def _chosen_name(models: dict[str, Element], source: Source) -> str:
    listed = ", ".join(map(repr, list(models)[:MOST_NAMED]))
    if (asked := source.options.element) is not None:
        alike = [asked] if asked in models else [name for name in models if folded(name) == folded(asked)]
        if len(alike) != 1:
            detail = f"The project has no block model {asked!r}. It has {listed}."
            raise bad_file(detail, pointer="/options/element")
        return alike[0]
    if len(models) == 1:
        return next(iter(models))
    useful = [name for name, model in models.items() if model.has_attributes]
    several = f"The project holds {len(models)} block models: {listed}."
    if len(useful) != 1:
        raise bad_file(f"{several} Name one in `/options/element`.", pointer="/options/element")
    detail = f"{several} Only {useful[0]!r} has attributes, and it was read. `/options/element` names another."
    source.warn("element_assumed", detail)
    return useful[0]
