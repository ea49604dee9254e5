"""One URL must lead kombu, which queues, and redis-py, which counts, to one place."""

import contextlib
from urllib.parse import quote

import pytest

from benchmarks.rig.processes import free_port, until
from benchmarks.rig.relay import Relay
from benchmarks.rig.servers import Redis
from service.queue.broker import Broker
from service.settings import BadSetting, Settings
from tests.support.certificates import make_certificate
from tests.support.local_api import LocalApi
from tests.support.servers import require_redis_program

PASSWORD = "p;a/s@s?%41+"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    require_redis_program()
    folder, port = tmp_path_factory.mktemp("tls"), free_port()
    certificate = make_certificate(folder, "IP:127.0.0.1")
    tls = f"--tls-port {port} --tls-cert-file {certificate.file} --tls-key-file {certificate.key} --tls-auth-clients no"
    with Redis(folder, *tls.split(), "--unixsocket", str(folder / "s")) as running:
        running.client.execute_command("ACL", "SETUSER", "ssl_user", "on", f">{PASSWORD}", "~*", "+@all")
        who, plain = f"ssl_user:{quote(PASSWORD, safe='')}@", running.client.get_connection_kwargs()["port"]
        running.places = {
            "plain": f"redis://{who}127.0.0.1:{plain}",
            "tls": f"rediss://{who}127.0.0.1:{port}",
            "socket": f"redis+socket://{who}{folder / 's'}",
            "authority": certificate.file,
        }
        yield running


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    """On a busy machine, a server that is up may take over a second."""
    monkeypatch.setattr("service.queue.broker.PATIENCE", 60)


def announced(url):
    broker = Broker(Settings(broker_url=url))
    with contextlib.closing(broker.celery):
        broker.announce()
        return broker.waiting()


@pytest.mark.parametrize(
    "url",
    [
        "{plain}/3",
        "{plain}?db=3",
        "{socket}?db=3",
        "{socket}?virtual_host=3",
        "{tls}/3?ssl_ca_certs={authority}",
        "{tls}?db=3&ssl_cert_reqs=CERT_REQUIRED&ssl_ca_certs={authority}",
        "{tls}/3?ssl_cert_reqs=CERT_NONE",
        "{tls}/3?ssl_cert_reqs=none",
    ],
)
def test_messages_and_counts_go_where_the_url_says(server, sqlite_url, monkeypatch, url):
    for name in "CELERY_BROKER_URL", "CELERY_BROKER_WRITE_URL":
        monkeypatch.setenv(name, server.url)
    server.client.flushall()
    server.client.config_resetstat()
    assert announced(url.format(**server.places)) == 1
    with contextlib.closing(LocalApi(database_url=sqlite_url, broker_url=url.format(**server.places))) as api:
        api.get("/v1/jobs")
    assert server.client.info("keyspace").keys() == {"db3"} and "cmdstat_evalsha" in server.client.info("commandstats")


@pytest.mark.parametrize("url", ["{tls}", "{tls}?ssl_check_hostname=true"])
def test_a_server_that_nobody_vouches_for_is_sent_nothing(server, url):
    server.client.flushall()
    assert announced(url.format(**server.places)) is None and server.client.info("keyspace") == {}


def test_a_silent_broker_holds_no_submission_and_is_used_again_once_it_is_back(server, monkeypatch):
    monkeypatch.setattr("service.queue.broker.PATIENCE", 1)
    server.client.flushall()
    with Relay(server.url) as relay:
        broker = Broker(Settings(broker_url=relay.url))
        broker.announce()
        relay.fall_silent()
        broker.announce()
        assert broker.waiting() is None
        relay.resume()
        broker.announce()
        assert broker.waiting() == 2


@pytest.mark.parametrize(
    ("url", "complaint"),
    [
        ("redis://:hunter2/x@host", "percent-encoded"),
        ("redis://:hunter2@host/one", "must be like"),
        ("redis://:hunter2@host/1?db=2", "two databases"),
        ("redis://:hunter2@host?ssl_cert_reqs=required", "rediss://"),
        ("rediss://:hunter2@host?ssl_cert_reqs=yes", "required, optional, none"),
        ("redis://host?password=hunter2", "only these options"),
    ],
)
def test_a_url_that_could_be_read_two_ways_is_refused(url, complaint):
    with pytest.raises(BadSetting, match=complaint) as refused:
        Settings(broker_url=url).refuse_other_brokers()
    assert "hunter2" not in str(refused.value)


def test_a_connection_that_refuses_writes_is_not_kept(server):
    """After a failover, it still leads to the old primary."""
    server.client.flushall()
    server.client.execute_command("ACL", "SETUSER", "demoted", "on", ">word", "~*", "+@all")
    broker = Broker(Settings(broker_url=f"redis://demoted:word@{server.url.partition('@')[2]}"))

    def connections():
        return {client["id"] for client in server.client.client_list() if client["user"] == "demoted"}

    broker.announce()
    before = connections()
    server.client.execute_command("ACL", "SETUSER", "demoted", "-lpush")
    broker.announce()
    server.client.execute_command("ACL", "SETUSER", "demoted", "+lpush")
    broker.announce()
    until(lambda: not before & connections(), "the old connections to close")
    assert before and broker.waiting() == 2


def unready(sqlite_url, broker_url):
    with contextlib.closing(LocalApi(database_url=sqlite_url, broker_url=broker_url)) as api:
        answer = api.get("/readyz").json()
    assert answer["checks"]["broker"] == "down"
    return answer["detail"]


def test_a_redis_in_cluster_mode_is_down_and_says_why(sqlite_url, tmp_path):
    require_redis_program()
    with Redis(tmp_path, "--cluster-enabled", "yes", "--cluster-port", str(free_port())) as cluster:
        cluster.client.execute_command("CLUSTER", "ADDSLOTS", *range(16384))
        until(lambda: "cluster_state:ok" in str(cluster.client.execute_command("CLUSTER", "INFO")), "the cluster")
        assert "cluster mode" in unready(sqlite_url, cluster.url)
        assert "cluster mode" in unready(sqlite_url, cluster.url.removesuffix("/0") + "/3")


def test_a_redis_that_takes_no_messages_is_down_and_says_why(sqlite_url, tmp_path):
    require_redis_program()
    with Redis(tmp_path, "--maxmemory", "1") as server:
        assert "no room" in unready(sqlite_url, server.url)
        server.client.config_set("maxmemory", 0)
        server.client.replicaof("127.0.0.1", free_port())
        assert "read-only" in unready(sqlite_url, server.url)
        server.client.replicaof("NO", "ONE")
        assert announced(server.url) == 1
