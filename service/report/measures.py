"""Figures as the report writes them, with their units where those are known."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from service.mine.request.units import Units, spelt

UNKNOWN = "–"


def amount(number: float | None) -> str:
    if number is None:
        return UNKNOWN
    return f"{number:,.0f}" if abs(number) >= 1000 else f"{number:.4g}"


def exact(number: float) -> str:
    """For what the user gave, and for places."""
    return f"{number + 0.0:,.12g}"


def grade(number: float | None) -> str:
    if number is None:
        return UNKNOWN
    return f"{number:,.2f}" if number >= 0.1 else f"{number:.3g}"


def percent(share: float | None) -> str:
    return UNKNOWN if share is None else f"{share:.1%}"


def listed(words: Iterable[str], joint: str = "and") -> str:
    *most, last = words
    return f"{', '.join(most)} {joint} {last}" if most else last


def with_unit(text: str, unit: str | None) -> str:
    return text + unit if unit in ("%", "°") else f"{text} {unit}" if unit else text


@dataclass(frozen=True)
class Measures:
    units: Units
    columns: Sequence[str]  # The grades that the result reports.
    file_names: Mapping[str, str] = field(default_factory=dict)

    def file(self, id: str) -> str:
        return self.file_names.get(id, id)

    @property
    def volume_unit(self) -> str | None:
        return self.units.length and f"{self.units.length}³"

    def length(self, number: float) -> str:
        return with_unit(exact(number), self.units.length)

    def sides(self, lengths: Iterable[float]) -> str:
        return with_unit(" × ".join(map(exact, lengths)), self.units.length)

    def money(self, number: float) -> str:
        return with_unit(exact(number), self.units.value)

    def grade(self, column: str, number: float) -> str:
        return with_unit(exact(number), self.units.grades.get(spelt(column, self.columns)))

    def unstated(self, in_money: bool) -> str | None:
        """A sentence for the units that the job left out."""
        units = self.units
        grades = [column for column in self.columns if column not in units.grades]
        missing = ["length"] * (units.length is None) + ["money"] * (in_money and units.currency is None) + grades
        if not missing:
            return None
        return f"The job states no unit for {listed(missing, 'or')}, so those figures are in the units of its inputs."
