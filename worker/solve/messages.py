"""What a supervisor and its solve process say to each other, on a socket of their own."""

from dataclasses import dataclass, field

from service.store.results import AnyResult

STOP = "stop"


@dataclass(frozen=True)
class Order:
    job_id: str
    request_id: str | None
    database_url: str
    started: float  # On the monotonic clock, less the time that earlier attempts used.
    threads: int
    memory: float


@dataclass(frozen=True)
class Update:
    """Progress. An `objective` comes only with the blobs that hold its checked layout."""

    phase: str
    bound: float | None = None
    objective: float | None = None
    blobs: dict[str, bytes] = field(default_factory=dict)
    is_checking: bool = False  # The first layout that is worth anything has been found, and is on its way.


@dataclass(frozen=True)
class Finished:
    result: AnyResult  # In brief. It is whole in the blobs.
    blobs: dict[str, bytes]


@dataclass(frozen=True)
class Failed:
    code: str
    detail: str
