"""Any bytes give a sound model or a refusal."""

import gzip
import io
import json
import os
import random
import re
import zipfile

import numpy as np
import pytest

from service.mine.notice import Refusal, as_json
from tests.formats.dialects.test_datamine import datamine, rotation
from tests.formats.dialects.test_gslib import gslib
from tests.formats.dialects.test_leapfrog import leapfrog
from tests.formats.dialects.test_micromine import micromine
from tests.formats.dialects.test_vulcan import vulcan
from tests.formats.parsing.test_omf import Project, version_1
from tests.formats.samples import NAMES, ORIGIN, SIZE, SIZED, blocks, read, sub_blocks, text, unsized, zipped
from tests.formats.test_limits import FILES
from tests.support.effort import LONG

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "500" if LONG else "50"))
TEXTS = {
    "plain": text(
        [*NAMES, "i", "j", "k"], [[*row, n % 4, n // 4 % 3, n // 12] for n, row in enumerate(unsized(blocks()))]
    ),
    "tiny": text(SIZED, blocks((2, 1, 1))),
    "semicolons": text(SIZED, sub_blocks(), ";").replace(".", ","),
    "turned": text(NAMES, unsized(blocks(azimuth=30)), places=2),
    "datamine": datamine(sub_blocks(origin=(0, 0, 0)), (0, 0, 0), **rotation((30, 0, 0))),
    "vulcan": vulcan(sub_blocks()),
    "leapfrog": leapfrog(sub_blocks(azimuth=30), 30),
    "micromine": micromine(sub_blocks(azimuth=25), angles=[25, 0, 0]),
    "gslib": gslib(),
}
BINARIES = {
    "parquet": FILES["parquet"],
    "xlsx": FILES["xlsx"],
    "gzip": gzip.compress(FILES["csv"].encode(), mtime=0),
    "zip": zipped(model=FILES["csv"]),
    "omf 1": version_1(rocks=[1, 0, -1] * 8),
    "omf 2": Project().add().file(),
    "utf-16": FILES["csv"].encode("utf-16"),
}
WORDS = [
    "",
    "0",
    "-1",
    "0.5",
    "1e-6",
    "1e-300",
    "999999999",
    "1e308",
    "nan",
    "inf",
    "x",
    "zn",
    '"',
    "\n",
    "\r",
    "#",
    ",",
    ";",
    " ",
    "é",
    "{}",
]
OPTIONS = [
    {"block_size": SIZE},
    {"block_size": [1e-3, 1e6, 3]},
    {"origin": ORIGIN},
    {"origin": [-1e9, 0, 1e9]},
    {"shape": [4, 3, 2]},
    {"shape": [10**9, 1, 1]},
    {"azimuth": 30},
    {"coordinates": "corner"},
    {"coordinates": "index"},
    {"names": NAMES},
    {"names": ["x"]},
    {"nulls": [0, "x"]},
    {"decimal": ","},
    {"delimiter": " "},
    {"encoding": "utf-16"},
    {"columns": {"dx": "zn"}},
    {"columns": {"x": "y", "y": "x"}},
]


def survives(content, chance):
    options = {}
    for more in chance.sample(OPTIONS, chance.choice([0, 0, 1, 2])):
        options |= more
    try:
        reading = read(content, **options)
    except Refusal as refusal:
        return all(fault.detail for fault in refusal.faults) and bool(json.dumps([as_json(f) for f in refusal.faults]))
    json.dumps(reading.summary(), allow_nan=False)
    cells, grid = reading.model.cells, reading.model.grid
    high = cells.low + (1 if cells.size is None else cells.size)
    inside = (cells.low > -1e-5).all() and (high < np.add(grid.shape, 1e-5)).all() and min(grid.block_size) > 0
    return inside and all(len(column.data) == len(cells) for column in reading.model.columns.values())


def with_words_changed(content, chance):
    pieces = re.split(r"([,;\n <>\"])", content)
    for _ in range(chance.choice([1, 1, 2, 5])):
        at, word = chance.randrange(min(len(pieces), chance.choice([120, 10**6]))), chance.choice(WORDS)
        if chance.random() < 0.3:  # Everywhere, so that a column that must be constant still is.
            pieces = [word if piece == pieces[at] else piece for piece in pieces]
        else:
            pieces[at] = word
    return "".join(pieces[: chance.randrange(len(pieces))] if chance.random() < 0.15 else pieces)


def with_bytes_changed(content, chance):
    data = bytearray(content)
    for _ in range(chance.choice([1, 1, 3])):
        at = chance.randrange(len(data))
        data[at : at + chance.choice([1, 1, 1, 0, 9])] = chance.randbytes(1)
    return bytes(data)


@pytest.mark.parametrize("start", [b"", b"x,y,z,v\n", b"PAR1", b"PK\x03\x04", b"\x1f\x8b", b"\xff\xfe", b"t\n1\nv\n"])
def test_random_bytes(start):
    for seed in range(ROUNDS):
        chance = random.Random(seed)
        alphabet = chance.choice([range(256), range(1, 128), b'0123456789,,,,.- "\n'])
        assert survives(start + bytes(chance.choices(alphabet, k=chance.randrange(200))), chance), seed


@pytest.mark.parametrize("name", TEXTS)
def test_changed_words(name):
    for seed in range(ROUNDS):
        chance = random.Random(f"{name} {seed}")
        assert survives(with_words_changed(TEXTS[name], chance), chance), seed


@pytest.mark.parametrize("name", BINARIES)
def test_changed_bytes(name):
    for seed in range(ROUNDS):
        chance = random.Random(f"{name} {seed}")
        assert survives(with_bytes_changed(BINARIES[name], chance), chance), seed


def test_changed_parts_of_a_workbook():
    with zipfile.ZipFile(io.BytesIO(FILES["xlsx"])) as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}
    for seed in range(ROUNDS):
        chance = random.Random(seed)
        name = chance.choice(["xl/workbook.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/worksheets/sheet1.xml"])
        assert survives(zipped(**parts | {name: with_words_changed(parts[name], chance)}), chance), seed


def test_changed_index_of_an_omf_project():
    project = Project()
    project.add(subblocks=project.sub_blocks([[0, 0, 0, 0, 0, 0, 1, 2, 2]], type="Regular", count=[2, 2, 2]))
    for seed in range(ROUNDS):
        chance = random.Random(seed)
        index = with_words_changed(json.dumps({"elements": project.elements}, indent=0), chance)
        assert survives(zipped(**project.members, **{"index.json.gz": gzip.compress(index.encode())}), chance), seed
