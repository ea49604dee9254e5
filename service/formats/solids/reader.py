"""A DXF, OBJ, STL or OMF file in, closed solids out."""

import io
from collections import Counter, defaultdict
from contextlib import ExitStack
from pathlib import PurePath
from typing import IO

import numpy as np

from service.formats.parsing.unpack import unpack
from service.formats.reader import OMF, TEXT
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.limits import FARTHEST, Limits
from service.formats.shared.options import Options
from service.formats.shared.source import Source
from service.formats.solids import dxf, stl
from service.formats.solids.closing import Repairs, close
from service.formats.solids.drawn import Drawn, InDoubt, check_solids, check_triangles
from service.formats.solids.dxf_document import BINARY_MARK
from service.formats.solids.edges import distinct_rows
from service.formats.solids.foreign import refuse_foreign
from service.formats.solids.obj import read_obj
from service.formats.solids.omf import read_omf_solids
from service.formats.solids.overlaps import warn_of_overlaps
from service.formats.solids.text import as_utf8
from service.formats.solids.winding import bodies_of
from service.mine.geometry.contents import volume_of
from service.mine.geometry.grid import lengths
from service.mine.model.surfaces import plan_areas
from service.mine.model.wireframes import SolidsFile, SolidsKind, SolidsSummary, Wireframe
from service.mine.notice import Fault, Findings, Refusal

MOST_BYTES = 512 * 2**20  # The file is read in memory, and a DXF takes over ten times its size there.
MOST_IN_DOUBT = 1e-3  # Of a solid's volume, after its holes are filled.
MOST_NAMED, MOST_FAULTS = 5, 20
SUFFIXES = (".dxf", ".obj", ".stl", ".gz", ".xz", ".bz2", ".zip")


def read_solids(stream: IO[bytes], name: str, limits: Limits, kind: SolidsKind = "solids") -> SolidsFile:
    """`stream` must be seekable. Raises Refusal, with the cause and the place."""
    findings = Findings()
    try:
        return _read(stream, name, limits, kind, findings)
    except Refusal as refusal:
        refusal.warnings = findings.warnings
        raise


def _read(stream: IO[bytes], name: str, limits: Limits, kind: SolidsKind, findings: Findings) -> SolidsFile:
    source = Source(Options(), limits, findings)
    with ExitStack() as scratch, np.errstate(all="ignore"):
        file, marked_as = unpack(stream, name, [OMF], TEXT, scratch, source, refuse_foreign)
        if file.seek(0, io.SEEK_END) > MOST_BYTES:
            raise bad_file(f"A file of solids may unpack to {MOST_BYTES:,} bytes at most. Split it.")
        file.seek(0)
        if marked_as is OMF:
            file_format = "omf"
            drawn = read_omf_solids(file, source)
        else:
            file_format, drawn = _parse(file.read(), name, findings)
    if not drawn:
        unread = "".join(f" {warning.detail}" for warning in findings.warnings)
        raise bad_file(f"The file has no faces. Send DXF (3DFACEs or meshes), OBJ, STL or OMF surfaces.{unread}")
    check_triangles(sum(len(solid.triangles) for solid in drawn))
    if kind == "surface":
        bodies = [_welded(each) for each in drawn]
    else:
        bodies = _mend_all(drawn, findings)
        warn_of_overlaps(bodies, findings)
    vertices = np.concatenate([body.vertices for body in bodies])
    summary = SolidsSummary(
        name=name or None,
        format=file_format,
        solids=len({body.name for body in bodies}),
        triangles=sum(len(body.triangles) for body in bodies),
        volume=sum(volume_of(body.vertices[body.triangles]) for body in bodies if kind == "solids"),
        min=lengths(vertices.min(0)),
        max=lengths(vertices.max(0)),
        warnings=findings.warnings,
        kind=kind,
    )
    return SolidsFile(summary, bodies)


def _parse(content: bytes, name: str, findings: Findings) -> tuple[str, list[Drawn]]:
    path = PurePath(name or "solid")
    while path.suffix.lower() in SUFFIXES:
        path = PurePath(path.stem)
    if stl.is_binary_stl(content):
        return "stl", stl.read_binary_stl(content, path.name, findings)
    if content.startswith(BINARY_MARK):
        return "dxf", dxf.read_binary_dxf(content, findings)
    text = as_utf8(content, dxf.code_page_of(content))
    if dxf.is_text_dxf(text):
        return "dxf", dxf.read_text_dxf(text, findings)
    if stl.is_text_stl(text):
        return "stl", stl.read_text_stl(text, path.name, findings)
    if b"\0" in text[:1000]:
        raise bad_file(
            "This is not DXF, OBJ, STL or OMF, or it is a binary STL whose length does not match its header, "
            "as when it has been cut short."
        )
    return "obj", read_obj(text, path.name, findings)


def _mend_all(drawn: list[Drawn], findings: Findings) -> list[Wireframe]:
    bodies = list[Wireframe]()
    faults = list[Fault]()
    mended = defaultdict[str, Counter[str]](Counter)
    for solid in drawn:
        repairs = Repairs()
        try:
            bodies += _mend(solid, repairs)
        except InDoubt as doubt:
            faults += doubt.refusal(solid.name).faults
            if len(faults) == MOST_FAULTS:
                break
        check_solids(len(bodies))
        for repair, count in (+repairs).items():
            mended[repair][shortened(solid.name)] += count
    if faults:
        raise Refusal(*faults)
    for repair, counts in mended.items():
        named = ", ".join(repr(name) for name, _ in counts.most_common(MOST_NAMED))
        more = f" and {len(counts) - MOST_NAMED:,} more" if len(counts) > MOST_NAMED else ""
        findings.warn("solids_mended", f"{repair.capitalize()}: {counts.total():,}, in {named}{more}.")
    return bodies


def _check_coordinates(solid: Drawn) -> None:
    if not (np.abs(solid.triangles) <= FARTHEST).all():
        raise bad_file(
            f"Solid {shortened(solid.name)!r} has a coordinate that is not a number within ±{FARTHEST:,.0f}."
        )


def _welded(surface: Drawn) -> Wireframe:
    """Each corner once, and each face once."""
    _check_coordinates(surface)
    points = surface.triangles.reshape(-1, 3)
    first, which = distinct_rows(points)
    faces = which.reshape(-1, 3)
    faces = faces[np.sort(distinct_rows(np.sort(faces, 1))[0])]
    if not plan_areas(points[first][faces]).any():
        raise bad_file(f"Surface {shortened(surface.name)!r} is upright, so nothing lies above or below it.")
    return Wireframe(shortened(surface.name), points[first], faces.astype(np.int32))


def _mend(solid: Drawn, repairs: Repairs) -> list[Wireframe]:
    _check_coordinates(solid)
    vertices, faces, holes = close(solid.triangles, repairs)
    bodies = bodies_of(vertices, faces, repairs)
    if holes and sum(hole.doubt for hole in holes) > MOST_IN_DOUBT * sum(volume_of(vertices[body]) for body in bodies):
        worst = max(holes, key=lambda hole: hole.doubt)
        raise InDoubt("it is open, and the hole could be closed in more ways than one", worst.place)
    wireframes = []
    for number, body in enumerate(bodies, 1):
        used, triangles = np.unique(body, return_inverse=True)
        name = shortened(solid.name) + ("" if solid.is_one or len(bodies) == 1 else f" {number}")
        wireframes.append(Wireframe(name, vertices[used], triangles.reshape(-1, 3).astype(np.int32)))
    return wireframes
