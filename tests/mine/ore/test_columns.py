import pytest

from service.mine.model.summary import ColumnSummary
from service.mine.ore.columns import likely


def guessed(**ranges):
    summaries = {
        name: ColumnSummary("number", min=low, mean=mean, max=top) for name, (low, mean, top) in ranges.items()
    }
    return likely({"DOMAIN": ColumnSummary("text")} | summaries)


def test_a_datamine_export_offers_its_money_then_its_main_metal_and_none_of_its_bookkeeping():
    bookkeeping = dict.fromkeys(
        ("ID", "IJK", "IX", "XMORIG", "NX", "RESCAT", "TON", "ZN_KVAR", "NSAMP"), (1, 40.5, 90.5)
    )
    grades = {"FE": (8, 25, 45), "CU": (0, 0.6, 4), "ZN": (1, 11, 31), "AG_GPT": (0, 20, 204), "ZNEQ": (2, 13, 32)}
    found = guessed(**bookkeeping, **grades, DENSITY=(2.7, 3.9, 5.3), PB=(0, 0, 0), NSR=(10, 128, 376))
    assert [column.name for column in found.columns] == ["NSR", "ZNEQ", "ZN", "CU", "AG_GPT", "FE"]
    assert found.density == "DENSITY"


@pytest.mark.parametrize(
    ("name", "holds", "unit"),
    [
        ("Block Value", "block_value", None),
        ("value ($/t)", "value_per_tonne", None),
        ("Au_ID", "grade", None),
        ("Au (g/t)", "grade", "g/t"),
        ("Cu (%)", "grade", "%"),
        ("cuppm", "grade", "ppm"),
        ("AG_OPT", "grade", None),
        ("attribute", "grade", None),
    ],
)
def test_a_name_says_what_its_column_holds(name, holds, unit):
    [column] = guessed(**{name: (0, 1, 9.5)}).columns
    assert (column.holds, column.unit) == (holds, unit)


def test_of_unknown_names_losses_mean_money_and_whole_numbers_come_last():
    found = guessed(a=(1, 2, 5), b=(-40.5, 1, 90.5), c=(7, 7, 7))
    assert [(column.name, column.holds) for column in found.columns] == [("b", "block_value"), ("a", "grade")]
