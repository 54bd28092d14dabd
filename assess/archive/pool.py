"""The processes that assess an archive. They end with the main process, and at once on Ctrl-C."""

import gc
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing import connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any

from assess.archive.outcome import Outcome, failure
from assess.inputs.breakdowns import MORE_MEMORY
from assess.inputs.problems import Problem
from assess.report.child_process import kill_all

Task = Callable[[str], Outcome]
_MOST_WORKERS = 61  # the limit of Windows
_GRACE = 0.6  # s
writing = threading.Lock()  # a worker that holds it may finish, as far as the grace allows


def in_workers(task: Task, names: Sequence[str], jobs: int, out: Path) -> Generator[Outcome, None, None]:
    """A worker that dies, for lack of memory say, takes the pool with it. The campaigns under way then run alone."""
    left, jobs = list(names), min(jobs, _MOST_WORKERS)
    while left:
        yield from _until_broken(task, left, jobs)
        suspects, left = left[:jobs], left[jobs:]
        for name in suspects:
            yield from _until_broken(task, alone := [name], 1)
            if alone:
                died = Problem(
                    name, "the process that assessed it was stopped, perhaps for lack of memory", MORE_MEMORY
                )
                yield failure(name, out, died, broke_down=True)


def _until_broken(task: Task, left: list[str], jobs: int) -> Iterator[Outcome]:
    """Strikes each campaign that is done from `left`."""
    others = set(multiprocessing.active_children())
    alarm, button = multiprocessing.Pipe(duplex=False)
    with alarm, button, ProcessPoolExecutor(min(jobs, len(left)), initializer=_start_worker, initargs=(alarm,)) as pool:
        try:
            with suppress(BrokenProcessPool):
                for future in as_completed([pool.submit(task, name) for name in left]):
                    if not isinstance(future.exception(), BrokenProcessPool):
                        left.remove(future.result().campaign)
                        yield future.result()
        except BaseException:
            button.send_bytes(b"stop")
            _end(set(multiprocessing.active_children()) - others)
            raise


def _end(workers: set[BaseProcess]) -> None:
    deadline = time.monotonic() + _GRACE + 0.1
    try:
        for worker in workers:
            connection.wait([worker.sentinel], max(deadline - time.monotonic(), 0))
    finally:
        for worker in workers:
            worker.kill()


def _start_worker(alarm: Any) -> None:
    """Ctrl-C is for the main process. If that is killed, its workers must not write on into the next run."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()
    gc.set_threshold(100_000)
    signal.signal(signal.SIGTERM, _on_termination)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            connection.wait([parent.sentinel, alarm])
            _stop()

    threading.Thread(target=watch, daemon=True).start()


def _on_termination(*_: object) -> None:
    """When one worker has ended, the pool terminates the others."""
    threading.Thread(target=_stop, daemon=True).start()


def _stop() -> None:
    writing.acquire(timeout=_GRACE)
    kill_all()
    os._exit(1)
