"""Which tests share a process when pytest-xdist runs several, and which start first.

Each process starts its own copy of a fixture, and a service takes seconds to start. So the tests of one service stay
together. Any other file is a group of its own.
"""

# Long groups start first, so that none is left to run alone at the end.
LONGEST_FIRST = (
    "sqlite-service",
    "pages",
    "test_faults",
    "test_serve",
    "postgresql-service",
    "test_release",
    "test_compiling",
)

# These start browsers, whole services or compilers again and again. `make test-slow` runs them, and so does `.ci/run`.
SLOW_FILES = ("test_faults", "test_serve", "test_compiling", "test_recovery", "test_cache", "test_clients")


def is_slow(test):
    return test.path.stem in SLOW_FILES or "page" in test.fixturenames


def group_of(test):
    parameters = test.callspec.params if hasattr(test, "callspec") else {}
    if parameters.get("stack") == "postgresql":
        return "postgresql-service"
    if {"service", "stack"} & set(test.fixturenames):
        return "pages" if test.path.parent.name == "viewer" or test.path.stem == "test_spec" else "sqlite-service"
    return test.path.stem


def turn_of(test):
    group = group_of(test)
    return LONGEST_FIRST.index(group) if group in LONGEST_FIRST else len(LONGEST_FIRST)
