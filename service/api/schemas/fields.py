"""Strict fields: no text for a number, no 1.7 for an integer, no NaN, and no unknown name passed over."""

import contextlib
import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar

from marshmallow import EXCLUDE, Schema, ValidationError, fields, validate, validates_schema

from service.mine.codes import FaultCode
from service.mine.fields import FARTHEST, LARGEST
from service.mine.notice import Fault, suggestion
from service.mine.pointer import escaped

MOST_ITEMS = 100
MISSING = {fields.Field.default_error_messages["required"], fields.Field.default_error_messages["null"]}


def coded(code: FaultCode, detail: str) -> list[Fault]:
    """A message with its code. It gains its pointer as the messages are flattened."""
    return [Fault("", code, detail)]


class Strict(Schema):
    closed: ClassVar[bool] = True
    hints: ClassVar[Mapping[str, str]] = {}  # For names that belong elsewhere.
    needs_one: ClassVar[bool] = False  # Whether an empty object is refused.
    error_messages = {"type": "Must be an object."}  # noqa: RUF012

    class Meta:
        unknown = EXCLUDE  # Refused below instead, with a suggestion.

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def _refuse_unknown(self, _: Any, original: Any, **__: Any) -> None:
        known = [field.data_key or name for name, field in self.load_fields.items()]
        unknown = [name for name in original if name not in known] if isinstance(original, Mapping) else []
        if unknown:
            raise ValidationError(
                {
                    name: coded("unknown_field", self.hints.get(name, f"Unknown field. {suggestion(name, known)}"))
                    for name in unknown[:MOST_ITEMS]
                }
            )

    @validates_schema
    def _refuse_empty(self, loaded: Any, **_: Any) -> None:
        if self.needs_one and not loaded:
            raise ValidationError(coded("required", f"Give {', '.join(f'`{name}`' for name in self.fields)} or both."))


def about(description: str, **more: Any) -> dict[str, Any]:
    """Keyword arguments that describe a field in the spec."""
    return {"metadata": {"description": description}, **more}


def labelled(label: str, description: str = "", **more: Any) -> dict[str, Any]:
    """The same, for a field that the form shows."""
    return {"metadata": {"x-label": label} | ({"description": description} if description else {}), **more}


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) <= LARGEST


class Range(validate.Range):
    def __call__(self, value: Any) -> Any:
        try:
            return super().__call__(value)
        except ValidationError as error:
            raise ValidationError(coded("out_of_range", str(error))) from None


class Number(fields.Float):
    def __init__(self, least: float = -LARGEST, most: float = LARGEST, above: bool = False, **options: Any) -> None:
        low = f"above {least:g}" if above else f"at least {least:g}"
        error = f"Must be {low}" + ("." if most == LARGEST else f" and at most {most:g}.")
        super().__init__(validate=Range(least, most, min_inclusive=not above, error=error), **options)

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> float:
        if not is_number(value):
            raise ValidationError(f"Must be a finite number, within ±{LARGEST:g}.")
        return float(value)


class Whole(fields.Integer):
    def __init__(self, least: int, most: int = 2**31 - 1, **options: Any) -> None:
        super().__init__(validate=Range(least, most), **options)

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> int:
        if not is_number(value) or value != int(value):
            raise ValidationError("Must be a whole number.")
        return int(value)


class Flag(fields.Boolean):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> bool:
        if not isinstance(value, bool):
            raise ValidationError("Must be true or false.")
        return value


def text(longest: int = 200, **options: Any) -> fields.String:
    return fields.String(validate=validate.Length(1, longest), **options)


def choice(names: Any, **options: Any) -> fields.String:
    return fields.String(validate=validate.OneOf(list(names)), **options)


def length(**options: Any) -> Number:
    return Number(1e-6, FARTHEST, **options)


def place(**options: Any) -> Number:
    return Number(-FARTHEST, FARTHEST, **options)


class Items(fields.List[Any]):
    def _deserialize(self, value: Any, *more: Any, **options: Any) -> list[Any]:
        # Too long a list is refused whole, or a million bad items would each be given a fault.
        if isinstance(value, list) and len(value) > MOST_ITEMS:
            self._validate(value)
        if not isinstance(value, list) or len(value) <= MOST_ITEMS:
            return super()._deserialize(value, *more, **options)
        loaded, faults = [], {}
        for number, item in enumerate(value):
            try:
                loaded.append(self.inner.deserialize(item, **options))
            except ValidationError as error:
                faults[number] = error.messages
                if len(faults) == MOST_ITEMS:
                    break
        if faults:
            raise ValidationError(faults)
        return loaded


