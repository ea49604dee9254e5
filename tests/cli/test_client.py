import io

import click
import httpx
import pytest

from service.cli import client


@pytest.fixture
def behind_gateway(monkeypatch):
    """Makes a client whose requests get these statuses in turn, each after a minute on a clock of the test's own."""
    now, requests = [0.0], []

    class Clock:
        monotonic = staticmethod(lambda: now[0])
        sleep = staticmethod(lambda seconds: now.append(now.pop() + seconds))

    def make(*statuses, wait=60):
        def answer(request):
            Clock.sleep(wait)
            requests.append(request)
            return httpx.Response(statuses[min(len(requests), len(statuses)) - 1], json={})

        made = client.Client("http://127.0.0.1")
        made.http = httpx.Client(base_url=made.url, transport=httpx.MockTransport(answer))
        return made, requests

    monkeypatch.setattr(client, "time", Clock)
    return make


@pytest.mark.parametrize("status", [429, 502, 503, 504])
def test_a_submission_is_sent_again_under_one_key_however_long_the_gateway_took(behind_gateway, status):
    caller, requests = behind_gateway(status, 202)
    caller.submit("/v1/jobs", {})
    assert len(requests) == 2 and len({request.headers["Idempotency-Key"] for request in requests}) == 1


@pytest.mark.parametrize(("status", "tries"), [(504, 32), (500, 1), (422, 1)])
def test_it_gives_up_in_the_end(behind_gateway, status, tries):
    caller, requests = behind_gateway(status, wait=0)
    with pytest.raises(click.ClickException, match=str(status)):
        caller.get("/v1/jobs")
    assert len(requests) == tries


def test_an_upload_that_was_turned_away_is_sent_again_whole(behind_gateway):
    caller, requests = behind_gateway(503, 201)
    caller.upload_solids("void.obj", io.BytesIO(b"the whole file"))
    assert [b"the whole file" in request.content for request in requests] == [True, True]


def test_an_upload_that_may_have_been_stored_is_not(behind_gateway):
    caller, requests = behind_gateway(504, 201)
    with pytest.raises(click.ClickException, match="504"):
        caller.upload_solids("void.obj", io.BytesIO(b"the whole file"))
    assert len(requests) == 1
