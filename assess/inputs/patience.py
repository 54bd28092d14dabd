"""On Windows a virus scanner, the search index or a backup holds any file for a moment. Waiting gets past that."""

import errno
import time
from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")
PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 0.8)  # s
_MOST_IN_VAIN = 3


def is_held(error: OSError) -> bool:
    return isinstance(error, PermissionError) or error.errno == errno.EBUSY


def patiently(action: Callable[[], Value]) -> Value:
    for pause in PAUSES:
        try:
            return action()
        except OSError as error:
            if not is_held(error):
                raise
        time.sleep(pause)
    return action()


class Patience:
    """For many files in turn. Where several in a row stay shut, the cause is no scanner, and waiting ends."""

    def __init__(self) -> None:
        self._in_vain = 0

    def __call__(self, action: Callable[[], Value]) -> Value:
        try:
            value = patiently(action) if self._in_vain < _MOST_IN_VAIN else action()
        except OSError as error:
            self._in_vain += is_held(error)
            raise
        self._in_vain = 0
        return value
