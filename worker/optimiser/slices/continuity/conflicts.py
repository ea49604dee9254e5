"""Covers every conflict among listed stopes with cliques, which an integer programme bounds well."""

from collections.abc import Iterator

import numpy as np

from service.kernel import Floats, Ints, Mask, bare_kernel
from worker.optimiser.slices.continuity.choices import Choices, Stopes
from worker.optimiser.slices.continuity.sides import Rule, disagreement


def too_close(choices: Choices, stopes: Stopes) -> Mask:
    """[stope, stope], within one tube. Each is too close to itself."""
    pillars = choices.walls.limits.pillar[*(stopes - choices.corner)[..., 1:].transpose(2, 0, 1)]
    low, high = stopes[:, 0].T, stopes[:, 1].T
    thinnest = low[0] - high[0, :, None]
    for axis in 1, 2:
        thinnest += np.minimum(low[axis] - high[axis, :, None], 0)
    precedes = thinnest >= np.maximum.outer(pillars[:, 1], pillars[:, 0])
    return np.asarray(~(precedes | precedes.T))


def disagreeing(ones: Stopes, others: Stopes, ends: Floats, rule: Rule) -> Mask:
    found = np.empty((len(ones), len(others)), bool)
    _disagreeing(ones, others, ends, rule, found)
    return found


@bare_kernel
def _disagreeing(ones: Ints, others: Ints, ends: Floats, rule: Rule, found: Mask) -> None:
    for one in range(len(ones)):
        for other in range(len(others)):
            found[one, other] = disagreement(ones[one], others[other], ends, rule) > 0


def covering_cliques(conflicts: Mask, wanted: Mask) -> Iterator[list[int]]:
    """Maximal cliques of `conflicts` that hold every `wanted` pair. Each grows first by the pairs not yet held."""
    adjacent, open_pairs = _as_bits(conflicts), _as_bits(wanted)
    for seed in range(len(adjacent)):
        while open_pairs[seed]:
            clique, members = [seed], 1 << seed
            possible, useful = adjacent[seed], open_pairs[seed]
            while possible:
                member = (possible & useful or possible).bit_length() - 1
                clique.append(member)
                members |= 1 << member
                possible &= adjacent[member]
                useful |= open_pairs[member]
            for member in clique:
                open_pairs[member] &= ~members
            yield clique


def _as_bits(matrix: Mask) -> list[int]:
    """Each row as one integer, without the diagonal."""
    rows = np.packbits(matrix, axis=1, bitorder="little")
    return [int.from_bytes(row.tobytes(), "little") & ~(1 << number) for number, row in enumerate(rows)]
