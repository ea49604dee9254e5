"""The best stopes in one tube: an exact dynamic programme over its walls.

A wall is a place (its first corner, in steps), a turn and a lean. Moving it so that each corner advances by none
or one step is one of six moves. So the walls within a range of widths of another are that range's worth of moves
away, and the best of them comes from repeated six-way maxima, with no loop over pairs. Later maxima take several
moves at once. Tables are [place, turn, lean], with a border in the last two.

A rule on a stope's contents ties its two walls together, so pairs must be looked at. Few are: a stope that obeys the
rules has margins of at least zero, so its value plus any price on them is a bound, and the same maxima give that.

Where stopes may abut, one may also start at the very wall where another ends. That wall is then bare of skins.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, step
from worker.optimiser.slices.limits import Limits, limits_of

Wall = tuple[int, int, int]

NO_WALLS = np.empty((0, 0, 0, 0))


class Walls(NamedTuple):
    """A stope is worth `high` − `low` − `cost`. Its margins are `rules[rule, 1]` − `rules[rule, 0]`."""

    low: Floats
    high: Floats
    cost: float
    limits: Limits
    rules: Floats
    prices: Floats  # [trial, rule]: prices on the margins to try. The first trial is all zeros.
    spare: int = 0  # No margin that has a price may be negative. Of those after them, this many may.
    bare: Floats = (
        NO_WALLS  # `low` and `high` at a shared wall, if there may be any. So are each rule's last two sides.
    )

    def relaxed(self) -> "Walls":
        """Without the margins."""
        return self._replace(rules=self.rules[:0], prices=np.zeros((1, 0)))

    def mirrored(self) -> "Walls":
        """Without the margins, and seen from the other side: each table runs backwards, and the walls change roles."""
        limits = self.limits
        turned = limits_of(np.flip(limits.narrowest), np.flip(limits.pillar), limits.widest)
        return self.relaxed()._replace(low=-np.flip(self.high), high=-np.flip(self.low), limits=turned)


class Totals(NamedTuple):
    """By wall. Under margins, `ending` is −∞ where the stopes that end sooner are worth as much."""

    earlier: Floats  # The best total of the stopes that can precede one that starts at this wall.
    opened: Floats  # That, less a stope's cost and what lies below the wall.
    ending: Floats  # The best total whose last stope ends at this wall.
    bare_opened: Floats  # As `opened` and `ending`, but that the wall is shared. They are empty if none may be.
    bare_ending: Floats


class _Planes(NamedTuple):
    """The sweep's work on the last few places. A wall is a flat index."""

    settled: Floats  # [class of pillar, place's parity, wall]: the best total that ends at or before each wall.
    reach: Floats  # [trial, slot, wall with a margin at both ends]: the best `opened` within a pass's moves.
    rings: Ints  # By pass: its first slot. It has one for each place that the next pass looks back to.
    leans: Floats  # [wall]: its index along the last axis.
    offered: Floats  # [trial, place in a ring, wall]: the best `opened` of the low walls that go with each high one.
    opened: Floats  # [wall]: that of `Totals`, at this place.
    found: Ints


def sweep(walls: Walls, chained: bool = True) -> Totals:
    """Unless `chained`, each stope is valued as if it stood alone."""
    limits = walls.limits
    shape = walls.low.shape
    shapes = shape, shape, walls.bare.shape[1:], walls.bare.shape[1:]
    totals = Totals(np.zeros(shape), *(np.full(each, -np.inf) for each in shapes))
    if len(limits.ranges):
        trials, size = len(walls.prices), limits.narrowest.size
        moves = limits.passes[:, 1]
        rings = np.cumsum([0, *(moves[1:] + 1), 1])
        margin = min(max(moves.max(), 1), shape[1]) * shape[2]
        planes = _Planes(
            settled=np.zeros((len(limits.pillars), 2, size)),
            reach=np.full((trials, rings[-1], size + 2 * margin), -np.inf),
            rings=rings,
            leans=np.arange(size, dtype=float) % shape[2],
            offered=np.full((trials, limits.ranges[-1, 1] + 1, size), -np.inf),
            opened=np.full(size, -np.inf),
            found=np.zeros((1, 3), np.int64),
        )
        _sweep(walls, totals, planes, chained)
    return totals


