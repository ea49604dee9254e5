"""The queue. A message only says "there is work": the database decides which job a worker takes."""

import os
from collections.abc import Callable

import redis
import structlog
from celery import Celery

from service.queue import folder_queue, redis_queue
from service.runtime import temporary
from service.settings import Settings

TASK = "openstope.take_job"
PATIENCE = 1.0  # Seconds. A submission must not hang on a broker that is down.
WORKER_PATIENCE = 2.0  # Seconds of silence after which a worker connects anew.

log = structlog.get_logger()


def celery_app(settings: Settings) -> Celery:
    # Celery prefers these to whatever it is told, and they are meant for some other program on the host.
    for name in [name for name in os.environ if name.startswith("CELERY_")]:
        del os.environ[name]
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
        broker_channel_error_retry=True,  # A Redis that has turned read-only or is full must not end the worker.
    )
    folder = settings.queue_folder()
    app.conf.update(folder_queue.celery_settings(folder) if folder else _redis_settings(settings))
    return app


def _redis_settings(settings: Settings) -> dict[str, object]:
    address = settings.redis_address()
    return {
        "broker_url": address.kombu_url(),
        "broker_use_ssl": address.tls or False,
        "task_default_queue": settings.queue,
        "worker_disable_prefetch": True,
        "broker_transport_options": {
            "socket_connect_timeout": WORKER_PATIENCE,
            "socket_timeout": WORKER_PATIENCE,
            "health_check_interval": WORKER_PATIENCE,  # Also how overdue the answer to a wait for work may be.
            "socket_keepalive": not address.socket,
            "ack_emulation": False,  # Upkeep makes up for the messages that a worker held when it died.
        },
    }


def _queue_length(settings: Settings) -> Callable[[], int]:
    if folder := settings.queue_folder():
        return lambda: folder_queue.waiting(folder)
    return redis_queue.RedisQueue(settings, PATIENCE).waiting


class Broker:
    def __init__(self, settings: Settings) -> None:
        self.celery = celery_app(settings)
        hasty = {"socket_timeout": PATIENCE, "socket_connect_timeout": PATIENCE, "max_retries": 0}
        self.celery.conf.broker_transport_options |= hasty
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

    def fault(self) -> str | None:
        """Why the broker is down, if it is. Anyone may read this, so it names no address."""
        try:
            self._length()
        except redis.RedisError as error:
            return redis_queue.cause_of(error)
        except OSError as error:
            return f"The queue's folder {'has no room' if temporary.is_full(error) else 'cannot be written to'}."
        return None
