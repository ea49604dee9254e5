"""A Lagrangian relaxation of continuity over some tubes.

No layout holds more than one stope of a clique. So with any prices on cliques, the tubes' best totals under those
charges, plus the prices, bound every layout. Each round finds prices on a pool of stopes, solves every tube under them
in full, which is the proof, and adds that solve's leading stopes to the pool.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from service.kernel import Floats, Ints
from worker.optimiser.slices.continuity.choices import AT_CORNERS, NO_STOPES, Choices, Ranking, Stopes
from worker.optimiser.slices.continuity.cliques import broken_cliques, patterns
from worker.optimiser.slices.continuity.prices import Dual, Pool, Work, descend, respond
from worker.optimiser.slices.continuity.shared import Shared
from worker.optimiser.slices.continuity.sides import sides_of
from worker.optimiser.slices.mine import Place

NEW_STOPES = 150  # For each wall of a tube, in a round.
KEPT_STOPES = 700
SEPARATIONS = 3  # In a round, each with this many steps after it.
STEPS = 30
# As shares of a tube's mean value.
FIRST_SOFTNESS = 0.004
LAST_SOFTNESS = 1e-4
HARDENING = 0.92  # In each round.
STRIDE = 0.012  # Of the softness. Longer ones outrun the pool, and prices then favour the stopes that it lacks.


@dataclass(frozen=True)
class Priced:
    """Tubes under one set of prices. Those of cliques within one row are due only if that row's level is mined."""

    values: Mapping[Place, float] = field(default_factory=dict)
    charges: Mapping[Place, Floats] = field(default_factory=dict)
    due_by_row: Mapping[int, float] = field(default_factory=dict)
    due: float = 0.0
    estimate: float = math.inf  # Of the bound, to tell one round from another.


