"""The cells that a job's pictures show, and what values them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from service.mine.ground.block_model import BlockModel
from service.mine.ground.economics import Economics
from service.mine.ground.grid import Grid


@dataclass(frozen=True)
class Ground:
    grid: Grid
    cells: int
    parts: Iterable[BlockModel]
    economics: Economics
    shown: Sequence[str] = ()  # The columns that were asked for, as the model spells them.
    is_model: bool = True  # If not, the model has been deleted, and these are the job's own blocks.
