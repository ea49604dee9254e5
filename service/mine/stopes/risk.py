"""How a stope or a layout turns out over the realisations. The API's spec is made from these records."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from service.mine.fields import about
from service.mine.geometry.grid import Floats


@dataclass(frozen=True)
class Percentiles:
    p10: float = field(metadata=about("The low one: a tenth of the realisations are below it."))
    p50: float
    p90: float


@dataclass(frozen=True)
class Risk(Percentiles):
    values: Sequence[float] = field(metadata=about("The value of all that is mined, in each realisation."))
    paying: float = field(metadata=about("The share of the realisations in which that is not negative."))


@dataclass(frozen=True)
class LayoutRisk(Risk):
    tonnes: Percentiles | None = field(metadata=about("They vary only if the density has realisations."))
    ore_tonnes: Percentiles | None = field(metadata=about("Of the mined cells that are above cut-off."))
    grades: Mapping[str, Percentiles] = field(metadata=about("Of all that is mined."))


def percentiles_of(figures: Floats) -> Percentiles:
    return Percentiles(*np.percentile(figures, [10, 50, 90]).tolist())


def risk_of(values: Floats, rounding: Floats) -> Risk:
    """A loss within its `rounding` is none."""
    return Risk(**vars(percentiles_of(values)), values=values.tolist(), paying=float((values >= -rounding).mean()))
