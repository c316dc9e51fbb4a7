"""Who is calling, also from behind a proxy."""

from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str:
    """Return the nearest address on the way here that is not one of our own proxies.

    Each proxy appends to X-Forwarded-For, so whatever stands further left is the caller's own claim.
    """
    address = _parsed(request.META.get("REMOTE_ADDR", "")) or IPv4Address(0)
    hops = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    while hops and any(address in proxy for proxy in settings.TRUSTED_PROXIES):
        hop = _parsed(hops.pop().strip())
        if hop is None:
            break
        address = hop
    return str(address)


def caller_network(request: HttpRequest) -> str:
    """What limits count by: the address, or for IPv6 its /64, all of which one subscriber can use."""
    address = client_address(request)
    return str(ip_network((address, 64), strict=False)) if ":" in address else address


def _parsed(text: str) -> IPv4Address | IPv6Address | None:
    # Some proxies add the port: 192.0.2.7:4711, or [2001:db8::7]:4711.
    if text.startswith("["):
        text = text[1:].partition("]")[0]
    elif text.count(":") == 1:
        text = text.partition(":")[0]
    try:
        address = ip_address(text.partition("%")[0])
    except ValueError:
        return None
    return address.ipv4_mapped or address if isinstance(address, IPv6Address) else address
