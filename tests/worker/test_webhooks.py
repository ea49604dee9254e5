import base64
import threading
from datetime import datetime

import pytest
from sqlalchemy import select, update

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import until
from benchmarks.rig.receiver import Receiver
from service.store.outbox import WAITS
from service.store.tables import JobRow, OutboxRow
from tests.support.caller import faults
from worker import webhooks
from worker.webhooks import Courier


def cancelled(api, webhook):
    return api.post(f"/v1/jobs/{api.submit(line_job(webhook=webhook))}/cancel").json()["id"]


def deliveries(api, job_id):
    return api.get(f"/v1/jobs/{job_id}/deliveries").json()["items"][::-1]


def send_now(api):
    with api.database.writing() as session:
        session.execute(update(OutboxRow).where(OutboxRow.due_at.is_not(None)).values(due_at=0))
    courier = Courier(api.settings, api.database)
    courier.send_due()
    for _, thread in courier.in_flight:
        thread.join()


def test_a_finished_job_sends_one_signed_webhook_and_the_secret_shows_nowhere(stack, receiver):
    webhook = receiver.webhook("/hook?mine=1") | {"include_result": True}
    result = stack.solve(line_job(webhook=webhook, metadata={"pit": "é"}))
    here = f"/v1/jobs/{result['job_id']}"
    [delivery] = until(lambda: deliveries(stack, result["job_id"]), "the delivery")
    [letter] = receiver.letters
    data = letter.event["data"]
    assert letter.verified and letter.path == "/hook?mine=1" and letter.event["type"] == "job.succeeded"
    assert (data["objective"], data["metadata"], data["result"]) == (result["objective"], {"pit": "é"}, result)
    assert stack.get(data["links"]["result"]).json() == result
    assert (delivery["outcome"], delivery["webhook_id"]) == ("delivered", letter.headers["webhook-id"])

    refused = stack.post("/v1/jobs", json={"webhook": webhook | {"url": "ftp://x", "secret": receiver.secret + "!"}})
    shown = [stack.get(path).text for path in ("/v1/jobs", here, f"{here}/result", f"{here}/deliveries")]
    assert receiver.secret[6:] not in "".join([*shown, refused.text, str(data), stack.process.log.read_text()])
    with stack.database.reading() as session:
        kept = select(JobRow.webhook_secret, OutboxRow.secret).join(OutboxRow, OutboxRow.job_id == JobRow.id)
        assert tuple(session.execute(kept.where(JobRow.id == result["job_id"])).one()) == (None, None)


def test_a_failed_delivery_is_tried_again_under_one_id(service, receiver):
    receiver.answer = lambda _: 500 if len(receiver.letters) == 1 else 200
    job_id = service.solve(line_job(webhook=receiver.webhook()))["job_id"]
    until(lambda: len(deliveries(service, job_id)) == 2, "the retry")
    assert [(row["attempt"], row["status_code"]) for row in deliveries(service, job_id)] == [(1, 500), (2, 200)]
    assert len({(letter.headers["webhook-id"], letter.verified) for letter in receiver.letters}) == 1


def test_retries_back_off_for_about_a_day_and_then_end(api, receiver):
    receiver.answer = lambda _: 503
    job_id = cancelled(api, receiver.webhook())
    for _ in range(len(WAITS) + 2):
        send_now(api)
    assert [bool(row["next_attempt_at"]) for row in deliveries(api, job_id)] == [True] * len(WAITS) + [False]
    assert WAITS[0] * 1.2 < 10 and 20 < sum(WAITS) / 3600 < 28 and list(WAITS) == sorted(WAITS)


def test_a_receiver_can_ask_for_a_longer_wait(api, receiver):
    receiver.answer, receiver.reply_headers = lambda _: 429, {"Retry-After": "900"}
    job_id = cancelled(api, receiver.webhook())
    send_now(api)
    [tried] = deliveries(api, job_id)
    waited = datetime.fromisoformat(tried["next_attempt_at"]) - datetime.fromisoformat(tried["attempted_at"])
    assert waited.total_seconds() == pytest.approx(900 + tried["seconds"], abs=0.01)


