"""A column's own type decides how its values are matched."""

import numpy as np
import pytest

from service.mine.model.block_model import Column, cells_holding

LABELS = ["1_1", "11", "1E2", "100", "1.1", "1.10", "007", "7", "Crown", "nan"]
NUMBERS = [3, 11, 100, 1.1, np.nan]


@pytest.mark.parametrize(
    ("wanted", "found"),
    [*((label, label) for label in LABELS), (11, "11"), (100.0, "100"), (1.1, "1.1"), (7, "7"), (" CROWN", "Crown")],
)
def test_text_matches_only_as_text(wanted, found):
    cells = cells_holding(Column(np.arange(-1, len(LABELS)), LABELS), [wanted])
    assert np.flatnonzero(cells).tolist() == [LABELS.index(found) + 1]


@pytest.mark.parametrize(
    ("wanted", "found"),
    [(3, [3]), (3.0, [3]), ("3", [3]), (" 3.0", [3]), ("1E2", [100]), ("1_1", []), ("nan", []), (10**400, [])],
    ids=lambda value: str(value)[:8],
)
def test_numbers_match_however_they_are_written(wanted, found):
    column = Column(np.array(NUMBERS))
    assert column.data[cells_holding(column, [wanted])].tolist() == found
