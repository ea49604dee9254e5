"""Places rows as they stand if they fit a grid. If not, they may be corners, or coarsely rounded."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from service.formats.placing.coarse import coarse_digits
from service.formats.placing.frames import place_in_any_frame, place_in_frame
from service.formats.placing.placed import Rows
from service.formats.placing.rounding import ROUNDING
from service.formats.placing.spacing import SPARSE
from service.formats.placing.sub_cells import STRADDLE
from service.formats.shared.source import CENTROID, CORNER, FAR_CORNER
from service.mine.geometry.grid import Grid
from service.mine.model.block_model import Cells
from service.mine.notice import Notice, Refusal

DOUBTS = (STRADDLE, SPARSE)  # A fit that draws one of these warnings gives way to one that does not.
CORNERS = {
    "low corners": (CORNER, CORNER, CORNER),
    "high corners": (FAR_CORNER, FAR_CORNER, FAR_CORNER),
    "top south-west corners": (CORNER, CORNER, FAR_CORNER),
}


@dataclass(frozen=True)
class Trial:
    outcome: tuple[Grid, Cells] | Refusal
    warnings: list[Notice]  # All of the reading's, had it gone this way.

    @property
    def is_clean(self) -> bool:
        return not isinstance(self.outcome, Refusal) and not any(each.code in DOUBTS for each in self.warnings)


def place_as_meant(rows: Rows) -> tuple[Grid, Cells]:
    trial = _trial(rows)
    if not trial.is_clean:
        others = (_trial(other, notice) for other, notice in _other_meanings(rows))
        trial = next((other for other in others if other.is_clean), trial)
    rows.source.findings.warnings = trial.warnings
    if isinstance(trial.outcome, Refusal):
        _warn_of_rounding(rows)
        raise trial.outcome
    return trial.outcome


def _trial(rows: Rows, notice: Notice | None = None) -> Trial:
    source = rows.source
    findings = rows.source.findings
    before = findings.warnings
    findings.warnings = [*before, notice] if notice else list(before)
    try:
        placed = place_in_any_frame(rows) if source.azimuth is None else place_in_frame(rows, source.azimuth, False)
        return Trial(placed, findings.warnings)
    except Refusal as refusal:
        return Trial(refusal.with_traceback(None), findings.warnings)
    finally:
        findings.warnings = before


def _other_meanings(rows: Rows) -> Iterator[tuple[Rows, Notice | None]]:
    """Only cells of several sizes can show that their coordinates are corners."""
    is_open = rows.source.options.coordinates is None and set(rows.position) == {CENTROID}
    if is_open and (np.ptp(rows.sizes, axis=0) > ROUNDING).any():
        for name, position in CORNERS.items():
            detail = f"The cells fit together only with their coordinates as {name}, and were so read."
            yield (
                replace(rows, position=position),
                Notice("corners_assumed", f"{detail} `/options/coordinates` sets it."),
            )
    if coarse_digits(rows.points).any():
        yield replace(rows, is_coarse=True), None


def _warn_of_rounding(rows: Rows) -> None:
    if coarse_digits(rows.points)[:2].all():
        detail = "The coordinates have under two decimals. If the export rounded them, export them with more."
        rows.source.warn("coordinates_coarse", detail)
