"""Starts the fork server that solves come from. Importing the solvers and loading their kernels takes it seconds."""

import os
import subprocess

from service.runtime.processes import python_module, spawn

# A forked child cannot use its parent's thread pools, and the solvers bring their own threads.
SINGLE_THREADED = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


def start_solve_server(descriptor: int) -> subprocess.Popen[bytes]:
    command = python_module("worker.solve.template", str(descriptor))
    return spawn(command, pass_fds=[descriptor], stdout=2, env=os.environ | SINGLE_THREADED)