def best_stopes(walls: Walls, totals: Totals | None = None) -> list[Ints]:
    """Each stope as its low and high wall, in table indices."""
    totals = totals or sweep(walls)
    stopes = []
    high = np.array(np.unravel_index(totals.ending.argmax(), walls.low.shape))
    is_shared = False
    while is_shared or totals.ending[tuple(high)] > 0:
        low, is_shared = _best_partner(walls, totals, high, is_shared)
        stopes.append(np.array([low, high]))
        if not (is_shared or totals.earlier[tuple(low)]):
            break
        high = low if is_shared else _wall_before(low, walls.limits, totals)
    return stopes


def _best_partner(walls: Walls, totals: Totals, high: Ints, is_shared: bool) -> tuple[Ints, bool]:
    """The low wall of the best stope that ends at this high one, and whether that too is shared."""
    bare_low, bare_high = walls.rules.shape[1] - 2, walls.rules.shape[1] - 1
    wall, side = tuple(high.tolist()), bare_high if is_shared else 1
    found = np.zeros((1, 3), np.int64)
    best = -np.inf
    if partners(walls, totals.opened, wall, (0, side), best, False, found):
        best = totals.opened[tuple(found[0])]
    abuts = len(walls.bare) and partners(walls, totals.bare_opened, wall, (bare_low, side), best, False, found)
    return found[0], bool(abuts)


def _wall_before(low: Ints, limits: Limits, totals: Totals) -> Ints:
    """The high wall of the stope that precedes this low wall's."""
    ties = np.flatnonzero(totals.ending[: low[0] + 1] == totals.earlier[tuple(low)])
    highs = np.column_stack(np.unravel_index(ties, totals.ending.shape))
    gaps = low - highs
    thinnest = gaps[:, 0] + np.minimum(gaps[:, 1:], 0).sum(1)
    needed = np.maximum(limits.pillar[highs[:, 1], highs[:, 2]], limits.pillar[low[1], low[2]])
    return np.asarray(highs[thinnest >= needed][0])


@bare_kernel
def _sweep(walls: Walls, totals: Totals, planes: _Planes, chained: bool) -> None:
    idle = planes.reach.shape[1] + 1  # After this many places where no stope can start, nothing is left to spread.
    waited = idle
    for place in range(len(walls.low)):
        _settle(walls, totals, planes, place, chained)
        waited = 0 if _open(walls, totals, planes, place) else waited + 1
        if waited <= idle:
            for trial in range(len(walls.prices)):
                _offer(walls, totals, planes, place, trial)


@step
def _settle(walls: Walls, totals: Totals, planes: _Planes, place: int, chained: bool) -> None:
    """End stopes at this place, and pass the totals on to the walls a pillar beyond."""
    places, turns, leans = walls.low.shape
    pillars, pillar_class = walls.limits.pillars, walls.limits.pillar_class
    settled = planes.settled
    ending = totals.ending
    earlier = totals.earlier
    slot = place % planes.offered.shape[1]
    offered = planes.offered[0, slot]
    high = walls.high[place]
    now = place % 2
    is_plain = len(pillars) == 1 and not len(walls.rules)
    for turn in range(1, turns - 1):
        if is_plain:
            _settle_plainly(walls, totals, planes, place, turn, chained)
            continue
        for lean in range(1, leans - 1):
            at = turn * leans + lean
            own = pillar_class[at]
            total = offered[at] + high[turn, lean]
            if len(walls.rules) and total > -np.inf:
                sooner = _sooner(settled, own, now, at, leans)
                total = _obeying(walls, totals, planes, place, turn, lean, 1, sooner) if total > sooner else -np.inf
            ending[place, turn, lean] = total
            for kind in range(len(pillars) if chained else 0):
                best = _sooner(settled, kind, now, at, leans)
                beyond = place + pillars[kind]
                if kind >= own:
                    best = best if best > total else total
                    if beyond < places and best > earlier[beyond, turn, lean]:
                        earlier[beyond, turn, lean] = best
                settled[kind, now, at] = best
    if len(walls.bare):
        _share(walls, totals, planes, place)
    for trial in range(len(walls.prices)):
        for at in range(len(offered)):
            planes.offered[trial, slot, at] = -np.inf


