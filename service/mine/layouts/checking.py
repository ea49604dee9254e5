"""What the layouts' checks share. A check works from the definitions of the rules, and from no search or table."""

from service.mine.layouts.rules import StopeRules
from service.mine.stopes.stope import Stope
from service.mine.tolerance import MARGIN, ON_THE_LIMIT

_ON_THE_LIMIT = MARGIN**2 * ON_THE_LIMIT  # An optimiser's own second look has already allowed one margin.


class InvalidLayout(Exception):
    """The optimiser gave an answer that breaks the design. That is a fault in this program."""


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise InvalidLayout(otherwise)


def check_quality(number: int, waste_fraction: float, grade: float | None, rules: StopeRules) -> None:
    most = rules.max_waste_fraction
    require(most is None or waste_fraction <= most + _ON_THE_LIMIT, f"stope {number} holds too much waste")
    if rules.head_grade:
        least = rules.head_grade.grade * (1 - _ON_THE_LIMIT)
        require(grade is not None and grade >= least, f"stope {number} is below the head grade")


def check_barren_and_risk(stope: Stope, rules: StopeRules) -> None:
    if rules.max_barren_fraction is not None:
        assert stope.barren is not None
        most = (rules.max_barren_fraction + _ON_THE_LIMIT) * (stope.tonnes or 0.0)
        require((stope.barren.tonnes or 0.0) <= most, f"stope {stope.id} holds too much barren rock")
    if rules.least_paying:
        assert stope.risk is not None
        paying = round(stope.risk.paying * len(stope.risk.values))
        require(paying >= rules.least_paying, f"stope {stope.id} pays in too few realisations")
