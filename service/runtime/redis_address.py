"""The broker's URL, read once. kombu and redis-py each read one in their own way, and could end up in two places."""

import ssl
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl, quote, unquote, urlsplit

SCHEMES = ("redis://", "rediss://", "redis+socket://")
MALFORMED = "must be like redis://:password@host:6379/0, with any / ? # or % in the password percent-encoded."
CHECKS = {"required": ssl.CERT_REQUIRED, "optional": ssl.CERT_OPTIONAL, "none": ssl.CERT_NONE}
TLS_TEXTS = ("ssl_ca_certs", "ssl_ca_path", "ssl_ca_data", "ssl_certfile", "ssl_keyfile", "ssl_password", "ssl_ciphers")
TLS_OPTIONS = ("ssl_cert_reqs", "ssl_check_hostname", *TLS_TEXTS)


class BadAddress(Exception):
    """It never quotes the URL, which holds a password."""


@dataclass(frozen=True)
class RedisAddress:
    host: str
    port: int
    socket: str  # A path, in place of the host and port.
    database: int
    user: str | None
    password: str | None = field(repr=False)
    tls: dict[str, Any] = field(repr=False)  # As redis-py takes them. Empty for a plain connection.

    @classmethod
    def parse(cls, url: str) -> "RedisAddress":
        try:
            parts = urlsplit(url)
            port = parts.port or 6379
        except ValueError:
            raise BadAddress(MALFORMED) from None
        socket = unquote(parts.path) if parts.scheme == "redis+socket" else ""
        if not url.startswith(SCHEMES) or parts.fragment or (parts.scheme == "redis+socket" and not socket):
            raise BadAddress(MALFORMED)
        query = dict(parse_qsl(parts.query))
        numbers = [query.pop("db", ""), query.pop("virtual_host", ""), "" if socket else parts.path.strip("/")]
        if query.keys() - set(TLS_OPTIONS):
            raise BadAddress(f"takes only these options: db, {', '.join(TLS_OPTIONS)}.")
        if query and parts.scheme != "rediss":
            raise BadAddress("has ssl_ options, so it must begin with rediss://.")
        return cls(
            host=unquote(parts.hostname or "localhost"),
            port=port,
            socket=socket,
            database=_database(numbers),
            user=unquote(parts.username or "") or None,
            password=unquote(parts.password or "") or None,
            tls=_tls(query) if parts.scheme == "rediss" else {},
        )

    def kombu_url(self) -> str:
        """Spelt so that kombu cannot mistake it. It takes `tls` apart from this."""
        who = f"{quote(self.user or '', safe='')}:{quote(self.password or '', safe='')}@"
        if self.socket:
            return f"redis+socket://{who}{quote(self.socket)}?virtual_host={self.database}"
        host = f"[{self.host}]" if ":" in self.host else quote(self.host)
        return f"redis://{who}{host}:{self.port}/{self.database}"


def _database(numbers: list[str]) -> int:
    if not all(number.isascii() and number.isdigit() for number in numbers if number):
        raise BadAddress(MALFORMED)
    named = {int(number) for number in numbers if number}
    if len(named) > 1:
        raise BadAddress("names two databases. Give its number once.")
    return max(named, default=0)


def _tls(query: dict[str, str]) -> dict[str, Any]:
    """The server is verified unless the URL says otherwise. kombu's own default trusts anyone."""
    check = CHECKS.get(query.get("ssl_cert_reqs", "required").lower().removeprefix("cert_"))
    if check is None:
        raise BadAddress(f"must give ssl_cert_reqs as one of {', '.join(CHECKS)}.")
    by_name = query.get("ssl_check_hostname", "true").lower() not in ("false", "f", "no", "n", "0")
    return query | {"ssl_cert_reqs": check, "ssl_check_hostname": by_name and check != ssl.CERT_NONE}
