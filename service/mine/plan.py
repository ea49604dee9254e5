"""A job's request, checked against its model and turned into what the solve needs."""

from dataclasses import dataclass

from service.mine.ground.alignment import aligned
from service.mine.ground.economics import Economics
from service.mine.ground.exclusion import ColumnZone, Zone, read_zones
from service.mine.ground.grid import job_grid
from service.mine.ground.summary import Summary
from service.mine.ground.wireframes import SolidsFile, Uploads, find_solids
from service.mine.layouts.classes import check_classes
from service.mine.layouts.protocol import Brief, Layout
from service.mine.layouts.table import LAYOUTS
from service.mine.notice import Findings, Notice, Refusal
from service.mine.oversize import SizeLimit, check_size
from service.mine.request import JobRequest, Report
from service.mine.units import Units, check_grade_units, units_of, warn_of_density


@dataclass(frozen=True)
class Plan:
    layout: Layout
    economics: Economics
    zones: list[Zone]
    grades: list[str]  # The columns to average for each stope.
    method: str
    warnings: list[Notice]
    units: Units
    by: str | None = None  # The column whose classes each stope is divided among.
    compared: tuple[str, SolidsFile] | None = None  # With its id.

    def columns(self) -> list[str]:
        """The model's columns that this job reads."""
        zoning = [zone.column for zone in self.zones if isinstance(zone, ColumnZone)]
        return list(dict.fromkeys([*self.economics.columns(), *self.grades, *zoning, *([self.by] if self.by else [])]))


def make_plan(
    request: JobRequest,
    summary: Summary,
    findings: Findings,
    limit: SizeLimit | None = None,
    uploads: Uploads | None = None,
) -> Plan:
    """Raises Refusal with every fault, those already in `findings` included. Without `limit`, any size will do."""
    earlier_faults = len(findings.faults)
    economics = request.economics.read(summary, findings) if request.economics else None
    reported = _reported_grades(request.report, economics, summary, findings)
    by = _reported_classes(request.report, summary, limit, findings)
    compared = _compared(request, uploads or {}, findings)
    if request.economics and economics:
        check_grade_units(request.units, request.economics, summary, findings)
        warn_of_density(request.units.length, economics, summary, findings)
    if request.design is None:
        job_grid(summary.grid, request.grid, findings)
        raise Refusal(*findings.faults)

    kind, method = LAYOUTS[request.design.layout], request.solver.method
    zones = read_zones(request.design.exclude or (), summary, uploads or {}, findings)
    if method not in kind.methods:
        detail = f"`solver.method` {method!r} cannot honour `design.layout` {request.design.layout!r}. Use 'auto'."
        findings.fault("/solver/method", detail)
    brief = Brief(summary, aligned(request.grid, summary.grid, findings), economics, method)
    layout = kind.read(request.design, brief, findings)
    if limit and economics and len(findings.faults) == earlier_faults:
        check_size(layout, request.design, brief, economics, limit, findings)
    findings.refuse_if_faulty()

    assert request.economics and economics  # Its faults were in `findings`.
    grades = list(dict.fromkeys([*economics.weights, *reported, *layout.rules.columns()]))
    units = units_of(request.units, request.economics, grades)
    return Plan(layout, economics, zones, grades, method, findings.warnings, units, by, compared)


def _compared(request: JobRequest, uploads: Uploads, findings: Findings) -> tuple[str, SolidsFile] | None:
    if request.compare is None:
        return None
    file = find_solids(request.compare.solids, "/compare/solids", uploads, findings)
    return (request.compare.solids, file) if file else None


def _reported_grades(report: Report, economics: Economics | None, summary: Summary, findings: Findings) -> list[str]:
    found = [summary.find(name, f"/report/grades/{n}", findings) for n, name in enumerate(report.grades)]
    if economics and found and not economics.has_tonnes:
        findings.warn("grades_unknown", "Grades are averaged by tonnes, so they are null. Set `economics.density`.")
    return found


def _reported_classes(report: Report, summary: Summary, limit: SizeLimit | None, findings: Findings) -> str | None:
    if report.by is None:
        return None
    name = summary.find(report.by, "/report/by", findings, numeric=False)
    if limit and name in summary.columns:
        check_classes(name, limit.load([name]).columns[name], findings)
    return name
