import numpy as np
import pytest

from service.mine.ore.attitude import attitude_of
from service.mine.ore.body import OreBody
from service.mine.ore.preview import Subject, preview
from tests.mine.ore.veins import model_of, normal_of, slabs


def attitude(model, sets=1):
    grades = model.columns["ZN"].data
    found = attitude_of(OreBody.of(model, grades, grades > 5))
    assert len(found.sets or [found]) == sets
    return found


def degrees_off(found, dip, towards):
    return np.degrees(np.arccos(min(1, abs(normal_of(found.dip, found.dip_direction) @ normal_of(dip, towards)))))


MODELS = {
    "regular": {},
    "turned": {"azimuth": 35},
    "long blocks, turned": {"block": (2, 5, 4), "azimuth": 290},
    "sub-blocked": {"block": (8, 8, 10), "parts": (4, 4, 5)},
    "sub-blocked, turned": {"block": (4, 4, 6), "parts": (2, 2, 3), "azimuth": 118},
}


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(("dip", "towards"), [(65, 60), (80, 262), (35, 170), (90, 45)])
def test_one_vein_gives_its_strike_dip_and_width(model, dip, towards):
    found = attitude(model_of(slabs(dip, towards, 7), **MODELS[model]))
    assert found.shape == "dipping" and degrees_off(found, dip, towards) < 2.5
    assert (found.strike - found.dip_direction) % 180 == 90 and 0 <= found.strike < 180
    assert found.width.typical == pytest.approx(7, rel=0.2) and found.width.narrow <= found.width.wide


@pytest.mark.parametrize("model", ["turned", "sub-blocked"])
def test_parallel_veins_give_the_plane_of_each_though_the_stack_is_longest_across_them(model):
    found = attitude(model_of(slabs(70, 110, 4, offsets=(-45, -30, -15, 0, 15, 30, 45), radius=25), **MODELS[model]))
    assert degrees_off(found, 70, 110) < 2.5 and found.width.typical == pytest.approx(4, rel=0.2)


def test_a_shoot_that_plunges_in_its_vein_does_not_turn_the_strike():
    plunge = np.array([np.cos(np.radians(60)), 1, -np.sin(np.radians(60))]) / np.sqrt(2)
    found = attitude(
        model_of(lambda at: slabs(60, 90, 4, radius=60)(at) & (np.linalg.norm(np.cross(at, plunge), axis=1) < 15))
    )
    assert degrees_off(found, 60, 90) < 2.5


def test_patchy_ore_still_shows_its_vein():
    random = np.random.default_rng(1)
    assert (
        degrees_off(attitude(model_of(lambda at: slabs(55, 200, 8)(at) & (random.random(len(at)) < 0.2))), 55, 200) < 4
    )


def test_a_flat_seam_has_a_thickness_and_no_strike():
    found = attitude(model_of(slabs(3, 20, 6)))
    assert (found.shape, found.strike) == ("flat", None) and found.width.typical == pytest.approx(6, rel=0.1)


@pytest.mark.parametrize(
    "holds",
    [
        pytest.param(lambda at: np.linalg.norm(at, axis=1) < 40, id="ball"),
        pytest.param(lambda at: np.linalg.norm(at / (30, 55, 40), axis=1) < 1.0, id="fat lens"),
        pytest.param(lambda at: np.linalg.norm(at[:, :2], axis=1) < 12, id="pipe"),
        pytest.param(lambda at: (np.abs(at) < (30, 40, 30)).all(1), id="brick"),
        pytest.param(lambda at: np.random.default_rng(1).random(len(at)) < 0.1, id="specks"),
        pytest.param(lambda at: np.ones(len(at), bool), id="the whole model"),
    ],
)
def test_ore_with_no_one_plane_is_given_no_figures(holds):
    found = attitude(model_of(holds, block=(4, 4, 4)))
    assert (found.shape, found.strike, found.dip, found.width) == ("massive", None, None, None)


