"""Worked examples. Every block is 100 cubic metres."""

from dataclasses import replace
from math import nan

import pytest

from service.mine.notice import Refusal
from tests.mine.jobs import solved, task_of
from tests.mine.models import row_of_blocks, valued

DENSITY = {"column": "sg", "default": 2.5}


def metal(column, unit, price, price_unit, recovery=1, payable=1, selling_cost=0):
    return dict(locals())


def metals(*each, density=DENSITY, mining_cost=0, processing_cost=0):
    costs = {"mining_cost": mining_cost, "processing_cost": processing_cost}
    return {"kind": "metals", "metals": each, "density": density, **costs}


def near(*numbers):
    return pytest.approx(numbers, rel=1e-7, nan_ok=True)


def worth(*arguments):
    return tuple(valued(*arguments)[0].blocks.value.ravel())


def test_block_value():
    model, economics = row_of_blocks(v=[70, -99, None, 12]), {"kind": "block_value", "column": "V"}
    assert worth(model, economics) == near(70, -99, nan, 12)
    assert worth(model, economics | {"missing": -7}) == (70, -99, -7, 12)
    assert "sentinel_kept" in valued(model, economics)[1]


def test_missing_is_shared_out_by_volume_and_absent_rock_forbids_its_block():
    model, economics = row_of_blocks(v=[70, 30, None, 12]), {"kind": "block_value", "column": "v"}
    grid = replace(model.grid, block_size=(15, 5, 2), shape=(3, 1, 1))
    assert worth(model, economics, grid) == near(70 + 15, nan, nan)
    assert worth(model, economics | {"missing": -8}, grid) == near(70 + 15, 15 - 8, 12 - 4)


def test_value_per_tonne():
    model = row_of_blocks(nsr=[150, 20, None, 100], sg=[4, 3, 5, None])
    economics = {"kind": "value_per_tonne", "column": "nsr", "cost_per_tonne": 60, "density": DENSITY}
    # 400 t at 90; 300 t at -40; absent, so 250 t of barren rock; 250 t, by the default density, at 40.
    assert worth(model, economics) == near(36_000, -12_000, -15_000, 10_000)
    assert worth(model, economics | {"density": {"column": "sg"}}) == near(36_000, -12_000, nan, nan)
    assert valued(model, economics)[1] == {"null_values", "null_density"}


def test_metals():
    zinc = metal("zn", "%", 1.2, "lb", recovery=0.9, payable=0.85, selling_cost=0.2)
    silver = metal("ag", "g/t", 25, "oz", recovery=0.6)
    model = row_of_blocks(zn=[10, 10], ag=[80, None], sg=[4, 4])
    # 400 t hold 40 t of zinc, or 88,184.905 lb, and 32 kg of silver, or 1,028.82389 troy ounces.
    revenue = 88_184.905 * 0.9 * 0.85 * (1.2 - 0.2) + 1_028.82389 * 0.6 * 25
    economics = metals(zinc, silver, mining_cost=50, processing_cost=20)
    assert worth(model, economics) == near(revenue - 400 * 70, -250 * 70)


@pytest.mark.parametrize(
    ("unit", "price_unit", "amount"),
    [("%", "t", 8), ("%", "kg", 8000), ("ppm", "g", 800), ("g/t", "kg", 0.8), ("oz/ton", "oz", 2 * 440.924524)],
)
def test_units(unit, price_unit, amount):
    """400 t, or 440.92 short tons, at a grade of 2."""
    assert worth(row_of_blocks(au=[2], sg=[4]), metals(metal("au", unit, 1, price_unit))) == near(amount)


def test_cutoff():
    economics = {"kind": "cutoff", "column": "cu", "cutoff": 1.5, "density": {"default": 3}}
    assert worth(row_of_blocks(cu=[4, 1, None]), economics) == near(300 * 2.5, 300 * -0.5, 300 * -1.5)


@pytest.mark.parametrize("mark", [-99, -999, -1])
def test_a_sentinel_is_never_averaged_into_a_grade(mark):
    model = row_of_blocks(zn=[10, mark], pb=[mark, 3], sg=[4, 4])
    economics = {"kind": "cutoff", "column": "zn", "cutoff": 2, "density": DENSITY}
    rock, codes = valued(model, economics, replace(model.grid, block_size=(20, 5, 2), shape=(1, 1, 1)), ["zn", "pb"])
    blocks = rock.blocks
    assert (blocks.tonnes.item(), blocks.metal["zn"].item(), blocks.metal["pb"].item()) == near(650, 4000, 0)
    assert {"sentinel_null", "null_grades"} <= codes


