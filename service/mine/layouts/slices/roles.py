"""Transverse stoping: primaries and secondaries take turns along strike, each with its own costs and losses."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from service.mine.economics.valuation import Valuation
from service.mine.geometry.grid import Floats
from service.mine.layouts.slices.asked import RoleCosts, Transverse
from service.mine.layouts.slices.design import Sections

RoleName = Literal["primary", "secondary"]


@dataclass(frozen=True)
class StopeRole:
    """The last three are for each unit of a stope's volume."""

    name: RoleName | None = None
    recovery: float = 1.0
    cost_per_tonne: float = 0.0
    fill_cost: float = 0.0
    fill_tonnes: float = 0.0  # Of the fill that is drawn with the ore.
    fill_loss: float = 0.0  # What those tonnes cost.

    def value(self, value: Floats, tonnes: Floats, volume: Floats | float, is_diluted: bool) -> Floats:
        """Of rock that would be worth `value` in a plain stope."""
        rock = value - self.cost_per_tonne * tonnes if self.cost_per_tonne else value
        return np.asarray(self.recovery * rock - volume * (self.fill_cost + is_diluted * self.fill_loss))


PLAIN = StopeRole()


@dataclass(frozen=True)
class RolePattern:
    sections: Sections
    roles: tuple[StopeRole, StopeRole]  # As they are below any step in the cost of a tonne.
    valuation: Valuation

    @classmethod
    def of(cls, asked: Transverse, sections: Sections, valuation: Valuation) -> "RolePattern":
        """Fill that is drawn pays what a tonne of absent rock does, and the role's own cost."""
        density = float(np.nan_to_num(valuation.absent_density))
        barren_cost = -valuation.absent_value / density if density else 0.0

        def role(name: RoleName, own: RoleCosts | None) -> StopeRole:
            own = own or RoleCosts()
            cost = own.cost_per_tonne or 0.0
            tonnes = (own.fill_dilution or 0.0) * (asked.fill_density or 0.0)
            loss = tonnes * (barren_cost + cost) if tonnes else 0.0
            return StopeRole(name, own.recovery or 1.0, cost, asked.fill_cost or 0.0, tonnes, loss)

        return cls(sections, (role("primary", asked.primary), role("secondary", asked.secondary)), valuation)

    def at(self, starts: Floats, floors: Floats, backs: Floats) -> list[StopeRole]:
        """Fill falls in from a stope's whole height, so it pays the mean cost. Heights are from the model's origin."""
        roles = [self.roles[number] for number in self.sections.nearest(starts)[1].tolist()]
        if not self.valuation.absent_steps:
            return roles
        savings = self.valuation.mean_absent_change(floors, backs) / self.valuation.absent_density
        return [
            replace(role, fill_loss=role.fill_loss - role.fill_tonnes * saving)
            for role, saving in zip(roles, savings.tolist(), strict=True)
        ]
