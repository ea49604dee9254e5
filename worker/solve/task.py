"""A job's data on its way forward: plan → valued rock → layout → checked stopes → result."""

import math
from collections.abc import Mapping, Sequence
from importlib import metadata
from typing import Any

from service.mine.check import TOLERANCE, require
from service.mine.ground.block_model import BlockModel
from service.mine.ground.economics import value_cells
from service.mine.ground.exclusion import excluded_blocks
from service.mine.ground.rock import value_blocks
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import ground_of, strike_advice
from service.mine.notice import Findings
from service.mine.plan import HEURISTICS, Plan
from service.mine.result import Result, judged
from service.mine.stopes import Stope, add_up
from worker.optimiser.shared.search import Incumbent, Search
from worker.solve.advice import advice_on
from worker.solve.layouts import OfBlocks, OfSlices

VERSIONS = {name: metadata.version(name) for name in ("openstope", "ortools", "numpy", "numba")}


class Task:
    def __init__(
        self,
        job_id: str,
        plan: Plan,
        model: BlockModel,
        model_warnings: Sequence[Mapping[str, str]],
        findings: Findings,
        search: Search,
    ) -> None:
        self.job_id, self.plan, self.search = job_id, plan, search
        valuation = value_cells(model, plan.economics, plan.grades, findings)
        excluded = excluded_blocks(plan.zones, model, plan.grid, findings)
        self.rock = value_blocks(model, valuation, plan.grid, excluded, findings)
        self.layouts: OfBlocks | OfSlices
        if isinstance(plan.design, Slices):
            ground = ground_of(model, valuation, plan.grades, plan.zones, plan.design.frame)
            findings.warnings += [] if plan.azimuth_given else strike_advice(ground, plan.design.frame)
            self.layouts = OfSlices(plan.design, ground)
        else:
            self.layouts = OfBlocks(plan, plan.design, self.rock)
        self.warnings = [*model_warnings, *map(vars, findings.warnings)]
        self.described: tuple[Incumbent | None, list[Stope], float] = None, [], 0.0
        search.prove(self.layouts.all_ore)

    def resume(self, saved: Result) -> None:
        """Start from the layout and the bound of an earlier attempt."""
        if saved["stopes"] and self.plan.method not in HEURISTICS:
            layout = self.layouts.layout_of(saved["stopes"])
            chosen = {name: saved["design"][name] for name in ("levels",) if name in saved["design"]}
            self.search.offer(saved["objective"], lambda: layout, **chosen)
        self.search.prove(saved["bound"])

    def optimise(self) -> None:
        self.layouts.optimise(self.search)

    def _stopes(self, best: Incumbent | None) -> tuple[list[Stope], float]:
        """The checked stopes of a layout, and the sum of their blocks' values without sign."""
        if best is not None and best is not self.described[0]:
            stopes = self.layouts.describe(best.build())
            # Taking a whole stope away breaks no rule. A classic method is shown as it is, losses and all.
            if self.plan.method not in HEURISTICS:
                stopes = [stope for stope in stopes if stope["value"] > 0]
            self.described = best, stopes, self.layouts.check(stopes)
        return self.described[1:]

    def result(self, reason: str | None) -> Result:
        search, plan = self.search, self.plan
        best, bound = search.best, search.bound
        if reason:
            search.enter("checking")
        stopes, gross = self._stopes(best)
        objective = math.fsum(stope["value"] for stope in stopes)
        require(objective <= bound + TOLERANCE * gross, f"it is worth {objective}, above its bound of {bound}")
        if best:
            require(objective >= best.value - TOLERANCE * gross - 1e-300, f"it is worth {objective}, not {best.value}")
            # The two sums are of the same blocks in another order, so a proof must survive their rounding.
            bound = objective if bound <= best.value + 1e-14 * gross else bound
        advice = [*search.warnings, *advice_on(stopes, plan, self.rock, bound, search.statistics, reason)]
        timing = {"seconds": round(search.elapsed, 4), "phases": search.phase_seconds()}
        result = {
            "job_id": self.job_id,
            **dict.fromkeys(("final", "status", "stop_reason")),
            "objective": objective,
            "bound": bound,
            "gap": None,
            "grid": plan.stated_grid.to_json(),
            "design": {**plan.stated_design, **(best.choices if best else {})},
            "totals": add_up(stopes, plan.grades, plan.economics.has_tonnes),
            "stopes": stopes,
            "statistics": timing | self._statistics(),
            "warnings": [*self.warnings, *map(vars, advice)],
        }
        return judged(result, None, reason)

    def _statistics(self) -> dict[str, Any]:
        return self.search.statistics | {
            "method": self.plan.method,
            "threads": self.search.threads,
            "versions": VERSIONS,
        }
