"""What absent rock costs a layout. Most exports leave the waste out, so its mere presence is no news."""

import math

from service.mine.notice import Notice
from service.mine.stopes.stope import Totals

ABSENT_CURE = "To mine it as waste, set `/economics/missing` (block values) or `/economics/density/default` (grades)."


def absent_as_waste(totals: Totals, absent_value: float, is_uniform: bool = True) -> list[Notice]:
    """`absent_value` is that of a unit volume, or NaN if it may not be mined."""
    if not totals.absent_fraction or math.isnan(absent_value):
        return []
    worth = totals.absent_fraction * totals.volume * absent_value
    effect = f"{'adds' if worth > 0 else 'costs'} {roughly(abs(worth))}" if worth else "costs nothing"
    effect = effect if is_uniform else "pays the costs of its own elevation"
    held = f"{share_in_words(totals.absent_fraction)} of the stopes' volume is rock that the model leaves out"
    return [Notice("absent_as_waste", f"{held}. It counts as barren, and {effect} in this layout.")]


def share_in_words(share: float) -> str:
    return f"{share:.1%}" if share >= 0.0005 else "Under 0.1%"


def roughly(amount: float) -> str:
    """To four figures, with no exponent at the sizes of money."""
    return f"{float(f'{amount:.4g}'):,.15g}"
