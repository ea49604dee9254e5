"""report.html: one file with no script, that needs nothing else to be read, printed or mailed."""

import base64
import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import jinja2

from service.mine.documents import document_of
from service.mine.gap import gap_in_words
from service.mine.ground.rock import Rock
from service.mine.ground.wireframes import Wireframes
from service.mine.level_totals import by_level
from service.mine.notice import figure
from service.mine.result import Result
from service.report import drawings
from service.report.projection import projection

TEMPLATES = jinja2.Environment(loader=jinja2.PackageLoader("service.report", ""), autoescape=True, trim_blocks=True)
TEMPLATES.filters |= {
    "amount": lambda n: "–" if n is None else f"{n:,.0f}" if abs(n) >= 1000 else f"{n:.4g}",
    "place": "{:,.10g}".format,
    "grade": lambda n: "–" if n is None else f"{n:,.2f}" if n >= 0.1 else f"{n:.3g}",
}
STYLE = TEMPLATES.get_template("style.css").render()
STYLE_HASH = base64.b64encode(hashlib.sha256(STYLE.encode()).digest()).decode()
POLICY = f"default-src 'none'; style-src 'sha256-{STYLE_HASH}'; base-uri 'none'; form-action 'none'"


def write_report(
    result: Result,
    rock: Rock,
    job: Mapping[str, Any],
    model_name: str | None,
    history: Sequence[tuple[float, float | None, float | None]],
    compared: Wireframes = (),
) -> bytes:
    """`job` is the job as the API shows it. `compared` is empty if those solids have been deleted."""
    page = TEMPLATES.get_template("report.html").render(
        job=job,
        result=result,
        verdict=gap_in_words(result.objective, result.bound, result.status == "optimal"),
        weight="volume" if result.totals.tonnes is None else "tonnes",
        diluted=result.totals.planned_dilution is not None,
        inputs=_inputs(result, job, model_name),
        stopes_value=math.fsum(stope.value for stope in result.stopes),
        levels=by_level(result),
        projection=projection(result, rock),
        planes=drawings.planes(result, rock, compared),
        outlined=bool(compared),
        ore_key=list(zip(drawings.ORE_COLOURS, drawings.ore_classes(rock), strict=False)),
        convergence=drawings.convergence(history),
        style=STYLE,
        policy=POLICY,
    )
    return page.encode()


def _inputs(result: Result, job: Mapping[str, Any], model_name: str | None) -> dict[str, list[tuple[str, str]]]:
    request = job["request"]
    sections = {
        "Block model": {"file": model_name, "id": request["block_model"]["id"]},
        "Grid": document_of(result.grid),
        "Economics": request["economics"],
        "Design": document_of(result.design),
        "Solver": request["solver"],
        "Metadata": job["metadata"],
    }
    return {title: rows for title, section in sections.items() if (rows := list(_rows(section)))}


def _rows(item: object, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(item, Mapping) or (
        isinstance(item, list | tuple) and any(isinstance(inner, Mapping) for inner in item)
    ):
        for name, inner in item.items() if isinstance(item, Mapping) else enumerate(item, 1):
            yield from _rows(inner, f"{path} {name}".strip())
    elif item is not None:
        parts = item if isinstance(item, list | tuple) else [item]
        yield path, ", ".join(figure(part) if isinstance(part, float) else str(part) for part in parts)
