"""An HTTP client that knows the API's everyday calls. Those for a job serve for a schedule too."""

import json

import httpx

from benchmarks.rig.jobs import collection_for, path_of
from benchmarks.rig.processes import until
from service.store.tables import UNFINISHED


class Caller(httpx.Client):
    def post_model(self, content, name="model.csv", **options):
        return self.post("/v1/block-models", files={"file": (name, content)}, data={"options": json.dumps(options)})

    def upload(self, content, name="model.csv", **options):
        """The model's summary."""
        return expect(self.post_model(content, name, **options), 201)

    def submit(self, job, **options):
        """The job's id."""
        return expect(self.post(collection_for(job), json=job, **options), 202)["id"]

    def job(self, job_id):
        return expect(self.get(path_of(job_id)), 200)

    def result(self, job_id):
        return expect(self.get(f"{path_of(job_id)}/result"), 200)

    def wait_for(self, job_id, condition):
        return until(lambda: job if condition(job := self.job(job_id)) else None, f"a change in {job_id}")

    def ended(self, job_id):
        return self.wait_for(job_id, lambda job: job["state"] not in UNFINISHED)

    def with_layout(self, job_id):
        """The job, once it has saved a layout that is worth something."""
        return self.wait_for(job_id, lambda job: job["error"] or (job["progress"] or {}).get("objective"))

    def solve(self, job):
        """The result of a job that must succeed."""
        ended = self.ended(self.submit(job))
        assert ended["state"] == "succeeded", ended["error"]
        return self.result(ended["id"])


def expect(response, status):
    assert response.status_code == status, response.text
    return response.json() if response.content else None


def problem(response, status):
    """The body of an error, which must be RFC 9457."""
    body = expect(response, status)
    assert response.headers["Content-Type"] == "application/problem+json"
    assert body["status"] == status and body["type"] and body["title"] and body["detail"]
    return body


def faults(response):
    """A 422's details, by pointer."""
    return {fault["pointer"]: fault["detail"] for fault in problem(response, 422)["errors"]}
