import numpy as np
import pytest

from service.runtime.cores import FEWEST_ROWS, one_ahead, side_by_side


@pytest.mark.parametrize("rows", [1, FEWEST_ROWS])
def test_work_side_by_side_keeps_its_order_its_first_error_and_the_callers_context(rows):
    assert side_by_side(str, range(9), rows) == list("012345678")
    with pytest.raises(ValueError, match="first"):
        side_by_side(int, ["1", "first", "second"], rows)
    with np.errstate(divide="raise"), pytest.raises(FloatingPointError):
        side_by_side(np.log, [np.zeros(1)], rows)


def test_items_made_ahead_come_in_order_up_to_an_error():
    items = one_ahead(map(int, ["0", "1", "bad"]))
    assert (next(items), next(items)) == (0, 1)
    with pytest.raises(ValueError, match="bad"):
        next(items)
