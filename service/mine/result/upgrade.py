"""Brings a stored result up to date as it loads. It gains what can be worked out from it and from its request.

| Format | Lacks |
|---|---|
| 1 | What format 2 lacks. Also units and metal. Its ore, dilution and geometry stay unknown |
| 2 | A format number, and each stope's level and name. Its design values and headings stay unknown |
"""

from dataclasses import replace

from service.mine.documents import Document, document_of, record_of
from service.mine.layouts.table import LAYOUTS
from service.mine.request.job import JobRequest
from service.mine.request.units import units_of
from service.mine.result.result import FORMAT, Result, with_names
from service.mine.stopes.development import Development


def format_of(stored: Document) -> int:
    number: int = stored.get("format", 2 if "units" in stored else 1)
    return number


def is_current(stored: Document) -> bool:
    return format_of(stored) >= FORMAT


def upgraded(stored: Document, request: JobRequest) -> Result:
    number = format_of(stored)
    if number == 1:
        stored = _with_units(stored, request)
    result = record_of(Result, stored | {"format": number})
    if number == 1:
        result = _with_metal(result)
    if number <= 2:
        stopes = with_names(result.stopes, result.design, result.grid)
        result = replace(result, stopes=Development(result.levels).placed(stopes))
    return result


def has_exact_figures(result: Result) -> bool:
    """Format 1 valued walls that cut blocks only approximately, so no search may resume from it."""
    return result.format > 1 or not LAYOUTS[result.design.layout].cuts_blocks


def _with_units(stored: Document, request: JobRequest) -> Document:
    assert request.economics is not None  # The job was accepted.
    units = units_of(request.units, request.economics, list(stored["totals"]["grades"]))
    return stored | {"units": document_of(units)}


def _with_metal(result: Result) -> Result:
    with_metal = result.units.with_metal
    return replace(result, totals=with_metal(result.totals), stopes=[with_metal(stope) for stope in result.stopes])
