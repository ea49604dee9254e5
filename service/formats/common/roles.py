"""Which columns hold the geometry. They are found by name, never by position."""

import re
from collections.abc import Mapping, Sequence

from service.formats.common.source import Source, bad_file
from service.mine.notice import Fault, Refusal, suggestion

COMPASS = {"x": ("east", "easting"), "y": ("north", "northing"), "z": ("rl", "elevation", "elev")}
# The surest first. Where Vulcan gives both, `xworld` is on the mine grid and `xcentre` is from the model's origin.
CENTROIDS = "{}world world{} {}c centroid{} {}centroid {}centre {}center centre{} center{} {}cen {}coord mid{} {}mid"
SIZES = "d{} {}inc dim{} {}dim {}size size{} {}siz {}length {}len blocksize{} _{}"


def _aliases() -> dict[str, list[str]]:
    """Each role's names, the surest first."""
    aliases = {}
    for (axis, compass), index in zip(COMPASS.items(), "ijk", strict=True):
        aliases[axis] = [*CENTROIDS.replace("{}", axis).split(), *compass, axis]
        aliases[f"d{axis}"] = [*SIZES.replace("{}", axis).split(), *(f"_{name}" for name in compass)]
        aliases[index] = [f"i{axis}", index, f"{axis}index", f"index{axis}"]
    return aliases


ALIASES = {alias: (role, rank) for role, aliases in _aliases().items() for rank, alias in enumerate(aliases)}
ROLES = ("x", "y", "z", "dx", "dy", "dz", "i", "j", "k")
UNIT = re.compile(r"[(\[](?![xyz][)\]]).*|[ _](m|ft|metres|meters|feet)$")


def _key(name: str) -> str:
    """'Centroid X (m)' is 'centroidx'. A leading underscore stays, since Micromine's sizes have one."""
    plain = UNIT.sub("", name.casefold().strip(" \t\xa0#\"'"))
    return "_" * plain.startswith("_") + re.sub(r"[\W_]", "", plain)


def matches(names: Sequence[str], chosen: Mapping[str, str]) -> dict[str, list[str]]:
    """The columns that could fill each role."""
    taken = {name.strip().casefold() for name in chosen.values()}
    known = [(ALIASES[key], name) for name in names if (key := _key(name)) in ALIASES and name.casefold() not in taken]
    known.sort(key=lambda entry: entry[0])
    found = {role: [name for (own, _), name in known if own == role] for role in ROLES}
    found |= {role: [n for n in names if n.casefold() == name.strip().casefold()] for role, name in chosen.items()}
    return {role: columns for role, columns in found.items() if columns}


def assign(names: Sequence[str], source: Source) -> dict[str, str]:
    """One column for each role that the file fills."""
    chosen = source.options.get("columns", {})
    found = matches(names, chosen)
    if unknown := [role for role in chosen if role not in found]:
        causes = {
            role: f"The file has no column {chosen[role]!r}. {suggestion(chosen[role], names)}" for role in unknown
        }
        raise Refusal(*(Fault(f"/options/columns/{role}", cause) for role, cause in causes.items()))
    if not found.keys() >= set("ijk"):
        found = {role: columns for role, columns in found.items() if role not in ("i", "j", "k")}
    by_index = "x" not in chosen and (chosen.keys() >= set("ijk") or source.options.get("coordinates") == "index")
    if "i" in found and (by_index or not found.keys() >= set("xyz")):
        found = {role: columns for role, columns in found.items() if role not in ("x", "y", "z")}
    elif absent := [axis for axis in "xyz" if axis not in found]:
        raise bad_file(
            f"The file has no column for {' or '.join(absent)}. Its columns are {', '.join(names[:30])}. "
            f'Name the right one in `options.columns`, as in {{"{absent[0]}": "NAME"}}.',
            column=absent[0],
        )
    for role, (first, *others) in found.items():
        if others and _key(others[0]) == _key(first):
            raise bad_file(
                f"Both {first!r} and {others[0]!r} could be {role}. Choose in `options.columns`.", column=first
            )
        if others:
            detail = f"{first!r} was taken as {role}, and not {others[0]!r}. `options.columns` can change that."
            source.findings.warn("column_assumed", detail)
    roles = {role: columns[0] for role, columns in found.items()}
    if len(set(roles.values())) < len(roles):
        raise bad_file("One column is named for two roles.", pointer="/options/columns")
    return roles
