"""Keeps the tables of the tubes that were used last, within a budget of memory."""

import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Generic, TypeVar

from worker.optimiser.slices.mine import Place

Tables = TypeVar("Tables")


class TubeCache(Generic[Tables]):
    """Threads may share it."""

    def __init__(self, build: Callable[[Place], Tables], bytes_of: Callable[[Tables], float], budget: float) -> None:
        self.build = build
        self.bytes_of = bytes_of
        self.room = budget
        self._kept = OrderedDict[Place, Tables]()
        self._lock = threading.Lock()

    def __getitem__(self, place: Place) -> Tables:
        with self._lock:
            if place in self._kept:
                self._kept.move_to_end(place)
                return self._kept[place]
        tables = self.build(place)
        with self._lock:
            if place not in self._kept:
                self._kept[place] = tables
                self.room -= self.bytes_of(tables)
            while self.room < 0 and len(self._kept) > 1:
                self.room += self.bytes_of(self._kept.popitem(last=False)[1])
        return tables
