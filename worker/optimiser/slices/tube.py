"""Solves one tube: from its cells to its stopes."""

import math
from dataclasses import dataclass

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.ground.grid import Grid, counts, lengths, turning
from service.mine.ground.standoff import Prisms, blocks_near
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import ABSENT, TONNES, VALUE, WASTE, Ground
from service.mine.layouts.slices.stopes import describe_slice
from service.mine.stope import Stope
from worker.optimiser.slices import rods
from worker.optimiser.slices.walls import best_stopes

SLACK = 1e-9


@dataclass(frozen=True)
class Tube:
    """Positions are in the frame. Its ore lies between `left` and `right`."""

    start: float
    floor: float
    height: float
    left: float
    right: float
    cells: Ints
    ore: float


class Walls:
    """Every wall that a stope holding any of the tube's ore can have."""

    def __init__(self, tube: Tube, design: Slices, ground: Ground) -> None:
        self.tube, self.design, self.ground = tube, design, ground
        turn, lean = design.leans(tube.height)
        self.turns, self.leans = np.arange(-turn, turn + 1), np.arange(-lean, lean + 1)
        skin = math.ceil(max(design.footwall, design.hangingwall) / design.step)
        reach, self.rim = design.width[1] + turn + lean + skin + 2, turn + lean + skin + 3
        self.first = math.floor(tube.left / design.step) - reach
        self.places = math.ceil(tube.right / design.step) + reach - self.first + 1
        self.rods, self.bins_a_step = design.rods(tube.height), design.bins_a_step
        self.origin = np.array([(self.first - self.rim) * design.step, tube.start, tube.floor], float)
        self.size = np.array(
            [design.step / self.bins_a_step, design.section_length / self.rods[0], tube.height / self.rods[1]]
        )
        self.bins = np.empty((*self.rods, self.bins_a_step * (self.places + 2 * self.rim), len(ground.background)))
        self.bins[:] = ground.background * self.size.prod()
        cells = ground.cells
        rods.fill(
            self.bins,
            tube.cells,
            cells.centres,
            cells.halves,
            ground.amounts,
            turning(cells.turn),
            self.origin,
            self.size,
        )
        self.skins = (
            np.array([[side * design.skin(-side * n) for n in self.leans.tolist()] for side in (-1, 1)]) / self.size[0]
        )

    def tables(self, bins: Floats, outward: bool = False) -> list[Floats]:
        """What lies below each wall, as a low wall and as a high one. `outward` counts every bin that it touches."""
        totals, tables = rods.running(bins), list[Floats]()
        for side, skins in zip((-1, 1), self.skins, strict=True):
            turns = rods.offsets(self.turns, self.rods[0], self.bins_a_step, side * outward)
            leans = rods.offsets(self.leans, self.rods[1], self.bins_a_step, side * outward) + skins[:, None]
            if outward:
                turns, leans = (side * np.ceil(side * shifts - 1e-9) for shifts in (turns, leans))
            elif tables and not skins.any():
                return tables * 2
            tables.append(
                rods.tabulate(totals, turns, leans, self.bins_a_step * self.rim, self.places, self.bins_a_step)
            )
        return tables

    def forbidden(self) -> Mask:
        barred = (self.bins[..., ABSENT] > 1e-6 * self.size.prod()) & self.ground.absent_forbidden
        grid = Grid((0, 0, 0), lengths(self.size), counts(np.roll(barred.shape, 1)))
        for zone, standoff in self.ground.zones:
            barred |= np.moveaxis(
                blocks_near(Prisms(zone.centres - self.origin, zone.halves, zone.turn), standoff, grid), 0, 2
            )
        return barred

    def rule_margins(self) -> list[Floats]:
        """For each rule on a stope, an amount whose total in the stope must not be negative."""
        rules, margins = self.design.rules, []
        if rules.max_waste_fraction is not None:
            margins.append((rules.max_waste_fraction + SLACK) * self.size.prod() - self.bins[..., WASTE])
        if rules.head_grade:
            metal = self.bins[..., TONNES + 1 + list(self.ground.grades).index(rules.head_grade.column)]
            margins.append(metal - rules.head_grade.grade * (1 - SLACK) * self.bins[..., TONNES])
        return margins

    def describe(self, pair: Ints, totals: Floats) -> Stope:
        walls, held = np.empty((2, 2, 2)), np.zeros((2, totals.shape[-1]))
        for side, (place, turn, lean) in enumerate(pair - [0, 1, 1]):
            steps = self.first + place + np.array([[0], [self.turns[turn]]]) + [0, self.leans[lean]]
            walls[..., side] = steps * self.design.step
            turned, leaned = (
                rods.offsets(self.turns, self.rods[0], self.bins_a_step)[turn],
                rods.offsets(self.leans, self.rods[1], self.bins_a_step)[lean],
            )
            for solid, skin in enumerate([self.skins[side, lean], 0]):
                held[solid] += (2 * side - 1) * rods.behind(
                    totals, self.bins_a_step * (self.rim + place), turned, leaned + skin
                )
        return describe_slice(walls, self.tube.start, self.tube.floor, self.tube.height, held, self.design, self.ground)


def solve_tube(tube: Tube, design: Slices, ground: Ground) -> list[Stope]:
    walls = Walls(tube, design, ground)
    low, high = walls.tables(walls.bins[..., VALUE])
    if (ground.absent_forbidden or ground.zones) and (barred := walls.forbidden()).any():
        # Each forbidden bin costs more than all the ore, so no stope that touches one can pay.
        low, high = (
            table - 2 * tube.ore * count
            for table, count in zip((low, high), walls.tables(barred.astype(float), True), strict=True)
        )
    # A total that is only rounding must not pass for a stope.
    crumb = 1e-12 * max(np.abs(low).max(), tube.ore)
    high = high - design.rules.cost - crumb
    pairs = best_stopes(low, high, np.empty((0, 2, *low.shape)), *design.width, design.pillar)
    if pairs and (margins := walls.rule_margins()):
        rules = np.array([walls.tables(margin) for margin in margins])
        if any(rule[1][tuple(pair[1])] < rule[0][tuple(pair[0])] for rule in rules for pair in pairs):
            pairs = best_stopes(low, high, rules, *design.width, design.pillar)
    totals = rods.running(walls.bins) if pairs else walls.bins
    return [walls.describe(pair, totals) for pair in pairs]
