import numpy as np

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.reference import random_values


def random_design(random, largest):
    least = random.integers(1, largest + 1, 3)
    most = None if random.random() < 0.2 else tuple((least + random.choice([0, 1, 2, 2, 5], 3)).tolist())
    return Freeform(tuple(least.tolist()), most, tuple(random.choice([0, 1, 2, 2, 3, 5], 3).tolist()))


def small_problem(seed):
    random = np.random.default_rng(seed)
    design = random_design(random, 3 if seed % 3 else 2)
    positions = random.permutation([(13, 1, 1), (4, 3, 1), (3, 2, 2), (6, 2, 1)][seed % 4])
    return random_values(random, tuple(positions + design.min_size - 1)), design
