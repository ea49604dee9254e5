"""Why a layout of whole blocks came out empty, or must leave ore."""

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import over_every_box
from service.mine.geometry.grid import Counts
from service.mine.layouts.protocol import Site
from service.mine.model.exclusion import excluded_blocks
from service.mine.model.regrid import add_up_by_owner
from service.mine.notice import Findings, figure
from service.mine.stopes.absent import ABSENT_CURE, roughly, share_in_words
from service.mine.stopes.extraction import OreCells
from service.mine.tolerance import SNAP


def warn_of_barred_ore(rock: Rock, site: Site, ore: OreCells, min_size: Counts, findings: Findings) -> None:
    """Of the ore in blocks that no box of the least size can take without absent rock."""
    if rock.absent is None or not np.isnan(site.valuation.absent_value):
        return
    open_boxes = over_every_box(np.logical_and, rock.absent == 0, min_size)
    barred = ~over_every_box(np.logical_or, np.pad(open_boxes, [(side - 1, side - 1) for side in min_size]), min_size)
    if site.zones:
        barred &= ~excluded_blocks(site.zones, site.model, rock.grid)
    values = ore.contents.value
    lost = float(add_up_by_owner(ore.model, rock.window, barred.view(np.int8), [values]).sum())
    if lost > SNAP * values.sum():
        cost = f"{share_in_words(lost / values.sum())} of the ore's value, or {roughly(lost)}, is out of reach"
        cause = "every stope there would hold rock that the model leaves out, which may not be mined"
        findings.warn("absent_forbidden", f"{cost}: {cause}. {ABSENT_CURE}")


def why_no_box_pays(rock: Rock, min_size: Counts) -> str:
    box = "box of `/design/min_size`" if rock.window.is_whole else "box of `/design/min_size` near the richest rock"
    worth = over_every_box(np.add, rock.blocks.value, min_size)
    if np.isnan(worth).all():
        return f"Every {box} holds rock that may not be mined: it is absent, or in an `/design/exclude` zone."
    best = np.unravel_index(np.nanargmax(worth), worth.shape)
    if worth[best] > 0:
        return f"This method found no stope, though the best box of `/design/min_size` is worth {worth[best]:,.6g}."
    centre = rock.grid.to_world((np.array(best) + np.divide(min_size, 2)) * rock.grid.block_size)
    barred = (
        " Blocks that are absent or in an `/design/exclude` zone were not open to it." if np.isnan(worth).any() else ""
    )
    return (
        f"No stope pays. The best {box}, centred on ({', '.join(figure(round(at, 6)) for at in centre)}), "
        f"is {figure(round(abs(worth[best]), 6))} short of paying.{barred}"
    )
