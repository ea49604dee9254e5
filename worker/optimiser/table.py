"""The optimisers, by the name of the layout that each solves.

Each takes its layout's problem, and hands layouts and bounds to the search as it finds them.
"""

from collections.abc import Callable, Mapping
from typing import Any

from worker.optimiser.boxes import solve as boxes
from worker.optimiser.freeform import solve as freeform
from worker.optimiser.shared.search import Search
from worker.optimiser.slices import solve as slices

Optimiser = Callable[[Any, Search], None]

OPTIMISERS: Mapping[str, Optimiser] = {
    "freeform": freeform.solve,
    "boxes": boxes.solve,
    "slices": slices.solve,
    "panels": slices.solve,
}
