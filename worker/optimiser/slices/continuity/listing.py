"""Closes the gap by listing: few stopes can be in a layout that is nearly as good as the bound, and CP-SAT takes those.

A layout with any other stope is worth no more than the floor at which the list was cut.
"""

from collections.abc import Generator, Iterator

import numpy as np

from service.kernel import Ints
from worker.optimiser.shared.programme import solve
from worker.optimiser.slices.continuity.bound import Prices
from worker.optimiser.slices.continuity.choices import Choices, Ranking, Stopes, walls_of
from worker.optimiser.slices.continuity.model import Listed, Model
from worker.optimiser.slices.continuity.shared import Shared
from worker.optimiser.slices.mine import Place, best_of

MOST_IN_A_TUBE = 3000  # Stopes. Their conflicts are held as a square table.
BYTES_FOR_A_NONZERO = 500  # In CP-SAT's copies of the programme.
SHARE_OF_MEMORY = 0.4
LEAST_TURN = 5.0  # Seconds. On one thread, the search for layouts waits while CP-SAT runs.
NARROWING = 0.6
MOST_NARROWINGS = 12


class Listing:
    def __init__(self, shared: Shared, prices: Prices) -> None:
        self.shared = shared
        self.prices = prices
        self.bound = best_of(prices.bounds()).value
        places = [(row, column) for row, column in np.argwhere(shared.tubes.bounds > 0).tolist()]
        hopeful = set(best_of(prices.bounds()).tubes)
        self.places = sorted(places, key=lambda place: place not in hopeful)  # So that too long a list shows soon.
        self._bounds_with: dict[Place, float] = {}
        self.is_too_large = False

    def attempt(self, most: int, effort: float, in_part: bool) -> Iterator[None]:
        """With at most so many stopes. `in_part` allows a floor above the best layout, which only narrows the gap."""
        shared = self.shared
        gap = self.bound - shared.layouts.best.value + shared.noise()
        for narrowings in range(MOST_NARROWINGS if in_part else 1):
            floor = self.bound - gap * NARROWING**narrowings
            if floor >= shared.search.bound:
                return
            listed = yield from self._list(floor, most)
            if listed is not None:
                yield from self._solve(listed, floor, effort)
                return

    def _list(self, floor: float, most: int) -> Generator[None, None, Listed | None]:
        """Every stope that is in a layout above the floor, or None if there are too many."""
        listed = {}
        for place in self.places:
            if place not in self._bounds_with:
                self._bounds_with[place] = self.prices.bound_with(place)
            spare = self._bounds_with[place] - floor
            if spare > 0 and (choices := self.shared.choices[place]):
                stopes = self._within(place, choices, self.prices.values[place] - spare - choices.noise)
                if stopes is None or (most := most - len(stopes)) < 0:
                    return None
                if len(stopes):
                    listed[place] = choices, stopes
            yield
        return listed

    def _within(self, place: Place, choices: Choices, floor: float) -> Stopes | None:
        charges = self.prices.charges.get(place)
        room = 50 * MOST_IN_A_TUBE  # Most of a wide list may be stopes that do not pay.
        stopes = Ranking(choices if charges is None else choices.charged(charges)).above(floor, room)
        paying = stopes[choices.values(stopes) > 0]
        if len(stopes) == room or len(paying) > MOST_IN_A_TUBE:
            return None
        unlawful = walls_of([stope for stope in list(self.shared.unlawful) if stope.tube == choices.tube])
        paying = paying[~(paying[:, None] == unlawful).all((2, 3)).any(1)]
        return np.ascontiguousarray(paying[np.argsort(choices.values(paying))])

    def _solve(self, listed: Listed, floor: float, effort: float) -> Iterator[None]:
        shared = self.shared
        if not listed:
            shared.prove(max(floor, 0.0))
            return
        model = Model(shared, listed)
        for _ in model.build():
            if model.nonzeros * BYTES_FOR_A_NONZERO > SHARE_OF_MEMORY * shared.search.memory:
                self.is_too_large = True
                return
            yield
        stopes = [stope for choices, own in listed.values() for stope in choices.slices(own)]

        def offer(solution: Ints) -> None:
            shared.layouts.offer(shared.measured(stopes[n] for n in np.flatnonzero(solution[: len(stopes)])))

        programme = model.programme()
        shared.search.statistics.model = programme.describe()
        hint = np.array([stope in shared.layouts.best.stopes for stope in stopes])
        search = shared.search
        turn = search if search.threads > 1 else search.nested(max(search.remaining / 3, LEAST_TURN))
        answer = solve(programme, turn, hint=hint, effort=effort, on_solution=offer)
        shared.prove(max(answer.bound, floor))
