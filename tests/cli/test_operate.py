import logging
import sys

import pytest
from sqlalchemy import text

from benchmarks.rig.processes import free_port, until
from benchmarks.rig.servers import Redis
from service.cli.main import main
from service.cli.services.own_broker import server_program
from service.settings import PREFIX
from service.store import workers
from tests.support.servers import require_redis_program


@pytest.fixture(autouse=True)
def keep_pytests_logging(monkeypatch):
    monkeypatch.setattr(logging.root, "handlers", [])
    monkeypatch.setattr(logging.root, "level", logging.root.level)


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({}, "Set OPENSTOPE_DATABASE_URL"),
        ({"DATABASE_URL": "nonsense"}, "must be like postgresql"),
        ({"DATABASE_URL": "mysql://user:hunter2@host/name"}, "must be like postgresql"),
        ({"DATABASE_URL": "postgresql://user:hunter2@host:port/name"}, "must be like postgresql"),
        ({"BROKER_URL": "amqp://user:hunter2@host"}, "must be like redis"),
        ({"BROKER_URL": "folder:///queue"}, "must be like redis"),
        ({"LEASE_SECONDS": "0"}, "OPENSTOPE_LEASE_SECONDS"),
        ({"MAX_THREADS": "many"}, "OPENSTOPE_MAX_THREADS"),
        ({"WEBHOOK_ALLOW": "example.test"}, "CIDR"),
    ],
)
def test_a_bad_setting_is_named_and_no_password_is_shown(monkeypatch, settings, complaint):
    monkeypatch.setattr(sys, "argv", ["openstope", "migrate"])
    for name, value in settings.items():
        monkeypatch.setenv(PREFIX + name, value)
    with pytest.raises(SystemExit, match=complaint) as ended:
        main()
    assert "hunter2" not in str(ended.value)


def test_the_parts_will_not_start_before_the_migration(run):
    settings = {
        "OPENSTOPE_DATABASE_URL": "sqlite:///new.db",
        "OPENSTOPE_BROKER_URL": f"redis://127.0.0.1:{free_port()}",
    }
    for part in "api", "worker":
        assert "openstope migrate" in run(part, **settings).stderr
    assert "up to date" in run("migrate", **settings).stdout


def complaint_of(monkeypatch, line, **settings):
    """What the installed command ends with."""
    monkeypatch.setattr(sys, "argv", ["openstope", *line.split()])
    for name, value in settings.items():
        monkeypatch.setenv(PREFIX + name.upper(), value)
    with pytest.raises(SystemExit) as ended:
        main()
    return str(ended.value)


def test_nothing_runs_on_the_database_of_a_newer_version(run, monkeypatch, database, database_url):
    def stamp(revision):
        with database.writing() as session:
            former = session.scalar(text("SELECT version_num FROM alembic_version"))
            session.execute(text("UPDATE alembic_version SET version_num = :revision"), {"revision": revision})
        return former

    settings = {"database_url": database_url, "broker_url": f"redis://127.0.0.1:{free_port()}"}
    ours = stamp("9999")
    try:
        for line in "migrate", "serve --port 0", "api --port 0", "worker", "keys create":
            complaint = complaint_of(monkeypatch, line, **settings)
            assert "newer version" in complaint and "9999" in complaint and "openstope migrate" not in complaint
    finally:
        assert stamp(ours) == "9999"


def test_nothing_starts_on_a_redis_in_cluster_mode(run, monkeypatch, sqlite_url, tmp_path):
    require_redis_program()
    with Redis(tmp_path, "--cluster-enabled", "yes", "--cluster-port", str(free_port())) as cluster:
        for line in "serve --port 0", "api --port 0", "worker":
            assert "cluster mode" in complaint_of(monkeypatch, line, database_url=sqlite_url, broker_url=cluster.url)


def test_with_no_key_it_will_not_listen_beyond_loopback(run):
    done = run("serve --host 0.0.0.0 --port 0")
    assert done.exit_code == 1 and "ALLOW_ANONYMOUS" in done.stderr


def test_a_port_or_a_folder_in_use_is_a_plain_error(run, service):
    assert "another --port" in run(f"serve --port {service.base_url.port}").stderr
    assert "Another `openstope serve`" in run(f"serve --port 0 --data-dir {service.data_dir}").stderr


def test_valkey_is_preferred_to_redis(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert server_program() is None
    for name in "redis-server", "valkey-server":
        (tmp_path / name).touch(mode=0o700)
        assert server_program() == str(tmp_path / name)


def test_ping_sees_only_the_workers_of_this_host(run, database, database_url):
    for worker, status in ("elsewhere/1", 1), (workers.new_worker_id(), 0):
        with database.writing() as session:
            workers.beat(session, worker)
        assert run("ping", OPENSTOPE_DATABASE_URL=database_url).exit_code == status


def test_ping_finds_the_stack_that_serve_started(run, service, service_notices, tmp_path):
    assert "--data-dir" in run("ping").stderr and not (tmp_path / "openstope-data").exists()
    until(lambda: run(f"ping --data-dir {service.data_dir}").exit_code == 0, "a ping by folder")
    until(lambda: run("ping", **service_notices).exit_code == 0, "a ping with no folder")
    assert run("ping --data-dir elsewhere", **service_notices).exit_code == 1
