"""One run at a time writes into a folder. The system frees the lock of a run that dies, so none is ever stale."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from assess.inputs.problems import refusal

LOCK_FILE = ".assess-lock"
WAIT = 20  # s; writing one result takes less than one


@contextmanager
def locked(folder: Path, name: str = LOCK_FILE) -> Iterator[None]:
    """Makes the folder if need be, and removes it again if nothing comes of it."""
    from filelock import FileLock, Timeout

    made = list(takewhile(lambda path: not path.exists(), (folder, *folder.parents)))
    lock = FileLock(folder / name, mode=0o666)  # a colleague's run has to open it too
    try:
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=WAIT)
        except Timeout:
            remedy = "Wait until it has ended, or name another folder"
            raise refusal(str(folder), "another run of assess is writing into this folder", remedy) from None
        try:
            yield
        finally:
            with suppress(OSError):  # on Windows an open file cannot be removed, and filelock does it on release
                (folder / name).unlink()
            lock.release()
    except BaseException:
        with suppress(OSError):
            for path in made:
                path.rmdir()
        raise
