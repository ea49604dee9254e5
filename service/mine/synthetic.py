"""A made-up lead-zinc deposit, for the demo and the benchmarks. It describes no real mine."""

import io
from typing import Any

import numpy as np
from scipy import ndimage

from service.mine.ground.grid import Counts, Floats

DEMO_FILE = "synthetic-lead-zinc.csv"
DEMO_SHAPE, DEMO_BLOCK, DEMO_ORIGIN = (40, 64, 40), 5, (412_000, 7_685_000, 820)
DEMO_JOB: dict[str, Any] = {
    "name": "Synthetic lead-zinc deposit",
    "economics": {
        "kind": "metals",
        "metals": [
            {"column": "ZN", "unit": "%", "price": 2800, "price_unit": "t", "recovery": 0.88, "payable": 0.85},
            {"column": "PB", "unit": "%", "price": 2100, "price_unit": "t", "recovery": 0.85, "payable": 0.95},
        ],
        "mining_cost": 62,
        "processing_cost": 33,
        "density": {"column": "DENSITY", "default": 2.8},
    },
    "design": {"layout": "boxes", "min_size": [10, 15, 20], "max_size": [25, 30, 40], "pillar": [10, 10, 10]},
}
# Each lens: its centre in a tile, its reach along strike and down dip, its half-thickness and its zinc grade.
LENSES = (((17, 27, 21), 26, 19, 3.4, 12.0), ((29, 44, 16), 15, 12, 2.0, 9.5))


def grades(shape: Counts = DEMO_SHAPE, seed: int = 7) -> tuple[Floats, Floats]:
    """Zinc and lead in percent: steep lenses that pinch and swell, repeated to fill a larger grid."""
    random = np.random.default_rng(seed)

    def noise(reach: Any) -> Floats:
        field = ndimage.gaussian_filter(random.standard_normal(shape), reach)
        return np.asarray(field / field.std())

    x, y, z = (axis % tile for axis, tile in zip(np.indices(shape, sparse=True), DEMO_SHAPE, strict=True))
    fold, swell, zinc = 1.1 * noise((9, 6, 6)), np.exp(0.3 * noise((4, 4, 4))), np.zeros(shape)
    for (cx, cy, cz), strike, dip, thickness, grade in LENSES:
        across = (x - cx - 0.42 * (cz - z) - 0.12 * (y - cy) + fold) / (thickness * swell)
        zinc += grade * np.exp(-((across**2 + ((y - cy) / strike) ** 2 + ((z - cz) / dip) ** 2) ** 2))
    zinc = (zinc + 0.15) * np.exp(0.3 * noise((1, 2, 2)) + 0.15 * noise(0))
    return zinc.round(2), (0.35 * zinc * np.exp(0.35 * noise((2, 3, 3)))).round(2)


def density(zinc: Floats, lead: Floats) -> Floats:
    return (2.8 + 0.03 * zinc + 0.05 * lead).round(2)


def demo_csv() -> bytes:
    zinc, lead = grades()
    centres = (np.argwhere(np.ones(DEMO_SHAPE)) + 0.5) * DEMO_BLOCK + DEMO_ORIGIN
    rows = np.column_stack(
        [centres, np.full(centres.shape, DEMO_BLOCK), *(c.ravel() for c in (zinc, lead, density(zinc, lead)))]
    )
    text = io.BytesIO()
    np.savetxt(text, rows, "%.10g", ",", header="X,Y,Z,DX,DY,DZ,ZN,PB,DENSITY", comments="")
    return text.getvalue()
