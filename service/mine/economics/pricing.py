"""The ways in which a job may state its economics. Each is read into the one form that values cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, ClassVar, Literal

from service.mine.economics.rates import Rate, Varying, read_rate
from service.mine.economics.realisations import MOST_REALISATIONS, read_realisations, summary_with_means
from service.mine.economics.valuation import Barren, Economics
from service.mine.fields import COST_PER_TONNE, NUMBER_COLUMN, SHARE, Asked, Kind
from service.mine.model.summary import Summary
from service.mine.notice import Findings

GradeUnit = Literal["%", "g/t", "ppm", "oz/ton"]
PriceUnit = Literal["t", "kg", "g", "lb", "oz"]

KIND = Asked("Value rock by")
PRICE = Kind(0, unit="{currency}/{price_unit}")
GRAMS_IN_A_TROY_OUNCE = 31.1034768
TONNES_IN_A_SHORT_TON = 0.90718474
GRADE_UNITS = {"%": 1e4, "g/t": 1.0, "ppm": 1.0, "oz/ton": GRAMS_IN_A_TROY_OUNCE / TONNES_IN_A_SHORT_TON}  # g/t
PRICE_UNITS = {"t": 1e6, "kg": 1e3, "g": 1.0, "lb": 453.59237, "oz": GRAMS_IN_A_TROY_OUNCE}  # Grams.


@dataclass(frozen=True)
class Density:
    needs_one: ClassVar[bool] = True

    column: Annotated[str | None, Asked("Density column", NUMBER_COLUMN, "Each cell's density.")] = None
    default: Annotated[
        float | None,
        Asked(
            "Default density",
            Kind(0, 1e6, "t/{length}³", above=True),
            "For cells with none, and for absent rock. Without it they are not mined.",
            flag="density",
        ),
    ] = None


@dataclass(frozen=True, kw_only=True)
class Pricing:
    """What every kind of economics has."""

    density: Annotated[Density, Asked("Density")]
    mining_recovery: Annotated[
        float | None,
        Asked(
            "Mining recovery", replace(SHARE, above=True), "The share of a stope that is brought out. The default is 1."
        ),
    ] = None
    barren: Annotated[
        Barren | Sequence[Barren] | None,
        Asked(
            "Counted as barren",
            description="Cells that match any of these rules keep their density, and their grades count as zero.",
            items=(1, 50),
        ),
    ] = None
    realisations: Annotated[
        Mapping[str, Sequence[str] | str] | None,
        Asked(
            "Realisations",
            description="For a name, its simulated columns: a list, or a pattern such as NSR_*. Wherever the job uses "
            "that name, it means their mean.",
            items=(1, MOST_REALISATIONS),
        ),
    ] = None

    @property
    def barren_rules(self) -> Sequence[Barren]:
        return [self.barren] if isinstance(self.barren, Barren) else self.barren or ()

    def read(self, summary: Summary, findings: Findings) -> Economics:
        realisations = read_realisations(self.realisations or {}, summary, findings)
        summary = summary_with_means(summary, realisations)
        named = self.density.column
        column = summary.find(named, "/economics/density/column", findings) if named else None
        barren = []
        for number, rule in enumerate(self.barren_rules):
            pointer = "/economics/barren" if rule is self.barren else f"/economics/barren/{number}"
            barren.append(replace(rule, column=summary.find(rule.column, f"{pointer}/column", findings, numeric=False)))
        return replace(
            self.prices(summary, findings),
            density_column=column,
            default_density=self.density.default,
            recovery=self.mining_recovery or 1.0,
            barren=barren,
            realisations=realisations,
        )

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class BlockValue(Pricing):
    kind: Annotated[Literal["block_value"], KIND]
    column: Annotated[str, Asked("Value column", NUMBER_COLUMN, "What each cell earns, net of all costs.")]
    missing: Annotated[
        float | None,
        Asked("Value of an absent block", Kind(unit="{currency}"), "Without it, absent blocks are not mined."),
    ] = None
    density: Annotated[Density, Asked("Density", description="Only to report tonnes and grades.")] = field(
        default_factory=Density
    )

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        if self.barren and self.missing is None:
            detail = (
                "Block values do not say what a block is worth without its grade. Give that as `/economics/missing`."
            )
            findings.fault("/economics/barren", "conflict", detail)
        return Economics(value_column=summary.find(self.column, "/economics/column", findings), missing=self.missing)


@dataclass(frozen=True, kw_only=True)
class ValuePerTonne(Pricing):
    kind: Annotated[Literal["value_per_tonne"], KIND]
    column: Annotated[str, Asked("Value column", NUMBER_COLUMN, "What a tonne earns.")]
    cost_per_tonne: Annotated[
        float | Varying, Asked("Cost a tonne", COST_PER_TONNE, "Mining, processing and overheads.")
    ]

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        column = summary.find(self.column, "/economics/column", findings)
        economics = Economics(weights={column: 1.0}, weighs_money=True)
        return _with_costs(economics, {"cost_per_tonne": self.cost_per_tonne}, summary, findings)


@dataclass(frozen=True, kw_only=True)
class Cutoff(Pricing):
    kind: Annotated[Literal["cutoff"], KIND]
    column: Annotated[str, Asked("Grade column", NUMBER_COLUMN)]
    cutoff: Annotated[float, Asked("Cut-off grade", Kind(0, unit="{cutoff}"), "Stopes hold the most metal above it.")]

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        return Economics(weights={summary.find(self.column, "/economics/column", findings): 1.0}, cost=self.cutoff)


@dataclass(frozen=True)
class Metal:
    column: Annotated[str, Asked("Grade column", NUMBER_COLUMN)]
    unit: Annotated[GradeUnit, Asked("Grade unit", description="oz/ton is troy ounces in a short ton.")]
    price: Annotated[float, Asked("Price", PRICE)]
    price_unit: Annotated[PriceUnit, Asked("Price unit", description="oz is troy.")]
    recovery: Annotated[float | Varying, Asked("Plant recovery", SHARE)] = 1.0
    payable: Annotated[float, Asked("Payable", SHARE)] = 1.0
    selling_cost: Annotated[float, Asked("Selling cost", PRICE, "Of payable metal.")] = 0.0
    nulls: Annotated[
        Literal["absent", "zero"] | None,
        Asked("Null grades", description="A null makes its whole cell absent, unless this is zero."),
    ] = None

    def revenue(self) -> float:
        """From a tonne of rock at a grade of 1. A recovery that varies is left out."""
        recovery = 1.0 if isinstance(self.recovery, Varying) else self.recovery
        sold = recovery * self.payable * (self.price - self.selling_cost)
        return GRADE_UNITS[self.unit] / PRICE_UNITS[self.price_unit] * sold


@dataclass(frozen=True, kw_only=True)
class Metals(Pricing):
    kind: Annotated[Literal["metals"], KIND]
    metals: Annotated[Sequence[Metal], Asked("Metals", items=(1, 30))]
    mining_cost: Annotated[float | Varying, Asked("Mining cost", COST_PER_TONNE)]
    processing_cost: Annotated[
        float | Varying, Asked("Processing cost", COST_PER_TONNE, "All that a stope holds is milled.")
    ]

    def prices(self, summary: Summary, findings: Findings) -> Economics:
        weights: dict[str, float] = {}
        null_is_zero: dict[str, bool] = {}
        recoveries: dict[str, Rate] = {}
        for number, metal in enumerate(self.metals):
            pointer = f"/economics/metals/{number}/column"
            name = summary.find(metal.column, pointer, findings)
            if name in weights:
                findings.fault(pointer, "conflict", f"{name!r} is listed twice, and would be paid twice.")
            check_percentages(name, metal.unit, summary, findings)
            weights[name] = metal.revenue()
            null_is_zero[name] = metal.nulls == "zero"
            if isinstance(metal.recovery, Varying):
                recoveries[name] = read_rate(
                    metal.recovery, SHARE, f"/economics/metals/{number}/recovery", summary, findings
                )
        economics = Economics(weights=weights, plant_recoveries=recoveries, null_is_zero=null_is_zero)
        costs = {"mining_cost": self.mining_cost, "processing_cost": self.processing_cost}
        return _with_costs(economics, costs, summary, findings)


def _with_costs(
    economics: Economics, costs: Mapping[str, float | Varying], summary: Summary, findings: Findings
) -> Economics:
    varying = [
        read_rate(cost, COST_PER_TONNE, f"/economics/{name}", summary, findings)
        for name, cost in costs.items()
        if isinstance(cost, Varying)
    ]
    return replace(
        economics, cost=sum(cost for cost in costs.values() if not isinstance(cost, Varying)), varying_costs=varying
    )


def check_percentages(column: str, unit: str, summary: Summary, findings: Findings) -> None:
    if unit == "%" and column in summary.columns and (summary.columns[column].max or 0) > 100:
        findings.warn("grade_above_100", f"Column {column!r} goes above 100, so its unit may not be %.")


AskedEconomics = BlockValue | ValuePerTonne | Metals | Cutoff
PRICINGS = {"block_value": BlockValue, "value_per_tonne": ValuePerTonne, "metals": Metals, "cutoff": Cutoff}
