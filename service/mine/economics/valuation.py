"""What rock is worth."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Protocol

import numpy as np

from service.mine.economics.rates import Rate
from service.mine.fields import ANY_COLUMN, Asked
from service.mine.geometry.grid import Floats, Mask, Numbers
from service.mine.model.block_model import MONEY, SENTINELS, BlockModel, cells_holding, lone_sentinels
from service.mine.notice import Findings, figure
from service.mine.tolerance import BREAKS_EVEN, SAME_LENGTH


@dataclass(frozen=True)
class Barren:
    """The cells that hold one of these values in a column count as having no grade."""

    column: Annotated[str, Asked("Barren rock: column", ANY_COLUMN, "Such as the resource class.")]
    in_: Annotated[
        Sequence[str | int | float], Asked("Barren rock: classes", description="Their grades count as zero.")
    ]


@dataclass(frozen=True)
class Economics:
    """A cell is worth its `value_column`, or else tonnes × (Σ weight × recovery × column − costs)."""

    value_column: str | None = None
    missing: float | None = None
    weights: Mapping[str, float] = field(default_factory=dict)
    weighs_money: bool = False  # The weighted column is money for a tonne, not a grade, so it may be negative.
    cost: float = 0.0
    varying_costs: Sequence[Rate] = ()  # Beyond `cost`.
    plant_recoveries: Mapping[str, Rate] = field(default_factory=dict)  # Those that vary. The rest are in `weights`.
    null_is_zero: Mapping[str, bool] = field(default_factory=dict)  # By metal. If not, a null makes the cell absent.
    density_column: str | None = None
    default_density: float | None = None
    recovery: float = 1.0  # The share of a stope's rock that is brought out.
    barren: Sequence[Barren] = ()
    realisations: Mapping[str, Sequence[str]] = field(default_factory=dict)  # Each name means the mean of its columns.

    @property
    def has_tonnes(self) -> bool:
        return self.density_column is not None or self.default_density is not None

    def columns(self) -> list[str]:
        """Those of the stored model that it reads."""
        rates = [*self.varying_costs, *self.plant_recoveries.values()]
        named = [self.value_column, self.density_column, *(rule.column for rule in self.barren)]
        named += [rate.column for rate in rates]
        return self.stored([*filter(None, named), *self.weights, *self.realisations])

    def stored(self, names: Sequence[str]) -> list[str]:
        """With its realisations in the place of each mean."""
        return list(dict.fromkeys(column for name in names for column in self.realisations.get(name, [name])))


@dataclass(frozen=True)
class Contents:
    """Amounts that add up by volume: value, tonnes, and tonnes × grade for each reported column."""

    value: Floats
    tonnes: Floats | None
    metal: Mapping[str, Floats]


@dataclass(frozen=True)
class BarrenCells:
    mask: Mask
    metal: Mapping[str, Floats]  # What they hold at the model's own grades, for which nothing is paid.


class Realised(Protocol):
    @property
    def count(self) -> int: ...

    def changes(self, cells: Numbers) -> Contents:
        """[realisation, cell]: how much more each holds than it does on the mean."""


@dataclass(frozen=True)
class Valuation:
    """The contents of each cell (zero unless `present`), and of a unit volume of absent rock.

    All are net of mining recovery. It scales tonnes and metal alike and turns no sign, so grades and waste are kept.
    """

    cells: Contents
    present: Mask
    absent_value: float  # NaN if absent rock may not be mined.
    absent_density: float
    # Heights above the model's origin, each with how `absent_value` changes from there upward.
    absent_steps: Sequence[tuple[float, float]] = ()
    barren: BarrenCells | None = None
    realised: Realised | None = None
    left: Floats | float = 1.0  # The share of each cell that is not yet mined.

    def absent_change(self, heights: Floats) -> Floats:
        """What a unit volume of absent rock at these heights is worth, beyond `absent_value`."""
        changes = np.cumsum([0.0, *(change for _, change in self.absent_steps)])
        return np.asarray(changes[np.searchsorted([height for height, _ in self.absent_steps], heights, "right")])

    def mean_absent_change(self, low: Floats, high: Floats) -> Floats:
        """The same, over ranges of height."""
        shares = (change * ((high - height) / (high - low)).clip(0, 1) for height, change in self.absent_steps)
        return np.asarray(sum(shares, np.zeros(len(low))))


def value_cells(model: BlockModel, economics: Economics, grades: list[str], findings: Findings) -> Valuation:
    """The model must have the mean of any realisations as a column."""
    recovery = economics.recovery
    density = known_density(model, economics, findings)
    tonnes = None if density is None else density * model.cells.fill() * (model.grid.block_volume * recovery)
    absent_density = np.nan if economics.default_density is None else economics.default_density * recovery
    barren = _barren_cells(model, economics.barren, findings)
    known = {
        name: _grade(model, name, barren, economics, findings) for name in dict.fromkeys([*economics.weights, *grades])
    }
    if economics.value_column is not None:
        missing = np.nan if economics.missing is None else economics.missing * recovery
        value = known_money(model, economics.value_column, findings) * recovery
        if barren is not None:
            value[barren] = missing * model.cells.fill()[barren]
        absent_value = missing / model.grid.block_volume
    else:
        assert tonnes is not None
        value = tonnes * _margin(model, known, economics)
        absent_value = -absent_density * (economics.cost + sum(rate.default for rate in economics.varying_costs))

    present = ~np.isnan(value)
    if not present.all():
        _warn_of_nulls(present, [name for name in economics.null_is_zero if np.isnan(known[name]).any()], findings)
    value[~present] = 0
    if tonnes is None:
        barren_cells = None if barren is None else BarrenCells(barren, {})
        return Valuation(Contents(value, None, {}), present, absent_value, absent_density, barren=barren_cells)
    tonnes[~present] = 0
    for name in grades:
        if unknown := int((np.isnan(known[name]) & present).sum()):
            findings.warn("null_grades", f"{unknown:,} cells have no {name}. They count as grade 0 in the averages.")
    metal = {name: np.where(np.isnan(known[name]), 0, known[name]) * tonnes for name in grades}
    steps = [] if np.isnan(absent_value) else _absent_steps(model, economics, absent_density)
    barren_cells = None if barren is None else _with_own_metal(model, barren, tonnes, grades, economics)
    return Valuation(Contents(value, tonnes, metal), present, absent_value, absent_density, steps, barren_cells)


def _absent_steps(model: BlockModel, economics: Economics, density: float) -> list[tuple[float, float]]:
    elevations = np.unique([elevation for rate in economics.varying_costs for elevation, _ in rate.steps])
    if not len(elevations):
        return []
    costs = sum(rate.at(np.append(-np.inf, elevations + SAME_LENGTH)) for rate in economics.varying_costs)
    return list(zip((elevations - model.grid.bottom).tolist(), (-density * np.diff(costs)).tolist(), strict=True))


def _with_own_metal(
    model: BlockModel, barren: Mask, tonnes: Floats, grades: list[str], economics: Economics
) -> BarrenCells:
    own = {name: np.nan_to_num(known_grade(model, name, economics, Findings())) for name in grades}
    return BarrenCells(barren, {name: grade * tonnes * barren for name, grade in own.items()})


def _barren_cells(model: BlockModel, rules: Sequence[Barren], findings: Findings) -> Mask | None:
    each = [cells_holding(model.columns[rule.column], rule.in_) for rule in rules]
    for rule, cells in zip(rules, each, strict=True):
        if not cells.any():
            findings.warn("barren_unused", f"No cell of {rule.column!r} holds a value that `/economics/barren` names.")
    return np.asarray(np.any(each, 0)) if rules else None


def _grade(model: BlockModel, name: str, barren: Mask | None, economics: Economics, findings: Findings) -> Floats:
    """A column as it is paid and reported. A barren cell needs no estimate, so there even a null is zero."""
    grade = known_grade(model, name, economics, findings)
    if economics.null_is_zero.get(name):
        grade = np.nan_to_num(grade)
    return grade if barren is None else np.where(barren, 0, grade)


def _margin(model: BlockModel, known: Mapping[str, Floats], economics: Economics) -> Floats:
    """What a tonne earns. Rock that breaks even must not become ore or waste by rounding."""
    recoveries = {name: rate.of_cells(model) for name, rate in economics.plant_recoveries.items()}
    revenue = sum(known[name] * (weight * recoveries.get(name, 1.0)) for name, weight in economics.weights.items())
    cost = economics.cost + sum(rate.of_cells(model) for rate in economics.varying_costs)
    margin = np.asarray(revenue - cost)
    margin[np.abs(margin) <= BREAKS_EVEN * cost] = 0
    return margin


def _warn_of_nulls(present: Mask, metals: list[str], findings: Findings) -> None:
    detail = f"{(~present).sum():,} cells have a null where it counts, and count as absent."
    if metals:
        names = " or ".join(map(repr, metals))
        detail += (
            f' If a null in {names} means none of that metal, set `/economics/metals/*/nulls="zero"` to keep the cell.'
        )
    findings.warn("null_values", detail)


def known_grade(model: BlockModel, name: str, economics: Economics, findings: Findings) -> Floats:
    """A column with its sentinels made null, unless it is money and they may be real losses."""
    numbers = model.columns[name].data
    negative = model.columns[name].negatives()
    if economics.weighs_money and name in economics.weights:
        if MONEY.search(name):
            return known_money(model, name, findings)
        marks = lone_sentinels(negative)
    else:
        # No grade is negative, so -1 too is a mark, unless it is one of many estimates that fell below zero.
        others = negative[~np.isin(negative, SENTINELS)]
        marks = [*np.intersect1d(negative, SENTINELS), *([-1.0] if len(others) and (others == -1).all() else [])]
        if kept := int((~np.isin(others, marks)).sum()):
            findings.warn("negative_grades", f"{kept:,} cells of {name!r} are negative, and were used as they are.")
    if not marks:
        return numbers
    findings.warn("sentinel_null", f"{_holding(numbers, name, marks)}, which was taken as null.")
    return np.where(np.isin(numbers, marks), np.nan, numbers)


def known_money(model: BlockModel, name: str, findings: Findings) -> Floats:
    values = model.columns[name].data
    if marks := lone_sentinels(values):
        cure = "If it marks a null, upload with `/options/nulls`."
        findings.warn("sentinel_kept", f"{_holding(values, name, marks)}, which was taken as their value. {cure}")
    return values


def _holding(numbers: Floats, name: str, marks: list[float]) -> str:
    return f"{np.isin(numbers, marks).sum():,} cells of {name!r} hold {', '.join(map(figure, marks))}"


def known_density(model: BlockModel, economics: Economics, findings: Findings) -> Floats | None:
    default = economics.default_density
    if economics.density_column is None:
        return None if default is None else np.full(len(model.cells), float(default))
    density = model.columns[economics.density_column].data
    unknown = ~(density >= 0)
    if unknown.any():
        fate = "There is no default density." if default is None else f"They take the default, {figure(default)}."
        findings.warn("null_density", f"{unknown.sum():,} cells have a null or negative density. {fate}")
    if empty := int((density == 0).sum()):
        findings.warn("zero_density", f"{empty:,} cells have a density of 0: they are void, and cost nothing to mine.")
    return np.where(unknown, np.nan if default is None else default, density)
