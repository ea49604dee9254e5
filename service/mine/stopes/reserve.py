"""The reserve table, and the way to it from the ore in place. The API's spec is made from these records."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from service.mine.fields import about
from service.mine.stopes.stope import METAL, Contained, Grades, Ore, Quantities, Stope
from service.mine.stopes.totals import rock_less, rock_together

Item = Literal[
    "in_place", "left", "lost_in_mining", "planned_dilution", "unplanned_dilution", "mined", "unclassified", "reserve"
]


@dataclass(frozen=True)
class ReserveRow:
    """Whole stopes, with their dilution."""

    class_: str | None = field(
        metadata=about("Null for the stopes that hold none of the classes. They are no reserve.")
    )
    stopes: int
    volume: float
    tonnes: float | None
    grades: Grades
    value: float
    metal: Contained | None = field(metadata=about(METAL))


@dataclass(frozen=True)
class ReconciliationRow:
    item: Item = field(
        metadata=about(
            "`in_place`, less `left` and `lost_in_mining`, plus both dilutions, is `mined`. Less `unclassified`, that "
            "is `reserve`. Ore in the skins is in `left`, and comes back in `unplanned_dilution`."
        )
    )
    volume: float
    tonnes: float | None
    grades: Grades
    metal: Contained | None = field(metadata=about(METAL))


def reconciliation(stopes: Sequence[Stope], in_place: Ore, recovery: float, is_classified: bool) -> dict[Item, Ore]:
    """The stopes' own figures are net of the mining recovery, and `in_place` is not."""

    def together(parts: Sequence[Quantities]) -> Ore:
        return rock_together(parts, list(in_place.grades), in_place.tonnes is not None)

    mined = together(stopes)
    designed = together([stope.designed for stope in stopes])
    ore = together([stope.designed.ore for stope in stopes if stope.designed.ore])
    each = ((stope.designed.ore, recovery * stope.recovery) for stope in stopes)
    before_losses = together([replace(own, tonnes=own.tonnes and own.tonnes / share) for own, share in each if own])
    rows: dict[Item, Ore] = {
        "in_place": in_place,
        "left": rock_less(in_place, before_losses),
        "lost_in_mining": rock_less(before_losses, ore),
        "planned_dilution": rock_less(designed, ore),
        "unplanned_dilution": rock_less(mined, designed),
        "mined": mined,
    }
    if is_classified:
        rows["unclassified"] = together([stope for stope in stopes if stope.reserve_class is None])
        rows["reserve"] = together([stope for stope in stopes if stope.reserve_class is not None])
    return rows
