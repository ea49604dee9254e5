"""Places rows that have coordinates: turns them onto the grid's axes, fits a grid there, and turns its origin back."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from service.formats.placing.bearing import likely_azimuths
from service.formats.placing.coarse import without_rounding
from service.formats.placing.lattice import line_through
from service.formats.placing.placed import Fit, NoLattice, Placed, Rows
from service.formats.placing.regular import place_regular
from service.formats.placing.rounding import EXACT, ROUNDING, SAME_SIZE, likeliest_size, simplest
from service.formats.placing.seam import place_seam
from service.formats.placing.sub_cells import place_sub_cells
from service.formats.shared.faults import bad_file
from service.formats.shared.source import CENTROID
from service.mine.geometry.grid import AXES, Floats, Grid, lengths, turning
from service.mine.model.block_model import Cells
from service.mine.notice import Refusal, figure
from service.mine.tolerance import SNAP

UPRIGHT = 0.0
ALIKE_PARTS = 50  # Sizes that differ by under one part in so many, and by no more than rounding, are one size.
LEAST_SLOPE = 10 * ROUNDING  # Coordinates that move less than this with an index do not follow it.


def place_in_any_frame(rows: Rows) -> tuple[Grid, Cells]:
    """For a file that states no azimuth: a sure fit upright, or else a sure fit turned, or else any fit."""
    sure_upright = _attempt(rows, UPRIGHT, strict=True)
    if not isinstance(sure_upright, Refusal):
        return sure_upright
    turned = likely_azimuths(rows)
    refusals = list[Refusal]()
    for azimuth, strict in _further_trials(turned):
        outcome = _attempt(rows, azimuth, strict)
        if isinstance(outcome, Refusal):
            refusals.append(outcome)
            continue
        if azimuth:
            detail = f"The file states no rotation, but its cells lie on a grid turned {figure(azimuth)} degrees."
            rows.source.warn("rotation_inferred", f"{detail} If its y axis runs another way, set `/options/azimuth`.")
        return outcome
    # A fault in a few rows is worth telling only in the frame that the rest of them are likeliest to be in.
    if turned and turned[0] and not isinstance(refusals[0], NoLattice):
        raise refusals[0]
    raise sure_upright


def place_in_frame(rows: Rows, azimuth: float, strict: bool) -> tuple[Grid, Cells]:
    source = rows.source
    origin = rows.source.origin
    pivot = rows.points.min(0).round() if origin is None else np.array(origin)
    centres = _along_axes(rows, pivot, azimuth)
    if rows.is_coarse:
        centres, rows = without_rounding(rows, centres, azimuth, pivot)
    fit = _fit(rows, Placed(rows.table, source, rows.columns, centres, origin is not None, strict))
    for axis in np.flatnonzero(fit.moved > SNAP * np.array(fit.grid.block_size)):
        detail = f"Cells were moved by up to {fit.moved[axis]:.2g} along {AXES[axis]}, onto the grid."
        source.warn("coordinates_rounded", detail)
    if origin is None:
        origin = _world_origin(fit, pivot, azimuth)
        _warn_of_corners(rows, fit)
    return Grid(lengths(origin), fit.grid.block_size, fit.grid.shape, azimuth), fit.cells


def _further_trials(turned: list[float]) -> Iterator[tuple[float, bool]]:
    """Each azimuth to try, and whether only a sure fit will do."""
    for azimuth in filter(None, turned):
        yield azimuth, True
    yield UPRIGHT, False
    if turned and turned[0]:
        yield turned[0], False


def _attempt(rows: Rows, azimuth: float, strict: bool) -> tuple[Grid, Cells] | Refusal:
    """A frame that is refused leaves no warnings behind."""
    findings = rows.source.findings
    warnings = list(findings.warnings)
    try:
        return place_in_frame(rows, azimuth, strict)
    except Refusal as refusal:
        findings.warnings = warnings
        return refusal.with_traceback(None)  # The traceback would keep the attempt's arrays alive.


def _along_axes(rows: Rows, pivot: Floats, azimuth: float) -> Floats:
    """Take the pivot off first and turn after, which also keeps the digits that large coordinates would cost."""
    if (local_origin := rows.source.declared.local_origin) is not None:
        return rows.points - local_origin
    centres = rows.points - pivot
    return (turning(azimuth) @ centres.T).T if azimuth else centres


def _world_origin(fit: Fit, pivot: Floats, azimuth: float) -> list[float]:
    """The plainest one that the rounding of the rows allows."""
    corner = pivot + fit.grid.origin @ turning(azimuth)
    doubts = np.minimum(fit.moved @ np.abs(turning(azimuth)), ROUNDING) + EXACT
    return [simplest(place - doubt, place + doubt) for place, doubt in zip(corner, doubts, strict=True)]


def _warn_of_corners(rows: Rows, fit: Fit) -> None:
    in_blocks = rows.points[0] / fit.grid.block_size
    on_faces = (np.abs(in_blocks - np.rint(in_blocks)) < SAME_SIZE).all()
    is_assumed = rows.source.options.coordinates is None and CENTROID in rows.position
    if on_faces and fit.cells.size is None and is_assumed:
        detail = "The coordinates are whole multiples of the block size, and were taken as centroids."
        cure = 'If they are corners, set `/options/coordinates="corner"`.'
        rows.source.warn("centroids_assumed", f"{detail} {cure}")


def _fit(rows: Rows, placed: Placed) -> Fit:
    parent = rows.source.block_size
    to_centroid = CENTROID - np.array(rows.position)
    if rows.source.declared.is_seam:
        return place_seam(placed, rows.sizes, to_centroid)
    if _has_sub_cells(rows.sizes, parent):
        if np.isnan(rows.sizes[0]).any():
            raise bad_file("The cells vary in size, but not every axis has a size column.", pointer="/options/columns")
        if to_centroid.any():
            placed = replace(placed, centres=placed.centres + to_centroid * rows.sizes)
        return place_sub_cells(placed, rows.sizes, parent)
    size: Sequence[float | None] = parent if parent else [_size_along(rows, placed, axis) for axis in range(3)]
    if to_centroid.any():  # It takes the size to find the centroids, and the corners are spaced as they are.
        size = place_regular(replace(placed, has_origin=False), size).grid.block_size
        placed = replace(placed, centres=placed.centres + to_centroid * np.array(size))
    return place_regular(placed, size)


def _has_sub_cells(sizes: Floats, parent: Sequence[float] | None) -> bool:
    """Whether the cells differ in size from each other, or from the stated block."""
    least, most = sizes.min(0), sizes.max(0)
    alike = np.minimum(ROUNDING, most / ALIKE_PARTS)
    return bool((most - least > alike).any() or (parent and (np.abs(most - parent) > alike).any()))


def _size_along(rows: Rows, placed: Placed, axis: int) -> float | None:
    """None leaves it to the spacing of the centroids."""
    if not np.isnan(rows.sizes[0, axis]):
        return float(np.median(rows.sizes[:, axis]))
    if rows.indices is not None:
        return _size_from_indices(rows.indices[:, axis], placed.centres[:, axis])
    return None


def _size_from_indices(indices: Floats, places: Floats) -> float | None:
    """Indices beside the coordinates give the size even of a model so sparse that it skips planes."""
    index = indices - indices.min()
    if not index.any() or (index % 1).any():
        return None
    slope, shift = line_through(index, places)
    miss = np.abs(places - slope * index - shift).max()
    if miss > ROUNDING or abs(slope) < LEAST_SLOPE:
        return None
    return likeliest_size(abs(slope), doubt=2 * miss / index.max() + EXACT / 10)
