"""The rules on a stope's contents, as margins: amounts whose total in a stope must not be negative."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.layouts.rules import StopeRules
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.roles import StopeRole
from service.mine.tolerance import EXACT, MARGIN, ON_THE_LIMIT

PRICES = (0.15, 1.0, 150.0)  # Of the ore's value for each unit of a margin's scale. The last all but forbids.


@dataclass(frozen=True)
class Margin:
    table: Floats  # [side, place, turn, lean]. A stope's margin is its high wall's entry less its low wall's.
    scale: float  # An amount of it that is worth about as much as all the ore.
    is_realisation: bool = False  # A stope may lose money in some of these.


@dataclass(frozen=True)
class ContentRule:
    rates: Floats  # In a unit volume of each cell.
    background: float  # Likewise, of absent rock.
    scale: float  # Of the same kind of amount in all the ore.

    def in_role(self, role: StopeRole, for_a_tonne_of_fill: float) -> "ContentRule":
        fill = for_a_tonne_of_fill * role.fill_tonnes
        return ContentRule(role.recovery * self.rates + fill, role.recovery * self.background + fill, self.scale)


def content_rules(rules: StopeRules, ground: Ground, cells: Ints, role: StopeRole) -> list[ContentRule]:
    own = ground.valuation.cells
    volumes = ground.volumes(cells)
    margins = []
    values = own.value[cells]
    if rules.max_waste_fraction is not None:
        allowed = rules.max_waste_fraction + ON_THE_LIMIT
        margins.append(ContentRule(np.where(values < 0, allowed - 1, allowed), allowed - 1, volumes[values > 0].sum()))
    if rules.max_barren_fraction is not None:
        assert own.tonnes is not None and ground.valuation.barren is not None
        allowed = rules.max_barren_fraction + ON_THE_LIMIT
        tonnes = own.tonnes[cells]
        rates = (allowed - ground.valuation.barren.mask[cells]) * tonnes / volumes
        absent = allowed * float(np.nan_to_num(ground.valuation.absent_density))
        margins.append(ContentRule(rates, absent, tonnes[values > 0].sum()).in_role(role, allowed))
    if rules.head_grade:
        assert own.tonnes is not None
        least = rules.head_grade.grade * (1 - ON_THE_LIMIT)
        metal = own.metal[rules.head_grade.column][cells]
        barren = -least * float(np.nan_to_num(ground.valuation.absent_density))
        rule = ContentRule((metal - least * own.tonnes[cells]) / volumes, barren, np.abs(metal[values > 0]).sum())
        margins.append(rule.in_role(role, -least))
        if not own.tonnes[cells][values > 0].all():
            margins.append(_some_tonnes(own.tonnes[cells] > 0, ground, float(volumes[values > 0].sum())))
    return margins


def _some_tonnes(has_tonnes: Mask, ground: Ground, scale: float) -> ContentRule:
    """A cell of no density may pay, but a stope of nothing else has no grade."""
    return ContentRule(has_tonnes.astype(float) - EXACT, float(ground.valuation.absent_density > 0) - EXACT, scale)


def prices_on(margins: Sequence[Margin], ore: float) -> Floats:
    """[trial, rule], for the programme to bound with. Any prices are valid, and these are of a useful size."""
    units = np.diag([ore / margin.scale if margin.scale else 0.0 for margin in margins])
    return np.vstack([np.zeros(len(margins)), *(units * times for times in PRICES if margins)])


def good_enough(held: StopeContents, rules: StopeRules) -> bool:
    """It is a little kinder than the margins, so that rounding cannot set the two at odds."""
    most = rules.max_waste_fraction
    if most is not None and held.waste > (most + MARGIN * ON_THE_LIMIT) * held.volume:
        return False
    most = rules.max_barren_fraction
    if most is not None and held.barren > (most + MARGIN * ON_THE_LIMIT) * held.tonnes:
        return False
    if rules.head_grade is None:
        return True
    least = rules.head_grade.grade * (1 - MARGIN * ON_THE_LIMIT)
    return held.tonnes > 0 and held.metal[rules.head_grade.column] >= least * held.tonnes
