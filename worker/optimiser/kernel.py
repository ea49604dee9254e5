"""How the hot loops are compiled, and the array types they pass around."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Singles = NDArray[np.float32]
Ints = NDArray[Any]
Mask = NDArray[np.bool_]
Size = tuple[int, int, int]

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile once, cache on disk, and release the GIL so that threads run side by side."""
    return cast(Function, numba.njit(cache=True, nogil=True, error_model="numpy")(function))


def bare_kernel(function: Function) -> Function:
    """A kernel that allocates nothing. It skips reference counting, which can cost more than a small loop does."""
    return cast(Function, numba.njit(cache=True, nogil=True, error_model="numpy", _nrt=False)(function))


def inlined(function: Function) -> Function:
    """A kernel's helper, pasted into its callers to save the cost of passing arrays."""
    return cast(Function, numba.njit(inline="always", error_model="numpy")(function))


@inlined
def lowest_bit(word: int) -> int:
    return np.int64(trailing_zeros(word))
