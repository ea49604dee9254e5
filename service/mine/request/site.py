"""A job's model, valued and depleted: the ground that its layout is built on."""

from dataclasses import replace

from service.mine.economics.realisations import Realisations, with_means
from service.mine.economics.remaining import remaining
from service.mine.economics.valuation import value_cells
from service.mine.layouts.protocol import Site
from service.mine.model.block_model import BlockModel
from service.mine.model.exclusion import ColumnZone
from service.mine.notice import Findings
from service.mine.request.plan import Plan


def site_of(plan: Plan, model: BlockModel, findings: Findings) -> Site:
    economics = plan.economics
    realised = Realisations.of(model, economics, plan.grades, findings) if economics.realisations else None
    if realised:
        model = replace(model, columns={**model.columns, **realised.model.columns})
    valuation = replace(value_cells(model, economics, plan.grades, findings), realised=realised)
    zoning = [zone.column for zone in plan.zones if isinstance(zone, ColumnZone)]
    labelling = [*zoning, *plan.by.values(), *([plan.reserve.column] if plan.reserve else [])]
    model = replace(model, columns={name: model.columns[name] for name in labelling})
    model, valuation = remaining(model, valuation, plan.mined, plan.layout.minable, findings)
    return Site(model, valuation, plan.zones, plan.grades, list(dict.fromkeys(plan.by.values())))


def base_site_of(plan: Plan, model: BlockModel) -> Site | None:
    """The same ground under the job's `base_economics`."""
    if (economics := plan.base_economics) is None:
        return None
    valuation = value_cells(with_means(model, economics), economics, [], Findings())
    bare = replace(model, columns={})
    return Site(*remaining(bare, valuation, plan.mined, plan.layout.minable, Findings()), zones=(), grades=())
