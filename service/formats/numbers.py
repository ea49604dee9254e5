"""Turns columns of text into numbers where every row allows it. No type is taken from a sample."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np
import polars as pl

from service.formats.source import Source, Table, bad_file
from service.mine.block_model import Column

Batches = Callable[[], Iterator[tuple[pl.DataFrame, np.ndarray]]]

NULL_WORDS = ["", "-", "--", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "\\n"]
SPACES = "' \u00a0\u202f\u2019"


def is_numeric(text: str) -> bool:
    return bool(re.fullmatch(rf"[-+\u2212]?[.,]?\d[\d.,{SPACES}]*([eEdD][-+]?\d+)?", text.strip(), re.ASCII))


def decimal_mark(sample: Iterable[tuple[int, Sequence[str]]], delimiter: str, source: Source) -> str:
    """From the numbers whose marks can be read only one way. 1,234 could be either."""
    if "decimal" in source.options:
        return str(source.options["decimal"])
    sure, unsure = dict[str, tuple[int, str]](), dict[str, tuple[int, str]]()
    for line, fields in sample:
        for text in filter(is_numeric, fields):
            marks = re.findall("[.,]", text)
            if len(marks) == 1 and re.fullmatch(r"[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}", text.strip()):
                unsure.setdefault(marks[0], (line, text))
            elif marks and marks.count(marks[-1]) == 1:
                sure.setdefault(marks[-1], (line, text))
            elif marks and re.fullmatch(r"-?\d{1,3}([.,]\d{3})+", text.strip()):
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


def _parse(text: pl.Series, decimal: str, null_words: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """The numbers, with NaN for null, and the rows that are neither."""
    if decimal == ".":
        quick = text.cast(pl.Float64, strict=False)
        if quick.null_count() == text.null_count() and not quick.is_infinite().any():
            return quick.to_numpy(), np.empty(0, int)
    group = re.escape("," if decimal == "." else ".") + SPACES
    bare = pl.first().str.strip_chars().str.replace("\u2212", "-", literal=True).str.replace(r"^\((\d.*)\)$", "-$1")
    grouped = bare.str.contains(rf"^[-+]?\d{{1,3}}([{group}]\d{{3}})+({re.escape(decimal)}\d*)?$")
    plain = pl.when(grouped).then(bare.str.replace_all(f"[{group}]", "")).otherwise(bare)
    if decimal == ",":
        plain = plain.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)
    number = plain.str.replace(r"(\d)[dD]([-+]\d)", "${1}e$2").cast(pl.Float64, strict=False)
    null = bare.str.to_lowercase().is_in(null_words).fill_null(True)
    parsed = text.to_frame().lazy().select(number=pl.when(~null).then(number), null=null).collect()
    numbers = parsed["number"].to_numpy()
    return numbers, np.flatnonzero(~np.isfinite(numbers) & ~parsed["null"].to_numpy())


def type_columns(batches: Batches, names: Sequence[str], decimal: str, source: Source) -> Table:
    """One pass reads numbers. A column found to be text after the first batch needs a second."""
    words = [*NULL_WORDS, *(word.strip().lower() for word in source.options.get("nulls", ()) if isinstance(word, str))]
    numbers: dict[str, list[np.ndarray]] = {name: [] for name in names}
    texts: dict[str, list[pl.Series]] = {}
    table, lines, late = Table({}, np.empty(0, np.int64)), list[np.ndarray](), list[str]()
    for batch, own_lines in batches():
        for name, series in zip(names, batch.get_columns(), strict=True):
            if name in numbers:
                parsed, bad = (_stored(series), []) if series.dtype.is_numeric() else _parse(series, decimal, words)
                numbers[name].append(parsed)
                if len(bad):
                    first = {"line": int(own_lines[bad[0]]), "value": series[int(bad[0])].strip()[:200]}
                    table.notes[name] = {"first_text": first}
                    if any(np.isfinite(piece).any() for piece in numbers.pop(name)):
                        detail = f"Column {name!r} was read as text: line {first['line']} holds {first['value']!r}."
                        source.findings.warn("column_is_text", detail)
                    late.append(name) if lines else texts.setdefault(name, [])
            if name in texts:
                texts[name].append(series)
        lines.append(own_lines)
        source.limits.check_cells(sum(map(len, lines)))
    for batch, _ in batches() if late else ():
        for name in late:
            texts.setdefault(name, []).append(batch.to_series(list(names).index(name)))
    if not sum(map(len, lines)):
        raise bad_file("The file has column names but no rows.")
    table.lines = np.concatenate(lines)
    for name in names:
        table.columns[name] = (
            _labelled(texts.pop(name), words) if name in texts else Column(np.concatenate(numbers.pop(name)))
        )
    return table


def _stored(series: pl.Series) -> np.ndarray:
    """A typed file's numbers. A float32 0.1 is read as the 0.1 that was meant."""
    return (series.cast(pl.String) if series.dtype == pl.Float32 else series).cast(pl.Float64).to_numpy()


def _labelled(pieces: list[pl.Series], null_words: list[str]) -> Column:
    """In text, only blanks and the user's own null words are null: NA may well be a zone."""
    text = pl.concat(pieces).str.strip_chars()
    labels = text.drop_nulls().unique(maintain_order=True)
    labels = labels.filter(~labels.str.to_lowercase().is_in(["", "-", *null_words[len(NULL_WORDS) :]]))
    codes = text.cast(pl.Enum(labels), strict=False).to_physical().cast(pl.Int32).fill_null(-1)
    return Column(codes.to_numpy(), labels.to_list())


def distinct_names(names: Sequence[str], source: Source) -> list[str]:
    """Trimmed, with a name for the nameless. Twins are both renamed, so that a job must choose between them."""
    trimmed = [name.strip()[:200] or f"column {number}" for number, name in enumerate(names, 1)]
    if len(trimmed) > 2000:
        raise bad_file(f"The file has {len(trimmed):,} columns, and the limit is 2,000.")
    folded = [name.casefold() for name in trimmed]
    for number, name in enumerate(trimmed):
        if folded.count(folded[number]) > 1:
            trimmed[number] = f"{name} ({number + 1})"
            source.findings.warn("column_renamed", f"Two columns are called {name!r}. One is now {trimmed[number]!r}.")
    if len(set(trimmed)) < len(trimmed):
        raise bad_file("Several columns have the same name.")
    return trimmed
