"""The network of a finished job: its development, its stopes and their fill."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from service.mine.geometry.grid import Floats, Lengths, Numbers
from service.mine.layouts.asked import AskedSeparateStopes
from service.mine.notice import Findings
from service.mine.result.result import Result
from service.mine.schedule.asked import MOST_LINKS, PERIODS, Activity, JobNetwork
from service.mine.stopes.development import MinedLevel
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SAME_LENGTH, SNAP

DECIMALS = 4  # Places that agree to this many are level with each other.
BATCH = 500  # Stopes whose neighbours are looked for at once.


@dataclass(frozen=True)
class Bounds:
    """The box round each stope, along the grid's x and y, and in elevation."""

    low: Floats
    high: Floats


def activities_of(result: Result, rules: JobNetwork, findings: Findings) -> list[Activity]:
    """Their values add up to what the stopes are worth, less access. Raises Refusal."""
    _check(result, rules, findings)
    findings.refuse_if_faulty()
    if not result.stopes:
        return []
    bounds = _bounds_of(result)
    entry = 0.0
    activities: list[Activity] = []
    drives = defaultdict[int, list[str]](list)
    if result.access:
        development = _Development(result, rules, bounds)
        entry, activities, drives = development.y, development.activities, development.reaching
    earlier = _earlier_neighbours(result, rules, bounds, entry, findings)
    for place, stope in enumerate(result.stopes):
        mining, *filling = _stoping(stope, drives[place], [result.stopes[other] for other in earlier[place]], rules)
        activities += [replace(mining, extent=_extent(bounds.low[place], bounds.high[place])), *filling]
    if rules.rates.fill is None and any(stope.role for stope in result.stopes):
        findings.warn("fill_not_scheduled", "Secondaries wait for no fill in their primaries. Set `/job/rates/fill`.")
    _warn_of_idle_sequence(result, earlier, findings)
    return activities


def _warn_of_idle_sequence(result: Result, earlier: Sequence[Sequence[int]], findings: Findings) -> None:
    floors = [stope.floor for stope in result.stopes]
    links_levels = any(floors[one] != floors[other] for one, own in enumerate(earlier) for other in own)
    cure = "To keep a sequence across pillars, raise it to their width."
    if len(floors) > 1 and not any(earlier):
        findings.warn("no_neighbours", f"No two stopes are within `/job/reach`, so none waits for another. {cure}")
    elif len(set(floors)) > 1 and not (links_levels or result.lies_flat):
        detail = "No stope is within `/job/reach` of one on another level, so levels are mined in any order."
        findings.warn("no_neighbours", f"{detail} {cure}")


def _check(result: Result, rules: JobNetwork, findings: Findings) -> None:
    if not isinstance(result.design, AskedSeparateStopes):
        detail = f"The stopes of {result.design.layout} may run on through the whole deposit, and have no sequence."
        findings.fault("/job/id", "conflict", f"{detail} Schedule a job of boxes, slices or panels.")
    elif any(stope.tonnes is None for stope in result.stopes):
        findings.fault("/job/id", "conflict", "The job has no density, and a stope is scheduled by its tonnes.")
    for name in "decline", "drive":
        if result.access and getattr(rules.rates, name) is None:
            findings.fault(f"/job/rates/{name}", "required", "The job has access, so this rate is needed.")
    if not result.access and (rules.rates.decline or rules.rates.drive or rules.rates.crosscut):
        findings.warn("no_development", "The job has no access, so every stope can be reached from the start.")
    if rules.cure_periods and rules.rates.fill is None:
        findings.warn("fill_not_scheduled", "Without `/job/rates/fill` there is no fill to wait for as it cures.")


def _bounds_of(result: Result) -> Bounds:
    pieces = result.pieces()
    places = {stope.id: place for place, stope in enumerate(result.stopes)}
    owners = [places[stope_id] for stope_id in pieces.stope_ids.tolist()]
    bounds = Bounds(np.full((len(places), 3), np.inf), np.full((len(places), 3), -np.inf))
    datum = np.array([0, 0, result.grid.bottom])
    np.minimum.at(bounds.low, owners, pieces.low + datum)
    np.maximum.at(bounds.high, owners, pieces.high + datum)
    return bounds


