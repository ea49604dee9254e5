"""Wavefront OBJ: one named object for each stope, in triangles."""

from collections.abc import Iterable

from service.mine.stopes.solid import Solid


def write_obj(solids: Iterable[Solid]) -> bytes:
    lines, first = ["# openstope stopes, in world coordinates with z up"], 1
    for solid in solids:
        lines.append(f"o {solid.name}")
        lines += [f"v {x!r} {y!r} {z!r}" for x, y, z in solid.vertices.tolist()]
        lines += [f"f {a} {b} {c}" for a, b, c in (solid.triangles() + first).tolist()]
        first += len(solid.vertices)
    return "\n".join([*lines, ""]).encode()
