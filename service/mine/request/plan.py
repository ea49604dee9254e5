"""A job's request, checked against its model and turned into what the solve needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from service.mine.economics.realisations import summary_with_means, with_means
from service.mine.economics.spread import spread_of
from service.mine.economics.valuation import Economics, value_cells
from service.mine.geometry.grid import job_grid
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.classes import check_classes
from service.mine.layouts.protocol import DesignContext, Layout
from service.mine.layouts.table import LAYOUTS
from service.mine.model.alignment import aligned
from service.mine.model.block_model import BlockModel, folded
from service.mine.model.exclusion import ColumnZone, Zone, read_zones
from service.mine.model.summary import Summary
from service.mine.model.wireframes import SolidsFile, Uploads, Wireframes, find_solids
from service.mine.notice import Fault, Findings, Notice, Refusal
from service.mine.pointer import escaped
from service.mine.request.job import JobRequest, Report, ReserveClasses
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
    by: Mapping[str, str] = field(default_factory=dict)  # By pointer: the columns that divide a stope among classes.
    compared: tuple[str, SolidsFile] | None = None  # With its id.
    reserve: ReserveClasses | None = None
    mined: Wireframes = ()  # The solids of `deplete`.
    base_economics: Economics | None = None
    file_names: Mapping[str, str] = field(default_factory=dict)  # Of the uploaded solids and surfaces, by id.

    def columns(self) -> list[str]:
        """The model's columns that this job reads."""
        zoning = [zone.column for zone in self.zones if isinstance(zone, ColumnZone)]
        named = [*self.grades, *zoning, *self.by.values(), *([self.reserve.column] if self.reserve else [])]
        based = self.base_economics.columns() if self.base_economics else []
        return list(dict.fromkeys([*self.economics.columns(), *self.economics.stored(named), *based]))


def make_plan(request: JobRequest, summary: Summary, findings: Findings, uploads: Uploads | None = None) -> Plan:
    """Raises Refusal with every fault, those already in `findings` included. It reads none of the model's cells."""
    economics = request.economics.read(summary, findings) if request.economics else None
    base_economics = _base_economics(request, summary, findings)
    summary = summary_with_means(summary, economics.realisations if economics else {})
    reported = _reported_grades(request.report, economics, summary, findings)
    by = {at: summary.find(name, at, findings, numeric=False) for at, name in request.report.by_pointer.items()}
    reserve = _reserve(request.report, summary, findings)
    mined = _mined(request, uploads or {}, findings)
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
    if economics:
        _check_not_means(economics, by, reserve, zones, findings)
    if method not in kind.methods:
        detail = f"`/solver/method` {method!r} cannot honour `/design/layout` {request.design.layout!r}. Use 'auto'."
        findings.fault("/solver/method", "conflict", detail)
    context = DesignContext(summary, aligned(request.grid, summary.grid, findings), economics, method)
    layout = kind.read(request.design, context, findings)
    if base_economics and getattr(request.design, "transverse", None):
        detail = "A layout of `/design/transverse` cannot be valued again, since its fill has costs of its own."
        findings.fault("/base_economics", "conflict", detail)
    findings.refuse_if_faulty()

    assert request.economics and economics  # Its faults were in `findings`.
    grades = list(dict.fromkeys([*economics.weights, *reported, *layout.rules.columns()]))
    units = units_of(request.units, request.economics, grades)
    return Plan(
        layout=layout,
        economics=economics,
        zones=zones,
        grades=grades,
        method=method,
        warnings=findings.warnings,
        units=units,
        context=context,
        by=by,
        compared=compared,
        reserve=reserve,
        mined=mined,
        base_economics=base_economics,
        file_names={id: file.summary.name for id, file in (uploads or {}).items() if file.summary.name},
    )


def _check_not_means(
    economics: Economics, by: Mapping[str, str], reserve: ReserveClasses | None, zones: list[Zone], findings: Findings
) -> None:
    """The mean of classes 1 and 3 is not class 2."""
    classes = [*by.items(), *(("/economics/barren", rule.column) for rule in economics.barren)]
    classes += [("/report/reserve/column", reserve.column)] if reserve else []
    classes += [("/design/exclude", zone.column) for zone in zones if isinstance(zone, ColumnZone) and zone.values]
    for pointer, name in classes:
        if name in economics.realisations:
            findings.fault(pointer, "conflict", f"{name!r} is a mean of realisations, and not a column of classes.")


def _base_economics(request: JobRequest, summary: Summary, findings: Findings) -> Economics | None:
    own = Findings()
    economics = request.base_economics.read(summary, own) if request.base_economics else None
    findings.faults += [replace(fault, pointer=f"/base_{fault.pointer[1:]}") for fault in own.faults]
    return economics


def _mined(request: JobRequest, uploads: Uploads, findings: Findings) -> Wireframes:
    pointers = {each.solids: f"/deplete/{number}/solids" for number, each in enumerate(request.deplete or ())}
    files = [find_solids(id, pointer, uploads, findings) for id, pointer in pointers.items()]
    return [body for file in files if file for body in file.bodies]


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


def _reserve(report: Report, summary: Summary, findings: Findings) -> ReserveClasses | None:
    if report.reserve is None:
        return None
    classes_by_value: dict[str, str] = {}
    for name, values in report.reserve.classes.items():
        for value in values:
            other = classes_by_value.setdefault(folded(str(value)).removesuffix(".0"), name)
            if other != name:
                pointer = f"/report/reserve/classes/{escaped(name)}"
                findings.fault(pointer, "conflict", f"{value} is listed for both {other!r} and {name!r}.")
    column = summary.find(report.reserve.column, "/report/reserve/column", findings, numeric=False)
    return replace(report.reserve, column=column)


def needs_cells(plan: Plan, most_blocks: float) -> bool:
    """Whether the job may have a fault that only the model's cells can show."""
    return bool(plan.by) or may_be_too_large(plan.layout, plan.context.summary.grid, most_blocks)


def faults_in_cells(
    plan: Plan, design: AskedDesign, most_blocks: float, load: Callable[[list[str]], BlockModel]
) -> list[Fault]:
    """`load` gives the model with some of its columns."""
    findings = Findings()
    for pointer, name in plan.by.items():
        check_classes(name, load([name]).columns[name], pointer, findings)
    if may_be_too_large(plan.layout, plan.context.summary.grid, most_blocks):
        model = with_means(load(plan.economics.columns()), plan.economics)
        spread = spread_of(model, value_cells(model, plan.economics, [], Findings()), plan.layout.grid.azimuth)
        check_size(plan.layout, design, plan.context, spread, most_blocks, findings)
    return findings.faults
