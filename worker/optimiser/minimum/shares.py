"""The dual of the tight model, solved as a game.

Each waste block shares its cost among the ore blocks near it. Each ore block picks its cheapest box at those
shares, or stays in the ground. Whatever the shares, what the ore blocks keep is a bound on every layout.
Both sides play regret matching, which needs no step size and so copes with values of any scale. The ore
soon forgets its old regrets, and the waste gives new ones less and less weight: that takes a quarter of the rounds.

An ore block's shares fill a window of 2d - 1 blocks a side, and its boxes' prices are sliding sums over that
window, so no (ore, box, waste) triple is stored. Ore blocks are handled LANES at a time, lane innermost, which
turns those sums into long vector loops.
"""

import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Real, Singles, Size, inlined, kernel
from worker.optimiser.minimum.parts import Part
from worker.optimiser.shared.windows import corners

LANES = 32
CREW_WORK = 800_000  # With less work than this in a round, a thread spends its time waiting for the others.
FLOOR = np.float32(1e-12)  # Keeps every share positive, so that no total is ever zero.


class Links(NamedTuple):
    """Who may pay for what. A pair is an ore block and a waste block that share a candidate."""

    box: Ints  # [tile, position * LANES + lane]: the candidate there, or -1
    first_pair: Ints  # [tile]
    slot: Ints  # [pair]: its place in the tile's window
    waste: Ints  # [pair]: its waste block


class Play(NamedTuple):
    """The state of the game."""

    box_regret: Singles
    idle_regret: Singles
    pick: Singles
    mean_pick: Singles
    share_regret: Singles
    mean_share: Singles


class Table(NamedTuple):
    """What the crews, one to a thread, pass between the two halves of a round."""

    ore: Singles
    cost: Singles
    first_tile: Ints  # [crew]
    demand: Singles  # [pair]: how much of the ore block's pick holds the waste block
    total: Singles  # [crew, waste]: the sum of its regrets
    usual: Singles  # [crew, waste]: the sum of regret times demand
    scale: Singles  # [crew, waste]: `total` over all crews, as the round began


class WarmStart(NamedTuple):
    """What a game has learnt, for the smaller games that follow it."""

    ore_keys: Ints
    first_pair: Ints
    slot: Ints
    share_regret: Singles


@dataclass(frozen=True)
class DualBound:
    bound: float
    loss: Floats  # A layout that holds this box is worth at most `bound - loss`.
    use: Floats  # From 0 to 1: how firmly some ore block picks this box.
    mined: Floats  # From 0 to 1, for each waste block.


def memory_for(part: Part) -> int:
    """An upper estimate of the bytes that the game on this part needs."""
    window = int(np.prod([2 * d - 1 for d in part.size]))
    return int((part.values > 0).sum()) * (24 * window + 16 * int(np.prod(part.size)))


