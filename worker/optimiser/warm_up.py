"""Runs every kernel once, so that it is compiled, or loaded from the cache, before the first job is taken."""

import numpy as np

from service.mine.ground.economics import Contents
from service.mine.ground.grid import Grid
from service.mine.ground.rock import Rock
from service.mine.ground.standoff import Prisms, blocks_near
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.freeform.design import Freeform
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.boxes.candidates import list_candidates
from worker.optimiser.boxes.footprints import cliques, pack_in_order
from worker.optimiser.boxes.packing import footprints_of
from worker.optimiser.boxes.prices import Prices
from worker.optimiser.freeform import baselines
from worker.optimiser.freeform.line_bound import LineBound
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.minimum.parts import divide
from worker.optimiser.minimum.shares import Shares
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import boxes_within
from worker.optimiser.slices.tube import Tube, solve_tube

SIZE = (2, 2, 2)


def warm_up() -> None:
    """OR-Tools is left alone here: a process that is to be forked must not have started its threads."""
    values = np.random.default_rng(0).normal(-0.3, 1, (8, 8, 8))
    candidates = boxes_within(np.isfinite(values), SIZE)

    part = divide(values, candidates, SIZE, np.zeros(3, int)).parts[0]
    shares = Shares(part, earlier=Shares(part).lesson())
    shares.improve(1)
    shares.improve_in_crews(1)
    part.polish(shares.verdict().use > 0)
    for heuristic in baselines.HEURISTICS.values():
        heuristic(values, SIZE)

    rules = LineRules.of(Freeform(SIZE, (3, 3, 3), (2, 2, 2)), values.shape)
    Rework(values, candidates, rules, 0).stage(np.ones(1), lambda: False)
    lines = LineBound(values, candidates, rules)
    lines.improve(1)
    lines.bound()

    rock = Rock(Grid((0, 0, 0), (1, 1, 1), (8, 8, 8)), Contents(values, None, {}))
    listed = list_candidates(rock, Boxes(SIZE, SIZE), None, Search())
    feet = footprints_of(listed.boxes, SIZE)
    prices = Prices(feet, listed.values, None, None)
    prices.improve(1)
    pack_in_order(feet, np.arange(1), np.zeros(prices.shape, bool), np.zeros(len(feet), bool))
    cliques(feet)

    cell = Prisms(np.full((1, 3), 0.5), np.full((1, 3), 0.5), 0)
    blocks_near(cell, 0, rock.grid)
    ground = Ground(cell, np.array([[9.0, -1, -1]]), np.array([-1.0, 1, 1]), np.array([8.0]), [], False, False, [])
    solve_tube(Tube(0, 0, 1, 0, 1, np.arange(1), 8), Slices(rock.grid, 1, (), 1, (1, 2), 1, 90, 0), ground)
