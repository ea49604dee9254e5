"""The `slices` layout. The problem nests: walls within a tube, tubes along a level, levels down the mine.

Crosscuts tie the tubes of a level together, and continuity ties neighbours. The optimum without them is a first bound.
"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from service.mine.layouts.slices.design import Slice
from service.mine.layouts.slices.layout import SlicesProblem
from worker.optimiser.shared.search import Search
from worker.optimiser.slices.continuity.solve import solve_with_continuity
from worker.optimiser.slices.crosscuts import Crosscuts
from worker.optimiser.slices.tube_values import TubeValues


def solve(problem: SlicesProblem, search: Search[Sequence[Slice]]) -> None:
    all_ore = problem.all_ore()
    search.prove(all_ore)
    search.offer(0.0, lambda: ())
    if not all_ore:
        return
    search.enter("tubes")
    tubes = TubeValues(problem, search)
    with ThreadPoolExecutor(search.threads) as pool:
        search.enter("search")
        tubes.sketch(pool)
        crosscuts = Crosscuts(tubes)
        steps = crosscuts.steps(pool) if problem.design.crosscut_cost else tubes.batches(pool, with_access=True)
        if tubes.layouts.needs_continuity:
            solve_with_continuity(crosscuts, steps, pool)
            return
        for _ in steps:
            pass
        if problem.design.access:
            # What access costs the mine in ore is known only once the mine without it is solved too.
            search.enter("ore left")
            search.ends_on_proof = False
            for _ in tubes.batches(pool, with_access=False):
                pass
