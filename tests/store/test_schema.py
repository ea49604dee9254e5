import os

import numpy as np
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from service.store import blobs
from service.store.tables import Base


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
