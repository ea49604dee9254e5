"""A file of solids as lines of text."""

import codecs

import polars as pl

from service.formats.shared.faults import bad_file, shortened
from service.mine.geometry.grid import Floats

WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


def as_utf8(content: bytes, code_page: str = "cp1252") -> bytes:
    """With plain line ends, and without a byte-order mark or the end-of-file mark of DOS."""
    if content.startswith(WIDE_MARKS):
        content = content.decode("utf-16", "replace").encode()
    elif b"\0" in content[:2] and content[:200].count(0) * 3 > len(content[:200]) and any(content[:2]):
        content = content.decode("utf-16-le" if content[0] else "utf-16-be", "replace").encode()
    elif not content.isascii():
        try:
            content.decode()
        except UnicodeDecodeError:
            content = content.decode(code_page, "replace").encode()
    if b"\r" in content:
        content = content.replace(b"\r", b"" if b"\n" in content else b"\n")
    return content.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a\0")


def lines_of(text: bytes) -> pl.DataFrame:
    """Each `line` number, with its `text` stripped."""
    lines = pl.Series("text", [text.decode(errors="replace")]).str.split("\n").explode(empty_as_null=False)
    return lines.str.strip_chars().to_frame().with_row_index("line", offset=1)


def numbers_in(rows: pl.DataFrame, column: str = "text") -> Floats:
    """Raises Refusal at the first `line` where the column is not a finite number."""
    numbers = rows[column].cast(pl.Float64, strict=False)
    if len(bad := rows.filter(~numbers.is_finite().fill_null(False))):
        line = bad["line"][0]
        value = bad[column][0] or ""
        cure = " Export it with a decimal point." if "," in value else ""
        raise bad_file(f"Line {line} has {shortened(value)!r} where a number should be.{cure}", line, value=value)
    return numbers.to_numpy()
