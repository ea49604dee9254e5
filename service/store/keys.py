"""API keys. A key is 256 random bits, so a plain SHA-256 is as hard to reverse as any slower hash."""

import hashlib
import secrets

from sqlalchemy import Connection, bindparam, select
from sqlalchemy.orm import Session

from service.store.database import clock, new_id
from service.store.tables import KeyRow

DEFAULT_TENANT = "default"  # Owns whatever is made while the service is open.

# Built once, since every request runs one.
_KEYS = KeyRow.__table__.c
_TENANT = select(_KEYS.tenant).where(_KEYS.digest == bindparam("digest"), _KEYS.revoked_at.is_(None))
_ANY = select(_KEYS.id).limit(1)


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def create(session: Session, tenant: str, name: str = "") -> tuple[KeyRow, str]:
    key = f"osk_{secrets.token_urlsafe(32)}"
    row = KeyRow(id=new_id("key"), tenant=tenant, name=name, digest=_digest(key), created_at=clock(session))
    session.add(row)
    return row, key


def revoke(session: Session, key_or_id: str) -> KeyRow | None:
    row = session.scalar(select(KeyRow).where((KeyRow.id == key_or_id) | (KeyRow.digest == _digest(key_or_id))))
    if row and row.revoked_at is None:
        row.revoked_at = clock(session)
    return row


def tenant_of(connection: Connection, key: str) -> str | None:
    tenant: str | None = connection.scalar(_TENANT, {"digest": _digest(key)})
    return tenant


def any_made(connection: Connection) -> bool:
    """Revoked keys count: revoking the last one must not throw the service open."""
    return connection.scalar(_ANY) is not None
