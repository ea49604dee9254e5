import re

from prometheus_client.parser import text_string_to_metric_families

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import free_port, until
from tests.support.caller import expect, problem


def figures(api):
    families = text_string_to_metric_families(api.get("/metrics").text)
    return {(s.name, *s.labels.values()): s.value for family in families for s in family.samples}


def test_a_whole_service_is_ready(stack):
    assert expect(stack.get("/readyz"), 200)["checks"] == {"database": "ok", "broker": "ok", "worker": "ok"}


def test_readiness_says_which_part_is_down(make_api):
    assert problem(make_api().get("/readyz"), 503)["checks"] == {"database": "ok", "broker": "ok", "worker": "down"}
    nowhere = f"127.0.0.1:{free_port()}"
    alone = make_api(database_url=f"postgresql://{nowhere}/none", broker_url=f"redis://{nowhere}")
    assert problem(alone.get("/readyz"), 503)["checks"] == {"database": "down", "broker": "down", "worker": "unknown"}
    expect(alone.get("/healthz"), 200)


def test_metrics_show_the_queue(api):
    for _ in range(3):
        api.submit(line_job())
    api.claim()
    now = figures(api)
    assert (now["openstope_queue_depth",], now["openstope_jobs", "running"], now["openstope_broker_up",]) == (2, 1, 1)
    assert now["openstope_queue_oldest_age_seconds",] > 0


def test_metrics_count_solves_and_deliveries(stack, receiver):
    before = figures(stack)
    job = stack.solve(line_job(webhook=receiver.webhook()))["job_id"]
    until(lambda: stack.get(f"/v1/jobs/{job}/deliveries").json()["items"], "the delivery")
    after = figures(stack)
    for name in ("openstope_solve_seconds_count",), ("openstope_deliveries", "delivered"):
        assert after[name] == before[name] + 1


def test_log_lines_carry_the_request_and_job_ids(stack):
    job = stack.submit(line_job(), headers={"X-Request-Id": "trace-7"})

    def events():
        return {
            line["event"] for line in stack.log() if (line.get("job_id"), line.get("request_id")) == (job, "trace-7")
        }

    until(lambda: "job ended" in events(), "the log")
    assert events() >= {"request", "job started"}


def test_the_docs_page_needs_nothing_from_outside(api):
    links = re.findall(r'(?:src|href)="([^"]+)"', api.get("/docs").text)
    assert links and all(re.match("/[^/]", link) and api.get(link).is_success for link in links)
