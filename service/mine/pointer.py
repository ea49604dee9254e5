"""Reads or sets a field of a job by its JSON pointer (RFC 6901)."""

from typing import Any


def escaped(name: str) -> str:
    """A name as one step of a pointer."""
    return name.replace("~", "~0").replace("/", "~1")


def steps_of(pointer: str) -> list[str]:
    return [step.replace("~1", "/").replace("~0", "~") for step in pointer.split("/")[1:]]


def value_at(document: Any, pointer: str) -> Any:
    """None if there is no such field."""
    for step in steps_of(pointer):
        if isinstance(document, list):
            document = {str(place): item for place, item in enumerate(document)}
        document = document.get(step) if isinstance(document, dict) else None
    return document


def put(document: Any, pointer: str, value: Any) -> None:
    """Objects on the way are made if they are absent. Raises LookupError if the pointer leads nowhere."""
    if not pointer.startswith("/"):
        raise LookupError("A pointer starts with /, as in /economics/cutoff.")
    steps = steps_of(pointer)
    for depth, step in enumerate(steps, 1):
        key: Any = step
        if (
            isinstance(document, list)
            and step.isascii()
            and step.isdigit()
            and len(step) < 9
            and int(step) < len(document)
        ):
            key = int(step)
        elif not isinstance(document, dict):
            raise LookupError(f"/{'/'.join(steps[: depth - 1])} has nothing called {step!r} in it.")
        if depth == len(steps):
            document[key] = value
        else:
            document = document.setdefault(key, {}) if isinstance(document, dict) else document[key]
