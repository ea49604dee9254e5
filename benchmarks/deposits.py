"""Value grids to solve: synthetic ones, and any found in a folder."""

from pathlib import Path

import numpy as np
from scipy import ndimage

from service.mine.examples import synthetic
from service.mine.geometry.grid import Counts, Floats


def lenses(shape: Counts) -> Floats:
    """The demo's lead-zinc lenses, repeated to fill the grid, in whole dollars."""
    zinc, lead = synthetic.grades(shape)
    return np.rint(125 * synthetic.density(zinc, lead) * (20.9 * zinc + 17 * lead - 95))


def massive(shape: Counts) -> Floats:
    """Mostly ore, with patches of waste: the hard case for pillars."""
    random = np.random.default_rng(3)
    field = ndimage.gaussian_filter(random.standard_normal(shape), 2)
    return np.rint(1000 * (field / field.std() + 0.6 + 0.5 * random.standard_normal(shape)))


VEIN_BLOCK = (1, 5, 2)
VEIN_ECONOMICS = {"kind": "value_per_tonne", "column": "NSR", "cost_per_tonne": 80, "density": {"default": 2.8}}
VEIN_DESIGN = {
    "layout": "slices",
    "section_length": 10,
    "levels": {"height": 16},
    "width": {"min": 4, "max": 12},
    "pillar_width": 5,
    "min_dip": 50,
    "max_strike_angle": 20,
    "step": 0.5,
}


def vein(sections: int) -> Floats:
    """Value a tonne in a vein about 5 wide that dips 60 degrees, over four levels. Barren rock is NaN."""
    shape = (64, 2 * sections, 32)
    x, y, z = ((places + 0.5) * size for places, size in zip(np.indices(shape), VEIN_BLOCK, strict=True))
    across = x - 12 - z / np.tan(np.radians(60)) - 1.5 * np.sin(y / 25)
    worth = 210 * np.exp(0.25 * np.random.default_rng(5).standard_normal(shape))
    return np.where(np.abs(across) < 2.6 + 0.8 * np.sin(y / 17 + z / 13), worth.round(), np.nan)


def load(folder: Path | None) -> dict[str, Floats]:
    """A folder's .npz files each hold one array, `value[x, y, z]`."""
    if folder:
        found = {path.stem: np.load(path)["value"].astype(float, order="C") for path in folder.glob("*.npz")}
        return dict(sorted(found.items(), key=lambda item: (item[1].size, item[0])))
    return {
        "small-lens": np.ascontiguousarray(lenses(synthetic.TILE)[4:30, 20:34, 15:27]),
        "small-massive": massive((26, 14, 12)),
        "lenses": lenses(synthetic.TILE),
    }


REEF_BLOCK = (4, 4, 1)
REEF_DESIGN = {"layout": "panels", "height": {"min": 2, "max": 6}, "parting": 4, "max_slope": [20, 12], "step": 0.5}


def reef() -> Floats:
    """Value a tonne in a shoot of ore up to 5 thick that dips 10 degrees. Barren rock is NaN."""
    shape = (40, 36, 40)
    x, y, z = ((places + 0.5) * size for places, size in zip(np.indices(shape), REEF_BLOCK, strict=True))
    half = 2.6 * (1 - ((x - 80) / 76) ** 2 - ((y - 72 - 0.2 * (x - 80)) / 58) ** 2).clip(0) ** 0.5
    worth = 210 * np.exp(0.25 * np.random.default_rng(5).standard_normal(shape))
    return np.where(np.abs(z - 5 - 0.176 * x - np.sin(y / 20)) < half, worth.round(), np.nan)


WIDE_BLOCK = (4, 4, 5)


def wide_lens() -> Floats:
    """Value a tonne in a steep lens up to 50 wide. Barren rock is NaN."""
    shape = (24, 32, 10)
    x, y, z = ((places + 0.5) * size for places, size in zip(np.indices(shape), WIDE_BLOCK, strict=True))
    worth = 170 * np.exp(0.25 * np.random.default_rng(5).standard_normal(shape))
    return np.where(((x - 40 - 0.3 * z) / 25) ** 2 + ((y - 64) / 60) ** 2 < 1, worth.round(), np.nan)
