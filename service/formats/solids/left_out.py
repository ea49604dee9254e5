"""Tells of what a file holds that is not faces. A void that is left out in silence could be mined again."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping

from service.formats.shared.faults import shortened
from service.mine.notice import Findings

MOST_NAMED = 1000
MOST_KINDS = 20  # In one layer.

LeftOut = Mapping[tuple[str, str], int]  # From the name of a layer and a kind of entity to how many there are.


def warn_of_left_out(left_out: LeftOut, read: Collection[str], holders: str, cure: str, findings: Findings) -> None:
    """`holders` is the format's word for layers, and `read` names those that gave faces."""
    whole, part = defaultdict[str, Counter[str]](Counter), defaultdict[str, Counter[str]](Counter)
    for (name, kind), count in left_out.items():
        (part if name in read else whole)[name][kind] += count
    if whole:
        detail = f"These {holders} gave no faces, and were left out: {_listed(whole)}."
        findings.warn("entities_unread", f"{detail} {cure}")
    if part:
        detail = f"Only part of these {holders} was read. This was left out: {_listed(part)}."
        findings.warn("entities_unread", f"{detail} {cure}")


def _listed(holders: Mapping[str, Counter[str]]) -> str:
    named = [f"{shortened(name)!r} ({_counted(kinds)})" for name, kinds in list(holders.items())[:MOST_NAMED]]
    more = f" and {len(holders) - MOST_NAMED:,} more" if len(holders) > MOST_NAMED else ""
    return ", ".join(named) + more


def _counted(kinds: Counter[str]) -> str:
    named = [f"{count:,} {shortened(kind)}" if count else kind for kind, count in kinds.most_common(MOST_KINDS)]
    more = f" and {len(kinds) - MOST_KINDS:,} more kinds" if len(kinds) > MOST_KINDS else ""
    return ", ".join(named) + more
