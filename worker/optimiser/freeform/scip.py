"""Runs an integer programme on SCIP, which ships inside OR-Tools. It works in floating point, so it proves nothing."""

from collections.abc import Callable
from datetime import timedelta

import numpy as np
from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt
from ortools.util.python.solve_interrupter import SolveInterrupter

from service.kernel import Ints
from worker.optimiser.shared.programme import Programme, stopping
from worker.optimiser.shared.search import Search

LARGEST_VALUE = 1e6  # SCIP's tolerances are absolute, so values of any currency are brought to this scale.
LONGEST = 1e9  # Seconds. A time limit must be finite.


def solve(programme: Programme, search: Search, on_solution: Callable[[Ints], None]) -> None:
    """Reports each solution as it is found. SCIP uses one thread."""
    rows, columns = programme.matrix.shape
    lower = np.full(rows, -np.inf) if programme.lower is None else programme.lower
    top = np.ones(columns) if programme.top is None else programme.top
    model = mathopt.Model.from_model_proto(_proto(programme, lower, top))
    variables = list(model.variables())

    def report(levels: dict[mathopt.Variable, float] | None) -> mathopt.CallbackResult:
        assert levels is not None
        solution = np.rint([levels[variable] for variable in variables]).astype(int)
        totals = programme.matrix @ solution
        if ((lower <= totals) & (totals <= programme.upper)).all():  # SCIP's own check has a tolerance.
            on_solution(solution)
        return mathopt.CallbackResult()

    time_limit = timedelta(seconds=min(search.remaining, LONGEST))
    settings = mathopt.SolveParameters(time_limit=time_limit, random_seed=search.seed % 2**31, relative_gap_tolerance=0)
    interrupter = SolveInterrupter()
    with stopping(interrupter.interrupt, search):
        result = mathopt.solve(
            model,
            mathopt.SolverType.GSCIP,
            params=settings,
            callback_reg=mathopt.CallbackRegistration(events={mathopt.Event.MIP_SOLUTION}),
            cb=lambda found: report(found.solution),
            interrupter=interrupter,
        )
    if result.has_primal_feasible_solution():
        report(result.variable_values())


def _proto(programme: Programme, lower: Ints, top: Ints) -> model_pb2.ModelProto:
    proto = model_pb2.ModelProto()
    matrix = programme.matrix.sorted_indices().tocoo()
    rows, columns = matrix.shape
    objective = programme.objective / np.abs(programme.objective).max() * LARGEST_VALUE
    proto.variables.ids.extend(range(columns))
    proto.variables.lower_bounds.extend([0] * columns)
    proto.variables.upper_bounds.extend(top.tolist())
    proto.variables.integers.extend([True] * columns)
    proto.objective.maximize = True
    proto.objective.linear_coefficients.ids.extend(range(columns))
    proto.objective.linear_coefficients.values.extend(objective.tolist())
    proto.linear_constraints.ids.extend(range(rows))
    proto.linear_constraints.lower_bounds.extend(lower.tolist())
    proto.linear_constraints.upper_bounds.extend(programme.upper.tolist())
    proto.linear_constraint_matrix.row_ids.extend(matrix.row.tolist())
    proto.linear_constraint_matrix.column_ids.extend(matrix.col.tolist())
    proto.linear_constraint_matrix.coefficients.extend(matrix.data.tolist())
    return proto
