"""A job's data on its way forward: plan → valued ground → the optimiser's choice → checked stopes → result."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from importlib import metadata

from service.mine.layouts.checking import require
from service.mine.model.block_model import BlockModel
from service.mine.notice import Findings, Notice
from service.mine.request.plan import Plan
from service.mine.request.site import base_site_of, site_of
from service.mine.request.units import Units
from service.mine.result.accounts import Accounts
from service.mine.result.headroom import headroom_warnings
from service.mine.result.result import Result, StopReason, with_names
from service.mine.result.scoring import compare
from service.mine.result.upgrade import has_exact_figures
from service.mine.stopes.absent import absent_as_waste
from service.mine.stopes.comparison import Comparison
from service.mine.stopes.development import Development
from service.mine.stopes.extraction import extraction_of
from service.mine.stopes.statistics import Statistics
from service.mine.stopes.stope import Stope
from service.mine.stopes.voids import void_warnings
from service.mine.tolerance import BREAKS_EVEN, MARGIN
from worker.optimiser.shared.search import Incumbent, Search
from worker.optimiser.table import OPTIMISERS

VERSIONS = {name: metadata.version(name) for name in ("openstope", "ortools", "numpy", "numba")}


@dataclass(frozen=True)
class _Checked:
    incumbent: Incumbent | None = None
    stopes: Sequence[Stope] = ()
    gross: float = 0.0  # The sum of their values without sign: the scale of any rounding.


class Task:
    def __init__(
        self,
        job_id: str,
        plan: Plan,
        model: BlockModel,
        model_warnings: Sequence[Notice],
        findings: Findings,
        search: Search,
        announce: Callable[[str], None] | None = None,
    ) -> None:
        self.job_id = job_id
        self.plan = plan
        self.search = search
        site = site_of(plan, model, findings)
        self.problem = plan.layout.build_problem(site, findings)
        self.accounts = Accounts(plan, site, base_site_of(plan, model), findings)
        self.absent_value = site.valuation.absent_value
        self.absent_is_uniform = not site.valuation.absent_steps
        self.comparison = None
        if plan.compared:
            (announce or search.enter)("comparing")
            self.comparison = _with_metal(
                compare(*plan.compared, site, plan.layout, search.threads, findings), plan.units
            )
        self.warnings = [*model_warnings, *findings.warnings]
        self._last = _Checked()
        self.all_ore = self.problem.all_ore()
        search.prove(self.all_ore)

    def resume(self, saved: Result) -> None:
        """Start from the layout and the bound of an earlier attempt."""
        choice = self.problem.choice_of(saved.stopes) if saved.stopes and has_exact_figures(saved) else None
        if choice is not None:
            self.search.offer(saved.objective, lambda: choice)
            self.search.prove(saved.bound)

    def optimise(self) -> None:
        OPTIMISERS[self.plan.layout.stated.layout](self.problem, self.search)

    def result(self, reason: StopReason | None) -> Result:
        """The best layout so far, checked. With a `reason` it is final."""
        plan = self.plan
        best = self.search.best
        bound = self.search.bound
        if reason:
            self.search.enter("checking")
        checked = self._checked(best)
        development = self.problem.development(checked.stopes, self.search.statistics.with_free_access)
        value = math.fsum(stope.value for stope in checked.stopes)
        objective = (value if development.design_value is None else development.design_value) - development.cost
        bound = _reconciled(objective, bound, checked, self.problem.precision, self.all_ore)
        findings = Findings()
        totals = replace(
            self.accounts.totals(checked.stopes, development.cost),
            base_value=self.accounts.base_value(checked.stopes, development.cost, findings) if reason else None,
            extraction_ratio=development.extraction_ratio,
            compared_value=self.comparison.value if self.comparison else None,
        )
        if development.design_value is not None:
            totals = replace(totals, design_value=development.design_value, diluted_value=value)
        return Result(
            job_id=self.job_id,
            final=False,
            status="feasible",
            stop_reason=None,
            objective=objective,
            bound=bound,
            gap=1.0,
            grid=plan.layout.grid.in_blocks_of(self.problem.rock.grid.block_size),  # Pictures may be coarser.
            design=plan.layout.settled(checked.stopes) if best else plan.layout.stated,
            totals=replace(totals, access_cost=development.cost) if development.access else totals,
            stopes=development.placed(checked.stopes),
            levels=development.levels,
            access=development.access,
            comparison=self.comparison,
            units=plan.units,
            extraction=extraction_of(totals.ore, self.accounts.in_place) if totals.ore else None,
            reserve=self.accounts.reserve(checked.stopes),
            reconciliation=self.accounts.reconciliation(checked.stopes),
            file_names=plan.file_names or None,
            statistics=self._statistics(),
            warnings=[
                *self.warnings,
                *self.search.warnings,
                *findings.warnings,
                *absent_as_waste(totals, self.absent_value, self.absent_is_uniform),
                *headroom_warnings(checked.stopes, plan),
                *void_warnings(checked.stopes),
                *self._advice(checked.stopes, development, bound, reason),
            ],
        ).judged(None, reason)

    def _checked(self, best: Incumbent | None) -> _Checked:
        if best is not None and best is not self._last.incumbent:
            stopes = self.accounts.completed(self.problem.stopes(best.build()))
            stopes = with_names(stopes, self.plan.layout.stated, self.plan.layout.grid)
            self._last = _Checked(best, stopes, self.problem.check(stopes))
        return self._last

    def _advice(
        self, stopes: Sequence[Stope], development: Development, bound: float, reason: StopReason | None
    ) -> list[Notice]:
        if stopes or not reason:
            return self.problem.advice(stopes, development)
        if bound > 0 and reason != "finished":
            return []  # The result itself says that it was cut short.
        return [Notice("nothing_worth_mining", self.problem.why_empty(self.search.statistics.candidates))]

    def _statistics(self) -> Statistics:
        search = self.search
        counters = self.search.statistics
        return Statistics(
            seconds=round(search.elapsed, 4),
            phases=search.phase_seconds(),
            candidates=counters.candidates,
            model=counters.model,
            level_bases=counters.level_bases,
            method=self.plan.method,
            threads=search.threads,
            versions=VERSIONS,
        )


def _with_metal(comparison: Comparison, units: Units) -> Comparison:
    stopes = [units.with_metal(stope) for stope in comparison.stopes]
    return replace(comparison, totals=units.with_metal(comparison.totals), stopes=stopes)


def _reconciled(objective: float, bound: float, checked: _Checked, precision: float, all_ore: float) -> float:
    """Hold the optimiser's own figures to those of the checked stopes. A proof must survive their rounding."""
    claimed = checked.incumbent
    slack = precision * checked.gross + MARGIN * BREAKS_EVEN * all_ore  # Stopes that break even have been dropped.
    require(objective <= bound + slack, f"it is worth {objective}, above its bound of {bound}")
    if claimed is None:
        return bound
    require(objective >= claimed.value - slack, f"it is worth {objective}, not {claimed.value}")
    return objective if bound <= claimed.value + BREAKS_EVEN * checked.gross else bound
