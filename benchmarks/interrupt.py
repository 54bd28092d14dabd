"""How soon Ctrl-C ends the run of an archive with all its documents. It needs process groups, so not Windows."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import assess

MOMENTS = (0.5, 1, 2, 3, 5, 7, 9, 11, 13, 15)  # s after the start


def time_to_stop(archive: Path, out: Path, moment: float) -> float:
    words = [sys.executable, "-m", "assess", "run", str(archive), "--out", str(out)]
    process = subprocess.Popen(words, stderr=subprocess.PIPE, start_new_session=True)
    time.sleep(moment)
    os.killpg(process.pid, signal.SIGINT)
    pressed = time.perf_counter()
    _, messages = process.communicate()  # until no worker holds the pipe
    if process.returncode != 130 or b"Traceback" in messages:
        raise SystemExit(messages.decode(errors="replace"))
    return time.perf_counter() - pressed


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background would pass on that it is deaf
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        assess.init(folder / "archive/0", example=True)
        for number in range(1, 12):
            shutil.copytree(folder / "archive/0", folder / f"archive/{number}")
        times = [time_to_stop(folder / "archive", folder / f"out-{moment}", moment) for moment in MOMENTS]
    print(f"Stopped after {min(times):.2f} to {max(times):.2f} s")
