"""Names that last: each is made from a stope's place in the grid, and not from its rank.

`L4140_Y120` stands on the floor at elevation 4140, and starts 120 along the grid's y axis. `_X85` is added where x is
needed too. A panel is `X40_Y120`, with `_Z` if it holds several stopes.
A minus sign is written M and a decimal point P, so that a name is also a lawful layer in CAD.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.stopes.pieces import Pieces
from service.mine.stopes.stope import Stope

DECIMALS = 6


def named(stopes: Sequence[Stope], pieces: Pieces, grid: Grid, always_across: bool, in_plan: bool) -> list[Stope]:
    """The place is the first corner of the stope's lowest piece. Unless `always_across`, a lone stope has no x."""
    corners = pieces.corners[:, 0].round(DECIMALS)
    lowest_last = np.lexsort(corners.T)[::-1]
    places = dict(zip(pieces.stope_ids[lowest_last].tolist(), corners[lowest_last].tolist(), strict=True))
    across_strike = defaultdict[str, dict[int, float]](dict)
    for stope_id, (x, y, z) in places.items():
        if in_plan:
            across_strike[f"X{_written(x, 3)}_Y{_written(y, 3)}"][stope_id] = grid.bottom + z
        else:
            across_strike[f"L{_written(grid.bottom + z, 3)}_Y{_written(y, 3)}"][stope_id] = x
    names: dict[int, str] = {}
    for stem, across in across_strike.items():
        if len(across) == 1 and not always_across:
            names |= dict.fromkeys(across, stem)
        else:
            names |= {
                stope_id: f"{stem}_{'Z' if in_plan else 'X'}{text}" for stope_id, text in _distinct(across).items()
            }
    return [stope.amended(name=names[stope.id]) for stope in stopes]


def _distinct(places: dict[int, float]) -> dict[int, str]:
    """With as few decimals as tell them apart."""
    for decimals in range(DECIMALS + 1):
        texts = {stope_id: _written(place, decimals) for stope_id, place in places.items()}
        if len(set(texts.values())) == len(texts):
            return texts
    return {stope_id: f"{text}_{stope_id}" for stope_id, text in texts.items()}


def _written(number: float, decimals: int) -> str:
    return f"{round(number, decimals) + 0.0:.12g}".replace("-", "M").replace(".", "P")
