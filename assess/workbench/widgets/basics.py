"""Small elements in the workbench's look."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any
from urllib.parse import urlencode

from nicegui import ui


def box(classes: str = "", tag: str = "div") -> ui.element:
    return ui.element(tag).classes(classes)


def heading(text: str) -> ui.label:
    return ui.label(text).classes("heading").props("role=heading aria-level=2")


def small(text: str) -> ui.label:
    return ui.label(text).classes("small")


def chip(text: str, tone: str) -> ui.label:
    return ui.label(text).classes(f"chip {tone}")


def link(text: str, address: str, classes: str = "") -> ui.element:
    with box(classes, "a") as anchor:
        ui.label(text).classes("running")
    anchor.props["href"] = address
    return anchor


def address(page: str, desk: int | None, **query: str) -> str:
    """It is relative, and so carries the token."""
    return f"{page}?{urlencode(({'desk': desk} if desk else {}) | query)}".rstrip("?")


def button(text: str, action: Callable[..., Any], kind: str = "outline", icon: str | None = None) -> ui.button:
    """`kind` is unelevated for what the page is for, outline, or flat."""
    return ui.button(text, on_click=action, icon=icon).props(f"no-caps {kind}")


def sign(icon: str, meaning: str, action: Callable[..., Any]) -> ui.button:
    made = ui.button(icon=icon, on_click=action, color=None).props("flat round dense size=sm")
    made.props.update({"aria-label": meaning, "title": meaning})
    return made


def entry(label: str, value: str = "", on_change: Callable[..., Any] | None = None) -> ui.input:
    return ui.input(label or None, value=value, on_change=on_change).props(
        "dense outlined stack-label spellcheck=false"
    )


def choice(label: str, options: Any, value: Any, on_change: Callable[..., Any], **more: Any) -> ui.select:
    made = ui.select(options, label=label or None, value=value, on_change=on_change, **more)
    return made.props("dense outlined stack-label options-dense")


def empty(title: str, text: str) -> ui.element:
    """In place of a page's content. What is made within it stands under the text."""
    with box("empty") as place:
        heading(title)
        ui.label(text)
    return place


def views(place: ui.element, names: Iterable[str], here: str, on_choice: Callable[[str], Any]) -> None:
    """Fills a row of tabs."""
    with place.clear():
        for name in names:
            with box("here" * (name == here), "button").on("click", partial(on_choice, name)):
                ui.label(name)
