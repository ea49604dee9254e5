"""Numbers as people write them: decimal commas, thousands marks, Fortran exponents and words for null."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from service.formats.shared.faults import bad_file
from service.formats.shared.source import Source
from service.formats.shared.table import RowNumbers
from service.mine.geometry.grid import Floats
from service.mine.notice import Refusal

NULL_WORDS = ["", "-", "--", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "\\n"]
SPACES = "' \u00a0\u202f\u2019"
NUMERIC = re.compile(rf"[-+\u2212]?[.,]?\d[\d.,{SPACES}]*([eEdD][-+]?\d+)?", re.ASCII)
EITHER_WAY = re.compile(r"[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}")
THOUSANDS = re.compile(r"[-+\u2212]?\d{1,3}([.,]\d{3})+")
OTHER_MARK = {".": ",", ",": "."}

Sample = Iterable[tuple[int, Sequence[str]]]  # Some lines of a file, each with its fields.


@dataclass(frozen=True)
class Example:
    """A number as the file spells it."""

    line: int
    text: str


def is_numeric(text: str) -> bool:
    return bool(NUMERIC.fullmatch(text.strip()))


def decimal_mark(sample: Sample, delimiter: str, source: Source) -> str:
    """From the numbers whose marks can be read only one way. 1,234 could be either."""
    if source.options.decimal:
        return source.options.decimal
    sure, unsure = _examples_of_marks(sample)
    if "," in sure and "." in sure:
        raise _unsettled(sure[","], f"and line {sure['.'].line} a decimal point ({sure['.'].text})")
    if sure:
        return next(iter(sure))
    if "," in unsure:
        raise _unsettled(unsure[","], "or a thousands mark")
    if unsure and delimiter == ";":
        detail = f"The point in {unsure['.'].text!r} was taken as a decimal point. If not, set `/options/decimal`."
        source.warn("decimal_assumed", detail)
    return "."


def _examples_of_marks(sample: Sample) -> tuple[dict[str, Example], dict[str, Example]]:
    """For each mark, the first number that shows it to be the decimal one, and the first that leaves it open."""
    sure, unsure = dict[str, Example](), dict[str, Example]()
    for line, fields in sample:
        for text in fields:
            may_be_news = "," in text or ("." in text and "." not in sure)
            if not may_be_news or not is_numeric(text):
                continue
            marks = re.findall("[.,]", text)
            example = Example(line, text)
            if EITHER_WAY.fullmatch(text.strip()):
                unsure.setdefault(marks[0], example)
            elif marks.count(marks[-1]) == 1:
                sure.setdefault(marks[-1], example)
            elif THOUSANDS.fullmatch(text.strip()):
                sure.setdefault(OTHER_MARK[marks[0]], example)
    return sure, unsure


def _unsettled(comma: Example, doubt: str) -> Refusal:
    detail = f"Line {comma.line} has {comma.text.strip()!r}, with a decimal comma {doubt}."
    return bad_file(f"{detail} Settle it with `/options/decimal`.", comma.line, value=comma.text)


def parse_numbers(series: pl.Series, decimal: str, null_words: list[str]) -> tuple[Floats, RowNumbers]:
    """The numbers, with NaN for null, and the rows that are neither."""
    if series.dtype.is_numeric():
        # By way of text, a float32 0.1 becomes the 0.1 that was meant.
        exact = series.cast(pl.String) if series.dtype == pl.Float32 else series
        return exact.cast(pl.Float64).to_numpy(), np.empty(0, np.intp)
    numbers = _with_point(series, decimal).cast(pl.Float64, strict=False).to_numpy(writable=True)
    odd = np.flatnonzero(~np.isfinite(numbers) & series.is_not_null().to_numpy())
    if not len(odd):
        return numbers, odd
    text = series.gather(odd).str.strip_chars()
    null = text.str.to_lowercase().is_in([*NULL_WORDS, *null_words]).to_numpy()
    numbers[odd[null]] = np.nan
    odd = odd[~null]
    text = text.filter(pl.Series(~null))
    if len(odd):
        numbers[odd] = _respelled(text, decimal).cast(pl.Float64, strict=False).to_numpy()
    return numbers, odd[~np.isfinite(numbers[odd])]


def _with_point(text: pl.Series, decimal: str) -> pl.Series:
    """Under a decimal comma, a point must not pass for a decimal point."""
    return text if decimal == "." else text.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)


def _respelled(text: pl.Series, decimal: str) -> pl.Series:
    """With no thousands marks, a plain minus for an accountant's brackets, and e for Fortran's d."""
    group = re.escape(OTHER_MARK[decimal]) + SPACES
    signed = text.str.replace("\u2212", "-", literal=True).str.replace(r"^\((\d.*)\)$", "-$1")
    is_grouped = signed.str.contains(rf"^[-+]?\d{{1,3}}([{group}]\d{{3}})+({re.escape(decimal)}\d*)?$")
    ungrouped = signed.str.replace_all(f"[{group}]", "").zip_with(is_grouped, signed)
    return _with_point(ungrouped, decimal).str.replace(r"(\d)[dD]([-+]\d)", "${1}e$2")