class Entries(fields.Dict):
    def _deserialize(self, value: Any, *more: Any, **options: Any) -> dict[Any, Any]:
        """marshmallow files an entry's faults under "key" and "value", which are no part of its pointer."""
        try:
            return super()._deserialize(value, *more, **options)
        except ValidationError as error:
            if not isinstance(error.messages, dict):
                raise
            raise ValidationError({name: list(parts.values()) for name, parts in error.messages.items()}) from None


class Texts(Items):
    """A million links would each be checked alone. They are checked together, and one by one only to name a fault."""

    def _deserialize(self, value: Any, *more: Any, **options: Any) -> list[Any]:
        is_text = isinstance(value, list) and set(map(type, value)) == {str}
        if is_text:
            with contextlib.suppress(ValidationError):
                for extreme in min(value, key=len), max(value, key=len):
                    self.inner.deserialize(extreme)
                return list(value)
        return super()._deserialize(value, *more, **options)


def triple(item: fields.Field[Any], **options: Any) -> fields.List[Any]:
    return Items(item, validate=validate.Length(equal=3, error="Must be three numbers: [x, y, z]."), **options)


def several(item: Any, most: int, least: int = 1, **options: Any) -> fields.List[Any]:
    return Items(item, validate=validate.Length(least, most), **options)


class OneOf(fields.Field[Any]):
    """An object with one of several shapes, told apart by the value of `key`, or else by which name is present."""

    def __init__(
        self, shapes: Mapping[str, type[Schema]], key: str | None = None, usual: str | None = None, **options: Any
    ) -> None:
        super().__init__(**options)
        self.shapes = shapes
        self.key = key
        self.usual = usual

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        if not isinstance(value, Mapping):
            raise ValidationError("Must be an object.")
        if self.key is None:
            name = next((name for name in self.shapes if name in value), self.usual)
        else:
            name = value.get(self.key, self.usual)
        if not isinstance(name, str) or name not in self.shapes:
            raise ValidationError({str(self.key): [f"Must be one of: {', '.join(self.shapes)}."]})
        try:
            return self.shapes[name]().load(value)
        except ValidationError as error:
            raise ValidationError(error.messages) from None


class NumberOrText(fields.Field[Any]):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options | {"metadata": options.get("metadata", {}) | {"type": ["number", "string"]}})

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        if not (isinstance(value, str) or (type(value) in (int, float) and abs(value) < 1e300)):
            raise ValidationError("Must be a finite number or text.")
        return value


class NumberOrWord(NumberOrText):
    def __init__(self, number: Number, words: Sequence[str], **options: Any) -> None:
        super().__init__(**options)
        self.number = number
        self.words = words

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        if is_number(value):
            self.number.deserialize(value)
        elif not (isinstance(value, str) and value in self.words):
            raise ValidationError(f"Must be a number, or {' or '.join(map(json.dumps, self.words))}.")
        return value


class Shaped(fields.Raw):
    """JSON that passes through as it is. The spec says that it has one of these shapes."""

    def __init__(self, *shapes: type[Schema], **options: Any) -> None:
        super().__init__(**options)
        self.shapes = shapes


class NumberOr(fields.Field[Any]):
    """A number, or an object that says more."""

    def __init__(self, number: Number, shape: type[Schema], **options: Any) -> None:
        super().__init__(**options)
        self.number = number
        self.shape = shape

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        try:
            return self.shape().load(value) if isinstance(value, Mapping) else self.number.deserialize(value)
        except ValidationError as error:
            raise ValidationError(error.messages) from None


class OneOrSeveral(fields.Field[Any]):
    """It is kept in the form in which it was sent."""

    def __init__(self, one: fields.Field[Any], several: fields.Field[Any], **options: Any) -> None:
        super().__init__(**options)
        self.one = one
        self.several = several

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        try:
            return (self.several if isinstance(value, list) else self.one).deserialize(value)
        except ValidationError as error:
            raise ValidationError(error.messages) from None


def plain_json(value: Any) -> None:
    """Python's parser lets NaN and infinities through. They could not be sent back."""
    if isinstance(value, float) and not math.isfinite(value):
        raise ValidationError("Holds NaN or an infinity, which JSON does not allow.")
    for inner in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        plain_json(inner)


def faults_of(messages: Any, pointer: str = "") -> Iterator[Fault]:
    """Flatten marshmallow's nested messages."""
    if isinstance(messages, Mapping):
        for name, inner in messages.items():
            step = "" if name == "_schema" else "/" + escaped(str(name))
            yield from faults_of(inner, pointer + step)
    elif isinstance(messages, list):
        for inner in messages:
            yield from faults_of(inner, pointer)
    elif isinstance(messages, Fault):
        yield replace(messages, pointer=pointer)
    else:
        yield Fault(pointer, "required" if messages in MISSING else "invalid_value", str(messages))
