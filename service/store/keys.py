"""API keys. A key is 256 random bits, so a plain SHA-256 is as hard to reverse as any slower hash."""

import hashlib
import re
import secrets
from dataclasses import dataclass

from sqlalchemy import Connection, bindparam, select
from sqlalchemy.orm import Session

from service.store.database import Now, clock, new_id
from service.store.tables import KeyRow

DEFAULT_TENANT = "default"  # Owns whatever is made while the service is open.
TENANT_NAME = re.compile(r"[\w.@-]{1,100}")

# Built once, since every request runs one.
_KEYS = KeyRow.__table__.c
_VALID = select(_KEYS.id, _KEYS.tenant, _KEYS.read_only).where(
    _KEYS.digest == bindparam("digest"),
    _KEYS.revoked_at.is_(None),
    _KEYS.expires_at.is_(None) | (_KEYS.expires_at > Now()),
)
_ANY = select(_KEYS.id).limit(1)


@dataclass(frozen=True)
class Caller:
    actor: str  # For the audit: a key's id, or a token's subject.
    tenant: str
    read_only: bool = False


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def create(
    session: Session, tenant: str, name: str = "", read_only: bool = False, days: float | None = None
) -> tuple[KeyRow, str]:
    key = f"osk_{secrets.token_urlsafe(32)}"
    row = KeyRow(id=new_id("key"), tenant=tenant, name=name, digest=_digest(key), created_at=clock(session))
    row.read_only = read_only
    row.expires_at = None if days is None else row.created_at + days * 86400
    session.add(row)
    return row, key


def revoke(session: Session, key_or_id: str) -> KeyRow | None:
    row = session.scalar(select(KeyRow).where((KeyRow.id == key_or_id) | (KeyRow.digest == _digest(key_or_id))))
    if row and row.revoked_at is None:
        row.revoked_at = clock(session)
    return row


def caller_with(connection: Connection, key: str) -> Caller | None:
    row = connection.execute(_VALID, {"digest": _digest(key)}).first()
    return Caller(*row) if row else None


def any_made(connection: Connection) -> bool:
    """Revoked keys count: revoking the last one must not throw the service open."""
    return connection.scalar(_ANY) is not None
