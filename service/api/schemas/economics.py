"""The `economics` of a job."""

from typing import Any

from marshmallow import ValidationError, fields, validates_schema

from service.api.schemas.fields import Number, NumberOrText, Strict, about, choice, several, text
from service.mine.economics.pricing import GRADE_UNITS, PRICE_UNITS


class Density(Strict):
    column = text()
    default = Number(0, 1e6, above=True, **about("For null densities and absent rock. Without it they are not mined."))

    @validates_schema
    def _not_empty(self, density: Any, **_: Any) -> None:
        if not density:
            raise ValidationError("Give `column`, `default` or both.")


class Barren(Strict):
    column = text(required=True)

    class Meta(Strict.Meta):
        include = {"in": several(NumberOrText(), 1000, required=True)}  # noqa: RUF012


class AnyEconomics(Strict):
    mining_recovery = Number(0, 1, above=True, **about("Scales tonnes, metal and the rock's value. The default is 1."))
    barren = fields.Nested(Barren, **about("These cells keep their density, and their grades count as zero."))


class BlockValue(AnyEconomics):
    kind = choice(["block_value"], required=True)
    column = text(required=True)
    missing = Number(**about("The worth of one absent block of the model. Without it, absent blocks are not mined."))
    density = fields.Nested(Density, **about("Only to report tonnes and grades."))


class ValuePerTonne(AnyEconomics):
    kind = choice(["value_per_tonne"], required=True)
    column = text(required=True)
    cost_per_tonne = Number(0, required=True)
    density = fields.Nested(Density, required=True)


class Metal(Strict):
    column = text(required=True)
    unit = choice(GRADE_UNITS, required=True, **about("`oz/ton` is troy ounces in a short ton."))
    price = Number(0, required=True)
    price_unit = choice(PRICE_UNITS, required=True, **about("`oz` is troy."))
    recovery = Number(0, 1, load_default=1.0)
    payable = Number(0, 1, load_default=1.0)
    selling_cost = Number(0, load_default=0.0, **about("For each `price_unit` of payable metal."))
    nulls = choice(["absent", "zero"], **about("A null grade makes its whole cell `absent`, unless this is `zero`."))


class Metals(AnyEconomics):
    kind = choice(["metals"], required=True)
    metals = several(fields.Nested(Metal), 30, required=True)
    mining_cost = Number(0, required=True, **about("For each tonne."))
    processing_cost = Number(0, required=True, **about("For each tonne. All that a stope holds is milled."))
    density = fields.Nested(Density, required=True)


class Cutoff(AnyEconomics):
    kind = choice(["cutoff"], required=True)
    column = text(required=True)
    cutoff = Number(0, required=True)
    density = fields.Nested(Density, required=True)


KINDS = {"block_value": BlockValue, "value_per_tonne": ValuePerTonne, "metals": Metals, "cutoff": Cutoff}
