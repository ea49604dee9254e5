"""Made-up lenses of lead and zinc, for the benchmarks. They describe no real mine."""

from typing import Any

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.geometry.grid import Counts, Floats

TILE = (40, 64, 40)
# Each lens: its centre in a tile, its reach along strike and down dip, its half-thickness and its zinc grade.
LENSES = (((17, 27, 21), 26, 19, 3.4, 12.0), ((29, 44, 16), 15, 12, 2.0, 9.5))


def grades(shape: Counts = TILE, seed: int = 7) -> tuple[Floats, Floats]:
    """Zinc and lead in percent: steep lenses that pinch and swell, repeated to fill a larger grid."""
    random = np.random.default_rng(seed)

    def noise(reach: Any) -> Floats:
        field = scipy.ndimage.gaussian_filter(random.standard_normal(shape), reach)
        return np.asarray(field / field.std())

    x, y, z = (axis % side for axis, side in zip(np.indices(shape, sparse=True), TILE, strict=True))
    fold = 1.1 * noise((9, 6, 6))
    swell = np.exp(0.3 * noise((4, 4, 4)))
    zinc = np.zeros(shape)
    for (cx, cy, cz), strike, dip, thickness, grade in LENSES:
        across = (x - cx - 0.42 * (cz - z) - 0.12 * (y - cy) + fold) / (thickness * swell)
        zinc += grade * np.exp(-((across**2 + ((y - cy) / strike) ** 2 + ((z - cz) / dip) ** 2) ** 2))
    zinc = (zinc + 0.15) * np.exp(0.3 * noise((1, 2, 2)) + 0.15 * noise(0))
    return zinc.round(2), (0.35 * zinc * np.exp(0.35 * noise((2, 3, 3)))).round(2)


def density(zinc: Floats, lead: Floats) -> Floats:
    return (2.8 + 0.03 * zinc + 0.05 * lead).round(2)
