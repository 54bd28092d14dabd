"""Starting and ending another Python, as the painters and the typesetter need."""

import subprocess
import sys
from contextlib import suppress
from typing import Any
from weakref import WeakSet

_STARTED: WeakSet[subprocess.Popen[bytes]] = WeakSet()


def start_python(*arguments: str, **options: Any) -> subprocess.Popen[bytes]:
    """With pipes for its input and output. Raises OSError where no process can be started."""
    # -P keeps a script's folder off the path, where the writers' html.py would hide Python's own.
    words = [sys.executable or "", "-P", *arguments]
    no_window = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    process = subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, creationflags=no_window, **options)
    _STARTED.add(process)
    return process


def kill_all() -> None:
    """For a process that is about to end without unwinding."""
    with suppress(RuntimeError):  # another thread has just started one
        for process in _STARTED:
            process.kill()


def end(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    with suppress(OSError), process:  # closes the pipes and waits
        pass
