"""Marks for null in a seam's elevations and thicknesses, where one that is taken as a figure makes rock of nothing."""

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.formats.shared.limits import FARTHEST
from service.mine.geometry.grid import Floats, Mask
from service.mine.model.block_model import SENTINELS

# They mark nulls too, but are so often real that only a seam which is not level can show them to be out of place.
DOUBTFUL = (0.0, -1.0, *(-mark for mark in SENTINELS))
NEIGHBOURS = 8
NEAR = 5.0  # An elevation this near to one beside it is never out of place.
THICKER = 1.5  # A mark that makes the seam this many times as thick as it is anywhere else is a null.


def may_be_marks(numbers: Floats) -> Mask:
    return np.isin(numbers, (*SENTINELS, *DOUBTFUL))


def out_of_place(elevations: Floats, places: Floats) -> Mask:
    """The marks that are unlike the elevations around them. `places` are x, y and the number of each row's seam."""
    is_sure = np.isin(elevations, SENTINELS)
    is_null = _unlike(np.where(is_sure, np.nan, elevations), np.isin(elevations, DOUBTFUL), places, may_be_level=True)
    return is_null | _unlike(np.where(is_null, np.nan, elevations), is_sure, places, may_be_level=False)


def _unlike(elevations: Floats, is_marked: Mask, places: Floats, may_be_level: bool) -> Mask:
    is_null = np.zeros(len(elevations), bool)
    known = np.flatnonzero(~is_marked & ~np.isnan(elevations))
    if not (is_marked.any() and len(known)) or (may_be_level and not np.ptp(elevations[known])):
        return is_null
    points = np.nan_to_num(places).clip(-FARTHEST, FARTHEST) * (1, 1, 10 * FARTHEST)  # A row's own seam is nearest.
    ranks = range(1, min(NEIGHBOURS, len(known)) + 1)
    distances, nearest = scipy.spatial.KDTree(points[known]).query(points[is_marked], ranks)
    around = elevations[known[np.where(distances > FARTHEST, nearest[:, :1], nearest)]]
    is_far = np.abs(around - elevations[is_marked, None]).min(1) > np.maximum(2 * np.ptp(around, axis=1), NEAR)
    is_of_another_seam = (distances[:, 0] == 0) | (distances[:, 0] > FARTHEST)
    is_null[is_marked] = is_far & ~(is_of_another_seam & may_be_level)
    return is_null


def made_by_marks(thickness: Floats, is_marked: Mask, places: Floats) -> Mask:
    """Of the rows that may hold a mark, those whose thickness is unlike any other of their seam."""
    seams = places[:, 2].astype(int)
    most = np.zeros(seams.max() + 1)
    np.fmax.at(most, seams[~is_marked], thickness[~is_marked])
    is_odd = is_marked & (most[seams] > 0) & ((thickness < 0) | (thickness > THICKER * most[seams]))
    if is_odd.any():  # Where seams with no names stand over each other, a level one may well be the thickest.
        _, place, rows = np.unique(places, axis=0, return_inverse=True, return_counts=True)
        is_odd &= rows[place.ravel()] == 1
    return np.asarray(is_odd)


def marks_in_thickness(thickness: Floats, places: Floats) -> Mask:
    """A thickness of 9 is too likely to be real."""
    is_large = np.isin(thickness, DOUBTFUL) & (thickness > -max(SENTINELS))
    return np.isin(thickness, (*SENTINELS, -1.0)) | made_by_marks(thickness, is_large, places)
