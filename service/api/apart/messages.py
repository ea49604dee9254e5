"""What an API process and its reader tell each other.

The API sends an Order. The reader sends any number of Committing, each of which waits for leave, then the body of its
answer in pieces, and last a Reply.
"""

from dataclasses import dataclass
from typing import Any

from service.settings import Settings

PIECE = 2**20


@dataclass(frozen=True)
class Order:
    settings: Settings
    environ: dict[str, str]  # The request's line and headers, as WSGI has them.
    tenant: str
    request_id: str
    logged: dict[str, Any]  # What each line of the request's log carries.
    body: bytes | None  # If None, the descriptor of a file follows.


@dataclass(frozen=True)
class Committing:
    """Once something is stored, the request can be neither refused nor started again."""


@dataclass(frozen=True)
class Reply:
    status: int
    headers: list[tuple[str, str]]
    logged: dict[str, Any]
