import requests


def test_health(server):
    assert requests.get(f"{server.url}/healthz").json() == {"status": "ok"}
