"""Reads where a `slices` design may put its sections and its levels."""

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from service.mine.economics.spread import Spread
from service.mine.geometry.grid import Floats, Grid
from service.mine.layouts.levels import MOST_LEVELS, ListedLevels
from service.mine.layouts.slices.asked import AskedSlices, LengthRange, SpacedLevels
from service.mine.layouts.slices.design import Level, LevelSet, Sections
from service.mine.notice import Fault, Findings, figure
from service.mine.tolerance import EXACT, SAME_LENGTH, whole_above, whole_below

BASES = 10  # The elevations that `base: "auto"` tries.
MOST_TUBES = 2_000_000  # For each base.
MOST_CHOICES = 200  # In one range.
FREE_LEVELS = 4  # With a range of heights, there may be this many times the usual limit on levels.
FACTORS = tuple(times * 10**power for power in range(12) for times in (2, 5, 10))  # By which to coarsen a spacing.


@dataclass(frozen=True)
class Extent:
    """A box around the model, or its ore: x and y in the frame, and z in the world."""

    low: Floats
    high: Floats

    @classmethod
    def of(cls, model: Grid, frame: Grid) -> "Extent":
        corners = frame.from_grid(model, model.corners()) + np.array([0, 0, frame.bottom])
        return cls(corners.min(0), corners.max(0))

    @classmethod
    def of_ore(cls, spread: Spread, frame: Grid) -> "Extent":
        whole = cls.of(spread.model, frame)
        low, high = spread.ore + frame.to_local(spread.model.origin) + np.array([0, 0, frame.bottom])
        return cls(np.maximum(low, whole.low), np.minimum(high, whole.high))

    @property
    def size(self) -> Floats:
        return self.high - self.low

    def elevations(self) -> str:
        return f"The model runs from z = {figure(self.low[2])} to {figure(self.high[2])}."


def read_sections(asked: AskedSlices, findings: Findings) -> Sections:
    length = asked.section_length
    rib = asked.rib_pillar or 0.0
    if isinstance(length, LengthRange):
        return Sections(length.step, _multiples(length, "/design/section_length", findings), rib)
    if asked.transverse:
        other = asked.transverse.secondary_length
        return Sections(length + other, (length, other), offsets=(0.0, length))
    return Sections(length + rib, (length,), rib)


def _multiples(asked: LengthRange, pointer: str, findings: Findings) -> tuple[float, ...]:
    first, last = whole_above(asked.min / asked.step), whole_below(asked.max / asked.step)
    if asked.min > asked.max:
        findings.fault(
            f"{pointer}/min", "conflict", f"`{pointer}/min` is above `{pointer}/max`. Use {figure(asked.max)} or less."
        )
    elif first > last:
        cause = f"No multiple of {figure(asked.step)} lies between `{pointer}/min` and `{pointer}/max`."
        findings.fault(f"{pointer}/step", "conflict", f"{cause} Use a step of {figure(asked.min)}.")
    elif last - first >= MOST_CHOICES:
        coarser = _rounded_up((asked.max - asked.min) / (MOST_CHOICES - 1))
        findings.fault(
            f"{pointer}/step", "too_large", f"That gives over {MOST_CHOICES} choices. Use {coarser} or more."
        )
    else:
        return tuple(float(figure(n * asked.step)) for n in range(first, last + 1))
    return ()


def read_level_sets(asked: AskedSlices, origin: float, extent: Extent, findings: Findings) -> tuple[LevelSet, ...]:
    """`origin` is the frame's elevation, which a floor goes through unless a base is given."""
    if isinstance(asked.levels, ListedLevels):
        return _listed(sorted(asked.levels.floors), extent, findings)
    pitch, heights = _level_heights(asked.levels, findings)
    if _level_count(pitch, heights, extent) > MOST_LEVELS * (FREE_LEVELS if len(heights) > 1 else 1):
        findings.faults.append(_too_many_levels(asked.levels, extent))
        return ()
    if asked.levels.base == "auto":
        tried = f"`/design/levels/base` was tried at {BASES} elevations, {figure(pitch / BASES)} apart."
        findings.warn("bases_sampled", f"{tried} The bound holds for those. A base between them may do better.")
    return tuple(
        LevelSet(_spaced(base, pitch, heights, extent), base, replace(asked.levels, base=base))
        for base in _bases(asked.levels, origin, pitch)
    )


def _level_heights(asked: SpacedLevels, findings: Findings) -> tuple[float, tuple[float, ...]]:
    """The spacing of the floors, and the heights that a level may have."""
    if isinstance(asked.height, LengthRange):
        return asked.height.step, _multiples(asked.height, "/design/levels/height", findings)
    return asked.height, (asked.height,)


def _level_count(pitch: float, heights: tuple[float, ...], extent: Extent) -> float:
    return float(sum((extent.size[2] + height - pitch) / pitch for height in heights))


def _too_many_levels(asked: SpacedLevels, extent: Extent) -> Fault:
    least = _rounded_up(extent.size[2] / MOST_LEVELS)
    if not isinstance(asked.height, LengthRange):
        return Fault(
            "/design/levels/height", "too_large", f"That makes over {MOST_LEVELS:,} levels. Use {least} or more."
        )
    for factor in FACTORS:
        pitch, heights = _level_heights(replace(asked, height=_coarser(asked.height, factor)), Findings())
        if heights and _level_count(pitch, heights, extent) <= MOST_LEVELS:
            return Fault(
                "/design/levels/height/step",
                "too_large",
                f"That makes too many levels to choose among. Use {figure(pitch)}.",
            )
    return Fault(
        "/design/levels/height",
        "too_large",
        f"That makes too many levels to choose among. Use one height, of {least} or more.",
    )


