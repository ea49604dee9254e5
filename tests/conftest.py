"""Fixtures for the whole suite.

`service` is one running `openstope serve`, with no keys, on SQLite and a queue in a folder. `stack` is that, and then
the same on PostgreSQL and Redis. `api` is the API in this process, with no worker, on an empty database of each kind.
It queues in a Redis of its own if one is installed.

TEST_POSTGRES_URL and TEST_REDIS_URL name the servers, if they are not the usual ones on loopback.
"""

import contextlib
import os

import pytest

from benchmarks.rig.receiver import Receiver
from benchmarks.rig.servers import Redis
from service.cli.services.own_broker import server_program
from service.settings import FOLDER_SCHEME, PREFIX
from service.store.database import Database
from service.store.tables import Base
from tests.support import groups, servers
from tests.support.local_api import LocalApi
from tests.support.service import Service

ENGINES = ("sqlite", "postgresql")

# A developer's own settings must not point a test at a real service.
for name in [name for name in os.environ if name.startswith(PREFIX)]:
    del os.environ[name]


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(config, items):
    for test in filter(groups.is_slow, items):
        test.add_marker(pytest.mark.slow)
    if not hasattr(config, "workerinput"):
        return (yield)
    for test in items:
        test.add_marker(pytest.mark.xdist_group(groups.group_of(test)))
    yield
    items.sort(key=groups.turn_of)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """pytest-xdist ends the whole run at a report that is not valid Unicode, as output about a damaged file may be."""
    report = yield
    report.sections = [(name, text.encode(errors="backslashreplace").decode()) for name, text in report.sections]
    return report


@pytest.fixture(scope="session")
def service(tmp_path_factory):
    with Service(tmp_path_factory.mktemp("sqlite")) as running:
        yield running


@pytest.fixture(scope="session")
def postgresql_service(tmp_path_factory):
    with (
        servers.postgres_database() as url,
        servers.redis_queue() as broker,
        Service(tmp_path_factory.mktemp("postgresql"), database_url=url, **broker) as running,
    ):
        yield running


@pytest.fixture(params=ENGINES)
def stack(request):
    running = request.getfixturevalue("service" if request.param == "sqlite" else "postgresql_service")
    yield running
    running.cancel_all()


@pytest.fixture(scope="session")
def sqlite_url(tmp_path_factory):
    url = f"sqlite:///{tmp_path_factory.mktemp('store') / 'test.db'}"
    Database(url).migrate()
    return url


@pytest.fixture(scope="session")
def postgresql_url():
    with servers.postgres_database() as url:
        database = Database(url)
        database.migrate()
        database.disconnect()
        yield url


@pytest.fixture(params=ENGINES)
def database_url(request):
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
def database(database_url):
    """Migrated and empty."""
    opened = Database(database_url)
    yield opened
    with opened.writing() as session:
        for table in reversed(Base.metadata.sorted_tables):
            session.execute(table.delete())
    opened.disconnect()


@pytest.fixture(scope="session")
def idle_broker(tmp_path_factory):
    servers.require_redis_program()
    with Redis(tmp_path_factory.mktemp("broker")) as broker:
        yield broker


@pytest.fixture
def broker_url(request, tmp_path_factory):
    """An empty queue that no worker reads."""
    if not server_program():
        return f"{FOLDER_SCHEME}{tmp_path_factory.mktemp('queue')}"
    broker = request.getfixturevalue("idle_broker")
    broker.client.flushall()
    return broker.url


@pytest.fixture
def make_api(database, database_url, broker_url):
    """Makes an `api` with settings of the test's own."""
    with contextlib.ExitStack() as held:

        def make(**settings):
            chosen = {"database_url": database_url, "broker_url": broker_url} | settings
            return held.enter_context(contextlib.closing(LocalApi(**chosen)))

        yield make


@pytest.fixture
def api(make_api):
    return make_api()


@pytest.fixture
def receiver():
    with Receiver() as listening:
        yield listening
