"""Exit status, messages and progress, all on standard error."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import TypeVar

Item = TypeVar("Item")
FAILED, UNUSABLE = 1, 2


def say(message: str) -> None:
    print("".join(char if char.isprintable() else " " for char in message), file=sys.stderr)


def print_json(content: object) -> None:
    print(json.dumps(content, indent=1, allow_nan=False))


def progress(items: Sequence[Item], description: str = "Reading records") -> Iterable[Item]:
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, console=Console(stderr=True), transient=True)
