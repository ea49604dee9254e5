"""`base: "auto"`: solve on each set of levels, keep the best, and say what the others were worth."""

from collections.abc import Callable, Sequence

from service.mine.layouts.levels import Levels
from service.mine.statistics import LevelBase
from worker.optimiser.shared.search import Search


def on_best_levels(options: Sequence[Levels], solve: Callable[[Levels | None, Search], None], search: Search) -> None:
    if len(options) <= 1:
        solve(next(iter(options), None), search)
        return
    values, bounds = dict[int, float](), [search.bound] * len(options)

    def attempt(number: int, seconds: float) -> None:
        trial = search.nested(seconds, search.gap)

        def pass_on() -> None:
            if best := trial.best:
                values[number] = max(best.value, values.get(number, best.value))
                search.offer(best.value, best.build)
            bounds[number] = min(bounds[number], trial.bound)
            search.statistics.level_bases = [
                LevelBase(option.base, values.get(n), bounds[n]) for n, option in enumerate(options)
            ]
            search.prove(max(bounds))

        trial.on_change = pass_on
        solve(options[number], trial)
        search.statistics.candidates = (
            trial.statistics.candidates if values.get(number) == search.value else search.statistics.candidates
        )
        search.warnings += [notice for notice in trial.warnings if notice not in search.warnings]

    search.enter("levels")
    # Half the time gives every base a look. The rest goes to those that could still be the best.
    search.ends_on_proof = False
    for number in range(len(options)):
        attempt(number, search.remaining / (2 * len(options) - number))
    search.ends_on_proof = True
    open_bases = sorted(range(len(options)), key=lambda number: -bounds[number])
    while (open_bases := [number for number in open_bases if bounds[number] > search.value]) and not search.over():
        attempt(open_bases[0], search.remaining / len(open_bases))
        del open_bases[0]