def test_a_receiver_can_say_no_more(api, receiver):
    receiver.answer = lambda _: 410
    cancelled(api, receiver.webhook())
    send_now(api), send_now(api)
    assert len(receiver.letters) == 1


def test_a_redirect_is_not_followed(api, receiver):
    receiver.answer = lambda _: 307
    job_id = cancelled(api, receiver.webhook())
    send_now(api)
    assert [letter.path for letter in receiver.letters] == ["/hook"]
    assert deliveries(api, job_id)[0]["outcome"] == "failed"


def test_deleting_a_job_does_not_lose_the_news_of_it(api, receiver):
    api.delete(f"/v1/jobs/{cancelled(api, receiver.webhook())}")
    send_now(api)
    assert [letter.event["type"] for letter in receiver.letters] == ["job.cancelled"]


@pytest.mark.parametrize("length", [16, 17, 18])
def test_a_secret_signs_with_or_without_its_prefix_and_padding(api, receiver, length):
    receiver.secret = base64.b64encode(b"k" * length).decode()
    for secret in receiver.secret, "whsec_" + receiver.secret.rstrip("="):
        cancelled(api, receiver.webhook() | {"secret": secret})
    send_now(api)
    assert [letter.verified for letter in receiver.letters] == [True, True]


def test_a_weak_secret_or_a_bad_address_is_refused(api):
    for url in "ftp://x.test", "https://user:pass@x.test", "https://", "https://x.test:99999", "https://x.test/\n":
        found = faults(api.post("/v1/jobs", json=line_job(webhook={"url": url, "secret": "whsec_c2hvcnQ="})))
        assert found.keys() == {"/webhook/url", "/webhook/secret"}


@pytest.mark.parametrize("paths", [["/one"] * 4, [f"/job/{number}" for number in range(4)]], ids=["one", "many"])
def test_a_slow_receiver_holds_up_no_other(api, receiver, monkeypatch, paths):
    for name, most in ("MOST_AT_ONCE", 4), ("MOST_TO_ONE_SITE", 3), ("MOST_TO_ONE_URL", 2):
        monkeypatch.setattr(webhooks, name, most)
    courier, release = Courier(api.settings, api.database), threading.Event()
    with Receiver() as slow:
        slow.answer = lambda _: release.wait(60) and 200
        for webhook in *map(slow.webhook, paths), receiver.webhook():
            cancelled(api, webhook)
        courier.send_due()
        sending = [url for url, _ in courier.in_flight]
        release.set()
        for _, thread in courier.in_flight:
            thread.join()
    assert sending[-1] == receiver.webhook()["url"] and len(receiver.letters) == 1


def test_a_settled_webhook_is_sent_again_under_its_id_once_the_secret_is_given(api, receiver):
    job_id = cancelled(api, receiver.webhook())
    send_now(api)
    assert "/secret" in faults(api.post(f"/v1/jobs/{job_id}/deliveries", json={}))
    assert api.post(f"/v1/jobs/{job_id}/deliveries", json={"secret": receiver.secret}).status_code == 200
    send_now(api)
    first, second = receiver.letters
    assert second.verified and (first.event, first.headers["webhook-id"]) == (
        second.event,
        second.headers["webhook-id"],
    )
    assert [row["outcome"] for row in deliveries(api, job_id)] == ["delivered"] * 2
    for other in api.submit(line_job(webhook=receiver.webhook())), api.submit(line_job()):
        assert api.post(f"/v1/jobs/{other}/deliveries", json={"secret": receiver.secret}).status_code == 409


def test_a_webhook_names_its_study_and_its_links_have_the_prefix(make_api, receiver):
    api = make_api(path_prefix="/stopes")
    study = api.post("/v1/studies", json={"job": line_job(webhook=receiver.webhook()), "vary": {"/solver/seed": [1]}})
    api.post(f"{study.headers['Location']}/cancel")
    send_now(api)
    data = receiver.letters[0].event["data"]
    assert (data["study_id"], data["links"]["self"]) == (study.json()["id"], f"/stopes/v1/jobs/{data['id']}")
