"""Files that are sent as a block model and are something else, and what to do about each."""

import re
import zipfile
from pathlib import PurePath
from typing import IO

from service.formats.parsing.unpack import DAMAGE, ZIP
from service.formats.shared.faults import bad_file

HEAD = 4096  # Bytes.
AS_SOLIDS = "not a block model. Export the block model as CSV. To use these shapes, upload them as solids"
SURPAC_STRINGS = (
    "a Surpac string file. In Surpac, export the block model's centroids and block sizes as CSV, and upload that. "
    "A solid goes to the solids, as DXF"
)
SURPAC_DTM = f"a Surpac DTM, and {AS_SOLIDS}, in DXF"
DATAMINE = f"a Datamine wireframe, and {AS_SOLIDS}, in DXF"
DWG = f"an AutoCAD DWG drawing, and {AS_SOLIDS}, in DXF"
BY_CONTENT = {
    rb"AC1\d{3}\0": DWG,
    rb"(?s).*\nTRISOLATION *,": SURPAC_DTM,
    rb"[^,\n]*, *(\d+-\w+-\d+)? *,[^\n]*\n *0 *(, *-?\d+\.\d+ *){6},?\s*\n": SURPAC_STRINGS,  # A title, then the axis.
    rb"(?s)(?=.*\0).*PID1.*PID2.*PID3": DATAMINE,  # The fields of a wireframe's triangles,
    rb"(?s)(?=.*\0)(?=.*PID )(?=.*XP  )(?=.*YP  )(?=.*ZP  )": DATAMINE,  # and of its points.
    rb"[^\n]*PID1\W+PID2\W+PID3": DATAMINE,
    rb"AutoCAD Binary DXF|(\s*999\s*\n[^\n]*\n)*\s*0\s*\nSECTION\s": f"a DXF drawing, and {AS_SOLIDS}",
    rb"\s*solid[^\n]*\n\s*facet\s": f"an STL file, and {AS_SOLIDS}",
}
BY_SUFFIX = {".dtm": SURPAC_DTM, ".dwg": DWG}


def refuse_other_than_a_model(file: IO[bytes], name: str) -> None:
    file.seek(0)
    head = file.read(HEAD)
    if head.startswith(ZIP):
        advice = _by_members(file)
    else:
        advice = next((advice for pattern, advice in BY_CONTENT.items() if re.match(pattern, head)), None)
    file.seek(0)
    if advice := advice or BY_SUFFIX.get(PurePath(name).suffix.lower()):
        raise bad_file(f"This is {advice}.")


def _by_members(file: IO[bytes]) -> str | None:
    """Surpac and Datamine keep a wireframe in two files, which come zipped together."""
    try:
        with zipfile.ZipFile(file) as archive:
            names = [name.lower() for name in archive.namelist()]
    except DAMAGE:
        return None  # Unpacking it will say what is wrong.
    if any(name.endswith(".dtm") for name in names):
        return SURPAC_DTM
    has_both = all(any(name.endswith((f"{part}.dm", f"{part}.dmx")) for name in names) for part in ("tr", "pt"))
    return DATAMINE if has_both else None
