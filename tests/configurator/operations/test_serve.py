import os
import re
import signal
import socket
import stat

import pytest
import requests

from tests.support.processes import listens
from tests.support.product import Server, environment, manage

pytestmark = pytest.mark.standalone


def signed_in(server, name, password):
    session = requests.Session()
    address = session.get(f"{server.url}/account/").url
    form = {"username": name, "password": password, "csrfmiddlewaretoken": session.cookies["csrftoken"]}
    assert session.post(address, form, allow_redirects=False).status_code == 302
    return session


def test_first_start_is_ready_for_use(server):
    assert f"Drivewright is at {server.url}/" in server.log
    assert requests.get(f"{server.url}/healthz").json() == {"status": "ok"}
    assert signed_in(server, *server.staff_login).get(f"{server.url}/admin/", allow_redirects=False).status_code == 200
    (article,) = requests.get(f"{server.url}/api/v1/articles/", {"search": "RE010040"}).json()["results"]
    assert article["price"]["demo"] is True


def test_it_listens_on_one_loopback_address_only(server):
    with socket.socket() as probe:
        assert probe.connect_ex(("127.0.0.2", server.port)) != 0


def test_debug_pages_are_off(server):
    answer = requests.get(f"{server.url}/no-such-page/")
    assert answer.status_code == 404
    assert "URLconf" not in answer.text


def test_pages_and_static_files_come_compressed_and_fingerprinted(server):
    home = requests.get(server.url)
    assert home.headers["Content-Encoding"] == "gzip"
    sheet = requests.get(server.url + re.search(r"/static/css/site\.[0-9a-f]{12}\.css", home.text).group())
    assert sheet.headers["Content-Encoding"] == "gzip"
    assert "immutable" in sheet.headers["Cache-Control"]


def test_ctrl_c_stops_cleanly_and_a_second_start_loses_nothing(tmp_path):
    with Server(tmp_path) as server:
        session = signed_in(server, *server.staff_login)
        os.killpg(server.popen.pid, signal.SIGINT)  # a terminal signals the whole group
        assert server.popen.wait(30) == 0
        assert not listens(server.port)
        assert not re.search("Traceback|ERROR", server.log)

        server.start()
        assert server.log.count("Password:") == 1
        assert session.get(f"{server.url}/admin/", allow_redirects=False).status_code == 200
    assert stat.S_IMODE((tmp_path / "data" / "secret-key").stat().st_mode) == 0o600


def test_a_port_in_use_is_said_plainly(server, tmp_path):
    refused = manage(environment(tmp_path), "serve", "--port", str(server.port), check=False)
    assert refused.returncode == 1
    assert f"Cannot listen on port {server.port} of 127.0.0.1: address already in use" in refused.stderr
    assert "Traceback" not in refused.stderr
