"""Which of a file's solids share ground."""

import numpy as np

from service.formats.solids.drawn import spoken
from service.formats.solids.probing import sound
from service.mine.model.wireframes import Wireframes
from service.mine.notice import Findings

CROSSINGS_EACH, FEWEST_CROSSINGS, MOST_CROSSINGS = 500, 100_000, 4_000_000
TOUCHING = 1e-5  # Of the smaller solid's volume: to share less is only to touch.
MOST_NAMED = 5


def warn_of_overlaps(bodies: Wireframes, findings: Findings) -> None:
    if len(bodies) < 2:
        return
    owner_of = np.repeat(np.arange(len(bodies)), [len(body.triangles) for body in bodies])
    triangles = np.concatenate([body.vertices[body.triangles] for body in bodies])
    sounding = sound(triangles, int(np.clip(CROSSINGS_EACH * len(bodies), FEWEST_CROSSINGS, MOST_CROSSINGS)))
    crossings = sounding.crossings
    volumes = sounding.volumes()
    depths = crossings.depths()
    owners = owner_of[crossings.triangle]
    sizes = -np.bincount(owners, crossings.entering * crossings.height, len(bodies)) * sounding.spacing**3

    # Where a ray enters a second solid, the sum of the numbers of those that it is in gives the first.
    second = np.flatnonzero((depths == 2) & (crossings.entering > 0))
    first = (np.cumsum(crossings.entering * owners) - owners)[second].clip(0, len(bodies) - 1)
    run = np.cumsum((depths == 2) & (crossings.entering > 0)) - 1
    shared = np.bincount(run[depths > 1], volumes[depths > 1], len(second))
    pairs, which = np.unique(np.sort([first, owners[second]], 0).T, axis=0, return_inverse=True)
    by_pair = np.bincount(which.ravel(), shared, len(pairs))
    real = np.flatnonzero((by_pair > TOUCHING * sizes[pairs].min(1)) & (pairs[:, 0] != pairs[:, 1]))
    if not len(real):
        return
    worst = real[np.argsort(-by_pair[real])][:MOST_NAMED]
    named = ", ".join(f"{bodies[one].name!r} with {bodies[other].name!r}" for one, other in pairs[worst])
    more = f", and {len(real) - len(worst):,} more pairs" if len(real) > len(worst) else ""
    in_worst = (depths > 1) & (which.ravel()[run] == worst[0])
    volume = float(f"{by_pair[real].sum():.2g}")
    findings.warn(
        "solids_overlap",
        f"Solids overlap, by a volume of about {volume:,.12g}: {named}{more}. The first is near "
        f"{spoken(sounding.place(in_worst))}. A comparison counts shared rock once for each solid.",
    )
