"""The report's tables: what is mined, in all, by class, by level and by stope, and what is left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from service.mine.result.bands import ElevationBand
from service.mine.result.level_totals import by_level
from service.mine.stopes.comparison import ComparedStope, Comparison
from service.mine.stopes.extraction import extraction_of
from service.mine.stopes.stope import Fill, Geometry, Ore, Quantities, Stope, Totals
from service.mine.stopes.totals import fill_in, rock_less, rock_together, weighed_together
from service.mine.tolerance import OPTIMAL_GAP
from service.report.measures import UNKNOWN, exact, listed, percent
from service.report.rock_tables import RockTables, class_name
from service.report.table import Column, Table, amounts, column

COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")
ROLES: dict[str, Literal["primary", "secondary"]] = {"Primaries": "primary", "Secondaries": "secondary"}


@dataclass(frozen=True)
class Inventory(RockTables):
    def mined(self) -> Table:
        totals = self.result.totals
        rows: dict[str, Quantities] = {}
        if totals.ore:
            rows = {"Ore above cut-off": totals.ore, **self._beside_fill("Other rock", rock_less(totals, totals.ore))}
        return self._of_rock(rows | {"All that is mined": totals}, totalled=True)

    def _beside_fill(self, name: str, rock: Ore) -> dict[str, Quantities]:
        """Fill that is drawn has tonnes but no volume, so among the rock it would make that seem heavy and poor."""
        if not ((fill := self.result.totals.fill) and fill.drawn):
            return {name: rock}
        drawn = Ore(0.0, fill.drawn, dict.fromkeys(rock.grades, 0.0))
        return {name: rock_less(rock, drawn), "Fill drawn with the ore": drawn}

    def recovery(self, of_the_job: float | None) -> str | None:
        """In words, unless all the rock is brought out."""
        whole = of_the_job or 1.0
        roles = {stope.role.name: whole * stope.role.recovery for stope in self.result.stopes if stope.role}
        if len(set(roles.values())) > 1:
            return listed(f"{percent(roles[name])} in {plural.lower()}" for plural, name in ROLES.items())
        share = next(iter(roles.values()), whole)
        return percent(share) if share < 1 else None

    def walls(self) -> Table | None:
        cores = [stope.undiluted for stope in self.result.stopes if stope.undiluted]
        totals = self.result.totals
        weighing = weighed_together(cores, self.say.columns, totals.tonnes is not None)
        designed = Ore(math.fsum(core.volume for core in cores), weighing.tonnes, weighing.grades)
        skins = rock_less(totals, designed)
        if not cores or not skins.volume:
            return None
        rows: dict[str, Quantities] = {
            "Within the walls": designed,
            **self._beside_fill("Wall dilution", skins),
            "All that is mined": totals,
        }
        return self._of_rock(rows, totalled=True)

    def voids(self) -> Table | None:
        totals = self.result.totals
        if (void := totals.depleted_volume) is None:
            return None
        names = Column("", None, ["Rock still in place", "Already mined out", "Within the stopes"])
        return Table(names, [[amounts("Volume", self.say.volume_unit, _summed([totals.volume - void, void]))]], True)

    def extraction(self) -> Table | None:
        shares = self.result.extraction
        mined = self.result.totals.ore
        if not (shares and mined and shares.in_place.volume):
            return None
        rocks = [shares.in_place, mined, rock_less(shares.in_place, mined)]
        last = [percent(shares.volume), percent(shares.tonnes)]
        weights = [_ending(each, cell) for each, cell in zip(self._weights(rocks, True), last, strict=False)]
        grades = [_ending(each, "") for each in self._grades(rocks)]
        metals = zip(self._metals(rocks), self.say.units.metal, strict=True)
        metal = [_ending(each, percent(shares.metal[name])) for each, name in metals]
        names = Column("", None, ["In the model", "Mined", "Left", "Share mined"])
        return Table(names, [weights, grades, metal], totalled=True)

    def classes(self) -> Table | None:
        totals = self.result.totals
        if not totals.classes:
            return None
        names = [class_name(rock.values) for rock in totals.classes]
        return Table(Column("Class", None, [*names, "All"]), self._contents([*totals.classes, totals], True), True)

    def levels(self) -> Table:
        levels = by_level(self.result)
        length = self.say.units.length
        totals = [*(level.totals for level in levels), self.result.totals]
        counts = [amounts("Stopes", None, [each.stopes for each in totals])]
        mined = [level.mined for level in levels if level.mined]
        if mined:
            counts.insert(0, _ending(amounts("Height", length, [level.height for level in mined]), ""))
        values = [self._values(_summed([level.value for level in levels]), self._value_heading)]
        if self.result.totals.design_value is not None:
            values.insert(0, self._values(_summed([level.design_value or 0 for level in mined]), "Design value"))
        groups = [[*counts, *values]]
        if drives := [level.drive.length for level in mined if level.drive]:
            costs = self._values(_summed([level.cost or 0 for level in mined]), "Cost")
            costed = [level.crosscut for level in mined if level.crosscut is not None]
            crosscuts = [amounts("Crosscut", length, _summed(costed))] if costed else []
            groups.append([amounts("Drive", length, _summed(drives)), *crosscuts, costs])
        weights, grades, metals = self._contents(totals)
        groups += [weights, grades, metals + self._dilutions(totals)]
        return Table(Column("Floor", length, [*(exact(level.floor) for level in levels), "All"]), groups, True)

    def roles(self) -> Table | None:
        stopes = self.result.stopes
        if not self.result.totals.fill:
            return None
        groups = [[stope for stope in stopes if stope.role and stope.role.name == name] for name in ROLES.values()]
        groups.append(list(stopes))
        rocks = [rock_together(group, self.say.columns, self.result.totals.tonnes is not None) for group in groups]
        values = self._values([math.fsum(stope.value for stope in group) for group in groups], self._value_heading)
        fills = [fill_in(group) or Fill(0, 0, 0) for group in groups]
        of_fill = [
            amounts("Fill", self.say.volume_unit, [fill.volume for fill in fills]),
            self._values([fill.cost for fill in fills], "Cost of fill"),
            amounts("Fill drawn", "t", [fill.drawn for fill in fills]),
        ]
        counts = amounts("Stopes", None, [len(group) for group in groups])
        return Table(Column("", None, [*ROLES, "All"]), [[counts, values], *self._contents(rocks), of_fill], True)

    def headings(self) -> Table | None:
        levels = [level for level in self.result.levels or () if level.headings]
        if not levels:
            return None
        unit = self.say.units.length
        crosscuts, drives = ([level.length_of(kind) for level in levels] for kind in ("crosscut", "drive"))
        costed = [(level.drive.length if level.drive else 0) + (level.crosscut or 0) for level in levels]
        lengths = {
            "Crosscuts": crosscuts,
            "Drives": drives,
            "Laid out": [crosscut + drive for crosscut, drive in zip(crosscuts, drives, strict=True)],
            "Costed": costed,
        }
        names = Column("Floor", unit, [*(exact(level.floor) for level in levels), "All"])
        return Table(names, [[amounts(heading, unit, _summed(each)) for heading, each in lengths.items()]], True)

    def drive_ore(self) -> Table | None:
        access = self.result.access
        if not (access and access.laid_out and (ore := access.laid_out.ore)):
            return None
        totals = self.result.totals
        rows: dict[str, Quantities] = {"From the drives": ore, "From stoping": rock_less(totals, ore)}
        return self._of_rock(rows | {"All that is mined": totals}, totalled=True)

    def bands(self, bands: Sequence[ElevationBand]) -> Table:
        names = [*(f"{exact(band.floor)} to {exact(band.top)}" for band in bands), "All"]
        value = self._values(_summed([band.value for band in bands]))
        contents = self._contents([*bands, self.result.totals], True)
        return Table(Column("Elevation", self.say.units.length, names), [[value], *contents], totalled=True)

    def stopes(self) -> Table:
        stopes = self.result.stopes
        shapes = [stope.geometry for stope in stopes if stope.geometry]
        extent = column("Extent", self.say.units.length, stopes, lambda stope: " × ".join(map(_short, stope.size)))
        placed = [*(self._geometry(shapes) if shapes else []), extent, *self._places(stopes)]
        values, *contents = self._worth(stopes, self._value_heading)
        if self.result.totals.design_value is not None:
            values.insert(
                0, self._values([stope.undiluted.value or 0 for stope in stopes if stope.undiluted], "Design value")
            )
        names = [column("Name", None, stopes, lambda stope: stope.name or "")]
        if roles := [stope.role for stope in stopes if stope.role]:
            names.append(column("Role", None, roles, lambda role: role.name.title()))
        if self.result.totals.depleted_volume:
            contents[-1].append(
                column("Mined out", None, stopes, lambda stope: percent((stope.depleted_volume or 0) / stope.volume))
            )
        return Table(
            column("Stope", None, stopes, lambda stope: str(stope.id)),
            [names, values, *contents, *self._of_reserve(stopes), placed],
        )

    def _of_reserve(self, stopes: Sequence[Stope]) -> list[list[Column]]:
        classes = column("Reserve", None, stopes, lambda stope: stope.reserve_class or UNKNOWN)
        risks = [stope.risk for stope in stopes if stope.risk]
        spread = [self._values([getattr(risk, name.lower()) for risk in risks], name) for name in ("P10", "P50", "P90")]
        paying = column("Pays in", None, risks, lambda risk: percent(risk.paying))
        return [[classes]] * bool(self.result.reserve) + [[*spread, paying]] * bool(risks)

    def compared_solids(self, theirs: Comparison) -> Table:
        names = column("Solid", None, theirs.stopes, lambda solid: solid.name)
        return Table(names, [*self._worth(theirs.stopes), self._places(theirs.stopes)])

    def comparison(self, theirs: Comparison) -> Table:
        result = self.result
        values, totals = [theirs.value, result.mined_value], [theirs.totals, result.totals]
        of_bound = column("Of the bound", None, values, lambda value: _of_bound(value, result.bound))
        shares = self._dilutions(totals)
        if result.extraction:
            taken = [extraction_of(each.ore, result.extraction.in_place) for each in totals if each.ore]
            shares.append(column("Ore mined", None, taken, lambda share: percent(share.tonnes or share.volume)))
        first = [amounts("Stopes", None, [each.stopes for each in totals]), self._values(values, self._value_heading)]
        if result.totals.design_value is None:  # Otherwise the bound is on another value.
            first.insert(0, of_bound)
        names = Column("Design", None, ["Compared solids", "This layout"])
        return Table(names, [first, *self._contents(totals), shares])

    @property
    def _value_heading(self) -> str:
        return "Value" if self.result.totals.design_value is None else "Diluted value"

    def _worth(self, stopes: Sequence[Stope | ComparedStope], heading: str = "Value") -> list[list[Column]]:
        values = self._values([stope.value for stope in stopes], heading)
        return [[values], *self._contents(stopes), self._dilutions(stopes)]

    def _dilutions(self, rocks: Sequence[Stope | ComparedStope | Totals]) -> list[Column]:
        if self.result.totals.planned_dilution is None:
            return [column("Waste", None, rocks, lambda rock: percent(rock.waste_fraction))]
        planned = column("Waste by volume", None, rocks, lambda rock: percent(rock.planned_dilution))
        wall = column("Skins by volume", None, rocks, lambda rock: percent(rock.wall_dilution))
        return [planned, wall] if any(rock.wall_dilution for rock in rocks) else [planned]

    def _geometry(self, shapes: Sequence[Geometry]) -> list[Column]:
        length = self.say.units.length
        width = "height" if self.result.lies_flat else "width"
        return [
            column(width.title(), length, shapes, lambda shape: f"{shape.width:,.1f}"),
            column(f"True {width}", length, shapes, lambda shape: f"{shape.true_width:,.1f}"),
            column("Dip", None, shapes, _dip),
            column("Strike", None, shapes, lambda shape: f"{round(shape.strike) % 180:03}°"),
        ]

    def _places(self, stopes: Sequence[Stope | ComparedStope]) -> list[Column]:
        length = self.say.units.length
        return [
            column("Centre east", length, stopes, lambda stope: f"{stope.centroid[0]:z,.0f}"),
            column("Centre north", length, stopes, lambda stope: f"{stope.centroid[1]:z,.0f}"),
            column("Floor", length, stopes, lambda stope: _short(stope.floor)),
        ]


def _of_bound(value: float, bound: float) -> str:
    """Rounded down, as the gap is rounded up."""
    return f"{math.floor((value / bound + OPTIMAL_GAP) * 10_000) / 100:.2f}%" if bound > 0 else UNKNOWN


def _summed(numbers: Sequence[float]) -> list[float]:
    return [*numbers, math.fsum(numbers)]


def _ending(of: Column, last: str) -> Column:
    return Column(of.heading, of.unit, [*of.cells, last])


def _short(length: float) -> str:
    return exact(round(length, 2))


def _dip(shape: Geometry) -> str:
    degrees = round(shape.dip)
    return f"{degrees}° {COMPASS[round(shape.dip_direction / 45) % 8]}" if 0 < degrees < 90 else f"{degrees}°"
