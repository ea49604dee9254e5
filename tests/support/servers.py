"""A throwaway database and queue, on servers that are already running and may be shared."""

import contextlib
import os
import secrets

import psycopg
import pytest
import redis
from sqlalchemy import make_url

from service.cli.services.own_broker import server_program

POSTGRES = os.environ.get("TEST_POSTGRES_URL", "postgresql://postgres@127.0.0.1:5432/postgres")
REDIS = os.environ.get("TEST_REDIS_URL", "redis://127.0.0.1:6379/0")


def unavailable(message):
    """In CI nothing may be passed over."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(message)


def require_redis_program():
    if not server_program():
        unavailable("Neither valkey-server nor redis-server is on the PATH.")


@contextlib.contextmanager
def postgres_database(encoding=None):
    try:
        admin = psycopg.connect(POSTGRES, autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        unavailable("No PostgreSQL is reachable. Set TEST_POSTGRES_URL to one where databases may be created.")
    name = f"openstope_test_{secrets.token_hex(6)}"
    with admin:
        options = f"ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0" if encoding else ""
        admin.execute(f"CREATE DATABASE {name} {options}")
        try:
            yield make_url(POSTGRES).set(database=name).render_as_string(hide_password=False)
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextlib.contextmanager
def redis_queue():
    client, name = redis.Redis.from_url(REDIS, retry=None), f"openstope-test-{secrets.token_hex(6)}"
    try:
        client.ping()
    except redis.RedisError:
        unavailable("No Redis is reachable. Set TEST_REDIS_URL.")
    try:
        yield {"broker_url": REDIS, "queue": name}
    finally:
        client.delete(name, f"_kombu.binding.{name}")
