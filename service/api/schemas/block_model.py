"""Block models: how one is sent, and the summary that comes back."""

import codecs
from typing import Any, get_args

import numpy as np
from marshmallow import Schema, ValidationError, fields, validate

from service.api.schemas.common import GridView, PageQuery, WarningView, page_of
from service.api.schemas.fields import (
    Number,
    NumberOrText,
    Shaped,
    Strict,
    Whole,
    about,
    choice,
    faults_of,
    is_number,
    length,
    place,
    several,
    text,
    triple,
)
from service.api.schemas.records import schema_of
from service.formats.shared.limits import MOST_COLUMNS
from service.formats.shared.options import Blend, Options
from service.formats.shared.roles import ROLES, SEAM
from service.mine.fields import LARGEST
from service.mine.model.block_model import Column, ReadAs
from service.mine.notice import Refusal
from service.mine.ore.columns import Likely


def _known_encoding(name: str) -> None:
    try:
        b"a".decode(name, "replace")
        codecs.getincrementaldecoder(name)()
    except (LookupError, ValueError):
        raise ValidationError("Unknown encoding. Examples: utf-8, utf-16, cp1252, cp1251, shift_jis.") from None


ColumnRoles = Strict.from_dict({role: text() for role in (*ROLES, *SEAM)}, name="ColumnRoles")


class ReadOptions(Strict):
    columns = fields.Nested(
        ColumnRoles, **about("Which columns are the centroid, the cell's size and the indices, or a seam's limits.")
    )
    names = several(text(), MOST_COLUMNS, **about("Column names, for a file with no header."))
    block_size = triple(length(), **about("The size of a block. For a sub-blocked model, of a parent block."))
    origin = triple(place(), **about("The low corner of block (0, 0, 0), in world coordinates."))
    shape = triple(Whole(1), **about("The number of blocks along each axis."))
    azimuth = Number(-360, 360, **about("The bearing of the grid's y axis, in degrees clockwise from north."))
    dip = Number(-360, 360, **about("For a tilted model: after the azimuth, how far its y axis points down."))
    pitch = Number(-360, 360, **about("After the dip, how far it is turned clockwise about its own z axis."))
    upright_size = triple(length(), **about("The size of the upright blocks that a tilted model is shared out over."))
    blend = fields.Dict(
        text(),
        choice(list(get_args(Blend))),
        validate=validate.Length(max=MOST_COLUMNS),
        **about("For a tilted model, by column: how it is shared out. The default is a guess, which a warning gives."),
    )
    coordinates = choice(["centroid", "corner", "index"], **about("What x, y and z are."))
    nulls = several(
        NumberOrText(), 50, 0, **about("Values that mean null. They apply to a seam, but to no other geometry.")
    )
    delimiter = fields.String(
        validate=validate.Regexp(r"^[\t !#-/:-@\\^_|~]\Z", error="Must be one punctuation mark, a space or a tab.")
    )
    decimal = choice([".", ","])
    encoding = fields.String(validate=[validate.Length(1, 40), _known_encoding])
    sheet = text(**about("The worksheet of an xlsx file."))
    element = text(**about("The block model to read, in an OMF project that has several."))
    realisation_column = text(**about("If each cell has a row for each realisation: the column that numbers them."))
    cell_order = choice(
        ["u_fastest", "w_fastest"], **about("The order of the cells in an OMF file, or in a file of values alone.")
    )


def read_options(document: Any) -> Options:
    try:
        return Options(**ReadOptions().load(document))
    except ValidationError as error:
        raise Refusal(*faults_of(error.messages, "/options")) from None


