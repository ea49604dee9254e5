"""The queue. A message only says "there is work": the database decides which job a worker takes."""

import ssl
from typing import Any, cast

import redis
import structlog
from celery import Celery

from service.settings import Settings

TASK = "openstope.take_job"
PATIENCE = 1.0  # Seconds. A submission must not hang on a broker that is down.

log = structlog.get_logger()


def celery_app(settings: Settings) -> Celery:
    app = Celery("openstope", broker=settings.broker_url, set_as_current=False)
    app.conf.update(
        task_default_queue=settings.queue,
        task_ignore_result=True,
        task_acks_late=False,  # Redis would redeliver a long task. The lease covers a dead worker instead.
        task_publish_retry=False,
        worker_disable_prefetch=True,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_cancel_long_running_tasks_on_connection_loss=False,
        worker_proc_alive_timeout=1800,  # The first start compiles the kernels.
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
        broker_transport_options={
            "socket_connect_timeout": PATIENCE,
            "socket_keepalive": not settings.broker_url.startswith("redis+socket:"),
        },
    )
    if settings.broker_url.startswith("rediss:") and "ssl_" not in settings.broker_url:
        app.conf.broker_use_ssl = {"ssl_cert_reqs": ssl.CERT_REQUIRED}  # Celery's own default trusts anyone.
    return app


def redis_url(settings: Settings) -> str:
    """The broker's address, in redis-py's spelling."""
    return settings.broker_url.replace("redis+socket://", "unix://")


class Broker:
    def __init__(self, settings: Settings) -> None:
        self.queue = settings.queue
        self.celery = celery_app(settings)
        self.celery.conf.broker_transport_options |= {"socket_timeout": PATIENCE, "max_retries": 0}
        self.redis = redis.Redis.from_url(
            redis_url(settings), socket_timeout=PATIENCE, socket_connect_timeout=PATIENCE, retry=cast(Any, None)
        )

    def announce(self, jobs: int = 1) -> None:
        """Call after the commit. If the broker is down, upkeep announces the jobs later."""
        try:
            for _ in range(jobs):
                self.celery.send_task(TASK, ignore_result=True)
        except Exception as error:
            log.warning("broker unreachable", error=type(error).__name__)

    def waiting(self) -> int | None:
        """The messages in the queue, or None if the broker is down."""
        try:
            return cast(int, self.redis.llen(self.queue))
        except redis.RedisError:
            return None
