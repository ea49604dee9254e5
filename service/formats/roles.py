"""Which columns hold the geometry. They are found by name, never by position."""

import re
from collections.abc import Mapping, Sequence

from service.formats.source import Source, bad_file
from service.mine.notice import Fault, Refusal, suggestion

COMPASS = {"x": ("east", "easting"), "y": ("north", "northing"), "z": ("rl", "elevation", "elev")}
CENTROIDS = (
    "{}c centroid{} {}centroid {}centre {}center centre{} center{} {}cen {}world world{} {}coord mid{} {}mid {}m {}"
)
SIZES = "d{} {}inc dim{} {}dim {}size size{} {}siz {}length {}len _{}"


def _aliases() -> dict[str, list[str]]:
    """Each role's names, the surest first."""
    aliases = {}
    for (axis, compass), index in zip(COMPASS.items(), "ijk", strict=True):
        *sure, rare, bare = (pattern.format(axis) for pattern in CENTROIDS.split())
        aliases[axis] = [*sure, *compass, bare, rare]
        aliases[f"d{axis}"] = [*(pattern.format(axis) for pattern in SIZES.split()), *(f"_{name}" for name in compass)]
        aliases[index] = [f"i{axis}", index, f"{axis}index", f"index{axis}"]
    return aliases


ALIASES = _aliases()


def _key(name: str) -> str:
    """'Centroid X (m)' is 'centroidx'. A leading underscore stays, since Micromine's sizes have one."""
    plain = re.sub(r"[(\[].*", "", name.casefold()).strip(" \t\xa0#\"'")
    return "_" * plain.startswith("_") + re.sub(r"[\W_]", "", plain)


def matches(names: Sequence[str], chosen: Mapping[str, str]) -> dict[str, list[str]]:
    """The columns that could fill each role."""
    keyed = [(_key(name), name) for name in names if name.casefold() not in map(str.casefold, chosen.values())]
    found = {
        role: [name for alias in aliases for key, name in keyed if key == alias] for role, aliases in ALIASES.items()
    }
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
    if "i" in found and (not found.keys() >= set("xyz") or (chosen.keys() >= set("ijk") and "x" not in chosen)):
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
