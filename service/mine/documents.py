"""Records to JSON and back, for the edges: HTTP and storage.

A field whose default is None or () is left out while it has that value. A trailing underscore, as in `in_`, is dropped.
"""

import dataclasses
import typing
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from cattrs.gen import AttributeOverride, make_dict_structure_fn, make_dict_unstructure_fn, override
from cattrs.preconf.json import make_converter

from service.mine.economics.pricing import PRICINGS, AskedEconomics
from service.mine.economics.rates import Varying
from service.mine.fields import alternatives
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.table import LAYOUTS

Document = dict[str, Any]
Record = TypeVar("Record")

_converter = make_converter(detailed_validation=False)


def document_of(record: object) -> Document:
    document: Document = _converter.unstructure(record)
    return document


def record_of(kind: type[Record], document: Mapping[str, Any]) -> Record:
    """Names that the record does not have are passed over."""
    return _converter.structure(document, kind)


def name_of(field: dataclasses.Field[Any]) -> str:
    return field.name.rstrip("_")


def is_optional(field: dataclasses.Field[Any]) -> bool:
    return field.default in (None, ())


def _overrides(kind: Any) -> dict[str, Any]:
    each: dict[str, AttributeOverride] = {
        field.name: override(rename=name_of(field), omit_if_default=is_optional(field))
        for field in dataclasses.fields(kind)
    }
    return each


def _writer(kind: Any) -> Callable[[Any], Document]:
    if kind is AskedDesign:
        return document_of  # By the layout's own class.
    return make_dict_unstructure_fn(kind, _converter, **_overrides(kind))


def _economics(document: Any, _: Any) -> object:
    return None if document is None else record_of(PRICINGS[document["kind"]], document)


def _reader(kind: Any) -> Callable[[Any, Any], Any]:
    if kind is AskedDesign:
        return lambda document, _: record_of(LAYOUTS[document["layout"]].asked, document)
    return make_dict_structure_fn(kind, _converter, **_overrides(kind))


def _has_two_forms(kind: Any) -> bool:
    """Whether a field takes one item or a list of them, or else a number or a `Varying`."""
    forms = alternatives(kind)
    is_varying = set(forms) == {float, Varying}
    return is_varying or (len(forms) == 2 and any(typing.get_origin(form) is Sequence for form in forms))


def _form_of(document: Any, kind: Any) -> object:
    if document is None:
        return None
    forms = alternatives(kind)
    if Varying in forms:
        return _converter.structure(document, Varying if isinstance(document, Mapping) else float)
    is_list = isinstance(document, list | tuple)
    return _converter.structure(
        document, next(form for form in forms if (typing.get_origin(form) is Sequence) == is_list)
    )


_converter.register_structure_hook_func(_has_two_forms, _form_of)
_converter.register_unstructure_hook_factory(dataclasses.is_dataclass, _writer)
_converter.register_structure_hook_factory(dataclasses.is_dataclass, _reader)
_converter.register_structure_hook_func(lambda kind: kind in (AskedEconomics, AskedEconomics | None), _economics)
_converter.register_structure_hook_func(lambda kind: kind is object, lambda anything, _: anything)
