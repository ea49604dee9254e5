"""Leapfrog CSV: a preamble of `# name: numbers` lines describes the grid."""

import itertools
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from service.formats.common.source import FARTHEST, THINNEST, Source, tilted
from service.mine.ground.grid import turning

NUMBER = r"-?\d{1,9}(?:%s\d+)?(?:e[-+]?\d{1,2})?"


def declare(preamble: Sequence[str], source: Source) -> bool:
    """Whether the preamble describes a grid."""
    lines = (re.match(r"\W*#\s*([a-z -]+):([^=(]*)", line.lower()) for line in preamble)
    facts = {line[1].strip(): line[2] for line in lines if line}

    def fact(count: int, *names: str) -> list[float] | None:
        """A comma is a decimal mark if that gives the right count of numbers, and otherwise parts them."""
        for name, mark in itertools.product(names, ("[.,]", r"\.")):
            numbers = [float(text.replace(",", ".")) for text in re.findall(NUMBER % mark, facts.get(name, ""))]
            if len(numbers) == count and max(map(abs, numbers)) < FARTHEST:
                return numbers
        return None

    for name in "dip", "pitch":
        if (angle := fact(1, name)) and angle[0] % 360:
            raise tilted(f"its {name} is {angle[0]:g} degrees")
    found: dict[str, Any] = {}
    if azimuth := fact(1, "azimuth"):
        found["azimuth"] = azimuth[0]
    if (size := fact(3, "parent block size", "block size")) and min(size) >= THINNEST:
        found["block_size"] = size
    if corner := fact(3, "minimum corner"):
        found["origin"] = corner
    elif size and (centroid := fact(3, "minimum parent centroid", "minimum centroid")):
        found["origin"] = (centroid - np.divide(size, 2) @ turning(found.get("azimuth", 0))).tolist()
    if "origin" in found and (shape := fact(3, "size in parent blocks", "size in blocks")) and min(shape) >= 1:
        found["shape"] = shape
    if found:
        source.declared |= found
        source.read_as["dialect"] = "leapfrog"
    return bool(found)
