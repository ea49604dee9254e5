"""Runs each kernel of the `freeform` optimiser once."""

import numpy as np

from service.kernel import Floats, Mask
from service.mine.layouts.freeform.design import Freeform
from worker.optimiser.freeform.baselines import HEURISTICS
from worker.optimiser.freeform.line_bound import LineBound, Relaxed
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.shared.warm_up import SIZE, patchy_values
from worker.optimiser.shared.windows import boxes_within


def _with_pillars() -> tuple[Floats, Mask, LineRules]:
    values = patchy_values()
    rules = LineRules.of(Freeform(SIZE, (3, 3, 3), (2, 2, 2)), values.shape)
    return values, boxes_within(np.isfinite(values), SIZE), rules


def annealing() -> None:
    Rework(*_with_pillars(), 0).stage(np.ones(1), lambda: False)


def line_bound() -> None:
    values, candidates, rules = _with_pillars()
    lines = LineBound(Relaxed.of(values, rules), candidates)
    lines.improve(1, 0.01)
    lines.bound()


def baselines() -> None:
    for heuristic in HEURISTICS.values():
        heuristic(patchy_values(), SIZE)


PARTS = (annealing, line_bound, baselines)
