"""What a command that starts its own worker tells it about the solver's kernels, and what it hears back."""

import contextlib
import os
from dataclasses import dataclass
from pathlib import Path

# These pass from the command to its children. They are not settings.
_LAYOUT, _PROGRESS = "_OPENSTOPE_ONLY_LAYOUT", "_OPENSTOPE_PROGRESS_FILE"
WITHOUT_ZONES = " without zones"  # After a layout's name, if no job will have `exclude`.
WITH_SCHEDULES = " with schedules"  # After that, or alone.


@dataclass(frozen=True)
class Warming:
    layout: str = ""  # The only layout that the worker will be asked for, if that is known.
    progress_file: str = ""

    @classmethod
    def from_environment(cls) -> "Warming":
        return cls(os.environ.get(_LAYOUT, ""), os.environ.get(_PROGRESS, ""))

    def environment(self) -> dict[str, str]:
        return {_LAYOUT: self.layout, _PROGRESS: self.progress_file}

    def report(self, compiled: int, parts: int) -> None:
        if self.progress_file:
            with contextlib.suppress(OSError), open(self.progress_file, "a") as file:
                file.write(f"{compiled} of {parts} parts done\n")

    def progress(self) -> str | None:
        """The last report. There is none unless the worker has had to compile."""
        try:
            return Path(self.progress_file).read_text().splitlines()[-1]
        except (OSError, IndexError):
            return None
