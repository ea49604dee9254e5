"""Which columns hold the geometry. They are found by name, never by position."""

import re
from collections.abc import Collection, Mapping, Sequence

from service.formats.shared.faults import bad_file
from service.formats.shared.options import Options
from service.formats.shared.source import Source
from service.mine.notice import Fault, Refusal, suggestion

COORDINATES, SIZES, INDICES = ("x", "y", "z"), ("dx", "dy", "dz"), ("i", "j", "k")
ROLES = (*COORDINATES, *SIZES, *INDICES)

COMPASS = {"x": ("east", "easting"), "y": ("north", "northing"), "z": ("rl", "elevation", "elev")}
# The surest first. Where Vulcan gives both, `xworld` is on the mine grid and `xcentre` is from the model's origin.
CENTROID_NAMES = (
    "{}world world{} {}c centroid{} {}centroid {}centre {}center centre{} center{} {}cen {}coord mid{} {}mid"
)
SIZE_NAMES = "d{} {}inc dim{} {}dim {}size size{} {}siz {}length {}len blocksize{} _{}"
UNIT = re.compile(r"[(\[](?![xyz][)\]]).*|[ _](m|ft|metres|meters|feet)$")
MOST_NAMES_LISTED = 30

Candidates = dict[str, list[str]]  # From a role to the columns that could fill it, the surest first.


def _aliases() -> dict[str, list[str]]:
    """Each role's names, the surest first."""
    aliases = {}
    for axis, size, index in zip(COORDINATES, SIZES, INDICES, strict=True):
        aliases[axis] = [*CENTROID_NAMES.replace("{}", axis).split(), *COMPASS[axis], axis]
        aliases[size] = [*SIZE_NAMES.replace("{}", axis).split(), *(f"_{name}" for name in COMPASS[axis])]
        aliases[index] = [f"i{axis}", index, f"{axis}index", f"index{axis}"]
    return aliases


ROLE_AND_RANK = {alias: (role, rank) for role, aliases in _aliases().items() for rank, alias in enumerate(aliases)}


def has_all(found: Collection[str], roles: Sequence[str]) -> bool:
    return all(role in found for role in roles)


def find_candidates(names: Sequence[str], chosen: Mapping[str, str]) -> Candidates:
    """For the roles that have any. `chosen` is the user's own choice for some of them."""
    taken = {name.strip().casefold() for name in chosen.values()}
    known = {name: ROLE_AND_RANK[key] for name in names if (key := _key(name)) in ROLE_AND_RANK}
    free = [name for name in names if name in known and name.casefold() not in taken]
    found: Candidates = {role: [] for role in ROLES}
    for name in sorted(free, key=known.__getitem__):
        role, _ = known[name]
        found[role].append(name)
    for role, choice in chosen.items():
        found[role] = [name for name in names if name.casefold() == choice.strip().casefold()]
    return {role: columns for role, columns in found.items() if columns}


def assign_roles(names: Sequence[str], source: Source) -> dict[str, str]:
    """One column for each role that the file fills."""
    found = find_candidates(names, source.options.columns)
    _check_chosen(source.options.columns, found, names)
    found = _coordinates_or_indices(found, names, source.options)
    roles = {role: _surest(role, columns, source) for role, columns in found.items()}
    if len(set(roles.values())) < len(roles):
        raise bad_file("One column is named for two roles.", pointer="/options/columns")
    return roles


def _key(name: str) -> str:
    """'Centroid X (m)' is 'centroidx'. A leading underscore stays, since Micromine's sizes have one."""
    plain = UNIT.sub("", name.casefold().strip(" \t\xa0#\"'"))
    return ("_" if plain.startswith("_") else "") + re.sub(r"[\W_]", "", plain)


def _check_chosen(chosen: Mapping[str, str], found: Candidates, names: Sequence[str]) -> None:
    faults = [
        Fault(f"/options/columns/{role}", f"The file has no column {name!r}. {suggestion(name, names)}")
        for role, name in chosen.items()
        if role not in found
    ]
    if faults:
        raise Refusal(*faults)


def _coordinates_or_indices(found: Candidates, names: Sequence[str], options: Options) -> Candidates:
    """Indices place the cells if they are asked for, or if coordinates are lacking. Otherwise they only help."""
    asked_for = "x" not in options.columns and (has_all(options.columns, INDICES) or options.coordinates == "index")
    if not has_all(found, INDICES):
        found = _without(found, INDICES)
    elif asked_for or not has_all(found, COORDINATES):
        return _without(found, COORDINATES)
    if absent := [axis for axis in COORDINATES if axis not in found]:
        raise bad_file(
            f"The file has no column for {' or '.join(absent)}. "
            f"Its columns are {', '.join(names[:MOST_NAMES_LISTED])}. "
            f'Name the right one in `options.columns`, as in {{"{absent[0]}": "NAME"}}.',
            column=absent[0],
        )
    return found


def _without(found: Candidates, roles: Sequence[str]) -> Candidates:
    return {role: columns for role, columns in found.items() if role not in roles}


def _surest(role: str, columns: list[str], source: Source) -> str:
    if len(columns) > 1:
        first, second = columns[:2]
        if _key(first) == _key(second):
            raise bad_file(f"Both {first!r} and {second!r} could be {role}. Choose in `options.columns`.", column=first)
        detail = f"{first!r} was taken as {role}, and not {second!r}. `options.columns` can change that."
        source.warn("column_assumed", detail)
    return columns[0]
