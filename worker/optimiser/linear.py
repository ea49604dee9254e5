"""Runs an integer programme on one of OR-Tools' floating-point back ends, through MathOpt's protos."""

from collections.abc import Callable

import numpy as np
from ortools.math_opt import callback_pb2, model_parameters_pb2, model_pb2, parameters_pb2
from ortools.math_opt.core.python import solver as core

from worker.optimiser import programme
from worker.optimiser.kernel import Ints
from worker.optimiser.programme import Programme
from worker.optimiser.search import Search
import os


def solve(model: Programme, search: Search, report: Callable[[Ints], None]) -> None:
    K=os.environ.get('BE','HIGHS')
    if K=='CP':
        programme.solve(model, search, threads=2, on_solution=report, cp_model_probing_level=2 ); return
    if K=='CP8':
        programme.solve(model, search, threads=8, on_solution=report,add_lp_constraints_lazily=True, cp_model_probing_level=2); return
    settings = parameters_pb2.SolveParametersProto(relative_gap_tolerance=search.gap, random_seed=search.seed)
    settings.time_limit.FromMilliseconds(int(min(search.remaining, 1e8) * 1000))
    result = core.solve(_load(model), getattr(parameters_pb2,'SOLVER_TYPE_'+K), parameters_pb2.SolverInitializerProto(), settings, model_parameters_pb2.ModelSolveParametersProto(), None, callback_pb2.CallbackRegistrationProto(), None, None)
    for solution in result.solutions[:1]:
        report(np.rint(solution.primal_solution.variable_values.values))


def _load(model: Programme) -> model_pb2.ModelProto:
    proto, (rows, columns), entries = model_pb2.ModelProto(), model.matrix.shape, model.matrix.sorted_indices().tocoo()
    assert model.top is not None and model.lower is not None
    proto.variables.MergeFrom(model_pb2.VariablesProto(ids=range(columns), lower_bounds=[0] * columns, upper_bounds=model.top.tolist(), integers=[True] * columns))
    proto.objective.maximize = True
    proto.objective.linear_coefficients.ids.extend(range(columns))
    proto.objective.linear_coefficients.values.extend((model.objective / np.abs(model.objective).max() * 1e6).tolist())
    proto.linear_constraints.MergeFrom(model_pb2.LinearConstraintsProto(ids=range(rows), lower_bounds=np.where(model.lower<0,-np.inf,0).tolist(), upper_bounds=model.upper.tolist()))
    proto.linear_constraint_matrix.row_ids.extend(entries.row.tolist())
    proto.linear_constraint_matrix.column_ids.extend(entries.col.tolist())
    proto.linear_constraint_matrix.coefficients.extend(entries.data.tolist())
    return proto
