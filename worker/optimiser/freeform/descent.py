"""How the line bound is brought down. It pauses now and then, so that it can share a thread."""

import time
from collections.abc import Callable, Iterator

import numpy as np

from worker.optimiser.freeform.line_bound import LineBound

FIRST_STEPS, ROUND_STEPS = 500, 100
SMOOTHINGS = 8e-4 * 0.65 ** np.arange(8)  # Prices move far when it is wide, and the bound is sharp when it is narrow.
HALVES_COST = 5.5  # A further descent with the windows of half size, against the first without them.
TURN_WORK = 2e8
SETTLED = 3e-4  # A descent that lowers the bound by less than this share of it is the last.


def first_descent(lines: LineBound, prove: Callable[[float], None]) -> Iterator[None]:
    for step in range(1, FIRST_STEPS + 1):
        yield from _improve(lines, 1, 0.018 / (1 + step / 30))
        if step in (25, 50) or step % ROUND_STEPS == 0:
            prove(lines.bound())


def further_descents(
    lines: LineBound, prove: Callable[[float], None], remaining: Callable[[], float], cliques: bool
) -> Iterator[None]:
    """Each takes twice the steps of the last. With `cliques`, each round adds the clique cuts that it violates."""
    steps = ROUND_STEPS
    last = np.inf
    while True:
        began = time.monotonic()
        for smoothing in SMOOTHINGS:
            yield from _improve(lines, steps if lines.steps else steps // 2, smoothing)
            prove(bound := lines.bound())
            if cliques:
                lines.add_clique_cuts()
        # One that is cut short gains nothing, and annealing has a use for the time.
        if last - bound <= SETTLED * bound or 2 * (time.monotonic() - began) > remaining() / 2:
            return
        steps = 2 * steps
        last = bound


def _improve(lines: LineBound, steps: int, smoothing: float) -> Iterator[None]:
    for _ in range(steps):
        lines.improve(1, smoothing)
        if lines.steps % (int(TURN_WORK / lines.work) + 1) == 0:
            yield