@step
def _settle_plainly(walls: Walls, totals: Totals, planes: _Planes, place: int, turn: int, chained: bool) -> None:
    """The same for one turn, with one pillar and no margins, in loops that the processor can work through together."""
    places, _, leans = walls.low.shape
    first = turn * leans + 1
    offered = planes.offered[0, place % planes.offered.shape[1], first:]
    high, ending = walls.high[place, turn, 1:], totals.ending[place, turn, 1:]
    for n in range(leans - 2):
        ending[n] = offered[n] + high[n]
    if not chained:
        return
    here, before = planes.settled[0, place % 2], planes.settled[0, 1 - place % 2]
    settled, less_turn = here[first:], here[first - leans :]
    back, more_turn, more_lean = before[first:], before[first + leans :], before[first + 1 :]
    for n in range(leans - 2):
        a = back[n] if back[n] > more_turn[n] else more_turn[n]
        b = more_lean[n] if more_lean[n] > less_turn[n] else less_turn[n]
        a = a if a > b else b
        settled[n] = a if a > ending[n] else ending[n]
    best = 0.0
    for n in range(leans - 2):
        best = settled[n] if settled[n] > best else best
        settled[n] = best
    beyond = place + walls.limits.pillars[0]
    if beyond < places:
        earlier = totals.earlier[beyond, turn, 1:]
        for n in range(leans - 2):
            earlier[n] = settled[n]


@step
def _share(walls: Walls, totals: Totals, planes: _Planes, place: int) -> None:
    """End stopes at this place on a bare wall, and let the next start there. Every stope must pay, so totals do."""
    _, turns, leans = walls.low.shape
    offered = planes.offered[0, place % planes.offered.shape[1]]
    for turn in range(1, turns - 1):
        for lean in range(1, leans - 1):
            total = offered[turn * leans + lean] + walls.bare[1, place, turn, lean]
            if len(walls.rules) and total > 0:
                total = _obeying(walls, totals, planes, place, turn, lean, walls.rules.shape[1] - 1, 0.0)
            if total > 0:
                totals.bare_ending[place, turn, lean] = total
                totals.bare_opened[place, turn, lean] = total - walls.cost - walls.bare[0, place, turn, lean]


@step
def _sooner(settled: Floats, kind: int, now: int, at: int, row: int) -> float:
    """The best total at the walls that are one move before this one."""
    here, before = settled[kind, now], settled[kind, 1 - now]
    best = max(before[np.uint64(at)], before[np.uint64(at + row)], before[np.uint64(at + 1)])
    return float(max(best, here[np.uint64(at - row)], here[np.uint64(at - 1)]))


@step
def _obeying(
    walls: Walls, totals: Totals, planes: _Planes, place: int, turn: int, lean: int, side: int, sooner: float
) -> float:
    """The best total that ends at this wall and keeps the margins, or −∞ if that is no more than `sooner`."""
    high = walls.high[place, turn, lean] if side == 1 else walls.bare[1, place, turn, lean]
    at = turn * walls.low.shape[2] + lean
    for trial in range(1, len(walls.prices)):
        opening = planes.offered[trial, place % planes.offered.shape[1], at]
        if opening + high + _priced(walls, trial, side, place, turn, lean) <= sooner:
            return -np.inf
    found = planes.found
    best = -np.inf
    for is_bare in range(2 if len(walls.bare) else 1):
        opened = totals.bare_opened if is_bare else totals.opened
        sides = is_bare * (walls.rules.shape[1] - 2), np.int64(side)
        if partners(walls, opened, (place, turn, lean), sides, max(best, sooner - high), np.bool_(False), found):
            best = opened[found[0, 0], found[0, 1], found[0, 2]]
    return float(best + high) if best > -np.inf else -np.inf


@step
def _open(walls: Walls, totals: Totals, planes: _Planes, place: int) -> bool:
    """Let stopes start at this place. Returns whether any can."""
    _, turns, leans = walls.low.shape
    opened, earlier, low = totals.opened[place], totals.earlier[place], walls.low[place]
    can_start = False
    cost = walls.cost
    for turn in range(1, turns - 1):
        kept, flat = opened[turn, 1:], planes.opened[turn * leans + 1 :]
        before, below = earlier[turn, 1:], low[turn, 1:]
        for n in range(leans - 2):
            kept[n] = flat[n] = worth = before[n] - cost - below[n]
            can_start |= worth > -np.inf
    return can_start or len(walls.bare) > 0


