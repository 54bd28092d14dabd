"""Writes results. A file is replaced or removed only if it is still as it was written; any other is kept."""

import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from hashlib import sha256
from pathlib import Path

from assess.inputs.breakdowns import Breakdown
from assess.inputs.patience import is_held, patiently
from assess.inputs.problems import InputError, Problem, refusal
from assess.results import manifest, swapping
from assess.results.lock import locked
from assess.results.manifest import MANIFEST_FILE
from assess.results.reading import DETAILS_FILE
from assess.results.stock import UNKNOWN, Stock

_CLOSE = "Close it in Excel, Word or the PDF viewer, or check the permissions, and run again"


def store(folder: Path, files: Mapping[str, bytes], companions: Collection[str] = ()) -> list[str]:
    """Writes `files` and their manifest, and returns what the user should be told.

    `companions` are the names of files that belong to one result, and so cannot stay beside another.
    """
    with _told_of(folder), locked(place := _place(folder)):
        recovered = _recover(place, folder)
        stock = Stock(place, {name: sha256(content).hexdigest() for name, content in files.items()}, companions)
        files = {**files, MANIFEST_FILE: stock.manifest}
        new = {name: content for name, content in files.items() if name not in stock.same}
        kept = swapping.swap(place, new, stock.old, stock.keep, stock.same)
    return [
        *recovered,
        *_kept(folder, kept, stock.keep),
        *(f"{folder / name} {reason}. It was left as it is." for name, reason in stock.leave.items()),
    ]


def holds(folder: Path, files: Mapping[str, bytes]) -> bool:
    """Whether the documents in the folder's manifest are those of the result in these files."""
    with _told_of(folder):
        return manifest.listed(folder).get(DETAILS_FILE) == sha256(files[DETAILS_FILE]).hexdigest()


def _kept(folder: Path, kept: swapping.Kept, reasons: Mapping[str, str]) -> list[str]:
    return [f"{folder / name} {reasons.get(name, UNKNOWN)}. It is kept as {other}." for name, other in kept.items()]


def _recover(place: Path, folder: Path) -> list[str]:
    """A run that was killed could not say what it had set aside."""
    earlier = sorted(path.name for path in place.glob("*.kept-*")) if swapping.is_half_swapped(place) else []
    notice = f"An earlier run did not finish. {folder} keeps these files of yours: {', '.join(earlier)}."
    return [notice] * bool(earlier) + _kept(folder, swapping.recover(place), {})


def tidy(folder: Path) -> list[str]:
    """Finishes or undoes a write that was interrupted. If that fails, the next write will name the cause."""
    with suppress(OSError, InputError):
        if swapping.is_interrupted(place := folder.resolve()):
            with locked(place):
                return _recover(place, folder)
    return []


@contextmanager
def reserved(folder: Path, lock_file: str) -> Iterator[None]:
    """Keeps out other runs that ask for the same lock, for longer than one write."""
    with ExitStack() as stack:
        with _told_of(folder):
            stack.enter_context(locked(_place(folder), lock_file))
        yield


def create(folder: Path, files: Mapping[str, bytes]) -> None:
    """Writes files that are the user's from then on, all or none, and over no other."""
    with _told_of(folder), locked(place := _place(folder)):
        swapping.swap(place, files)


def store_file(path: Path, content: bytes, kept_as: Path | None = None) -> None:
    """One file, with no manifest."""
    new = path.parent / f".{path.name}{swapping.OWN_PREFIX}{os.getpid()}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            swapping.write_file(new, content)
            if kept_as:
                swapping.move(path, kept_as)
            patiently(lambda: new.replace(path))
        finally:
            with suppress(OSError):
                new.unlink()
    except OSError as error:
        raise _refusal(path, error) from None


def store_sealed(path: Path, image: bytes) -> list[str]:
    """A lone PNG, SVG or PDF is its own manifest: its hash follows its end, where viewers pass over it."""
    with _told_of(path.parent):
        old = patiently(path.read_bytes) if path.is_file() else _sealed(b"")
    is_ours = old == _sealed(old[: -len(_sealed(b""))])
    kept = swapping.kept_names(path.parent, [] if is_ours else [path.name])
    store_file(path, _sealed(image), path.with_name(kept[path.name]) if kept else None)
    return _kept(path.parent, kept, {path.name: "is no plot as assess wrote it"})


def _sealed(content: bytes) -> bytes:
    return b"%b\n<!-- assess %b -->\n" % (content, sha256(content).hexdigest().encode())


def _place(folder: Path) -> Path:
    if folder.exists() and not folder.is_dir():
        raise refusal(str(folder), "this is a file", "Name a folder for the results")
    return folder.resolve()


@contextmanager
def _told_of(folder: Path) -> Iterator[None]:
    """Names the folder as the user did: a mapped drive resolves to a name that they may never have seen."""
    try:
        yield
    except OSError as error:
        name = Path(error.filename).name if error.filename else ""
        is_a_file = name and not swapping.is_scaffolding(name) and name not in folder.resolve().parts
        raise _refusal(folder / name if is_a_file else folder, error) from None


def _refusal(path: Path, error: OSError) -> InputError:
    cause = error.strerror or error
    if isinstance(error, swapping.HalfDone):
        message = f"it cannot be moved ({cause}), so some files of the result wait in hidden folders beside it"
        return Breakdown(Problem(str(path), message, f"{_CLOSE}, which puts them in place"))
    if is_held(error) and not path.is_dir():
        return refusal(str(path), f"it is open in another program, or may not be changed ({cause})", _CLOSE)
    return refusal(str(path), f"nothing was written ({cause})", "Check the free space and the permissions")
