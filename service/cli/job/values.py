"""Reads the text of one flag. A refusal ends with an example, and no full stop that could be typed with it."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from service.cli.command import note
from service.cli.job.job_file import JobFile

Document = dict[str, Any]

MAY_BE_ONE_NUMBER = re.compile(r"-?\d+,\d+")  # As 52,5 or 1,200 may.
ZEROS_AFTER_A_COMMA = re.compile(r"\d,0\d")  # As in 30,000 or 2,05, which are no lists.
NO_COMMAS = "A number takes a point for its decimals, and no comma."
RATE_FORM = "NUMBER|COLUMN:DEFAULT|LOWEST,ELEVATION:NUMBER,..."
BY_ELEVATION = "85,900:70 for 85 below elevation 900 and 70 above"
METAL_FORM = "COLUMN:UNIT:PRICE/UNIT[:RECOVERY[:PAYABLE[:SELLING_COST]]]"


def unlike(text: str, form: str, example: str) -> ValueError:
    advice = f" {NO_COMMAS}" if re.search(r"\d,\d", text) else ""
    return ValueError(f"{text!r} is not {form}.{advice} For example: {example}")


def number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        with_a_point = MAY_BE_ONE_NUMBER.fullmatch(text) and not re.search(r",\d{3}$", text)
        plain = text.replace(",", ".") if with_a_point else re.sub(r"[^\d.-]", "", text)
        raise unlike(text, "a number", plain if isinstance(number_or_word(plain), float) else "0.5") from None


def number_or_word(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def numbers(text: str, counts: tuple[int, ...], form: str, example: str) -> list[float]:
    try:
        found = [float(part) for part in text.split(",")]
    except ValueError:
        found = []
    if len(found) not in counts or ZEROS_AFTER_A_COMMA.search(text):
        raise unlike(text, form, example)
    return found


def triple(text: str) -> list[float]:
    """One number stands for all three."""
    return (numbers(text, (1, 3), "X,Y,Z, or one number for all three", "10,15,20") * 3)[:3]


def pair(text: str) -> list[float]:
    """One number stands for both."""
    found = numbers(text, (1, 2), "X,Y, or one number for both", "20,15")
    if MAY_BE_ONE_NUMBER.fullmatch(text):
        note(f"{text} is read as two numbers, along x and y. {NO_COMMAS}")
    return (found * 2)[:2]


def pillar(text: str) -> list[float]:
    """Two numbers are for panels, which also take the first two of three that are alike."""
    return pair(text) if text.count(",") == 1 else triple(text)


def point(text: str) -> list[float]:
    return numbers(text, (3,), "EAST,NORTH,ELEVATION", "412020,7685030,1020")


def several_numbers(text: str) -> list[float]:
    return numbers(text, (text.count(",") + 1,), "a list of numbers", "4140,4160,4185")


def box(text: str) -> Document:
    corners = numbers(text, (6,), "the low corner and then the high one", "0,0,0,10,20,30")
    return {"min": corners[:3], "max": corners[3:]}


@dataclass(frozen=True)
class NamedNumbers(click.ParamType):  # type: ignore[type-arg]  # It is not generic in click 8.2.
    """A number for each name, or with `or_one`, perhaps a single number instead."""

    names: tuple[str, ...]
    example: str
    or_one: bool = False
    name = "numbers"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float | Document:
        counts = (len(self.names),)
        form = ",".join(self.names).upper()
        try:
            if self.or_one:
                found = numbers(value, (1, *counts), f"one number, or {form}", self.example)
            else:
                found = numbers(value, counts, form, self.example)
        except ValueError as error:
            self.fail(str(error), param, ctx)
        if param and MAY_BE_ONE_NUMBER.fullmatch(value):
            parts = " and ".join(f"{name} {part}" for name, part in zip(self.names, value.split(","), strict=True))
            note(f"{param.opts[0]} {value} is read as two numbers: {parts}. {NO_COMMAS}")
        return found[0] if len(found) == 1 else dict(zip(self.names, found, strict=True))


def column_and_grade(text: str, key: str = "grade") -> Document:
    column, _, grade = text.rpartition(":")
    if not column or not isinstance(read := number_or_word(grade), float):
        raise unlike(text, "COLUMN:GRADE", "ZN:4.5")
    return {"column": column, key: read}


def column_and_cutoff(text: str) -> Document:
    return column_and_grade(text, "cutoff")


def rate(text: str) -> float | Document:
    """A number, a column with its default, or the figure for the lowest rock and then those by elevation."""
    lowest, *steps = text.split(",")
    column, _, default = text.rpartition(":")
    if not re.search(r"[:=]|^[^\W\d]{2}", text):
        return number(text)
    try:
        if steps and ":" not in lowest:
            pairs = [(float(elevation), float(figure)) for elevation, figure in (step.split(":") for step in steps)]
            return {"default": float(lowest), "by_elevation": [list(pair) for pair in pairs]}
        if isinstance(number_or_word(column), str) and column:
            return {"column": column, "default": float(default)}
    except ValueError:
        pass
    forms = "a number, a column with its default, or figures by elevation"
    raise ValueError(f"{text!r} is not {forms} ({BY_ELEVATION}). For example: COST:52")


def plant_recovery(text: str) -> Document:
    column, _, recovery = text.partition("=")
    if not column or not recovery:
        raise unlike(text, "METAL=RECOVERY", "ZN=REC_ZN:0.88")
    return {"column": column, "recovery": rate(recovery)}


def realisations(text: str) -> Document:
    name, _, columns = text.partition("=")
    if not name or not columns:
        raise unlike(text, "NAME=PATTERN, or NAME=COLUMN,...", "'NSR=NSR_*'")
    return {"column": name, "realisations": columns if "*" in columns or "?" in columns else columns.split(",")}


def reserve_class(text: str) -> Document:
    name, _, listed = text.partition("=")
    if not name or not listed:
        raise unlike(text, "NAME=VALUE,...", "Proved=1")
    return {"column": name, "in": listed.split(",")}


def excluded_range(text: str) -> Document:
    column, *ends = text.rsplit(":", 2)
    if len(ends) != 2 or not column or not any(ends):
        raise unlike(text, "COLUMN:FROM:TO, with either end left empty", "DEPTH::30")
    return {"column": column} | {
        name: number(end) for name, end in zip(("at_least", "at_most"), ends, strict=True) if end
    }


def barren(text: str) -> Document:
    return _column_and_values("--barren", text)


def excluded_cells(text: str) -> Document:
    return _column_and_values("--exclude-cells", text)


def _column_and_values(flag: str, text: str) -> Document:
    """The values stay as they were typed: the column's own type decides whether they are numbers."""
    column, _, listed = text.partition(":")
    if not column or not listed:
        raise unlike(text, "COLUMN:VALUE,...", "RESCAT:3,4")
    values = listed.split(",")
    if MAY_BE_ONE_NUMBER.fullmatch(listed) or ":" in listed:
        note(f"{flag} {text} is read as these values of {column}: {' and '.join(values)}.")
    return {"column": column, "in": values}


