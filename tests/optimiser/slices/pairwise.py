"""The best layout under the rules that tie tubes together: every lawful stope, and a row for each pair in conflict."""

import itertools

import numpy as np
from ortools.sat.python import cp_model

from tests.optimiser.slices.brute_force import HAIR

MONEY = 10**7  # Whole units in one.
LENGTH = 10**6


def walls_at(stope, y, z):
    along, up = (y - stope.start) / stope.length, (z - stope.floor) / stope.rise
    return [x[0, 0] + along * (x[1, 0] - x[0, 0]) + up * (x[0, 1] - x[0, 0]) for x in (stope.low, stope.high)]


def agree(one, other, design):
    low = max(one.start, other.start), max(one.floor, other.floor)
    high = min(one.start + one.length, other.start + other.length), min(one.floor + one.rise, other.floor + other.rise)
    shared = sorted(np.subtract(high, low))
    if "continuity" not in design or shared[0] < -HAIR or shared[1] < HAIR:
        return True
    ends = [(*walls_at(one, *end), *walls_at(other, *end)) for end in (low, high)]
    pillar, offset = design["pillar_width"] - HAIR, design["continuity"].get("max_offset", np.inf) + HAIR
    return (
        all(c - b >= pillar for a, b, c, d in ends)
        or all(a - d >= pillar for a, b, c, d in ends)
        or all(min(b, d) - max(a, c) > HAIR and max(abs(a - c), abs(b - d)) <= offset for a, b, c, d in ends)
    )


def go_together(brute, one, other):
    """For two stopes of one level."""
    if (one.start, one.length, one.rise) == (other.start, other.length, other.rise):
        return brute.precedes(one, other) or brute.precedes(other, one)
    rib = max(other.start - one.start - one.length, one.start - other.start - other.length)
    return rib >= brute.design.get("rib_pillar", 0) - HAIR and agree(one, other, brute.design)


def optimum(brute, base):
    design, model = brute.design, cp_model.CpModel()
    access = design.get("access", {"at": brute.frame.origin})
    entry = brute.frame.to_local(access["at"])
    money = []

    def pay(name, axis, places):
        for way in -1, 1:
            farthest = model.new_int_var(0, 10**3 * LENGTH, "")
            for place, chosen in places:
                model.add(farthest >= round(way * (place - entry[axis]) * LENGTH) * chosen)
            money.append(-round(access.get(name, 0) * MONEY / LENGTH) * farthest)

    levels = []
    for floor, height in brute.levels(base):
        tubes = [(*section, floor, rise) for section in brute.sections() for rise in brute.rises(height)]
        stopes = [(stope, model.new_bool_var("")) for tube in tubes for stope in brute.stopes(*tube)]
        mined = model.new_bool_var("")
        money.append(-access.get("level_cost", 0) * MONEY * mined)
        for stope, chosen in stopes:
            model.add_implication(chosen, mined)
            money.append(round(stope.value * MONEY) * chosen)
        for (one, first), (other, second) in itertools.combinations(stopes, 2):
            if not go_together(brute, one, other):
                model.add_at_most_one(first, second)
        pay("drive_cost", 1, [(s.start + end, chosen) for s, chosen in stopes for end in (0, s.length)])
        pay("crosscut_cost", 0, [(np.mean([s.low[:, 0], s.high[:, 0]]), chosen) for s, chosen in stopes])
        levels.append((floor, floor + height, mined, stopes))
    pay("decline_cost", 2, [(floor, mined) for floor, _, mined, _ in levels])
    for lower, upper in itertools.combinations(levels, 2):
        if lower[1] > upper[0] + HAIR:
            model.add_at_most_one(lower[2], upper[2])
        elif lower[1] > upper[0] - HAIR:
            for (one, first), (other, second) in itertools.product(lower[3], upper[3]):
                if not agree(one, other, design):
                    model.add_at_most_one(first, second)
    model.maximize(sum(money))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    assert solver.solve(model) == cp_model.OPTIMAL
    return solver.objective_value / MONEY
