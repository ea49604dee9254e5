"""Exports round their numbers. These work back to the number that was meant."""

from service.mine.geometry.grid import Floats

ROUNDING = 0.011  # Two coordinates, each rounded to two decimals, can differ by this much.
EXACT = 1e-7  # In lengths: what arithmetic on mine-grid coordinates leaves behind.
SAME_SIZE = 1e-9  # Sizes are small numbers, so arithmetic leaves less on them.
THIRD_DECIMAL = 0.0005  # What rounding to three decimals can take from a size.
DECIMALS = range(10)
EXPORTED_DECIMALS = range(2, 10)  # No export keeps fewer than two.
VISIBLE_DECIMALS = range(2, 7)  # Rounding to more is lost in EXACT.
TWELFTHS = 12  # Thirds, sixths and twelfths are the fractions of a size that no decimal holds.
SAMPLE_ROWS = 5000


def stride(count: int, most: int = SAMPLE_ROWS) -> int:
    """Taking one row in so many leaves no more than `most`."""
    return count // most + 1


def thinned(rows: Floats, most: int = SAMPLE_ROWS) -> Floats:
    """An even sample."""
    return rows[:: stride(len(rows), most)]


def simplest(low: float, high: float) -> float:
    """The number with the fewest decimals in a range."""
    middle = (low + high) / 2
    for places in DECIMALS:
        if low <= (rounded := round(middle, places)) <= high:
            return float(rounded)
    return float(middle)


def last_digit(numbers: Floats) -> float:
    """What they may have been rounded to."""
    sample = thinned(numbers)
    for places in VISIBLE_DECIMALS:
        if abs(sample.round(places) - sample).max() < EXACT / 10:
            return 10.0**-places
    return EXACT


def unrounded(size: float) -> float:
    """3.333 is a third of 10, and over a long model the difference adds up to more than rounding."""
    twelfths = round(size * TWELFTHS)
    fraction = twelfths / TWELFTHS
    recurs = twelfths % 3 != 0
    is_rounding = any(abs(round(fraction, places) - size) < SAME_SIZE for places in EXPORTED_DECIMALS)
    return fraction if recurs and is_rounding else float(size)


def likeliest_size(size: float, doubt: float) -> float:
    """The plainest size that is within the doubt of a measured one."""
    plain = simplest(size - doubt, size + doubt) or size
    return unrounded(plain) if abs(unrounded(plain) - size) <= doubt else plain


def multiple(size: float, times: float) -> float:
    """So many times a size that may have been rounded."""
    whole = times * unrounded(size)
    is_sure = unrounded(size) == round(size, 2) or times == 1
    doubt = SAME_SIZE if is_sure else min(THIRD_DECIMAL * times, size / 100)
    return unrounded(simplest(whole - doubt, whole + doubt))
