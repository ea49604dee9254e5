"""The ways in which a job may state its economics. Each is read into the one form that values cells."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from service.mine.economics.valuation import Barren, Economics
from service.mine.model.summary import Summary
from service.mine.notice import Findings

GRAMS_IN_A_TROY_OUNCE = 31.1034768
TONNES_IN_A_SHORT_TON = 0.90718474
GRADE_UNITS = {"%": 1e4, "g/t": 1.0, "ppm": 1.0, "oz/ton": GRAMS_IN_A_TROY_OUNCE / TONNES_IN_A_SHORT_TON}  # g/t
PRICE_UNITS = {"t": 1e6, "kg": 1e3, "g": 1.0, "lb": 453.59237, "oz": GRAMS_IN_A_TROY_OUNCE}  # Grams.


@dataclass(frozen=True)
class Density:
    column: str | None = None
    default: float | None = None


@dataclass(frozen=True, kw_only=True)
class Pricing:
    """What every kind of economics has."""

    density: Density = Density()
    mining_recovery: float | None = None
    barren: Barren | None = None

    def read(self, summary: Summary, findings: Findings) -> Economics:
        named = self.density.column
        column = summary.find(named, "/economics/density/column", findings) if named else None
        barren = self.barren
        if barren:
            barren = replace(
                barren, column=summary.find(barren.column, "/economics/barren/column", findings, numeric=False)
            )
        return replace(
            self.prices(summary, findings),
            density_column=column,
            default_density=self.density.default,
            recovery=self.mining_recovery or 1.0,
            barren=barren,
        )

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class BlockValue(Pricing):
    kind: Literal["block_value"]
    column: str
    missing: float | None = None

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        if self.barren and self.missing is None:
            detail = (
                "Block values do not say what a block is worth without its grade. Give that as `economics.missing`."
            )
            findings.fault("/economics/barren", detail)
        return Economics(value_column=summary.find(self.column, "/economics/column", findings), missing=self.missing)


@dataclass(frozen=True, kw_only=True)
class ValuePerTonne(Pricing):
    kind: Literal["value_per_tonne"]
    column: str
    cost_per_tonne: float

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        column = summary.find(self.column, "/economics/column", findings)
        return Economics(weights={column: 1.0}, cost=self.cost_per_tonne, weighs_money=True)


@dataclass(frozen=True, kw_only=True)
class Cutoff(Pricing):
    kind: Literal["cutoff"]
    column: str
    cutoff: float

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        return Economics(weights={summary.find(self.column, "/economics/column", findings): 1.0}, cost=self.cutoff)


@dataclass(frozen=True)
class Metal:
    column: str
    unit: str
    price: float
    price_unit: str
    recovery: float = 1.0
    payable: float = 1.0
    selling_cost: float = 0.0
    nulls: Literal["absent", "zero"] | None = None

    def revenue(self) -> float:
        """From a tonne of rock at a grade of 1."""
        sold = self.recovery * self.payable * (self.price - self.selling_cost)
        return GRADE_UNITS[self.unit] / PRICE_UNITS[self.price_unit] * sold


@dataclass(frozen=True, kw_only=True)
class Metals(Pricing):
    kind: Literal["metals"]
    metals: Sequence[Metal]
    mining_cost: float
    processing_cost: float

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        weights: dict[str, float] = {}
        null_is_zero: dict[str, bool] = {}
        for number, metal in enumerate(self.metals):
            pointer = f"/economics/metals/{number}/column"
            name = summary.find(metal.column, pointer, findings)
            if name in weights:
                findings.fault(pointer, f"{name!r} is listed twice, and would be paid twice.")
            check_percentages(name, metal.unit, summary, findings)
            weights[name], null_is_zero[name] = metal.revenue(), metal.nulls == "zero"
        return Economics(weights=weights, cost=self.mining_cost + self.processing_cost, null_is_zero=null_is_zero)


def check_percentages(column: str, unit: str, summary: Summary, findings: Findings) -> None:
    if unit == "%" and column in summary.columns and (summary.columns[column].max or 0) > 100:
        findings.warn("grade_above_100", f"Column {column!r} goes above 100, so its unit may not be %.")


AskedEconomics = BlockValue | ValuePerTonne | Metals | Cutoff
