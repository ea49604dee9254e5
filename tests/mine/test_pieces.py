import numpy as np
import pytest

from service.mine.stopes.pieces import UNIT_CUBE, Pieces


def leaning(thickness_axis):
    """A prism of 4 × 10 × 20 whose two sloping faces lie across this axis."""
    corners = UNIT_CUBE * np.roll([4.0, 10, 20], thickness_axis)
    corners[:, thickness_axis] += 0.3 * corners[:, thickness_axis - 1]
    return Pieces.of({7: corners[None]})


@pytest.mark.parametrize("thickness_axis", range(3))
@pytest.mark.parametrize("axis", range(3))
def test_the_cuts_along_any_axis_add_up_to_the_volume(thickness_axis, axis):
    pieces = leaning(thickness_axis)
    step = pieces.high[0, axis] / 200
    area = 0.0
    for at in (np.arange(200) + 0.5) * step:
        u, v = np.delete(pieces.cut(axis, at).rings[0], axis, 1).T
        area += (u @ np.roll(v, -1) - v @ np.roll(u, -1)) / 2
    assert area * step == pytest.approx(800, rel=1e-3)
    assert pieces.volumes() == pytest.approx([800])


@pytest.mark.parametrize("thickness_axis", range(3))
def test_the_chords_add_up_to_the_volume(thickness_axis):
    pieces = leaning(thickness_axis)
    tile = pieces.high[0, 1:] / 200
    through = (np.indices((200, 200)).reshape(2, -1).T + 0.5) * tile
    enters, leaves = pieces.chords(np.zeros(len(through), int), through).T
    assert (leaves - enters).sum() * tile.prod() == pytest.approx(800, rel=5e-3)


def test_a_plane_on_a_face_cuts_what_lies_beyond_it():
    assert [len(leaning(0).cut(2, at).pieces) for at in (0, 20)] == [1, 0]
