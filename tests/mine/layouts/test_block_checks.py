"""The checker must refuse each kind of broken layout."""

import json

import numpy as np
import pytest

from service.mine.documents import document_of
from service.mine.geometry.boxes import merge_boxes
from service.mine.layouts.asked import HeadGrade
from service.mine.layouts.blocks.owners import paint
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.checking import InvalidLayout
from service.mine.layouts.freeform.design import Freeform
from service.mine.layouts.levels import regular_levels
from service.mine.layouts.rules import StopeRules
from tests.mine.records import stope_with
from tests.optimiser.reference import problem_of, rock_of

VALUES = np.ones((9, 3, 3))
VALUES[8, 2, 2], VALUES[0, 0, 0] = np.nan, -1
ROCK = rock_of(VALUES, np.ones(VALUES.shape), np.full(VALUES.shape, 4.0))
SIZES = (2, 2, 2), (3, 3, 3)


def stopes_of(*boxes):
    return problem_of(ROCK, Boxes(*SIZES)).stopes(np.array(boxes))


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
        ([[0, 0, 0, 2, 2, 2]], Boxes(*SIZES, rules=StopeRules(head_grade=HeadGrade("ZN", 4.1))), "head grade"),
        ([[0, 0, 0, 2, 3, 2]], Boxes(*SIZES, rules=StopeRules(max_wall_radius=5.5)), "spans too far"),
        ([[0, 0, 0, 3, 2, 2]], Boxes(*SIZES, rules=StopeRules(max_back_radius=5.5)), "spans too far"),
        ([[0, 0, 0, 2, 2, 2]], Boxes(*SIZES, rules=StopeRules(cost=1)), "is worth 5"),
    ],
)
def test_a_broken_layout_is_refused(boxes, design, complaint):
    with pytest.raises(InvalidLayout, match=complaint):
        problem_of(ROCK, design).check(stopes_of(*boxes))


def test_a_stope_is_described_in_world_terms():
    (stope,) = problem_of(ROCK, Boxes(*SIZES), grades=["ZN"]).stopes(np.array([[0, 0, 0, 3, 2, 1]]))
    assert json.loads(json.dumps(document_of(stope))) == {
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
        "geometry": {"width": 20, "true_width": 20, "dip": 90, "dip_direction": 0, "strike": 90},
        "absent_fraction": 0,
        "reserve_class": None,
        "planned_dilution": pytest.approx(1 / 6),
    }


@pytest.mark.parametrize("seed", range(10))
def test_merged_boxes_make_up_the_labels_exactly(seed):
    labels = np.random.default_rng(seed).choice(3, (6, 5, 4), p=[0.2, 0.7, 0.1])
    boxes = merge_boxes(labels)
    assert (paint([stope_with(id=row[0], boxes=[row[1:]]) for row in boxes], labels.shape) == labels).all()
    assert boxes[:, 4:].prod(1).sum() == np.count_nonzero(labels)
