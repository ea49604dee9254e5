"""How a field of a request is declared: its type, default, limits, unit, label and description stand together.

The API's schemas, the spec, the plain flags, the form's labels and the report's plain rows are all made from these.
"""

import dataclasses
import string
import types
import typing
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal

LARGEST = 1e18  # Far beyond any mine, and small enough that no product of inputs overflows.
FARTHEST = 1e9


def about(description: str) -> Mapping[str, str]:
    """The description of a field of a reply."""
    return {"description": description}


@dataclass(frozen=True)
class Kind:
    """What a field's numbers or texts are. In a unit, a name in braces stands for one of the job's own units."""

    least: float = -LARGEST
    most: float = LARGEST
    unit: str = ""
    above: bool = False  # Whether `least` itself is refused.
    names: Literal["column", "any column", "solids", "surface", "place"] | None = None  # What it refers to.
    longest: int = 200  # Of text.


def unit_in(unit: str, units: Mapping[str, str | None]) -> str | None:
    """With the job's own units filled in. None if the job leaves out any that it is made of."""
    names = [name for _, name, _, _ in string.Formatter().parse(unit) if name]
    return unit.format_map(units) if unit and all(units.get(name) for name in names) else None


PLAIN = Kind()
LENGTH = Kind(1e-6, FARTHEST, "{length}")
DISTANCE = Kind(0, FARTHEST, "{length}")  # A length that may be zero.
PLACE = Kind(-FARTHEST, FARTHEST, "{length}", names="place")
BEARING = Kind(-360, 360, "°")
ANGLE = Kind(0, 90, "°")
SHARE = Kind(0, 1, "0 to 1")
COUNT = Kind(1, 2**31 - 1)
COST = Kind(0, unit="{value}")
COST_PER_LENGTH = Kind(0, unit="{value}/{length}")
COST_PER_TONNE = Kind(0, unit="{currency}/t")
NUMBER_COLUMN = Kind(names="column")
ANY_COLUMN = Kind(names="any column")
SOLIDS = Kind(names="solids")
SURFACE = Kind(names="surface")


@dataclass(frozen=True)
class Asked:
    """Goes beside a field's type, as in `sill_pillar: Annotated[float | None, Asked("Sill pillar", DISTANCE)]`."""

    label: str | None  # None for a part of a value that is typed as one, such as the `step` of a range.
    kind: Kind = PLAIN
    description: str = ""  # Plain words, since a form shows them too.
    items: tuple[int, int] = (1, 1000)  # The fewest and the most in a list.
    flag: str | None = None  # If it is not the field's own name.
    required: bool = False  # For a field whose default only stands in while faults are gathered.


@dataclass(frozen=True)
class Declared:
    """One field of a record."""

    name: str  # As JSON has it.
    attribute: str
    types: tuple[Any, ...]  # It is one of these.
    asked: Asked
    required: bool
    default: Any  # None unless a stored request is to show it.


def alternatives(kind: Any) -> tuple[Any, ...]:
    """The members of a union, less None."""
    is_union = typing.get_origin(kind) in (typing.Union, types.UnionType)
    return tuple(each for each in typing.get_args(kind) if each is not types.NoneType) if is_union else (kind,)


def fields_of(record: type) -> tuple[Declared, ...]:
    """Those of its fields that are declared with `Asked`."""
    found = []
    for field in dataclasses.fields(record):
        if typing.get_origin(field.type) is not Annotated:
            continue
        kind, asked = typing.get_args(field.type)
        has_default = field.default is not dataclasses.MISSING or field.default_factory is not dataclasses.MISSING
        shown = field.default if isinstance(field.default, str | int | float) else None
        required = asked.required or not has_default
        found.append(Declared(field.name.rstrip("_"), field.name, alternatives(kind), asked, required, shown))
    return tuple(found)