def metal(text: str) -> Document:
    optional = ("recovery", "payable", "selling_cost")
    try:
        column, unit, priced, *rest = text.split(":")
        price, price_unit = priced.split("/")
        more = dict(zip(optional[: len(rest)], map(float, rest), strict=True))
        return {"column": column, "unit": unit, "price": float(price), "price_unit": price_unit, **more}
    except ValueError:
        raise unlike(text, METAL_FORM, "ZN:%:2800/t:0.9") from None


def column_unit(text: str) -> Document:
    column, _, unit = text.rpartition(":")
    if not column or not unit:
        raise unlike(text, "COLUMN:UNIT", "AU:g/t")
    return {"column": column, "unit": unit}


def from_json(text: str | bytes) -> Any:
    """Python would keep only the last value of a name that an object has twice."""

    def whole_object(pairs: list[tuple[str, Any]]) -> Document:
        document = dict(pairs)
        for name, value in pairs:
            if document[name] != value:
                raise ValueError(f"The JSON gives {name!r} two values. Keep one.")
        return document

    return json.loads(text, object_pairs_hook=whole_object)


def file_named(text: str) -> Path | None:
    """None if the text is JSON itself."""
    return None if text.lstrip().startswith("{") else Path(text)


def json_object(text: str) -> Document:
    """JSON itself, or the name of a file that holds it."""
    file = file_named(text)
    try:
        document = from_json(file.read_bytes() if file else text)
    except OSError as error:
        raise ValueError(f"{text}: {error.strerror}.") from None
    if not isinstance(document, dict):
        raise ValueError("Must be a JSON object.")
    return document


def job_file(text: str) -> JobFile:
    return JobFile.of(json_object(text), file_named(text))
