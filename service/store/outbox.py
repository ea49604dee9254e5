"""Webhooks waiting to be sent, and the record of each try."""

import json
import random
from collections.abc import Collection
from dataclasses import dataclass
from datetime import UTC, datetime

from sqlalchemy import or_, select
from sqlalchemy.orm import Session

from service.mine.documents import document_of
from service.store import results
from service.store.database import Now, clock, new_id
from service.store.locks import locked
from service.store.tables import JOB, DeliveryRow, JobRow, OutboxRow, path_of

# Seconds before each retry: about 25 hours in all.
WAITS = (3, 8, 20, 60, 180, 600, 1800, 3600, 7200, 14400, 18000, 21600, 21600)
LONGEST_WAIT = WAITS[-1]  # However long a receiver asks for.
HEADLINE = ("status", "stop_reason", "objective", "bound", "gap", "totals", "statistics")


@dataclass(frozen=True)
class Outcome:
    outcome: str  # delivered, failed, or refused by our own guard
    status_code: int | None = None
    error: str | None = None
    retry_after: float = 0.0  # Seconds that the receiver asked for.


def timestamp(seconds: float) -> str:
    """RFC 3339, in UTC."""
    return datetime.fromtimestamp(seconds, UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def add(session: Session, job: JobRow, secret: str, result: results.AnyResult | None) -> None:
    """`result` may be in brief. To send a settled webhook again, it keeps its id and its record of tries."""
    row = session.scalar(locked(select(OutboxRow).where(OutboxRow.job_id == job.id)))
    row = row or OutboxRow(id=new_id("msg"), job_id=job.id, url=job.request["webhook"]["url"])
    row.body = _body(session, job, result)
    row.secret = secret
    row.state = "pending"
    row.tries = 0
    row.due_at = clock(session)
    session.add(row)


def _body(session: Session, job: JobRow, result: results.AnyResult | None) -> bytes:
    request = job.asked_of_the_service()
    link = (job.path_prefix or "") + path_of(job)
    assert job.finished_at is not None and request.webhook is not None
    document = document_of(result.in_brief()) if result else {}
    data = {
        "id": job.id,
        "name": request.name,
        "state": job.state,
        **({"study_id": job.study_id} if job.kind == JOB else {}),
        **{name: document.get(name) for name in HEADLINE},
        "error": job.error,
        "metadata": request.metadata,
        "links": {"self": link, "result": f"{link}/result" if result else None},
    }
    if result and request.webhook.include_result:
        data["result"] = results.load_document(session, job)
    event = {"type": f"{job.kind}.{job.state}", "timestamp": timestamp(job.finished_at), "data": data}
    return json.dumps(event).encode()


def any_due(session: Session) -> bool:
    return session.scalar(select(OutboxRow.id).where(OutboxRow.due_at <= Now()).limit(1)) is not None


def claim(session: Session, busy_urls: Collection[str], busy_sites: Collection[str], hold: float) -> OutboxRow | None:
    """Take one due webhook. If its sender dies, it falls due again after `hold` seconds."""
    due = select(OutboxRow).where(OutboxRow.due_at <= Now(), OutboxRow.url.not_in(busy_urls))
    for site in busy_sites:
        under = (OutboxRow.url.startswith(site + mark, autoescape=True) for mark in "/?#")
        due = due.where(~or_(OutboxRow.url == site, *under))
    row = session.scalar(locked(due.order_by(OutboxRow.due_at).limit(1), if_free=True))
    if row:
        row.tries = row.tries + 1
        row.due_at = clock(session) + hold
    return row


def settle(session: Session, claimed: OutboxRow, outcome: Outcome, seconds: float) -> None:
    row = session.get(OutboxRow, claimed.id, with_for_update=True)
    now = clock(session)
    if row is None:
        return
    delivered = outcome.outcome == "delivered"
    if delivered or (row.state == "pending" and row.tries == claimed.tries):
        # 410 is the specification's way for a receiver to say "no more".
        if delivered or row.tries > len(WAITS) or outcome.status_code == 410:
            row.state = "delivered" if delivered else "abandoned"
            row.due_at = None
            row.secret = None
            row.body = None
        else:
            row.due_at = now + max(WAITS[row.tries - 1] * random.uniform(0.8, 1.2), outcome.retry_after)
    times = {"attempted_at": now - seconds, "seconds": round(seconds, 3), "next_attempt_at": row.due_at}
    answer = {"outcome": outcome.outcome, "status_code": outcome.status_code, "error": outcome.error}
    session.add(DeliveryRow(webhook_id=row.id, attempt=claimed.tries, **answer, **times))
