"""A job's request, checked against its model and turned into what the solve needs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from service.mine.design import Boxes, Freeform, StopeRules, read_block_design
from service.mine.ground.block_model import Summary, find_column
from service.mine.ground.economics import Economics, read_economics
from service.mine.ground.exclusion import ColumnZone, Zone, read_zones
from service.mine.ground.grid import Grid, job_grid
from service.mine.layouts.slices.design import Slices, frame_and_grid, read_slices
from service.mine.notice import Findings, Notice

HEURISTICS = ("floating_stope", "ranked", "mvn", "topal_sens", "greedy")
METHODS = ("auto", "published", *HEURISTICS)

Design = Freeform | Boxes | Slices


@dataclass(frozen=True)
class Plan:
    grid: Grid
    economics: Economics
    design: Design
    stated_design: Mapping[str, Any]  # The design as the API shows it, after rounding.
    zones: list[Zone]
    grades: list[str]
    method: str
    warnings: list[Notice]
    azimuth_given: bool

    @property
    def stated_grid(self) -> Grid:
        return self.design.frame if isinstance(self.design, Slices) else self.grid

    def columns(self) -> list[str]:
        """The model's columns that this job reads."""
        economics, zoning = self.economics, [zone.column for zone in self.zones if isinstance(zone, ColumnZone)]
        used = [economics.value_column, economics.density_column, *economics.weights, *self.grades, *zoning]
        return [name for name in dict.fromkeys(used) if name is not None]


def make_plan(request: Mapping[str, Any], summary: Summary, most_blocks: float, findings: Findings) -> Plan:
    """Raises Refusal with every fault, those already in `findings` included.

    A section that is absent from `request` was malformed, and has its faults recorded. The rest are still checked.
    """
    asked, method = request.get("design"), request.get("solver", {}).get("method", "auto")
    economics = read_economics(request["economics"], summary, findings) if "economics" in request else None
    grades = _grades(request, economics, summary, findings)
    model, placing = Grid.from_json(summary["grid"]), request.get("grid", {})
    frame, grid = None, None
    if asked and asked["layout"] == "slices":
        frame, grid = frame_and_grid(model, placing, most_blocks, findings)
    else:
        grid = job_grid(model, placing, most_blocks, findings)
    if asked is None or grid is None:
        findings.refuse_if_faulty()
    assert asked is not None and grid is not None
    rules = _stope_rules(asked, economics, summary, findings)
    zones = read_zones(asked.get("exclude", []), summary, findings)
    _check_method(method, asked, findings)
    design: Design
    if frame:
        if economics and (economics.missing or 0) > 0:
            findings.fault("/economics/missing", "Tubes have no end, so absent rock cannot pay. Use 0 or less.")
        cell = min(model.block_size[:2]) / (16 if summary["sub_blocked"] else 4)
        design, effective = read_slices(
            asked, frame, grid, cell, cell * (1 if summary["sub_blocked"] else 2), rules, findings
        )
    else:
        design, effective = read_block_design(asked, grid, rules, findings)
    findings.refuse_if_faulty()
    assert economics is not None
    if rules.head_grade and rules.head_grade[0] not in grades:
        grades.append(rules.head_grade[0])
    return Plan(
        grid, economics, design, {**asked, **effective}, zones, grades, method, findings.warnings, "azimuth" in placing
    )


def _grades(request: Mapping[str, Any], economics: Economics | None, summary: Summary, findings: Findings) -> list[str]:
    """The columns to average for each stope: those that set its value, and those asked for."""
    named = request.get("report", {}).get("grades", [])
    found = [find_column(summary, name, f"/report/grades/{n}", findings) for n, name in enumerate(named)]
    if economics and found and not economics.has_tonnes:
        findings.warn("grades_unknown", "Grades are averaged by tonnes, so they are null. Set `economics.density`.")
    return list(dict.fromkeys([*(economics.weights if economics else ()), *found]))


def _stope_rules(
    asked: Mapping[str, Any], economics: Economics | None, summary: Summary, findings: Findings
) -> StopeRules:
    head_grade, radii = None, asked.get("max_hydraulic_radius", {})
    if rule := asked.get("min_head_grade"):
        head_grade = find_column(summary, rule["column"], "/design/min_head_grade/column", findings), rule["grade"]
        if economics and economics.value_column and economics.default_density is None:
            detail = "`min_head_grade` is a mean by tonnes, so it needs `economics.density.default`."
            findings.fault("/design/min_head_grade", detail)
    cost, waste = asked.get("cost_per_stope", 0.0), asked.get("max_waste_fraction")
    return StopeRules(cost, waste, head_grade, radii.get("wall"), radii.get("back"))


def _check_method(method: str, asked: Mapping[str, Any], findings: Findings) -> None:
    if method != "auto" and asked["layout"] != "freeform":
        detail = f"`solver.method` {method!r} cannot honour `design.layout` {asked['layout']!r}. Use 'auto'."
        findings.fault("/solver/method", detail)
    elif method in HEURISTICS:
        for rule in "max_size", "pillar":
            if any(asked.get(rule, ())):
                detail = f"`solver.method` {method!r} knows only `min_size`, and cannot honour `design.{rule}`."
                findings.fault(f"/design/{rule}", f"{detail} Remove it, or use 'auto'.")
