"""A figure as lean SVG."""

import io
import re
from typing import Any

from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure

_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))


def as_svg(figure: Figure) -> bytes:
    """Of a figure at 72 dpi. It has no XML heading, so it can stand in a page as it is."""
    text = io.StringIO()
    renderer = _Renderer(*figure.bbox.size, text, metadata=_NO_METADATA)
    figure.draw(renderer)
    renderer.finalize()
    svg = text.getvalue()
    return re.sub(r">\s+<", "><", svg[svg.index("<svg") :]).encode()


class _Renderer(RendererSVG):
    """Groups only what has an id of ours. Other ids would repeat in a page, and each group slows the typesetter."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self._are_named: list[bool] = []

    def open_group(self, s: str, gid: Any = None) -> None:
        self._are_named.append(bool(gid))
        if gid:
            super().open_group(s, gid)

    def close_group(self, s: str) -> None:
        if self._are_named.pop():
            super().close_group(s)
