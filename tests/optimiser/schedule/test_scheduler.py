import itertools
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog

from service.mine.layouts.checking import InvalidLayout
from service.mine.notice import Findings, Refusal
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.schedule.check import present_values
from service.mine.schedule.network import network_of
from tests.optimiser.schedule.brute_force import every_schedule, random_request
from worker.optimiser.schedule.bounding import tighten
from worker.optimiser.schedule.closure import Closure, Graph
from worker.optimiser.schedule.exact import TimeIndexed
from worker.optimiser.schedule.improving import Improver
from worker.optimiser.schedule.relaxation import Steps, with_rounded_resources
from worker.optimiser.schedule.solve import NoSchedule
from worker.optimiser.schedule.work import narrowed, paying, work_of
from worker.optimiser.shared.search import Search
from worker.solve.schedule_task import ScheduleTask


def solved(asked, threads=1, saved=None):
    task = ScheduleTask("sch_1", asked, asked.activities, [], Search(time_limit=60, threads=threads))
    if saved:
        task.resume(saved)
    task.optimise()
    return task.result("finished")


def possible_work(asked):
    network = network_of(asked, asked.activities, Findings())
    work = narrowed(work_of(network))
    is_possible = work.earliest <= work.latest
    return work.only(is_possible), [asked.activities[number].id for number in network.order[is_possible]]


@pytest.fixture
def at_once(monkeypatch):
    monkeypatch.setattr("worker.optimiser.schedule.solve.FIRST_LOOK", 0)


