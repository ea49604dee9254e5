"""The best starts when capacity has a price but no limit: a maximum closure, by Hochbaum's pseudoflow.

A node says "this activity has started by this step". It needs the activity's next node, and a node of each
predecessor. Those arcs are worked out as they are met, and only the arcs of a forest carry flow, so memory grows with
the nodes alone. The forest is kept from one set of weights to the next, which makes later solves much quicker.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Ints, Mask, Whole, bare_kernel, step

NONE = -1
LIFTED = 2**31 - 1  # The label of a node in the closure.
PARENT, CHILD, NEXT, PREVIOUS, LABEL, NEXT_ARC, NEXT_SCAN, POINTS_UP, QUEUED, OWNER = range(10)


class Graph(NamedTuple):
    first: Ints  # By activity: its first node. One more entry ends the last.
    must_start: Mask  # By activity: if it has not started by its last node, it starts in a step that has no node.
    first_link: Ints  # By activity, into the next two.
    predecessor: Ints
    shift: Ints  # An activity's node k needs this predecessor's node k + shift.


class _Forest(NamedTuple):
    nodes: Ints  # [node, field]
    excess: Ints  # At a root. At any other node it is the flow on the arc to its parent.
    counts: Ints  # By label.
    heads: Ints  # By label: a queue of the roots that have an excess.
    tails: Ints


class Closure:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        size = int(graph.first[-1])
        nodes = np.full((size, OWNER + 1), NONE, np.int32)
        nodes[:, OWNER] = np.repeat(np.arange(len(graph.must_start)), np.diff(graph.first))
        self._forest = _Forest(nodes, np.zeros(size, np.int64), *(np.zeros(size + 3, np.int32) for _ in range(3)))

    def solve(self, weights: Ints) -> tuple[Mask, int]:
        """The least closure of the greatest weight, and that weight. Whole numbers keep it exact."""
        forest = self._forest
        forest.excess[:] = weights
        _reweigh(forest)
        _push_and_relabel(self.graph, forest)
        at_roots = forest.excess[forest.nodes[:, PARENT] == NONE]
        return forest.nodes[:, LABEL] == LIFTED, int(at_roots[at_roots > 0].sum())


@step
def needed_by(graph: Graph, owner: int, node: int, arc: int) -> int:
    """The head of one of a node's arcs, if it has that one. Arc 0 leads to its own next step."""
    if arc == 0:
        return node + 1 if node + 1 < graph.first[owner + 1] else NONE
    link = graph.first_link[owner] + arc - 1
    other = graph.predecessor[link]
    head = graph.first[other] + node - graph.first[owner] + graph.shift[link]
    if head < graph.first[other + 1]:
        return int(head)
    return NONE if graph.must_start[other] else int(graph.first[other + 1] - 1)


@bare_kernel
def _reweigh(forest: _Forest) -> None:
    """Carry the new weights up each tree, and cut it where an arc would carry none or run backwards."""
    nodes, excess = forest.nodes, forest.excess
    order = forest.tails
    count = 0
    for node in range(len(nodes)):
        if nodes[node, PARENT] == NONE:
            order[count] = node
            count += 1
    for place in range(len(nodes)):
        child = nodes[order[place], CHILD]
        while child != NONE:
            order[count] = child
            count += 1
            child = nodes[child, NEXT]
    for place in range(len(nodes) - 1, -1, -1):
        node = order[place]
        if nodes[node, PARENT] != NONE:
            flow = excess[node] if nodes[node, POINTS_UP] else -excess[node]
            if flow > 0:
                excess[nodes[node, PARENT]] += excess[node]
                excess[node] = flow
            else:
                _detach(nodes, node)

    for label in range(len(forest.counts)):
        forest.counts[label] = 0
        forest.heads[label] = NONE
    for node in range(len(nodes)):
        is_root = nodes[node, PARENT] == NONE
        label = 0 if is_root and excess[node] <= 0 else 1
        nodes[node, LABEL] = label
        nodes[node, NEXT_ARC] = 0
        forest.counts[label] += 1
        if is_root and label:
            _enqueue(forest, node)


@bare_kernel
def _push_and_relabel(graph: Graph, forest: _Forest) -> None:
    """Take the root with the highest label each time. Above a label that no node has, all are in the closure."""
    nodes, heads, counts = forest.nodes, forest.heads, forest.counts
    highest = 1
    while True:
        while highest > 0 and heads[highest] == NONE:
            highest -= 1
        if highest == 0:
            if heads[0] == NONE:
                return
            while heads[0] != NONE:
                root = _dequeue(forest, np.int64(0))
                nodes[root, LABEL] = 1
                counts[0] -= 1
                counts[1] += 1
                _enqueue(forest, root)
            highest = 1
        root = _dequeue(forest, highest)
        if not counts[highest - 1]:
            _lift(forest, root)
        elif not _merges(graph, forest, root):
            _enqueue(forest, root)
            highest += 1


