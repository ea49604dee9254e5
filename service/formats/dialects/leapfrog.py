"""Leapfrog CSV: a preamble of `# name: numbers` lines describes the grid."""

import re
from collections.abc import Sequence

from service.formats.source import Source, tilted


def declare(preamble: Sequence[str], delimiter: str, source: Source) -> bool:
    facts = {}
    for line in preamble:
        if match := re.match(r"\s*#\s*([a-z -]+):([^=(]*)", line.lower()):
            numbers = match[2].replace(
                ",", "." if delimiter == ";" and "." not in match[2] and ", " not in match[2] else " "
            )
            facts[match[1].strip()] = [float(n) for n in re.findall(r"-?\d{1,12}(?:\.\d+)?(?:e[-+]?\d)?", numbers)]
    for angle in "dip", "pitch":
        if any(degrees % 360 for degrees in facts.get(angle, ())):
            raise tilted(f"its {angle} is {facts[angle][0]:g} degrees")
    found = {}
    for fact, names in (
        ("block_size", ("parent block size", "block size")),
        ("shape", ("size in parent blocks", "size in blocks")),
        ("origin", ("minimum corner",)),
    ):
        for numbers in (facts[name] for name in names if len(facts.get(name, ())) == 3):
            if fact == "origin" or min(numbers) > 0:
                found[fact] = numbers
    source.declared |= found | ({"azimuth": facts["azimuth"][0]} if facts.get("azimuth") else {})
    if found:
        source.read_as["dialect"] = "leapfrog"
    return bool(found)
