"""Completes a layout's figures: its dilution, barren rock and risk, its reserve, and how that follows from the ore."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from service.mine.geometry.grid import Floats
from service.mine.layouts.checking import check_barren_and_risk
from service.mine.layouts.protocol import Site
from service.mine.notice import Findings
from service.mine.request.plan import Plan
from service.mine.result.holdings import Holding, Holdings, Outcomes, bodies_of
from service.mine.result.scoring import values_of
from service.mine.stopes.extraction import ore_in_place
from service.mine.stopes.reserve import ReconciliationRow, ReserveRow, reconciliation
from service.mine.stopes.risk import LayoutRisk, percentiles_of, risk_of
from service.mine.stopes.stope import Stope, Totals
from service.mine.stopes.totals import add_up, dilution_in, dilution_of, fill_in, rock_together
from service.mine.tolerance import MARGIN, ON_THE_LIMIT

ROUNDING = MARGIN**2 * ON_THE_LIMIT  # An optimiser's own second look has already allowed one margin.


class Accounts:
    """It keeps the site's cells only if the job asks for something that needs them."""

    def __init__(self, plan: Plan, site: Site, base_site: Site | None, findings: Findings) -> None:
        self.plan = plan
        self.base_site = base_site
        self.in_place = plan.units.with_metal(
            ore_in_place(site.model, site.valuation, plan.grades, plan.economics.recovery)
        )
        needs_cells = plan.reserve or plan.mined or site.valuation.barren or site.valuation.realised
        self.holdings = Holdings(site, plan.layout, plan.reserve) if needs_cells else None
        for name, cells in self.holdings.classes.items() if self.holdings else ():
            if not cells.any():
                findings.warn(
                    "class_unused", f"No cell holds a value that `/report/reserve/classes` gives for {name!r}."
                )

    def completed(self, stopes: Sequence[Stope]) -> list[Stope]:
        """Also holds them to the rules on barren rock and on confidence."""
        stopes = [stope.amended(dilution_tonnes=dilution_of(stope)) for stope in stopes]
        if self.holdings:
            stopes = list(map(self._with_holding, stopes, self.holdings.of(stopes)))
        return [self.plan.units.with_metal(stope) for stope in stopes]

    def _with_holding(self, stope: Stope, held: Holding) -> Stope:
        risk = None
        if own := held.outcomes:
            risk = risk_of(stope.value + own.value, self._rounding(stope, own))
        void = min(held.depleted_volume, stope.volume) if self.plan.mined else None
        stope = stope.amended(reserve_class=held.reserve_class, barren=held.barren, risk=risk, depleted_volume=void)
        check_barren_and_risk(stope, self.plan.layout.rules)
        return stope

    def _rounding(self, stope: Stope, own: Outcomes) -> Floats:
        """Absent rock is not among the cells, but its cost is no more than theirs and the stope's value together."""
        return ROUNDING * (2 * own.turnover + abs(stope.value) + 2 * self.plan.layout.rules.cost)

    def totals(self, stopes: Sequence[Stope], access_cost: float) -> Totals:
        plan = self.plan
        is_weighed = plan.economics.has_tonnes
        totals = replace(add_up(stopes, plan.grades, is_weighed, bool(plan.by)), dilution_tonnes=dilution_in(stopes))
        totals = replace(totals, fill=fill_in(stopes))
        if plan.mined:
            totals = replace(totals, depleted_volume=math.fsum(stope.depleted_volume or 0.0 for stope in stopes))
        if plan.economics.barren:
            barren = [stope.barren for stope in stopes if stope.barren]
            totals = replace(totals, barren=rock_together(barren, plan.grades, is_weighed))
        if self.holdings and (realised := self.holdings.site.valuation.realised):
            outcomes = [held.outcomes for held in self.holdings.of(stopes) if held.outcomes]
            value = math.fsum(stope.value for stope in stopes) - access_cost
            totals = replace(totals, risk=_layout_risk(totals, value, outcomes, realised.count))
        return plan.units.with_metal(totals)

    def base_value(self, stopes: Sequence[Stope], access_cost: float, findings: Findings) -> float | None:
        if self.base_site is None:
            return None
        layout = self.plan.layout
        values = values_of([bodies_of(stope, layout) for stope in stopes], self.base_site, layout)
        if values is None:
            detail = "The stopes hold absent rock, which may not be mined under the base economics"
            findings.warn("base_value_unknown", f"{detail}, so they have no value under those.")
            return None
        return math.fsum(values) - access_cost

    def reserve(self, stopes: Sequence[Stope]) -> list[ReserveRow] | None:
        plan = self.plan
        if plan.reserve is None:
            return None
        rows = []
        for name in *plan.reserve.classes, None:
            own = [stope for stope in stopes if stope.reserve_class == name]
            rock = rock_together(own, plan.grades, plan.economics.has_tonnes)
            value = math.fsum(stope.value for stope in own)
            if own or name is not None:
                metal = plan.units.contained(rock)
                rows.append(ReserveRow(name, len(own), rock.volume, rock.tonnes, rock.grades, value, metal))
        return rows

    def reconciliation(self, stopes: Sequence[Stope]) -> list[ReconciliationRow]:
        plan = self.plan
        rows = reconciliation(stopes, self.in_place, plan.economics.recovery, plan.reserve is not None)
        return [
            ReconciliationRow(item, rock.volume, rock.tonnes, rock.grades, plan.units.contained(rock))
            for item, rock in rows.items()
        ]


def _layout_risk(totals: Totals, value: float, outcomes: Sequence[Outcomes], count: int) -> LayoutRisk:
    def added(each: Iterable[Floats]) -> Floats:
        return np.asarray(sum(each, np.zeros(count)))

    rounding = ROUNDING * added(own.turnover for own in outcomes)
    risk = risk_of(value + added(own.value for own in outcomes), rounding)
    if not totals.tonnes:
        return LayoutRisk(**vars(risk), tonnes=None, ore_tonnes=None, grades={})
    tonnes = totals.tonnes + added(own.tonnes for own in outcomes)
    grades = {}
    for number, (name, grade) in enumerate(totals.grades.items()):
        metal = totals.tonnes * (grade or 0.0) + added(own.metal[number] for own in outcomes)
        grades[name] = percentiles_of(np.divide(metal, tonnes, out=np.zeros(count), where=tonnes > 0))
    ore_tonnes = percentiles_of(added(own.ore_tonnes for own in outcomes))
    return LayoutRisk(**vars(risk), tonnes=percentiles_of(tonnes), ore_tonnes=ore_tonnes, grades=grades)