def test_massive_ore_has_a_trend_only_if_it_is_long_in_plan():
    def lens(length):
        return attitude(
            model_of(
                lambda at: (
                    np.hypot(at @ normal_of(90, 60) / 18, at[:, 2] / 18) ** 2 + (at @ normal_of(90, 150) / length) ** 2
                    < 1
                ),
                azimuth=25,
            )
        )

    assert (lens(55).shape, lens(55).trend, lens(25).trend) == ("massive", pytest.approx(150, abs=2), None)


def test_a_few_cells_are_given_none_either():
    assert attitude(model_of(slabs(90, 90, 10, radius=12), block=(10, 10, 10))).shape == "scarce"


def together(*veins):
    return lambda at: np.any([holds(at) for holds in veins], axis=0)


def moved(holds, by):
    return lambda at: holds(at - by)


@pytest.mark.parametrize("model", ["long blocks, turned", "sub-blocked"])
@pytest.mark.parametrize(
    "planes",
    [
        pytest.param([(75, 90), (75, 150)], id="strikes 60 apart"),
        pytest.param([(80, 90), (80, 130)], id="strikes 40 apart"),
        pytest.param([(80, 90), (80, 0)], id="at right angles"),
        pytest.param([(65, 90), (65, 270)], id="one strike and opposite dips"),
        pytest.param([(80, 90), (70, 150), (85, 210)], id="three"),
    ],
)
def test_veins_that_cross_each_give_their_own_plane_and_never_the_mean(planes, model):
    found = attitude(
        model_of(together(*(slabs(*plane, 5, radius=55) for plane in planes)), **MODELS[model]), len(planes)
    )
    assert all(min(degrees_off(each, *plane) for each in found.sets) < 4.5 for plane in planes)
    assert all(f"strikes {each.strike:03}°" in found.detail for each in found.sets)
    assert (found.strike, found.dip) == (found.sets[0].strike, found.sets[0].dip)


def test_sets_come_largest_first_each_with_its_own_share_and_width():
    north = moved(slabs(70, 90, 6, offsets=(-16, 0, 16), radius=26), (-25, -28, 0))
    north_east = moved(slabs(70, 150, 4, offsets=(-8, 8), radius=26), (28, 28, 0))
    first, second = attitude(model_of(together(north, north_east)), sets=2).sets
    assert degrees_off(first, 70, 90) < 2.5 and degrees_off(second, 70, 150) < 2.5
    assert first.share / second.share == pytest.approx(9 / 4, rel=0.2) and 0.8 < first.share + second.share <= 1
    assert (first.width.typical, second.width.typical) == pytest.approx((6, 4), rel=0.2)


def test_a_seam_and_a_vein_are_two_sets_of_which_one_has_a_strike():
    found = attitude(model_of(together(slabs(0, 0, 8), slabs(90, 90, 4))), sets=2)
    assert found.shape == "flat" and [each.dip for each in found.sets] == [0, 90] and "lies flat" in found.detail


@pytest.mark.parametrize(
    "holds",
    [
        pytest.param(lambda at: (np.abs(at) < (14, 50, 50)).all(1), id="a thick slab with square ends"),
        pytest.param(lambda at: np.abs(at[:, 0] - 5 * np.cos(at[:, 1] * np.pi / 30)) < 3, id="wavy"),
        pytest.param(lambda at: np.abs(at[:, 0] - at[:, 1] ** 2 / 200) < 3, id="bent"),
    ],
)
def test_one_vein_is_not_taken_for_several(holds):
    assert degrees_off(attitude(model_of(holds)), 90, 90) < 4


def test_thick_lenses_are_sets_too_and_the_preview_warns_that_its_design_fits_one():
    lenses = together(moved(slabs(80, 90, 20), (-60, 0, 0)), moved(slabs(80, 150, 20, radius=40), (50, 0, 0)))
    seen = preview(model_of(lenses, block=(5, 5, 5), side=240), Subject("ZN", "grade", 5, None, 3, {}))
    assert [each.dip_direction for each in seen.attitude.sets] == pytest.approx([90, 150], abs=2)
    assert [warning.code for warning in seen.warnings] == ["several_vein_sets"]
