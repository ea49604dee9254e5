"""Uploaded solids, and which jobs name them."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "solids",
        sa.Column("summary", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("number", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("id", sa.String(), nullable=False),
        sa.Column("tenant", sa.String(), nullable=False),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("number", name=op.f("pk_solids")),
        sa.UniqueConstraint("id", name=op.f("uq_solids_id")),
    )
    op.create_index(op.f("ix_solids_tenant_number"), "solids", ["tenant", "number"])
    op.create_table(
        "job_solids",
        sa.Column("job_id", sa.String(), nullable=False),
        sa.Column("solids_id", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["job_id"], ["jobs.id"], name=op.f("fk_job_solids_job_id"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("job_id", "solids_id", name=op.f("pk_job_solids")),
    )
    op.create_index(op.f("ix_job_solids_solids_id"), "job_solids", ["solids_id"])
