"""How a fault in a file is told."""

from typing import SupportsInt

from service.mine.notice import Fault, Refusal

LONGEST_QUOTE = 200  # In characters, of a value from the file or a message from a library.


def bad_file(
    detail: str,
    line: SupportsInt | None = None,
    column: str | None = None,
    value: object = None,
    pointer: str = "/file",
) -> Refusal:
    number = None if line is None else int(line)
    return Refusal(Fault(pointer, "invalid_file", detail, number, column, None if value is None else shortened(value)))


def shortened(quoted: object) -> str:
    return str(quoted)[:LONGEST_QUOTE]
