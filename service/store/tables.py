"""The schema. Times are seconds since 1970 on the database's clock, so that hosts need not agree on the time."""

from typing import Any, ClassVar

from sqlalchemy import (
    JSON,
    BigInteger,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    UniqueConstraint,
    false,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from service.mine.documents import record_of
from service.mine.request.job import JobRequest
from service.mine.schedule.asked import ScheduleRequest

Document = dict[str, Any]
SERIAL = BigInteger().with_variant(Integer, "sqlite")

JOB, SCHEDULE = "job", "schedule"
ID_PREFIXES = {JOB: "job", SCHEDULE: "sch"}
UNFINISHED = ("queued", "running")
STATES = (*UNFINISHED, "succeeded", "failed", "cancelled")


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar = {Document: JSON(none_as_null=True), float: Double, bytes: LargeBinary}


class Owned(Base):
    """Something a tenant can list. `number` orders the list and is its cursor."""

    __abstract__ = True
    number: Mapped[int] = mapped_column(SERIAL, primary_key=True)
    id: Mapped[str] = mapped_column(unique=True)
    tenant: Mapped[str]
    created_at: Mapped[float]


class Submitted(Owned):
    """Something that is made once for each Idempotency-Key."""

    __abstract__ = True
    idempotency_key: Mapped[str | None]
    fingerprint: Mapped[str | None]


class ModelRow(Submitted):
    __tablename__ = "block_models"
    __table_args__ = (Index(None, "tenant", "number"), Index(None, "tenant", "idempotency_key", unique=True))
    inline: Mapped[bool]  # It came inside a job, and goes when its last job does.
    summary: Mapped[Document]


class SolidsRow(Submitted):
    __tablename__ = "solids"
    __table_args__ = (Index(None, "tenant", "number"), Index(None, "tenant", "idempotency_key", unique=True))
    summary: Mapped[Document]


class UploadRow(Owned):
    """A file that is read after its request has been answered."""

    __tablename__ = "uploads"
    lease_until: Mapped[float | None]  # While it is being read.
    location: Mapped[str | None]  # Of what it became.
    error: Mapped[Document | None]


class StudyRow(Submitted):
    __tablename__ = "studies"
    __table_args__ = (Index(None, "tenant", "number"), UniqueConstraint("tenant", "idempotency_key"))
    request: Mapped[Document]
    request_bytes: Mapped[int] = mapped_column(server_default="0")
    cancelled: Mapped[bool] = mapped_column(default=False)


class JobRow(Submitted):
    """Work in the queue: a job, or a schedule."""

    __tablename__ = "jobs"
    __table_args__ = (
        Index(None, "tenant", "number"),
        Index(None, "tenant", "request_bytes"),
        Index(None, "state", "tenant", "number"),
        Index(None, "tenant", "claimed_at"),
        UniqueConstraint("tenant", "idempotency_key"),
    )
    kind: Mapped[str] = mapped_column(server_default=JOB)
    model_id: Mapped[str] = mapped_column(index=True)  # Empty for a schedule.
    study_id: Mapped[str | None] = mapped_column(ForeignKey("studies.id"), index=True)
    study_values: Mapped[Document | None]
    request: Mapped[Document]
    request_id: Mapped[str | None]
    trace_id: Mapped[str | None]
    path_prefix: Mapped[str | None]  # For the links in its webhook.
    webhook_secret: Mapped[str | None]

    # From the request, so that lists and the queue need not read that.
    name: Mapped[bytes | None] = mapped_column(LargeBinary)  # See `listing.searchable`.
    layout: Mapped[str | None]
    priority: Mapped[int] = mapped_column(server_default="0")
    request_bytes: Mapped[int] = mapped_column(server_default="0")

    state: Mapped[str] = mapped_column(default="queued")
    attempt: Mapped[int] = mapped_column(default=0)  # Fences every write by a worker.
    losses: Mapped[int] = mapped_column(default=0)  # Attempts that died, as against those handed back.
    stop_requested: Mapped[bool] = mapped_column(default=False)
    lease_until: Mapped[float | None]
    claimed_at: Mapped[float | None]
    started_at: Mapped[float | None]
    finished_at: Mapped[float | None]

    phase: Mapped[str | None]
    elapsed: Mapped[float] = mapped_column(default=0.0)
    objective: Mapped[float | None]
    bound: Mapped[float | None]
    totals: Mapped[Document | None]
    error: Mapped[Document | None]

    def asked(self) -> JobRequest:
        return record_of(JobRequest, self.request)

    def asked_schedule(self) -> ScheduleRequest:
        """Without its activities, which are a blob."""
        return record_of(ScheduleRequest, self.request)

    def asked_of_the_service(self) -> JobRequest | ScheduleRequest:
        """For what both kinds have: `name`, `solver`, `webhook` and `metadata`."""
        return self.asked_schedule() if self.kind == SCHEDULE else self.asked()


def path_of(job: JobRow) -> str:
    return f"/v1/{job.kind}s/{job.id}"


class JobSolidsRow(Base):
    """A job names these solids. Once it has ended they may be deleted, so `solids_id` is no foreign key."""

    __tablename__ = "job_solids"
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True)
    solids_id: Mapped[str] = mapped_column(primary_key=True, index=True)


class ProgressRow(Base):
    __tablename__ = "progress"
    number: Mapped[int] = mapped_column(SERIAL, primary_key=True)
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id", ondelete="CASCADE"), index=True)
    phase: Mapped[str]
    elapsed: Mapped[float]
    objective: Mapped[float | None]
    bound: Mapped[float | None]


class BlobRow(Base):
    """A piece of a model's column or of a job's result. Kept here so that API and workers need share no disk."""

    __tablename__ = "blobs"
    owner_id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    piece: Mapped[int] = mapped_column(primary_key=True)
    data: Mapped[bytes]


class OutboxRow(Base):
    """A webhook to send. It outlives its job if it must, so deleting a job never loses the news of it."""

    __tablename__ = "outbox"
    id: Mapped[str] = mapped_column(primary_key=True)
    job_id: Mapped[str] = mapped_column(unique=True)
    url: Mapped[str]
    secret: Mapped[str | None]
    body: Mapped[bytes | None]
    state: Mapped[str] = mapped_column(default="pending")
    tries: Mapped[int] = mapped_column(default=0)
    due_at: Mapped[float | None] = mapped_column(index=True)


class DeliveryRow(Base):
    __tablename__ = "deliveries"
    number: Mapped[int] = mapped_column(SERIAL, primary_key=True)
    webhook_id: Mapped[str] = mapped_column(ForeignKey("outbox.id", ondelete="CASCADE"), index=True)
    attempt: Mapped[int]
    attempted_at: Mapped[float]
    outcome: Mapped[str]
    status_code: Mapped[int | None]
    error: Mapped[str | None]
    seconds: Mapped[float]
    next_attempt_at: Mapped[float | None]


class KeyRow(Owned):
    __tablename__ = "api_keys"
    name: Mapped[str]
    digest: Mapped[str] = mapped_column(unique=True)
    revoked_at: Mapped[float | None]
    expires_at: Mapped[float | None]
    read_only: Mapped[bool] = mapped_column(server_default=false())


class WorkerRow(Base):
    __tablename__ = "workers"
    id: Mapped[str] = mapped_column(primary_key=True)
    seen_at: Mapped[float]
