"""Micromine CSV: under the names come types, then the origin and parent size, then any rotation."""

import itertools
import re
from collections.abc import Sequence

import numpy as np

from service.formats.common.source import FARTHEST, THINNEST, Source, bad_file, tilted
from service.formats.parsing.numbers import is_numeric
from service.formats.placing.lattice import straddles
from service.mine.ground.grid import Floats, turning

# Where in a block its coordinates point, as a share of its size.
POSITIONS = {"cent": 0.5, "top": 1.0, "right": 1.0, "bottom": 0.0, "left": 0.0, "corner": 0.0}
TYPE = re.compile(r"([cfilnrs]|real|float|double|short|long|int\w*|num\w*|char\w*|text|string)[\d\W]*", re.IGNORECASE)


def declare(rows: Sequence[Sequence[str]], names: Sequence[str], source: Source) -> int:
    """Returns how many of the rows are Micromine's own."""
    if len(rows) < 3 or any(map(is_numeric, rows[0])):
        return 0
    types, frame, rotation = ([field.strip() for field in row if field.strip()] for row in rows[:3])
    if len(frame) != 7:
        return 0
    # It may be as wide as a row of data, so it takes two signs to tell it from one.
    sized, typed = any(name.startswith("_") for name in names), all(map(TYPE.fullmatch, types))
    worded = any(word in frame[6].lower() for word in POSITIONS)
    if sized + typed + (worded or len(rows[1]) != len(names)) < 2:
        return 0
    rotated = _is_rotation(rows[2], frame, len(names))
    grid, angles = _numbers(frame[:6]), _numbers(rotation) if rotated else [0.0]
    if not grid or not angles or min(grid[1::2]) < THINNEST:
        return 0
    if any(angle % 360 for angle in angles[1:3]):
        raise tilted(f"it is turned {angles[1]:g} and {angles[2]:g} degrees about x and y")
    position = next((share for word, share in POSITIONS.items() if word in frame[6].lower()), 0.5)
    source.read_as["dialect"] = "micromine"
    source.declared |= {
        "block_size": grid[1::2],
        "micromine": (grid[::2], position, angles[0], angles[3:] or grid[::2]),
    }
    return 3 if rotated else 2


def _is_rotation(row: Sequence[str], frame: Sequence[str], width: int) -> bool:
    """Three angles and perhaps a pivot. A cell with empty grades is as short, but has the parent's size there."""
    count = sum(bool(field.strip()) for field in row)
    if count not in (3, 6) or count >= width or any(field.strip() for field in row[count:]):
        return False
    return count == 3 or _numbers(row[3:6]) != _numbers(frame[1:6:2])


def _numbers(fields: Sequence[str]) -> list[float]:
    try:
        numbers = [float(field.replace(",", ".")) for field in fields]
    except ValueError:
        return []
    return numbers if all(abs(number) < FARTHEST for number in numbers) else []


def settle(points: Floats, sizes: Floats, source: Source) -> None:
    """The vendor's help leaves open which way the angle turns and what the position binds, so let the cells say.

    The first reading under which every cell lies inside a parent block is declared.
    """
    origin, position, angle, pivot = source.declared["micromine"]
    parent, sample = np.array(source.stated("block_size")), slice(None, None, len(points) // 5000 + 1)
    frames = [(angle, False), (-angle, False), (angle, True)] if angle % 360 else [(0.0, False)]
    # Where the coordinates point in a cell, and where the origin does in the first block.
    readings = [(position, position), (0.5, position), (0.5, 0.0), (0.5, 0.5)]
    for (azimuth, local), (at_cell, at_origin) in itertools.product(frames, readings):
        corner = np.subtract(origin, pivot) - at_origin * parent
        low = (points[sample] - pivot) @ turning(0 if local else azimuth).T - at_cell * sizes[sample] - corner
        if (low > -0.02).all() and not straddles(low, sizes[sample], parent).any():
            source.declared |= {
                "origin": (corner @ turning(azimuth) + pivot).tolist(),
                "azimuth": azimuth,
                "position": at_cell,
            }
            if (at_cell, at_origin) != readings[0]:
                detail = "The cells fit the stated origin only with their coordinates as centroids, and were so read."
                source.findings.warn("centroids_assumed", detail)
            if local:
                source.declared["local_origin"] = (corner + pivot).tolist()
                detail = f"The rotation of {angle:g} degrees was taken as clockwise. If not, set `options.azimuth`."
                source.findings.warn("rotation_assumed", detail)
            return
    if "origin" not in source.options:
        raise bad_file("The cells do not fit the origin and parent size that the file states. Set `options.origin`.")
