"""Tells when a file's coordinates have lost digits that matter, as those of a mine grid easily do."""

import math

import numpy as np
import polars as pl

from service.mine.geometry.grid import Floats
from service.mine.notice import Findings

COARSE = 0.01  # In lengths: rounding by more than this is worth a warning.
SAMPLE = 20_000  # Vertices.
USUAL_DIGITS = 6  # What C's %g keeps. It drops the zeros at the end, so a file may show fewer.
SINGLE_DIGITS = 7  # What single precision keeps.
ROUND = 0.025  # Lengths that people choose, such as tenths and eighths, are multiples of this.
CURE = "Export it again with more digits, or as DXF."


def warn_of_singles(singles: Floats, holder: str, findings: Findings) -> None:
    if (step := _single_step(singles)) > COARSE:
        detail = f"{holder} holds coordinates as large as these only to the nearest {step:.2g}"
        findings.warn("coarse_coordinates", f"{detail}. DXF, OBJ and text STL can keep every digit.")


def warn_of_rounded_text(vertices: pl.Series, findings: Findings) -> None:
    """Each vertex is a list of words, of which the first three are known to be finite numbers."""
    words = vertices.gather_every(len(vertices) // SAMPLE + 1).list.head(3).explode(empty_as_null=False)
    written = _written(words)
    if len(written) and (step := max(_step_of_few_digits(written), _step_of_singles(written))) > COARSE:
        detail = f"The file's largest coordinates seem to have been rounded to the nearest {step:.2g}"
        findings.warn("coarse_coordinates", f"{detail}, which moves the walls and changes the volumes. {CURE}")


def _written(words: pl.Series) -> pl.DataFrame:
    """For each number but 0: its `size`, its significant `digits`, and how it is spelt."""
    word = pl.col("word")
    mantissa = word.str.replace(r"[eE].*", "")
    digits = mantissa.str.replace_all(r"\D", "").str.strip_chars_start("0")
    numbers = words.to_frame("word").select(
        size=word.cast(pl.Float64).abs(),
        digits=digits.str.len_bytes().cast(pl.Int64),
        needed_digits=digits.str.strip_chars_end("0").str.len_bytes(),
        has_exponent=word.str.contains("[eE]"),
        is_padded=mantissa.str.contains(r"\.\d*0$"),
    )
    return numbers.filter(pl.col("size") > 0)


def _step_of_few_digits(written: pl.DataFrame) -> float:
    """If every number was cut to the same count of digits, as 7.685001e+06 is. Otherwise 0.

    Whole numbers alone are no sign of that, since a design may well be drawn on whole metres.
    """
    largest = written.row(int(written["size"].to_numpy().argmax()), named=True)
    power = math.floor(math.log10(largest["size"]))
    digits = int(written["digits"].to_numpy().max())
    if not written["has_exponent"].all():
        digits = max(digits, USUAL_DIGITS)
    smaller_are_finer = (written.filter(pl.col("size") < 10.0**power)["digits"] == digits).any()
    is_cut = largest["has_exponent"] or (smaller_are_finer and not written["is_padded"].any())
    return 10.0 ** (power - digits + 1) if is_cut else 0.0


def _step_of_singles(written: pl.DataFrame) -> float:
    """If the numbers passed through single precision, as 385000.312500 did. Otherwise 0."""
    sizes = written["size"].to_numpy()
    last_place = 10.0 ** (np.floor(np.log10(sizes)) - written["digits"].to_numpy() + 1)
    all_fit = (np.abs(sizes - sizes.astype(np.float32)) <= 0.51 * last_place + np.spacing(sizes)).all()
    is_round = np.abs(sizes / ROUND - np.round(sizes / ROUND)) < 1e-4
    is_long = written["needed_digits"].to_numpy() >= SINGLE_DIGITS
    return _single_step(sizes) if all_fit and (is_long & ~is_round).any() else 0.0


def _single_step(numbers: Floats) -> float:
    return float(np.spacing(np.float32(np.abs(numbers).max(initial=0))))
