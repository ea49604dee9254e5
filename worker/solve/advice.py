"""Warnings that can only be given once there is a layout."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from service.mine.design import Freeform
from service.mine.ground.rock import Rock
from service.mine.layouts.slices.design import Slices
from service.mine.notice import Notice, figure
from service.mine.plan import Design, Plan
from service.mine.stopes import Stope
from worker.optimiser.shared.windows import box_sums


def advice_on(
    stopes: Sequence[Stope], plan: Plan, rock: Rock, bound: float, statistics: Mapping[str, Any], reason: str | None
) -> list[Notice]:
    design = plan.design
    if not stopes and reason:
        if bound > 0 and reason in ("time_limit", "stopped"):
            return [Notice("no_layout_found", "The solve ended before it found a stope. Give it more time.")]
        return [Notice("nothing_worth_mining", _why_empty(design, rock, statistics))]
    if isinstance(design, Freeform) and design.max_size:
        most = np.multiply(design.max_size, plan.grid.block_size) * (1 + 1e-9)
        if wide := [stope for stope in stopes if (stope["size"] > most).any()]:
            widest = max(wide, key=lambda stope: stope["volume"])
            detail = (
                f"{len(wide):,} of {len(stopes):,} stopes reach beyond `max_size`: stope {widest['id']} spans "
                f"{' × '.join(map(figure, widest['size']))}. In `freeform` it binds only along grid lines, so a stope "
                "can wind on diagonally. For stopes that each fit within it, use the `boxes` layout."
            )
            return [Notice("stope_exceeds_max_size", detail)]
    return []


def _why_empty(design: Design, rock: Rock, statistics: Mapping[str, Any]) -> str:
    if rule := statistics["candidates"].get("emptied_by"):
        return f"Some stopes would pay, but `{rule}` rules out the last of them."
    if isinstance(design, Slices):
        if not (tubes := statistics["candidates"].get("tubes")):
            return "No stope pays: no cell on these levels has a positive value."
        rules = {
            "cost_per_stope": design.rules.cost,
            "min_head_grade": design.rules.head_grade,
            "max_waste_fraction": design.rules.max_waste_fraction is not None,
        }
        binding = "".join(f", `{name}`" for name, rule in rules.items() if rule)
        return f"{tubes:,} tubes hold ore, but no stope in them pays under `width.min`{binding} and what is barred."
    worth = box_sums(rock.blocks.value, design.min_size)
    if np.isnan(worth).all():
        return "Every box of `min_size` holds rock that may not be mined: it is absent, or in an `exclude` zone."
    best = np.unravel_index(np.nanargmax(worth), worth.shape)
    if worth[best] > 0:
        return f"This method found no stope, though the best box of `min_size` is worth {worth[best]:,.6g}."
    centre = rock.grid.to_world((np.array(best) + np.divide(design.min_size, 2)) * rock.grid.block_size)
    barred = " Blocks that are absent or in an `exclude` zone were not open to it." if np.isnan(worth).any() else ""
    return (
        f"No stope pays. The best box of `min_size`, centred on ({', '.join(map(figure, centre))}), "
        f"is {figure(round(abs(worth[best]), 6))} short of paying.{barred}"
    )