class InlineColumns(fields.Field[Any]):
    """Flat arrays by name. They may hold millions of numbers, so they are checked in bulk."""

    def __init__(self, **options: Any) -> None:
        column = {"type": "array", "items": {"type": ["number", "string", "null"]}}
        description = "Flat arrays, x fastest, then y, then z. Null is an absent block."
        super().__init__(
            metadata={"type": "object", "additionalProperties": column, "description": description}, **options
        )

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> dict[str, Column]:
        if not isinstance(value, dict) or not value:
            raise ValidationError('Must name at least one array, as in {"value": [1, -2, null]}.')
        if len(value) > MOST_COLUMNS:
            raise ValidationError(f"Must name at most {MOST_COLUMNS:,} arrays.")
        columns = {}
        errors = dict[str, Any]()
        for name, items in value.items():
            try:
                columns[name] = self._column(items)
            except ValidationError as error:
                errors[name] = error.messages
        if errors:
            raise ValidationError(errors)
        return columns

    def _column(self, items: Any) -> Column:
        if not isinstance(items, list):
            raise ValidationError("Must be a flat array.")
        kinds = set(map(type, items)) - {type(None)}
        if kinds == {str}:
            labels = {label: n for n, label in enumerate(dict.fromkeys(filter(None, items)))}
            return Column(np.array([labels.get(item, -1) for item in items], np.int32), list(labels))
        if kinds <= {int, float}:
            try:
                data = np.array(items, float)
                if (~(np.abs(data) <= LARGEST)).sum() == items.count(None):
                    return Column(data)
            except OverflowError:
                pass
        bad = (n for n, item in enumerate(items) if item is not None and not is_number(item))
        raise ValidationError({n: ["Must be a finite number or null."] for n, _ in zip(bad, range(20), strict=False)})


class InlineModel(Strict):
    origin = triple(place(), load_default=lambda: [0.0, 0.0, 0.0])
    block_size = triple(length(), required=True)
    shape = triple(Whole(1), required=True)
    azimuth = Number(-360, 360)
    columns = InlineColumns(required=True)


class StoredModel(Strict):
    id = text(required=True)


class ModelQuery(PageQuery):
    sha256 = fields.String(
        validate=validate.Regexp(r"^[0-9a-f]{64}\Z", error="Must be 64 hexadecimal digits, in lower case."),
        **about("Only the models that were read from the file with this digest."),
    )


class PreviewQuery(Strict):
    column = text(
        **about(
            "A grade or a value, or a mean that the model's `likely.realisations` names. The default is the first of "
            "its `likely.columns`."
        )
    )
    cutoff = fields.Float(
        validate=validate.Range(-LARGEST, LARGEST), **about("The default is a guess from the grades, knowing no price.")
    )
    density_column = fields.String(
        validate=validate.Length(max=200), **about("The default is the model's `likely.density`. Empty for none.")
    )
    density = fields.Float(
        validate=validate.Range(0, 1e6, min_inclusive=False), **about("For the cells that have no density.")
    )


class FirstText(Schema):
    line = fields.Integer()
    value = fields.String()


class ColumnSummary(Schema):
    type = choice(["number", "text"], required=True)
    min = fields.Float(allow_none=True)
    max = fields.Float(allow_none=True)
    mean = fields.Float(allow_none=True)
    nulls = fields.Integer()
    sentinels = fields.List(fields.Float(), **about("Numbers that were counted as nulls here, such as -99."))
    examples = fields.List(fields.String(), **about("The first few values of a text column."))
    first_text = fields.Nested(FirstText, **about("Where this column first fails to be a number."))


class BlockModel(Schema):
    id = fields.String(required=True)
    name = fields.String(allow_none=True, **about("The name of the uploaded file."))
    sha256 = fields.String(**about("The digest of the uploaded file. Models stored by early versions have none."))
    options = Shaped(ReadOptions, **about("The reading options that came with the file."))
    created_at = fields.String(metadata={"format": "date-time"})
    format = fields.String(required=True)
    cells = fields.Integer(required=True)
    sub_blocked = fields.Boolean(required=True)
    grid = fields.Nested(GridView, required=True)
    columns = fields.Dict(fields.String(), fields.Nested(ColumnSummary), required=True)
    likely = fields.Nested(schema_of(Likely), **about("The columns that look like values, grades and a density."))
    read_as = Shaped(schema_of(ReadAs), **about("How the file was read. What does not apply is left out."))
    warnings = fields.List(fields.Nested(WarningView), required=True)


BlockModelPage = page_of(BlockModel)
