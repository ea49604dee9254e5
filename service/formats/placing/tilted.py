"""Places the rows of a tilted model on a grid along its own axes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.formats.placing.frames import place_in_frame
from service.formats.placing.placed import Rows
from service.formats.shared.faults import bad_file
from service.formats.shared.source import Declared, Source
from service.formats.shared.tilt import Tilt
from service.mine.geometry.grid import Floats, Grid
from service.mine.model.block_model import Cells
from service.mine.notice import Findings, Refusal


@dataclass(frozen=True)
class TiltedGrid:
    corner: Floats  # In the world.
    axes: Floats  # A row for each: its direction in the world.
    block_size: Floats

    @classmethod
    def of(cls, own: Grid, pivot: Floats, axes: Floats) -> "TiltedGrid":
        return cls(pivot + own.origin @ axes, axes, np.array(own.block_size))


def place_tilted(rows: Rows, tilts: Sequence[Tilt]) -> tuple[TiltedGrid, Cells]:
    """Under the first of the tilts that puts the rows on a grid."""
    source = rows.source
    is_declared = tilts is source.declared.tilts  # The file's own angles are then used.
    for name in "origin", "shape", *(["azimuth"] if is_declared else []):
        if getattr(source.options, name) is not None:
            source.warn("option_ignored", f"The model is tilted, so `/options/{name}` was ignored.")
    refusals = []
    for tilt in tilts:
        options = replace(source.options, origin=None, shape=None, azimuth=None)
        own = Source(options, source.limits, Findings(), Declared(block_size=source.declared.block_size))
        pivot = rows.points.min(0).round() if tilt.anchor is None else np.array(tilt.anchor[1])
        points = (rows.points - pivot) @ tilt.axes.T if tilt.anchor is None else rows.points - tilt.anchor[0]
        try:
            grid, cells = place_in_frame(replace(rows, source=own, points=points), 0.0, strict=True)
        except Refusal as refusal:
            refusals.append(refusal.faults[0])
            continue
        source.findings.warnings += [each for each in own.findings.warnings if each.code != "centroids_assumed"]
        if tilt.anchor:
            detail = "The coordinates were taken as the model's own, and turned clockwise about each axis in turn."
            source.warn("rotation_assumed", f"{detail} Check where the ore lies.")
        return TiltedGrid.of(grid, pivot, tilt.axes), cells
    first = refusals[0]
    cause = "The model is tilted, but its cells fit no grid at the stated angles"
    raise bad_file(
        f"{cause}. Check `/options/azimuth`, `/options/dip` and `/options/pitch`. {first.detail}", first.line
    )
