"""A limit on how many of one thing go on at once, in all and for any one tenant."""

import contextlib
import threading
from collections import Counter
from collections.abc import Iterator


class Busy(Exception):
    pass


class Places:
    def __init__(self, for_one: int, in_all: float = float("inf")) -> None:
        self.for_one = for_one
        self.in_all = in_all
        self._held = Counter[str]()
        self._changed = threading.Condition()

    @contextlib.contextmanager
    def one_for(self, tenant: str, patience: float) -> Iterator[None]:
        """Raises Busy if none comes free in time."""

        def is_free() -> bool:
            return self._held[tenant] < self.for_one and self._held.total() < self.in_all

        with self._changed:
            if not self._changed.wait_for(is_free, patience):
                raise Busy
            self._held[tenant] += 1
        try:
            yield
        finally:
            with self._changed:
                self._held -= Counter([tenant])
                self._changed.notify_all()
