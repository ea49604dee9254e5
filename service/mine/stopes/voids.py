"""Warns of stopes that are largely mined out already. Void costs nothing, so a remnant can pay for a whole stope."""

from collections.abc import Sequence

from service.mine.notice import Notice
from service.mine.stopes.stope import Stope

MUCH = 0.25  # Of a stope's volume.
MOST_NAMED = 10


def void_warnings(stopes: Sequence[Stope]) -> list[Notice]:
    shares = [((stope.depleted_volume or 0.0) / stope.volume, stope.name) for stope in stopes]
    hollow = sorted((each for each in shares if each[0] > MUCH), key=lambda each: -each[0])
    if not hollow:
        return []
    names = ", ".join(f"{name} ({share:.0%})" for share, name in hollow[:MOST_NAMED])
    more = f" and {len(hollow) - MOST_NAMED:,} more" if len(hollow) > MOST_NAMED else ""
    cause = f"In {len(hollow):,} of {len(stopes):,} stopes, over {MUCH:.0%} of the volume is already mined out"
    cure = "Check that such remnants can be mined. To keep away from the voids, put them in `/design/exclude`"
    return [Notice("stopes_in_voids", f"{cause}: {names}{more}. {cure}.")]
