import threading

import numpy as np
import pytest

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.reference import problem_of, random_values, rock_of, solved
from worker.optimiser.freeform import published
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.search import Search

MINIMUM, PILLARED = Freeform((2, 2, 2)), Freeform((2, 2, 2), (3, 3, 3), (2, 2, 2))
HARD = np.random.default_rng(1).normal(0, 1, (16, 14, 12))  # Far more than either back end can finish.


def checked_value(values, design, search):
    problem = problem_of(rock_of(values), design)
    stopes = problem.stopes(search.best.build())
    problem.check(stopes)
    return sum(stope.value for stope in stopes)


def run(values, design, back_end, search):
    published.solve(values, LineRules.of(design, values.shape), search, back_end)
    return checked_value(values, design, search)


@pytest.mark.parametrize("seed", range(12))
def test_the_back_ends_agree_at_any_scale_of_value(seed):
    values = random_values(np.random.default_rng(seed), (5, 4, 3)) * [1e-9, 1, 1e12][seed % 3]
    design = PILLARED if seed % 2 else MINIMUM
    expected = run(values, design, "CP-SAT", Search())
    assert run(values, design, "SCIP", Search()) == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("design", "large", "expected"), [(MINIMUM, 0, "SCIP"), (MINIMUM, 10**6, "CP-SAT"), (PILLARED, 0, "CP-SAT")]
)
def test_only_a_large_job_with_a_minimum_size_alone_runs_on_scip(design, large, expected, monkeypatch):
    used = []
    monkeypatch.setattr(published, "LARGE", large)
    monkeypatch.setattr(published, "BACK_ENDS", {n: lambda *_, n=n: used.append(n) for n in published.BACK_ENDS})
    solved(rock_of(np.ones((4, 3, 2))), design, "published")
    assert used == [expected]


def test_scip_reports_layouts_on_its_way_and_stops_when_told():
    search = Search()
    search.on_change = lambda: setattr(search, "halted", search.value > 0)
    solver = threading.Thread(target=run, args=(HARD, MINIMUM, "SCIP", search), daemon=True)
    solver.start()
    solver.join(120)
    assert not solver.is_alive()
    assert checked_value(HARD, MINIMUM, search) == pytest.approx(search.value)
    assert search.value > 0


@pytest.mark.parametrize("time_limit", [0, 0.5])
def test_scip_ends_at_the_time_limit_with_a_valid_layout(time_limit):
    search = Search(time_limit)
    assert run(HARD, MINIMUM, "SCIP", search) == pytest.approx(search.value)
    assert not search.remaining