class Shares:
    def __init__(self, part: Part, threads: int = 1, earlier: WarmStart | None = None) -> None:
        self.part = part
        ore = corners(part.values > 0)
        waste = part.values < 0
        self.ore_keys = (ore + part.origin) @ np.array([2**42, 2**21, 1])
        self.ore = np.zeros(-(-len(ore) // LANES) * LANES)
        self.ore[: len(ore)] = part.values[tuple(ore.T)]
        self.cost = -part.values[waste]
        waste_at = np.cumsum(waste, dtype=np.int32).reshape(waste.shape) * waste - 1
        box_at = np.full(waste.shape, -1, np.int32)
        box_at[tuple(part.boxes.T)] = np.arange(len(part.boxes))
        self.links = Links(*_link(ore, box_at, waste_at, part.size))
        choices = self.links.box.shape
        pairs = len(self.links.slot)
        shapes = (choices, len(self.ore), choices, choices)
        self.play = Play(*(np.zeros(s, np.float32) for s in shapes), *(np.full(pairs, FLOOR) for _ in range(2)))
        self.rounds = 0
        self.work = 3 * pairs + 8 * self.links.box.size
        crews = max(1, min(threads, self.work // CREW_WORK))
        unit = self.ore.max()
        if earlier:
            source = np.searchsorted(earlier.ore_keys, self.ore_keys)
            _inherit(self.links, self.play.share_regret, source, earlier, part.size)
        total, usual, scale = np.zeros((3, crews, len(self.cost)), np.float32)
        total[0] = np.bincount(self.links.waste, self.play.share_regret, len(self.cost)) + FLOOR
        self.table = Table(
            ore=(self.ore / unit).astype(np.float32),
            cost=np.minimum(self.cost / unit, 1e12).astype(np.float32),
            first_tile=np.linspace(0, len(self.links.box), crews + 1).astype(int),
            demand=np.zeros(pairs, np.float32),
            total=total,
            usual=usual,
            scale=scale,
        )

    def warm_start(self) -> WarmStart:
        return WarmStart(self.ore_keys, self.links.first_pair, self.links.slot, self.play.share_regret)

    def improve(self, rounds: int) -> None:
        if len(self.table.total) > 1:
            self.improve_in_crews(rounds)
        else:
            _play_alone(self.links, self.play, self.table, self.part.size, self.rounds, rounds)
            self.rounds += rounds

    def improve_in_crews(self, rounds: int) -> None:
        crews = len(self.table.total)
        state = (self.links, self.play, self.table)
        together = threading.Barrier(crews)

        def play(crew: int) -> None:
            try:
                for played in range(self.rounds, self.rounds + rounds):
                    _move_ore(*state, self.part.size, played, crew)
                    together.wait()
                    _move_waste(*state, played, crew)
                    together.wait()
            except BaseException:
                together.abort()
                raise

        with ThreadPoolExecutor(crews) as pool:
            list(pool.map(play, range(crews)))
        self.rounds += rounds

    def dual_bound(self) -> DualBound:
        loss, use = np.zeros(len(self.part.boxes)), np.zeros(len(self.part.boxes))
        mined = np.zeros(len(self.cost))
        bound = _judge(self.links, self.play, self.ore, self.cost, self.part.size, loss, use, mined)
        return DualBound(bound, loss, use, mined)


@inlined
def _window_length(size: Size) -> int:
    return (2 * size[0] - 1) * (2 * size[1] - 1) * (2 * size[2] - 1) * LANES


@kernel
def _slide(source: Singles, target: Singles, rows: int, length: int, stride: int, widen: bool) -> None:
    """Along one axis, sum 2 * length - 1 blocks into `length` boxes, or with `widen` the transpose of that."""
    short = length * stride
    long = (2 * length - 1) * stride
    for row in range(rows):
        out = target[row * long : (row + 1) * long] if widen else target[row * short : (row + 1) * short]
        for n in range(len(out)):
            out[n] = 0
        for shift in range(0, short, stride):
            if widen:
                into = out[shift : shift + short]
                terms = source[row * short : (row + 1) * short]
            else:
                into = out
                terms = source[row * long + shift : row * long + shift + short]
            for n in range(len(into)):
                into[n] += terms[n]


@kernel
def _transform(source: Singles, spare: Singles, target: Singles, size: Size, widen: bool) -> None:
    """Sum a window of blocks into its boxes, or with `widen` sum each block's boxes. Overwrites `spare`."""
    dx, dy, dz = size
    line = (2 * dz - 1) * LANES
    plane = (2 * dy - 1) * (2 * dz - 1) * LANES
    one = np.int64(1)
    lanes = np.int64(LANES)
    if widen:
        _slide(source, target, dx * dy, dz, lanes, widen)
        _slide(target, spare, dx, dy, line, widen)
        _slide(spare, target, one, dx, plane, widen)
    else:
        _slide(source, target, one, dx, plane, widen)
        _slide(target, spare, dx, dy, line, widen)
        _slide(spare, target, dx * dy, dz, lanes, widen)


@kernel
def _link(ore: Ints, box_at: Ints, waste_at: Ints, size: Size) -> tuple[Ints, Ints, Ints, Ints]:
    """List each ore block's boxes, and the waste blocks in them."""
    dx, dy, dz = size
    tiles = -(-len(ore) // LANES)
    length = _window_length(size)
    box = np.full((tiles, dx * dy * dz * LANES), -1, np.int32)
    first_pair = np.zeros(tiles + 1, np.int64)
    slot, waste = np.empty(tiles * length, np.uint32), np.empty(tiles * length, np.uint32)
    held = np.zeros(length, np.float32)
    spare = np.zeros(length, np.float32)
    reach = np.zeros(length, np.float32)
    pairs = 0
    for tile in range(tiles):
        lanes = min(LANES, len(ore) - tile * LANES)
        held[:] = 0
        for lane in range(lanes):
            block = tile * LANES + lane
            at = lane
            for x in range(ore[block, 0] - dx + 1, ore[block, 0] + 1):
                for y in range(ore[block, 1] - dy + 1, ore[block, 1] + 1):
                    for z in range(ore[block, 2] - dz + 1, ore[block, 2] + 1):
                        if x >= 0 and y >= 0 and z >= 0 and box_at[x, y, z] >= 0:
                            box[tile, at] = box_at[x, y, z]
                            held[at] = 1
                        at += LANES
        _transform(held, spare, reach, size, np.bool_(True))
        at = 0
        for x in range(1 - dx, dx):
            for y in range(1 - dy, dy):
                for z in range(1 - dz, dz):
                    for lane in range(lanes):
                        if reach[at + lane] > 0:
                            block = tile * LANES + lane
                            near = waste_at[ore[block, 0] + x, ore[block, 1] + y, ore[block, 2] + z]
                            if near >= 0:
                                slot[pairs] = at + lane
                                waste[pairs] = near
                                pairs += 1
                    at += LANES
        first_pair[tile + 1] = pairs
    return box, first_pair, slot[:pairs], waste[:pairs]


@kernel
def _inherit(links: Links, share_regret: Singles, source: Ints, old: WarmStart, size: Size) -> None:
    """Copy the regrets of each ore block's shares from its place `source` in an earlier game."""
    window = np.zeros(_window_length(size), np.float32)
    old_window = np.zeros(_window_length(size), np.float32)
    unpacked = -1
    for tile in range(len(links.box)):
        for lane in range(min(LANES, len(source) - tile * LANES)):
            old_tile, old_lane = divmod(source[tile * LANES + lane], LANES)
            if old_tile != unpacked:
                unpacked = old_tile
                for pair in range(old.first_pair[old_tile], old.first_pair[old_tile + 1]):
                    old_window[old.slot[pair]] = old.share_regret[pair]
            for at in range(0, len(window), LANES):
                window[at + lane] = old_window[at + old_lane]
        for pair in range(links.first_pair[tile], links.first_pair[tile + 1]):
            share_regret[pair] = max(FLOOR, window[links.slot[pair]])


@inlined
def _repick(regret: Singles, idle: Singles, pick: Singles) -> None:
    """Pick each box in proportion to its regret."""
    total = np.empty(LANES, np.float32)
    for lane in range(LANES):
        total[lane] = idle[lane] + np.float32(1e-30)
    for at in range(0, len(pick), LANES):
        regrets = regret[at : at + LANES]
        for lane in range(len(regrets)):
            total[lane] += regrets[lane]
    for at in range(0, len(pick), LANES):
        picks = pick[at : at + LANES]
        regrets = regret[at : at + LANES]
        for lane in range(len(picks)):
            picks[lane] = regrets[lane] / total[lane]


@kernel
def _answer(
    box: Ints, price: Singles, ore: Singles, regret: Singles, idle: Singles, pick: Singles, scratch: Singles, kept: Real
) -> None:
    """One tile's move: each ore block leans towards the boxes that would have cost it less than its last pick."""
    zero = np.float32(0)
    paid = scratch[:LANES]
    total = scratch[LANES : 2 * LANES]
    paid[:] = 0
    total[:] = 0
    for at in range(0, len(box), LANES):
        picks = pick[at : at + LANES]
        prices = price[at : at + LANES]
        for lane in range(len(picks)):
            paid[lane] += picks[lane] * prices[lane]
            total[lane] += picks[lane]
    for lane in range(LANES):
        paid[lane] += ore[lane] * (1 - total[lane] if idle[lane] > 0 or total[lane] == 0 else zero)
        idle[lane] = max(zero, kept * idle[lane] + paid[lane] - ore[lane])
    for at in range(0, len(box), LANES):
        regrets = regret[at : at + LANES]
        prices = price[at : at + LANES]
        boxes = box[at : at + LANES]
        for lane in range(len(regrets)):
            grown = kept * regrets[lane] + paid[lane] - prices[lane]
            regrets[lane] = grown if (grown > 0) & (boxes[lane] >= 0) else zero
    _repick(regret, idle, pick)


@kernel
def _move_ore(links: Links, play: Play, table: Table, size: Size, played: int, crew: int) -> None:
    """One crew's ore blocks answer the shares. Maintains both running means, in which late rounds weigh more."""
    length = _window_length(size)
    weight = np.float32(6 / (played + 6))
    kept = np.float32(played / (played + 2))  # Of each regret.
    window = np.zeros(length, np.float32)
    spare = np.zeros(length, np.float32)
    sums = np.zeros(length, np.float32)
    scratch = np.zeros(2 * LANES, np.float32)
    rate = _add_up(table.total)
    usual = table.usual[crew]
    for block in range(len(rate)):
        usual[block] = 0
        table.scale[crew, block] = rate[block]
        rate[block] = table.cost[block] / rate[block]
    for tile in range(table.first_tile[crew], table.first_tile[crew + 1]):
        pairs = slice(links.first_pair[tile], links.first_pair[tile + 1])
        lanes = slice(tile * LANES, None)
        slots = links.slot[pairs]
        wastes = links.waste[pairs]
        regrets = play.share_regret[pairs]
        means = play.mean_share[pairs]
        demands = table.demand[pairs]
        window[:] = 0
        for n in range(len(slots)):
            share = regrets[n] * rate[wastes[n]]
            window[slots[n]] = share
            means[n] += weight * (share - means[n])
        _transform(window, spare, sums, size, np.bool_(False))
        pick = play.pick[tile]
        mean_pick = play.mean_pick[tile]
        box_regret = play.box_regret[tile]
        idle_regret = play.idle_regret[lanes]
        _answer(links.box[tile], sums, table.ore[lanes], box_regret, idle_regret, pick, scratch, kept)
        for n in range(len(pick)):
            mean_pick[n] += weight * (pick[n] - mean_pick[n])
        _transform(pick, spare, sums, size, np.bool_(True))
        for n in range(len(slots)):
            demands[n] = demand = sums[slots[n]]
            usual[wastes[n]] += demand * regrets[n]


@kernel
def _move_waste(links: Links, play: Play, table: Table, played: int, crew: int) -> None:
    """Each waste block leans towards the ore blocks that want it more than its present payers do."""
    usual = _add_up(table.usual)
    total = table.total[crew]
    for block in range(len(usual)):
        usual[block] = usual[block] / table.scale[crew, block]
        total[block] = 0
    pairs = slice(links.first_pair[table.first_tile[crew]], links.first_pair[table.first_tile[crew + 1]])
    wastes = links.waste[pairs]
    regrets = play.share_regret[pairs]
    demands = table.demand[pairs]
    pace = np.float32(np.sqrt(4 / (played + 4)))
    for n in range(len(wastes)):
        waste = wastes[n]
        regrets[n] = regret = max(FLOOR, regrets[n] + pace * (demands[n] - usual[waste]))
        total[waste] += regret


@kernel
def _add_up(by_crew: Singles) -> Singles:
    total = np.zeros(by_crew.shape[1], np.float32)
    for crew in range(len(by_crew)):
        for block in range(len(total)):
            total[block] += by_crew[crew, block]
    return total


@kernel
def _play_alone(links: Links, play: Play, table: Table, size: Size, done: int, rounds: int) -> None:
    for played in range(done, done + rounds):
        _move_ore(links, play, table, size, played, np.int64(0))
        _move_waste(links, play, table, played, np.int64(0))


@kernel
def _judge(
    links: Links, play: Play, ore: Floats, cost: Floats, size: Size, loss: Floats, use: Floats, mined: Floats
) -> float:
    """The bound from the mean shares, in double precision and scaled so that no block gives more than it costs."""
    length = _window_length(size)
    window, spare, price = np.zeros(length), np.zeros(length), np.zeros(length)
    total = np.full(len(cost), 1e-300)
    for pair in range(len(links.waste)):
        total[links.waste[pair]] += play.mean_share[pair]
    bound = 0.0
    for tile in range(len(links.box)):
        window[:] = 0
        for pair in range(links.first_pair[tile], links.first_pair[tile + 1]):
            window[links.slot[pair]] = play.mean_share[pair] / total[links.waste[pair]] * cost[links.waste[pair]]
        _transform(window, spare, price, size, np.bool_(False))
        box = links.box[tile]
        for lane in range(LANES):
            least = ore[tile * LANES + lane]
            for at in range(lane, len(box), LANES):
                if box[at] >= 0:
                    least = min(least, price[at])
            bound += ore[tile * LANES + lane] - least
            for at in range(lane, len(box), LANES):
                if box[at] >= 0:
                    loss[box[at]] += price[at] - least
                    use[box[at]] = max(use[box[at]], play.mean_pick[tile, at])
        for at in range(len(box)):
            window[at] = play.mean_pick[tile, at]
        _transform(window, spare, price, size, np.bool_(True))
        for pair in range(links.first_pair[tile], links.first_pair[tile + 1]):
            mined[links.waste[pair]] = max(mined[links.waste[pair]], price[links.slot[pair]])
    return bound
