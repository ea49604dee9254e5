import numpy as np
import pytest

from service.mine.ore.attitude import attitude_of
from service.mine.ore.body import OreBody
from tests.mine.ore.veins import model_of, normal_of, slabs


def attitude(model):
    grades = model.columns["ZN"].data
    return attitude_of(OreBody.of(model, grades, grades > 5))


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
        pytest.param(lambda at: slabs(80, 90, 5)(at) | slabs(80, 0, 5)(at), id="crossed veins"),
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
