"""The steps of a reading at which one vendor's habits matter."""

from collections.abc import Sequence
from dataclasses import replace

from service.formats.shared.source import Source
from service.formats.shared.table import Header, Table
from service.mine.geometry.grid import Floats

Fields = Sequence[str]


class Dialect:
    """Each is made anew for a reading, and is asked at every step, in the order of these methods.

    A dialect overrides the steps where its vendor leaves a mark. On finding one, it calls `recognise`, and records
    what the file says in `source.declared`.
    """

    name: str

    def __init__(self, source: Source) -> None:
        self.source = source

    def recognise(self) -> None:
        self.source.read_as = replace(self.source.read_as, dialect=self.name)

    def read_header(self, head: Sequence[str]) -> Header | None:
        """From the first lines of a text file, if its names are not in a row."""
        return None

    def read_preamble(self, lines: Sequence[str]) -> bool:
        """Whether the lines above the names are the vendor's own."""
        return False

    def read_leading_rows(self, rows: Sequence[Fields], names: Sequence[str]) -> int:
        """How many of the first rows under the names are the vendor's own, where they can be told only together."""
        return 0

    def read_labelled_row(self, row: Fields, names: Sequence[str]) -> bool:
        """Whether one row between the names and the data is the vendor's own."""
        return False

    def complete_table(self, table: Table) -> None:
        """Adds the columns that the file only implies."""

    def read_grid(self, table: Table, points: Floats, sizes: Floats) -> None:
        """Declares what the rows themselves say of the grid. A size is NaN where the file has none."""
