"""What a column's name says of its part in the geometry."""

import functools
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from service.formats.choosing import vocabulary
from service.formats.shared.roles import COORDINATES, INDICES, SIZES, has_all
from service.formats.shared.spelling import folded, unaccented

LOWS, HIGHS = ("x low", "y low", "z low"), ("x high", "y high", "z high")  # The roles of a cell's faces.
UNIT = re.compile(r"[(\[](?![xyz][)\]]).*|[ _](m|ft|metres|meters|feet)$")
WORD = re.compile(r"[^\W_]+")
GRADE_UNIT = re.compile(r"[%$]|\b(g|mg|kg|lb)\s*/\s*(t|kg)")
LONGEST_KEY = 40  # No longer name is taken apart.
DECORATED = 0.6  # A first or last word that over this share of the names have is a decoration.

# Ranks. The usual centroid names come before all of these.
USUAL_COMPASS, OTHER_COMPASS, BARE_LETTER, OTHER = 100, 200, 300, 400
COMPASS_FAMILY = "compass"

Candidates = dict[str, list[str]]  # From a role to the columns that could fill it, the surest first.


@dataclass(frozen=True)
class Meaning:
    role: str
    rank: int  # The least is the surest.
    family: str  # What the name shares with its fellows along the other axes.
    is_usual: bool = False


def _usual_names() -> Iterator[tuple[str, Meaning]]:
    for axis, size, index in zip(COORDINATES, SIZES, INDICES, strict=True):
        compass = vocabulary.USUAL_COMPASS[axis].split()
        for rank, pattern in enumerate(vocabulary.USUAL_CENTROIDS.split()):
            yield pattern.format(axis), Meaning(axis, rank, pattern.format(""), True)
        for rank, word in enumerate(compass):
            yield word, Meaning(axis, USUAL_COMPASS + rank, COMPASS_FAMILY, True)
        yield axis, Meaning(axis, BARE_LETTER, "", True)
        sizes = {pattern.format(axis): pattern.format("") for pattern in vocabulary.USUAL_SIZES.split()}
        sizes |= {f"_{word}": "_" for word in compass}
        indices = {f"i{axis}": "i", index: "", f"{axis}index": "index", f"index{axis}": "index"}
        for role, families in (size, sizes), (index, indices):
            for rank, (name, family) in enumerate(families.items()):
                yield name, Meaning(role, rank, family, True)


USUAL = dict(_usual_names())
AXIS_OF = {
    word: axis for axis in COORDINATES for word in f"{vocabulary.LETTERS[axis]} {vocabulary.COMPASS[axis]}".split()
}
# The first of these kinds of word that a name has gives its role.
KINDS = (
    (set(vocabulary.SIZE_WORDS.split()), SIZES),
    (set(vocabulary.INDEX_WORDS.split()), INDICES),
    (set(vocabulary.LOW_WORDS.split()), LOWS),
    (set(vocabulary.HIGH_WORDS.split()), HIGHS),
)
WORDS = {*AXIS_OF, *vocabulary.CENTRE_WORDS.split(), *vocabulary.IDLE_WORDS.split()}.union(*(kind for kind, _ in KINDS))


def key(name: str) -> str:
    """'Centroid X (m)' is 'centroidx'. A leading underscore stays, since Micromine's sizes have one."""
    plain = UNIT.sub("", unaccented(folded(name)).strip(" \t#\"'"))
    return ("_" if plain.startswith("_") else "") + "".join(WORD.findall(plain))


def undecorated(names: Sequence[str]) -> dict[str, str]:
    """Each name without the word that an export put before or after most of them, as in BM.XC and XC_N."""
    words = {name: WORD.findall(folded(name)) for name in names}
    for end in 0, -1:
        ends = Counter(parts[end] for parts in words.values() if len(parts) > 1)
        for decoration, count in ends.most_common(1):
            if count > DECORATED * len(names):
                for parts in words.values():
                    if len(parts) > 1 and parts[end] == decoration:
                        del parts[end]
    return {name: " ".join(parts) for name, parts in words.items()}


def meanings(names: Sequence[str]) -> dict[str, Meaning]:
    """Of the names that have one."""
    plain = undecorated(names)
    names = [name for name in names if not is_of_the_rock(name)]
    known = {name: meaning for name in names if (meaning := _meaning(name) or _meaning(plain[name]))}
    return known | _by_initials([name for name in names if name not in known])


@functools.lru_cache(maxsize=4096)
def is_of_the_rock(name: str) -> bool:
    """Whether the name says that it is a grade or money, as 'Dy (ppm)' and 'Y_pct' do."""
    text = folded(name)
    words = {*WORD.findall(text), key(name)}
    return bool(GRADE_UNIT.search(text) or words.intersection(vocabulary.NEVER_GEOMETRY.split()))


def could_be_a_grade(name: str) -> bool:
    return not {key(name), *WORD.findall(folded(name))}.isdisjoint(vocabulary.GRADES.split())


