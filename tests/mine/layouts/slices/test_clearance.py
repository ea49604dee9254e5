"""The distance from a stope to a box, against a general solver."""

import numpy as np
import pytest
from scipy.optimize import nnls

from service.mine.ground.grid import turning
from service.mine.ground.standoff import Prisms
from service.mine.layouts.slices.clearance import BOX_CORNERS, comes_within
from service.mine.layouts.slices.shapes import Shapes


def distance(one, other):
    """The nearest point to the origin in the hull of all differences, by non-negative least squares."""
    differences = (one[:, None] - other).reshape(-1, 3)
    weights = nnls(np.vstack([differences.T, np.ones(len(differences))]), np.array([0, 0, 0, 1.0]))[0]
    return float(np.linalg.norm(weights @ differences / weights.sum()))


@pytest.mark.parametrize("seed", range(60))
def test_a_stope_comes_within_just_its_distance(seed):
    random = np.random.default_rng(seed)
    turn, lean = random.uniform(-1, 1, (2, 2))
    walls = np.array([0, 5]) + np.array([0, 1])[:, None, None] * turn + np.array([0, 1])[:, None] * lean
    corners = Shapes(*np.array([[0.0], [8], [0], [9]]), walls[None]).corners()[0]
    box = Prisms(random.uniform(-5, 11, (1, 3)), random.uniform(0.1, 3, (1, 3)), float(random.choice([0, 30])))
    apart = distance(corners, box.centres + (box.halves * BOX_CORNERS) @ turning(box.turn))
    assert comes_within(corners, box, apart + 1e-5, 1e-7)
    assert comes_within(corners, box, max(apart - 1e-5, 0), 1e-7) == (apart < 1e-6)
