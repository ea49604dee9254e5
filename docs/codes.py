"""Prints docs/codes.md. Run it with `make openapi`."""

from collections.abc import Mapping
from typing import Any

from service.mine.codes import FAULTS, JOB_ERRORS, WARNINGS_BY_STAGE

HEAD = """# Codes

Each fault, warning and failure has a `code` for programs, and a `detail` for people. The wording of a detail may
change, and more codes may be added. [The API](api.md#errors) describes their other fields.
"""


def _table(codes: Mapping[Any, str]) -> str:
    return "| Code | Meaning |\n|---|---|\n" + "".join(f"| `{code}` | {meaning} |\n" for code, meaning in codes.items())


def page() -> str:
    parts = [
        HEAD,
        "## Faults in a request\n",
        _table(FAULTS),
        "## Why a job failed\n",
        _table(JOB_ERRORS),
        "## Warnings\n",
    ]
    for stage, codes in WARNINGS_BY_STAGE.items():
        parts += [f"### {stage}\n", _table(codes)]
    return "\n".join(parts)


if __name__ == "__main__":
    print(page(), end="")
