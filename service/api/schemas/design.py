"""The `design` of a job."""

from typing import Any

from marshmallow import ValidationError, fields, validates_schema

from service.api.schemas.fields import (
    FARTHEST,
    Number,
    NumberOr,
    NumberOrText,
    OneOf,
    Strict,
    about,
    choice,
    is_number,
    length,
    place,
    several,
    text,
    triple,
)


def distance(**options: Any) -> Number:
    return Number(0, FARTHEST, **options)


class BoxZone(Strict):
    min = triple(place(), required=True)
    max = triple(place(), required=True)
    standoff = distance()


class ColumnZone(Strict):
    column = text(required=True)
    standoff = distance()

    class Meta(Strict.Meta):
        include = {"in": several(NumberOrText(), 1000, required=True)}  # noqa: RUF012


class SolidZone(Strict):
    solids = text(required=True, **about("The id of uploaded solids."))
    standoff = distance()


ZONES = {"solids": SolidZone, "column": ColumnZone, "in": ColumnZone, "min": BoxZone}


class Base(fields.Field[Any]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        if value != "auto" and not (is_number(value) and abs(value) <= FARTHEST):
            raise ValidationError('Must be an elevation, or "auto".')
        return value


class RegularLevels(Strict):
    height = length(required=True)
    base = Base(metadata={"type": ["number", "string"], "description": 'Any one floor\'s elevation, or "auto".'})


class ListedLevels(Strict):
    floors = several(place(), 5000, required=True)


def levels(**options: Any) -> OneOf:
    return OneOf({"floors": ListedLevels, "height": RegularLevels}, usual="height", **options)


class HeadGrade(Strict):
    column = text(required=True)
    grade = Number(0, required=True)


class HydraulicRadius(Strict):
    wall = length()
    back = length()

    @validates_schema
    def _not_empty(self, radii: Any, **_: Any) -> None:
        if not radii:
            raise ValidationError("Give `wall`, `back` or both.")


class AnyDesign(Strict):
    exclude = several(OneOf(ZONES, usual="min"), 1000, 0)  # type: ignore[assignment]


class SeparateStopes(AnyDesign):
    cost_per_stope = Number(0)
    min_head_grade = fields.Nested(HeadGrade)
    max_waste_fraction = Number(0, 1)


class FreeformDesign(AnyDesign):
    layout = choice(["freeform"], load_default="freeform")
    min_size = triple(length(), required=True)
    max_size = triple(length(), **about("The longest run of mined blocks along any grid line."))
    pillar = triple(distance(), **about("The least gap between two runs along any grid line."))


class BoxesDesign(SeparateStopes):
    layout = choice(["boxes"], required=True)
    min_size = triple(length(), required=True)
    max_size = triple(length(), required=True)
    pillar = triple(distance(), **about("Any two stopes are this far apart on at least one axis."))
    levels = levels()
    max_hydraulic_radius = fields.Nested(HydraulicRadius)

    hints = {"access": 'Only the `slices` layout can prove a bound with `access`. Set `layout` to "slices".'}  # noqa: RUF012


class Width(Strict):
    min = length(required=True)
    max = length(required=True)


class Dilution(Strict):
    footwall = distance()
    hangingwall = distance()


class Dips(Strict):
    footwall = Number(0, 90, required=True)
    hangingwall = Number(0, 90, required=True)


class LengthRange(Strict):
    min = length(required=True)
    max = length(required=True)
    step = length(required=True)


class SpacedLevels(RegularLevels):
    height = NumberOr(length(), LengthRange, required=True, **about("With a range, the optimiser places the levels."))  # type: ignore[assignment]


class ShortHeights(Strict):
    min = length(required=True)
    step = length(required=True)


class AccessCosts(Strict):
    at = triple(place(), required=True, **about("Where the mine is entered: east, north and elevation."))
    decline_cost = Number(0, **about("For each unit of the vertical span of `at` and the mined floors."))
    level_cost = Number(0, **about("For each mined level."))
    drive_cost = Number(0, **about("For each unit along y that a level's drive runs, from `at` past all its stopes."))


class SlicesDesign(SeparateStopes):
    layout = choice(["slices"], required=True)
    section_length = NumberOr(
        length(),
        LengthRange,
        required=True,
        **about("Along the grid's y axis, from its origin. With a range, the optimiser places each level's sections."),
    )
    rib_pillar = distance(**about("Along y, between the mined sections of one level."))
    levels = OneOf({"floors": ListedLevels, "height": SpacedLevels}, usual="height", required=True)
    sill_pillar = distance(**about("From the back of a full stope to the top of its level."))
    height = fields.Nested(ShortHeights, **about("Lets a section stop short, at `min` plus a multiple of `step`."))
    width = fields.Nested(Width, required=True, **about("Along x, at all four corners, before dilution."))
    pillar_width = distance(required=True, **about("Along x, between stopes of one tube, before dilution."))
    min_dip = NumberOr(Number(0, 90), Dips, required=True, **about("The flattest apparent dip, in the x-z section."))
    max_strike_angle = Number(0, 90, required=True, **about("The most that a wall may turn from the y axis."))
    step = length(**about("The spacing of wall corners. The default follows the model's cell size."))
    dilution = fields.Nested(Dilution, **about("Thicknesses along x. An upright wall takes their mean."))
    access = fields.Nested(AccessCosts, **about("The cost of reaching the stopes, inside the objective."))


LAYOUTS = {"freeform": FreeformDesign, "boxes": BoxesDesign, "slices": SlicesDesign}
