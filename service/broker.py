"""The queue. A message only says "there is work": the database decides which job a worker takes."""

import ssl
from collections.abc import Callable
from typing import cast

import redis
import structlog
from celery import Celery

from service import folder_queue
from service.settings import Settings

TASK = "openstope.take_job"
PATIENCE = 1.0  # Seconds. A submission must not hang on a broker that is down.

log = structlog.get_logger()


def celery_app(settings: Settings) -> Celery:
    app = Celery("openstope", set_as_current=False)
    app.conf.update(
        task_ignore_result=True,
        task_acks_late=False,  # Redis would redeliver a long task. The lease covers a dead worker instead.
        task_publish_retry=False,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_cancel_long_running_tasks_on_connection_loss=False,
        worker_proc_alive_timeout=1800,  # The first start compiles the kernels.
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
    )
    folder = settings.queue_folder()
    app.conf.update(folder_queue.celery_settings(folder) if folder else _redis_settings(settings))
    return app


def _redis_settings(settings: Settings) -> dict[str, object]:
    url = settings.broker_url
    chosen: dict[str, object] = {
        "broker_url": url,
        "task_default_queue": settings.queue,
        "worker_disable_prefetch": True,
        "broker_transport_options": {
            "socket_connect_timeout": PATIENCE,
            "socket_keepalive": not url.startswith("redis+socket:"),
        },
    }
    if url.startswith("rediss:") and "ssl_" not in url:
        chosen["broker_use_ssl"] = {"ssl_cert_reqs": ssl.CERT_REQUIRED}  # Celery's own default trusts anyone.
    return chosen


def counter_url(settings: Settings) -> str:
    """Where the rate limiter counts: in Redis, shared by every API process, or else in each one's memory."""
    return "memory://" if settings.queue_folder() else settings.broker_url.replace("redis+socket://", "redis+unix://")


def _queue_length(settings: Settings) -> Callable[[], int]:
    if folder := settings.queue_folder():
        return lambda: folder_queue.waiting(folder)
    url = settings.broker_url.replace("redis+socket://", "unix://")
    client = redis.Redis.from_url(url, socket_timeout=PATIENCE, socket_connect_timeout=PATIENCE, retry=None)
    return lambda: cast(int, client.llen(settings.queue))


class Broker:
    def __init__(self, settings: Settings) -> None:
        self.celery = celery_app(settings)
        self.celery.conf.broker_transport_options |= {"socket_timeout": PATIENCE, "max_retries": 0}
        self._length = _queue_length(settings)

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
            return self._length()
        except (redis.RedisError, OSError):
            return None