def _duration(amount: float, rate: float | None) -> int:
    assert rate is not None  # It has been checked.
    return max(math.ceil(min(amount / rate, PERIODS.most) - SNAP), 1)


class _Development:
    """The decline, and on each level its opening, its crosscut and the pieces of its drive."""

    def __init__(self, result: Result, rules: JobNetwork, bounds: Bounds) -> None:
        self.costs = result.design.access  # type: ignore[attr-defined]
        self.rules = rules
        self.x, self.y, _ = result.grid.to_local(self.costs.at).tolist()  # Of the entry.
        self.activities: list[Activity] = []
        self.reaching = defaultdict[int, list[str]](list)  # By a stope's place in the result: its pieces of drive.
        levels = dict(enumerate(result.levels or (), 1))
        stretches = self._decline(levels)
        on_level = defaultdict(list)
        for place, stope in enumerate(result.stopes):
            on_level[stope.level].append(place)
        for number, level in levels.items():
            assert level.drive is not None  # The job has access.
            x = float(result.grid.to_local(level.drive.start)[0])
            opened = self._level(number, level, x, stretches.get(number, ()))
            for way, side, ends in (1, "up", bounds.high), (-1, "down", bounds.low):
                reach = {place: way * (ends[place, 1] - self.y) for place in on_level[number]}
                self._drive(f"drive-{number}-{side}", opened, reach, way, (x, self.y, level.floor))

    def _add(self, activity: Activity, cost: float, start: Lengths, end: Lengths) -> str:
        extent = _extent(np.minimum(start, end), np.maximum(start, end))
        self.activities.append(replace(activity, value=0.0 - cost, uses={"headings": 1.0}, extent=extent))
        return activity.id

    def _decline(self, levels: Mapping[int, MinedLevel]) -> dict[int, list[str]]:
        """The stretch that reaches each level, if it is not at the entry's own elevation."""
        stretches = {}
        for way in 1, -1:
            reached, after = self.costs.at[2], list[str]()
            for number in sorted(levels, key=lambda number: way * levels[number].floor):
                floor = levels[number].floor
                if (span := way * (floor - reached)) > SAME_LENGTH:
                    duration = _duration(span, self.rules.rates.decline)
                    stretch = Activity(
                        f"decline-{number}", 0, duration, after=tuple(after), kind="decline", length=span
                    )
                    ends = (self.x, self.y, reached), (self.x, self.y, floor)
                    stretches[number] = after = [self._add(stretch, span * self.costs.decline_cost, *ends)]
                    reached = floor
        return stretches

    def _level(self, number: int, level: MinedLevel, drive_x: float, after: Sequence[str]) -> str:
        station = self.x, self.y, level.floor
        opening = Activity(f"level-{number}", 0, self.rules.level_periods, after=tuple(after), kind="level")
        opened = self._add(opening, self.costs.level_cost, station, station)
        if not (length := level.crosscut):
            return opened
        duration = _duration(length, self.rules.rates.crosscut or self.rules.rates.drive)
        crosscut = Activity(f"crosscut-{number}", 0, duration, after=(opened,), kind="crosscut", length=length)
        return self._add(crosscut, length * self.costs.crosscut_cost, station, (drive_x, self.y, level.floor))

    def _drive(self, stem: str, last: str, reach: Mapping[int, float], way: int, start: Lengths) -> None:
        """`reach` is how far each stope's far end lies from the entry, on this side."""
        x, y, floor = start
        beyond = sorted((place for place in reach if reach[place] > SAME_LENGTH), key=reach.__getitem__)
        driven = 0.0
        for piece, (_, group) in enumerate(itertools.groupby(beyond, lambda place: round(reach[place], DECIMALS)), 1):
            stopes = list(group)
            length = float(reach[stopes[0]] - driven)
            duration = _duration(length, self.rules.rates.drive)
            drive = Activity(f"{stem}-{piece}", 0, duration, after=(last,), kind="drive", length=length)
            ends = (x, y + way * driven, floor), (x, y + way * (driven + length), floor)
            last = self._add(drive, length * self.costs.drive_cost, *ends)
            driven = reach[stopes[0]]
            for place in stopes:
                self.reaching[place].append(last)


def _extent(low: Floats, high: Floats) -> list[float]:
    return [round(place, 3) for place in [*low.tolist(), *high.tolist()]]


