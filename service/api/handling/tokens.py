"""Access tokens from an OpenID Connect issuer, which stand in for keys."""

import contextlib
import threading
import time
from collections.abc import Mapping
from typing import Any

import httpx
import jwt
import structlog
from werkzeug.exceptions import Forbidden, ServiceUnavailable

from service.settings import Settings
from service.store.keys import TENANT_NAME, Caller

ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"]
PATIENCE = 5.0  # Seconds to wait for the issuer, and then before it is asked again.
KEYS_KEPT = 300  # Seconds. A key that the issuer withdraws is trusted for no longer.
CLOCK_SKEW = 30
FAILURES = httpx.HTTPError, jwt.PyJWKClientConnectionError, jwt.PyJWKSetError, ValueError, KeyError, TypeError

log = structlog.get_logger()


class BadToken(Exception):
    pass


class Issuer:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._keys: jwt.PyJWKClient | None = None
        self._failed_at = -PATIENCE
        self._one_at_a_time = threading.Lock()

    def caller_with(self, token: str) -> Caller:
        settings = self.settings
        try:
            claims = jwt.decode(
                token,
                self._key_for(token),
                ALGORITHMS,
                {"require": ["exp", "sub"]},
                audience=settings.oidc_audience,
                issuer=settings.oidc_issuer,
                leeway=CLOCK_SKEW,
            )
        except jwt.PyJWTError as error:
            raise BadToken(str(error)[:200]) from None
        tenant = _claim(claims, settings.oidc_tenant_claim)
        if not (isinstance(tenant, str) and TENANT_NAME.fullmatch(tenant)):
            raise Forbidden(f"The token's claim {settings.oidc_tenant_claim!r} does not name a tenant.")
        stated = _claim(claims, settings.oidc_role_claim)
        roles = stated.split() if isinstance(stated, str) else stated if isinstance(stated, list) else []
        writer, reader = settings.oidc_writer_role, settings.oidc_reader_role
        if writer not in roles and reader not in roles:
            raise Forbidden(f"The token's claim {settings.oidc_role_claim!r} holds neither {writer!r} nor {reader!r}.")
        return Caller(f"oidc:{claims['sub']}", tenant, read_only=writer not in roles)

    def _key_for(self, token: str) -> jwt.PyJWK:
        key_id = jwt.get_unverified_header(token).get("kid", "")
        if known := self._cached(key_id):
            return known
        with self._one_at_a_time:
            if time.monotonic() > self._failed_at + PATIENCE:
                try:
                    self._keys = self._keys or self._discover()
                    return self._keys.get_signing_key(key_id)
                except FAILURES as error:
                    self._failed_at = time.monotonic()
                    log.warning("issuer unavailable", error=str(error)[:300])
        raise ServiceUnavailable("The issuer of tokens cannot be reached. Try again.", retry_after=int(PATIENCE))

    def _cached(self, key_id: str) -> jwt.PyJWK | None:
        """These still serve while the issuer is away."""
        kept = self._keys and self._keys.jwk_set_cache and self._keys.jwk_set_cache.get()
        with contextlib.suppress(KeyError, jwt.PyJWKSetError):
            return (jwt.PyJWKSet.from_dict(kept) if isinstance(kept, dict) else kept)[key_id] if kept else None
        return None

    def _discover(self) -> jwt.PyJWKClient:
        address = f"{self.settings.oidc_issuer.rstrip('/')}/.well-known/openid-configuration"
        keys = httpx.get(address, timeout=PATIENCE).raise_for_status().json()["jwks_uri"]
        return jwt.PyJWKClient(keys, lifespan=KEYS_KEPT, timeout=PATIENCE, cooldown_duration=PATIENCE)


def _claim(claims: Mapping[str, Any], name: str) -> Any:
    """By its whole name, which may be an address, or else by a path such as realm_access.roles."""
    if name in claims:
        return claims[name]
    found: Any = claims
    for step in name.split("."):
        found = found.get(step) if isinstance(found, dict) else None
    return found
