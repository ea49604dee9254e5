"""A solid as its file has it, before it is mended."""

from dataclasses import dataclass

import numpy as np

from service.formats.shared.faults import bad_file, shortened
from service.mine.geometry.grid import Floats, Numbers
from service.mine.notice import Refusal

MOST_TRIANGLES = 5_000_000
MOST_SOLIDS = 100_000


@dataclass(frozen=True)
class Drawn:
    name: str
    triangles: Floats  # [m, 3, 3], in world coordinates.
    is_one: bool = True  # False if the format has no way to name its solids, so that each body is one.


class InDoubt(Exception):
    """A surface does not say where its inside is."""

    def __init__(self, cause: str, place: Floats) -> None:
        self.cause = cause
        self.place = place

    def refusal(self, name: str) -> Refusal:
        detail = f"The inside of solid {shortened(name)!r} is in doubt: {self.cause}, near {spoken(self.place)}."
        return bad_file(f"{detail} Mend it in your mining package, or leave it out.", value=name)


def spoken(place: Floats) -> str:
    return "({:.2f}, {:.2f}, {:.2f})".format(*place)


def check_triangles(count: int) -> None:
    if count > MOST_TRIANGLES:
        raise bad_file(f"The file has over {MOST_TRIANGLES:,} triangles, which is the limit. Simplify it, or split it.")


def check_solids(count: int) -> None:
    if count > MOST_SOLIDS:
        raise bad_file(f"The file has over {MOST_SOLIDS:,} solids, which is the limit. Split it.")


def gather(names: list[str], owners: Numbers, triangles: Floats) -> list[Drawn]:
    """A solid for each name that owns a triangle, in the order of the names."""
    order = owners.argsort(kind="stable")
    used, starts = np.unique(owners[order], return_index=True)
    check_solids(len(used))
    return [Drawn(names[n], triangles[own]) for n, own in zip(used, np.split(order, starts[1:]), strict=False)]
