"""The kernels that each layout needs.

Each optimiser's folder has a `warm_up.py`. Its `PARTS` are functions that run its kernels with the very types that a
solve uses. Parts compile side by side, so they should share few kernels, and the slowest should come first. They leave
OR-Tools alone: a process that is to be forked must not have started its threads.
"""

from collections.abc import Callable, Mapping, Sequence

from service.runtime.warming import WITH_SCHEDULES, WITHOUT_ZONES
from worker.optimiser.boxes import warm_up as boxes
from worker.optimiser.freeform import warm_up as freeform
from worker.optimiser.minimum import warm_up as minimum
from worker.optimiser.schedule import warm_up as schedule
from worker.optimiser.shared import warm_up as shared
from worker.optimiser.slices import warm_up as slices
from worker.optimiser.slices.continuity import warm_up as continuity

Part = Callable[[], None]

PARTS: Mapping[str, Sequence[Part]] = {
    "freeform": (*minimum.PARTS, *shared.PARTS, *freeform.PARTS),
    "boxes": (*minimum.PARTS, *shared.PARTS, *boxes.PARTS),
    "slices": (*slices.PARTS, *continuity.PARTS, *shared.PARTS),
    "panels": (*slices.FLAT_PARTS, *continuity.PARTS, *shared.PARTS),
}
ZONE_PARTS = (shared.standoff, shared.solid_standoff, slices.zones)  # Only `exclude` needs these.


def parts_for(layout: str) -> Sequence[Part]:
    """Those of one layout, or of all if none is named."""
    if layout.endswith(WITH_SCHEDULES):
        layout = layout.removesuffix(WITH_SCHEDULES)
        return [*(parts_for(layout) if layout else ()), *schedule.PARTS]
    if layout.endswith(WITHOUT_ZONES):
        return [part for part in PARTS[layout.removesuffix(WITHOUT_ZONES)] if part not in ZONE_PARTS]
    every = [*PARTS.values(), schedule.PARTS]
    return PARTS[layout] if layout else list(dict.fromkeys(part for parts in every for part in parts))
