"""How the job values rock, in a planner's words."""

from collections.abc import Callable, Iterator

from service.mine.economics.pricing import AskedEconomics, BlockValue, Cutoff, Metal, Metals, ValuePerTonne
from service.mine.economics.rates import Varying
from service.report.inputs import Row, matching, share_in_words
from service.report.measures import Measures, amount, exact, listed, with_unit


def economics_rows(economics: AskedEconomics, say: Measures) -> Iterator[Row]:
    yield from _prices(economics, say)
    column, default = economics.density.column, economics.density.default
    density = default and with_unit(exact(default), say.volume_unit and f"t/{say.volume_unit}")
    if column:
        yield "Density", f"The column {column}" + (f", or {density} where the model has none" if density else "")
    elif density:
        yield "Density", density
    if economics.mining_recovery:
        yield "Mining recovery", share_in_words(economics.mining_recovery)
    if economics.barren:
        yield "Counted as barren", ". ".join(matching(rule.column, rule.in_) for rule in economics.barren_rules)
    for name, columns in (economics.realisations or {}).items():
        which = (
            f"the columns {columns}"
            if isinstance(columns, str)
            else f"{len(columns):,} columns, from {columns[0]} to {columns[-1]}"
        )
        yield f"Realisations of {name}", f"The design is on the mean of {which}"
    yield "Rock not in the model", _absent_rock(economics, say)


def _prices(economics: AskedEconomics, say: Measures) -> Iterator[Row]:
    match economics:
        case BlockValue():
            yield "Value of a cell", f"The column {economics.column}"
        case ValuePerTonne():
            yield "Revenue for a tonne", f"The column {economics.column}"
            yield "Cost for a tonne", _rate(economics.cost_per_tonne, say.money).replace("as in", "As in")
        case Cutoff():
            yield "Cut-off grade", f"{say.grade(economics.column, economics.cutoff)} {economics.column}"
            yield "Value", "Tonnes times the grade above cut-off. It is not money"
        case Metals():
            yield from ((f"Price of {metal.column}", _terms(metal, say)) for metal in economics.metals)
            yield "Mining cost", _cost(economics.mining_cost, say)
            yield "Processing cost", _cost(economics.processing_cost, say)
            first, *others = economics.metals
            rates = economics.mining_cost, economics.processing_cost, first.recovery
            plain = [rate for rate in rates if not isinstance(rate, Varying)]
            if not others and first.revenue() > 0 and len(plain) == len(rates):
                even = (plain[0] + plain[1]) / first.revenue()
                yield "Break-even grade", f"{with_unit(amount(even), first.unit)} {first.column}"


def _terms(metal: Metal, say: Measures) -> str:
    selling = f", less {say.money(metal.selling_cost)} to sell it" if metal.selling_cost else ""
    nulls = ". A cell with no grade holds none" if metal.nulls == "zero" else ""
    shares = f"Plant recovery {_rate(metal.recovery, share_in_words)}, payable {share_in_words(metal.payable)}"
    return f"{say.money(metal.price)} for each {metal.price_unit}{selling}. {shares}{nulls}"


def _absent_rock(economics: AskedEconomics, say: Measures) -> str:
    if isinstance(economics, BlockValue):
        return "Not mined" if economics.missing is None else f"Worth {say.money(economics.missing)} for each block"
    return "Not mined" if economics.density.default is None else "Barren, and mined at full cost"


def _rate(rate: float | Varying, words: Callable[[float], str]) -> str:
    if not isinstance(rate, Varying):
        return words(rate)
    if rate.column is not None:
        return f"as in the column {rate.column}, or {words(rate.default)} where the model has none"
    steps = [
        f"{words(figure)} from elevation {exact(start)}"
        for start, figure in sorted(rate.by_elevation or (), reverse=True)
    ]
    return listed([*steps, f"{words(rate.default)} below"])


def _cost(cost: float | Varying, say: Measures) -> str:
    return f"For a tonne, {_rate(cost, say.money)}" if isinstance(cost, Varying) else f"{say.money(cost)} for a tonne"
