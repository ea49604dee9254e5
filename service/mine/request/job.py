"""A job as it was asked for, once the API has found it well formed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from service.mine.economics.pricing import AskedEconomics
from service.mine.geometry.grid import AskedGrid
from service.mine.layouts.asked import AskedDesign
from service.mine.model.exclusion import AskedSolidZone
from service.mine.request.units import AskedUnits


@dataclass(frozen=True)
class Solver:
    time_limit: float = 60.0
    gap: float = 0.0
    method: str = "auto"
    threads: int | None = None
    seed: int = 0


@dataclass(frozen=True)
class Report:
    grades: Sequence[str] = ()
    by: str | None = None


@dataclass(frozen=True)
class Compare:
    solids: str


@dataclass(frozen=True)
class Webhook:
    """Without its secret, which is kept apart so that nothing which shows a request can show it."""

    url: str
    include_result: bool = False


@dataclass(frozen=True)
class JobRequest:
    """`economics` or `design` is None only if it was malformed. The rest is still checked, to tell every fault."""

    name: str | None = None
    grid: AskedGrid = field(default_factory=AskedGrid)
    economics: AskedEconomics | None = None
    design: AskedDesign | None = None
    solver: Solver = field(default_factory=Solver)
    report: Report = field(default_factory=Report)
    units: AskedUnits = field(default_factory=AskedUnits)
    compare: Compare | None = None
    webhook: Webhook | None = None
    metadata: Mapping[str, object] = field(default_factory=dict)

    def solids(self) -> dict[str, str]:
        """The ids of the solids that it names, by pointer."""
        zones = enumerate(self.design.exclude or () if self.design else ())
        named = {f"/design/exclude/{n}/solids": zone.solids for n, zone in zones if isinstance(zone, AskedSolidZone)}
        return named | ({"/compare/solids": self.compare.solids} if self.compare else {})
