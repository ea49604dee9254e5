"""What the commands show. Progress goes to standard error, and answers to standard output."""

import contextlib
import math
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from service.cli.job.wording import in_flags
from service.mine.documents import record_of
from service.mine.geometry.grid import AXES
from service.mine.notice import figure
from service.mine.request.units import Units
from service.mine.result.gap import gap_in_words, gap_percent
from service.mine.tolerance import EXACT
from service.report.measures import amount, with_unit
from service.report.rock_tables import class_name

Document = Mapping[str, Any]
MOST_ROWS = 20
NO_UNITS = Units(None, None, None, {}, {})  # For a service too old to give any.

out = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
err = Console(markup=False, highlight=False, emoji=False, soft_wrap=True, stderr=True)


@contextlib.contextmanager
def working(first: str) -> Iterator[Callable[[str], None]]:
    """A live line on a terminal. In a log, a line every few seconds."""
    if err.is_terminal:
        with err.status(Text(first)) as status:
            yield lambda line: status.update(Text(line))
        return
    err.print(first)
    shown = [time.monotonic() - 2]

    def show(line: str) -> None:
        if time.monotonic() > shown[0] + 3:
            err.print(line)
            shown[0] = time.monotonic()

    yield show


def progress_line(job: Document) -> str:
    now = job["progress"]
    if now is None or job["state"] == "queued":
        return "Waiting for a worker"
    gap = "–" if now["gap"] is None else gap_percent(now["gap"])
    figures = f"value {amount(now['objective'])}  bound {amount(now['bound'])}  gap {gap}"
    return f"{now['phase']}  {figures}  {now['elapsed']:.0f} s"


def print_table(headings: Sequence[str], rows: Sequence[Sequence[str]], footer: Sequence[str] = ()) -> None:
    table = Table(box=box.SIMPLE, show_footer=bool(footer), pad_edge=False, padding=(0, 0, 0, 1))
    for number, heading in enumerate(headings):
        table.add_column(Text(heading), Text(footer[number] if footer else ""), justify="right", no_wrap=True)
    for row in rows:
        table.add_row(*map(Text, row))
    # A cut-off figure is a wrong figure, so a table may run past a narrow terminal's edge.
    Console(width=1000, highlight=False).print(table)


def over_units(*columns: tuple[str, str | None]) -> list[str]:
    """Headings with their units on a second line, which keeps a table narrow."""
    any_known = any(unit for _, unit in columns)
    return [f"{name}\n{unit or ''}" if any_known else name for name, unit in columns]


def _sides(size: Sequence[float]) -> str:
    return " × ".join(f"{side:.4g}" for side in size)


def print_warnings(warnings: Sequence[Document]) -> None:
    for warning in warnings:
        out.print(f"Warning: {in_flags(warning)}", style="yellow")


def _stopes_value(result: Document) -> float:
    return math.fsum(stope["value"] for stope in result["stopes"])


def _is_after_design(result: Document) -> bool:
    return "design_value" in result["totals"]


def _value_heading(result: Document) -> str:
    return "Diluted value" if _is_after_design(result) else "Value"


def _print_levels(result: Document, units: Units) -> None:
    levels = result["levels"]
    shown: dict[tuple[str, str | None], list[Any]] = {
        ("Stopes", None): [level["stopes"] for level in levels],
        ("Design value", units.value): [level.get("design_value") for level in levels],
        (_value_heading(result), units.value): [level["value"] for level in levels],
        ("Drive", units.length): [level.get("drive", {}).get("length") for level in levels],
        ("Crosscut", units.length): [level.get("crosscut") for level in levels],
        ("Cost", units.value): [level.get("cost") for level in levels],
    }
    shown = {heading: cells for heading, cells in shown.items() if None not in cells}
    columns = [("Floor", units.length), ("Height", units.length), *shown]
    figures = list(zip(*shown.values(), strict=True))
    rows = [
        [figure(level["floor"]), figure(level["height"]), *map(amount, own)]
        for level, own in zip(levels, figures, strict=True)
    ]
    sums = [amount(math.fsum(column)) for column in zip(*figures, strict=True)]
    print_table(over_units(*columns), rows, ["All", "", *sums])