@step
def _merges(graph: Graph, forest: _Forest, root: Whole) -> bool:
    """Look through the nodes that share the root's label for an arc to a lower one. If there is none, raise them."""
    nodes = forest.nodes
    label = nodes[root, LABEL]
    node = root
    is_new = True
    while node != NONE:
        if is_new:
            owner = nodes[node, OWNER]
            for arc in range(nodes[node, NEXT_ARC], graph.first_link[owner + 1] - graph.first_link[owner] + 1):
                head = needed_by(graph, owner, node, arc)
                if head != NONE and nodes[head, LABEL] == label - 1:
                    nodes[node, NEXT_ARC] = arc
                    _hang(forest, root, node, head)
                    return True
            nodes[node, NEXT_ARC] = LIFTED
            child = nodes[node, CHILD]
        else:
            child = nodes[node, NEXT_SCAN]
        while child != NONE and nodes[child, LABEL] != label:
            child = nodes[child, NEXT]
        is_new = child != NONE
        if is_new:
            nodes[node, NEXT_SCAN] = nodes[child, NEXT]
            node = np.int64(child)
        else:
            nodes[node, LABEL] = label + 1
            nodes[node, NEXT_ARC] = 0
            forest.counts[label] -= 1
            forest.counts[label + 1] += 1
            node = np.int64(nodes[node, PARENT])
    return False


@step
def _hang(forest: _Forest, root: int, node: Whole, head: Whole) -> None:
    """Hang the root's tree by `node` from `head`, and push its excess as far as it will go towards the new root."""
    nodes, excess = forest.nodes, forest.excess
    pushed = excess[root]
    flow: Whole = 0
    parent, points_up = head, 1
    while node != NONE:
        old_parent, old_flow, pointed_up = np.int64(nodes[node, PARENT]), excess[node], nodes[node, POINTS_UP]
        if old_parent != NONE:
            _detach(nodes, node)
        _attach(nodes, node, parent)
        excess[node] = flow
        nodes[node, POINTS_UP] = points_up
        parent, flow, points_up = node, old_flow, 1 - pointed_up
        node = old_parent

    node = root
    while pushed and nodes[node, PARENT] != NONE:
        parent = np.int64(nodes[node, PARENT])
        if nodes[node, POINTS_UP]:
            excess[node] += pushed
        elif excess[node] >= pushed:
            excess[node] -= pushed
        else:
            pushed, excess[node] = excess[node], pushed - excess[node]
            _detach(nodes, node)
            _enqueue(forest, node)
        node = parent
    if pushed:
        excess[node] += pushed
        if 0 < excess[node] <= pushed:
            _enqueue(forest, node)


@step
def _lift(forest: _Forest, root: Whole) -> None:
    nodes = forest.nodes
    node = root
    while True:
        forest.counts[nodes[node, LABEL]] -= 1
        nodes[node, LABEL] = LIFTED
        if nodes[node, CHILD] != NONE:
            node = np.int64(nodes[node, CHILD])
            continue
        while node != root and nodes[node, NEXT] == NONE:
            node = np.int64(nodes[node, PARENT])
        if node == root:
            return
        node = np.int64(nodes[node, NEXT])


@step
def _attach(nodes: Ints, node: int, parent: int) -> None:
    sibling = nodes[parent, CHILD]
    nodes[node, PARENT] = parent
    nodes[node, NEXT] = sibling
    nodes[node, PREVIOUS] = NONE
    nodes[parent, CHILD] = node
    if sibling != NONE:
        nodes[sibling, PREVIOUS] = node


@step
def _detach(nodes: Ints, node: int) -> None:
    previous, following = nodes[node, PREVIOUS], nodes[node, NEXT]
    if previous == NONE:
        nodes[nodes[node, PARENT], CHILD] = following
    else:
        nodes[previous, NEXT] = following
    if following != NONE:
        nodes[following, PREVIOUS] = previous
    nodes[node, PARENT] = NONE


@step
def _enqueue(forest: _Forest, root: int) -> None:
    label = forest.nodes[root, LABEL]
    forest.nodes[root, QUEUED] = NONE
    if forest.heads[label] == NONE:
        forest.heads[label] = root
    else:
        forest.nodes[forest.tails[label], QUEUED] = root
    forest.tails[label] = root


@step
def _dequeue(forest: _Forest, label: int) -> int:
    root = np.int64(forest.heads[label])
    forest.heads[label] = forest.nodes[root, QUEUED]
    return int(root)
