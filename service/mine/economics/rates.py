"""Costs and recoveries that vary from cell to cell, or with elevation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.mine.fields import NUMBER_COLUMN, Asked, Kind
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import SENTINELS, BlockModel
from service.mine.model.summary import Summary
from service.mine.notice import Fault, Findings, Refusal, figure


@dataclass(frozen=True, kw_only=True)
class Varying:
    """It has a `column` or `by_elevation`."""

    default: Annotated[
        float, Asked(None, description="For nulls and absent rock, or else for what is below the lowest elevation.")
    ]
    column: Annotated[str | None, Asked(None, NUMBER_COLUMN, "Each cell's own figure.")] = None
    by_elevation: Annotated[
        Sequence[tuple[float, float]] | None,
        Asked(None, description="Pairs of an elevation, and the figure that holds from there upward.", items=(1, 200)),
    ] = None


@dataclass(frozen=True)
class Rate:
    default: float
    column: str | None = None
    steps: Sequence[tuple[float, float]] = ()  # Elevations in ascending order, each with its figure.
    pointer: str = ""  # To the column's name in the request.

    def of_cells(self, model: BlockModel) -> Floats | float:
        if self.column is not None:
            own = model.columns[self.column].data
            own = np.where(np.isnan(own) | np.isin(own, SENTINELS), self.default, own)
            if (least := own.min(initial=0)) < 0:  # A mark for null hides it from the model's summary.
                detail = f"Column {self.column!r} holds {figure(least)}, but each figure must be at least 0."
                raise Refusal(Fault(self.pointer, "out_of_range", detail))
            return own
        return self.at(model.middle_elevations()) if self.steps else self.default

    def at(self, elevations: Floats) -> Floats:
        """For rock that has no figure of its own."""
        starts = [elevation for elevation, _ in self.steps]
        figures = np.array([self.default, *(figure for _, figure in self.steps)])
        return np.asarray(figures[np.searchsorted(starts, elevations.round(6), "right")])


def read_rate(asked: float | Varying, kind: Kind, pointer: str, summary: Summary, findings: Findings) -> Rate:
    """Every figure must be within the limits of `kind`."""
    if not isinstance(asked, Varying):
        return Rate(asked)
    limits = f"at least {figure(kind.least)}" + (f" and at most {figure(kind.most)}" if kind.most <= 1 else "")
    figures = {f"{pointer}/default": asked.default}
    figures |= {f"{pointer}/by_elevation/{n}/1": own for n, (_, own) in enumerate(asked.by_elevation or ())}
    for place, own in figures.items():
        if not kind.least <= own <= kind.most:
            findings.fault(place, "out_of_range", f"Must be {limits}.")
    if (asked.column is None) == (asked.by_elevation is None):
        findings.fault(pointer, "conflict", "Give either `column` or `by_elevation`, with the `default`.")
    if asked.column is None:
        return Rate(asked.default, steps=_steps(asked.by_elevation or (), pointer, summary, findings))
    column = summary.find(asked.column, f"{pointer}/column", findings)
    if about := summary.columns.get(column):
        for end in about.min, about.max:
            if end is not None and end not in SENTINELS and not kind.least <= end <= kind.most:
                detail = f"Column {column!r} holds {figure(end)}, but each figure must be {limits}."
                findings.fault(f"{pointer}/column", "out_of_range", detail)
    return Rate(asked.default, column, pointer=f"{pointer}/column")


def _steps(
    asked: Sequence[tuple[float, float]], pointer: str, summary: Summary, findings: Findings
) -> list[tuple[float, float]]:
    elevations = [elevation for elevation, _ in asked]
    if len(set(elevations)) < len(elevations):
        findings.fault(f"{pointer}/by_elevation", "conflict", "An elevation is listed twice.")
    grid = summary.grid
    if elevations and not any(grid.bottom < elevation < grid.top for elevation in elevations):
        span = f"the model runs from {figure(grid.bottom)} to {figure(grid.top)}"
        detail = (
            f"No elevation of `{pointer}/by_elevation` is within the model, so one figure holds throughout: {span}."
        )
        findings.warn("elevations_unused", f"{detail} They are elevations, and not depths.")
    return sorted(asked)
