"""A terminal that lacks a character gets a plain stand-in for it, and never an error."""

import codecs
import io
import json
import sys

STAND_INS = {"×": "x", "–": "-", "−": "-", "…": "...", "±": "+/-", "³": "3", "²": "2", "\u00a0": " "}
HANDLER = "openstope-stand-in"


def spell_for_any_terminal() -> None:
    codecs.register_error(HANDLER, _stand_in)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=HANDLER)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """A letter becomes its JSON escape, which can be pasted into `--options` or a job."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    lacking = error.object[error.start : error.end]
    return "".join(STAND_INS.get(letter) or json.dumps(letter).strip('"') for letter in lacking), error.end
