"""Who is calling, and whether they may."""

import re
from collections import Counter
from functools import partial
from typing import Any

import structlog
from flask import Flask, Response, abort, g, request
from flask_limiter import Limiter, RateLimitExceeded
from marshmallow import fields
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import TooManyRequests, Unauthorized

from service.api.handling.context import Parts, parts
from service.api.handling.problems import problem
from service.api.handling.tokens import BadToken, Issuer
from service.queue import broker
from service.queue.redis_queue import redis_pool
from service.runtime.addresses import is_loopback
from service.runtime.isolation.places import Busy, Places
from service.store import keys

# What proxies, gateways and tunnels add to a request.
FORWARDING = re.compile(r"via|.*forwarded.*|.*-(real|client|connecting)-?ip|x-envoy-.*|x-original-.*", re.IGNORECASE)
CAN_VALIDATE = ("Jobs.submit", "Schedules.submit", "Studies.submit")
HELD = "openstope.held"  # In the WSGI environment: what the request holds until its answer has been sent.
MOST_UNDER_WAY = 100  # For one tenant in one process, which has threads for several such.

_under_way = Places(for_one=MOST_UNDER_WAY)


def _is_private() -> bool:
    """A browser sends no key when it asks whether it may call."""
    is_asking = request.method == "OPTIONS" and "Access-Control-Request-Method" in request.headers
    return request.path.startswith("/v1/") and not (is_asking and parts().settings.cors_origins)


def is_a_change() -> bool:
    checks_only = request.endpoint in CAN_VALIDATE and request.args.get("validate_only") in fields.Boolean.truthy
    return request.method not in ("GET", "HEAD", "OPTIONS") and not checks_only


def _identify(issuer: Issuer | None) -> None:
    if not _is_private():
        return
    caller = g.caller = _caller(parts(), issuer)
    g.tenant = caller.tenant
    structlog.contextvars.bind_contextvars(tenant=caller.tenant)
    if caller.read_only and is_a_change():
        abort(403, "This key or token may only read.")
    try:
        request.environ[HELD].enter_context(_under_way.one_for(caller.tenant, 0))
    except Busy:
        raise TooManyRequests(
            f"A tenant may have {MOST_UNDER_WAY} requests under way at once.", retry_after=1
        ) from None


def _caller(service: Parts, issuer: Issuer | None) -> keys.Caller:
    scheme, _, key = request.headers.get("Authorization", "").partition(" ")
    key = key.strip() if scheme.lower() == "bearer" else ""
    if issuer and key.count(".") == 2:
        try:
            return issuer.caller_with(key)
        except BadToken as error:
            raise _unauthorised(f"This token is not valid: {error}") from None
    with service.database.glancing() as connection:
        if key and (caller := keys.caller_with(connection, key)):
            return caller
        may_be_open = (service.loopback or service.settings.allow_anonymous) and not issuer
        if may_be_open and not keys.any_made(connection):
            _refuse_forwarded(service)
            _refuse_other_origins(service)
            return keys.Caller("anonymous", keys.DEFAULT_TENANT)
    raise _unauthorised(
        "This key is unknown, expired or revoked." if key else "Send a key, as `Authorization: Bearer KEY`."
    )


def _unauthorised(cause: str) -> Unauthorized:
    return Unauthorized(cause, www_authenticate=WWWAuthenticate("bearer"))


def _refuse_forwarded(service: Parts) -> None:
    """Behind a proxy on this machine, every caller seems to be local."""
    mark = next((name for name, _ in request.headers if FORWARDING.fullmatch(name)), None)
    if mark and not service.settings.allow_anonymous:
        abort(
            403,
            f"This request came through a proxy (it has {mark[:100]}), and a service with no keys is open to its own "
            "machine alone. Make a key with `openstope keys create`, or set OPENSTOPE_ALLOW_ANONYMOUS=true.",
        )


def _refuse_other_origins(service: Parts) -> None:
    """With no key to stop it, any page in the user's browser could drive an open service."""
    origin = request.headers.get("Origin")
    foreign = origin is not None and origin.partition("://")[2] != request.host
    is_listed = origin in service.settings.allowed_origins()
    if not is_listed and (foreign or request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")):
        abort(403, "A page from another origin cannot use a service that has no keys.")
    # A foreign name that resolves to loopback is how such a page would pass for our own origin.
    if not service.settings.allow_anonymous and not is_loopback(re.sub(r":\d*$", "", request.host).strip("[]").lower()):
        abort(403, "A service with no keys answers only to a loopback name, such as 127.0.0.1 or localhost.")


def install(app: Flask, service: Parts) -> None:
    app.before_request(partial(_identify, Issuer(service.settings) if service.settings.oidc_issuer else None))
    rate = service.settings.requests_per_second

    @app.errorhandler(RateLimitExceeded)
    def too_fast(_: Exception) -> Response:
        return problem(429, f"Over {rate:,} requests a second (OPENSTOPE_REQUESTS_PER_SECOND).", {"Retry-After": "1"})

    # Requests are drawn from the count a hundredth of the limit at a time, which saves most of them a round trip.
    batch = max(1, rate // 100)
    drawn = Counter[str]()

    def paid_for() -> bool:
        g.drawing = _is_private() and drawn[g.tenant] <= 0
        return not g.drawing

    # With no Redis, or while it is down, each API process counts alone.
    shared: dict[str, Any] = (
        {} if service.settings.queue_folder() else {"connection_pool": redis_pool(service.settings, broker.PATIENCE)}
    )
    limiter = app.extensions["openstope.limiter"] = Limiter(
        lambda: str(g.tenant),
        app=app,
        application_limits=[f"{rate} per second"],
        application_limits_cost=batch,
        storage_uri="redis://" if shared else "memory://",
        storage_options=shared,
        key_prefix=service.settings.queue,
        in_memory_fallback_enabled=True,
    )
    limiter.request_filter(paid_for)

    @app.before_request
    def spend() -> None:
        if _is_private() and "drawing" in g:  # The limiter passes over a request that matches no route.
            drawn[g.tenant] += batch * g.drawing - 1