def _earlier_neighbours(
    result: Result, rules: JobNetwork, bounds: Bounds, entry: float, findings: Findings
) -> list[list[int]]:
    keys = _sequence_keys(result, rules, bounds, entry)
    earlier: list[list[int]] = [[] for _ in result.stopes]
    count = 0
    for pairs in _neighbours(bounds, rules.reach):
        count += len(pairs)
        if count > 2 * MOST_LINKS:
            findings.fault("/job/reach", "too_large", f"That links more than {MOST_LINKS:,} pairs of stopes.")
            findings.refuse_if_faulty()
        for one, other in pairs.tolist():
            if keys[other] < keys[one]:
                earlier[one].append(other)
    return [sorted(own) for own in earlier]


def _sequence_keys(result: Result, rules: JobNetwork, bounds: Bounds, entry: float) -> list[tuple[float, ...]]:
    """Of two neighbours, the one with the lower key is mined first. Panels lie side by side, whatever their floors."""
    upward = 1 if rules.sequence.vertical == "bottom_up" else -1
    outward = -1 if rules.sequence.along == "retreat" else 1
    middles = ((bounds.low + bounds.high) / 2).round(DECIMALS).tolist()
    keys: list[tuple[float, ...]] = []
    for stope, (x, y, _) in zip(result.stopes, middles, strict=True):
        height = upward * stope.floor
        along = outward * round(abs(y - entry), DECIMALS)
        is_secondary = stope.role is not None and stope.role.name == "secondary"
        keys.append((along, y, x, height) if result.lies_flat else (height, is_secondary, along, y, x))
    return keys


def _neighbours(bounds: Bounds, reach: float) -> Iterator[Numbers]:
    """Pairs whose boxes overlap on two axes and are within `reach` on the third, each in both orders."""
    sizes = (bounds.high - bounds.low).max(0) + 2 * SAME_LENGTH
    middles = (bounds.low + bounds.high) / 2
    for axis in range(3):
        scaled = middles / (sizes + reach * (np.arange(3) == axis))
        tree = KDTree(scaled)
        for first in range(0, len(scaled), BATCH):
            near = KDTree(scaled[first : first + BATCH]).sparse_distance_matrix(tree, 1, np.inf, output_type="ndarray")
            one, other = near["i"] + first, near["j"]
            gaps = np.maximum(bounds.low[one] - bounds.high[other], bounds.low[other] - bounds.high[one])
            overlaps = gaps < -SAME_LENGTH
            is_beside = np.delete(overlaps, axis, 1).all(1) & (gaps[:, axis] <= reach + SAME_LENGTH)
            is_new = (one != other) & (~overlaps[:, axis] | (axis == 0))
            yield np.column_stack([one, other])[is_beside & is_new]


def _stoping(stope: Stope, drives: Sequence[str], earlier: Sequence[Stope], rules: JobNetwork) -> list[Activity]:
    assert stope.tonnes is not None  # It has been checked.
    is_filled = rules.rates.fill is not None
    waited_for = [f"{'fill' if is_filled else 'stope'}-{other.id}" for other in earlier]
    duration = _duration(stope.tonnes, rules.rates.stope)
    mining = Activity(
        id=f"stope-{stope.id}",
        value=stope.value,
        duration=duration,
        uses={"tonnes": stope.tonnes / duration},
        after=(*drives, *waited_for),
        lags=dict.fromkeys(waited_for, rules.cure_periods) if is_filled and rules.cure_periods and earlier else None,
        name=stope.name,
        kind="stope",
        tonnes=stope.tonnes,
        grades=_known(stope.grades),
        metal=_known(stope.metal or {}),
    )
    if not is_filled:
        return [mining]
    volume = stope.fill.volume if stope.fill else stope.volume
    duration = _duration(volume, rules.rates.fill)
    name = stope.name and f"{stope.name} fill"
    filling = Activity(
        f"fill-{stope.id}", 0.0, duration, {"fill": volume / duration}, (mining.id,), name=name, kind="fill"
    )
    return [mining, filling]


def _known(figures: Mapping[str, float | None]) -> dict[str, float] | None:
    return {name: figure for name, figure in figures.items() if figure is not None} or None
