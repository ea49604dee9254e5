"""The best of two layouts, as a minimum cut.

Where the rules are only conflicts between pairs of boxes, the boxes of one layout conflict with those of the other
alone. So a cut can choose which to keep: a box of the first is kept on the source's side, and one of the second on
the sink's. Ore is credited to boxes in a way that never overstates a mixture and is exact for each whole layout, so
the result is at least as good as both.
"""

import numpy as np
from ortools.graph.python import max_flow

from service.kernel import Floats, Ints, Mask
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.windows import blocks_of, boxes_within, corners, covered

SOURCE, SINK = 0, 1
SCALE, UNCUTTABLE = 2.0**40, 2**42
LARGEST = 64  # Blocks in a box. The conflicts of a larger one are too many to list.

Arcs = tuple[Ints | int, Ints | int, Floats | float]  # Tails, heads and capacities.


def can_fuse(rules: LineRules) -> bool:
    return rules.pairwise and bool(np.prod(rules.least) <= LARGEST) and max(rules.gap) <= 2 * max(rules.least)


def fuse(one: Mask, other: Mask, values: Floats, rules: LineRules) -> Mask:
    """Both layouts must leave a margin of a box and a pillar at the grid's edges."""
    ones, others = boxes_within(one, rules.least), boxes_within(other, rules.least)
    shared = covered(ones & others, rules.least)
    first, second = (_Side(boxes, shared, rules) for boxes in (ones & ~others, others & ~ones))
    first.nodes += 2
    second.nodes += 2 + len(first.nodes)
    worth = values.ravel()
    spare = 2 + len(first.nodes) + len(second.nodes)
    gross = np.abs(values[(one | other) & ~shared]).sum()
    if not gross:
        return one
    in_both, at_first, at_second = np.intersect1d(first.blocks, second.blocks, return_indices=True)
    arcs = [
        *_conflicts(first, second, rules, one.shape),
        # Ore that both mine is lost if a box that each relies on for it is dropped.
        (second.nodes[second.holders[at_second]], first.nodes[first.holders[at_first]], worth[in_both].clip(0)),
        *first.own_arcs(SOURCE, SINK, worth, other.ravel(), spare),
        *(
            (head, tail, room)
            for tail, head, room in second.own_arcs(SINK, SOURCE, worth, one.ravel(), spare + one.size)
        ),
    ]
    with_source = _minimum_cut(arcs, SCALE / gross)
    kept = ones & others
    kept[tuple(first.corners[np.isin(first.nodes, with_source)].T)] = True
    kept[tuple(second.corners[~np.isin(second.nodes, with_source)].T)] = True
    return covered(kept, rules.least)


class _Side:
    """The boxes that only one layout has, and their blocks outside the boxes that both have."""

    def __init__(self, boxes: Mask, shared: Mask, rules: LineRules) -> None:
        self.corners = corners(boxes)
        self.nodes = np.arange(len(self.corners))
        held = blocks_of(self.corners, rules.least, shared.shape)
        self.holders, place = np.nonzero(~shared.ravel()[held])
        self.blocks = held[self.holders, place]

    def own_arcs(self, keep: int, drop: int, worth: Floats, mined_by_other: Mask, spare: int) -> list[Arcs]:
        """For the blocks that the other layout leaves. Boxes share the ore, and any one incurs all of the waste."""
        own = ~mined_by_other[self.blocks]
        blocks = self.blocks[own]
        nodes = self.nodes[self.holders[own]]
        _, which, counts = np.unique(blocks, return_inverse=True, return_counts=True)
        share = worth[blocks] / counts[which]
        waste = worth[blocks] < 0
        return [
            (keep, nodes[~waste], share[~waste]),
            (nodes[waste], spare + blocks[waste], np.inf),
            (spare + blocks[waste], drop, -share[waste]),
        ]


def _conflicts(first: _Side, second: _Side, rules: LineRules, shape: tuple[int, ...]) -> list[Arcs]:
    strides = np.array([shape[1] * shape[2], shape[2], 1])
    node_at = np.zeros(np.prod(shape), np.int32)
    places = first.corners @ strides
    node_at[second.corners @ strides] = second.nodes
    met = (node_at[places + step] for step in rules.conflicts(np.add(rules.least, rules.gap) - 1) @ strides)
    return [(first.nodes[nodes > 0], nodes[nodes > 0], np.inf) for nodes in met]


def _minimum_cut(arcs: list[Arcs], scale: float) -> Ints:
    """The nodes on the source's side."""
    tails, heads, rooms = map(np.concatenate, zip(*(np.broadcast_arrays(*own) for own in arcs), strict=True))
    nodes, ends = np.unique(np.concatenate([[SOURCE, SINK], tails, heads]), return_inverse=True)
    flow = max_flow.SimpleMaxFlow()
    flow.add_arc_with_capacity(SOURCE, SINK, 0)
    flow.add_arcs_with_capacity(*ends[2:].reshape(2, -1), np.minimum(rooms * scale, UNCUTTABLE).astype(np.int64))
    if flow.solve(SOURCE, SINK) != flow.OPTIMAL:
        raise RuntimeError("OR-Tools found no minimum cut.")
    return nodes[flow.get_source_side_min_cut()]
