"""How much the suite repeats itself. `TEST_LONG=1` draws more random examples, and tries more combinations."""

import os

import pytest

LONG = os.environ.get("TEST_LONG", "0") not in ("", "0")

# For a test in which nothing depends on the kind of database.
on_one_database = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)