@pytest.mark.parametrize("seed", range(120))
def test_the_optimum_is_that_of_brute_force_or_there_is_none(seed, at_once):
    asked = random_request(seed, required=0.3 * (seed % 2))
    worths = [worth for _, worth in every_schedule(asked)]
    if not worths:
        with pytest.raises(Refusal, match=r"'a\d'"):
            solved(asked)
        return
    result = solved(asked, threads=1 + seed // 2 % 2)
    assert result.objective == approx(max(worths), abs=1e-8)
    assert result.bound >= max(worths) - 1e-9 and result.status == "optimal"


@pytest.mark.parametrize("seed", range(60))
def test_no_reduction_or_bound_cuts_off_a_lawful_schedule(seed):
    asked = random_request(seed, count=5, periods=10)
    schedules = every_schedule(asked)
    if not schedules:
        return
    best = max(worth for _, worth in schedules)
    work, ids = possible_work(asked)
    starts = np.array([[own.get(id, -1) for id in ids] for own, _ in schedules], int)
    assert {id for own, _ in schedules for id in own} <= set(ids)
    assert ((starts < 0) | ((work.earliest <= starts) & (starts <= work.latest))).all()

    rounded = with_rounded_resources(work)
    periods = np.arange(asked.periods)
    is_running = (starts[..., None] >= 0) & (starts[..., None] <= periods) & (periods < (starts + work.run)[..., None])
    assert (np.einsum("sat,ar->srt", is_running, rounded.uses) <= rounded.capacity).all()

    is_within = ((starts < 0) | paying(work, work.value)).all(1)
    assert max(worth for (_, worth), within in zip(schedules, is_within, strict=True) if within) == approx(best)

    rng = np.random.default_rng(seed)
    for size, scale in itertools.product((1, 2, 3, 4, 16), (0, 3, 30)):
        prices = scale * rng.random(rounded.capacity.shape)
        assert Steps(rounded, size, relaxed=True).best_at(prices).worth >= best - 1e-11


@pytest.mark.parametrize("seed", range(20))
def test_with_free_capacity_and_steps_of_one_the_bound_is_the_optimum(seed):
    asked = random_request(seed, count=5, required=0)
    asked = replace(asked, capacity={"mill": 99, "crew": 99})
    work, _ = possible_work(asked)
    best = max(worth for _, worth in every_schedule(asked))
    assert Steps(work, 1, relaxed=True).best_at(np.zeros(work.capacity.shape)).worth == approx(best, abs=1e-9)


@pytest.mark.parametrize("seed", range(30))
def test_a_closure_that_is_solved_again_and_again_matches_the_linear_programme(seed):
    rng = np.random.default_rng(seed)
    count, steps = 25, 4
    links = [(later, earlier) for later in range(count) for earlier in range(later) if rng.random() < 0.12]
    later, earlier = np.array(links).T.copy()
    shifts = rng.integers(0, 3, len(links))
    first_link = np.searchsorted(later, np.arange(count + 1))
    closure = Closure(Graph(np.arange(count + 1) * steps, np.zeros(count, bool), first_link, earlier, shifts))
    arcs = [(node, node + 1) for node in range(count * steps) if (node + 1) % steps]
    for (one, other), shift in zip(links, shifts, strict=True):
        arcs += [(one * steps + k, other * steps + min(k + shift, steps - 1)) for k in range(steps)]
    tails, heads = np.array(arcs).T
    rows = np.eye(count * steps)[tails] - np.eye(count * steps)[heads]
    for _ in range(4):
        weights = rng.integers(-9, 10, count * steps) * (rng.random(count * steps) < 0.7)
        is_in, weight = closure.solve(weights)
        assert (is_in[tails] <= is_in[heads]).all()
        assert weight == weights[is_in].sum() == round(-linprog(-weights, rows, np.zeros(len(rows)), bounds=(0, 1)).fun)


@pytest.mark.parametrize("seed", range(8))
def test_the_last_bound_is_that_of_the_whole_linear_programme(seed):
    work, _ = possible_work(random_request(seed, count=30, periods=20, required=0))
    search = Search()
    list(tighten(work, search))
    indexed = TimeIndexed(work)
    programme = indexed.programme()
    sizes = np.maximum(abs(programme.matrix).max(axis=1).toarray(), 1)
    plain = linprog(
        -programme.objective * indexed.unit, programme.matrix / sizes[:, None], programme.upper / sizes, bounds=(0, 1)
    )
    assert search.bound == approx(-plain.fun, rel=1e-5)


@pytest.mark.parametrize("seed", range(8))
def test_every_schedule_that_annealing_offers_is_lawful_and_rightly_valued(seed):
    asked = random_request(seed, count=40, periods=30, required=0)
    work, ids = possible_work(asked)
    offers = []
    improver = Improver(work, np.full(len(ids), -1), lambda *offer: offers.append(offer), Search())
    greedy = improver.worth
    list(itertools.islice(improver.improve(seed), 700))
    assert improver.worth > greedy
    for worth, starts in offers:
        named = {id: start for id, start in zip(ids, starts.tolist(), strict=True) if start >= 0}
        assert sum(present_values(asked, asked.activities, named)) == approx(worth)


def on_one_crew(*activities, periods=6):
    return ScheduleRequest(periods=periods, discount_rate=0.1, capacity={"crew": 1}, activities=activities)


CREW = {"crew": 1}


def test_work_of_no_value_is_done_as_soon_as_it_fits():
    result = solved(
        on_one_crew(Activity("stope", 9, 2, CREW), Activity("fill", 0, 2, CREW, ["stope"]), Activity("x", -1))
    )
    assert result.starts() == {"stope": 0, "fill": 2}


def test_required_work_that_loses_money_has_a_true_gap_and_is_done_last():
    result = solved(
        on_one_crew(Activity("close", -10, 1, CREW, required=True), Activity("seal", -5, 1, CREW, required=True))
    )
    assert result.starts() == {"close": 5, "seal": 4}
    assert (result.objective, result.status) == (approx(-10 / 1.1**5 - 5 / 1.1**4), "optimal")
    assert replace(result, bound=-1.0).judged(None, None).gap == approx(-result.objective - 1)


def test_required_work_that_fits_in_total_but_not_in_time_is_named():
    one, other = (Activity(name, 1, 2, CREW, earliest=3, required=True) for name in ("north", "south"))
    with pytest.raises(Refusal, match=r"cannot all fit.*'(north|south)'"):
        solved(on_one_crew(one, other))


def test_a_thin_margin_on_large_sums_is_still_proven():
    chain = [Activity("drive", -1000, 1, CREW), Activity("stope", 1101, 1, CREW, ["drive"])]
    result = solved(on_one_crew(*chain, Activity("other", 0.5, 1, CREW), periods=3))
    assert (result.objective, result.status) == (approx(-1000 / 1.1 + 1101 / 1.21 + 0.5), "optimal")


def test_uses_that_fill_a_capacity_but_for_rounding_fit():
    tenths = [Activity(str(number), 1, 1, {"crew": 0.1}) for number in range(3)]
    result = solved(ScheduleRequest(periods=2, discount_rate=0.5, capacity={"crew": 0.3}, activities=tenths))
    assert result.objective == 3


def test_an_exact_fit_is_found_beside_a_far_larger_capacity():
    activities = [Activity("a", 100, 1, {"r": 0.3}), Activity("big", -1, 1, {"r": 1e6})]
    asked = ScheduleRequest(periods=2, discount_rate=0.1, capacity={"r": [0.3, 1e6]}, activities=activities)
    assert solved(asked).starts() == {"a": 0}


def test_it_is_proven_that_nothing_pays_once_time_counts():
    activities = [Activity("a", -100, 60), Activity("b", 103, after=["a"])]
    result = solved(ScheduleRequest(periods=520, periods_per_year=52, discount_rate=0.1, activities=activities))
    assert (result.objective, result.bound, result.status) == (0, 0, "optimal")


def test_a_search_that_ends_at_once_gives_the_empty_schedule_unless_work_is_required():
    optional, required = (on_one_crew(Activity("a", 5, required=each)) for each in (False, True))
    result = ScheduleTask("sch_1", optional, optional.activities, [], Search()).result("time_limit")
    assert (result.objective, result.bound, result.status) == (0, 5, "feasible")
    with pytest.raises(NoSchedule):
        ScheduleTask("sch_1", required, required.activities, [], Search()).result("time_limit")


def test_a_life_of_many_centuries_is_not_tabled_by_year():
    asked = ScheduleRequest(
        periods=20_000, periods_per_year=0.1, discount_rate=0, activities=[Activity("a", 1, 20_000)]
    )
    assert solved(asked).years == []


def test_an_empty_network_is_proven_and_says_so():
    result = solved(on_one_crew())
    assert (result.objective, result.status, result.warnings[0].code) == (0, "optimal", "nothing_scheduled")


def test_a_resumed_solve_goes_on_from_what_was_saved():
    asked = random_request(4, count=12, periods=12, required=0)
    whole = solved(asked)
    again = solved(asked, saved=replace(whole, bound=2 * whole.bound))
    assert (again.objective, again.status) == (approx(whole.objective), "optimal")


@pytest.mark.parametrize(
    ("starts", "cause"),
    [
        ({"b": 3}, "a is required"),
        ({"a": 0}, "a is out of its time"),
        ({"a": 5}, "a is out of its time"),
        ({"a": 1, "b": 3}, "b does not wait for a"),
        ({"a": 1, "c": 2}, "crew is over its capacity"),
    ],
)
def test_the_check_finds_each_broken_rule(starts, cause):
    first = Activity("a", 1, 2, CREW, earliest=1, required=True)
    asked = on_one_crew(first, Activity("b", after=["a"], lags={"a": 1}), Activity("c", uses=CREW))
    with pytest.raises(InvalidLayout, match=cause):
        present_values(asked, asked.activities, starts)
