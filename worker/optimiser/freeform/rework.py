"""Heats and cools a layout under a maximum size and pillars, and keeps whatever came out better."""

import itertools
import threading
from collections.abc import Callable

import numpy as np
from scipy import ndimage

from service.kernel import Floats, Ints, Mask
from service.mine.geometry.grid import counts
from worker.optimiser.freeform.annealing import WIDEST, anneal
from worker.optimiser.freeform.fusion import can_fuse, fuse
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.windows import extent, over_covering

Window = tuple[Ints, Ints]


class Rework:
    """The work goes in stages, each one pass over a fresh tiling. Threads share a stage, in windows well apart."""

    def __init__(self, values: Floats, candidates: Mask, rules: LineRules, seed: int) -> None:
        self.rules = rules
        self.random = np.random.default_rng(seed)
        least = np.array(rules.least)
        self.margin = np.maximum(rules.most, least) + rules.gap + least
        self.inside = tuple(slice(m, m + n) for m, n in zip(self.margin, values.shape, strict=True))
        self.values = np.pad(values, [(m, m) for m in self.margin])
        self.candidates = candidates
        self.best = np.zeros(self.values.shape, bool)
        self.mined = self.best.copy()
        # Heat follows the local worth of a face of ore, so that rich and lean ground take shape together.
        ore = values.clip(0)
        around = least * 0.6
        grade = ndimage.gaussian_filter(ore**2, around) / np.maximum(ndimage.gaussian_filter(ore, around), 1e-300)
        middles = tuple(slice(d // 2, d // 2 + n) for d, n in zip(least, candidates.shape, strict=True))
        self.grade = grade[middles] * (least.prod() / least).sum() / 27
        self.usual = max(self.grade[candidates].mean(), 1e-300)
        self.warmth = self.grade
        self.waiting: list[tuple[Window, Floats, int]] = []
        self.busy: dict[int, Window] = {}
        self.changed = threading.Condition()

    def adopt(self, mined: Mask) -> None:
        """Start from a valid layout."""
        self.best[self.inside] = self.mined[self.inside] = mined

    def vary_warmth(self) -> None:
        """How closely heat should follow the grade differs between deposits, so each cooling tries its own way."""
        self.warmth = self.usual * (self.grade / self.usual) ** self.random.uniform(0.4, 0.8)

    def stage(self, heats: Floats, over: Callable[[], bool]) -> None:
        """Sweep the whole grid once at each heat."""
        shape = np.array(self.candidates.shape)
        shift = self.random.integers(WIDEST, size=3) * (shape > WIDEST)
        tiles = np.array(list(itertools.product(*(range(-s, n, WIDEST) for s, n in zip(shift, shape, strict=True)))))
        windows = [(tile.clip(0), np.minimum(tile + WIDEST, shape)) for tile in self.random.permutation(tiles)]
        with self.changed:
            self.waiting = [(window, heats, int(self.random.integers(2**31))) for window in windows]
            self.changed.notify_all()
        while (self.waiting or self.busy) and not over():
            self.help()

    def help(self) -> None:
        """Anneal one window of the present stage, or wait a moment for one."""
        with self.changed:
            for number, ((low, high), heats, seed) in enumerate(self.waiting):  # noqa: B007
                if all(((low >= b + self.margin) | (a >= high + self.margin)).any() for a, b in self.busy.values()):
                    del self.waiting[number]
                    self.busy[threading.get_ident()] = low, high
                    break
            else:
                self.changed.wait(0.05)
                return
        candidates = self.candidates[tuple(map(slice, low, high))]
        if candidates.any():
            used = extent(candidates)
            low, high = low + [span.start for span in used], low + [span.stop for span in used]
            boxes = tuple(map(slice, low, high))
            region = tuple(map(slice, low, high + 2 * self.margin))
            values = self.values[region].copy()
            before = self.mined[region].copy()
            after = anneal(values, before, self.candidates[boxes], self.warmth[boxes], self.rules, heats, seed)
            # At the region's rim, boxes are cut short and seem absent. Only the window's own blocks are news.
            own = tuple(slice(m, d - 1 - m) for m, d in zip(self.margin, self.rules.least, strict=True))
            self.mined[region][own] = after[own]
        with self.changed:
            del self.busy[threading.get_ident()]
            self.changed.notify_all()

    def harvest(self, best: Mask) -> Mask:
        """Merge the working layout into `best`, and go on from the result."""
        self.best[self.inside] = best
        merged = fuse(self.best, self.mined, self.values, self.rules) if can_fuse(self.rules) else self._sift()
        self.adopt(merged[self.inside])
        return self.best[self.inside].copy()

    def _sift(self) -> Mask:
        """Changes too far apart to share a rule are judged apart."""
        changed = self.best != self.mined
        near = over_covering(np.logical_or, changed, counts(np.maximum(self.rules.reach, 1)))
        group = ndimage.label(near, np.ones((3, 3, 3)))[0][tuple(map(slice, changed.shape))][changed]
        gain = np.bincount(group, np.where(self.mined[changed], 1, -1) * self.values[changed])
        changed[changed] = (gain > 0)[group]
        return self.best ^ changed
