"""Vulcan CSV: three rows under the names give each variable's description, type and default."""

import re
from collections.abc import Sequence

import numpy as np

from service.formats.shared.dialect import Dialect, Fields
from service.formats.shared.source import Source
from service.formats.shared.spelling import plain_number
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import MONEY, SENTINELS
from service.mine.notice import figure

LABEL = re.compile(r"\s*(?:variable[\s_]+|(?=\w+\s*:\s*$))(description|type|default)s?\b", re.IGNORECASE)
NOT_ESTIMATED = (*SENTINELS, -1.0)
SINGLE_PRECISION = 1e-6  # A default of -99.9 is exported as -99.900002.
NINES = re.compile(r"9{2,}(\.9+)?")
FAR_ABOVE = 10  # Times the largest estimate.
MOST_DEFAULTS_NAMED = 10


class Vulcan(Dialect):
    name = "vulcan"

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.defaults: dict[str, float] = {}

    def read_labelled_row(self, row: Fields, names: Sequence[str]) -> bool:
        """The label moves with its column, so it may be in any field."""
        label = next(filter(None, map(LABEL.match, row)), None)
        if label is None:
            return False
        self.recognise()
        if label[1].lower() == "default":
            defaults = zip(names, map(plain_number, row), strict=False)
            self.defaults = {name: default for name, default in defaults if default is not None}
        return True

    def complete_table(self, table: Table) -> None:
        kept = []
        for name, default in self.defaults.items():
            column = table.columns[name]
            if column.labels is not None:
                continue
            at_default = np.isclose(column.data, default, rtol=SINGLE_PRECISION, atol=0)
            if not at_default.any():
                continue
            if _means_not_estimated(name, default, column.data[~at_default & ~np.isnan(column.data)]):
                self.source.declared.nulls[name] = np.unique(column.data[at_default]).tolist()
            else:
                kept.append(f"{figure(default)} in {name!r}")
        if kept:
            detail = (
                f"Cells that hold a variable's default were taken as real: {', '.join(kept[:MOST_DEFAULTS_NAMED])}."
            )
            self.source.warn("default_kept", f"{detail} If it marks a null, set `/options/nulls`.")


def _means_not_estimated(name: str, default: float, estimates: Floats) -> bool:
    """A default of 0 or 2.7 is a real figure, and so is the cost of waste. A mark is one that no rock could have."""
    if default in NOT_ESTIMATED:
        return True
    if MONEY.search(name):
        return False
    if default < 0:
        return bool(default < estimates.min(initial=0) or np.mean(estimates < 0) < 1 / FAR_ABOVE)
    most = estimates.max(initial=0)
    return bool(default > most and NINES.fullmatch(figure(default))) or bool(default > FAR_ABOVE**2 * most > 0)
