"""What a job's figures are measured in. A unit that was not stated stays unknown, and no input is converted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal, TypeVar

from service.mine.economics.pricing import (
    GRADE_UNITS,
    PRICE_UNITS,
    AskedEconomics,
    Cutoff,
    GradeUnit,
    Metal,
    Metals,
    ValuePerTonne,
    check_percentages,
)
from service.mine.economics.valuation import Economics
from service.mine.fields import Asked, Kind, about
from service.mine.model.block_model import folded
from service.mine.model.summary import Summary
from service.mine.notice import Findings, figure
from service.mine.pointer import escaped
from service.mine.stopes.comparison import ComparedStope
from service.mine.stopes.stope import Contained, Ore, RockClass, Stope, Totals, Weighed

LengthUnit = Literal["m", "ft"]
Holder = TypeVar("Holder", Stope, ComparedStope, Totals, RockClass, Ore)

USUAL_METAL_UNITS = {"%": "t", "ppm": "t", "g/t": "oz", "oz/ton": "oz"}  # Unless the metal is priced in another.
# Tonnes in a cubic unit. Anything from loose fill to massive galena is inside, and the same rock in other units is not.
LIKELY_DENSITIES = {"m": (0.5, 25.0), "ft": (0.014, 0.7)}


@dataclass(frozen=True)
class AskedUnits:
    length: Annotated[
        LengthUnit | None,
        Asked("Model's unit of length", description="Densities are tonnes in a cube of this side.", flag="length_unit"),
    ] = None
    currency: Annotated[
        str | None, Asked("Currency", Kind(longest=12), "That of the prices and costs, such as USD.")
    ] = None
    grades: Annotated[
        Mapping[str, GradeUnit],
        Asked(
            "Units of grades",
            description="By column, for contained metal. Priced metals have theirs already.",
            items=(0, 100),
        ),
    ] = field(default_factory=dict)


@dataclass(frozen=True)
class Units:
    length: LengthUnit | None = field(metadata=about("Null unless the job states it."))
    currency: str | None = field(metadata=about("Null unless the job states it."))
    value: str | None = field(
        metadata=about("Of every value and cost: the currency, or under `cutoff` the grade's unit times tonnes.")
    )
    grades: Mapping[str, str] = field(metadata=about("For each reported column whose unit is known."))
    metal: Mapping[str, str] = field(metadata=about("Of each entry in `metal`. `oz` is troy."))

    def contained(self, rock: Weighed) -> Contained | None:
        return {column: self._metal_in(rock, column) for column in self.metal} or None

    def _metal_in(self, rock: Weighed, column: str) -> float | None:
        if rock.tonnes is None:
            return None
        grams = rock.tonnes * (rock.grades[column] or 0.0) * GRADE_UNITS[self.grades[column]]
        return grams / PRICE_UNITS[self.metal[column]]

    def with_metal(self, rock: Holder) -> Holder:
        """With the contained metal of the whole, of its ore and of its classes."""
        if not self.metal:
            return rock
        if isinstance(rock, RockClass | Ore):
            return replace(rock, metal=self.contained(rock))
        classes = rock.classes and [self.with_metal(part) for part in rock.classes]
        rock = replace(rock, metal=self.contained(rock), classes=classes, ore=rock.ore and self.with_metal(rock.ore))
        if isinstance(rock, ComparedStope):
            return rock
        return replace(rock, barren=rock.barren and self.with_metal(rock.barren))


def units_of(asked: AskedUnits, economics: AskedEconomics, columns: Sequence[str]) -> Units:
    """`columns` are those that the job reports, as the model spells them."""
    priced = {spelt(metal.column, columns): metal for metal in _priced_metals(economics)}
    stated: dict[str, str] = {spelt(name, columns): unit for name, unit in asked.grades.items()}
    stated |= {column: metal.unit for column, metal in priced.items()}
    grades = {column: stated[column] for column in columns if column in stated}
    metal = {
        column: priced[column].price_unit if column in priced else USUAL_METAL_UNITS[unit]
        for column, unit in grades.items()
    }
    value = asked.currency
    if isinstance(economics, Cutoff):
        unit = grades.get(spelt(economics.column, columns))
        value = unit and f"{unit} × t"
    elif isinstance(economics, ValuePerTonne) and asked.currency:
        grades[spelt(economics.column, columns)] = f"{asked.currency}/t"
    return Units(asked.length, asked.currency, value, grades, metal)


def check_grade_units(asked: AskedUnits, economics: AskedEconomics, summary: Summary, findings: Findings) -> None:
    columns = list(summary.columns)
    known = {spelt(metal.column, columns): metal.unit for metal in _priced_metals(economics)}
    for name, unit in asked.grades.items():
        pointer = f"/units/grades/{escaped(name)}"
        column = summary.find(name, pointer, findings)
        if known.setdefault(column, unit) != unit:
            findings.fault(
                pointer, "conflict", f"The job also gives {column!r} in {known[column]}. A column has one unit."
            )
        elif isinstance(economics, ValuePerTonne) and column == spelt(economics.column, columns):
            findings.fault(
                pointer, "conflict", f"{column!r} is money for a tonne, not a grade. Set `/units/currency` instead."
            )
        check_percentages(column, unit, summary, findings)


def warn_of_density(length: LengthUnit | None, economics: Economics, summary: Summary, findings: Findings) -> None:
    """A model in feet with densities for a cubic metre would weigh 35 times too much."""
    if length is None:
        return
    column = summary.columns.get(economics.density_column or "")
    least, most = LIKELY_DENSITIES[length]
    for density in economics.default_density, column and column.max:
        if density and not least <= density <= most:
            detail = f"A density of {figure(density)} is unlike any rock's, in tonnes for each cubic {length}."
            findings.warn("density_unlikely", f"{detail} It was used as it is, so tonnes and values may be far out.")


def _priced_metals(economics: AskedEconomics) -> Sequence[Metal]:
    return economics.metals if isinstance(economics, Metals) else ()


def spelt(name: str, columns: Sequence[str]) -> str:
    return name if name in columns else next((column for column in columns if folded(column) == folded(name)), name)
