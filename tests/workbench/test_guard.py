"""Who gets in, tried on a running workbench of the test's own."""

import http.client
import re
import signal
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import psutil
import pytest

from assess.cli import workbench as launcher
from assess.workbench import server
from tests.workbench.bench import contents, lay_out, recorded, running

SOCKET = "_nicegui_ws/socket.io/?EIO=4&transport=websocket"
UPGRADE = {"Upgrade": "websocket", "Connection": "Upgrade", "Sec-WebSocket-Version": "13"}
UPGRADE["Sec-WebSocket-Key"] = "c3ludGhldGljIHRlc3RzIQ=="


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    folder = lay_out(tmp_path_factory.mktemp("guard"), recorded().files())
    before = contents(folder)
    with running(folder, cwd=folder) as (address, process):
        yield urlsplit(address), process
    assert contents(folder) == before


def ask(address, path, headers=None, method="GET"):
    connection = http.client.HTTPConnection("127.0.0.1", address.port, timeout=30)
    try:
        connection.request(method, path, b"x" if method == "PUT" else None, headers or {})
        answer = connection.getresponse()
        return answer.status, answer.headers, b"" if answer.status == 101 else answer.read()
    finally:
        connection.close()


def doors(address):
    """A page, a library, both ways of the socket, and the upload, each with the status of a request that is let in."""
    library = re.search(rb'src="/\w+/(_nicegui/[^"]+)"', ask(address, address.path)[2])[1].decode()
    return [
        ("", "GET", {}, 200),
        ("results?desk=1", "GET", {}, 200),
        (library, "GET", {}, 200),
        (SOCKET, "GET", UPGRADE, 101),
        (SOCKET.replace("websocket", "polling"), "GET", {}, 200),
        ("dropped?desk=1&name=../../a.csv", "PUT", {}, 204),
    ]


def test_the_address_has_the_token_and_it_listens_nowhere_else(opened):
    address, process = opened
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[0-9a-f]{32}/", address.geturl())
    family = [psutil.Process(process.pid), *psutil.Process(process.pid).children()]
    listening = [own.laddr for each in family for own in each.net_connections() if own.status == "LISTEN"]
    assert listening == [("127.0.0.1", address.port)]


def test_its_own_pages_get_in(opened):
    address, _ = opened
    for path, method, headers, status in doors(address):
        for origin in ({}, {"Origin": f"http://{address.netloc}"}):
            assert ask(address, address.path + path, headers | origin, method)[0] == status, path


@pytest.mark.parametrize("token", ["/", "/{short}/", "/{token}0/", "/" + "0" * 32 + "/", "/x/../{token}/", "/%C3%A4/"])
def test_nothing_gets_in_without_the_token(opened, token):
    address, _ = opened
    own = address.path.strip("/")
    for path, method, headers, _ in doors(address):
        status, _, body = ask(address, token.format(token=own, short=own[:-1]) + path, headers, method)
        assert status == 403 and own.encode() not in body, path


@pytest.mark.parametrize(
    "header",
    [
        *(f"Host: {host}" for host in ("other.example:{port}", "localhost:{port}", "127.0.0.1", "127.0.0.1:{port}0")),
        *(f"Origin: {origin}" for origin in ("http://other.example", "null", "http://127.0.0.1:{port}0")),
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_token(opened, header):
    address, _ = opened
    name, value = header.format(port=address.port).split(": ")
    for path, method, headers, _ in doors(address):
        assert ask(address, address.path + path, headers | {name: value}, method)[0] == 403, path


def test_a_page_may_load_nothing_from_elsewhere_and_passes_its_token_to_nobody(opened):
    address, _ = opened
    _, headers, body = ask(address, address.path, {"X-Forwarded-Prefix": "/elsewhere"})
    assert headers["content-security-policy"].startswith("default-src 'self'")
    assert "frame-ancestors 'none'" in headers["content-security-policy"]
    assert (headers["referrer-policy"], headers["cache-control"]) == ("same-origin", "no-store")
    assert "set-cookie" not in headers and b"/elsewhere" not in body


def test_no_file_of_the_campaign_is_served(opened):
    address, _ = opened
    assert {ask(address, address.path + path)[0] for path in ("product.yaml", "../product.yaml", "docs")} == {404}


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent there")
def test_it_takes_the_port_named_with_a_new_token_and_ends_at_ctrl_c(opened, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with running("--port", port, cwd=tmp_path) as (address, process):
        assert urlsplit(address).port == port and urlsplit(address).path != opened[0].path
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_and_a_missing_folder_are_refused(opened, command, tmp_path):
    taken = command("open", "--port", opened[0].port, "--no-browser")
    assert (taken.status, taken.out) == (2, "") and "cannot be used" in taken.err
    missing = command("open", tmp_path / "none", "--no-browser")
    assert missing.status == 2 and "not a folder" in missing.err


def test_the_launcher_needs_no_console_and_takes_a_file_for_its_campaign(monkeypatch, folder):
    calls = []
    monkeypatch.setattr(server, "serve", lambda *given, **more: calls.append((given, more, sys.stdout.write("x"))))
    monkeypatch.setattr(sys, "argv", ["assess-workbench", str(folder / "records/HD-1-d8-01.csv")])
    for stream in ("stdout", "stderr"):
        monkeypatch.setattr(sys, stream, None)
    launcher.launch()
    sys.stdout.close(), sys.stderr.close()
    assert calls == [((folder, 0), {"with_browser": True, "is_unattended": True}, 1)]


def test_with_no_console_and_no_tab_it_ends_by_itself(tmp_path):
    script = "from assess.workbench import server; server.IDLE_SECONDS = 1; server.serve(None, 0, False, True)"
    ended = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, timeout=120)
    assert ended.returncode == 0 and ended.stdout.startswith(b"http://127.0.0.1:")
