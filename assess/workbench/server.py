"""Starts and ends the workbench's server."""

import asyncio
import logging
import os
import secrets
import signal
import socket
import sys
import threading
import time
import webbrowser
from contextlib import suppress
from pathlib import Path

import uvicorn

from assess.inputs.problems import refusal
from assess.workbench.guard import HOST, Guard
from assess.workbench.opened import Workbench

IDLE_SECONDS = 15 * 60  # with no tab, after which a workbench that has no console ends


def serve(campaign: Path | None, port: int, with_browser: bool, is_unattended: bool = False) -> None:
    """Until Quit is pressed, or Ctrl-C."""
    listener, token = _listen(port), secrets.token_hex(16)
    port = listener.getsockname()[1]
    _keep_libraries_at_home()
    from assess.workbench.routes import application, has_tabs

    workbench = Workbench(Path.home() if is_unattended else Path.cwd(), campaign)
    settings = uvicorn.Config(
        Guard(application(workbench, token), port, token),
        log_config=None,
        access_log=False,
        proxy_headers=False,
        server_header=False,
        ws_per_message_deflate=False,
        timeout_graceful_shutdown=2,
    )
    server, address = uvicorn.Server(settings), f"http://{HOST}:{port}/{token}/"

    async def attend() -> None:
        serving = asyncio.create_task(server.serve([listener]))
        while not (server.started or serving.done()):
            await asyncio.sleep(0.005)
        if server.started:
            _announce(address, with_browser)
            workbench.warm_up()
        last_seen = time.monotonic()
        while not (await asyncio.wait([serving], timeout=0.2))[0]:
            last_seen = time.monotonic() if has_tabs() or not is_unattended else last_seen
            server.should_exit |= workbench.is_closing or time.monotonic() - last_seen > IDLE_SECONDS
        serving.result()

    signal.signal(signal.SIGINT, lambda *_: workbench.close())  # it is how the workbench ends, and no interruption
    with listener:
        asyncio.run(attend())


def _listen(port: int) -> socket.socket:
    listener = socket.socket()
    # Windows would otherwise let another program take the port over.
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    try:
        listener.bind((HOST, port))
        listener.listen()
    except OSError as error:
        listener.close()
        message = f"port {port} cannot be used ({error.strerror})"
        raise refusal("--port", message, "Name another, or leave it out") from None
    return listener


def _keep_libraries_at_home() -> None:
    """NiceGUI would connect to a Redis that the environment names, and read its storage from the working folder."""
    for name in [name for name in os.environ if name.startswith("NICEGUI_")]:
        del os.environ[name]
    os.environ |= {"NICEGUI_STORAGE_PATH": str(Path(__file__).with_name("unused")), "MATPLOTLIB": "false"}
    if not os.environ.get("ASSESS_TRACEBACK"):  # the page tells of a failure
        for library in ("nicegui", "uvicorn", "asyncio", "engineio", "socketio"):
            logging.getLogger(library).setLevel(logging.CRITICAL)


def _announce(address: str, with_browser: bool) -> None:
    def browse() -> None:
        with suppress(webbrowser.Error):
            webbrowser.open(address)

    print(address, flush=True)
    print("The workbench is open at this address. End it there with Quit, or here with Ctrl-C.", file=sys.stderr)
    if with_browser:
        threading.Thread(target=browse, daemon=True).start()  # some browsers return only when they are closed
