"""When two figures count as one. Every tolerance that can change an answer is here.

Figures are blurred in three ways, and each tolerance answers to one of them.

- **Arithmetic.** A float has 16 digits, so a northing of ten million is placed to about 1e-9. That error is a length.
  In a value it is that length, times the area of a solid, times the worth of the rock there. It does not scale with
  the solid's own value, which may be nearly nothing.
- **Typing.** A third of 40 is typed as 13.333333. Lengths that agree to one part in a million are the same length.
- **Surveying.** Coordinates are typed to the millimetre, so on a turned grid a stope can graze a cell that it was meant
  to miss. The graze is measured like any other rock, but it never makes a stope.

An optimiser is held to the tolerance as it stands. A check allows `MARGIN` times as much, so that the two cannot
disagree about a figure that lies on the limit.
"""

import math

MARGIN = 2

# Arithmetic.
TOUCH = 1e-8  # In lengths: to enter by less is only to touch. World coordinates carry a tenth of this as rounding.
SUMMED = 1e-9  # Two sums of the same blocks agree to this share of their total without sign.
BREAKS_EVEN = 1e-14  # Gains and losses that cancel to this share of their size have cancelled.
CANCELLED = 1e-9  # The same, after cells have been shared out over blocks.
TABLE_NOISE = 1e-11  # Of all that a table of walls has summed.
VOLUME_NOISE = 2e-13  # The same, for a table that only counts volume.
ON_THE_LIMIT = 1e-8  # A share or a grade this near its limit is on it.
ON_CAPACITY = 1e-10  # A period that uses this share more than its capacity is only full.
OPTIMAL_GAP = 1e-9

# Typing.
EXACT = 1e-6  # The share to which lengths are taken as typed, and figures are promised.
SNAP = 1e-6  # In blocks or steps: nearer than this to a face is on it.
SAME_LENGTH = 1e-6  # In lengths: two that differ by less are one.
ABSENT_SKIN = EXACT / MARGIN  # Of a stope's volume: less absent rock than this is none, where it may not be mined.

# Surveying.
GRAZE = 1e-3  # Of the least side of a block: a stope that reaches no deeper into ore only grazes it.
DRAUGHTING = 1e-4  # In lengths: a skin this thin on a drawn solid is its file's rounding.


def touch_at(farthest: float) -> float:
    """The length that counts as touching, where world coordinates are this large."""
    return max(TOUCH, 5 * math.ulp(farthest))


def is_whole(count: float) -> bool:
    """Whether one typed length over another was meant to be a whole number."""
    return abs(count - round(count)) <= min(EXACT * abs(count), GRAZE)


def whole_above(count: float) -> int:
    """Rounded up, unless it was meant to be whole."""
    return round(count) if is_whole(count) else math.ceil(count)


def whole_below(count: float) -> int:
    """Rounded down, unless it was meant to be whole."""
    return round(count) if is_whole(count) else math.floor(count)
