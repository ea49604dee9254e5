"""An integrator's program, on a generated client alone. It takes the service's address, a webhook and its secret."""

import io
import sys
import time

from openstope_client import Client, models
from openstope_client.api.block_models import upload_block_model
from openstope_client.api.exports import get_export
from openstope_client.api.jobs import get_job, get_result, list_jobs, submit_job
from openstope_client.api.studies import get_study, submit_study
from openstope_client.types import File

CSV = b"x,y,z,zn\n5,5,5,0\n15,5,5,9\n25,5,5,2\n35,5,5,8\n45,5,5,3\n55,5,5,0\n"
DESIGNS = [
    models.FreeformDesign(min_size=[30, 10, 10]),
    models.BoxesDesign(layout=models.BoxesDesignLayout.BOXES, min_size=[30, 10, 10], max_size=[30, 10, 10]),
    models.SlicesDesign(
        layout=models.SlicesDesignLayout.SLICES,
        section_length=models.LengthRange(10, 10, 10),
        levels=models.SpacedLevels(10),
        width=models.Width(30, 30),
        pillar_width=0,
        min_dip=90,
        max_strike_angle=0,
    ),
]

url, hook, secret = sys.argv[1:]
client = Client(url, raise_on_unexpected_status=True, httpx_args={"trust_env": False})


def ended(read, id):
    while (found := read.sync(id, client=client)).state in ("queued", "running"):
        time.sleep(0.1)
    assert found.state == "succeeded", found
    return found


form = models.UploadBlockModelBody(File(io.BytesIO(CSV), "model.csv"), models.ReadOptions(block_size=[10, 10, 10]))
model = upload_block_model.sync(client=client, body=form)
assert (model.cells, model.read_as.delimiter, model.columns["zn"].max_) == (6, ",", 9)

for design in DESIGNS:
    request = models.JobRequest(
        block_model=models.StoredModel(model.id),
        economics=models.Cutoff(models.CutoffKind.CUTOFF, "zn", 4, models.Density(default=2)),
        design=design,
        units=models.JobUnits(grades=models.JobUnitsGrades.from_dict({"zn": "%"})),
        webhook=models.Webhook(hook, secret, include_result=True),
    )
    checked = submit_job.sync(client=client, body=request, validate_only=True)
    assert isinstance(checked, models.Validation) and type(checked.design) is type(design)

    accepted = submit_job.sync_detailed(client=client, body=request)
    job = ended(get_job, accepted.parsed.id)
    assert accepted.headers["Location"] == job.links["self"]
    assert (job.request.economics.cutoff, job.request.webhook.url) == (4, hook)

    result = get_result.sync(job.id, client=client)
    (stope,) = result.stopes
    assert isinstance(stope, models.Stope) and type(result.design) is type(design)
    assert result.status is models.ResultStatus.OPTIMAL
    assert [round(n, 6) for n in (stope.value, stope.metal["zn"], stope.geometry.dip)] == [14_000, 380, 90]

assert get_export.sync(job.id, models.GetExportName.STOPES_CSV, client=client).startswith("id,value")
assert isinstance(list_jobs.sync(client=client, limit=1).items[0], models.Job)

request.economics.column = "cu"
assert [fault.pointer for fault in submit_job.sync(client=client, body=request).errors] == ["/economics/column"]

job = models.JobRequest(request.block_model, job.request.economics, DESIGNS[0])
study = models.StudyRequest(job, models.StudyRequestVary.from_dict({"/economics/cutoff": [5]}))
(run,) = ended(get_study, submit_study.sync(client=client, body=study).id).runs
assert run.totals.tonnes == 6000
