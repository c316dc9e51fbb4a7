from ipaddress import ip_network

import pytest

from configurator.operations.addresses import client_address


@pytest.mark.parametrize(
    ("peer", "forwarded_for", "expected"),
    [
        ("198.51.100.7", "", "198.51.100.7"),
        ("198.51.100.7", "203.0.113.9", "198.51.100.7"),  # not our proxy, so its word counts for nothing
        ("192.0.2.1", "203.0.113.9", "203.0.113.9"),
        ("192.0.2.1", "198.51.100.1, 203.0.113.9", "203.0.113.9"),  # the caller wrote the first one
        ("192.0.2.1", "203.0.113.9, 192.0.2.2", "203.0.113.9"),  # two proxies of ours
        ("192.0.2.1", "203.0.113.9:4711", "203.0.113.9"),
        ("::ffff:192.0.2.1", "[2001:DB8::7]:4711", "2001:db8::7"),
        ("192.0.2.1", "", "192.0.2.1"),
        ("192.0.2.1", "203.0.113.9, unknown", "192.0.2.1"),
    ],
)
def test_client_address(rf, settings, peer, forwarded_for, expected):
    settings.TRUSTED_PROXIES = [ip_network("192.0.2.0/24")]
    assert client_address(rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded_for)) == expected
