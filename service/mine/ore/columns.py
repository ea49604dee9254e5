"""What each column of a model seems to hold, from its name and its range."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from service.mine.economics.pricing import GRADE_UNITS
from service.mine.economics.realisations import MOST_REALISATIONS
from service.mine.model.block_model import folded
from service.mine.model.summary import ColumnSummary

Holds = Literal["block_value", "value_per_tonne", "grade"]

# Dollars a kilogram, very roughly: enough to tell a deposit's main metal from its by-products.
ROUGH_PRICES = {
    ("au", "gold"): 70_000,
    ("pt", "pd"): 30_000,
    ("ag", "silver"): 900,
    ("u3o8", "mo", "sn", "co", "wo3"): 40,
    ("ni", "nickel", "li2o", "sb"): 16,
    ("cu", "copper", "grade", "ley", "teor"): 9,
    ("zn", "zinc", "pb", "lead"): 2.5,
    ("fe", "mn"): 0.02,  # Low, as they are seldom paid for beside another metal.
}
METALS = {metal: price for metals, price in ROUGH_PRICES.items() for metal in metals}
PRECIOUS = 500  # A metal dearer than this is never graded in percent.
# Not `opt`, whose ounces may be in a tonne or in a short ton.
UNIT_WORDS = {"%": "%", "pct": "%", "perc": "%", "gpt": "g/t", "gt": "g/t", "ppm": "ppm"}

FEWEST_REALISATIONS = 3
NUMBERED = re.compile(r"([^*?]*[^\d*?])\d+")
METAL = re.compile(rf"t?({'|'.join(METALS)})(eq\w*|{'|'.join(UNIT_WORDS)}|opt|ok|cut|cap|t)?\d*")
PER_TONNE = re.compile(r"nsr\d*|nrs|vpt|nvpt")
WORTH = re.compile(r"(block|net|econ)?(val|value|valor|profit|revenue|npv|cash|margin|worth)\d*|e?bev|ebv")
DENSITY = re.compile(r"(bulk|dry)?dens\w*|sg|bd|dbd|rho")
# Numbering, geometry, classes and the by-products of estimation.
NO_WORTH = re.compile(
    r"id|ijk|i[xyz]|[ijk]|idx|index|row|n[xyz]|[xyz](m?orig\w*|inc|c|size|dim)?|d[xyz]|block(id|no)|"
    r"(res)?(cat|class)\w*|zone|domain|code|flag|rock\w*|lith\w*|mined|pass|ton|tons|tonnes?|tonnage|mass|vol|volume|"
    r"k?var|variance|kv|ke|slope|lagrange|n?samp\w*|num\w*|count|dist\w*|md|rec|recovery|cost|price"
)


@dataclass(frozen=True)
class LikelyColumn:
    name: str
    holds: Holds
    unit: str | None = None  # Of a grade whose name and range leave little doubt.


@dataclass(frozen=True)
class Likely:
    """Guesses, for a form to start from. No job rests on them."""

    columns: Sequence[LikelyColumn]  # Those that could value the rock, likeliest first.
    density: str | None
    waste_density: float | None  # The least in that column.
    realisations: Mapping[str, str]  # For each run of numbered columns, a name for their mean, with their pattern.

    def mean_for(self, column: str) -> str:
        """The name of the mean that stands for a numbered column, or else the column's own."""
        means = (mean for mean, pattern in self.realisations.items() if column.startswith(pattern[:-1]))
        return next(means, column)


def likely(columns: Mapping[str, ColumnSummary]) -> Likely:
    numeric = {name: column for name, column in columns.items() if column.max is not None}
    densities = [name for name, column in numeric.items() if holds_density(name) and (column.max or 0) > 0]
    guesses = [guess for name, column in numeric.items() if name not in densities and (guess := _guess(name, column))]
    ranked = [column for _, column in sorted(guesses, key=lambda guess: guess[0])]
    if not densities:
        return Likely(ranked, None, None, _numbered_runs(columns))
    lightest = numeric[densities[0]].min or 0
    return Likely(ranked, densities[0], float(f"{lightest:.3g}") if lightest > 0 else None, _numbered_runs(columns))


def _numbered_runs(columns: Mapping[str, ColumnSummary]) -> dict[str, str]:
    """As NSR_1, NSR_2 and NSR_3 are one. Its name must be no column's, and its pattern must match no other."""
    numbered = (NUMBERED.fullmatch(name) for name, column in columns.items() if column.type == "number")
    names = [folded(name) for name in columns]
    runs: dict[str, str] = {}
    for stem, count in Counter(found[1] for found in numbered if found).items():
        mean = stem.rstrip(" _.-")
        if count >= FEWEST_REALISATIONS and mean and folded(mean) not in names:
            matched = sum(name.startswith(folded(stem)) for name in names)
            runs |= {mean: f"{stem}*"} if matched == count <= MOST_REALISATIONS else {}
    return runs


def holds_density(name: str) -> bool:
    return _has(DENSITY, name)


def named_worth(name: str) -> Holds | None:
    """What a column holds, if its name alone says."""
    guess = _guess(name, ColumnSummary("number", max=1, min=1))
    return guess[1].holds if guess else None


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+|%", name.casefold().replace("g/t", "gpt"))


def _has(pattern: re.Pattern[str], name: str) -> bool:
    return any(pattern.fullmatch(word) for word in _words(name))


def _guess(name: str, column: ColumnSummary) -> tuple[tuple[int, float], LikelyColumn] | None:
    """With its rank. Money comes before a grade, since it already weighs the metals against each other."""
    words = _words(name)
    least = column.min or 0
    most = column.max or 0
    if least == most == 0:
        return None
    if _has(PER_TONNE, name) or (_has(WORTH, name) and words[-1] in ("t", "ton", "tonne")):
        return (1, 0), LikelyColumn(name, "value_per_tonne")
    if _has(WORTH, name):
        return (0, 0), LikelyColumn(name, "block_value")
    metal = next(filter(None, map(METAL.fullmatch, words)), None)
    # Beside a metal, `id` is inverse distance.
    if any(NO_WORTH.fullmatch(word) and not (metal and word == "id") for word in words):
        return None
    if metal:
        equivalent = (metal[2] or "").startswith("eq") or "eq" in words
        stated = next((UNIT_WORDS[word] for word in (metal[2], *words) if word in UNIT_WORDS), None)
        # Only a unit that is all but certain is offered: gold may as well be in ounces as in grams.
        unit = stated or ("%" if METALS[metal[1]] < PRECIOUS and most <= 100 else None)
        # In powers of two, so that several estimates of one metal mostly keep the file's order.
        worth = round(math.log2(1 + METALS[metal[1]] * GRADE_UNITS[unit or "g/t"] * max(column.mean or 0, 0)))
        return (2 if equivalent else 3, -worth), LikelyColumn(name, "grade", unit)
    if least == most:
        return None
    may_be_codes = least % 1 == most % 1 == 0
    loses_money = least < -abs(most) / 100
    return (4, may_be_codes), LikelyColumn(name, "block_value" if loses_money else "grade")
