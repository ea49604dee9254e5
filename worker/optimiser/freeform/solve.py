"""The `freeform` layout, by the method that the job names."""

from service.kernel import Floats, Mask, Size
from service.mine.layouts.freeform.layout import FreeformProblem
from worker.optimiser.freeform import pillared, published
from worker.optimiser.freeform.baselines import HEURISTICS
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.minimum import solve as minimum
from worker.optimiser.shared.search import Search

BOUND_SHARE, BOUND_SECONDS = 0.2, 10  # The most that the published programme gives up, to borrow a bound.


def solve(problem: FreeformProblem, search: Search[Mask]) -> None:
    values = problem.rock.blocks.value
    least = problem.design.min_size
    rules = LineRules.of(problem.design, values.shape)
    search.prove(problem.all_ore())
    if problem.method in HEURISTICS:
        _by_heuristic(values, least, problem.method, search)
    elif problem.method == "published":
        _as_published(values, rules, search)
    elif rules.binding:
        pillared.solve(values, rules, search)
    else:
        minimum.solve(values, least, search)


def _by_heuristic(values: Floats, least: Size, method: str, search: Search[Mask]) -> None:
    search.enter("search")
    mined = HEURISTICS[method](values, least)
    search.offer(float(values[mined].sum()), lambda: mined)
    search.enter("bound")
    minimum.prove_only(values, least, search, share=1)


def _as_published(values: Floats, rules: LineRules, search: Search[Mask]) -> None:
    search.enter("bound")
    if rules.binding:
        bounding = search.nested(min(BOUND_SHARE * search.remaining, BOUND_SECONDS), passes_bounds=True)
        pillared.solve(values, rules, bounding, layouts=False)
    else:
        minimum.prove_only(values, rules.least, search)
    published.solve(values, rules, search)
