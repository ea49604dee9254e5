"""The step between walls that suits a model. A starting design needs it too."""

from service.mine.geometry.grid import Grid

STEPS_IN_A_BLOCK, STEPS_IN_A_SUB_BLOCKED_BLOCK = 4, 16


def natural_step(model: Grid, sub_blocked: bool) -> float:
    """The default step is the largest that divides the minimum width and is no coarser, if that fits in memory."""
    return min(model.block_size[:2]) / (STEPS_IN_A_SUB_BLOCKED_BLOCK if sub_blocked else STEPS_IN_A_BLOCK)
