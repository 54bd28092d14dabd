"""The addresses under the token: the pages, and the upload of dropped files."""

import asyncio
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.responses import PlainTextResponse
from nicegui import Client, app, ui
from starlette.requests import ClientDisconnect

from assess.inputs.breakdowns import problem_of
from assess.inputs.problems import InputError
from assess.workbench.opened import Workbench

_STATIC = Path(__file__).with_name("static")
_PAGES = ("", "start", "product", "programme", "records", "review", "results", "design", "eta")
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="6" fill="#14508c"/>'
    '<path d="M6 26C9 8 14 5 26 15" fill="none" stroke="white" stroke-width="3.5" stroke-linecap="round"/></svg>'
)


def application(workbench: Workbench, token: str) -> FastAPI:
    style, script = ((_STATIC / name).read_text(encoding="utf-8") for name in ("workbench.css", "workbench.js"))
    ui.add_head_html(f"<style>{style}</style><script>{script}</script>", shared=True)
    app.colors(primary="#14508c", positive="#23733d", negative="#b3261e", warning="#8a4b00")
    app.on_exception(_tell)
    app.on_page_exception(lambda error: ui.label(str(problem_of(error, "assess"))).classes("box bad"))
    for name in _PAGES:
        _add_page(workbench, name)

    @app.put("/dropped")
    async def dropped(request: Request, desk: str, name: str) -> Response:
        await asyncio.wrap_future(workbench.ready)
        if not (own := workbench.desk(desk)):
            return PlainTextResponse("No such campaign is open.", 404)
        content = bytearray()
        try:
            async for chunk in request.stream():
                content += chunk
                own.tray.check_room(name, len(content))
        except InputError as error:
            return PlainTextResponse(str(error), 413)
        except ClientDisconnect:
            return Response(status_code=400)
        own.tray.add(name, bytes(content))
        return Response(status_code=204)

    outer = FastAPI(openapi_url=None)
    ui.run_with(
        outer,
        mount_path=f"/{token}",
        title="assess",
        favicon=_ICON,
        tailwind=False,
        gzip_middleware_factory=None,
        binding_refresh_interval=None,
        reconnect_timeout=60,  # reading a long log holds the server up for seconds
        show_welcome_message=False,
    )
    return outer


def _add_page(workbench: Workbench, name: str) -> None:
    @ui.page(f"/{name}")
    async def page(client: Client, request: Request) -> None:
        if not workbench.ready.done():
            waiting = ui.spinner(size="lg").classes("centred")
            await client.connected()
            await asyncio.wait([asyncio.wrap_future(workbench.ready)])
            waiting.delete()
        workbench.ready.result()
        from assess.workbench.pages.frame import Frame

        await Frame(workbench, name, dict(request.query_params)).start()


def _tell(error: Exception) -> None:
    """Of a failure of the program while it answers a click."""
    message = str(error) if isinstance(error, InputError) else str(problem_of(error, "assess"))
    for client in Client.instances.values():
        if client.has_socket_connection:
            with client:
                ui.notify(message, type="negative", multi_line=True, close_button="Close", timeout=0)


def has_tabs() -> bool:
    return any(client.has_socket_connection for client in Client.instances.values())
