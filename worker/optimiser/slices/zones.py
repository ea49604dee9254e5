"""For every wall of a tube, how many pieces of the exclusion zones lie on its low side.

A piece with its standoff, cut to the tube, is convex. So a stope is clear of it just when it lies wholly below the low
wall or wholly above the high one. The pieces that reach below the high wall, less those wholly below the low wall, are
then the ones that the stope enters. Each needs only its farthest points across each wall's direction.
"""

from collections.abc import Sequence

import numpy as np

from service.kernel import Floats, bare_kernel
from service.mine.layouts.slices.kept_out import KeptOut
from worker.optimiser.slices.farthest import Piece, Window, farthest_across
from worker.optimiser.slices.tables import Lattice

PROBE = np.array([0.0, 0.4142135, 0.5772157])  # Of a tube's size: a place that no wireframe is drawn through.


def count_pieces(lattice: Lattice, shifts: Floats, zones: Sequence[KeptOut], touch: float) -> Floats | None:
    """[side, place, turn, lean]: the pieces wholly below a low wall, and those that reach below a high one.

    None if no piece is near. The tube is shrunk by `touch`, so that a stope may touch a zone.
    """
    tube = lattice.tube
    counts = None
    signs = [1, -1] * max(len(shifts) // 2, 1)
    origin = np.array([lattice.first * lattice.step, tube.start, tube.floor])
    size = np.array([lattice.places * lattice.step, tube.length, tube.rise])
    for zone in zones:
        pieces = zone.near(origin, origin + size)
        if zone.solids:
            pieces = np.concatenate([pieces, _cores(zone, origin + PROBE * size)])
        for side, sign in enumerate(signs) if len(pieces) else ():
            counts = np.zeros((len(signs), *lattice.shape)) if counts is None else counts
            # The nearest point is the farthest in a mirror.
            mirrored = np.ascontiguousarray((pieces - origin) * [sign, 1, 1])
            alphas = np.arange(-lattice.turn, lattice.turn + 1, dtype=np.float64) * (sign * lattice.step / tube.length)
            betas = lattice.leans * (sign * lattice.step / tube.rise)
            scratch = np.empty((len(alphas), len(betas)))
            window = Window(touch, tube.length - touch, touch, tube.rise - touch, alphas, betas, scratch)
            piece = Piece(mirrored[0].copy(), zone.edges, zone.faces, zone.standoff)
            _mark(counts[side], mirrored, piece, window, sign / lattice.step, shifts[side % len(shifts)])
    return None if counts is None else np.cumsum(counts, 1, out=counts)


def _cores(zone: KeptOut, point: Floats) -> Floats:
    """Where a line along x through this point is inside the zone's solids, as flat triangles.

    A stope deep in a solid meets none of its surface, but it does hold a part of one of these.
    """
    triangles = zone.near(np.array([-np.inf, *point[1:]]), np.array([np.inf, *point[1:]]))
    y, z = triangles[..., 1] - point[1], triangles[..., 2] - point[2]
    weights = np.roll(y, -1, 1) * np.roll(z, -2, 1) - np.roll(y, -2, 1) * np.roll(z, -1, 1)
    crossed = (weights > 0).all(1) | (weights < 0).all(1)
    weights = weights[crossed]
    crossings = (weights * triangles[crossed, :, 0]).sum(1) / weights.sum(1)
    order = np.argsort(crossings)
    inside = np.cumsum(-np.sign(weights[order, 0]))[:-1] > 0
    cores = np.tile(point, (int(inside.sum()), 3, 1))
    cores[:, 0, 0] = crossings[order][:-1][inside]
    cores[:, 1:, 0] = crossings[order][1:][inside, None]
    return cores


@bare_kernel
def _mark(marks: Floats, pieces: Floats, piece: Piece, window: Window, per_step: float, shifts: Floats) -> None:
    """Add one to `marks[place, turn, lean]` at the first place where each piece counts. `piece` is scratch."""
    farthest, touch = window.farthest, window.y0
    for n in range(len(pieces)):
        for corner in range(pieces.shape[1]):
            for axis in range(3):
                piece.corners[corner, axis] = pieces[n, corner, axis]
        farthest_across(piece, window)
        for turn in range(len(window.alphas)):
            for lean in range(len(window.betas)):
                crossing = (farthest[turn, lean] - touch) * per_step - shifts[turn % len(shifts), lean]
                if farthest[turn, lean] > -np.inf and crossing < len(marks) - 1:
                    marks[max(int(np.floor(crossing)) + 1, 0), turn + 1, lean + 1] += 1
