"""Guesses how a column of a tilted model is to be shared out, from its name and its numbers."""

import re

import numpy as np

from service.formats.shared.options import Blend
from service.mine.model.block_model import Column, folded
from service.mine.ore.columns import holds_density, named_worth

# These match whole words of a name, which have single spaces between them.
CLASS = r"(res)?(cat|class)\w*|zone|domain|dom|code|flag|type|rock|lith\w*|vein|seam|pass|ijk|id|index"
AMOUNT = r"(block|cell|ore)?(tons?|tonnes?|tonnage|mass|vol|volume)|[km]t|k?oz|ounces|lbs?|kg|grams|metal|contained"
MONEY = r"value|val|cost|revenue|profit|margin|nsr|usd"
COST_OR_RECOVERY = r"\w*costs?|opex|rec|recov\w*|payab\w*|price"
RATE = r"per|pct|perc|percent|ppm|ppb|gpt|opt|grade|pull|yield|factor|fraction|ratio"
FOR_A_TONNE = re.compile(rf"\b(oz|g|kg|lbs?|{MONEY}) (t|tons?|tonnes?)$")
FOR_A_VOLUME = re.compile(rf"\b(per|{MONEY}|g|kg|oz) (m3|ft3|bcm)$")
TONNES_OF = re.compile(r"(ore|waste|rock|block|dry|wet) t")
MOST_CODES = 30  # Whole numbers of more values than this are rounded figures.


def likely_kind(name: str, column: Column) -> Blend:
    if column.labels is not None:
        return "class"
    words, worth = _words(name), named_worth(name)
    is_whole = not (np.nan_to_num(column.data) % 1).any()
    if re.fullmatch(CLASS, words) or (is_whole and not worth and re.search(rf"\b({CLASS})$", words)):
        return "class"
    if holds_density(name) or is_for_a_volume(name):
        return "density"
    if _has(MONEY, words) and _has("total|tot", words) and not _is_rate(words):
        return "total"
    if _is_rate(words) or is_cost_or_recovery(name):
        return "grade"
    # CU_T is total copper, unless it passes 100%.
    is_metal = worth == "grade" and words.endswith(" t") and np.fmax.reduce(column.data) > 100
    if worth == "block_value" or is_metal or is_an_amount(name):
        return "total"
    return "class" if is_whole and not worth and len(np.unique(column.data)) <= MOST_CODES else "grade"


def is_an_amount(name: str) -> bool:
    """Of rock or of metal, so never negative."""
    words = _words(name)
    return _has(AMOUNT, words) or bool(TONNES_OF.fullmatch(words))


def is_for_a_volume(name: str) -> bool:
    """It is averaged as a density is, but weighs nothing."""
    return bool(FOR_A_VOLUME.search(_words(name))) and not holds_density(name)


def is_cost_or_recovery(name: str) -> bool:
    return _has(COST_OR_RECOVERY, _words(name))


def _is_rate(words: str) -> bool:
    return _has(RATE, words) or bool(FOR_A_TONNE.search(words))


def _words(name: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", folded(name).replace("/", " per ").replace("%", " pct ")))


def _has(pattern: str, words: str) -> bool:
    return bool(re.search(rf"\b({pattern})\b", words))
