"""Integer programmes as sparse matrices, and their solution by OR-Tools."""

import math
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from ortools.sat.python import cp_model
from scipy import sparse

from service.kernel import Floats, Ints, Mask
from service.mine.tolerance import BREAKS_EVEN, OPTIMAL_GAP
from worker.optimiser.shared.search import Search

SCALED_TOTAL = 2.0**46  # Far inside int64, and fine enough that rounding stays under the gap called optimal.
RICH = 1e3  # A gain within this factor of the largest is of its order.
ROUNDED_GAP = OPTIMAL_GAP / 10  # With rounded values, a solve this near its bound would go on only to break ties.


@dataclass(frozen=True)
class Programme:
    """Maximise objective · x over whole numbers 0 ≤ x ≤ top, with lower ≤ matrix · x ≤ upper."""

    objective: Floats
    matrix: sparse.csr_array
    upper: Ints
    lower: Ints | None = None
    top: Ints | None = None

    def describe(self) -> dict[str, int]:
        rows, columns = self.matrix.shape
        return {"variables": columns, "constraints": rows, "nonzeros": self.matrix.nnz}


@dataclass(frozen=True)
class Answer:
    solution: Ints | None
    bound: float
    proven: bool


def rows_of(columns: Ints, weights: Ints | list[int], width: int) -> sparse.csr_array:
    """One constraint for each row of `columns`, with the same weights. A column of -1 is left out."""
    row, place = np.nonzero(columns >= 0)
    return sparse.csr_array((np.asarray(weights)[place], (row, columns[row, place])), shape=(len(columns), width))


def quantum(values: Floats) -> float:
    """The step between the possible totals of these values: their common divisor if they are whole, or else 0."""
    if np.abs(values).sum() >= 2**53 or (values != np.rint(values)).any():
        return 0.0
    return float(np.gcd.reduce(values.astype(np.int64)))


def round_down(bound: float, step: float) -> float:
    """Lower a bound to a total that can occur, allowing for the rounding in its own sum."""
    return min(bound, math.floor(bound / step * (1 + 1e-12) + 1e-6) * step) if step and bound < math.inf else bound


def may_beat(bounds: Floats, target: float, step: float, rounding: float) -> Mask:
    """Which of these bounds leave room for a total above `target`."""
    return bounds + rounding >= round_down(target, step) + 0.999 * step


def solve(
    programme: Programme,
    search: Search,
    *,
    hint: Ints | None = None,
    effort: float = math.inf,
    threads: int = 1,
    on_solution: Callable[[Ints], None] | None = None,
    on_bound: Callable[[float], None] | None = None,
    **tuning: Any,
) -> Answer:
    """Run CP-SAT, whose integer arithmetic makes its bound a proof.

    `effort` is in CP-SAT's deterministic seconds, so that a capped run is repeatable. Values are rounded up
    to whole numbers, which keeps the bound valid.
    """
    top = np.ones(len(programme.objective), int) if programme.top is None else programme.top
    gross = float(np.maximum(programme.objective, 0) @ top)
    # A cost above every gain together rules its variable out however large it is, so it need not set the scale.
    objective = np.maximum(programme.objective, -2 * gross - 1) if gross else programme.objective
    step = quantum(objective)
    total = max(gross, float(np.abs(objective) @ top) / 2**14, 1e-300)
    exact = step > 0 and total / step <= SCALED_TOTAL
    unit = step if exact else 2.0 ** math.ceil(math.log2(total / SCALED_TOTAL))
    gap = 0.0 if exact else ROUNDED_GAP
    model = _load(programme, np.ceil(objective / unit).astype(np.int64), top, hint)

    solver = cp_model.CpSolver()
    settings = {
        "num_workers": threads,
        "random_seed": search.seed % 2**31,
        "max_time_in_seconds": search.remaining,
        "max_deterministic_time": effort,
        "absolute_gap_limit": 0,
        "relative_gap_limit": gap,
        "catch_sigint_signal": False,
        "linearization_level": 2,
        "add_lp_constraints_lazily": False,
        "cp_model_probing_level": 0,
        "symmetry_level": 0,
    }
    for name, setting in (settings | tuning).items():
        setattr(solver.parameters, name, setting)
    if on_bound:
        solver.best_bound_callback = lambda bound: on_bound((bound + gap * abs(bound)) * unit)
    with stopping(solver.stop_search, search):
        status = solver.solve(model, _Listener(on_solution) if on_solution else None)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"OR-Tools refused the model: {model.validate()}")
    if status == cp_model.INFEASIBLE:
        return Answer(None, -math.inf, True)
    if status == cp_model.UNKNOWN:
        return Answer(None, math.inf, False)
    solution = np.array(list(solver.response_proto.solution))
    bound = (solver.best_objective_bound + gap * abs(solver.best_objective_bound)) * unit
    proven = status == cp_model.OPTIMAL
    value = objective @ solution
    rounding = unit * solution.sum()
    if exact or not proven or rounding <= gap * value:
        return Answer(solution, bound, proven)
    if (is_rich := objective > objective.max() / RICH).any() and not solution[is_rich].any():
        # Gains that are out of reach set a scale too coarse for the rest, which is solved again without them.
        rest = replace(programme, objective=np.where(is_rich, 0.0, programme.objective), top=np.where(is_rich, 0, top))
        return solve(rest, search, hint=solution, effort=effort, threads=threads, on_solution=on_solution, **tuning)
    if bound <= rounding and value <= BREAKS_EVEN * np.abs(objective) @ solution:
        bound = min(bound, 0.0)  # Only rounding its values up made the best solution pay.
    return Answer(solution, bound, proven)


def _load(programme: Programme, objective: Ints, top: Ints, hint: Ints | None) -> cp_model.CpModel:
    """Fill the model's proto a row at a time: building expressions costs more than most of these solves."""
    model = cp_model.CpModel()
    proto = model.proto
    for most in top.tolist():
        proto.variables.add().domain.extend((0, most))
    matrix = programme.matrix
    starts = matrix.indptr.tolist()
    columns = matrix.indices.tolist()
    weights = matrix.data.astype(int).tolist()
    lower = np.full(matrix.shape[0], cp_model.INT_MIN) if programme.lower is None else programme.lower
    for start, end, low, high in zip(starts, starts[1:], lower.tolist(), programme.upper.tolist(), strict=False):
        row = proto.constraints.add().linear
        row.vars.extend(columns[start:end])
        row.coeffs.extend(weights[start:end])
        row.domain.extend((low, high))
    proto.objective.vars.extend(range(len(top)))
    proto.objective.coeffs.extend((-objective).tolist())
    proto.objective.scaling_factor = -1
    if hint is not None:
        proto.solution_hint.vars.extend(range(len(hint)))
        proto.solution_hint.values.extend(hint.astype(int).tolist())
    return model


class _Listener(cp_model.CpSolverSolutionCallback):
    def __init__(self, report: Callable[[Ints], None]) -> None:
        super().__init__()
        self.report = report

    def on_solution_callback(self) -> None:
        self.report(np.array(list(self.response_proto.solution)))


@contextmanager
def stopping(stop: Callable[[], None], search: Search) -> Iterator[None]:
    """Stop a solver once the search is over. The stop is repeated, since one sent before the start is lost."""
    done = threading.Event()

    def watch() -> None:
        while not done.wait(0.05):
            if search.over():
                stop()

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        done.set()
