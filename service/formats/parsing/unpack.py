"""From an upload to a plain file: recognised, and unpacked within the limit."""

import bz2
import gzip
import io
import lzma
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import PurePath
from typing import IO

from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.limits import Limits
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.runtime.temporary import is_full

CHUNK = 2**20
MOST_LAYERS = 3
LONGEST_SIGNATURE = 64
MOST_MEMBERS_NAMED = 5
DECOMPRESSORS: dict[bytes, Callable[[IO[bytes]], io.BufferedIOBase]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\x00": lzma.open,
    b"BZh": bz2.open,
}
ZIP = (b"PK\x03\x04", b"PK\x05\x06")
DAMAGE = (OSError, EOFError, lzma.LZMAError, zlib.error, zipfile.BadZipFile, RuntimeError, ValueError, OverflowError)

# Files that cannot be read, and what to do about each.
DATAMINE = "a Datamine binary file. In Studio, export the model as CSV (the OUTPUT process, with @CSV=1)"
FOREIGN_SUFFIXES = {
    ".dm": DATAMINE,
    ".dmx": DATAMINE,
    ".bmf": "a Vulcan block model. In Vulcan, export the model as CSV (under Block > Transfer)",
    ".mdl": "a Surpac block model. In Surpac, export its centroids and block sizes as CSV",
}
FOREIGN_SIGNATURES = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook. Save it as plain .xlsx or CSV",
    b"7z\xbc\xaf": "a 7-Zip archive. Unpack it, or pack the CSV with zip, gzip or xz",
    b"Rar!": "a RAR archive. Unpack it, or pack the CSV with zip, gzip or xz",
}

FOREIGN_MEMBERS = {"project.json": "a draft of OMF 2, which the final form replaced. Save it as OMF 1, OMF 2 or CSV"}


@dataclass(frozen=True)
class FileFormat:
    """A kind of file, how it becomes a table, and the mark that it is known by."""

    name: str
    read: Callable[[IO[bytes], Source, Sequence[Dialect]], Table]
    signature: bytes | None = None  # Its first bytes,
    zip_member: str | None = None  # or, if it is a zip, a member that it always has.


def unpack(
    file: IO[bytes],
    name: str,
    formats: Sequence[FileFormat],
    otherwise: FileFormat,
    scratch: ExitStack,
    source: Source,
    refuse_first: Callable[[IO[bytes], str], None] | None = None,  # For a route that has advice of its own.
) -> tuple[IO[bytes], FileFormat]:
    """Takes off layers of compression until the format shows. Temporary files last as long as `scratch`."""
    source.limits.check_bytes(file.seek(0, io.SEEK_END))
    for _ in range(MOST_LAYERS + 1):
        if refuse_first:
            refuse_first(file, name)
        head = _head(file)
        _refuse_foreign(head, name)
        for known in formats:
            if known.signature and head.startswith(known.signature):
                return file, known
        packed: IO[bytes] | io.BufferedIOBase
        try:
            if head.startswith(ZIP):
                archive = scratch.enter_context(zipfile.ZipFile(file))
                source.limits.check_bytes(sum(member.file_size for member in archive.infolist()))
                for known in formats:
                    if known.zip_member in archive.namelist():
                        return file, known
                name = _only_member(archive)
                packed = archive.open(name)
            elif mark := next(filter(head.startswith, DECOMPRESSORS), None):
                name = PurePath(name).stem
                packed = DECOMPRESSORS[mark](file)
            else:
                return file, otherwise
            file = scratch.enter_context(spare_file())
            with packed:
                _copy(packed.read, file, source.limits)
        except DAMAGE as error:
            if is_full(error):
                raise
            raise bad_file(f"The compressed file is damaged, cut short or encrypted: {shortened(error)}") from None
    raise bad_file("The file is compressed several times over. Unpack it first.")


def spare_file() -> IO[bytes]:
    return tempfile.TemporaryFile(prefix="openstope-")


def _head(file: IO[bytes]) -> bytes:
    file.seek(0)
    head = file.read(LONGEST_SIGNATURE)
    file.seek(0)
    return head


def _refuse_foreign(head: bytes, name: str) -> None:
    by_signature = next((advice for mark, advice in FOREIGN_SIGNATURES.items() if head.startswith(mark)), None)
    if advice := by_signature or FOREIGN_SUFFIXES.get(PurePath(name).suffix.lower()):
        raise bad_file(f"This is {advice}, and upload that.")


def _copy(read: Callable[[int], bytes], target: IO[bytes], limits: Limits) -> None:
    while chunk := read(CHUNK):
        limits.check_bytes(target.tell() + len(chunk))
        target.write(chunk)


def _only_member(archive: zipfile.ZipFile) -> str:
    for member in FOREIGN_MEMBERS.keys() & archive.namelist():
        raise bad_file(f"This is {FOREIGN_MEMBERS[member]}, and upload that.")
    litter = ("/", ".DS_Store")
    names = [name for name in archive.namelist() if not name.endswith(litter) and not name.startswith("__MACOSX/")]
    if len(names) != 1:
        listed = ", ".join(names[:MOST_MEMBERS_NAMED]) or "none"
        raise bad_file(f"A zip must hold one file, and this holds {len(names)}: {listed}.")
    return names[0]