def fellows(name: str, roles: Sequence[str], found: Candidates, known: Mapping[str, Meaning]) -> int:
    """How many of the other roles have a column that is named in the same way, as YINC and ZINC are for XINC."""
    if name not in known:  # The user chose it.
        return len(roles) - 1

    def is_alike(other: str) -> bool:
        if other not in known or known[other].family != known[name].family:
            return False
        return not could_be_a_grade(name) or _case(name) == _case(other)

    return sum(any(map(is_alike, found.get(role, []))) for role in roles if role != known[name].role)


def _case(name: str) -> tuple[bool, bool]:
    bare = UNIT.sub("", name)
    return bare.isupper(), bare.islower()


def _by_initials(names: Sequence[str]) -> dict[str, Meaning]:
    """E and N stand for east and north only in two names that are otherwise alike, as in UTM_E and UTM_N."""
    by_key = {key(name): name for name in names}
    found = dict[str, Meaning]()
    for text, east in by_key.items():
        for pattern in ("{}" + text[1:], text[:-1] + "{}") if len(text) > 1 else ():
            north = by_key.get(pattern.format("n"))
            x, y = _composed(pattern.format("x")), _composed(pattern.format("y"))
            if text == pattern.format("e") and north and x and y:
                found |= {east: x, north: y}
    return found


def find_candidates(names: Sequence[str], chosen: Mapping[str, str]) -> Candidates:
    """For the roles that have any. `chosen` is the user's own choice for some of them."""
    taken = {folded(name) for name in chosen.values()}
    known = meanings(names)
    found: Candidates = {}
    for name in sorted(known, key=lambda name: known[name].rank):
        if folded(name) not in taken:
            found.setdefault(known[name].role, []).append(name)
    for role, choice in chosen.items():
        found[role] = [name for name in names if folded(name) == folded(choice)]
    return {role: columns for role, columns in found.items() if columns}


def names_geometry(names: Sequence[str], chosen: Mapping[str, str]) -> bool:
    found = find_candidates(names, chosen)
    return any(has_all(found, roles) for roles in (COORDINATES, INDICES, LOWS, HIGHS))


def has_usual_geometry(names: Sequence[str]) -> bool:
    roles = {meaning.role for meaning in meanings(names).values() if meaning.is_usual}
    return has_all(roles, COORDINATES) or has_all(roles, INDICES)


def hinted(names: Sequence[str]) -> Candidates:
    """Names that only hint at an axis: E, N and Level, or three that differ in nothing but x, y and z."""
    patterns = {name: dict(_letter_patterns(name)) for name in names}
    shared = set.intersection(
        *({pattern for each in patterns.values() for pattern in each if each[pattern] == axis} for axis in COORDINATES)
    )
    return {
        axis: [
            name
            for name in names
            if key(name) in vocabulary.DOUBTFUL[axis].split()
            or any(patterns[name][pattern] == axis for pattern in shared & patterns[name].keys())
        ]
        for axis in COORDINATES
    }


def is_depth(name: str) -> bool:
    return any(word in key(name) for word in vocabulary.DEPTHS.split())


def _letter_patterns(name: str) -> Iterator[tuple[str, str]]:
    """The name with a gap for each x, y or z in it, and that letter."""
    text = folded(name)
    for letter in re.finditer("[xyz]", text):
        yield f"{text[: letter.start()]}*{text[letter.end() :]}", letter[0]


@functools.lru_cache(maxsize=4096)
def _meaning(name: str) -> Meaning | None:
    # What stands in brackets is usually a unit, but X (size) is no coordinate.
    whole = _composed("".join(WORD.findall(unaccented(folded(name)))))
    if whole and whole.role not in COORDINATES and "(" in name and key(name) in COORDINATES:
        return whole
    plain = key(name)
    if plain.startswith("_") and plain[1:] in AXIS_OF and plain not in USUAL:
        return Meaning(SIZES[COORDINATES.index(AXIS_OF[plain[1:]])], OTHER, "_")
    return USUAL.get(plain) or _composed(plain.lstrip("_")) or whole


def _composed(text: str) -> Meaning | None:
    """Of a name that is made wholly of known words, and names one axis."""
    words = _split(text) if len(text) <= LONGEST_KEY else None
    axes = {AXIS_OF[word] for word in words or () if word in AXIS_OF}
    if words is None or len(axes) != 1:
        return None
    axis = axes.pop()
    others = [word for word in words if word not in AXIS_OF]
    for kind, roles in KINDS:
        if kind.intersection(others):
            return Meaning(roles[COORDINATES.index(axis)], OTHER, "".join(others))
    if not others and len(text) > 1:
        return Meaning(axis, OTHER_COMPASS, COMPASS_FAMILY)
    return Meaning(axis, OTHER, "".join(others))


@functools.lru_cache(maxsize=4096)
def _split(text: str) -> tuple[str, ...] | None:
    """Into known words, the longest first."""
    if not text:
        return ()
    for length in range(len(text), 0, -1):
        if text[:length] in WORDS and (rest := _split(text[length:])) is not None:
            return (text[:length], *rest)
    return None
