"""Failures of the computer or of the program, as opposed to faults in the input."""

import errno
import traceback
from pathlib import Path

from assess.inputs.problems import InputError, Problem

_PACKAGE = Path(__file__).parent.parent
_FULL = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
# How libraries word a lack of memory, where they raise something else than MemoryError.
_SHORT_OF_MEMORY = ("failed to map segment", "can't start new thread", "allocat", "out of memory", "paging file")
MORE_MEMORY = "Close other programs, give --jobs 1 or fewer --formats, and run again"


class Breakdown(InputError):
    """Nothing is wrong with the input. It is an InputError so that a script which catches those goes on."""

    consequence = "The run was cut short."


def problem_of(error: BaseException, subject: str) -> Problem:
    """What to tell the user of an error that no code expected."""
    number = getattr(error, "errno", None)
    if isinstance(error, MemoryError) or number == errno.ENOMEM or _tells_of_memory(error):
        return Problem(subject, "the memory ran out", MORE_MEMORY)
    if number in _FULL or "temporary directory" in str(error):
        return no_temporary_space(subject)
    places = [frame for frame in traceback.extract_tb(error.__traceback__) if _PACKAGE in Path(frame.filename).parents]
    place = "".join(f" at {Path(p.filename).relative_to(_PACKAGE).as_posix()}:{p.lineno}" for p in places[-1:])
    message = f"the program failed{place} ({type(error).__name__}: {str(error)[:300]})"
    return Problem(subject, message, "Run it again, and if it fails again, report this line")


def no_temporary_space(subject: str) -> Problem:
    remedy = "Free some space there, or name another folder in the environment variable TMPDIR"
    return Problem(subject, "the folder for temporary files is full or cannot be written", remedy)


def _tells_of_memory(error: BaseException) -> bool:
    is_from_below = isinstance(error, ImportError | OSError | RuntimeError | SystemError)
    return is_from_below and any(words in str(error).lower() for words in _SHORT_OF_MEMORY)
