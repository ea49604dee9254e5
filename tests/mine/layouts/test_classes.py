"""Tonnes and grades by class, against each cell's own overlap with the stope."""

from dataclasses import replace

import numpy as np
import pytest

from service.mine.documents import document_of, record_of
from service.mine.model.block_model import Column
from service.mine.model.regrid import share_out
from service.mine.model.window import Window
from service.mine.notice import Refusal
from service.mine.result.result import Result
from tests.mine.jobs import planned, solved
from tests.mine.models import model_of, random_model, row_of_blocks

ECONOMICS = {"kind": "cutoff", "column": "zn", "cutoff": 5, "density": {"column": "density", "default": 2.8}}
DESIGNS = [{"min_size": [6, 4, 5]}, {"layout": "boxes", "min_size": [6, 4, 5], "max_size": [12, 8, 5]}]


def figures(classes):
    return {rock.class_: (rock.volume, rock.tonnes, rock.grades["zn"]) for rock in classes}


def test_absent_rock_null_cells_and_cells_of_no_class_share_the_null_class():
    model = row_of_blocks(zn=[20, None, 10, 30, 8], density=[4, 9, 3, 2, 1], rescat=[2, 2, None, 1.5, 2])
    request = {
        "economics": ECONOMICS | {"mining_recovery": 0.5},
        "grid": {"shape": [6, 1, 1]},
        "design": {"min_size": [60, 5, 2]},
        "report": {"by": "RESCAT"},
    }
    result = solved(model, request)[0]
    expected = {1.5: (100, 100, 30), 2: (200, 250, 17.6), None: (300, 430, 1500 / 430)}
    for classes in result.stopes[0].classes, result.totals.classes:
        assert list(figures(classes).items()) == [(name, pytest.approx(row)) for name, row in expected.items()]
    assert [repr(rock["class"]) for rock in document_of(result)["totals"]["classes"]] == ["1.5", "2", "None"]
    assert list(record_of(Result, document_of(result)).totals.classes) == result.totals.classes


@pytest.mark.parametrize("seed", range(8))
def test_classes_are_those_of_the_cells_and_add_up(seed):
    chance = np.random.default_rng(seed)
    model = random_model(chance, 20, split=seed > 1)
    grid = {"block_size": [3, 2, 2.5], "azimuth": 20 + 35 * (seed % 3)} if seed else {}
    request = {"economics": ECONOMICS, "grid": grid, "design": DESIGNS[seed % 2], "report": {"by": "zone"}}
    result = solved(model, request | {"solver": {"method": "auto" if seed % 2 else "greedy"}})[0]
    owner, volume = result.owners(result.grid), model.cells.fill() * 60
    tonnes = volume * model.columns["density"].data
    for code, name in enumerate(model.columns["zone"].labels):
        amounts = np.array([volume, tonnes, tonnes * model.columns["zn"].data]) * (model.columns["zone"].data == code)
        blocks = np.array(share_out(model, Window.whole(result.grid), amounts))
        for inside, classes in [
            (owner > 0, result.totals.classes),
            *((owner == s.id, s.classes) for s in result.stopes),
        ]:
            held, weight, grade = figures(classes).get(name, (0, 0, 0))
            assert (held, weight, weight * grade) == pytest.approx(blocks[:, inside].sum(1))
    for whole in result.totals, *result.stopes:
        assert np.sum(list(figures(whole.classes).values()), 0)[:2] == pytest.approx((whole.volume, whole.tonnes))


def test_without_a_density_classes_have_only_volumes_and_an_empty_layout_has_none():
    request = {"design": {"min_size": [10, 5, 2]}, "report": {"by": "zone", "grades": ["zone"]}}
    (rock,) = solved(row_of_blocks(v=[5, -1], zone=[1, 2]), request)[0].totals.classes
    assert (rock.class_, rock.volume, rock.tonnes, rock.grades) == (1, 100, None, {"zone": None})
    assert solved(row_of_blocks(v=[-1], zone=[1]), request)[0].totals.classes == []


def test_a_column_of_measurements_is_not_one_of_classes():
    model = model_of(np.arange(1001.0).reshape(7, 11, 13))
    request = {"design": {"min_size": [1, 1, 1]}, "report": {"by": "v"}}
    with pytest.raises(Refusal, match="1,001 different values"):
        planned(model, request, most_blocks=10_000)
    planned(replace(model, columns={"v": Column(model.columns["v"].data % 1000)}), request, most_blocks=10_000)
