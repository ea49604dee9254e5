"""What is known of a stored block model without loading its cells. It is enough to check a job."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import FirstText, folded
from service.mine.notice import Fault, Findings, Notice, suggestion


@dataclass(frozen=True)
class ColumnSummary:
    type: str
    max: float | None = None
    first_text: FirstText | None = None
    min: float | None = None
    mean: float | None = None


@dataclass(frozen=True)
class Summary:
    grid: Grid
    sub_blocked: bool
    columns: Mapping[str, ColumnSummary]
    warnings: Sequence[Notice]

    def find(self, name: str, pointer: str, findings: Findings, numeric: bool = True) -> str:
        """The model's own spelling of a column's name. Records a fault if it cannot serve."""
        alike = (known for known in self.columns if folded(known) == folded(name))
        match = name if name in self.columns else next(alike, None)
        if match is None:
            findings.fault(
                pointer, "unknown_column", f"The model has no column {name!r}. {suggestion(name, self.columns)}"
            )
            return name
        if numeric and self.columns[match].type != "number":
            findings.faults.append(_not_numbers(match, self.columns[match].first_text, pointer))
        return match


def _not_numbers(column: str, first: FirstText | None, pointer: str) -> Fault:
    place = f": line {first.line} holds {first.value!r}" if first else ""
    detail = f"Column {column!r} is text, not numbers{place}. If that marks a null, upload with `/options/nulls`."
    return Fault(
        pointer, "invalid_value", detail, first.line if first else None, column, first.value if first else None
    )
