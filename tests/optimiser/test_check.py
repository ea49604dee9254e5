"""The checker must refuse each kind of broken layout."""

import numpy as np
import pytest

from service.mine.check import InvalidLayout, check_stopes
from service.mine.design import Boxes, Freeform, StopeRules
from service.mine.layouts.levels import regular_levels
from service.mine.stopes import describe_stopes, merge_boxes, paint
from tests.optimiser.reference import rock_of

VALUES = np.ones((9, 3, 3))
VALUES[8, 2, 2], VALUES[0, 0, 0] = np.nan, -1
ROCK = rock_of(VALUES, np.ones(VALUES.shape), np.full(VALUES.shape, 4.0))
SIZES = (2, 2, 2), (3, 3, 3)


def stopes_of(*boxes):
    return describe_stopes(np.array(boxes), Boxes(*SIZES), ROCK, [])


@pytest.mark.parametrize(
    ("boxes", "design", "complaint"),
    [
        ([[0, 0, 0, 2, 1, 2]], Freeform((2, 2, 2)), "no box of the minimum size"),
        ([[0, 0, 0, 4, 2, 2]], Freeform(*SIZES), "run along x"),
        ([[0, 0, 0, 2, 2, 2], [3, 1, 1, 2, 2, 2]], Freeform(*SIZES, (2, 0, 0)), "pillar along x"),
        ([[7, 1, 1, 2, 2, 2]], Freeform((2, 2, 2)), "may not be mined"),
        ([[0, 0, 0, 2, 2, 2], [1, 1, 1, 2, 2, 2]], Boxes(*SIZES), "overlaps"),
        ([[0, 0, 0, 4, 2, 2]], Boxes(*SIZES), "bad size"),
        ([[0, 0, 0, 2, 2, 2], [3, 1, 1, 2, 2, 2]], Boxes(*SIZES, (2, 2, 2)), "no pillar"),
        ([[0, 0, 1, 2, 2, 2]], Boxes(*SIZES, levels=(regular_levels(20, 100, ROCK.grid),)), "levels"),
        ([[0, 0, 0, 2, 2, 3]], Boxes(*SIZES, levels=(regular_levels(20, 100, ROCK.grid),)), "levels"),
        ([[0, 0, 0, 2, 2, 2]], Boxes(*SIZES, rules=StopeRules(max_waste_fraction=0.1)), "too much waste"),
        ([[0, 0, 0, 2, 2, 2]], Boxes(*SIZES, rules=StopeRules(head_grade=("ZN", 4.1))), "head grade"),
        ([[0, 0, 0, 2, 3, 2]], Boxes(*SIZES, rules=StopeRules(max_wall_radius=5.5)), "spans too far"),
        ([[0, 0, 0, 3, 2, 2]], Boxes(*SIZES, rules=StopeRules(max_back_radius=5.5)), "spans too far"),
        ([[0, 0, 0, 2, 2, 2]], Boxes(*SIZES, rules=StopeRules(cost=1)), "is worth 5"),
    ],
)
def test_a_broken_layout_is_refused(boxes, design, complaint):
    with pytest.raises(InvalidLayout, match=complaint):
        check_stopes(stopes_of(*boxes), design, ROCK)


def test_a_stope_is_described_in_world_terms():
    (stope,) = describe_stopes(np.array([[0, 0, 0, 3, 2, 1]]), Boxes(*SIZES), ROCK, ["ZN"])
    assert stope == {
        "id": 1,
        "value": 4,
        "volume": 6000,
        "tonnes": 6,
        "grades": {"ZN": 4},
        "waste_fraction": 1 / 6,
        "centroid": [15, 10, 105],
        "size": [30, 20, 10],
        "floor": 100,
        "hydraulic_radius": {"wall": 3.75, "back": 6},
        "boxes": [[0, 0, 0, 3, 2, 1]],
    }


@pytest.mark.parametrize("seed", range(10))
def test_merged_boxes_make_up_the_labels_exactly(seed):
    labels = np.random.default_rng(seed).choice(3, (6, 5, 4), p=[0.2, 0.7, 0.1])
    boxes = merge_boxes(labels)
    assert (paint([{"id": row[0], "boxes": [row[1:]]} for row in boxes], labels.shape) == labels).all()
    assert boxes[:, 4:].prod(1).sum() == np.count_nonzero(labels)
