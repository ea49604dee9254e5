"""Numbers as people write them: decimal commas, thousands marks, Fortran exponents and words for null."""

import re
from collections.abc import Iterable, Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from service.formats.common.source import Source, bad_file
from service.mine.ground.grid import Floats

NULL_WORDS = ["", "-", "--", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "\\n"]
SPACES = "' \u00a0\u202f\u2019"
NUMERIC = re.compile(rf"[-+\u2212]?[.,]?\d[\d.,{SPACES}]*([eEdD][-+]?\d+)?", re.ASCII)
EITHER_WAY = re.compile(r"[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}")
THOUSANDS = re.compile(r"[-+\u2212]?\d{1,3}([.,]\d{3})+")


def is_numeric(text: str) -> bool:
    return bool(NUMERIC.fullmatch(text.strip()))


def decimal_mark(sample: Iterable[tuple[int, Sequence[str]]], delimiter: str, source: Source) -> str:
    """From the numbers whose marks can be read only one way. 1,234 could be either."""
    if "decimal" in source.options:
        return str(source.options["decimal"])
    sure, unsure = dict[str, tuple[int, str]](), dict[str, tuple[int, str]]()
    for line, fields in sample:
        for text in fields:
            if not ("," in text or ("." in text and "." not in sure)) or not is_numeric(text):
                continue
            marks = re.findall("[.,]", text)
            if EITHER_WAY.fullmatch(text.strip()):
                unsure.setdefault(marks[0], (line, text))
            elif marks.count(marks[-1]) == 1:
                sure.setdefault(marks[-1], (line, text))
            elif THOUSANDS.fullmatch(text.strip()):
                sure.setdefault("." if marks[0] == "," else ",", (line, text))
    if len(sure) == 2 or (not sure and "," in unsure):
        line, text = (sure or unsure)[","]
        cause = f"and line {sure['.'][0]} a decimal point ({sure['.'][1]})" if sure else "or a thousands mark"
        detail = f"Line {line} has {text.strip()!r}, with a decimal comma {cause}. Settle it with `options.decimal`."
        raise bad_file(detail, line, value=text)
    if not sure and unsure and delimiter == ";":
        detail = f"The point in {unsure['.'][1]!r} was taken as a decimal point. If not, set `options.decimal`."
        source.findings.warn("decimal_assumed", detail)
    return next(iter(sure), ".")


def parse_numbers(series: pl.Series, decimal: str, null_words: list[str]) -> tuple[Floats, NDArray[np.intp]]:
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
    odd, text = odd[~null], text.filter(pl.Series(~null))
    if len(odd):
        numbers[odd] = _respelled(text, decimal).cast(pl.Float64, strict=False).to_numpy()
    return numbers, odd[~np.isfinite(numbers[odd])]


def _with_point(text: pl.Series, decimal: str) -> pl.Series:
    """Under a decimal comma, a point must not pass for a decimal point."""
    return text if decimal == "." else text.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)


def _respelled(text: pl.Series, decimal: str) -> pl.Series:
    group = re.escape("," if decimal == "." else ".") + SPACES
    text = text.str.replace("\u2212", "-", literal=True).str.replace(r"^\((\d.*)\)$", "-$1")
    grouped = text.str.contains(rf"^[-+]?\d{{1,3}}([{group}]\d{{3}})+({re.escape(decimal)}\d*)?$")
    text = text.str.replace_all(f"[{group}]", "").zip_with(grouped, text)
    return _with_point(text, decimal).str.replace(r"(\d)[dD]([-+]\d)", "${1}e$2")
