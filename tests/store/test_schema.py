import contextlib
import os

import numpy as np
import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from benchmarks.rig.jobs import line_job
from service.settings import FOLDER_SCHEME
from service.store import blobs
from service.store.database import Database
from service.store.tables import Base
from tests.support.local_api import LocalApi
from tests.support.servers import postgres_database


def test_the_migration_makes_exactly_the_tables(database):
    with database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_migrating_again_changes_nothing(database):
    database.migrate()
    assert database.is_migrated()


def test_a_blob_of_several_pieces_comes_back_whole_and_is_replaced_whole(database):
    array = np.frombuffer(os.urandom(blobs.PIECE + 800), np.int64)
    for saved in array, array[:5]:
        with database.writing() as session:
            blobs.save(session, "owner", {"name": blobs.pack_array(saved)})
        with database.reading() as session:
            assert np.array_equal(blobs.unpack_array(blobs.load(session, "owner", "name")), saved)


@pytest.mark.parametrize("encoding", ["SQL_ASCII", "LATIN1"])
def test_a_database_that_is_not_utf8_is_migrated_and_keeps_any_name(encoding, tmp_path):
    with postgres_database(encoding) as url:
        Database(url).migrate()
        with contextlib.closing(LocalApi(database_url=url, broker_url=f"{FOLDER_SCHEME}{tmp_path}")) as api:
            api.headers.update(api.key_for("Peñasco"))
            job = api.submit(line_job(name="Жила 矿"))
            assert api.job(job)["name"] == "Жила 矿" and api.claim().tenant == "Peñasco"
            assert [found["id"] for found in api.get("/v1/jobs", params={"name": "жИ"}).json()["items"]] == [job]
