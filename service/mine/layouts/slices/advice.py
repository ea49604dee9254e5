"""What a planner should know of the ground and the development, before trusting a `slices` layout."""

import math

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.layouts.slices.ground import Ground
from service.mine.notice import Findings, Notice
from service.mine.stopes.absent import roughly
from service.mine.stopes.development import Access

SAMPLE = 100_000  # Cells of ore that are enough to find its strike.
OFF_STRIKE = 20  # Degrees.
MUCH_DEARER = 0.2  # Of the cost of access.
NOTICEABLE = 0.01  # Of the value of the stopes.


def warn_of_strike(ground: Ground, frame: Grid, findings: Findings) -> None:
    """The strike is the ore's long axis in plan, once the drift that its dip causes is taken out."""
    values = ground.valuation.cells.value
    ore = np.flatnonzero(values > 0)[:: len(values) // SAMPLE + 1]
    if len(ore) < 10:
        return
    centres = (ground.cells.low[ore] + ground.cells.high[ore]) / 2 @ ground.axes
    spread = np.cov(centres.T, aweights=values[ore] / values.max(), bias=True)
    in_plan = spread[:2, :2] - np.outer(spread[:2, 2], spread[:2, 2]) / (spread[2, 2] + 1e-12)
    (across, along), axes = np.linalg.eigh(in_plan)
    off = (math.degrees(math.atan2(*axes[:, 1])) + 90) % 180 - 90
    if abs(off) >= OFF_STRIKE and along > 2 * across:
        detail = (
            f"In plan the ore is longest {abs(off):.0f} degrees away from the grid's y axis, along which sections run."
        )
        findings.warn("strike_mismatch", f"{detail} Try a `/grid/azimuth` of {(frame.azimuth + off) % 180:.0f}.")


def development_warnings(access: Access | None, value: float) -> list[Notice]:
    """`value` is that of the stopes."""
    if access is None or access.laid_out is None:
        return []
    extra = access.laid_out.cost - access.cost
    if extra <= max(MUCH_DEARER * access.cost, NOTICEABLE * value):
        return []
    costs = f"would cost {roughly(access.laid_out.cost)}, and the optimiser paid {roughly(access.cost)}"
    cause = "It pays for one straight drive on each level, however many veins there are"
    cure = "Raise `/design/access/drive_cost`, or set `/design/access/crosscut_cost`, to allow for that"
    return [Notice("development_underpriced", f"The development, as it is laid out, {costs}. {cause}. {cure}.")]


def warn_of_idle_zones(ground: Ground, model: Grid, findings: Findings) -> None:
    corners = model.corners() @ ground.axes + ground.offset
    for number, zone in enumerate(ground.zones, 1):
        # A wireframe may hold the whole model, so it is judged by the box around it.
        around = zone.solids and (zone.low.min(0) < corners.max(0)).all() and (zone.high.max(0) > corners.min(0)).all()
        if not around and not len(zone.near(corners.min(0), corners.max(0))):
            name = f"Zone {number} of {len(ground.zones)} in `/design/exclude`"
            findings.warn("exclusion_unused", f"{name} misses the model. Check where or what it is.")
