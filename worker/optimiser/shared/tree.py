"""Shares the threads among independent parts, which may split again, and adds up what they find."""

import heapq
import itertools
import math
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic

import numpy as np

from service.kernel import Ints
from worker.optimiser.shared.search import Choice, Search


class Node:
    """One part: its best layout and bound so far. A subclass's `turns` does a little work at each step."""

    def __init__(self, bound: float) -> None:
        self.value = 0.0
        self.boxes = list[Ints]()
        self.bound = bound
        self.owner: Branch | None = None
        self.branches: Sequence[Branch] = ()
        self.conceded = -math.inf  # Layouts worth no more than this may be missing from the branches.
        self.depth = 0

    def turns(self) -> Iterator["Finding"]:
        raise NotImplementedError

    def target(self) -> float:
        """The value this part must beat to improve anything."""
        branch = self.owner
        if branch is None or branch.owner is None:
            return self.value
        return max(self.value, branch.owner.target() - (branch.bound - self.bound))


@dataclass(frozen=True)
class Finding:
    """What a turn found. `branches` take over the part: each layout above `conceded` is matched in one of them."""

    value: float
    boxes: list[Ints]
    bound: float
    branches: Sequence["Branch"] = ()
    conceded: float = -math.inf


class Branch:
    """Boxes that are settled, and the parts that are not."""

    def __init__(self, taken: Ints, gained: float, nodes: Sequence[Node]) -> None:
        self.taken = taken
        self.gained = gained
        self.nodes = nodes
        self.owner: Node | None = None
        for node in nodes:
            node.owner = self
        self.add_up()

    def add_up(self) -> None:
        self.value = math.fsum([self.gained, *(node.value for node in self.nodes)])
        self.bound = math.fsum([self.gained, *(node.bound for node in self.nodes)])

    def boxes(self) -> list[Ints]:
        return [self.taken, *(boxes for node in self.nodes for boxes in node.boxes)]


def explore(root: Branch, search: Search[Choice], draw: Callable[[Ints], Choice]) -> None:
    """Give turns to the parts until all are done or the search is over."""
    Schedule(root, search, draw).advance()


class Schedule(Generic[Choice]):
    """The parts that wait for a turn. Work can be put down and taken up again."""

    def __init__(self, root: Branch, search: Search[Choice], draw: Callable[[Ints], Choice]) -> None:
        self.root = root
        self.search = search
        self.draw = draw
        self.waiting: list[tuple[float, int, int, Node, Iterator[Finding]]] = []
        self.tickets = itertools.count()
        self.changed = threading.Condition()
        self.busy = self.unpublished = 0
        self.turns_left = 0.0
        for node in root.nodes:
            self._queue(node, node.turns(), 0)
        self._publish()

    @property
    def done(self) -> bool:
        return not self.waiting or self.search.over()

    @property
    def open_gap(self) -> float:
        """The most that further turns could still close."""
        return 0.0 if self.done else self.root.bound - self.root.value

    def advance(self, turns: float = math.inf) -> None:
        """Give out this many turns, on every thread."""
        self.turns_left = turns
        if self.search.threads > 1 and self.waiting:
            self.search.side_by_side([self._work] * self.search.threads)
        else:
            self._work()
        self._publish()

    def _queue(self, node: Node, turns: Iterator[Finding], taken: int) -> None:
        """The widest gap goes first, but a part that has had many turns gives way."""
        urgency = (node.bound - node.target()) / (1 + taken) ** 2
        heapq.heappush(self.waiting, (-urgency, next(self.tickets), taken, node, turns))

    def _publish(self) -> None:
        self.root.add_up()
        boxes = self.root.boxes()
        self.search.offer(self.root.value, lambda: self.draw(np.concatenate(boxes)))
        self.search.prove(self.root.bound)
        self.unpublished = 0

    def _work(self) -> None:
        while self.turns_left > 0 and not self.search.over():
            with self.changed:
                if not self.waiting:
                    if not self.busy:
                        return
                    self.changed.wait(0.05)
                    continue
                _, _, taken, node, turns = heapq.heappop(self.waiting)
                self.busy += 1
                self.turns_left -= 1
            finding = next(turns, None) if node.bound > node.target() else None
            with self.changed:
                self.busy -= 1
                if finding:
                    self._record(node, finding)
                    if not finding.branches:
                        self._queue(node, turns, taken + 1)
                self.changed.notify_all()

    def _record(self, node: Node, finding: Finding) -> None:
        if finding.value > node.value:
            node.value = finding.value
            node.boxes = finding.boxes
        node.bound = min(node.bound, finding.bound)
        node.branches = finding.branches
        node.conceded = finding.conceded
        for branch in finding.branches:
            branch.owner = node
        self._pass_up(node)
        for branch in finding.branches:
            for child in branch.nodes:
                child.depth = node.depth + 1
                self._queue(child, child.turns(), 0)
        self.unpublished += 1
        # Publishing visits every part. It goes by turns and not by the clock, to be repeatable.
        if self.unpublished > len(self.root.nodes) // 100:
            self._publish()

    def _pass_up(self, node: Node | None) -> None:
        while node:
            if node.branches:
                best = max(node.branches, key=lambda branch: branch.value)
                if best.value > node.value:
                    node.value = best.value
                    node.boxes = best.boxes()
                node.bound = min(node.bound, max(node.conceded, *(branch.bound for branch in node.branches)))
            node.bound = max(node.bound, node.value)
            if node.bound <= node.value:
                node.branches = ()
            if node.owner is None or node.owner is self.root:
                return
            node.owner.add_up()
            node = node.owner.owner
