"""Text that looks the same is the same, whichever characters a program chose for it."""

import re
import unicodedata

ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")


def tidy(text: str) -> str:
    """Trimmed, with plain spaces, nothing invisible, and each accent joined to its letter."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFC", INVISIBLE.sub("", ODD_SPACE.sub(" ", text))).strip()


def folded(text: str) -> str:
    """For comparing a name that the user typed with one in the file."""
    return tidy(text).casefold()


def unaccented(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def plain_number(text: str) -> float | None:
    """A lone number with either decimal mark, as headers and options have them."""
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None
