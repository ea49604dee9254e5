import numpy as np

from worker.optimiser.freeform import minimum
from worker.optimiser.search import Search


def warm_up():
    minimum.solve(np.random.default_rng(0).normal(-0.3, 1, (9, 9, 9)), (2, 2, 2), Search())
