"""The levels that `slices` stopes stand on, and the cost of reaching them, from the stopes alone."""

import bisect
import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.mine.geometry.grid import Floats, Lengths, lengths
from service.mine.layouts.slices.asked import AccessCosts
from service.mine.layouts.slices.design import Level, LevelSet, Slices
from service.mine.layouts.slices.headings import lay_out, length_of
from service.mine.layouts.slices.shapes import Shapes
from service.mine.layouts.slices.stopes import counted_value, slices_of
from service.mine.stopes.development import Access, Bracket, Decline, Development, Drive, Heading, LaidOut, MinedLevel
from service.mine.stopes.stope import Stope
from service.mine.tolerance import EXACT, SAME_LENGTH


@dataclass(frozen=True)
class Standing:
    level_set: LevelSet
    stopes: Mapping[Level, Sequence[Stope]]  # From the bottom up.


def levels_under(stopes: Sequence[Stope], design: Slices) -> Standing | None:
    """The first set of levels that holds these stopes, with no two of its mined levels overlapping."""
    by_floor = defaultdict(list)
    for stope in stopes:
        by_floor[stope.floor].append(stope)
    groups = [by_floor[floor] for floor in sorted(by_floor)]
    for level_set in design.level_sets:
        in_order = sorted(level_set.levels)
        levels = [level for group in groups if (level := _lowest_level(group, in_order, design))]
        apart = all(low.floor + low.height <= high.floor + SAME_LENGTH for low, high in itertools.pairwise(levels))
        if len(levels) == len(groups) and apart:
            return Standing(level_set, dict(zip(levels, groups, strict=True)))
    return None


def _lowest_level(stopes: Sequence[Stope], levels: Sequence[Level], design: Slices) -> Level | None:
    """The least high level on the stopes' floor that allows each of their heights."""
    floor = stopes[0].floor
    heights = {stope.size[2] for stope in stopes}
    for level in levels[bisect.bisect(levels, Level(floor - SAME_LENGTH, 0)) :]:
        if level.floor > floor + SAME_LENGTH:
            break
        rises = design.rises(level.height)
        if all(any(abs(height - rise) < SAME_LENGTH for rise in rises) for height in heights):
            return level
    return None


def develop(stopes: Sequence[Stope], design: Slices, with_free_access: Bracket) -> Development:
    """`with_free_access` is the best value of any stopes, were access free."""
    standing = levels_under(stopes, design)
    assert standing is not None  # They have been checked.
    from_the_top = list(standing.stopes.items())[::-1]
    levels = [_mined_level(level, own, design) for level, own in from_the_top]
    counted = math.fsum(counted_value(stope, design) for stope in stopes)
    design_value = counted if design.after_design else None
    if (costs := design.access) is None:
        return Development(levels, None, design_value)
    levels = [_with_access(level, own, costs, design) for level, (_, own) in zip(levels, from_the_top, strict=True)]
    decline = _decline([level.floor for level in levels], costs) if levels else None
    cost = math.fsum([decline.cost if decline else 0.0, *(level.cost or 0.0 for level in levels)])
    access = Access(cost, decline, _left(with_free_access, counted), _laid_out(levels, decline, costs))
    return Development(levels, access, design_value)


def _mined_level(level: Level, stopes: Sequence[Stope], design: Slices) -> MinedLevel:
    value = math.fsum(stope.value for stope in stopes)
    design_value = math.fsum(counted_value(stope, design) for stope in stopes) if design.after_design else None
    return MinedLevel(level.floor, level.height, len(stopes), value, design_value=design_value)


def _with_access(level: MinedLevel, stopes: Sequence[Stope], costs: AccessCosts, design: Slices) -> MinedLevel:
    frame = design.frame
    entry = frame.to_local(costs.at)
    floor = level.floor - frame.bottom
    corners = frame.to_local([stope.vertices[:4] for stope in stopes]).reshape(-1, 3)
    along = np.append(corners[:, 1], entry[1])
    start, end = (lengths(frame.to_world([corners[:, 0].mean(), y, floor])) for y in (along.min(), along.max()))
    drive = Drive(start, end, round(float(np.ptp(along)), 8))
    shapes = Shapes.of(slices_of(stopes, design), design)
    crosscut = float(np.ptp(np.append(shapes.middles(), entry[0])))
    cost = costs.level_cost + costs.drive_cost * drive.length + design.crosscut_cost * crosscut

    def in_the_world(line: Floats) -> list[Lengths]:
        return [lengths(point) for point in frame.to_world(np.insert(line, 2, floor, axis=1))]

    plan = lay_out(shapes, entry[:2], design.max_strike_angle)
    headings = [Heading("crosscut", in_the_world(line), length_of(line)) for line in plan.crosscuts]
    headings += [Heading("drive", in_the_world(line), length_of(line)) for line in plan.drives]
    costed = None if costs.crosscut_cost is None else round(crosscut, 8)
    return replace(level, drive=drive, cost=cost, crosscut=costed, headings=headings)


def _laid_out(levels: Sequence[MinedLevel], decline: Decline | None, costs: AccessCosts) -> LaidOut:
    crosscuts, drives = (math.fsum(level.length_of(kind) for level in levels) for kind in ("crosscut", "drive"))
    crosscut_rate = costs.drive_cost if costs.crosscut_cost is None else costs.crosscut_cost
    fixed = (decline.cost if decline else 0.0) + costs.level_cost * len(levels)
    return LaidOut(crosscuts, drives, fixed + costs.drive_cost * drives + crosscut_rate * crosscuts)


def _decline(floors: Sequence[float], costs: AccessCosts) -> Decline:
    east, north, entry = costs.at
    top, bottom = max(entry, *floors), min(entry, *floors)
    return Decline((east, north, top), (east, north, bottom), top - bottom, costs.decline_cost * (top - bottom))


def _left(with_free_access: Bracket, mined: float) -> Bracket:
    def beyond(total: float) -> float:
        return total - mined if total > mined * (1 + EXACT) else 0.0

    return Bracket(beyond(with_free_access.value), beyond(with_free_access.bound))