class Relaxation:
    def __init__(self, shared: Shared, places: Sequence[Place], access_share: float) -> None:
        """Access costs about `access_share` of these tubes' value."""
        self.shared = shared
        self.asked = places
        self.access_share = access_share
        self.best = Priced()
        self.softness = FIRST_SOFTNESS
        self.places: list[Place] = []  # Those in which a stope pays. The rest of these are by their numbers.
        self.spans: Ints = np.empty((0, 2), np.int64)
        self.corners: Ints = np.empty((0, 4), np.int64)
        self.firsts: Ints = np.zeros(1, np.int64)
        self.access = np.empty(0)
        self.stopes: list[Stopes] = []
        self.values: list[Floats] = []
        self.dual = Dual(np.empty((0, 4), np.int64), np.empty(0), np.empty(0), np.empty(0))
        self.rounds = self._rounds()

    @property
    def is_spent(self) -> bool:
        return self.softness < LAST_SOFTNESS

    def _rounds(self) -> Iterator[bool]:
        """It pauses often, and says whether a round has just ended."""
        shared = self.shared
        spans, values = [], []
        for place in self.asked:
            if choices := shared.choices[place]:
                self.places.append(place)
                spans.append(choices.span)
                values.append(float(choices.values(choices.best()).sum()))
            yield False
        self.spans = np.array(spans, np.int64).reshape(-1, 2)
        self.firsts = np.append(0, np.cumsum(8 * (np.diff(self.spans)[:, 0] + 1)))
        self.access = self.access_share * np.array(values)
        self.corners = _shared_corners(shared, self.places)
        self.stopes = [NO_STOPES] * len(spans)
        self.values = [np.empty(0)] * len(spans)
        charges = np.zeros(self.firsts[-1])
        while True:
            yield from self._prove(charges)
            self.softness *= HARDENING if len(self.corners) and any(values) else 0.0
            yield True
            charges = self._reprice(self.softness * float(np.mean(values)))

    def _prove(self, flat_charges: Floats) -> Iterator[bool]:
        values = dict.fromkeys(self.asked, 0.0)
        charges = {}
        for tube, place in enumerate(self.places):
            choices = self.shared.choices[place]
            assert choices is not None
            charges[place] = flat_charges[self.firsts[tube] : self.firsts[tube + 1]].reshape(2, 4, -1)
            values[place] = self._solve(tube, choices, choices.charged(charges[place]))
            yield False
        rows = np.array([row for row, _ in self.places], int)
        rows = rows[np.searchsorted(self.firsts, self.dual.cliques[:, [0, 2]], "right") - 1]
        due = defaultdict[int, float](float)
        for row, price in zip(
            np.where(rows[:, 0] == rows[:, 1], rows[:, 0], -1).tolist(), self.dual.prices, strict=True
        ):
            due[row] += price
        net = np.array([values[place] for place in self.places]) - self.access
        estimate = float(net.clip(0).sum() + self.dual.prices.sum())
        if estimate < self.best.estimate:
            between_rows = due.pop(-1, 0.0)
            self.best = Priced(values, charges, dict(due), between_rows, estimate)

    def _solve(self, tube: int, choices: Choices, charged: Choices) -> float:
        """The tube's best total under its charges. Its pool gains the leading stopes, and loses the worst."""
        ranking = Ranking(charged)
        best = charged.best(ranking.forward)
        kept = self.stopes[tube][np.argsort(-ranking.totals(self.stopes[tube]))[:KEPT_STOPES]]
        stopes = np.unique(np.concatenate([kept, best, ranking.leading(NEW_STOPES)]), axis=0)
        self.stopes[tube], self.values[tube] = stopes, choices.values(stopes)
        return float(charged.values(best).sum())

    def _reprice(self, softness: float) -> Floats:
        """Returns the charges on walls."""
        design = self.shared.design
        pool = self._pool()
        places = np.zeros((2, self.firsts[-1]))
        work = Work(places[0], places[1], np.zeros(len(pool.values)), np.zeros((4, np.diff(self.spans).max() + 1)))
        kinds = patterns(self.shared.rule, design.width[0])
        respond(pool, self.dual, work, softness)
        for _ in range(SEPARATIONS):
            self.dual = _with(self.dual, broken_cliques(work.beyond, self.firsts, self.spans, self.corners, kinds))
            descend(pool, self.dual, work, STEPS, softness, STRIDE * softness)
        respond(pool, self.dual, work, softness)
        return work.charges

    def _pool(self) -> Pool:
        counts = [len(own) for own in self.stopes]
        tube = np.repeat(np.arange(len(counts)), counts)
        sizes = np.diff(self.spans)[tube] + 1
        places = (np.concatenate(self.stopes) @ AT_CORNERS).reshape(-1, 8) - self.spans[tube, :1]
        entries = self.firsts[tube, None] + np.arange(8) * sizes + places
        room = np.minimum(places[:, [0, 4]] + [0, self.shared.design.pillar], sizes - 1)
        starts = np.append(0, np.cumsum(counts))
        return Pool(starts, self.firsts, np.concatenate(self.values), entries, np.ascontiguousarray(room), self.access)


def _shared_corners(shared: Shared, places: Sequence[Place]) -> Ints:
    """Rows of a tube and its corner, then a neighbour and the same corner as its own. Each is there both ways round."""
    sides = sides_of([shared.mine.tube(place) for place in places])
    ends = sides.ends.transpose(0, 2, 1, 3).reshape(-1, 2, 2)
    is_corner = np.isin(ends, (0, 1)).all((1, 2))
    halves = np.stack([sides.tubes.repeat(2, 0), (ends @ [1, 2]).round().astype(np.int64)], 2)[is_corner]
    return np.concatenate([halves, halves[:, ::-1]]).reshape(-1, 4)


def _with(dual: Dual, cliques: Ints) -> Dual:
    """With these cliques too, and without those that have no price."""
    kept = Dual(*(array[dual.prices > 0] for array in dual))
    fresh = Dual(cliques, np.zeros(len(cliques)), np.zeros(len(cliques)), np.full(len(cliques), 0.1))
    both = Dual(*map(np.concatenate, zip(kept, fresh, strict=True)))
    _, distinct = np.unique(both.cliques @ _MIXERS, return_index=True)  # Two that collide only cost a clique.
    return Dual(*(array[distinct] for array in both))


_MIXERS = np.array([2**47 + 5, 2**31 + 11, 2**17 + 29, 1])
