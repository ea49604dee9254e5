"""From an upload to a plain file on disk: recognised, unpacked within the limit, and if text, in UTF-8."""

import bz2
import codecs
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePath
from typing import IO, Any

from service.formats.source import Source, bad_file

CHUNK = 4 * 2**20
OPENERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ\x00": lzma.open, b"BZh9": bz2.open}
BOMS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig"}
BOMS |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
DATAMINE = "a Datamine binary file. In Studio, export the model as CSV (the OUTPUT process, with @CSV=1)"
VENDORS = {
    ".dm": DATAMINE,
    ".dmx": DATAMINE,
    ".bmf": "a Vulcan block model. In Vulcan, export it with Block > Transfer > Model to CSV",
    ".mdl": "a Surpac block model. In Surpac, export its centroids and block sizes as CSV",
    ".omf": "an Open Mining Format project. Open it in your mining package, and export the block model as CSV",
    ".xls": "an old Excel workbook. Save it as .xlsx or CSV",
}
SIGNATURES = {b"\x84\x83\x82\x81": ".omf", b"\xd0\xcf\x11\xe0": ".xls"}
DAMAGE = (
    OSError,
    EOFError,
    lzma.LZMAError,
    zlib.error,
    zipfile.BadZipFile,
    NotImplementedError,
    RuntimeError,
    ValueError,
)


def unpack(stream: IO[bytes], name: str, folder: Path, source: Source) -> tuple[Path, str]:
    """Returns the plain file and its kind: parquet, xlsx or text."""
    path, suffixes = folder / "upload", [suffix.lower() for suffix in PurePath(name).suffixes]
    _write(path, _chunks(stream), source)
    for depth in range(4):
        with path.open("rb") as file:
            head = file.read(8)
        vendor = SIGNATURES.get(head[:4]) or next((s for s in suffixes[-1 - depth :][:1] if s in VENDORS), None)
        if vendor:
            raise bad_file(f"This is {VENDORS[vendor]}, and upload that.")
        if head.startswith(b"PAR1"):
            return path, "parquet"
        inner, opener = (
            folder / f"unpacked{depth}",
            next((o for mark, o in OPENERS.items() if head.startswith(mark)), None),
        )
        try:
            if opener:
                with opener(path) as packed:
                    _write(inner, _chunks(packed), source)
            elif head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
                with zipfile.ZipFile(path) as archive:
                    source.limits.check_bytes(sum(member.file_size for member in archive.infolist()))
                    if "xl/workbook.xml" in archive.namelist():
                        return path, "xlsx"
                    member = _only_member(archive)
                    suffixes = [PurePath(member).suffix.lower()]
                    with archive.open(member) as packed:
                        _write(inner, _chunks(packed), source)
            else:
                return _as_utf8(path, folder / "text", source), "text"
        except DAMAGE as error:
            raise bad_file(f"The compressed file is damaged, cut short or encrypted: {error}") from None
        path.unlink()
        path = inner
    raise bad_file("The file is compressed several times over. Unpack it first.")


def _chunks(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(lambda: stream.read(CHUNK), b"")


def _write(path: Path, chunks: Iterable[bytes], source: Source) -> None:
    with path.open("wb") as file:
        for chunk in chunks:
            source.limits.check_bytes(file.tell() + len(chunk))
            file.write(chunk)


def _only_member(archive: zipfile.ZipFile) -> str:
    litter = ("/", ".DS_Store")
    names = [name for name in archive.namelist() if not name.endswith(litter) and not name.startswith("__MACOSX/")]
    if len(names) != 1:
        raise bad_file(f"A zip must hold one file, and this holds {len(names)}: {', '.join(names[:5])}.")
    return names[0]


def _as_utf8(path: Path, target: Path, source: Source) -> Path:
    """UTF-8 with no mark and with \\n line ends, so that nothing later need think about either."""
    with path.open("rb") as file:
        head = file.read(4096)
    marked = next((name for mark, name in BOMS.items() if head.startswith(mark)), None)
    if not marked and head.count(0) > len(head) / 3 and not (0 in head[::2] and 0 in head[1::2]):
        marked = "utf-16-le" if 0 in head[1::2] else "utf-16-be"
    stated = source.options.get("encoding") or marked
    for encoding in [stated] if stated else ["utf-8", "cp1252", "latin-1"]:
        line = _transcode(path, target, encoding, source)
        if line is None:
            break
    else:
        raise bad_file(f"The file is not {encoding}, at about line {line}.", line, pointer="/options/encoding")
    source.read_as["encoding"] = encoding
    if not stated and encoding != "utf-8":
        detail = f"The file is not UTF-8, and was read as {encoding}. If names look wrong, set `options.encoding`."
        source.findings.warn("encoding_assumed", detail)
    path.unlink()
    return target


def _transcode(path: Path, target: Path, encoding: str, source: Source) -> int | None:
    """Returns None, or the line where decoding failed."""
    lines = 0
    try:
        with path.open(encoding=encoding) as text, target.open("wb") as file:
            while chunk := text.read(CHUNK):
                if "\0" in chunk:
                    raise bad_file(
                        "The file is binary, and not Parquet or xlsx. Export the block model as CSV, and upload that."
                    )
                lines += chunk.count("\n")
                source.limits.check_cells(lines - 2000)  # The rows are counted exactly later.
                file.write((chunk if file.tell() else chunk.lstrip("\ufeff")).replace("\x1a", "").encode())
    except UnicodeError:
        return lines + 1
    return None
