"""A job's request, checked against its model and turned into what the solve needs."""

from collections.abc import Callable
from dataclasses import dataclass

from service.mine.economics.spread import spread_of
from service.mine.economics.valuation import Economics, value_cells
from service.mine.geometry.grid import job_grid
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.classes import check_classes
from service.mine.layouts.protocol import DesignContext, Layout
from service.mine.layouts.table import LAYOUTS
from service.mine.model.alignment import aligned
from service.mine.model.block_model import BlockModel
from service.mine.model.exclusion import ColumnZone, Zone, read_zones
from service.mine.model.summary import Summary
from service.mine.model.wireframes import SolidsFile, Uploads, find_solids
from service.mine.notice import Fault, Findings, Notice, Refusal
from service.mine.request.job import JobRequest, Report
from service.mine.request.oversize import check_size, may_be_too_large
from service.mine.request.units import Units, check_grade_units, units_of, warn_of_density


@dataclass(frozen=True)
class Plan:
    layout: Layout
    economics: Economics
    zones: list[Zone]
    grades: list[str]  # The columns to average for each stope.
    method: str
    warnings: list[Notice]
    units: Units
    context: DesignContext
    by: str | None = None  # The column whose classes each stope is divided among.
    compared: tuple[str, SolidsFile] | None = None  # With its id.

    def columns(self) -> list[str]:
        """The model's columns that this job reads."""
        zoning = [zone.column for zone in self.zones if isinstance(zone, ColumnZone)]
        return list(dict.fromkeys([*self.economics.columns(), *self.grades, *zoning, *([self.by] if self.by else [])]))


def make_plan(request: JobRequest, summary: Summary, findings: Findings, uploads: Uploads | None = None) -> Plan:
    """Raises Refusal with every fault, those already in `findings` included. It reads none of the model's cells."""
    economics = request.economics.read(summary, findings) if request.economics else None
    reported = _reported_grades(request.report, economics, summary, findings)
    by = _reported_classes(request.report, summary, findings)
    compared = _compared(request, uploads or {}, findings)
    if request.economics and economics:
        check_grade_units(request.units, request.economics, summary, findings)
        warn_of_density(request.units.length, economics, summary, findings)
    if request.design is None:
        job_grid(summary.grid, request.grid, findings)
        raise Refusal(*findings.faults)

    kind = LAYOUTS[request.design.layout]
    method = request.solver.method
    zones = read_zones(request.design.exclude or (), summary, uploads or {}, findings)
    if method not in kind.methods:
        detail = f"`/solver/method` {method!r} cannot honour `/design/layout` {request.design.layout!r}. Use 'auto'."
        findings.fault("/solver/method", "conflict", detail)
    context = DesignContext(summary, aligned(request.grid, summary.grid, findings), economics, method)
    layout = kind.read(request.design, context, findings)
    findings.refuse_if_faulty()

    assert request.economics and economics  # Its faults were in `findings`.
    grades = list(dict.fromkeys([*economics.weights, *reported, *layout.rules.columns()]))
    units = units_of(request.units, request.economics, grades)
    return Plan(layout, economics, zones, grades, method, findings.warnings, units, context, by, compared)


def _compared(request: JobRequest, uploads: Uploads, findings: Findings) -> tuple[str, SolidsFile] | None:
    if request.compare is None:
        return None
    file = find_solids(request.compare.solids, "/compare/solids", uploads, findings)
    return (request.compare.solids, file) if file else None


def _reported_grades(report: Report, economics: Economics | None, summary: Summary, findings: Findings) -> list[str]:
    found = [summary.find(name, f"/report/grades/{n}", findings) for n, name in enumerate(report.grades)]
    if economics and found and not economics.has_tonnes:
        findings.warn("grades_unknown", "Grades are averaged by tonnes, so they are null. Set `/economics/density`.")
    return found


def _reported_classes(report: Report, summary: Summary, findings: Findings) -> str | None:
    return None if report.by is None else summary.find(report.by, "/report/by", findings, numeric=False)


def needs_cells(plan: Plan, most_blocks: float) -> bool:
    """Whether the job may have a fault that only the model's cells can show."""
    return plan.by is not None or may_be_too_large(plan.layout, plan.context.summary.grid, most_blocks)


def faults_in_cells(
    plan: Plan, design: AskedDesign, most_blocks: float, load: Callable[[list[str]], BlockModel]
) -> list[Fault]:
    """`load` gives the model with some of its columns."""
    findings = Findings()
    if plan.by is not None:
        check_classes(plan.by, load([plan.by]).columns[plan.by], findings)
    if may_be_too_large(plan.layout, plan.context.summary.grid, most_blocks):
        model = load(plan.economics.columns())
        spread = spread_of(model, value_cells(model, plan.economics, [], Findings()), plan.layout.grid.azimuth)
        check_size(plan.layout, design, plan.context, spread, most_blocks, findings)
    return findings.faults
