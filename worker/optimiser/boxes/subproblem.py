"""The candidates of one packing problem."""

from dataclasses import dataclass, replace

from service.kernel import Floats, Ints, Mask


@dataclass(frozen=True)
class WarmStart:
    """What the part that these candidates came from had learnt."""

    use: Floats  # For each candidate.
    laid: Mask  # Those in its best layout.
    price: Floats  # For each cell of that part.
    origin: Ints


@dataclass(frozen=True)
class Subproblem:
    numbers: Ints  # A layout is reported as these.
    feet: Ints  # Footprints in the whole grid.
    values: Floats
    warm_start: WarmStart | None = None

    def only(self, kept: Ints | Mask) -> "Subproblem":
        warm_start = self.warm_start and replace(
            self.warm_start, use=self.warm_start.use[kept], laid=self.warm_start.laid[kept]
        )
        return Subproblem(self.numbers[kept], self.feet[kept], self.values[kept], warm_start)
