"""Network addresses: which are this machine's own, and which a webhook may be sent to."""

import ipaddress
from collections.abc import Sequence
from urllib.parse import urlsplit

from service.settings import Network

HINT = "An operator can list it in OPENSTOPE_WEBHOOK_ALLOW."
# IPv6 ranges that tunnel to an IPv4 address, which may be a private one.
TUNNELS = [ipaddress.ip_network(block) for block in ("64:ff9b::/96", "64:ff9b:1::/48", "2002::/16", "2001::/32")]


def is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return False


def refusal_of_address(address: str, scheme: str, allowed: Sequence[Network]) -> str | None:
    """Why this address may not be connected to, if it may not."""
    ip = ipaddress.ip_address(address.partition("%")[0])
    ip = getattr(ip, "ipv4_mapped", None) or ip
    if any(ip in network for network in allowed):
        return None
    special = ip.is_multicast or ip.is_reserved or getattr(ip, "is_site_local", False)
    if not ip.is_global or special or any(ip in network for network in TUNNELS):
        return f"The target is a private, loopback or link-local address. {HINT}"
    return None if scheme == "https" else f"The target must use https. {HINT}"


def refusal_of_url(url: str, allowed: Sequence[Network]) -> str | None:
    """What can be told at submission, with no look-up. Delivery checks the address that it really connects to."""
    parts = urlsplit(url)
    host = (parts.hostname or "").rstrip(".")
    if host == "localhost" or host.endswith(".localhost"):
        return refusal_of_address("::1", parts.scheme, allowed) and refusal_of_address(
            "127.0.0.1", parts.scheme, allowed
        )
    try:
        return refusal_of_address(host, parts.scheme, allowed)
    except ValueError:
        return None if parts.scheme == "https" or allowed else f"The target must use https. {HINT}"
