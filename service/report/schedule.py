"""A schedule's report.html. Like a job's, it has no script and needs nothing else."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.result.gap import gap_percent
from service.mine.schedule.asked import Activity, ScheduleRequest
from service.mine.schedule.profile import Production
from service.mine.schedule.result import ScheduleResult
from service.mine.schedule.view import Excavation, GanttRow, SchedulePicture, picture_of
from service.report.drawings import WIDTH, Axis, Frame, Key, Page, labelled, rings_of, ticks
from service.report.inputs import metadata_rows
from service.report.measures import exact
from service.report.render import POLICY, STYLE, TEMPLATES
from service.report.table import Column, Table, amounts, means

KIND_COLOURS = {"development": "#566872", "stope": "#d55e00", "fill": "#56b4e9", "other": "#0072b2"}
YEAR_COLOURS = ("#fde725", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e", "#440154")
LEFT_OUT_COLOUR = "#d8dfe3"
ROW, TALLEST_GANTT = 10, 900  # Pixels.
PROFILE_HEIGHT = 110
MOST_PROFILES = 6
MOST_LEFT_OUT = 200

Fills = list[tuple[str, str]]  # A colour, and its path.


@dataclass(frozen=True)
class Drawing:
    title: str
    frame: Frame
    fills: Fills
    line: str = ""  # A capacity.
    strokes: Sequence[tuple[str, str]] = ()  # Development, by colour.


def write_schedule_report(
    asked: ScheduleRequest, activities: Sequence[Activity], result: ScheduleResult, date: str
) -> bytes:
    picture = picture_of(asked, activities, result.starts())
    years, year_key = _year_colours(result.totals.periods, asked.periods_per_year)
    kinds = {_kind(bar.kind) for row in picture.rows for bar in row.bars}
    page = TEMPLATES.get_template("schedule.html").render(
        asked=asked,
        date=date,
        result=result,
        units=result.units,
        verdict=verdict_of(result),
        years=years_table(result),
        profiles=_profiles(picture, result),
        mine=_mine(picture.excavations, years, result.units.length),
        year_key=year_key + [(LEFT_OUT_COLOUR, "left out")] * bool(result.left_out),
        gantt=_gantt(picture.rows, result.totals.periods) if picture.rows else None,
        kind_key=[(colour, kind) for kind, colour in KIND_COLOURS.items() if kind in kinds],
        left_out=_left_out(result),
        inputs=_inputs(asked),
        style=STYLE,
        policy=POLICY,
    )
    return page.encode()


def verdict_of(result: ScheduleResult) -> str:
    scope = "The bound is for these activities and links. Other stopes or another sequence might be worth more."
    if result.status == "optimal":
        return f"This schedule is proven best. {scope}"
    return f"The gap is {gap_percent(result.gap)} of the bound, and no schedule is worth more than the bound. {scope}"


def years_table(result: ScheduleResult) -> Table | None:
    years, units = result.years, result.units
    if not years:
        return None

    def summed(heading: str, unit: str | None, figures: list[float]) -> Column:
        return amounts(heading, unit, [*figures, math.fsum(figures)])

    def grade(name: str) -> Column:
        own = [year.grades[name] for year in years]
        metal = math.fsum((mean or 0) * year.tonnes for mean, year in zip(own, years, strict=True))
        return means(name, units.grades.get(name), [*own, metal / (result.totals.tonnes or math.inf)])

    mined = [summed("Tonnes", None, [year.tonnes for year in years])] if result.totals.tonnes else []
    mined += map(grade, years[0].grades)
    for name in years[0].metal:
        mined.append(summed(f"{name} metal", units.metal.get(name), [year.metal[name] for year in years]))
    if result.totals.development:
        mined.append(summed("Development", units.length, [year.development for year in years]))
    money = [
        summed("Cash flow", units.value, [year.cash_flow for year in years]),
        summed("Present value", units.value, [year.present_value for year in years]),
    ]
    return Table(Column("Year", None, [*(str(year.number) for year in years), "All"]), [mined, money], totalled=True)


def _left_out(result: ScheduleResult) -> Table | None:
    stopes = sorted(result.left_out, key=lambda stope: -stope.value)[:MOST_LEFT_OUT]
    figures = [
        amounts("Value", result.units.value, [stope.value for stope in stopes]),
        amounts("Tonnes", None, [stope.tonnes for stope in stopes]),
    ]
    return Table(Column("Stope", None, [stope.name or stope.id for stope in stopes]), [figures]) if stopes else None


def _profiles(picture: SchedulePicture, result: ScheduleResult) -> list[Drawing]:
    rows, step = picture.profile, picture.step
    if not rows:
        return []
    drawings = []
    for name in list(rows[0].used)[:MOST_PROFILES]:
        used = [row.used[name] / picture.periods_in_a_step for row in rows]
        capacity = [row.capacity[name] / picture.periods_in_a_step for row in rows]
        drawings.append(_bars(f"Mean use of {name} in a period, against its capacity", rows, step, used, capacity))
    cash = labelled(f"Cash flow in each {step}", result.units.value)
    return [*drawings, _bars(cash, rows, step, [row.cash_flow for row in rows], [])]


def _bars(title: str, rows: Sequence[Production], step: str, figures: list[float], limits: list[float]) -> Drawing:
    highest = max(*figures, 0) or 1.0
    low, high = 1.05 * min(*figures, 0), 1.08 * max([highest, *(min(limit, 3 * highest) for limit in limits)])
    width = WIDTH / len(rows)

    def y(figure: float) -> float:
        return (min(figure, 2 * high) - low) / (high - low) * PROFILE_HEIGHT

    bars = "".join(
        f"M{(n + 0.1) * width:.2f} {y(0):.1f}V{y(figure):.1f}h{0.8 * width:.2f}V{y(0):.1f}z"
        for n, figure in enumerate(figures)
    )
    line = "".join(f"{'L' if n else 'M'}{n * width:.2f} {y(limit):.1f}h{width:.2f}" for n, limit in enumerate(limits))
    across = _whole_ticks(rows[0].number - 0.5, rows[-1].number + 0.5)
    frame = Frame(WIDTH, PROFILE_HEIGHT, across, ticks(low, high, PROFILE_HEIGHT, 25), (step.capitalize(), ""))
    return Drawing(title, frame, [(KIND_COLOURS["other"], bars)], line)


def _whole_ticks(low: float, high: float) -> list[tuple[float, str]]:
    return ticks(low, high, WIDTH, max(45, WIDTH / (high - low)))


def _kind(kind: str | None) -> str:
    return "other" if kind is None else kind if kind in KIND_COLOURS else "development"


def _gantt(rows: Sequence[GanttRow], periods: int) -> Drawing:
    """Rows that are too many to name are drawn thinner, and without names."""
    pitch = min(ROW, TALLEST_GANTT / len(rows))
    height, scale = pitch * len(rows), WIDTH / periods
    paths = defaultdict[str, list[str]](list)
    for number, row in enumerate(rows):
        for bar in row.bars:
            corner = f"M{bar.start * scale:.1f} {height - (number + 0.9) * pitch:.1f}"
            length = (bar.end - bar.start) * scale
            paths[KIND_COLOURS[_kind(bar.kind)]].append(f"{corner}h{length:.2f}v{0.8 * pitch:.2f}h{-length:.2f}z")
    names = [(height - (n + 0.5) * pitch, row.name[:20]) for n, row in enumerate(rows) if pitch >= 0.6 * ROW]
    frame = Frame(WIDTH, height, _whole_ticks(0, periods), names, ("Period", ""))
    return Drawing("Activities", frame, [(colour, "".join(own)) for colour, own in paths.items()])


def _year_colours(periods: int, periods_per_year: float) -> tuple[list[str], Key]:
    """The colour of each period, and the key. A long life has several years to a colour."""
    years = math.ceil(periods / periods_per_year)
    span = max(math.ceil(years / len(YEAR_COLOURS)), 1)
    count = math.ceil(years / span)
    colours = [YEAR_COLOURS[n * (len(YEAR_COLOURS) - 1) // max(count - 1, 1)] for n in range(count)]
    names = [f"year {n + 1}" if span == 1 else f"years {n * span + 1} to {(n + 1) * span}" for n in range(count)]
    by_period = [colours[int(period / periods_per_year) // span] for period in range(periods)]
    return by_period, list(zip(colours, names, strict=True))


def _mine(excavations: Sequence[Excavation], colours: Sequence[str], unit: str | None) -> list[Drawing]:
    if not excavations:
        return []
    extents = np.array([each.extent for each in excavations])
    own = np.array([LEFT_OUT_COLOUR if each.start is None else colours[each.start] for each in excavations])
    is_stope = np.array([each.kind in ("stope", None) for each in excavations])
    axes = Axis("Grid x", 0), Axis("Grid y", 0), Axis("Elevation", 0)
    drawings = []
    for title, across, up in ("Long section", 1, 2), ("Plan", 0, 1):
        boxes = extents[:, [across, up, across + 3, up + 3]]
        page = Page.around(boxes.reshape(-1, 2), 340)
        fills, strokes = [], []
        for colour in dict.fromkeys(own.tolist()):
            fills.append((colour, page.shapes(rings_of(boxes[is_stope & (own == colour)]))))
            strokes.append((colour, page.shapes(boxes[~is_stope & (own == colour)].reshape(-1, 2, 2))))
        drawings.append(Drawing(title, page.frame(axes[across], axes[up], unit), fills, strokes=strokes))
    return drawings


def _inputs(asked: ScheduleRequest) -> list[tuple[str, str]]:
    def limit(figures: float | Sequence[float]) -> str:
        least, most = float(np.min(figures)), float(np.max(figures))
        return exact(most) if least == most else f"from {exact(least)} to {exact(most)}"

    rows = [
        ("Horizon", f"{asked.periods:,} periods, {exact(asked.periods_per_year)} to a year"),
        ("Discount rate", f"{exact(100 * asked.discount_rate)}% a year"),
        *((f"Capacity: {name}", f"{limit(figures)} in a period") for name, figures in asked.capacity.items()),
    ]
    if job := asked.job:
        rates = ", ".join(f"{name} {exact(rate)}" for name, rate in vars(job.rates).items() if rate)
        rows += [
            ("Job", job.id),
            ("Rates in a period", rates),
            ("Waits, in periods", f"{job.level_periods:,} to open a level, and {job.cure_periods:,} for fill to cure"),
            ("Sequence", f"{job.sequence.vertical.replace('_', ' ')}, in {job.sequence.along}"),
            ("Reach of neighbours", exact(job.reach)),
        ]
    return [*rows, ("Time limit", f"{exact(asked.solver.time_limit)} s"), *metadata_rows(asked.metadata)]
