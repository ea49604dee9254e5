"""What rock is worth."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from service.mine.block_model import SENTINELS, BlockModel, Summary, find_column
from service.mine.grid import Floats
from service.mine.notice import Findings, figure

GRADE_UNITS = {"%": 1e4, "g/t": 1.0, "ppm": 1.0, "oz/ton": 31.1034768 / 0.90718474}  # Grams in a tonne.
PRICE_UNITS = {"t": 1e6, "kg": 1e3, "g": 1.0, "lb": 453.59237, "oz": 31.1034768}  # Grams.


@dataclass(frozen=True)
class Economics:
    """A cell is worth its `value_column`, or else tonnes × (Σ weight × column − cost)."""

    kind: str
    value_column: str | None = None
    missing: float | None = None
    weights: Mapping[str, float] = field(default_factory=dict)
    cost: float = 0.0
    density_column: str | None = None
    default_density: float | None = None

    @property
    def has_tonnes(self) -> bool:
        return self.density_column is not None or self.default_density is not None


@dataclass(frozen=True)
class Contents:
    """Amounts that add up by volume: value, tonnes, and tonnes × grade for each reported column."""

    value: Floats
    tonnes: Floats | None
    metal: Mapping[str, Floats]


@dataclass(frozen=True)
class Valuation:
    """The contents of each cell (zero unless `present`), and of a unit volume of absent rock."""

    cells: Contents
    present: np.ndarray
    absent_value: float  # NaN if absent rock may not be mined.
    absent_density: float


def read_economics(asked: Mapping[str, Any], summary: Summary, findings: Findings) -> Economics:
    def column(source: Mapping[str, Any], pointer: str) -> str:
        return find_column(summary, source["column"], f"/economics{pointer}/column", findings)

    kind, density = asked["kind"], asked.get("density", {})
    weighing = {
        "density_column": column(density, "/density") if "column" in density else None,
        "default_density": density.get("default"),
    }
    if kind == "block_value":
        return Economics(kind, value_column=column(asked, ""), missing=asked.get("missing"), **weighing)
    if kind != "metals":
        cost = asked["cutoff" if kind == "cutoff" else "cost_per_tonne"]
        return Economics(kind, weights={column(asked, ""): 1.0}, cost=cost, **weighing)
    weights: dict[str, float] = {}
    for number, metal in enumerate(asked["metals"]):
        name = column(metal, f"/metals/{number}")
        if name in weights:
            findings.fault(f"/economics/metals/{number}/column", f"{name!r} is listed twice, and would be paid twice.")
        if metal["unit"] == "%" and (summary["columns"].get(name, {}).get("max") or 0) > 100:
            findings.warn("grade_above_100", f"Column {name!r} goes above 100, so its unit may not be %.")
        sold = metal["recovery"] * metal["payable"] * (metal["price"] - metal["selling_cost"])
        weights[name] = GRADE_UNITS[metal["unit"]] / PRICE_UNITS[metal["price_unit"]] * sold
    return Economics(kind, weights=weights, cost=asked["mining_cost"] + asked["processing_cost"], **weighing)


def value_cells(model: BlockModel, economics: Economics, grades: list[str], findings: Findings) -> Valuation:
    density = _density(model, economics, findings)
    tonnes = None if density is None else density * model.cells.fill() * model.grid.block_volume
    default = np.nan if economics.default_density is None else economics.default_density
    is_money = economics.kind == "value_per_tonne"
    known = {
        name: _grade(model, name, findings, is_money and name in economics.weights)
        for name in dict.fromkeys([*economics.weights, *grades])
    }
    if economics.value_column is not None:
        value = _block_values(model, economics.value_column, findings)
        absent_value = np.nan if economics.missing is None else economics.missing / model.grid.block_volume
    else:
        assert tonnes is not None
        value = tonnes * (sum(known[name] * weight for name, weight in economics.weights.items()) - economics.cost)
        absent_value = -default * economics.cost
    present = ~np.isnan(value)
    if not present.all():
        findings.warn("null_values", f"{(~present).sum():,} cells have a null where it counts, and count as absent.")
    if tonnes is None:
        return Valuation(Contents(np.where(present, value, 0), None, {}), present, absent_value, default)
    tonnes = np.where(present, tonnes, 0)
    for name in grades:
        if unknown := int((np.isnan(known[name]) & present).sum()):
            findings.warn("null_grades", f"{unknown:,} cells have no {name}. They count as grade 0 in the averages.")
    metal = {name: np.where(np.isnan(known[name]), 0, known[name]) * tonnes for name in grades}
    return Valuation(Contents(np.where(present, value, 0), tonnes, metal), present, absent_value, default)


def _block_values(model: BlockModel, name: str, findings: Findings) -> Floats:
    values = model.columns[name].data
    losses = values[values < 0]
    if len(losses) and losses.min() == losses.max() and losses[0] in SENTINELS:
        findings.warn(
            "sentinel_kept",
            f"{len(losses):,} cells of {name!r} hold {figure(losses[0])}, which was taken as their value. "
            "If it marks a null, upload with `options.nulls`.",
        )
    return values


def _grade(model: BlockModel, name: str, findings: Findings, is_money: bool) -> Floats:
    """A column with its sentinels made null. Money can be negative, so there they must be the only negatives."""
    grades = model.columns[name].data
    negative = grades < 0
    sentinel = np.isin(grades, SENTINELS) if negative.any() else negative
    others = int((negative & ~sentinel).sum())
    if others and not is_money:
        findings.warn("negative_grades", f"{others:,} cells of {name!r} are negative, and were used as they are.")
    if not sentinel.any() or (others and is_money):
        return grades
    marks = ", ".join(map(figure, np.unique(grades[sentinel])))
    findings.warn("sentinel_null", f"{sentinel.sum():,} cells of {name!r} hold {marks}, which was taken as null.")
    return np.where(sentinel, np.nan, grades)


def _density(model: BlockModel, economics: Economics, findings: Findings) -> Floats | None:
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
