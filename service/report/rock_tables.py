"""The columns that the report's tables share: volume, tonnes, grades, metal and value."""

from collections.abc import Sequence
from dataclasses import dataclass

from service.mine.result.result import Result
from service.mine.stopes.stope import ClassName, Quantities
from service.report.measures import Measures
from service.report.table import Column, Table, amounts, means


@dataclass(frozen=True)
class RockTables:
    """A table is None if the result lacks its figures, as one from an earlier version may."""

    result: Result
    say: Measures

    def _of_rock(self, rows: dict[str, Quantities], totalled: bool) -> Table:
        return Table(Column("", None, list(rows)), self._contents(list(rows.values()), True), totalled)

    def _values(self, values: Sequence[float], heading: str = "Value") -> Column:
        return amounts(heading, self.say.units.value, values)

    def _contents(self, rocks: Sequence[Quantities], with_volume: bool = False) -> list[list[Column]]:
        return [self._weights(rocks, with_volume), self._grades(rocks), self._metals(rocks)]

    def _weights(self, rocks: Sequence[Quantities], with_volume: bool) -> list[Column]:
        volume = amounts("Volume", self.say.volume_unit, [rock.volume for rock in rocks])
        tonnes = amounts("Tonnes", "t", [rock.tonnes for rock in rocks])
        if all(rock.tonnes is None for rock in rocks):
            return [volume]
        return [volume, tonnes] if with_volume or self.result.totals.tonnes is None else [tonnes]

    def _grades(self, rocks: Sequence[Quantities]) -> list[Column]:
        units = self.say.units.grades
        return [means(name, units.get(name), [rock.grades[name] for rock in rocks]) for name in self.say.columns]

    def _metals(self, rocks: Sequence[Quantities]) -> list[Column]:
        held = [self.say.units.contained(rock) or {} for rock in rocks]
        return [
            amounts(f"{name} metal", unit, [metal[name] for metal in held])
            for name, unit in self.say.units.metal.items()
        ]


def class_name(values: Sequence[ClassName]) -> str:
    return " / ".join(map(str, values))
