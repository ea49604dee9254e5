"""The distance from a stope to a box, against a general solver."""

import numpy as np
import pytest
from scipy.optimize import minimize

from service.mine.geometry.standoff import Prisms
from service.mine.layouts.slices.clearance import comes_within
from service.mine.layouts.slices.kept_out import KeptOut
from service.mine.layouts.slices.shapes import Shapes
from service.mine.stopes.pieces import TRIANGLES


def distance(one, other):
    """A point in a solid of eight corners is three shares."""

    def point(corners, shares):
        x, y, z = shares
        ring = np.array([(1 - x) * (1 - y), x * (1 - y), x * y, (1 - x) * y])
        return np.concatenate([ring * (1 - z), ring * z]) @ corners

    def squared(shares):
        return ((point(one, shares[:3]) - point(other, shares[3:])) ** 2).sum()

    return minimize(squared, np.full(6, 0.5), bounds=[(0, 1)] * 6, method="SLSQP", tol=1e-14).fun ** 0.5


@pytest.mark.parametrize("seed", range(60))
def test_a_stope_comes_within_just_its_distance(seed):
    random = np.random.default_rng(seed)
    turn, lean = random.uniform(-1, 1, (2, 2))
    walls = np.array([0, 5]) + np.array([0, 1])[:, None, None] * turn + np.array([0, 1])[:, None] * lean
    corners = Shapes(*np.array([[0.0], [8], [0], [9]]), walls[None]).corners()[0]
    box = Prisms(random.uniform(-5, 11, (1, 3)), random.uniform(0.1, 3, (1, 3)), float(random.choice([0, 30])))
    (box_corners,) = KeptOut.of_boxes(box, 0).pieces
    apart = distance(corners, box_corners)
    for standoff in apart + 1e-3, max(apart - 1e-3, 0):
        for zone in KeptOut.of_boxes(box, standoff), KeptOut.of_solids([box_corners[TRIANGLES]], standoff):
            assert comes_within(corners, zone, 1e-7) == (standoff > apart or apart < 1e-3)
