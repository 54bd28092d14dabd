"""Notices that files have changed. It asks rather than waits to be told, which also works on a network share."""

import os
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from assess.campaign.folder import Description
from assess.campaign.names import MANIFEST_FILE
from assess.campaign.rereading import Stamp, stamp_of
from assess.inputs.litter import is_litter

_MOST_FILES = 20_000  # in one folder and under it; the inputs themselves are watched however many they are


def stamps(folder: Path, description: Description | None) -> dict[Path, Stamp]:
    """Of the inputs, and of all that could become one."""
    if description is None:
        return {path: stamp_of(path) for path in files_below(folder, depth=0)}
    searched = [(folder / listing.folder).resolve() for listing in description.surroundings.listings]
    roots = {folder, *searched}
    paths = {path for root in roots for path in islice(files_below(root), _MOST_FILES)}
    paths |= {folder / name for name in (*description.inputs, *(source.file for source in description.sources))}
    return {path: stamp_of(path) for path in paths}


def files_below(folder: Path, depth: int = 20) -> Iterator[Path]:
    """Folders of results and links to folders are passed over."""
    with suppress(OSError):
        with os.scandir(folder) as scan:
            entries = [entry for entry in scan if entry.name[0] != "." and not is_litter(entry.name)]
        yield from (Path(entry.path) for entry in entries if not entry.is_dir())
        for entry in entries if depth else ():
            if entry.is_dir(follow_symlinks=False) and not Path(entry.path, MANIFEST_FILE).exists():
                yield from files_below(Path(entry.path), depth - 1)
