"""What a solve says of its own work."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from service.mine.fields import about

Counts = Mapping[str, int | str]


@dataclass(frozen=True)
class LevelBase:
    base: float
    objective: float | None
    bound: float


@dataclass(frozen=True, kw_only=True)
class Statistics:
    seconds: float
    phases: Mapping[str, float]
    candidates: Counts
    model: Counts
    level_bases: Sequence[LevelBase] = field(
        default=(), metadata=about('For `base: "auto"`: each base, its objective and its bound.')
    )
    method: str
    threads: int
    versions: Mapping[str, str]
