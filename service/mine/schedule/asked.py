"""A schedule as it was asked for, once the API has found it well formed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Literal

from service.mine.fields import DISTANCE, PLACE, Asked, Kind
from service.mine.request.job import PRIORITY, Solver, Webhook
from service.mine.request.units import LengthUnit, Units

MOST_ACTIVITIES = 150_000
MOST_LINKS = 2_000_000
MOST_PERIODS = 20_000
MOST_RESOURCES = 50

AMOUNT = Kind(0)
PERIODS = Kind(0, 10**6, "periods")
LENGTH_RATE = Kind(0, unit="{length}/period", above=True)

ActivityKind = Literal["decline", "level", "crosscut", "drive", "stope", "fill"]


@dataclass(frozen=True)
class Activity:
    id: Annotated[str, Asked("Id")]
    value: Annotated[float, Asked("Value", description="It is spread evenly over the periods in which it runs.")] = 0.0
    duration: Annotated[
        int, Asked("Duration", PERIODS, "With 0 it runs in one period, and its successors may start in that same one.")
    ] = 1
    uses: Annotated[
        Mapping[str, float] | None,
        Asked("Uses", AMOUNT, "Of each resource, in each period in which it runs.", items=(0, MOST_RESOURCES)),
    ] = None
    after: Annotated[
        Sequence[str], Asked("After", description="The ids of its predecessors.", items=(0, MOST_ACTIVITIES))
    ] = ()
    lags: Annotated[
        Mapping[str, int] | None,
        Asked(
            "Lags",
            Kind(-PERIODS.most, PERIODS.most, "periods"),
            "By predecessor: the wait after its end. The least is minus its duration.",
            items=(0, MOST_ACTIVITIES),
        ),
    ] = None
    earliest: Annotated[int | None, Asked("Earliest start", PERIODS)] = None
    required: Annotated[bool | None, Asked("Required", description="Otherwise it may be left out.")] = None

    # These only describe it, for the tables and the pictures.
    name: Annotated[str | None, Asked("Name", description="For people. It defaults to the id.")] = None
    kind: Annotated[ActivityKind | None, Asked("Kind")] = None
    tonnes: Annotated[float | None, Asked("Tonnes", AMOUNT, "That it mines in all. It is only reported.")] = None
    grades: Annotated[Mapping[str, float] | None, Asked("Grades", description="Of those tonnes.", items=(0, 100))] = (
        None
    )
    metal: Annotated[Mapping[str, float] | None, Asked("Metal", description="In those tonnes.", items=(0, 100))] = None
    length: Annotated[float | None, Asked("Length", DISTANCE, "That it develops in all. It is only reported.")] = None
    extent: Annotated[
        Sequence[float] | None,
        Asked("Extent", PLACE, "The box round it, for the pictures: low x, y and z, and then high.", items=(6, 6)),
    ] = None

    @property
    def run(self) -> int:
        """The periods in which it runs."""
        return max(self.duration, 1)

    def lag_after(self, predecessor: str) -> int:
        return self.lags.get(predecessor, 0) if self.lags else 0


@dataclass(frozen=True)
class Rates:
    stope: Annotated[float, Asked("Stoping rate", Kind(0, unit="t/period", above=True), "Of one stope.")]
    decline: Annotated[float | None, Asked("Decline rate", LENGTH_RATE, "Vertical. A job with access needs it.")] = None
    drive: Annotated[float | None, Asked("Drive rate", LENGTH_RATE, "A job with access needs it.")] = None
    crosscut: Annotated[float | None, Asked("Crosscut rate", LENGTH_RATE, "It defaults to that of drives.")] = None
    fill: Annotated[
        float | None,
        Asked("Fill rate", Kind(0, unit="{length}³/period", above=True), "Of one stope. Without it, none is filled."),
    ] = None


@dataclass(frozen=True)
class MiningSequence:
    vertical: Annotated[Literal["bottom_up", "top_down"], Asked("Between levels")] = "bottom_up"
    along: Annotated[
        Literal["retreat", "advance"], Asked("Along strike", description="A retreat starts farthest from the entry.")
    ] = "retreat"


@dataclass(frozen=True)
class JobNetwork:
    id: Annotated[str, Asked("Job", description="One that has succeeded.")]
    rates: Annotated[Rates, Asked("Rates", description="Each is for one period.")]
    level_periods: Annotated[int, Asked("Opening a level", PERIODS)] = 1
    cure_periods: Annotated[int, Asked("Curing", PERIODS, "The wait from a stope's fill to its neighbour.")] = 0
    sequence: Annotated[MiningSequence, Asked("Sequence")] = field(default_factory=MiningSequence)
    reach: Annotated[float, Asked("Reach", DISTANCE, "Stopes this near are neighbours, and wait for each other.")] = 0.0


@dataclass(frozen=True)
class ScheduleSolver(Solver):
    method: Annotated[Literal["auto"], Asked("Method")] = "auto"


@dataclass(frozen=True)
class ScheduleUnits:
    length: Annotated[LengthUnit | None, Asked("Unit of length")] = None
    value: Annotated[str | None, Asked("Unit of value")] = None
    grades: Annotated[Mapping[str, str], Asked("Units of grades", items=(0, 100))] = field(default_factory=dict)
    metal: Annotated[Mapping[str, str], Asked("Units of metal", items=(0, 100))] = field(default_factory=dict)

    @classmethod
    def of(cls, units: Units) -> "ScheduleUnits":
        return cls(units.length, units.value, units.grades, units.metal)

    def as_units(self) -> Units:
        return Units(self.length, None, self.value, self.grades, self.metal)


@dataclass(frozen=True, kw_only=True)
class ScheduleRequest:
    name: str | None = None
    periods: Annotated[int, Asked("Periods", Kind(1, MOST_PERIODS), "The horizon. Periods count from 0.")]
    discount_rate: Annotated[float, Asked("Discount rate", Kind(0, 1), "For a year, as a fraction: 0.08 is 8%.")]
    periods_per_year: Annotated[
        float, Asked("Periods in a year", Kind(0.1, 10**5), "Such as 12 for months, 52 for weeks or 365 for days.")
    ] = 1.0
    capacity: Annotated[
        Mapping[str, float | Sequence[float]],
        Asked(
            "Capacity",
            AMOUNT,
            "For each resource, its limit in a period: a number, or a list with one for each period. Other resources "
            "have no limit. A job's network uses tonnes, headings and fill.",
            items=(0, MOST_PERIODS),
        ),
    ] = field(default_factory=dict)
    activities: Annotated[
        Sequence[Activity] | None,
        Asked("Activities", description="A network of your own. Give this or `job`.", items=(0, MOST_ACTIVITIES)),
    ] = None
    job: Annotated[JobNetwork | None, Asked("Job", description="The rules that make a network of a job.")] = None
    units: Annotated[ScheduleUnits, Asked("Units", description="They label the figures. A job brings its own.")] = (
        field(default_factory=ScheduleUnits)
    )
    solver: Annotated[ScheduleSolver, Asked("Solver")] = field(default_factory=ScheduleSolver)
    priority: Annotated[int | None, PRIORITY] = None
    webhook: Webhook | None = None
    metadata: Mapping[str, object] = field(default_factory=dict)
