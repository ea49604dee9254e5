"""Code pages, and text that looks the same but is not."""

import pytest

from service.mine.notice import Refusal
from tests.formats.samples import NAMES, assert_model, blocks, codes, read, text, unsized


def with_rocks(rocks, names=NAMES):
    rows = [[*row, rocks[number % len(rocks)]] for number, row in enumerate(unsized(blocks()))]
    return text([*names, "rock"], rows, ";")


@pytest.mark.parametrize(
    ("page", "names", "rock"),
    [
        ("cp1251", "ВОСТОК СЕВЕР ОТМЕТКА", "руда"),
        ("cp866", "Восток Север Отметка", "руда"),
        ("koi8-r", "восток север отметка", "руда"),
        ("cp1251", "x y z", "окисленная руда"),
        ("cp866", "x y z", "окисленная руда"),
        ("cp1252", "x y z", "transição"),
        ("cp1252", "Este Norte Elevación", "óxido"),
        ("cp850", "Este Norte Elevación", "óxido"),
    ],
)
def test_a_code_page_is_told_from_its_words(page, names, rock):
    reading = read(with_rocks([rock], [*names.split(), "zn"]).encode(page))
    assert_model(reading)
    assert (reading.read_as.encoding, reading.model.columns["rock"].labels) == (page, [rock])


def test_a_code_page_is_told_from_the_columns_asked_for():
    content = with_rocks(["矿石"], ["东", "北", "高程", "zn"]).encode("gbk")
    assert read(content, columns={"x": "东", "y": "北", "z": "高程"}).model.columns["rock"].labels == ["矿石"]


def test_a_refusal_keeps_the_warnings_before_it():
    with pytest.raises(Refusal) as caught:
        read(with_rocks(["óxido"]).encode("cp1252"), columns={"x": "nowhere"})
    assert codes(caught.value) == {"encoding_assumed"}


def test_spellings_that_look_alike_are_one_label():
    rocks = ["óxido alto", "o\u0301xido alto", "óxido\u00a0alto", "óxido alto\u00a0", "\u200bóxido\u202falto", "\u00a0"]
    column = read(with_rocks(rocks)).model.columns["rock"]
    assert (column.labels, column.data[:6].tolist()) == (["óxido alto"], [0, 0, 0, 0, 0, -1])


def test_names_that_look_alike_are_one_name():
    reading = read(with_rocks(["ore"], ["o\u0301\u00a0a", "y", "z", "zn\u00a0"]), columns={"x": "ó a"})
    assert_model(reading)
