"""How hot annealing runs, and for how long."""

import time
from collections.abc import Callable, Iterator

import numpy as np

from service.kernel import Floats
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.shared.search import Search

HOTTEST, COLDEST = 4.8, 0.35
REHEATS = 2.5, 2.1, 1.7, 1.2
QUENCH = np.append(np.geomspace(COLDEST, COLDEST / 8, 16), np.zeros(8))
LAST_COOLING = 0.55  # Of the time that is left. Warming and cooling again has the rest.
STAGE_WORK = 2e8


def coolings(rework: Rework, search: Search, sweeps: int, harvest: Callable[[], None]) -> Iterator[int]:
    """Cool from hot, ever more slowly, and after each time warm the best layout a little and cool it again.

    Pauses after each stage, with the count of its sweeps.
    """
    pace = 0.0
    boxes = int(rework.candidates.sum())
    at_once = int(np.clip(STAGE_WORK / (boxes * np.prod(rework.rules.least)), 8, 1000))
    enough = max(4000, boxes // 3)  # Past this, trying again pays better than cooling more slowly.

    def finish(heats: Floats) -> Iterator[int]:
        heats = np.append(heats, QUENCH)
        count = max(at_once, len(QUENCH))
        for first in range(0, len(heats), count):
            rework.stage(stage := heats[first : first + count], search.over)
            yield len(stage)
        harvest()

    while True:
        rework.vary_warmth()
        began = time.monotonic()
        allowed = LAST_COOLING * search.remaining
        # With no time for another cooling after this one, this one takes its share of what is left.
        last = not search.gap and (sweeps + min(5 * sweeps, max(enough, sweeps / 2))) * pace * 1.2 > allowed
        done = 0
        while (share := max(0 if last else done / sweeps, (time.monotonic() - began) / (allowed + 1e-9))) < 1:
            count = min(at_once, max(sweeps // 30, 8))
            ahead = share * (done + count) / done if last and done else share + count / sweeps
            rework.stage(HOTTEST + (COLDEST - HOTTEST) * np.linspace(share, min(ahead, 1), count), search.over)
            done += count
            yield count
        pace = (time.monotonic() - began) / max(done, 1)
        yield from finish(np.empty(0))
        for heat in REHEATS if sweeps > 100 else (0.4,):
            yield from finish(np.linspace(heat, COLDEST, sweeps // 20))
        while last:
            rework.vary_warmth()
            for heat in REHEATS:
                yield from finish(np.linspace(heat, COLDEST, max(done, 400) // 20))
        sweeps = max(min(5 * sweeps, enough), int(1.1 * sweeps))
