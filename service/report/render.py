"""report.html: one file with no script, that needs nothing else to be read, printed or mailed."""

import base64
import hashlib
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import jinja2

from service.mine.economics.pricing import AskedEconomics, Cutoff
from service.mine.economics.rock import Rock
from service.mine.layouts.asked import AskedSeparateStopes
from service.mine.layouts.table import LAYOUTS
from service.mine.model.wireframes import Wireframes
from service.mine.request.job import JobRequest
from service.mine.result.bands import by_elevation
from service.mine.result.gap import gap_in_words, gap_percent
from service.mine.result.result import Result, StopReason
from service.mine.views.cells import PicturedCells
from service.report import inputs, measures, sections
from service.report.convergence import History, convergence
from service.report.drawings import key_of, labelled
from service.report.economics import economics_rows
from service.report.inventory import Inventory
from service.report.measures import Measures
from service.report.plans import plans
from service.report.projection import projection
from service.report.scene import Scene
from service.report.statement import Statement

ENDINGS: Mapping[StopReason | None, str] = {
    None: "The job was still running when this report was made, so it may yet find a better layout.",
    "stopped": "The job was stopped early, and this is the best layout that it had found by then.",
    "time_limit": "The job ran to its time limit, and this is the best layout that it had found by then.",
    "memory_limit": "The job reached its memory limit, and this is the best layout that it had found by then.",
    "gap": "The job ended once it was within the gap that was asked for.",
}

TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("service.report", ""), autoescape=True, trim_blocks=True, lstrip_blocks=True
)
TEMPLATES.filters |= {
    "amount": measures.amount,
    "exact": measures.exact,
    "grade": measures.grade,
    "percent": measures.percent,
    "unit": measures.with_unit,
    "gap": gap_percent,
}
STYLE = TEMPLATES.get_template("style.css").render()
STYLE_HASH = base64.b64encode(hashlib.sha256(STYLE.encode()).digest()).decode()
POLICY = f"default-src 'none'; style-src 'sha256-{STYLE_HASH}'; base-uri 'none'; form-action 'none'"


@dataclass(frozen=True, kw_only=True)
class Sources:
    """What a report is made from, beside the result. A model or solids may have been deleted since the job ran."""

    request: JobRequest
    created_at: str
    model_id: str
    model_name: str | None
    ground: PicturedCells
    rock: Callable[[], Rock]  # It is large, and not always needed.
    history: History
    compared: Wireframes


def write_report(result: Result, sources: Sources) -> bytes:
    request = sources.request
    economics = sources.request.economics
    columns = list(result.totals.grades)
    assert economics is not None  # The job was accepted.
    say = Measures(result.units, columns, result.file_names or {})
    is_envelope = result.stopes and not isinstance(result.design, AskedSeparateStopes)
    page = TEMPLATES.get_template("report.html").render(
        request=request,
        date=sources.created_at[:10],
        result=result,
        say=say,
        units=say.units,
        unstated=say.unstated(in_money=not isinstance(economics, Cutoff)),
        verdict=gap_in_words(result.objective, result.bound, result.status == "optimal"),
        ending=ENDINGS.get(result.stop_reason),
        stopes_value=math.fsum(stope.value for stope in result.stopes),
        tables=Inventory(result, say),
        statement=Statement(result, say),
        by=measures.listed(request.report.by_pointer.values() or [""]),
        bands=by_elevation(result, sources.rock()) if is_envelope else None,
        inputs=_inputs(result, sources, economics, say),
        convergence=convergence(sources.history, labelled("Value", say.units.value)),
        style=STYLE,
        policy=POLICY,
        **_pictures(Scene(result, sources.ground, sources.compared, say)),
    )
    return page.encode()


def _inputs(result: Result, sources: Sources, economics: AskedEconomics, say: Measures) -> dict[str, list[inputs.Row]]:
    cuts_blocks = LAYOUTS[result.design.layout].cuts_blocks
    groups: dict[str, Iterable[inputs.Row]] = {
        "Design rules": inputs.design_rows(result.design, say),
        "Economics": [*economics_rows(economics, say), *_depletion(sources.request, say)],
        "Model and grid": inputs.model_rows(sources.model_name, sources.model_id, result.grid, cuts_blocks, say),
        "Search": inputs.solver_rows(sources.request.solver, result.statistics),
        "Metadata": inputs.metadata_rows(sources.request.metadata),
    }
    return {title: rows for title, group in groups.items() if (rows := list(group))}


def _depletion(request: JobRequest, say: Measures) -> list[inputs.Row]:
    named = [say.file(each.solids) for each in request.deplete or ()]
    return [("Mined out", f"The solids {measures.listed(named)}. The pictures show the cells whole")] if named else []


def _pictures(scene: Scene) -> dict[str, Any]:
    if not (scene.result.stopes or len(scene.ore_points)):
        return {}
    places = sections.section_places(scene)
    is_in_plan = scene.result.lies_flat and scene.result.stopes
    return {
        "scene": scene,
        "plans": list(plans(scene, places)) if is_in_plan else [],
        "projection": None if is_in_plan else projection(scene, places),
        "drawings": sections.drawings(scene, places, with_a_plan=not is_in_plan),
        "ore_key": key_of(scene.colour_starts),
    }
