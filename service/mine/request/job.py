"""A job as it was asked for, once the API has found it well formed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated

from service.mine.economics.pricing import AskedEconomics
from service.mine.fields import ANY_COLUMN, COUNT, NUMBER_COLUMN, SHARE, SOLIDS, Asked, Kind
from service.mine.geometry.grid import AskedGrid
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.table import Method
from service.mine.model.exclusion import upload_of
from service.mine.request.units import AskedUnits

PRIORITY = Asked(
    "Priority",
    Kind(-100, 100),
    "Of a tenant's waiting jobs, the highest starts first. The default is 0.",
    flag="priority",
)


@dataclass(frozen=True)
class Solver:
    time_limit: Annotated[
        float, Asked("Time limit", Kind(0, unit="s", above=True), "For everything from reading to search.")
    ] = 60.0
    gap: Annotated[float, Asked("Gap to stop at", SHARE, "Stop once (bound − objective) / bound is this small.")] = 0.0
    method: Annotated[Method, Asked("Method", description="All but auto are for freeform.")] = "auto"
    threads: Annotated[
        int | None, Asked("Threads", COUNT, "At most what the worker has, which is also the default.")
    ] = None
    seed: Annotated[int, Asked("Seed", Kind(0, 2**31 - 1))] = 0


@dataclass(frozen=True)
class ReserveClasses:
    column: Annotated[str, Asked("Reserve: column", ANY_COLUMN, "That of the resource classes.", flag="reserve_column")]
    classes: Annotated[
        Mapping[str, Sequence[str | int | float]],
        Asked("Reserve classes", description="For each, the values of the column that it takes.", items=(1, 100)),
    ]


@dataclass(frozen=True)
class Report:
    grades: Annotated[
        Sequence[str], Asked("Further grades", NUMBER_COLUMN, "To average, by tonnes, for each stope.", items=(0, 50))
    ] = ()
    by: Annotated[
        str | Sequence[str] | None,
        Asked(
            "Report by class",
            ANY_COLUMN,
            "Each stope, and the totals, give the tonnes and grades of each class, or of each combination of classes.",
            items=(1, 5),
        ),
    ] = None
    reserve: Annotated[
        ReserveClasses | None,
        Asked("Reserve", description="A whole stope counts in the class that holds most of its tonnes."),
    ] = None

    @property
    def by_pointer(self) -> dict[str, str]:
        """The columns of `by`."""
        if isinstance(self.by, str):
            return {"/report/by": self.by}
        return {f"/report/by/{number}": name for number, name in enumerate(self.by or ())}


@dataclass(frozen=True)
class Deplete:
    solids: Annotated[
        str, Asked("Solids that are mined out", SOLIDS, "Stopes may pass through them, and gain no rock.")
    ]


@dataclass(frozen=True)
class Compare:
    solids: Annotated[
        str, Asked("Stopes to compare with", SOLIDS, "Uploaded solids, by their id. Each is valued as drawn.")
    ]


@dataclass(frozen=True)
class Webhook:
    """Without its secret, which is kept apart so that nothing which shows a request can show it."""

    url: str
    include_result: bool = False


@dataclass(frozen=True)
class JobRequest:
    """`economics` or `design` is None only if it was malformed. The rest is still checked, to tell every fault.

    The fields that concern the service and not the mine are declared by the API.
    """

    name: str | None = None
    grid: Annotated[
        AskedGrid, Asked("Grid", description="The grid of the result. What it leaves out comes from the model.")
    ] = field(default_factory=AskedGrid)
    economics: Annotated[AskedEconomics | None, Asked("Economics", required=True)] = None
    design: Annotated[AskedDesign | None, Asked("Design", required=True)] = None
    solver: Annotated[Solver, Asked("Solver")] = field(default_factory=Solver)
    report: Annotated[Report, Asked("Report")] = field(default_factory=Report)
    units: Annotated[AskedUnits, Asked("Units", description="They label the figures. No input is converted.")] = field(
        default_factory=AskedUnits
    )
    compare: Annotated[Compare | None, Asked("Compare")] = None
    deplete: Annotated[
        Sequence[Deplete] | None, Asked("Mined out", description="Old stopes and drives.", items=(0, 100))
    ] = None
    base_economics: Annotated[
        AskedEconomics | None,
        Asked("Base economics", description="The final layout is also valued under these, as `totals.base_value`."),
    ] = None
    priority: Annotated[int | None, PRIORITY] = None
    webhook: Webhook | None = None
    metadata: Mapping[str, object] = field(default_factory=dict)

    def solids(self) -> dict[str, str]:
        """The ids of the solids that it names, by pointer."""
        zones = enumerate(self.design.exclude or () if self.design else ())
        named = {f"/design/exclude/{n}/{own[0]}": own[1] for n, zone in zones if (own := upload_of(zone))}
        named |= {f"/deplete/{n}/solids": mined.solids for n, mined in enumerate(self.deplete or ())}
        return named | ({"/compare/solids": self.compare.solids} if self.compare else {})
