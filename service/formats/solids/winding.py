"""Turns the faces of a closed surface outwards, and parts it into bodies, each with the hollows inside it."""

import numpy as np

from service.formats.solids.closing import Repairs
from service.formats.solids.drawn import InDoubt, check_solids
from service.formats.solids.edges import Edges, linked, members
from service.formats.solids.polygons import area_of
from service.formats.solids.probing import sound
from service.mine.geometry.contents import volume_of
from service.mine.geometry.grid import Floats, Numbers

THINNEST = 1e-6  # In lengths: a shell with less volume for its area is a sheet.
AGAINST = 1e-4  # In lengths: faces this near lie on one another.
CROSSINGS = 1000  # For a look at one body.
MANY_CROSSINGS = 200_000
TANGLED = 1e-5  # The share of a body's volume that may lie inside it twice, or inside out.
WHOLLY = 1 - 1e-6


def bodies_of(vertices: Floats, faces: Numbers, repairs: Repairs) -> list[Numbers]:
    """The faces of each body."""
    shells = []
    reversed_shells = []
    turned = 0
    for shell, flipped in _shells(vertices, faces):
        volume = volume_of(vertices[shell])
        if abs(volume) <= THINNEST * area_of(vertices[shell]):
            repairs["faces of fins or inner walls removed"] += len(shell)
            continue
        shells.append(shell if volume > 0 else shell[:, ::-1])
        reversed_shells.append((volume < 0) != (2 * flipped > len(shell)))
        turned += min(flipped, len(shell) - flipped)
    if not shells:
        raise InDoubt("it encloses nothing", vertices[faces[0, 0]])
    check_solids(len(shells))
    repairs["faces turned to match their neighbours"] += turned

    bodies = {number: [shell] for number, shell in enumerate(shells)}
    for hollow, around in _hollows([vertices[shell] for shell in shells]).items():
        bodies[around].append(bodies.pop(hollow)[0][:, ::-1])
        repairs["shells inside another taken as hollows"] += reversed_shells[hollow] == reversed_shells[around]
    joined = [np.concatenate(parts) for parts in bodies.values()]
    for body in joined:
        _refuse_tangles(vertices[body])
    return joined


def _shells(vertices: Floats, faces: Numbers) -> list[tuple[Numbers, int]]:
    """Closed surfaces, each wound all one way, and how many of its faces were turned for that."""
    edges = Edges(faces)
    one, other = edges.pairs()
    # Each face stands twice, as drawn and turned over. Two are linked if they agree along their edge.
    count = len(faces)
    clash = edges.direction[one] == edges.direction[other]
    starts = one // 3
    ends = other // 3 + count * clash
    sides = linked(2 * count, np.append(starts, starts + count), np.append(ends, (ends + count) % (2 * count)))
    as_drawn, turned = sides[:count], sides[count:]
    if (as_drawn == turned).any():
        raise InDoubt("its surface has only one side", vertices[faces[(as_drawn == turned).argmax(), 0]])
    flipped = turned < as_drawn
    patches = np.minimum(as_drawn, turned)
    wound = np.where(flipped[:, None], faces[:, ::-1], faces)

    is_open = np.zeros(count, bool)
    if (edges.uses > 2).any():
        is_open = np.isin(patches, patches[Edges(wound).unbalanced(patches) // 3])
    closed = np.flatnonzero(~is_open)
    shells = [(wound[closed[own]], int(flipped[closed[own]].sum())) for own in members(patches[closed])]
    rest = np.flatnonzero(is_open)
    touching = (
        linked(len(vertices), faces[rest, :2].ravel(), faces[rest, 1:].ravel())[faces[rest, 0]] if len(rest) else rest
    )
    for own in members(touching):
        shells.append((_wound_by_parity(vertices, faces[rest[own]], wound[rest[own]], patches[rest[own]]), 0))
    return shells


def _wound_by_parity(vertices: Floats, drawn: Numbers, wound: Numbers, patches: Numbers) -> Numbers:
    """For patches that meet four or more to an edge. A ray enters and leaves by turns, which shows how each faces.

    A patch that always lies against another is a wall between two parts of the solid, and is dropped.
    """
    alike = np.zeros(len(drawn), int)
    sounding = sound(vertices[wound], MANY_CROSSINGS)
    crossings = sounding.crossings
    against_next = (crossings.stretches() * sounding.spacing < AGAINST) & (np.diff(crossings.ray, append=-1) == 0)
    clear = ~(against_next | np.roll(against_next, 1))
    agrees = crossings.entering * np.where(np.arange(len(clear)) % 2, -1, 1)
    votes = np.bincount(patches[crossings.triangle], agrees * clear, patches.max() + 1)[patches]
    faces = np.where(votes[:, None] < 0, wound[:, ::-1], wound)[votes != 0]
    if len(faces) and not len(Edges(faces).unbalanced(alike[: len(faces)])):
        return faces
    if not len(open_sides := Edges(drawn).unbalanced(alike)):
        return drawn
    raise InDoubt("its faces branch, and do not agree on a side", vertices[drawn.ravel()[open_sides[0]]])


def _hollows(shells: list[Floats]) -> dict[int, int]:
    """From each shell that bounds a hollow to the shell around it. One inside a hollow is solid again."""
    if len(shells) == 1:
        return {}
    low, high = (np.array([end(shell, (0, 1)) for shell in shells]) for end in (np.min, np.max))
    volumes = np.array([volume_of(shell) for shell in shells])
    hollows: dict[int, int] = {}
    for inner in np.argsort(-volumes).tolist():
        fits = (low <= low[inner]).all(1) & (high >= high[inner]).all(1) & (volumes * WHOLLY > volumes[inner])
        smallest_first = sorted(np.flatnonzero(fits).tolist(), key=lambda outer: volumes[outer])
        around = next((outer for outer in smallest_first if _holds(shells[outer], shells[inner])), None)
        if around is not None and around not in hollows:
            hollows[inner] = around
    return hollows


def _holds(outer: Floats, inner: Floats) -> bool:
    sounding = sound(np.concatenate([inner, outer]), 10 * CROSSINGS, focus=inner)
    crossings = sounding.crossings
    volumes = sounding.volumes()
    in_inner = np.cumsum(crossings.entering * (crossings.triangle < len(inner))) > 0
    return bool(volumes[in_inner & (crossings.depths() > 1)].sum() > WHOLLY * volumes[in_inner].sum())


def _refuse_tangles(body: Floats) -> None:
    sounding = sound(body, CROSSINGS + len(body))
    depths = sounding.crossings.depths()
    volumes = sounding.volumes()
    tangled = (depths < 0) | (depths > 1)
    if volumes[tangled].sum() > TANGLED * volumes[depths == 1].sum():
        raise InDoubt("its surface passes through itself", sounding.place(tangled))
