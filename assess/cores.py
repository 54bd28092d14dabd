"""How many processes are worth starting, and whether there is memory for one more library."""

import mmap
import os
import sys

_TO_IMPORT, _TO_SOLVE = 100 << 20, 40 << 20  # bytes


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_room_for_scipy() -> None:
    """Raises OSError. Under a limit on memory, scipy's OpenBLAS would ask for its buffer for ever, deaf to Ctrl-C."""
    mmap.mmap(-1, _TO_SOLVE if "scipy.special" in sys.modules else _TO_IMPORT).close()
