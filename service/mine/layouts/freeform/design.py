"""The rules of the `freeform` layout."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, ClassVar, Literal

from service.mine.fields import (
    DISTANCE,
    LENGTH,
    Asked,
)
from service.mine.geometry.grid import Counts, Grid, Lengths
from service.mine.layouts.asked import LAYOUT, AskedDesign
from service.mine.layouts.blocks.sizes import NO_PILLAR, Sizes
from service.mine.notice import Findings

HEURISTICS = ("floating_stope", "ranked", "mvn", "topal_sens", "greedy")


@dataclass(frozen=True, kw_only=True)
class AskedFreeform(AskedDesign):
    hints: ClassVar[Mapping[str, str]] = dict.fromkeys(
        ("max_barren_fraction", "min_confidence"),
        "This is a rule on one stope, and a freeform envelope is not cut into stopes. Use boxes or slices.",
    )

    layout: Annotated[Literal["freeform"], LAYOUT] = "freeform"
    min_size: Annotated[Lengths, Asked("Minimum size", LENGTH, "All mined rock lies in a mined box of this size.")]
    max_size: Annotated[
        Lengths | None, Asked("Maximum size", LENGTH, "The longest run of mined blocks along any grid line.")
    ] = None
    pillar: Annotated[
        Lengths | None, Asked("Pillar", DISTANCE, "The least gap between two runs along any grid line.")
    ] = None


@dataclass(frozen=True)
class Freeform:
    """A union of minimum-size boxes. The maximum size and the pillars bind along grid lines. Sizes are in blocks."""

    min_size: Counts
    max_size: Counts | None = None
    pillar: Counts = NO_PILLAR


def read_freeform(asked: AskedFreeform, grid: Grid, findings: Findings) -> tuple[Freeform, AskedFreeform]:
    """The design in blocks, and in lengths after that rounding."""
    sizes = Sizes(grid, findings)
    least = sizes.minimum(asked.min_size)
    most = sizes.maximum(asked.max_size, least) if asked.max_size else None
    pillar = sizes.pillar(asked.pillar)
    stated = replace(
        asked,
        min_size=sizes.in_lengths(least),
        max_size=sizes.in_lengths(most) if most else None,
        pillar=sizes.in_lengths(pillar) if asked.pillar else None,
    )
    return Freeform(least, most, pillar), stated


def check_method(method: str, asked: AskedFreeform, findings: Findings) -> None:
    for rule, size in ("max_size", asked.max_size), ("pillar", asked.pillar):
        if method in HEURISTICS and size and any(size):
            detail = f"`/solver/method` {method!r} knows only `/design/min_size`, and cannot honour `/design/{rule}`."
            findings.fault(f"/design/{rule}", "conflict", f"{detail} Remove it, or use 'auto'.")
