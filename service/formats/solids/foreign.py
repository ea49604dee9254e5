"""Files that are sent as solids and cannot be read, and what to do about each."""

import re
import zipfile
from pathlib import PurePath
from typing import IO

from service.formats.parsing.unpack import DAMAGE, ZIP
from service.formats.shared.faults import bad_file

HEAD = 4096  # Bytes.
READABLE = (".dxf", ".obj", ".stl", ".omf")

SURPAC = "a Surpac string or DTM file. In Surpac, open the solid's DTM and save it as DXF"
DATAMINE = "a Datamine file. In Studio, load the wireframe and export it as DXF"
DWG = "an AutoCAD DWG drawing. Save it as DXF, with the solids as meshes or 3DFACEs"
BLOCK_MODEL = "a block model, which holds no solids. Export the wireframes as DXF"
ARCHIVE = "archive. Unpack it, or pack the file of solids with zip, gzip or xz"
BY_SUFFIX = {
    ".str": SURPAC,
    ".dtm": SURPAC,
    ".dm": DATAMINE,
    ".dmx": DATAMINE,
    ".dwg": DWG,
    ".00t": "a Vulcan triangulation. In Vulcan, export it as DXF",
    ".tridb": "a Micromine wireframe database. In Micromine, export the wireframes as DXF",
    ".duf": "a Deswik file. In Deswik, export the solids as DXF",
    ".bmf": BLOCK_MODEL,
    ".mdl": BLOCK_MODEL,
}
BY_CONTENT = {
    rb"AC1\d{3}\0": DWG,
    rb"[^,\n]*, *(\d+-\w+-\d+)? *,[^\n]*\n *0 *(,[ \d.+-]*){6}": SURPAC,  # A title and a date, then the axis record.
    rb"(?s).*\nTRISOLATION *,": SURPAC,
    rb"(?s)(?=.*\0).*PID1.*PID2.*PID3": DATAMINE,  # The fields of a wireframe's triangles,
    rb"(?s)(?=.*\0)(?=.*PID )(?=.*XP  )(?=.*YP  )(?=.*ZP  )": DATAMINE,  # and of its points.
    rb"[^\n]*PID1\W+PID2\W+PID3": DATAMINE,  # The same triangles as CSV.
    rb"7z\xbc\xaf": f"a 7-Zip {ARCHIVE}",
    rb"\xd0\xcf\x11\xe0": "an Office or MicroStation file. Export the solids as DXF",
    rb"Rar!": f"a RAR {ARCHIVE}",
}
OMF_DRAFT = "a draft of OMF 2, which the final form replaced. Save it as OMF 1, OMF 2 or DXF"


def refuse_foreign(file: IO[bytes], name: str) -> None:
    file.seek(0)
    head = file.read(HEAD)
    if head.startswith(ZIP):
        advice = _by_members(file)
    else:
        advice = next((advice for pattern, advice in BY_CONTENT.items() if re.match(pattern, head)), None)
    file.seek(0)
    if advice := advice or BY_SUFFIX.get(_suffix(name)):
        raise bad_file(f"This is {advice}, and upload that.")


def _by_members(file: IO[bytes]) -> str | None:
    """Surpac and Datamine keep a wireframe in two files, which come zipped together."""
    try:
        with zipfile.ZipFile(file) as archive:
            names = archive.namelist()
    except DAMAGE:
        return None  # Unpacking it will say what is wrong.
    if "project.json" in names:
        return OMF_DRAFT
    suffixes = [_suffix(name) for name in names]
    if any(suffix in READABLE for suffix in suffixes):
        return None
    return next((BY_SUFFIX[suffix] for suffix in suffixes if suffix in BY_SUFFIX), None)


def _suffix(name: str) -> str:
    return PurePath(name).suffix.lower()
