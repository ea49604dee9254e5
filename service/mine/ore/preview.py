"""A first look at a model's ore, before any job."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.economics.realisations import read_realisations, summary_with_means, with_means
from service.mine.economics.valuation import Economics, known_density, known_grade
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import BlockModel
from service.mine.model.summary import Summary
from service.mine.notice import Findings, Notice
from service.mine.ore.attitude import Attitude, attitude_of
from service.mine.ore.body import OreBody
from service.mine.ore.columns import Holds, likely
from service.mine.ore.curve import Above, Inventory
from service.mine.ore.start import Start, azimuth_along, likely_layout, starts_for
from service.mine.ore.views import OreViews, views_of

FITS_ONE_SET = (
    "The ore lies in several sets of veins. The sections and the starting design fit only the largest. "
    "Try a job for each set, with the grid turned to its strike. Their stopes may overlap, so do not add their values."
)


@dataclass(frozen=True)
class AskedPreview:
    """What is left out is guessed, except a default density."""

    column: str | None = None
    cutoff: float | None = None
    density_column: str | None = None  # Empty for none.
    density: float | None = None


@dataclass(frozen=True)
class Subject:
    """What a preview is of, in the model's own spelling."""

    column: str
    holds: Holds
    cutoff: float | None
    density_column: str | None
    density: float | None
    realisations: Mapping[str, Sequence[str]]  # For either column, if it is a mean.

    def economics(self) -> Economics:
        return Economics(
            weights={self.column: 1.0},
            weighs_money=self.holds != "grade",
            density_column=self.density_column,
            default_density=self.density,
            realisations=self.realisations,
        )

    def columns(self) -> list[str]:
        return self.economics().columns()


@dataclass(frozen=True)
class Preview:
    """`ore` and `curve` are exact sums of cells. The rest are estimates, and are absent when there is no ore."""

    column: str
    holds: Holds
    density_column: str | None
    ore: Above
    curve: Sequence[Above]
    warnings: Sequence[Notice]
    attitude: Attitude | None = None
    views: OreViews | None = None
    layout: str | None = None  # The one that suits the ore.
    starts: Mapping[str, Start] | None = None  # By layout.


def subject_of(asked: AskedPreview, summary: Summary) -> Subject:
    findings = Findings()
    guesses = likely(summary.columns)
    holds = {column.name: column.holds for column in guesses.columns}
    holds |= {guesses.mean_for(name): own for name, own in holds.items()}
    runs = {
        name: read_realisations({name: own}, summary, Findings())[name] for name, own in guesses.realisations.items()
    }
    summary = summary_with_means(summary, runs)
    column = summary.find(asked.column, "/column", findings) if asked.column else next(iter(holds), "")
    if not column:
        findings.fault("/column", "required", "No column looks like a grade or a value. Name one.")
    density = guesses.density if asked.density_column is None else asked.density_column
    density = summary.find(density, "/density_column", findings) if density else None
    findings.refuse_if_faulty()
    means = {name: own for name, own in runs.items() if name in (column, density)}
    return Subject(column, holds.get(column, "grade"), asked.cutoff, density, asked.density, means)


def preview(model: BlockModel, subject: Subject) -> Preview:
    findings = Findings()
    grades, volumes, tonnes = _contents(model, subject, findings)
    inventory = Inventory.of(grades, volumes, tonnes)
    cutoff = subject.cutoff
    if cutoff is None:
        cutoff = 0.0 if subject.holds == "block_value" else inventory.likely_cutoff()
    above = inventory.above(cutoff)
    curve = inventory.curve()
    del inventory, volumes, tonnes
    known = subject.column, subject.holds, subject.density_column, above, curve, findings.warnings
    if not above.cells:
        return Preview(*known)
    body = OreBody.of(model, grades, grades >= cutoff)
    attitude = attitude_of(body)
    if attitude.sets:
        findings.warn("several_vein_sets", FITS_ONE_SET)
    along = azimuth_along(model.grid.azimuth, attitude.trend if attitude.strike is None else attitude.strike)
    views = views_of(body, along % 360)
    return Preview(*known, attitude, views, likely_layout(attitude), starts_for(body, attitude))


def _contents(model: BlockModel, subject: Subject, findings: Findings) -> tuple[Floats, Floats, Floats | None]:
    """Each cell's grade, volume and tonnes, with nulls and sentinels treated as a job would treat them."""
    economics = subject.economics()
    model = with_means(model, economics, findings)
    grades = known_grade(model, subject.column, economics, findings)
    density = known_density(model, economics, findings)
    volumes = model.cells.fill() * model.grid.block_volume
    if density is None:
        return grades, volumes, None
    return np.where(np.isnan(density), np.nan, grades), volumes, volumes * density
