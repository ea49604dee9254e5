"""How the hot loops are compiled, and the array types they pass around."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import register_jitable
from numpy.typing import NDArray

from service.kernel.cache import keep_on_disk

Floats = NDArray[np.float64]
Singles = NDArray[np.float32]
Ints = NDArray[Any]
Mask = NDArray[np.bool_]
Size = tuple[int, int, int]

Whole = Any  # In a kernel, an integer or a float keeps the width that it is given.
Real = Any
Returned = TypeVar("Returned")


def kernel(function: Callable[..., Returned], **options: Any) -> Callable[..., Returned]:
    """Compile once, cache on disk, and release the GIL so that threads run side by side.

    Between kernels a constant is passed as np.int64(1) or np.bool_(True): a literal would compile a copy of its own.
    """
    compiled = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True, **options)(function)
    keep_on_disk(compiled)
    return cast(Any, compiled)


def bare_kernel(function: Callable[..., Returned]) -> Callable[..., Returned]:
    """A kernel that allocates nothing. It skips reference counting, which can cost more than a small loop does."""
    return kernel(function, _nrt=False)


def fused_kernel(function: Callable[..., Returned]) -> Callable[..., Returned]:
    """A bare kernel that may multiply and add in one instruction, which is quicker and rounds once."""
    return kernel(function, _nrt=False, fastmath={"contract"})


def step(function: Callable[..., Returned]) -> Callable[..., Returned]:
    """A kernel's helper that allocates nothing. A call costs nothing, and it compiles sooner than an `inlined` one.

    Called from Python, it runs as plain Python.
    """
    options = {"error_model": "numpy", "_nrt": False, "forceinline": True, "no_cfunc_wrapper": True}
    return cast(Any, register_jitable(**options)(function))


def inlined(function: Callable[..., Returned]) -> Callable[..., Returned]:
    """A kernel's helper, pasted into its callers to save the cost of passing arrays."""
    return cast(Any, numba.njit(inline="always", error_model="numpy")(function))


@inlined
def lowest_bit(word: Whole) -> Whole:
    return np.int64(trailing_zeros(word))
