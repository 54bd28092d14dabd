"""Shared arguments, exit status, messages and progress."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

Item = TypeVar("Item")
FAILED, UNUSABLE, BROKEN, INTERRUPTED = 1, 2, 3, 130
CampaignFolder = Annotated[
    Path, typer.Argument(metavar="CAMPAIGN", help="The folder with product.yaml and the register.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]


@contextmanager
def without_extras() -> Iterator[None]:
    """pandera and lmfit import these where they find them, which takes a tenth of a run. An assessment uses neither."""
    hidden: dict[str, Any] = {name: None for name in ("hypothesis", "matplotlib") if name not in sys.modules}
    sys.modules.update(hidden)
    try:
        yield
    finally:
        for name in hidden:
            del sys.modules[name]


def say(message: str) -> None:
    print("".join(char if char.isprintable() else " " for char in message), file=sys.stderr)


@contextmanager
def notices() -> Iterator[list[str]]:
    """Collects notices, and prints them last, where they are seen. They are printed after an error too."""
    collected: list[str] = []
    try:
        yield collected
    finally:
        for notice in collected:
            say(f"notice: {notice}")


def print_json(content: object) -> None:
    print(json.dumps(content, indent=1, allow_nan=False))


def progress(items: Sequence[Item], description: str = "Reading records") -> Iterable[Item]:
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, console=Console(stderr=True), transient=True)


@contextmanager
def gauge() -> Iterator[Callable[[str, float], None]]:
    """A progress bar that is told what is being done, and the share of the whole that is behind it.

    It has no thread of its own, so that workers can be forked.
    """
    if not sys.stderr.isatty():
        yield lambda doing, share: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("", total=1, visible=False)
        yield lambda doing, share: bar.update(
            task, description=f"{doing:24}", completed=share, visible=True, refresh=True
        )
