"""Leapfrog CSV: a preamble of `# name: numbers` lines describes the grid."""

import itertools
import re
from collections.abc import Sequence

import numpy as np

from service.formats.shared.dialect import Dialect
from service.formats.shared.limits import FARTHEST, THINNEST
from service.formats.shared.tilt import X, Z, either_way
from service.mine.geometry.grid import turning

FACT = re.compile(r"\W*#\s*(?P<name>[a-z -]+):(?P<numbers>[^=(]*)")
# A comma is a decimal mark if that gives the right count of numbers, and otherwise parts them.
NUMBER_SPELLINGS = [re.compile(rf"-?\d{{1,9}}(?:{mark}\d+)?(?:e[-+]?\d{{1,2}})?") for mark in ("[.,]", r"\.")]


class Preamble:
    def __init__(self, lines: Sequence[str]) -> None:
        facts = filter(None, (FACT.match(line.lower()) for line in lines))
        self.facts = {fact["name"].strip(): fact["numbers"] for fact in facts}

    def angle(self, name: str) -> float | None:
        numbers = self._numbers(1, [name])
        return numbers[0] if numbers else None

    def triple(self, *names: str) -> list[float] | None:
        """Under the first of these names that has one."""
        return self._numbers(3, names)

    def _numbers(self, count: int, names: Sequence[str]) -> list[float] | None:
        for name, spelling in itertools.product(names, NUMBER_SPELLINGS):
            numbers = [float(text.replace(",", ".")) for text in spelling.findall(self.facts.get(name, ""))]
            if len(numbers) == count and max(map(abs, numbers)) < FARTHEST:
                return numbers
        return None


class Leapfrog(Dialect):
    name = "leapfrog"

    def read_preamble(self, lines: Sequence[str]) -> bool:
        preamble = Preamble(lines)
        declared = self.source.declared
        azimuth = preamble.angle("azimuth")
        size = preamble.triple("parent block size", "block size")
        origin = _origin(preamble, size, azimuth or 0)
        shape = preamble.triple("size in parent blocks", "size in blocks")
        turns = (Z, azimuth or 0.0), (X, preamble.angle("dip") or 0.0), (Z, preamble.angle("pitch") or 0.0)
        if any(degrees % 360 for _, degrees in turns[1:]):
            declared.tilts = either_way(turns)
        has_size = size is not None and min(size) >= THINNEST
        if azimuth is None and origin is None and not has_size:
            return False
        self.recognise()
        declared.azimuth = azimuth
        declared.origin = origin
        if has_size:
            declared.block_size = size
        if origin and shape and min(shape) >= 1:
            declared.shape = shape
        return True


def _origin(preamble: Preamble, size: list[float] | None, azimuth: float) -> list[float] | None:
    if corner := preamble.triple("minimum corner"):
        return corner
    if size and (centroid := preamble.triple("minimum parent centroid", "minimum centroid")):
        return (centroid - np.divide(size, 2) @ turning(azimuth)).tolist()
    return None
