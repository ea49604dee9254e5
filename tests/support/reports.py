"""Reports of jobs in memory, with no service."""

from dataclasses import replace

from service.mine.documents import record_of
from service.mine.request.job import JobRequest
from service.mine.views.cells import PicturedCells
from service.report.render import Sources, write_report
from tests.mine.jobs import planned, solved


def report_of(model, request, compared=(), **changes):
    """`request` must give its economics and its layout. `changes` are made to its result."""
    result, rock = solved(model, request)
    sources = Sources(
        request=record_of(JobRequest, request),
        created_at="2025-01-31T00:00:00Z",
        model_id="bm_1",
        model_name="model.csv",
        ground=PicturedCells(model.grid, len(model.cells), [model], planned(model, request).economics),
        rock=lambda: rock,
        history=[(0.1, None, None), (0.5, 0, 2 * result.bound), (1, result.objective, result.bound)],
        compared=compared,
    )
    return write_report(replace(result, **changes), sources).decode()
