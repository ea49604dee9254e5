"""Vulcan CSV: three rows under the names give each variable's description, type and default."""

import re
from collections.abc import Sequence

from service.formats.parsing.numbers import plain_number
from service.formats.shared.dialect import Dialect, Fields
from service.mine.ground.block_model import SENTINELS

LABEL = re.compile(r"\s*variable\s+(description|type|default)s?\b", re.IGNORECASE)
# A default of 0 or 2.7 is a real figure. Only one that no rock could have means "not estimated".
NOT_ESTIMATED = (*SENTINELS, -1.0)


class Vulcan(Dialect):
    name = "vulcan"

    def read_labelled_row(self, row: Fields, names: Sequence[str]) -> bool:
        """The label moves with its column, so it may be in any field."""
        label = next(filter(None, map(LABEL.match, row)), None)
        if label is None:
            return False
        self.recognise()
        if label[1].lower() == "default":
            for name, default in zip(names, map(plain_number, row), strict=False):
                if default is not None and default in NOT_ESTIMATED:
                    self.source.declared.nulls[name] = default
        return True
