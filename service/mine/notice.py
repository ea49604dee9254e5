"""How the domain speaks to its user: warnings, and faults in what was asked."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Notice:
    """Something assumed, rounded or dropped. The API calls it a warning."""

    code: str
    detail: str


@dataclass(frozen=True)
class Fault:
    """One thing wrong with a request. `pointer` is a JSON pointer; a fault in a file adds its place."""

    pointer: str
    detail: str
    line: int | None = None
    column: str | None = None
    value: str | None = None


class Refusal(Exception):
    """The input cannot be used, for every one of these reasons."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(" ".join(fault.detail for fault in faults))
        self.faults = faults
        self.warnings: list[Notice] = []  # Those that were found before the faults.


class Findings:
    """Collects faults and warnings, so that a user hears of all of them at once."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.warnings: list[Notice] = []

    def fault(self, pointer: str, detail: str) -> None:
        self.faults.append(Fault(pointer, detail))

    def warn(self, code: str, detail: str) -> None:
        if Notice(code, detail) not in self.warnings:
            self.warnings.append(Notice(code, detail))

    def refuse_if_faulty(self) -> None:
        if self.faults:
            raise Refusal(*self.faults)


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists them."""
    names = {option.casefold(): option for option in known}
    nearest = difflib.get_close_matches(name[:100].casefold(), names, n=1, cutoff=0.5)
    if nearest:
        return f"Did you mean {names[nearest[0]]!r}?"
    return f"Known names: {', '.join(list(names.values())[:40]) or 'none'}."


def figure(number: float) -> str:
    """A number as a planner would write it: no exponent at mine-grid sizes, and no rounding noise."""
    return f"{number:.12g}"
