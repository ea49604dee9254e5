"""From the fractions of boxes that the prices use to whole boxes.

In massive ore many layouts are nearly as good, and the prices use a little of each. Taking the most used boxes then
leaves slivers between them. So each box is paid a growing bonus on its own use while the prices go on moving, and
its neighbours have time to make room or close up. The bonus is not real, so these prices prove nothing.
"""

from collections.abc import Iterator

import numpy as np

from service.kernel import Floats, Ints, Mask
from worker.optimiser.boxes.prices import Prices

FIRST_BONUS, LAST_BONUS = 0.005, 0.2  # As shares of a box's value.
RUN = 40  # Steps at each bonus.
NEARLY_WHOLE = 0.1
FEW = 50_000  # Of more candidates than this, only the likeliest third take part, which saves time and memory.


def commit(prices: Prices, hopeful: Mask, steps: int, random: np.random.Generator) -> Iterator[Floats]:
    """Yields the use of every candidate after each run, until it is whole or `steps` are spent."""
    among = _likeliest(prices, hopeful)
    feet = prices.feet[among]
    values = prices.values[among]
    leaning = Prices(feet, values, prices.price[tuple(map(slice, feet[:, 3:].max(0)))], prices.use[among])
    stakes = values * random.uniform(0.7, 1.3, len(values))  # Breaks ties, and differently each time.
    use = np.zeros(len(hopeful))
    for bonus in np.geomspace(FIRST_BONUS, LAST_BONUS, steps // RUN):
        leaning.revalue(values + bonus * stakes * leaning.use)
        leaning.improve(RUN)
        use[among] = leaning.use
        yield use
        if (np.minimum(leaning.use, 1 - leaning.use) < NEARLY_WHOLE).all():
            return


def _likeliest(prices: Prices, hopeful: Mask) -> Ints:
    among = np.flatnonzero(hopeful)
    doubt = (prices.dual_bound.loss - prices.use * prices.values)[among]
    return np.sort(among[np.argsort(doubt, kind="stable")[: max(FEW, len(hopeful) // 3)]])
