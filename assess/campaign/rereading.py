"""Reads a campaign's records again after a change, and only those that may have changed."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from assess.campaign.sources import Progress, Records, Source, read_sources
from assess.inputs.problems import Problem

Stamp = tuple[int, ...]


def stamp_of(path: Path) -> Stamp:
    """It changes with the content, and is empty where there is no such file."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


class _Read(NamedTuple):
    given: list[tuple[Source, Stamp]]
    records: Records


class Rereader:
    """A record that is not read again stays the same object, so that its specimen is not evaluated again either."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._by_test: dict[str, _Read] = {}

    def forget(self) -> None:
        self._by_test = {}

    def read(self, sources: Sequence[Source], progress: Progress = iter) -> tuple[Records, list[Problem]]:
        given: dict[str, list[tuple[Source, Stamp]]] = defaultdict(list)
        for source in sources:
            given[source.test_id].append((source, stamp_of(self.folder / source.file)))
        known = {test: read for test, read in self._by_test.items() if read.given == given.get(test)}
        self._by_test = dict(known)  # frees the others before they are read again
        fresh, problems = read_sources(self.folder, [s for s in sources if s.test_id not in known], progress)
        faulty, whole = {problem.test_id for problem in problems}, Records()
        for test, own in given.items():
            records = known[test].records if test in known else _share(fresh, [source for source, _ in own])
            whole.by_test |= records.by_test
            whole.digests |= records.digests
            if test not in faulty and all(source.file in records.digests for source, _ in own):
                self._by_test[test] = _Read(own, records)
        return whole, problems


def _share(records: Records, sources: Sequence[Source]) -> Records:
    keys = ((source.test_id, source.column) for source in sources)
    return Records(
        {key: records.by_test[key] for key in keys if key in records.by_test},
        {source.file: records.digests[source.file] for source in sources if source.file in records.digests},
    )
