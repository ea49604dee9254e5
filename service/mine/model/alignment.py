"""Reads a job's grid as it was meant, where it is the model's own grid typed with fewer decimals.

The corner of a turned block cannot be typed exactly. Left as typed, the job's grid would graze a row of cells on one
side, and leave the model on the other, where absent rock may bar a whole row of stopes.
"""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from service.mine.geometry.grid import AskedGrid, Grid, Lengths, lengths, turning
from service.mine.notice import Findings, figure
from service.mine.tolerance import EXACT, GRAZE, TOUCH

FEWEST_DECIMALS = 2  # A figure with fewer is a round number that was chosen, and not one that was cut short.
MOST_DECIMALS = 9
MOST_PARTS = 12  # Of one of the model's blocks, in a block of the job's.


def aligned(asked: AskedGrid, model: Grid, findings: Findings) -> AskedGrid:
    meant = replace(asked, azimuth=_azimuth(asked.azimuth, model))
    if (meant.frame_on(model).azimuth - model.azimuth) % 90 == 0:
        meant = replace(meant, origin=asked.origin and _origin(asked.origin, model))
    if meant.frame_on(model).azimuth == model.azimuth and asked.block_size:
        meant = replace(meant, block_size=lengths(map(_side, asked.block_size, model.block_size)))
    for name in "origin", "block_size", "azimuth":
        if (used := getattr(meant, name)) != getattr(asked, name):
            shown = f"[{', '.join(f'{part:.15g}' for part in used)}]" if isinstance(used, tuple) else figure(used)
            detail = f"`/grid/{name}` misses the model's blocks only by its rounding, so it was taken as {shown}."
            findings.warn("grid_aligned", detail)
    return meant


def _rounding_of(*typed: float) -> float:
    """The most that each of these figures lost, if they were cut short at one decimal place."""
    for decimals in range(MOST_DECIMALS + 1):
        if all(round(number, decimals) == number for number in typed):
            return 0.5 * 10.0**-decimals if decimals >= FEWEST_DECIMALS else 0.0
    return 0.0


def _azimuth(typed: float | None, model: Grid) -> float | None:
    if typed is None:
        return None
    meant = model.azimuth + 90 * round((typed - model.azimuth) / 90)
    return meant if TOUCH < abs(typed - meant) <= _rounding_of(typed) else typed


def _origin(typed: Lengths, model: Grid) -> Lengths:
    """Along each of the model's axes, it moves to a block face if that is within its rounding."""
    place = model.to_local(typed)
    to_face = np.rint(place / model.block_size) * model.block_size - place
    rounding = np.abs(turning(model.azimuth)) @ [*[_rounding_of(*typed[:2])] * 2, _rounding_of(typed[2])]
    rounding += EXACT * np.abs(place)  # The size of the blocks between was typed too.
    moves = (np.abs(to_face) > TOUCH) & (np.abs(to_face) <= np.minimum(rounding, 5 * GRAZE * min(model.block_size)))
    return lengths(model.to_world(place + to_face * moves)) if moves.any() else typed


def _side(typed: float, own: float) -> float:
    ratio = Fraction(typed / own).limit_denominator(MOST_PARTS)
    meant = own * ratio.numerator / ratio.denominator
    return meant if TOUCH / 100 < abs(typed - meant) <= min(_rounding_of(typed), GRAZE * typed) else typed