def _print_laid_out(laid_out: Document, units: Units) -> None:
    drives, crosscuts = (with_unit(amount(laid_out[f"{kind}_length"]), units.length) for kind in ("drive", "crosscut"))
    out.print(
        f"Laid out to reach each stope, there are {drives} of drives and {crosscuts} of crosscuts. "
        f"Access would then take {amount(laid_out['cost'])}."
    )
    if (ore := laid_out.get("ore")) and ore["tonnes"]:
        out.print(f"The drives take {amount(ore['tonnes'])} t out of the stopes, whose figures count it.")


def _print_access(result: Document, units: Units) -> None:
    access = result["access"]
    stopes_value = amount(result["totals"].get("design_value", _stopes_value(result)))
    within = " within their walls" * _is_after_design(result)
    if decline := access["decline"]:
        span = with_unit(amount(decline["span"]), units.length)
        out.print(
            f"The stopes give {stopes_value}{within}. Access takes {amount(access['cost'])}: "
            f"{amount(access['cost'] - decline['cost'])} for the levels and drives, "
            f"and {amount(decline['cost'])} for a decline that spans {span}."
        )
        if laid_out := access.get("laid_out"):
            _print_laid_out(laid_out, units)
    least, most = amount(access["left"]["value"]), amount(access["left"]["bound"])
    if access["left"]["bound"]:
        more = most if least == most else f"between {least} and {most}"
        out.print(f"Ore left: were access free, the stopes would be worth {with_unit(more, units.value)} more.")
    else:
        out.print("Free access would add no ore.")


def _print_dilution_and_risk(totals: Document, units: Units) -> None:
    if ratio := totals.get("extraction_ratio"):
        out.print(f"The rooms take {ratio:.1%} of the pattern in plan.")
    if void := totals.get("depleted_volume"):
        out.print(f"Of the stopes' volume of {amount(totals['volume'])}, {amount(void)} is already mined out.")
    if fill := totals.get("fill"):
        out.print(f"Fill: a volume of {amount(fill['volume'])}, whose cost of {amount(fill['cost'])} is counted.")
    if dilution := totals.get("dilution_tonnes"):
        out.print(
            f"Dilution: {amount(dilution['planned'])} t planned, and {amount(dilution['unplanned'])} t unplanned."
        )
    if risk := totals.get("risk"):
        spread = (
            f"P10 {amount(risk['p10'])}, P50 {amount(risk['p50'])}, P90 {with_unit(amount(risk['p90']), units.value)}"
        )
        out.print(
            f"Over {len(risk['values']):,} realisations: {spread}. The layout pays in {risk['paying']:.0%} of them."
        )


def _shares(totals: Document) -> dict[str, Callable[[Document], float]]:
    """By heading. Waste is by volume, in the grid's blocks or in the model's own cells. Dilution is by tonnes."""
    shares: dict[str, Callable[[Document], float]] = {"Waste": lambda rock: rock["waste_fraction"]}
    if abs(totals.get("planned_dilution", totals["waste_fraction"]) - totals["waste_fraction"]) > EXACT:
        shares["Waste in cells"] = lambda rock: rock["planned_dilution"]
    if totals.get("dilution_tonnes", {}).get("unplanned"):
        shares["Unplanned dilution"] = lambda rock: rock["dilution_tonnes"]["unplanned"] / (rock["tonnes"] or 1)
    return shares


