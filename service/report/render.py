"""report.html: one file with no script, that needs nothing else to be read, printed or mailed."""

import base64
import hashlib
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import jinja2

from service.mine.ground.rock import Rock
from service.mine.notice import figure
from service.mine.result import Result, gap_in_words
from service.mine.stopes import Stope, add_up
from service.report import drawings

TEMPLATES = jinja2.Environment(loader=jinja2.PackageLoader("service.report", ""), autoescape=True, trim_blocks=True)
TEMPLATES.filters |= {
    "amount": lambda n: "–" if n is None else f"{n:,.0f}" if abs(n) >= 1000 else f"{n:.4g}",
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
) -> bytes:
    """`job` is the job as the API shows it."""
    request, totals = job["request"], result["totals"]
    inputs = {
        "Block model": {"file": model_name, "id": request["block_model"]["id"]},
        "Grid": result["grid"],
        "Economics": request["economics"],
        "Design": result["design"],
        "Solver": request["solver"],
        "Metadata": job["metadata"],
    }
    by_floor = itertools.groupby(sorted(result["stopes"], key=_floor, reverse=True), _floor)
    levels = [(floor, list(stopes)) for floor, stopes in by_floor]
    weighed = totals["tonnes"] is not None
    return (
        TEMPLATES.get_template("report.html")
        .render(
            job=job,
            result=result,
            verdict=gap_in_words(result),
            weight="tonnes" if weighed else "volume",
            inputs={title: rows for title, section in inputs.items() if (rows := list(_rows(section)))},
            levels=[
                add_up(own, list(totals["grades"]), weighed)
                | {"floor": floor, "value": math.fsum(s["value"] for s in own)}
                for floor, own in levels
            ],
            planes=drawings.planes(result, rock),
            ore_key=list(zip(drawings.ORE_COLOURS, drawings.ore_classes(rock), strict=False)),
            convergence=drawings.convergence(history),
            style=STYLE,
            policy=POLICY,
        )
        .encode()
    )


def _floor(stope: Stope) -> float:
    return float(round(stope["floor"], 3))


def _rows(item: Any, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(item, Mapping) or (isinstance(item, list) and any(isinstance(inner, Mapping) for inner in item)):
        for name, inner in item.items() if isinstance(item, Mapping) else enumerate(item, 1):
            yield from _rows(inner, f"{path} {name}".strip())
    elif item is not None:
        parts = item if isinstance(item, list) else [item]
        yield path, ", ".join(figure(part) if isinstance(part, float) else str(part) for part in parts)
