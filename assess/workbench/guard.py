"""Lets in only the browser that was given the address. Every request and every socket passes through here.

The token is the first part of each path. A cookie would also be sent to every other program on 127.0.0.1.
"""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose

HOST = "127.0.0.1"
_REFUSED = "This is not the address of the workbench. Use the one that it opened or printed when it started."


class Guard:
    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self.app, self.token = app, token
        self.host = HOST if port == 80 else f"{HOST}:{port}"
        # Vue compiles its templates in the browser, which takes `unsafe-eval`. Nothing may come from elsewhere.
        policy = (
            "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; "
            f"connect-src 'self' ws://{self.host}; object-src 'none'; base-uri 'none'; form-action 'none'; "
            "frame-ancestors 'none'"
        )
        self.headers = {
            "content-security-policy": policy,
            "referrer-policy": "same-origin",
            "x-content-type-options": "nosniff",
            "cross-origin-resource-policy": "same-origin",
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
        elif not self._admits(scope):
            refusal = WebSocketClose(1008) if scope["type"] == "websocket" else PlainTextResponse(_REFUSED, 403)
            await refusal(scope, receive, send)
        else:
            scope["headers"] = [pair for pair in scope["headers"] if not pair[0].startswith(b"x-forwarded")]
            await self.app(scope, receive, self._with_headers(scope, send))

    def _admits(self, scope: Scope) -> bool:
        headers, token = Headers(scope=scope), scope["path"].removeprefix("/").partition("/")[0]
        return (
            secrets.compare_digest(token.encode(errors="replace"), self.token.encode())
            and headers.getlist("host") == [self.host]
            and headers.getlist("origin") in ([], [f"http://{self.host}"])
        )

    def _with_headers(self, scope: Scope, send: Send) -> Send:
        is_library = scope["path"].startswith(f"/{self.token}/_nicegui/")
        own = self.headers | {"cache-control": "private, max-age=86400" if is_library else "no-store"}

        async def sending(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(own)
            await send(message)

        return sending
