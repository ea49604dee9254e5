"""A file as people really save it gives the same result as a clean one."""

import bz2
import gzip
import lzma
import random
import re

import pytest

from service.formats.parsing import delimited, encoding
from tests.formats.samples import (
    NAMES,
    SIZED,
    assert_model,
    blocks,
    codes,
    fault,
    read,
    sub_blocks,
    text,
    unsized,
    zipped,
)

CLEAN = text(SIZED, sub_blocks())
HEAD, *ROWS = CLEAN.splitlines()


def lines(*each):
    return "\n".join(each) + "\n"


SPELLINGS = {
    "gzip": gzip.compress(CLEAN.encode()),
    "xz": lzma.compress(CLEAN.encode()),
    "bzip2": bz2.compress(CLEAN.encode(), 1),
    "zip": zipped(**{"model.csv": CLEAN, "__MACOSX/._model.csv": "litter"}),
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "code page": ("Modèle à Zn\n" + CLEAN).encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "end-of-file mark": CLEAN + "\x1a",
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "aligned": re.sub("(?m)^|,|$", "   ", CLEAN).replace("\n", "\r\n"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": re.sub(r"(\d+)\.(\d+)", r'"\1,\2"', CLEAN),
    "thousands": re.sub(r"(?m)^310(9[\d.]+)", r'"310,\1"', CLEAN),
    "thousands with decimal commas": re.sub("(?m)^310", "310.", CLEAN.replace(",", ";").replace(".", ",")),
    "exponents": lines(HEAD, *(",".join(f"{float(field):.12E}" for field in row.split(",")) for row in ROWS)),
    "all quoted": re.sub(r"([^,\n]+)", r'"\1"', CLEAN),
    "padded": CLEAN.replace(",", " , "),
    "upper case": CLEAN.replace("x,y,z,dx,dy,dz", "X,Y,Z,DX,Dy,dZ"),
    "title": lines("Zinc model with x, y and z in metres", "Exported 2024-03-01,,,", "", HEAD, *ROWS),
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "commented names": "# " + CLEAN,
    "units": lines(HEAD, "m,m,m,m,m,m,%", *ROWS),
    "empty rows": lines("", HEAD, "", *ROWS[:9], ",,,,,,", "  ", " , , , , , , ", *ROWS[9:], "", ",,,,,,"),
    "comment": lines(HEAD, *ROWS[:9], "# lower lens", *ROWS[9:]),
    "trailing delimiters": CLEAN.replace("\n", ",,\n"),
    "trailing delimiters on rows": lines(HEAD, *(row + "," for row in ROWS)),
    "row order": lines(HEAD, *random.Random(1).sample(ROWS, len(ROWS))),
    "column order": lines(*(",".join(row.split(",")[::-1]) for row in [HEAD, *ROWS])),
}


@pytest.fixture(params=["whole", "in pieces"])
def chunks(request, monkeypatch):
    """Large files are read a chunk at a time, by quicker means after the first."""
    if request.param == "in pieces":
        monkeypatch.setattr(delimited, "FIRST_CHUNK", 100)
        monkeypatch.setattr(delimited, "CHUNK", 250)
        monkeypatch.setattr(encoding, "CHUNK", 7)


pytestmark = pytest.mark.usefixtures("chunks")


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spelling(spelling):
    reading = read(SPELLINGS[spelling])
    assert_model(reading)
    assert (len(reading.model.cells), list(reading.model.columns)) == (len(ROWS), ["zn"])


def changed(line, row):
    return lines(HEAD, *ROWS[: line - 2], row, *ROWS[line - 1 :])


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize("row", [ROWS[30].rsplit(",", 1)[0], ROWS[30] + ",7", ROWS[30] + ",,7", "Total"])
def test_a_ragged_row_is_named(row, end):
    assert fault(changed(32, row).replace("\n", end)).line == 32


@pytest.mark.parametrize("value", ["east", "", "inf", "1e12"])
def test_a_bad_coordinate_is_named(value):
    found = fault("Title\n\n" + changed(32, value + "," + ROWS[30].split(",", 1)[1]))
    assert (found.line, found.column) == (34, "x")
    assert found.value in (value, "1e+12")


@pytest.mark.parametrize("value", ["OUT", "inf", "1.5 t"])
def test_late_text_makes_the_whole_column_text(value):
    rows = [[*row[:3], "01" if n < 20 else value, row[3]] for n, row in enumerate(unsized(blocks()))]
    reading = read(text(["x", "y", "z", "mined", "zn"], [*rows[:12], [""], *rows[12:]]))
    assert_model(reading)
    column = reading.model.columns["mined"]
    assert [column.labels[code] for code in column.data] == ["01"] * 20 + [value] * 4
    assert reading.summary()["columns"]["mined"]["first_text"] == {"line": 23, "value": value}
    assert "column_is_text" in codes(reading)


@pytest.mark.parametrize("word", ["", "-", "NA", "NaN", "#N/A", "null"])
def test_words_for_null(word):
    column = read(changed(32, ROWS[30].rsplit(",", 1)[0] + "," + word)).summary()["columns"]["zn"]
    assert (column["type"], column["nulls"]) == ("number", 1)


def test_quoted_text_may_hold_delimiters_quotes_and_line_breaks():
    notes = ['"a, b"', '"6"" pipe"', '"two\nlines"', "NA"] * 6
    reading = read(text([*NAMES, "note"], [[*row, note] for row, note in zip(unsized(blocks()), notes, strict=True)]))
    assert_model(reading)
    assert reading.model.columns["note"].labels == ["a, b", '6" pipe', "two\nlines", "NA"]


def test_an_unclosed_quote_swallows_no_rows():
    rows = [[*row, '"open' if n == 9 else "ore"] for n, row in enumerate(unsized(blocks()))]
    assert fault(text([*NAMES, "note"], rows)).line == 11


def test_a_comma_that_could_mark_thousands_needs_the_option():
    content = text(NAMES, [[*row[:3], "1,250"] for row in blocks(size=(2, 4, 6))], ";")
    assert "options.decimal" in fault(content).detail
    assert read(content, decimal=",").model.columns["zn"].data[0] == 1.25
    assert read(content, decimal=".").model.columns["zn"].data[0] == 1250


def test_options_set_the_encoding_and_the_delimiter():
    content = CLEAN.replace("zn", "цинк").replace(",", "~").encode("cp1251")
    assert_model(read(content, encoding="cp1251", delimiter="~"), column="цинк")
    assert "encoding_assumed" in codes(read(content, delimiter="~"))
    assert fault(lines(HEAD, ROWS[0], "é").encode("cp1252"), encoding="utf-8").line == 3


def test_twin_columns_are_both_kept():
    assert list(read(text([*NAMES, "ZN"], [[*row, 1] for row in unsized(blocks())])).model.columns) == [
        "zn (4)",
        "ZN (5)",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (" \n,,\n", "empty"),
        (HEAD + "\n", "no rows"),
        ("x,y,zn\n1,2,3\n", "no column for z"),
        (text(NAMES[:3], [row[:3] for row in blocks()]), "no other column"),
        (zipped(a=CLEAN, b=CLEAN), "one file"),
        (gzip.compress(CLEAN.encode())[:-20], "cut short"),
    ],
    ids=range(7),
)
def test_what_is_no_model_is_told_why(content, cause):
    assert cause in fault(content).detail
