"""Keeps machine code on disk, in the folder that numba chooses.

numba's own cache notices a change only in the kernel's own file. It also lists a kernel's signatures in one index,
which two processes that compile at once can mix up. Here each signature has a file, named for all the source behind it.
"""

import contextlib
import fcntl
import hashlib
import logging
import os
import pickle
import sys
import uuid
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core.caching import (
    CompileResultCacheImpl,
    FunctionCache,
    InTreeCacheLocator,
    UserProvidedCacheLocator,
    UserWideCacheLocator,
)
from numba.core.serialize import dumps

from service.kernel.sources import source_digest

Key = tuple[Any, ...]  # The types of the arguments, and then the kind of CPU and numba's own digests.

_misses: list[str] | None = None  # A list, while compiling is forbidden.
_warmed_up = False

log = logging.getLogger(__name__)


class NotCompiled(Exception):
    """A kernel is not in the cache, and may not be compiled now."""


class _Nowhere(InTreeCacheLocator):
    """The last resort, for a read-only root: nothing is saved, but what was compiled ahead of time is still loaded."""

    def ensure_cache_path(self) -> None:
        pass


class _Places(CompileResultCacheImpl):
    """NUMBA_CACHE_DIR, beside the source, or the user's cache folder: the first that can be written to."""

    _locator_classes = (UserProvidedCacheLocator, InTreeCacheLocator, UserWideCacheLocator, _Nowhere)


class _Cache(FunctionCache):
    _impl_class = _Places


def keep_on_disk(dispatcher: Any) -> None:
    """With no source to go by, the kernel is compiled in each process."""
    function = getattr(dispatcher, "py_func", None)  # NUMBA_DISABLE_JIT leaves a plain function.
    if function and (digest := source_digest(function)) and (cache := _numba_cache(function)):
        name = f"{function.__module__}.{function.__qualname__}.{sys.implementation.cache_tag}"
        version = _short(digest, numba.__version__, np.__version__)
        cache._cache_file = _Files(Path(cache.cache_path), _compiled_ahead(function), name, version)
        dispatcher._cache = cache


def can_save() -> bool:
    cache = _numba_cache(keep_on_disk)
    return bool(cache) and not isinstance(cache._impl.locator, _Nowhere)


def is_compiled(run: Callable[[], object]) -> bool:
    """Runs some kernels from the cache, and gives up at the first that is not there."""
    global _misses
    _misses = misses = list[str]()
    try:
        run()
    except Exception:
        if not misses:  # A miss in a thread may come out as some other error.
            raise
    finally:
        _misses = None
    return not misses


def warn_of_latecomers() -> None:
    """From now on, a kernel that is first used spends a job's time. That is a gap in some warm-up."""
    global _warmed_up
    _warmed_up = True


@contextlib.contextmanager
def turn_to_compile(name: str) -> Iterator[None]:
    """Of the processes that want the same kernels, one compiles them while the others wait to load them."""
    with contextlib.ExitStack() as held:
        if cache := _numba_cache(keep_on_disk):
            with contextlib.suppress(OSError):  # Without the lock, the work is only done twice.
                fcntl.flock(held.enter_context(open(Path(cache.cache_path) / f"{name}.lock", "w")), fcntl.LOCK_EX)
        yield


def _numba_cache(function: Callable[..., object]) -> Any:
    try:
        return _Cache(function)
    except RuntimeError:
        return None


def _compiled_ahead(function: Callable[..., object]) -> Path:
    """Where an image's build put the machine code. It may be read-only by now."""
    locator = UserProvidedCacheLocator if numba.config.CACHE_DIR else InTreeCacheLocator
    return Path(locator(function, function.__code__.co_filename).get_cache_path())


def _short(*words: str) -> str:
    return hashlib.sha256(" ".join(words).encode()).hexdigest()[:20]


def _fields(types: Iterable[Any]) -> Iterator[str]:
    """The order of a NamedTuple's fields matters, even to a kernel that never names its class."""
    for each in types:
        yield from getattr(each, "fields", ())
        yield from _fields(getattr(each, "types", ()))


class _Files:
    """One kernel's files. `version` stands for all its source."""

    def __init__(self, folder: Path, read_only: Path, name: str, version: str) -> None:
        self.folder = folder
        self.read_only = read_only
        self.name = name
        self.version = version

    def _path(self, key: Key) -> Path:
        return self.folder / f"{self.name}.{self.version}.{_short(repr(key), *_fields(key[0]))}.nbc"

    def load(self, key: Key) -> object:
        if _warmed_up:
            log.warning("kernel not warmed up: %s%s", self.name, key[0])
        for path in self._path(key), self.read_only / self._path(key).name:
            # A file that a crash cut short is a miss, and so is one that names a class which has moved.
            with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError, ImportError, AttributeError):
                saved_key, code = pickle.loads(path.read_bytes())
                if saved_key == key:
                    return code
        if _misses is not None:
            _misses.append(self.name)
            raise NotCompiled(self.name)
        return None

    def save(self, key: Key, code: object) -> None:
        unfinished = self.folder / f"{uuid.uuid4().hex}.tmp"
        try:
            unfinished.write_bytes(dumps((key, code)))
            os.replace(unfinished, self._path(key))
            self.flush(keep=self.version)
        except OSError:  # A full disk costs the next start its time, and nothing else.
            with contextlib.suppress(OSError):
                unfinished.unlink()

    def flush(self, keep: str | None = None) -> None:
        for path in self.folder.glob(f"{self.name}.*.nbc"):
            if path.name.split(".")[-3] != keep:
                path.unlink(missing_ok=True)
