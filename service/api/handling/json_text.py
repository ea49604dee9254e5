"""Parses JSON from outside, after checking that it is safe to parse."""

import json
from typing import Any

import numpy as np

from service.mine.notice import Fault, Refusal

# Each costs the parser some 70 bytes for 3 of text. The largest lawful job has a few thousand.
MOST_CONTAINERS = 1_000_000
PIECE = 2**20
UNMARKED = bytes(set(range(256)) - set(b'[]{}"'))


def parse_json(raw: bytes, pointer: str, deepest: int) -> Any:
    """Raises ValueError if it is not JSON, and Refusal if it is past a limit."""
    # The head alone settles most cases, with no copy of the whole.
    if cause := _excess(raw[:PIECE], deepest) or (_excess(raw, deepest) if len(raw) > PIECE else None):
        raise Refusal(Fault(pointer, "invalid_value", cause))
    text = raw.decode("utf-8-sig")
    document = json.loads(text)
    if "\\ud" in text or "\\uD" in text:
        json.dumps(document, ensure_ascii=False).encode()  # Fails on half a surrogate pair, which no file can hold.
    return document


def _excess(raw: bytes, deepest: int) -> str | None:
    """Count the brackets outside strings."""
    marks = raw.replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, UNMARKED)
    depth = quotes = containers = 0
    for start in range(0, len(marks), PIECE):
        piece = np.frombuffer(marks[start : start + PIECE], np.uint8)
        quoted = quotes + np.cumsum(piece == ord('"'))
        steps = (np.isin(piece, list(b"[{")).astype(int) - np.isin(piece, list(b"]}"))) * (quoted % 2 == 0)
        depths = depth + np.cumsum(steps)
        depth = depths[-1]
        quotes = quoted[-1]
        containers = containers + int((steps > 0).sum())
        if depths.max() > deepest:
            return f"The JSON is nested more than {deepest} deep (OPENSTOPE_MAX_JSON_DEPTH)."
        if containers > MOST_CONTAINERS:
            return f"The JSON holds more than {MOST_CONTAINERS:,} arrays and objects. A model's arrays are flat."
    return None
