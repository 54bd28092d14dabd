"""Runs a command and gives its time and memory. Needs Linux or macOS."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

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
