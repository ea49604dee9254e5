"""Runs each kernel of the search with continuity once."""

import numpy as np

from service.kernel import Ints
from worker.optimiser.slices.continuity.annealing import Cooling, State, Surroundings, anneal
from worker.optimiser.slices.continuity.choices import Choices, Ranking
from worker.optimiser.slices.continuity.cliques import broken_cliques, patterns
from worker.optimiser.slices.continuity.conflicts import disagreeing
from worker.optimiser.slices.continuity.patches import tables_of
from worker.optimiser.slices.continuity.prices import Dual, Pool, Work, descend, respond
from worker.optimiser.slices.continuity.sides import Rule
from worker.optimiser.slices.warm_up import LATTICE, some_walls

RULE = Rule(1.0, 1.0, 1e-6)


def _zeros(*shape: int) -> Ints:
    return np.zeros(shape, np.int64)


def _choices() -> Choices:
    return Choices(LATTICE.tube, LATTICE.corner, some_walls(), 0.0)


def annealing() -> None:
    around = Surroundings(_zeros(2), _zeros(0), np.zeros((0, 2, 2, 2)), RULE, np.zeros((1, 2)), 0.0)
    tables = tables_of([_choices()], _zeros(1, 1, 2, 3))
    anneal(
        State(_zeros(1, 2, 2, 3), _zeros(1)), tables, around, Cooling(1, 1.0, 1.0, 1.0, 1.0), np.random.default_rng(0)
    )
    disagreeing(_zeros(2, 2, 3), _zeros(2, 2, 3), np.zeros((2, 2, 2)), RULE)


def relaxation() -> None:
    choices = _choices()
    Ranking(choices.charged(np.zeros((2, 4, 20)))).leading(2)
    pool = Pool(_zeros(1), _zeros(1), np.zeros(0), _zeros(0, 8), _zeros(0, 2), np.zeros(0))
    dual = Dual(_zeros(0, 4), np.zeros(0), np.zeros(0), np.zeros(0))
    work = Work(np.zeros(0), np.zeros(0), np.zeros(0), np.zeros((4, 1)))
    respond(pool, dual, work, 1.0)
    descend(pool, dual, work, 1, 1.0, 1.0)
    broken_cliques(work.beyond, _zeros(1), _zeros(0, 2), _zeros(0, 4), patterns(RULE, 1))


PARTS = (annealing, relaxation)
