"""The candidates of one packing problem."""

from dataclasses import dataclass, replace

from service.kernel import Floats, Ints, Mask


@dataclass(frozen=True)
class Lesson:
    """What the part that these candidates came from had learnt."""

    use: Floats  # For each candidate.
    laid: Mask  # Those in its best layout.
    price: Floats  # For each cell of that part.
    origin: Ints


@dataclass(frozen=True)
class Offer:
    numbers: Ints  # A layout is reported as these.
    feet: Ints  # Footprints in the whole grid.
    values: Floats
    lesson: Lesson | None = None

    def only(self, kept: Ints | Mask) -> "Offer":
        lesson = self.lesson and replace(self.lesson, use=self.lesson.use[kept], laid=self.lesson.laid[kept])
        return Offer(self.numbers[kept], self.feet[kept], self.values[kept], lesson)
