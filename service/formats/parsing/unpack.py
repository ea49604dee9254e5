"""From an upload to a plain file: recognised, and unpacked within the limit."""

import bz2
import gzip
import io
import lzma
import tempfile
import zipfile
import zlib
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import PurePath
from typing import IO, Any

from service.formats.common.source import Source, bad_file
from service.formats.parsing.encoding import as_utf8

CHUNK = 2**20
MOST_LAYERS = 3
OPENERS: dict[bytes, Callable[..., Any]] = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ\x00": lzma.open, b"BZh": bz2.open}
ZIP = (b"PK\x03\x04", b"PK\x05\x06")
DATAMINE = "a Datamine binary file. In Studio, export the model as CSV (the OUTPUT process, with @CSV=1)"
BY_SUFFIX = {
    ".dm": DATAMINE,
    ".dmx": DATAMINE,
    ".bmf": "a Vulcan block model. In Vulcan, export the model as CSV (under Block > Transfer)",
    ".mdl": "a Surpac block model. In Surpac, export its centroids and block sizes as CSV",
    ".omf": "an Open Mining Format project. Open it in your mining package, export the block model as CSV",
}
BY_SIGNATURE = {
    b"\x84\x83\x82\x81": BY_SUFFIX[".omf"],
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook. Save it as plain .xlsx or CSV",
    b"7z\xbc\xaf": "a 7-Zip archive. Unpack it, or pack the CSV with zip, gzip or xz",
    b"Rar!": "a RAR archive. Unpack it, or pack the CSV with zip, gzip or xz",
}
DAMAGE = (OSError, EOFError, lzma.LZMAError, zlib.error, zipfile.BadZipFile, RuntimeError, ValueError, OverflowError)


def unpack(file: IO[bytes], name: str, scratch: ExitStack, source: Source) -> tuple[IO[bytes], str]:
    """Returns the plain file and its kind: parquet, xlsx or text. Temporary files last as long as `scratch`."""

    def spare() -> IO[bytes]:
        return scratch.enter_context(tempfile.TemporaryFile(prefix="openstope-"))

    source.limits.check_bytes(file.seek(0, io.SEEK_END))
    for _ in range(MOST_LAYERS + 1):
        file.seek(0)
        head = file.read(8)
        file.seek(0)
        if foreign := BY_SIGNATURE.get(head[:4]) or BY_SUFFIX.get(PurePath(name).suffix.lower()):
            raise bad_file(f"This is {foreign}, and upload that.")
        if head.startswith(b"PAR1"):
            return file, "parquet"
        if not head.startswith((*OPENERS, *ZIP)):
            return as_utf8(file, spare(), source), "text"
        try:
            if head.startswith(ZIP):
                archive = scratch.enter_context(zipfile.ZipFile(file))
                source.limits.check_bytes(sum(member.file_size for member in archive.infolist()))
                if "xl/workbook.xml" in archive.namelist():
                    return file, "xlsx"
                name = _only_member(archive)
                packed = archive.open(name)
            else:
                name = PurePath(name).stem
                packed = next(opener for mark, opener in OPENERS.items() if head.startswith(mark))(file)
            with packed:
                file = _copied(packed, spare(), source)
        except DAMAGE as error:
            raise bad_file(f"The compressed file is damaged, cut short or encrypted: {str(error)[:200]}") from None
    raise bad_file("The file is compressed several times over. Unpack it first.")


def _copied(packed: IO[bytes], target: IO[bytes], source: Source) -> IO[bytes]:
    while chunk := packed.read(CHUNK):
        source.limits.check_bytes(target.tell() + len(chunk))
        target.write(chunk)
    return target


def _only_member(archive: zipfile.ZipFile) -> str:
    litter = ("/", ".DS_Store")
    names = [name for name in archive.namelist() if not name.endswith(litter) and not name.startswith("__MACOSX/")]
    if len(names) != 1:
        raise bad_file(f"A zip must hold one file, and this holds {len(names)}: {', '.join(names[:5]) or 'none'}.")
    return names[0]
