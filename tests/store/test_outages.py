"""A database that is silent, slow, read-only or old."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import make_url, text
from sqlalchemy.exc import OperationalError

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import free_port
from benchmarks.rig.relay import Relay
from service.settings import BadSetting
from service.store import postgresql
from service.store.database import Database, clock
from tests.support.caller import expect, problem
from tests.support.servers import unavailable

on_postgresql = pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)


@pytest.fixture
def relay(postgresql_url):
    address = make_url(postgresql_url)
    if address.host not in ("127.0.0.1", "localhost"):
        unavailable("The relay needs a PostgreSQL on loopback.")
    with Relay(address.set(host="127.0.0.1", port=address.port or 5432).render_as_string(False)) as standing:
        yield standing


@on_postgresql
def test_a_silent_database_gets_a_503_and_is_not_waited_for_by_every_request(make_api, relay, monkeypatch):
    api = make_api(database_url=make_url(relay.url).update_query_dict({"connect_timeout": "2"}).render_as_string(False))
    job_id = api.submit(line_job())
    monkeypatch.setattr(postgresql, "REST", 600)
    relay.fall_silent()
    assert problem(api.get("/v1/jobs"), 503)["detail"] == "The database is unavailable. Try again."
    with pytest.raises(OperationalError, match="a moment ago"), api.database.reading() as session:
        clock(session)
    assert problem(api.get("/readyz"), 503)["checks"]["database"] == "down"
    relay.resume()
    monkeypatch.setattr(postgresql, "REST", 0)
    assert api.job(job_id)["state"] == "queued"


def test_a_connection_that_dies_in_a_transaction_is_given_up_and_a_slow_statement_is_not(relay):
    database = Database(relay.url)
    with database.writing() as session:
        # This connection alone is hasty. The one that asks after it must have time, on a busy machine.
        session.connection().connection.driver_connection.patience = 0.3
        assert session.scalar(text("SELECT 7 FROM pg_sleep(1)")) == 7
    with pytest.raises(OperationalError, match="gone silent"), database.writing() as session:
        clock(session)
        relay.fall_silent()
        relay.resume()
        clock(session)
    with database.reading() as session:
        assert clock(session) > 0
    database.disconnect()


@on_postgresql
def test_the_api_leaves_a_server_that_has_turned_read_only(api):
    with api.database.glancing() as connection:  # The pool's one connection now leads to a standby.
        connection.execute(text("SET default_transaction_read_only = on"))
    assert api.post("/v1/jobs", json=line_job()).status_code == 503
    expect(api.post("/v1/jobs", json=line_job()), 202)


@on_postgresql
def test_a_read_only_server_is_not_ready(make_api, database_url):
    standby = make_url(database_url).update_query_dict({"options": "-c default_transaction_read_only=on"})
    api = make_api(database_url=standby.render_as_string(False))
    assert problem(api.get("/readyz"), 503)["checks"]["database"] == "down"


def test_of_several_hosts_the_one_that_answers_is_used(relay):
    address = make_url(relay.url)
    hosts = {"host": [f"127.0.0.1:{free_port()}", f"127.0.0.1:{address.port}"]}
    database = Database(address._replace(host=None, port=None).update_query_dict(hosts).render_as_string(False))
    assert database.is_migrated()
    database.disconnect()


def test_a_process_keeps_to_its_number_of_connections(postgresql_url):
    database = Database(postgresql_url, connections=2)

    def backend(opened):
        with opened() as session:
            return session.scalar(text("SELECT pg_backend_pid() FROM pg_sleep(0.02)"))

    with ThreadPoolExecutor(12) as pool:
        assert len(set(pool.map(backend, [database.glancing, database.reading, database.writing] * 4))) <= 2
    database.disconnect()


def test_a_write_is_undone_by_an_error_and_a_reader_sees_one_moment(api):
    count = text("SELECT count(*) FROM jobs")
    with api.database.reading() as session:
        before = session.scalar(count)
        api.submit(line_job())
        assert session.scalar(count) == before == 0
    with pytest.raises(KeyError), api.database.writing() as session:
        session.execute(text("DELETE FROM jobs"))
        raise KeyError
    assert api.rows()["jobs"] == 1


def test_an_old_sqlite_is_named(monkeypatch, tmp_path):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    with pytest.raises(BadSetting, match=r"3\.35 or later"):
        Database(f"sqlite:///{tmp_path}/old.db")
