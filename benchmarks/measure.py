"""Runs a command and gives its time and memory. Needs Linux or macOS."""

import compileall
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
# An installation has its bytecode; a checkout may not.
compileall.compile_dir(ROOT / "assess", quiet=1)
ASSESS = (sys.executable, "-m", "assess")


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def measure(*words: object, statuses: tuple[int, ...] = (0,)) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, words)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in statuses:
        raise SystemExit(f"exit status {process.returncode}: {words}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def side_by_side(*commands: tuple[object, ...], before: Callable[[], object] = tuple, rounds: int = 5) -> list[Cost]:
    """The median time and the largest memory of each. They take turns, so that a busy moment hits all alike."""
    costs: list[list[Cost]] = [[] for _ in commands]
    for _ in range(rounds):
        for command, found in zip(commands, costs, strict=True):
            before()
            found.append(measure(*command))
    return [Cost(statistics.median(c.seconds for c in each), max(c.megabytes for c in each)) for each in costs]
