"""What differs between the layouts made of whole blocks and `slices`, behind one face."""

from collections.abc import Sequence

import numpy as np

from service.mine.check import check_stopes
from service.mine.design import Boxes, Freeform
from service.mine.ground.rock import Rock
from service.mine.layout import Layout
from service.mine.layouts.slices.check import check_slices
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import Ground
from service.mine.plan import Plan
from service.mine.stopes import Stope, describe_stopes, paint, ranked
from worker.optimiser import methods
from worker.optimiser.shared.search import Search
from worker.optimiser.slices import solve as slices


class OfBlocks:
    def __init__(self, plan: Plan, design: Freeform | Boxes, rock: Rock) -> None:
        self.plan, self.design, self.rock = plan, design, rock
        self.all_ore = float(rock.blocks.value[rock.blocks.value > 0].sum())

    def optimise(self, search: Search) -> None:
        methods.optimise(self.rock, self.design, self.plan.method, search)

    def describe(self, layout: Layout) -> list[Stope]:
        return describe_stopes(layout, self.design, self.rock, self.plan.grades)

    def check(self, stopes: Sequence[Stope]) -> float:
        return check_stopes(stopes, self.design, self.rock)

    def layout_of(self, stopes: Sequence[Stope]) -> Layout:
        if isinstance(self.design, Freeform):
            return paint(stopes, self.rock.grid.shape) > 0
        return np.array([stope["boxes"][0] for stope in stopes])


class OfSlices:
    def __init__(self, design: Slices, ground: Ground) -> None:
        self.design, self.ground, self.all_ore = design, ground, float(ground.ore.sum())

    def optimise(self, search: Search) -> None:
        slices.solve(self.ground, self.design, search)

    def describe(self, layout: Layout) -> list[Stope]:
        return ranked(layout)

    def check(self, stopes: Sequence[Stope]) -> float:
        return check_slices(stopes, self.design, self.ground) if stopes else 0.0

    def layout_of(self, stopes: Sequence[Stope]) -> Layout:
        return [{name: item for name, item in stope.items() if name != "id"} for stope in stopes]