def print_result(result: Document) -> None:
    stopes, totals = result["stopes"], result["totals"]
    weighed = totals["tonnes"] is not None
    shares = _shares(totals)
    units = record_of(Units, result["units"]) if result.get("units") else NO_UNITS
    weight = ("Tonnes", None) if weighed else ("Volume", units.length and f"{units.length}³")
    weighed_columns = [weight, *((name, units.grades.get(name)) for name in totals["grades"])]

    def weighing(item: Document) -> list[str]:
        grades = [
            amount(grade) if grade is None or grade >= 1000 else f"{grade:.2f}" for grade in item["grades"].values()
        ]
        return [amount(item["tonnes" if weighed else "volume"]), *grades]

    def contents(item: Document) -> list[str]:
        return [*weighing(item), *(f"{share(item):.0%}" for share in shares.values())]

    rows = [
        [
            str(s["id"]),
            s.get("name", ""),
            amount(s["value"]),
            *contents(s),
            _sides(s["size"]),
            ", ".join(f"{c:.0f}" for c in s["centroid"]),
        ]
        for s in stopes[:MOST_ROWS]
    ]
    if rows:
        headings = over_units(
            ("Stope", None),
            ("Name", None),
            (_value_heading(result), units.value),
            *weighed_columns,
            *((heading, None) for heading in shares),
            ("Extent", units.length),
            ("Centre", units.length),
        )
        more = [["…", f"{len(stopes) - MOST_ROWS:,} more"]] if len(stopes) > MOST_ROWS else []
        print_table(headings, rows + more, ["All", "", amount(_stopes_value(result)), *contents(totals), "", ""])
    if classes := totals.get("classes"):
        rows = [[class_name(list(rock.get("by", {"": rock["class"]}).values())), *weighing(rock)] for rock in classes]
        print_table(over_units(("Class", None), *weighed_columns), rows)
    if reserve := result.get("reserve"):
        rows = [[row["class"] or "In no class", amount(row["stopes"]), *weighing(row)] for row in reserve]
        stopes_in_all = sum(row["stopes"] for row in reserve if row["class"] is not None)
        whole = next(row for row in result["reconciliation"] if row["item"] == "reserve")
        footer = ["All in a class", amount(stopes_in_all), *weighing(whole)]
        print_table(over_units(("Reserve", None), ("Stopes", None), *weighed_columns), rows, footer)
    if result.get("levels"):
        _print_levels(result, units)
    print_warnings(result["warnings"])
    _print_dilution_and_risk(totals, units)
    if access := result.get("access"):
        _print_access(result, units)
    net = ", net of access" if access else ""
    out.print(
        f"{len(stopes):,} stope{'s' * (len(stopes) != 1)} worth {with_unit(amount(result['objective']), units.value)}"
        f"{' as designed' * _is_after_design(result)}{net}. "
        f"Bound {amount(result['bound'])}, gap {gap_percent(result['gap'])}, "
        f"in {result['statistics']['seconds']:.2f} s.",
        style="bold",
    )
    out.print(gap_in_words(result["objective"], result["bound"], result["status"] == "optimal"))
    if _is_after_design(result):
        diluted = with_unit(amount(totals["diluted_value"] - totals.get("access_cost", 0)), units.value)
        out.print(f"Once diluted they are worth {diluted}{net}. Tonnes and grades are diluted.")
    if theirs := result.get("comparison"):
        is_bounded = result["bound"] > 0 and not _is_after_design(result)
        share = f", {theirs['value'] / result['bound']:.1%} of the bound" if is_bounded else ""
        out.print(f"The compared solids ({len(theirs['stopes']):,}) are worth {amount(theirs['value'])}{share}.")


def print_summary(model: Document) -> None:
    grid, how = model["grid"], model["read_as"]
    kind = "sub-blocked" if model["sub_blocked"] else "regular"
    details = [f"{name} {value!r}" for name, value in how.items() if name != "columns"]
    out.print(f"Format      {', '.join([model['format'], *details])}")
    if how["columns"]:
        out.print(f"Geometry    {', '.join(f'{role} = {name}' for role, name in sorted(how['columns'].items()))}")
    out.print(f"Cells       {model['cells']:,}, {kind}")
    out.print(
        f"Grid        {' × '.join(map(str, grid['shape']))} blocks of {' × '.join(map(figure, grid['block_size']))}"
    )
    corner = ", ".join(f"{axis} {figure(place)}" for axis, place in zip(AXES, grid["origin"], strict=True))
    out.print(f"Low corner  {corner}, azimuth {figure(grid['azimuth'])}")
    rows = [
        [
            name,
            c["type"],
            *(amount(c.get(f)) for f in ("min", "mean", "max")),
            f"{c['nulls']:,}",
            " ".join(c.get("examples", [])[:4])[:30],
        ]
        for name, c in model["columns"].items()
    ]
    print_table(["Column", "Type", "Min", "Mean", "Max", "Nulls", "Examples"], rows)
    print_warnings(model["warnings"])