def _coarser(asked: LengthRange, factor: int) -> LengthRange:
    return replace(asked, step=asked.step * factor)


def _bases(asked: SpacedLevels, origin: float, pitch: float) -> list[float]:
    if asked.base == "auto":
        return [origin + n * pitch / BASES for n in range(BASES)]
    return [origin if asked.base is None else asked.base]


def _spaced(base: float, pitch: float, heights: tuple[float, ...], extent: Extent) -> tuple[Level, ...]:
    """Levels run below the base as well as above it, through the whole model."""
    bottom = extent.low[2] + SAME_LENGTH
    top = extent.high[2] - SAME_LENGTH
    last = math.ceil((top - base) / pitch)
    return tuple(
        Level(base + n * pitch, height)
        for height in heights
        for n in range(math.floor((bottom - height - base) / pitch) + 1, last)
    )


def _listed(floors: list[float], extent: Extent, findings: Findings) -> tuple[LevelSet, ...]:
    """A tube needs a back, so the highest floor only tops the level below it."""
    pairs = itertools.pairwise(floors)
    levels = tuple(Level(floor, top - floor) for floor, top in pairs if floor < extent.high[2] and top > extent.low[2])
    if len(set(floors)) < len(floors):
        cause = "These floors repeat an elevation."
    elif not levels:
        cause = "No level between two of these floors meets the model."
    else:
        return (LevelSet(levels, floors[0], ListedLevels(floors)),)
    findings.fault("/design/levels/floors", "conflict", f"{cause} {extent.elevations()}")
    return ()


def check_heights(asked: AskedSlices, levels: LevelSet, findings: Findings) -> None:
    """The sill pillar must leave a stope on every level, and a short stope must be shorter than some full one."""
    sill = asked.sill_pillar or 0.0
    heights = [level.height for level in levels.levels]
    if sill > min(heights) - SAME_LENGTH:
        cause = f"`/design/sill_pillar` leaves no stope on a level {figure(min(heights))} high."
        findings.fault(
            "/design/sill_pillar", "conflict", f"{cause} Use less than that, such as {figure(min(heights) / 4)}."
        )
    elif asked.height and asked.height.min > (max(heights) - sill) * (1 + EXACT):
        tallest = figure(max(heights) - sill)
        findings.fault(
            "/design/height/min", "conflict", f"No stope is that high: a full one is {tallest}. Use {tallest} or less."
        )
    elif asked.height and (room := max(heights) - sill - asked.height.min) / asked.height.step > MOST_CHOICES:
        coarser = _rounded_up(room / MOST_CHOICES)
        findings.fault(
            "/design/height/step", "too_large", f"That gives over {MOST_CHOICES} choices. Use {coarser} or more."
        )


def too_many_tubes(asked: AskedSlices, extent: Extent) -> Fault | None:
    """Blames the spacing that needs the least change, and offers a value that would do."""
    if _tube_count(asked, extent) <= MOST_TUBES:
        return None
    for pointer, value, coarser in _coarser_designs(asked):
        if _tube_count(coarser, extent) <= MOST_TUBES:
            return Fault(pointer, "too_large", f"That makes over {MOST_TUBES:,} tubes. Use {figure(value)}.")
    cure = (
        "Give `/design/section_length` and `/design/levels/height` as single numbers, and leave out `/design/height`."
    )
    return Fault("/design/section_length", "too_large", f"That makes over {MOST_TUBES:,} tubes. {cure}")


def _coarser_designs(asked: AskedSlices) -> list[tuple[str, float, AskedSlices]]:
    """The design with one spacing made coarser, by ever larger factors."""
    designs = []
    for factor in FACTORS:
        length, levels = asked.section_length, asked.levels
        if isinstance(length, LengthRange):
            lengths = _coarser(length, factor)
            designs.append(("/design/section_length/step", lengths.step, replace(asked, section_length=lengths)))
        if isinstance(levels, SpacedLevels) and isinstance(levels.height, LengthRange):
            heights = _coarser(levels.height, factor)
            coarser = replace(asked, levels=replace(levels, height=heights))
            designs.append(("/design/levels/height/step", heights.step, coarser))
        if asked.height:
            short = replace(asked.height, step=asked.height.step * factor)
            designs.append(("/design/height/step", short.step, replace(asked, height=short)))
        if not isinstance(length, LengthRange):
            designs.append(("/design/section_length", length * factor, replace(asked, section_length=length * factor)))
    return designs


def _tube_count(asked: AskedSlices, extent: Extent) -> float:
    """Infinite for a range that holds no multiple of its step."""
    findings = Findings()
    short = asked.height
    sections = read_sections(asked, findings)
    if isinstance(asked.levels, ListedLevels):
        levels = [(top - floor, 1.0) for floor, top in itertools.pairwise(sorted(asked.levels.floors))]
    else:
        pitch, heights = _level_heights(asked.levels, findings)
        levels = [(height, max(_level_count(pitch, (height,), extent), 1)) for height in heights]

    def rises(height: float) -> int:
        room = height - (asked.sill_pillar or 0.0) - short.min if short else 0.0
        return 1 + (whole_above(max(room, 0) / short.step) if short else 0)

    along = sum(max((extent.size[1] + length) / sections.pitch - 1, 1) for length in sections.lengths)
    return math.inf if findings.faults else float(along * sum(rises(height) * count for height, count in levels))


def _rounded_up(length: float) -> str:
    """To two figures."""
    unit = 10.0 ** (math.floor(math.log10(length)) - 1)
    return figure(math.ceil(length / unit) * unit)