@pytest.mark.parametrize(("column", "other", "each"), [("nsr", 5, -10), ("nsr", -150, -109), ("value", 5, -109)])
def test_a_sentinel_in_a_value_per_tonne_is_null_only_if_it_cannot_be_a_loss(column, other, each):
    economics = {"kind": "value_per_tonne", "column": column, "cost_per_tonne": 10, "density": {"default": 1}}
    assert worth(row_of_blocks(**{column: [-99, other]}), economics)[0] == 100 * each


def test_every_fault_is_told_at_once():
    zinc = metal("zn", "%", 1, "t")
    with pytest.raises(Refusal) as caught:
        valued(row_of_blocks(zn=[1]), metals(zinc, zinc))
    assert [fault.pointer for fault in caught.value.faults] == [
        "/economics/density/column",
        "/economics/metals/1/column",
    ]


def test_a_metal_may_count_its_nulls_as_zero_and_the_warning_offers_that():
    model, zinc = row_of_blocks(zn=[10, 10, None], ag=[None, -99, 1], sg=[4, 4, 4]), metal("zn", "%", 100, "t")
    silver = metal("ag", "g/t", 1, "g")
    assert worth(model, metals(zinc, silver, mining_cost=1)) == near(-250, -250, -250)
    assert worth(model, metals(zinc, silver | {"nulls": "zero"}, mining_cost=1)) == near(3600, 3600, -250)
    request = {"economics": metals(zinc | {"nulls": "zero"}, silver), "design": {"min_size": [1, 1, 1]}}
    (offer,) = (warning.detail for warning in task_of(model, request).warnings if warning.code == "null_values")
    assert "a null in 'ag' means" in offer and '`nulls` to "zero"' in offer


def test_rock_that_breaks_even_is_neither_ore_nor_waste():
    economics = metals(metal("zn", "%", 2800, "t", recovery=0.9), mining_cost=55.6, processing_cost=20)
    assert worth(row_of_blocks(zn=[3], sg=[4]), economics) == (0,)


@pytest.mark.parametrize(
    "economics",
    [
        {"kind": "block_value", "column": "zn", "missing": -4, "density": DENSITY},
        {"kind": "value_per_tonne", "column": "zn", "cost_per_tonne": 3, "density": DENSITY},
        {"kind": "cutoff", "column": "zn", "cutoff": 3, "density": DENSITY},
        metals(metal("zn", "%", 100, "t"), mining_cost=3),
    ],
)
def test_mining_recovery_scales_value_tonnes_and_metal_of_cells_and_absent_rock(economics):
    model = row_of_blocks(zn=[10, 1, None], sg=[4, 3, 3])
    whole, part = (valued(model, economics | more, None, ["zn"])[0].blocks for more in ({}, {"mining_recovery": 0.9}))
    for before, after in (whole.value, part.value), (whole.tonnes, part.tonnes), (whole.metal["zn"], part.metal["zn"]):
        assert after == pytest.approx(0.9 * before) and before.any()


def test_mining_recovery_leaves_the_cost_of_a_stope_and_the_meaning_of_its_rules():
    """The stope is exactly on both limits: 200 t at 8 and 200 t at 2, of which the second is waste."""
    economics = {"kind": "cutoff", "column": "zn", "cutoff": 3, "density": {"default": 2}, "mining_recovery": 0.5}
    rules = {"cost_per_stope": 100, "max_waste_fraction": 0.5, "min_head_grade": {"column": "zn", "grade": 5}}
    design = {"layout": "boxes", "min_size": [20, 5, 2], "max_size": [20, 5, 2], **rules}
    (stope,) = solved(row_of_blocks(zn=[8, 2]), {"economics": economics, "design": design})[0].stopes
    assert (stope.value, stope.volume, stope.tonnes, stope.grades["zn"]) == near(0.5 * 800 - 100, 200, 200, 5)
    assert (stope.waste_fraction, stope.planned_dilution) == (0.5, 0.5)


def test_barren_cells_keep_their_density_and_lose_every_grade():
    model = row_of_blocks(zn=[10, 10, None], pb=[1, 2, 3], sg=[4, 3, 5], rescat=[1, 3, 3])
    barren = {"barren": {"column": "RESCAT", "in": ["3"]}}
    economics = {"kind": "cutoff", "column": "zn", "cutoff": 2, "density": DENSITY}
    rock, codes = valued(model, economics | barren, None, ["zn", "pb"])
    assert (*rock.blocks.value.ravel(), *rock.blocks.tonnes.ravel()) == near(3200, -600, -1000, 400, 300, 500)
    assert ([metal.sum() for metal in rock.blocks.metal.values()], codes) == ([4000, 400], set())
    assert "barren_unused" in valued(model, economics | {"barren": {"column": "rescat", "in": [4]}})[1]

    by_value = {"kind": "block_value", "column": "zn"} | barren
    assert worth(model, by_value | {"missing": -7}) == (10, -7, -7)
    with pytest.raises(Refusal, match=r"`economics\.missing`"):
        valued(model, by_value)
