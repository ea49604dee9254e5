"""Small random problems, and their optima straight from the definitions."""

import itertools
import math

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from service.mine.economics.rock import Rock
from service.mine.economics.valuation import Contents
from service.mine.geometry.grid import Grid
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.boxes.layout import BoxesProblem
from service.mine.layouts.freeform.layout import FreeformProblem
from worker.optimiser.shared.search import Search
from worker.optimiser.table import OPTIMISERS


def rock_of(values, tonnes=None, grade=None, block=(10, 10, 10)):
    metal = {} if grade is None else {"ZN": grade * tonnes}
    return Rock(Grid((0, 0, 100), block, values.shape), Contents(np.ascontiguousarray(values, float), tonnes, metal))


def random_values(random, shape):
    """Ties, zeros, fractions, forbidden blocks and magnitudes from 1e-3 to 1e12."""
    kind = random.integers(5)
    values = [
        random.integers(-3, 4, shape),
        random.choice([-1, -1, 0, 2], shape),
        random.normal(-0.1, 1, shape) * 10.0 ** random.integers(-3, 13),
        random.choice([-1, 1], shape) * 10 ** random.uniform(-3, 12, shape),
        random.normal(0.5, 1, shape).round(2),
    ][kind].astype(float)
    values[random.random(shape) < random.choice([0, 0, 0.04])] = np.nan
    return values


def regions(shape, size):
    for low in itertools.product(*(range(n - d + 1) for n, d in zip(shape, size, strict=True))):
        yield tuple(slice(a, a + d) for a, d in zip(low, size, strict=True))


def obeys_lines(layouts, most, pillar):
    """For a stack of layouts: no run is too long, and no gap between runs too short."""
    good = np.ones(len(layouts), bool)
    for axis in range(3):
        lines = np.moveaxis(layouts, axis + 1, 0).reshape(layouts.shape[axis + 1], len(layouts), -1)
        for start, end in itertools.combinations(range(len(lines)), 2):
            if most and end - start == most[axis]:
                good &= ~lines[start : end + 1].all(0).any(1)
            if 1 < end - start <= pillar[axis]:
                good &= ~(lines[start] & lines[end] & ~lines[start + 1 : end].any(0)).any(1)
    return good


def best_freeform(values, design):
    """Try every union of minimum-size boxes."""
    layouts = np.zeros((1, *values.shape), bool)
    for region in regions(values.shape, design.min_size):
        if not np.isnan(values[region]).any():
            grown = layouts.copy()
            grown[(slice(None), *region)] = True
            layouts = np.concatenate([layouts, grown])
    layouts = layouts[obeys_lines(layouts, design.max_size, design.pillar)]
    worth = layouts.reshape(len(layouts), -1) @ np.nan_to_num(values).ravel()
    return max(math.fsum(values[layouts[n]]) for n in np.argsort(worth)[-20:])


def maximise(worth, rows, upper):
    constraints = LinearConstraint(np.array(rows), -np.inf, upper) if len(rows) else ()
    options = {"mip_rel_gap": 0}
    return -milp(-np.array(worth), constraints=constraints, integrality=1, bounds=Bounds(0, 1), options=options).fun


def plain_freeform(values, size):
    """A plain integer programme for a minimum size alone, for grids too large to enumerate."""
    index, boxes = np.arange(values.size).reshape(values.shape), list(regions(values.shape, size))
    needs_a_box, rows = np.eye(values.size, values.size + len(boxes)), []
    for number, region in enumerate(boxes, values.size):
        needs_a_box[index[region].ravel(), number] = -1
        for block in index[region][values[region] < 0]:
            rows.append(np.zeros(values.size + len(boxes)))
            rows[-1][[number, block]] = 1, -1
    return maximise([*values.ravel(), *[0] * len(boxes)], [*rows, *needs_a_box[values.ravel() > 0]], 0)


def best_boxes(rock, design, floors=None):
    """A plain integer programme over every allowed box, with one row for each pair that is too close."""
    values, rules, boxes, worth = rock.blocks.value, design.rules, [], []
    for size in itertools.product(*(range(a, b + 1) for a, b in zip(design.min_size, design.max_size, strict=True))):
        x, y, z = np.multiply(size, rock.grid.block_size)
        for region in regions(values.shape, size):
            floor = rock.grid.origin[2] + region[2].start * rock.grid.block_size[2]
            allowed = [
                values[region].sum() > rules.cost,
                floors is None or (floor in floors and not any(floor < other < floor + z for other in floors)),
                rules.max_waste_fraction is None or (values[region] < 0).mean() <= rules.max_waste_fraction,
                max(x * z / (2 * x + 2 * z), y * z / (2 * y + 2 * z)) <= (rules.max_wall_radius or math.inf),
                x * y / (2 * x + 2 * y) <= (rules.max_back_radius or math.inf),
                not rules.head_grade
                or rock.blocks.metal["ZN"][region].sum() / rock.blocks.tonnes[region].sum() >= rules.head_grade.grade,
            ]
            if all(allowed):
                boxes.append([[span.start for span in region], [span.stop for span in region]])
                worth.append(values[region].sum() - rules.cost)
    if not boxes:
        return 0.0
    low, high = np.moveaxis(np.array(boxes), 1, 0)
    apart = (np.maximum(low[:, None] - high, low - high[:, None]) >= design.pillar).any(2)
    pairs = np.argwhere(np.triu(~apart, 1))
    scale = max(worth) / 1e6
    return maximise(np.array(worth) / scale, np.eye(len(worth))[pairs].sum(1), 1) * scale


def problem_of(rock, design, method="auto", grades=()):
    if isinstance(design, Boxes):
        return BoxesProblem(rock, design, grades)
    return FreeformProblem(rock, design, method, grades)


def solved(rock, design, method="auto", turns=None, **options):
    """The search, and the value of its layout once checked. With `turns`, it is stopped at that many looks."""
    search = Search(**{"time_limit": 60, **options})
    if turns is not None:
        looks, really_over = itertools.count(), search.over
        search.over = lambda: next(looks) >= turns or really_over()
    problem = problem_of(rock, design, method)
    OPTIMISERS["boxes" if isinstance(design, Boxes) else "freeform"](problem, search)
    stopes = problem.stopes(search.best.build()) if search.best else []
    problem.check(stopes)
    return search, math.fsum(stope.value for stope in stopes)
