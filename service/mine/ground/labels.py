"""Which cells hold one of some values, for zones and classes of rock."""

import contextlib
import re
import unicodedata
from collections.abc import Iterable

import numpy as np

from service.mine.ground.block_model import Column
from service.mine.ground.grid import Mask

Label = str | int | float

NUMERAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?")


def cells_holding(column: Column, wanted: Iterable[Label]) -> Mask:
    """The column decides how values compare. In numbers, 3, 3.0 and "3" agree. In text, only case and padding are
    ignored, so `1_1` is not `11`, `1E2` is not `100`, and `1.10` is not `1.1`. A null matches nothing.
    """
    if column.labels is None:
        return np.isin(column.data, [number for value in wanted if (number := _as_number(value)) is not None])
    spellings = {spelling for value in wanted for spelling in _spellings(value)}
    return np.isin(column.data, [n for n, label in enumerate(column.labels) if folded(label) in spellings])


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().casefold()


def _as_number(value: Label) -> float | None:
    if not isinstance(value, str) or NUMERAL.fullmatch(value := folded(value)):
        with contextlib.suppress(OverflowError):
            return float(value)
    return None


def _spellings(value: Label) -> set[str]:
    """JSON does not keep 7 apart from 7.0, so a whole number stands for both."""
    if isinstance(value, str):
        return {folded(value)}
    return {str(int(value)), f"{int(value)}.0"} if value % 1 == 0 else {str(value)}