@step
def _offer(walls: Walls, totals: Totals, planes: _Planes, place: int, trial: int) -> None:
    """Spread the worth of this place's low walls to the walls that can end their stopes."""
    _, turns, leans = walls.low.shape
    limits = walls.limits
    opened = planes.opened
    reach = planes.reach[trial]
    size = turns * leans
    margin = (reach.shape[1] - size) // 2
    for number in range(len(limits.passes)):
        kind, moves = limits.passes[number, 0], limits.passes[number, 1]
        into = reach[_slot(planes, number, place), margin:]
        if moves:
            here, before = reach[_slot(planes, number - 1, place)], reach[_slot(planes, number - 1, place - moves)]
            _spread(here, before, moves, leans, planes.leans, into)
            continue
        fits = limits.fits[kind]
        for n in range(size):
            into[n] = opened[n] + fits[n]
        for turn in range(1, turns - 1 if trial else 0):
            for lean in range(1, leans - 1):
                into[turn * leans + lean] -= _priced(walls, trial, 0, place, turn, lean)
        for turn in range(1, turns - 1 if len(walls.bare) else 0):
            for lean in range(1, leans - 1):
                at = turn * leans + lean
                priced = _priced(walls, trial, walls.rules.shape[1] - 2, place, turn, lean)
                into[at] = max(into[at], totals.bare_opened[place, turn, lean] + fits[at] - priced)
    for row in range(len(limits.ranges)):
        fits = limits.fits[limits.ranges[row, 0]]
        within = reach[_slot(planes, limits.pass_of[row], place), margin:]
        offered = planes.offered[trial, (place + limits.ranges[row, 1]) % planes.offered.shape[1]]
        for n in range(size):
            worth = within[n] + fits[n]
            offered[n] = worth if worth > offered[n] else offered[n]


@step
def _slot(planes: _Planes, number: int, place: int) -> int:
    first = planes.rings[number]
    return int(first + place % (planes.rings[number + 1] - first))


@step
def _spread(here: Floats, before: Floats, moves: int, row: int, leans: Floats, into: Floats) -> None:
    """The best over the six ways to make so many moves alike, from a plane and the one as many places before it."""
    margin = (len(here) - len(leans)) // 2
    turned, leant = min(moves * row, margin), min(moves, margin)
    same, back = here[margin:], before[margin:]
    less_turn, more_turn = here[margin - turned :], before[margin + turned :]
    less_lean, more_lean = here[margin - leant :], before[margin + leant :]
    first, last = float(moves), float(row - 1 - moves)  # Beyond these, a change of lean would run into another turn.
    for n in range(len(leans)):
        a, b, c, d = same[n], less_turn[n], less_lean[n], more_lean[n]
        c = c if leans[n] >= first else -np.inf
        d = d if leans[n] <= last else -np.inf
        a = a if a > back[n] else back[n]
        b = b if b > more_turn[n] else more_turn[n]
        c = c if c > d else d
        a = a if a > b else b
        into[n] = a if a > c else c


@step
def _priced(walls: Walls, trial: int, side: int, place: int, turn: int, lean: int) -> float:
    total = 0.0
    for rule in range(walls.prices.shape[1]):
        total += walls.prices[trial, rule] * walls.rules[rule, side, place, turn, lean]
    return total


@bare_kernel
def partners(
    walls: Walls, opened: Floats, high: Wall, sides: tuple[int, int], floor: float, every: bool, found: Ints
) -> int:
    """The low walls that go with this high one and whose `opened` is above `floor`: every one, or else the best.

    `sides` are those of the rules, for the low wall and the high one. The walls are written to `found` while it has
    room. Returns how many it holds.
    """
    place, turn, lean = high
    rules = walls.rules
    narrowest, widest = walls.limits.narrowest, walls.limits.widest
    least = narrowest[turn, lean]
    most = len(widest) - 1
    count = 0
    for gap in range(least, min(most, place) + 1):
        for other in range(max(1, turn + gap - most), min(opened.shape[1] - 2, turn + gap - least) + 1):
            far = gap + turn - other  # The width at the section's far end, on the floor.
            thin, thick = min(gap, far), max(gap, far)
            for low in range(max(1, lean + thick - widest[thin]), min(opened.shape[2] - 2, lean + thin - least) + 1):
                at = np.uint64(place - gap), np.uint64(other), np.uint64(low)
                if opened[at] <= floor:
                    continue
                thinnest = thin + min(lean - low, 0)
                allowed = thinnest >= narrowest[other, low] and thick + max(lean - low, 0) <= widest[thinnest]
                spare = walls.spare
                rule = 0
                while allowed and rule < len(rules):
                    if rules[rule, sides[1], place, turn, lean] < rules[rule, sides[0], at[0], at[1], at[2]]:
                        spare -= 1
                        allowed = rule >= walls.prices.shape[1] and spare >= 0
                    rule += 1
                if not allowed:
                    continue
                if not every:
                    floor = opened[at]
                    count = 0
                if count == len(found):
                    return count
                found[count, 0] = place - gap
                found[count, 1] = other
                found[count, 2] = low
                count += 1
    return count
