"""Which code page a text that is not UTF-8 is likeliest to be in."""

import re
from collections.abc import Mapping

from service.formats.choosing.names import meanings
from service.formats.shared.spelling import folded

WESTERN = "cp1252"
CYRILLIC = ("cp1251", "cp866", "koi8-r", "mac-cyrillic")
OTHERS = ("cp850", "mac-roman", "cp1250", "cp1254", "cp1253", "cp1257", "cp1256", "gb18030", "cp932", "cp949", "cp950")
MOST_LINES, MOST_NAME_LINES, LONGEST_LINE = 200, 10, 4000
FIELD = re.compile(r"[^,;\t|\"]+")
FOREIGN_WORD = re.compile(rb"[\x80-\xff]{3,}")  # Western words have only an accent or two in a row.
COMMON_RUSSIAN = "оеаинтсрвлкмдпу"  # They make up about four fifths of a Russian text,
RUSSIAN_ENOUGH = 0.6  # and about half of any other that is misread as Russian.


def likeliest_code_page(sample: bytes, chosen: Mapping[str, str]) -> str:
    """The one that spells the most column names, known or `chosen`. Failing that, the one that spells words."""
    lines = [line[:LONGEST_LINE] for line in sample.splitlines() if not line.isascii()][:MOST_LINES]
    pages = dict.fromkeys([_by_letters(b"\n".join(lines)), WESTERN, *CYRILLIC, *OTHERS])
    return max(pages, key=lambda page: _names_spelled(lines[:MOST_NAME_LINES], page, chosen))


def _names_spelled(lines: list[bytes], page: str, chosen: Mapping[str, str]) -> tuple[int, int]:
    text = "\t".join(line.decode(page, "replace") for line in lines)
    # A misread letter may turn into a sign, which a name's key leaves out. So only letters count as spelling.
    fields = {field for field in (*FIELD.findall(text), *text.split()) if _has_foreign_letters(field)}
    asked_for = {name for name in map(folded, chosen.values()) if not name.isascii() and name in folded(text)}
    return len(asked_for), len({meaning.role for meaning in meanings(sorted(fields)).values()})


def _has_foreign_letters(field: str) -> bool:
    return len(field) > 2 and not field.isascii() and all(letter.isascii() or letter.isalpha() for letter in field)


def _by_letters(text: bytes) -> str:
    words = b"".join(FOREIGN_WORD.findall(text))
    if 2 * len(words) <= sum(byte > 0x7F for byte in text):
        return WESTERN

    def common_share(page: str) -> float:
        return sum(letter in COMMON_RUSSIAN for letter in words.decode(page, "replace").lower()) / len(words)

    # A short text may be common letters in two pages, and Windows's is by far the likelier.
    return next((page for page in CYRILLIC if common_share(page) >= RUSSIAN_ENOUGH), WESTERN)
