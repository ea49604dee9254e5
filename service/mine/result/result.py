"""What a job gives back: its stopes, how good they are, and why the solve ended."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from service.mine.fields import about
from service.mine.geometry.grid import Grid, Numbers
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.table import LAYOUTS
from service.mine.notice import Notice
from service.mine.request.units import Units
from service.mine.result.gap import relative_gap
from service.mine.stopes.comparison import Comparison
from service.mine.stopes.development import Access, MinedLevel
from service.mine.stopes.extraction import Extraction
from service.mine.stopes.names import named
from service.mine.stopes.pieces import Pieces
from service.mine.stopes.reserve import ReconciliationRow, ReserveRow
from service.mine.stopes.solid import Solid
from service.mine.stopes.statistics import Statistics
from service.mine.stopes.stope import Stope, Totals
from service.mine.tolerance import OPTIMAL_GAP

StopReason = Literal["optimal", "gap", "time_limit", "stopped", "finished", "memory_limit"]

FORMAT = 3  # Of the results that this version stores. `upgrade.py` says what the earlier ones lack.


def with_names(stopes: Sequence[Stope], design: AskedDesign, grid: Grid) -> list[Stope]:
    """They are named for their design solids, so that no dilution renames them."""
    layout = LAYOUTS[design.layout]
    designed = (stope.amended(vertices=stope.undiluted.vertices) if stope.undiluted else stope for stope in stopes)
    pieces = Pieces.of({stope.id: layout.pieces(stope, grid) for stope in designed})
    return named(stopes, pieces, grid, always_across=not layout.cuts_blocks, in_plan=layout.lies_flat)


@dataclass(frozen=True, kw_only=True)
class Result:
    job_id: str
    format: int = field(default=FORMAT, metadata=about("That in which it was first stored. It rises with new figures."))
    final: bool
    status: Literal["optimal", "feasible"]
    stop_reason: StopReason | None = field(metadata=about("Null until it is final."))
    objective: float = field(
        metadata=about("The stopes' value, less access. With dilution after design, their value within the walls.")
    )
    bound: float = field(metadata=about("Proven: no layout that obeys the design is worth more."))
    gap: float = field(metadata=about("(bound − objective) / bound, and 0 when the bound is 0."))
    grid: Grid
    design: AskedDesign
    totals: Totals
    stopes: Sequence[Stope]
    levels: Sequence[MinedLevel] | None = field(
        default=None, metadata=about("If the design has levels: those mined, from the top.")
    )
    access: Access | None = field(default=None, metadata=about("If the design has `access`."))
    comparison: Comparison | None = field(default=None, metadata=about("If the job has `compare`."))
    units: Units
    extraction: Extraction | None = field(
        default=None, metadata=about("How much of the ore above cut-off is mined. Format 1 lacks it.")
    )
    reserve: Sequence[ReserveRow] | None = field(default=None, metadata=about("With `report.reserve`: by class."))
    reconciliation: Sequence[ReconciliationRow] | None = field(
        default=None, metadata=about("From the ore in place to what is mined, and to the reserve. Format 2 lacks it.")
    )
    file_names: Mapping[str, str] | None = field(
        default=None, metadata=about("For the id of each upload of solids or a surface that the job uses, its name.")
    )
    statistics: Statistics
    warnings: Sequence[Notice]

    @property
    def mined_value(self) -> float:
        """Of all that is mined, dilution included, less access. It is `objective`, unless dilution is after design."""
        totals = self.totals
        return self.objective if totals.diluted_value is None else totals.diluted_value - (totals.access_cost or 0.0)

    @property
    def lies_flat(self) -> bool:
        return LAYOUTS[self.design.layout].lies_flat

    def in_brief(self) -> "Result":
        return replace(self, stopes=())

    def judged(self, bound: float | None, reason: StopReason | None) -> "Result":
        """This result under the tighter of its own bound and `bound`. With a `reason` it is final."""
        bound = max(self.objective, self.bound if bound is None else min(bound, self.bound))
        gap = relative_gap(self.objective, bound)
        optimal = gap <= OPTIMAL_GAP and (bound > 0 or self.objective == 0)
        return replace(
            self,
            final=reason is not None,
            status="optimal" if optimal else "feasible",
            stop_reason="optimal" if optimal and reason not in (None, "stopped") else reason,
            bound=bound,
            gap=gap,
            warnings=[*self.warnings, *self._why_empty(bound, reason)],
        )

    def _why_empty(self, bound: float, reason: StopReason | None) -> list[Notice]:
        """However a solve ends, a final result with no stopes says why."""
        explained = any(warning.code in ("nothing_worth_mining", "no_layout_found") for warning in self.warnings)
        if self.stopes or reason is None or explained:
            return []
        if bound <= 0:
            return [Notice("nothing_worth_mining", "No stope pays under these rules.")]
        cure = "Lower `/solver/gap`." if reason == "gap" else "Give it more time."
        return [Notice("no_layout_found", f"The solve ended before it found a stope, though one may pay. {cure}")]

    def pieces(self) -> Pieces:
        layout = LAYOUTS[self.design.layout]
        return Pieces.of({stope.id: layout.pieces(stope, self.grid) for stope in self.stopes})

    def designed_pieces(self) -> Pieces:
        """The stopes without their dilution skins."""
        cores = [stope.amended(vertices=stope.designed.vertices) for stope in self.stopes]
        return replace(self, stopes=cores).pieces()

    def solids(self) -> list[Solid]:
        return [LAYOUTS[self.design.layout].solid(stope, self.grid) for stope in self.stopes]

    def named_solids(self) -> list[Solid]:
        """Under the stopes' lasting names, in place of their ranks."""
        pairs = zip(self.stopes, self.solids(), strict=True)
        return [replace(solid, name=stope.name or solid.name) for stope, solid in pairs]

    def owners(self, grid: Grid) -> Numbers:
        """For each block of any grid, the id of the stope that holds its centre, or 0."""
        return LAYOUTS[self.design.layout].owners(self.stopes, self.grid, grid)
