"""Whole jobs on models in memory, with no service."""

from service.mine.documents import record_of
from service.mine.model.block_model import Reading
from service.mine.notice import Findings, Refusal
from service.mine.request.job import JobRequest
from service.mine.request.plan import faults_in_cells, make_plan
from service.store.models import summary_of
from worker.optimiser.shared.search import Search
from worker.solve.task import Task

BLOCK_VALUE = {"kind": "block_value", "column": "v"}


def planned(model, request, findings=None, most_blocks=None):
    asked = {"economics": BLOCK_VALUE} | request | {"design": {"layout": "freeform"} | request["design"]}
    summary = summary_of(Reading(model, "inline").summary())
    job = record_of(JobRequest, asked)
    plan = make_plan(job, summary, findings or Findings())
    if most_blocks and (faults := faults_in_cells(plan, job.design, most_blocks, lambda _: model)):
        raise Refusal(*faults)
    return plan


def task_of(model, request):
    findings = Findings()
    return Task("job", planned(model, request, findings), model, [], findings, Search(time_limit=60))


def solved(model, request):
    """The result, and the rock that it was solved on."""
    task = task_of(model, request)
    task.optimise()
    return task.result("finished"), task.problem.rock


def codes(result):
    return [warning.code for warning in result.warnings]
