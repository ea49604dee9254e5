"""Why a layout of whole blocks came out empty."""

import numpy as np

from service.mine.ground.boxes import over_every_box
from service.mine.ground.grid import Counts
from service.mine.ground.rock import Rock
from service.mine.notice import figure


def why_no_box_pays(rock: Rock, min_size: Counts) -> str:
    box = "box of `min_size`" if rock.window.is_whole else "box of `min_size` near the richest rock"
    worth = over_every_box(np.add, rock.blocks.value, min_size)
    if np.isnan(worth).all():
        return f"Every {box} holds rock that may not be mined: it is absent, or in an `exclude` zone."
    best = np.unravel_index(np.nanargmax(worth), worth.shape)
    if worth[best] > 0:
        return f"This method found no stope, though the best box of `min_size` is worth {worth[best]:,.6g}."
    centre = rock.grid.to_world((np.array(best) + np.divide(min_size, 2)) * rock.grid.block_size)
    barred = " Blocks that are absent or in an `exclude` zone were not open to it." if np.isnan(worth).any() else ""
    return (
        f"No stope pays. The best {box}, centred on ({', '.join(figure(round(at, 6)) for at in centre)}), "
        f"is {figure(round(abs(worth[best]), 6))} short of paying.{barred}"
    )
