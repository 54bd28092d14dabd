"""Assesses the campaigns of an archive side by side, and writes the overview."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path

from assess.archive import stamp
from assess.archive.discovery import campaigns_in
from assess.archive.outcome import Outcome, failure
from assess.cores import usable_cores
from assess.inputs.problems import InputError, Problem, refusal
from assess.report.formats import FORMATS, check_formats
from assess.results.writing import store, tidy

_MOST_WORKERS = 61  # the limit of Windows
Task = Callable[[str], Outcome]


def run_archive(
    archive: str | Path,
    out: str | Path,
    formats: Collection[str] = FORMATS,
    *,
    jobs: int | None = None,
    on_done: Callable[[Outcome], None] = lambda outcome: None,
) -> list[Outcome]:
    """Assess each campaign under `archive` into a folder of the same name under `out`, unless it is unchanged."""
    archive, out = Path(archive), Path(out)
    check_formats(formats)
    names = campaigns_in(archive, out)
    if not names:
        raise refusal(str(archive), "this is no folder of campaigns", "Name the folder that holds their folders")
    for name in names:
        if any(
            (archive / name).resolve() in (folder, *folder.parents)
            for folder in (out.resolve(), (out / name).resolve())
        ):
            raise refusal(str(out), f"results would go into {name}, which is only ever read", "Name another folder")
    outcomes = {name: unchanged for name in names if (unchanged := _unchanged(name, archive, out, formats))}
    for outcome in outcomes.values():
        on_done(outcome)
    if changed := [name for name in names if name not in outcomes]:
        from assess.archive.worker import assess_one  # its libraries are slow to import

        _make_room_for_nested(names, out)
        cores = jobs or usable_cores()
        spare = max(cores // len(changed), 1)  # with fewer campaigns than cores, the others draw figures
        task = partial(assess_one, archive=archive, out=out, formats=tuple(formats), jobs=spare)
        for outcome in _in_workers(task, changed, min(cores, _MOST_WORKERS), out):
            outcomes[outcome.campaign] = outcome
            on_done(outcome)
            import_module("assess.report.messages.overview")  # openpyxl loads while the workers run
    ordered = [outcomes[name] for name in names]
    if all(outcome.problems for outcome in ordered):
        raise InputError(*(problem for outcome in ordered for problem in located(outcome)))
    from assess.report.messages.overview import overview_files

    try:
        store(out, overview_files([outcome.row for outcome in ordered]))
    except InputError as error:
        message = "the overview cannot be written, though each campaign's results are whole"
        raise refusal(str(out), f"{message}: {error.problems[0].message}", error.problems[0].remedy) from None
    return ordered


def located(outcome: Outcome) -> list[Problem]:
    """Its problems, with the campaign in front of each file."""
    return [replace(problem, file=f"{outcome.campaign}: {problem.file}") for problem in outcome.problems]


def _make_room_for_nested(names: Sequence[str], out: Path) -> None:
    """A result that holds another's folder is replaced file by file. So that folder has to be there beforehand."""
    campaigns = set(map(Path, names))
    for name in campaigns:
        if not campaigns.isdisjoint(name.parents):
            with suppress(OSError):  # writing the result will name the cause
                (out / name).mkdir(parents=True, exist_ok=True)


def _unchanged(name: str, archive: Path, out: Path, formats: Collection[str]) -> Outcome | None:
    with suppress(OSError):  # writing the result will name the cause
        tidy((out / name).resolve())
    cells = stamp.current_row(archive / name, out / name, formats)
    return None if cells is None else Outcome(name, cells)


def _in_workers(task: Task, names: Sequence[str], jobs: int, out: Path) -> Iterator[Outcome]:
    """A worker that dies, for lack of memory say, takes the pool with it. The campaigns under way then run alone."""
    left = list(names)
    while left:
        for outcome in _until_broken(task, tuple(left), jobs):
            left.remove(outcome.campaign)
            yield outcome
        suspects, left = left[:jobs], left[jobs:]
        for name in suspects:
            died = Problem(name, "the process that assessed it was stopped", "Check the free memory, and run again")
            yield [*_until_broken(task, [name], 1), failure(name, out, died)][0]


def _until_broken(task: Task, names: Sequence[str], jobs: int) -> Iterator[Outcome]:
    pool = ProcessPoolExecutor(min(jobs, len(names)), initializer=_start_worker)
    try:
        with suppress(BrokenProcessPool):
            for future in as_completed([pool.submit(task, name) for name in names]):
                if not isinstance(future.exception(), BrokenProcessPool):
                    yield future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is for the main process. If that is killed, its workers must not write on into the next run."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()
    gc.set_threshold(100_000)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
