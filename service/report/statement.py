"""The tables of a reserve statement: the reserve, the way to it from the ore in place, its barren rock and its risk."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from service.mine.result.reserve_parts import ReservePart, reserve_parts
from service.mine.stopes.reserve import Item
from service.mine.stopes.risk import Percentiles
from service.mine.stopes.stope import Quantities
from service.mine.stopes.totals import rock_together
from service.report.measures import exact
from service.report.rock_tables import RockTables, class_name
from service.report.table import Column, Table, amounts, column, means

NO_CLASS = "In no class"
ITEMS: dict[Item, str] = {
    "in_place": "Ore in place",
    "left": "Less ore left outside the design",
    "lost_in_mining": "Less ore lost in mining",
    "planned_dilution": "Plus planned dilution",
    "unplanned_dilution": "Plus unplanned dilution",
    "mined": "All that is mined",
    "unclassified": "Less stopes in no class",
    "reserve": "Reserve",
}


@dataclass(frozen=True)
class Statement(RockTables):
    def reserve(self) -> Table | None:
        """The stopes in no class are left to the reconciliation, so that the total is the reserve."""
        rows = [row for row in self.result.reserve or () if row.class_ is not None]
        if not rows:
            return None
        whole = rock_together(rows, self.say.columns, self.result.totals.tonnes is not None)
        counts = [row.stopes for row in rows]
        values = [row.value for row in rows]
        first = [amounts("Stopes", None, [*counts, sum(counts)])]
        groups = [first, *self._contents([*rows, whole]), [self._values([*values, math.fsum(values)])]]
        return Table(Column("Class", None, [*(str(row.class_) for row in rows), "Reserve"]), groups, totalled=True)

    def by_level(self) -> Table | None:
        parts = [] if self.result.lies_flat else reserve_parts(self.result, by_level=True, by_columns=False)
        floors = column("Floor", self.say.units.length, parts, lambda part: exact(part.floor or 0))
        return self._of_parts(parts, [floors, amounts("Stopes", None, [part.stopes for part in parts])])

    def by_columns(self, heading: str) -> Table | None:
        parts = [part for part in reserve_parts(self.result, by_level=False, by_columns=True) if part.values]
        return self._of_parts(parts, [column(heading, None, parts, lambda part: class_name(part.values))])

    def _of_parts(self, parts: Sequence[ReservePart], first: list[Column]) -> Table | None:
        names = column("Class", None, parts, lambda part: part.reserve_class or NO_CLASS)
        return Table(names, [first, *self._contents([part.rock for part in parts])]) if parts else None

    def reconciliation(self) -> Table | None:
        rows: dict[str, Quantities] = {ITEMS[row.item]: row for row in self.result.reconciliation or ()}
        return Table(Column("", None, list(rows)), self._contents(list(rows.values())), True) if rows else None

    def barren(self) -> Table | None:
        barren = self.result.totals.barren
        return self._of_rock({"Barren cells in the stopes": barren}, totalled=False) if barren else None

    def risk(self) -> Table | None:
        if (risk := self.result.totals.risk) is None:
            return None
        columns = [self._values(_three(risk))]
        if risk.tonnes and risk.ore_tonnes:
            columns += [
                amounts("Tonnes", "t", _three(risk.tonnes)),
                amounts("Above cut-off", "t", _three(risk.ore_tonnes)),
            ]
        columns += [means(name, self.say.units.grades.get(name), _three(own)) for name, own in risk.grades.items()]
        return Table(Column("", None, ["P10, the low case", "P50", "P90, the high case"]), [[each] for each in columns])


def _three(spread: Percentiles) -> list[float]:
    return [spread.p10, spread.p50, spread.p90]
