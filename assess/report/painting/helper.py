"""A painter in a process of its own.

It is started as a new program, not by multiprocessing, which on Windows would run the user's script a second time. It
ends by itself when its input closes, so it cannot outlive a run that is killed.
"""

import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from itertools import accumulate, pairwise
from threading import Lock
from typing import IO

from assess.report.child_process import end, start_python

# With this process's import path, so that both have the same assess and the same matplotlib.
_PROGRAM = (
    "import gc, sys; sys.path[:] = sys.argv[1:]; gc.set_threshold(100_000); "
    "from assess.report.painting.painter import serve; serve()"
)

_OPENING = b"parts"


def send(pipe: IO[bytes], parts: Sequence[bytes]) -> None:
    """A line with the sizes, then the parts."""
    pipe.write(b"".join([b" ".join([_OPENING, *(b"%d" % len(part) for part in parts)]), b"\n", *parts]))
    pipe.flush()


def receive(pipe: IO[bytes]) -> list[bytes]:
    """Empty at the end of the pipe, and for anything that `send` did not write in full."""
    opening, *sizes = pipe.readline().split() or [b""]
    ends = [0, *accumulate(map(int, sizes))] if opening == _OPENING else [0]
    content = pipe.read(ends[-1])
    return [content[first:last] for first, last in pairwise(ends)] if len(content) == ends[-1] else []


class Helper:
    """Raises OSError where no process can be started."""

    def __init__(self) -> None:
        environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
        self._process = start_python("-c", _PROGRAM, *map(str, sys.path), stderr=subprocess.DEVNULL, env=environment)
        self._asking, self._listening = Lock(), Lock()
        self._is_stopped = False

    def paint(self, drawings: Sequence[bytes]) -> list[bytes]:
        """Empty if the process has died or answers out of turn, as when a start-up script prints something.

        Threads may call this together, so that the process has its next drawings when it is done with the last.
        """
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        with ExitStack() as turn:
            with suppress(OSError, ValueError):
                with self._asking:
                    send(requests, drawings)
                    turn.enter_context(self._listening)  # taken in the order of asking
                if not self._is_stopped and len(images := receive(answers)) == len(drawings):
                    return images
            self.stop()  # before the next thread's turn, which would take these images for its own
        return []

    def stop(self) -> None:
        self._is_stopped = True
        self._process.kill()

    def close(self) -> None:
        end(self._process)
