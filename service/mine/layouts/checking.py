"""What the layouts' checks share. A check works from the definitions of the rules, and from no search or table."""

from service.mine.layouts.rules import StopeRules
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
