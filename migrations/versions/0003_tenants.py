"""Keys that expire or only read, uploads made once or read later, what finds and ranks a job, and schedules."""

import json

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

BATCH = 100


def upgrade() -> None:
    op.add_column("api_keys", sa.Column("expires_at", sa.Double()))
    op.add_column("api_keys", sa.Column("read_only", sa.Boolean(), server_default=sa.false(), nullable=False))
    for table in "block_models", "solids":
        op.add_column(table, sa.Column("idempotency_key", sa.String()))
        op.add_column(table, sa.Column("fingerprint", sa.String()))
        op.create_index(op.f(f"ix_{table}_tenant_idempotency_key"), table, ["tenant", "idempotency_key"], unique=True)
    for name in "trace_id", "path_prefix", "layout":
        op.add_column("jobs", sa.Column(name, sa.String()))
    op.add_column("jobs", sa.Column("kind", sa.String(), server_default="job", nullable=False))
    op.add_column("jobs", sa.Column("name", sa.LargeBinary()))
    for name in "priority", "request_bytes":
        op.add_column("jobs", sa.Column(name, sa.Integer(), server_default="0", nullable=False))
    op.create_index(op.f("ix_jobs_tenant_request_bytes"), "jobs", ["tenant", "request_bytes"])
    op.add_column("studies", sa.Column("request_bytes", sa.Integer(), server_default="0", nullable=False))
    op.execute("UPDATE studies SET request_bytes = length(CAST(request AS TEXT))")
    op.create_table(
        "uploads",
        sa.Column("lease_until", sa.Double()),
        sa.Column("location", sa.String()),
        sa.Column("error", sa.JSON(none_as_null=True)),
        sa.Column("number", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("id", sa.String(), nullable=False),
        sa.Column("tenant", sa.String(), nullable=False),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("number", name=op.f("pk_uploads")),
        sa.UniqueConstraint("id", name=op.f("uq_uploads_id")),
    )
    _fill_jobs()


def _fill_jobs() -> None:
    """In Python, since PostgreSQL will not look inside JSON that holds a NUL."""
    filled = (
        sa.column("name", sa.LargeBinary()),
        sa.column("layout", sa.String()),
        sa.column("request_bytes", sa.Integer()),
    )
    jobs = sa.table("jobs", sa.column("number", sa.BigInteger()), sa.column("request", sa.JSON()), *filled)
    connection = op.get_bind()
    batch = sa.select(jobs.c.number, jobs.c.request).order_by(jobs.c.number).limit(BATCH)
    last = -1
    while rows := connection.execute(batch.where(jobs.c.number > last)).all():
        for last, request in rows:
            name = (request.get("name") or "").casefold().encode(errors="replace")
            layout = request.get("design", {}).get("layout", "freeform")
            own = jobs.update().where(jobs.c.number == last)
            connection.execute(own.values(name=name, layout=layout, request_bytes=len(json.dumps(request))))
