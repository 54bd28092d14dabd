"""How a command ends on unusable input, on a failure and on Ctrl-C: with a message, a status and no traceback."""

import ctypes
import io
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import NoReturn

from assess.cli.common import BROKEN, INTERRUPTED, UNUSABLE, print_json, say
from assess.inputs.breakdowns import MORE_MEMORY, Breakdown, problem_of
from assess.inputs.problems import InputError

_PROBLEMS_SHOWN = 500


def guarded(action: Callable[[], object]) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe would choke on φ
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        with _interruptible(), _no_exit_from_below():
            action()
    except (SystemExit, KeyboardInterrupt):
        raise
    except InputError as error:
        _end_with(error)
    except BaseException as error:  # a panic in a library's Rust is no Exception
        if os.environ.get("ASSESS_TRACEBACK"):
            traceback.print_exc()
        traceback.clear_frames(error.__traceback__)  # their memory may be needed for the message
        _end_with(Breakdown(problem_of(error, "assess")))


def _end_with(error: InputError) -> NoReturn:
    problems, is_broken = error.problems, isinstance(error, Breakdown)
    if is_broken:  # what was cut short may fail once more when it is cleared away
        sys.unraisablehook = lambda _: None
    for problem in problems[:_PROBLEMS_SHOWN]:
        say(f"error: {problem}")
    if "--json" in sys.argv:
        print_json({"problems": [asdict(problem) for problem in problems]})
    count = len(problems)
    more = f", of which the first {_PROBLEMS_SHOWN} are shown" if count > _PROBLEMS_SHOWN else ""
    say(f"{count} problem{'s' * (count > 1)}{more}. {error.consequence}")
    sys.exit(BROKEN if is_broken else UNUSABLE)


@contextmanager
def _no_exit_from_below() -> Iterator[None]:
    """OpenBLAS, short of memory, ends the process from C with status 1, which would mean that results were written."""
    if sys.platform != "linux" or "CS_GNU_LIBC_VERSION" not in os.confstr_names:
        yield
        return
    message = f"error: assess: a library gave up, probably for lack of memory. {MORE_MEMORY}.\n".encode()
    watched = {os.getpid()}  # not the workers that are forked from this process

    def on_exit(_: object) -> None:
        if os.getpid() in watched:
            os.write(2, message)
            os._exit(BROKEN)

    system, hook = ctypes.CDLL(None), ctypes.CFUNCTYPE(None, ctypes.c_void_p)(on_exit)
    system["__cxa_atexit"](hook, None, hook)
    try:
        yield
    finally:
        watched.clear()
        system["__cxa_finalize"](hook)  # takes the hook off again


@contextmanager
def _interruptible() -> Iterator[None]:
    """The first Ctrl-C unwinds. A second one ends the program where it stands, which the next run can mend."""
    presses = 0

    def interrupt(*_: object) -> None:
        nonlocal presses
        presses += 1
        if presses > 1:
            os._exit(INTERRUPTED)
        raise KeyboardInterrupt

    is_ours = threading.current_thread() is threading.main_thread() and (
        signal.getsignal(signal.SIGINT) is signal.default_int_handler
    )
    if is_ours:
        signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        if presses:
            say("Stopped. Run the same command again to do what is left.")
            sys.exit(INTERRUPTED)  # whatever a library has made of the interruption
        if is_ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)
