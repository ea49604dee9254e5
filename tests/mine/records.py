"""Records with only the fields that a test cares about."""

from service.formats.writers.tables import write_blocks
from service.mine.layouts.boxes.design import AskedBoxes
from service.mine.request.units import Units
from service.mine.result.result import Result
from service.mine.stopes.statistics import Statistics
from service.mine.stopes.stope import Radii, Stope
from service.mine.stopes.totals import add_up


def stope_with(**fields):
    plain = {"id": 1, "value": 0, "volume": 1, "tonnes": None, "grades": {}, "waste_fraction": 0, "floor": 0}
    return Stope(**plain | {"centroid": (0, 0, 0), "size": (1, 1, 1), "hydraulic_radius": Radii(1, 1)} | fields)


def result_with(stopes, grid):
    return Result(
        job_id="job",
        final=True,
        status="optimal",
        stop_reason="optimal",
        objective=0,
        bound=0,
        gap=0,
        grid=grid,
        design=AskedBoxes(layout="boxes", min_size=(1, 1, 1), max_size=(1, 1, 1)),
        totals=add_up(stopes, [], False),
        stopes=stopes,
        statistics=Statistics(seconds=0, phases={}, candidates={}, model={}, method="auto", threads=1, versions={}),
        units=Units(None, None, None, {}, {}),
        warnings=[],
    )


def blocks_csv(result, rock):
    return b"".join(write_blocks(result, rock))
