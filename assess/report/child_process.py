"""Starting and ending another Python, as the painters and the typesetter need."""

import subprocess
import sys
from contextlib import suppress
from typing import Any


def start_python(*arguments: str, **options: Any) -> subprocess.Popen[bytes]:
    """With pipes for its input and output. Raises OSError where no process can be started."""
    # -P keeps a script's folder off the path, where the writers' html.py would hide Python's own.
    words = [sys.executable or "", "-P", *arguments]
    no_window = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    return subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, creationflags=no_window, **options)


def end(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    with suppress(OSError), process:  # closes the pipes and waits
        pass
