"""Vulcan CSV: three rows under the names give each variable's description, type and default."""

import contextlib
from collections.abc import Sequence

from service.formats.source import Source
from service.mine.block_model import SENTINELS


def declare(rows: Sequence[Sequence[str]], names: Sequence[str], source: Source) -> int:
    """Returns how many of the rows are Vulcan's own."""
    own = [row for row in rows[:3] if row[0].strip().lower().startswith("variable ")]
    for row in own:
        source.read_as["dialect"] = "vulcan"
        for name, default in zip(names, row, strict=False) if "default" in row[0].lower() else ():
            # A default of 0 or 2.7 is a real figure. Only one that no rock could have means "not estimated".
            with contextlib.suppress(ValueError):
                if (number := float(default.replace(",", "."))) in (*SENTINELS, -1):
                    source.declared.setdefault("nulls", {})[name] = [number]
    return len(own)
