"""Any text as UTF-8 with no mark, whose lines end in \\n or \\r\\n, so that nothing later need think about it."""

import codecs
from collections.abc import Iterator
from dataclasses import replace
from typing import IO

import numpy as np

from service.formats.parsing.code_pages import likeliest_code_page
from service.formats.shared.faults import bad_file
from service.formats.shared.source import Source

CHUNK = 2**20
BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
ANY_BYTES = "latin-1"
SAMPLE_BYTES = 4096
MANY_ZEROS, FEW_ZEROS = 3, 50  # One byte in so many.
END_OF_FILE = "\x1a"  # Programs from the days of DOS still write it.
HEADER_ALLOWANCE = 2000  # Lines that may not be rows. The rows are counted exactly later.


def as_utf8(file: IO[bytes], spare: IO[bytes], source: Source) -> IO[bytes]:
    """The file itself if it needs no change, or else `spare` with the text written to it."""
    file.seek(0)
    stated = source.options.encoding or _marked(file.read(SAMPLE_BYTES))
    if not stated and _is_plain_ascii(file, source):
        source.read_as = replace(source.read_as, encoding="utf-8")
        return file
    for encoding in [stated] if stated else _guesses(file, source):
        line = _transcode(file, spare, encoding, source)
        if line is None:
            break
    else:
        detail = f"Line {line} is not {encoding}. Set `/options/encoding` to what the file was saved in."
        raise bad_file(detail, line, pointer="/options/encoding")
    source.read_as = replace(source.read_as, encoding=encoding)
    if not stated and encoding != "utf-8":
        detail = f"The file is not UTF-8, and was read as {encoding}. If names look wrong, set `/options/encoding`."
        source.warn("encoding_assumed", detail)
    return spare


def _guesses(file: IO[bytes], source: Source) -> Iterator[str]:
    yield "utf-8"
    sample = next((chunk for chunk in _chunks(file) if not chunk.isascii()), b"")
    yield likeliest_code_page(sample, source.options.columns)
    yield ANY_BYTES


def _marked(head: bytes) -> str | None:
    """From a byte-order mark, or from the zero that UTF-16 puts beside every digit."""
    for mark, encoding in BOMS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / MANY_ZEROS and min(even, odd) < len(head) / FEW_ZEROS:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    return iter(lambda: file.read(CHUNK), b"")


def _is_plain_ascii(file: IO[bytes], source: Source) -> bool:
    """Most large exports are, and looking is several times quicker than copying."""
    lines = 0
    for chunk in _chunks(file):
        if chunk.endswith(b"\r"):
            chunk += file.read(1)
        data = np.frombuffer(chunk, np.int8)  # Signed, so that what is not ASCII is below the controls.
        places = np.flatnonzero(data < ord(" "))
        controls = data[places]
        if (controls <= 0).any() or (controls == ord(END_OF_FILE)).any() or chunk.endswith(b"\r"):
            return False
        has_lone_return = (data[places[controls == ord("\r")] + 1] != ord("\n")).any()
        if has_lone_return:
            return False
        lines += int(np.count_nonzero(controls == ord("\n")))
        source.limits.check_cells(lines - HEADER_ALLOWANCE)
    return True


def _transcode(file: IO[bytes], target: IO[bytes], encoding: str, source: Source) -> int | None:
    """Returns None, or the line where decoding failed."""
    decoder = codecs.getincrementaldecoder(encoding)()
    lines, after_return = 0, False  # A chunk may end between the two halves of a line's end.
    target.seek(0)
    target.truncate()
    try:
        for chunk in _chunks(file):
            text = decoder.decode(chunk)
            if "\0" in text:
                raise bad_file("The file is binary, and not Parquet, xlsx or OMF. Export the block model as CSV.")
            text = text.removeprefix("\n") if after_return else text
            after_return = text.endswith("\r")
            if "\r" in text:
                text = text.replace("\r\n", "\n").replace("\r", "\n")
            lines += text.count("\n")
            source.limits.check_cells(lines - HEADER_ALLOWANCE)
            target.write(text.replace("\ufeff", "").replace(END_OF_FILE, "").encode())
        decoder.decode(b"", True)
    except UnicodeDecodeError as error:
        return lines + 1 + error.object[: error.start].count(b"\n")
    except UnicodeError:
        return lines + 1
    return None
