"""The optimiser's front door: valued rock and a design in, layouts and bounds out through the search."""

from service.kernel import Floats
from service.mine.design import Boxes, Freeform
from service.mine.ground.rock import Rock
from worker.optimiser.boxes import solve as boxes
from worker.optimiser.freeform import pillared, published
from worker.optimiser.freeform.baselines import HEURISTICS
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.minimum import solve as minimum
from worker.optimiser.shared.search import Search


def optimise(rock: Rock, design: Freeform | Boxes, method: str, search: Search) -> None:
    values = rock.blocks.value
    search.prove(float(values[values > 0].sum()))
    if isinstance(design, Boxes):
        boxes.solve(rock, design, search)
    else:
        _freeform(values, design, method, search)


def _freeform(values: Floats, design: Freeform, method: str, search: Search) -> None:
    rules = LineRules.of(design, values.shape)
    if method in HEURISTICS:
        search.enter("search")
        mined = HEURISTICS[method](values, design.min_size)
        search.offer(float(values[mined].sum()), lambda: mined)
        search.enter("bound")
        minimum.prove_only(values, design.min_size, search, share=1)
    elif method == "published":
        search.enter("bound")
        if rules.binding:
            pillared.solve(
                values, rules, search.nested(min(search.remaining / 5, 10), passes_bounds=True), layouts=False
            )
        else:
            minimum.prove_only(values, design.min_size, search)
        published.solve(values, rules, search)
    elif rules.binding:
        pillared.solve(values, rules, search)
    else:
        minimum.solve(values, design.min_size, search)
