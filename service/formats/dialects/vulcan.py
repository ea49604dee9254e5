"""Vulcan CSV: three rows under the names give each variable's description, type and default."""

import contextlib
import re
from collections.abc import Sequence

from service.formats.common.source import Source
from service.mine.ground.block_model import SENTINELS

LABEL = re.compile(r"\s*variable\s+(description|type|default)s?\b", re.IGNORECASE)


def declare(row: Sequence[str], names: Sequence[str], source: Source) -> bool:
    """Whether the row is one of Vulcan's own. Its label moves with its column."""
    label = next(filter(None, map(LABEL.match, row)), None)
    if label is None:
        return False
    source.read_as["dialect"] = "vulcan"
    for name, default in zip(names, row, strict=False) if label[1].lower() == "default" else ():
        # A default of 0 or 2.7 is a real figure. Only one that no rock could have means "not estimated".
        with contextlib.suppress(ValueError):
            if (number := float(default.replace(",", "."))) in (*SENTINELS, -1):
                source.declared.setdefault("nulls", {})[name] = [number]
    return True
