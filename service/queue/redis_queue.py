"""Looks at the queue in Redis. Celery puts the messages there and takes them."""

import contextlib
from typing import Any

import redis
from redis import exceptions

from service.settings import PREFIX, BadSetting, Settings

LAST_PRIORITY = "\x06\x169"  # kombu keeps a list for each priority, and adds this to the queue's name for the last.
CLUSTER = f"Redis is in cluster mode, where the queue cannot work. Give {PREFIX}BROKER_URL a Redis that is not."


def redis_pool(settings: Settings, patience: float) -> redis.ConnectionPool:
    address = settings.redis_address()
    options: dict[str, Any] = {"username": address.user, "password": address.password, "db": address.database}
    options |= {"socket_timeout": patience, "socket_connect_timeout": patience, "retry": None}
    if address.socket:
        return redis.ConnectionPool(redis.UnixDomainSocketConnection, path=address.socket, **options)
    kind = redis.SSLConnection if address.tls else redis.Connection
    return redis.ConnectionPool(kind, host=address.host, port=address.port, **address.tls, **options)


class RedisQueue:
    def __init__(self, settings: Settings, patience: float) -> None:
        self.client = redis.Redis(connection_pool=redis_pool(settings, patience))
        self.name = settings.queue

    def waiting(self) -> int:
        """The number of messages. Raises RedisError unless one could be both sent and taken."""
        unused = self.name + LAST_PRIORITY
        questions = self.client.pipeline(transaction=False)
        questions.exists(self.name, unused)  # A worker waits on several lists at once, which a cluster refuses.
        questions.lpushx(unused, "")  # It adds nothing, but a replica or a full server refuses it.
        questions.llen(self.name)
        *trials, length = questions.execute(raise_on_error=False)
        for answer in trials:
            if isinstance(answer, exceptions.RedisError) and not isinstance(answer, exceptions.NoPermissionError):
                self.client.connection_pool.disconnect(inuse_connections=False)  # They may lead to an old primary.
                raise answer
        if isinstance(length, exceptions.RedisError):
            raise length
        return int(length)


def cause_of(error: exceptions.RedisError) -> str:
    of_a_cluster = (exceptions.ClusterCrossSlotError, exceptions.ClusterDownError, exceptions.AskError)
    if isinstance(error, of_a_cluster) or "cluster mode" in str(error):
        return CLUSTER
    if isinstance(error, exceptions.ReadOnlyError):
        return "Redis is a read-only replica."
    if isinstance(error, exceptions.OutOfMemoryError):
        return "Redis has no room left under its `maxmemory`."
    if isinstance(error, exceptions.AuthenticationError | exceptions.ResponseError):
        return "Redis refuses the service's password or its commands."
    return "Redis does not answer."


def refuse_a_cluster(settings: Settings) -> None:
    """Any other fault may pass, so the service starts and waits for that."""
    queue = RedisQueue(settings, patience=1.0)
    with contextlib.closing(queue.client.connection_pool):
        try:
            queue.waiting()
        except exceptions.RedisError as error:
            if cause_of(error) == CLUSTER:
                raise BadSetting(CLUSTER) from None
