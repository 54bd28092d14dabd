"""Runs a command and gives its time and memory. Needs Linux or macOS."""

import compileall
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

ROOT = Path(__file__).parent.parent
# An installation has its bytecode; a checkout may not.
compileall.compile_dir(ROOT / "assess", quiet=1)
ASSESS = (sys.executable, "-m", "assess")
_SAMPLE_SECONDS = 0.01


class Cost(NamedTuple):
    seconds: float
    largest: float  # MB, the peak of the largest process
    together: float  # MB, the peak of all processes together, if that was watched


def measure(*words: object, watch: bool = False) -> Cost:
    """Watching the memory takes time from the command, so such a run is not one to time."""
    start, together = time.perf_counter(), 0.0
    process = subprocess.Popen(list(map(str, words)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while not (ended := os.wait4(process.pid, os.WNOHANG if watch else 0))[0]:
        together = max(together, _resident(process.pid))
        time.sleep(_SAMPLE_SECONDS)
    process.returncode = os.waitstatus_to_exitcode(ended[1])
    if process.returncode:
        raise SystemExit(f"exit status {process.returncode}: {words}")
    largest = ended[2].ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Cost(time.perf_counter() - start, largest, max(together, largest))


def _resident(pid: int) -> float:
    """In MB, of the process and all under it. Pages that they share count for each."""
    total = 0
    with suppress(psutil.Error):
        root = psutil.Process(pid)
        for process in (root, *root.children(recursive=True)):
            with suppress(psutil.Error):
                # Between fork and exec, a child shows its parent's memory as its own.
                total += process.memory_info().rss if process is root or sum(process.cpu_times()[:2]) else 0
    return total / 1e6


def side_by_side(*commands: tuple[object, ...], before: Callable[[], object] = tuple, rounds: int = 5) -> list[Cost]:
    """The median time of each, and its memory in one more run. They take turns, so a busy moment hits all alike."""
    costs: list[list[Cost]] = [[] for _ in commands]
    for number in range(rounds + 1):
        for command, found in zip(commands, costs, strict=True):
            before()
            found.append(measure(*command, watch=number == 0))
    return [watched._replace(seconds=statistics.median(c.seconds for c in timed)) for watched, *timed in costs]
