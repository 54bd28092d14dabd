"""Which records a campaign names, and reading them."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from assess.campaign.paths import Locator, PathError
from assess.campaign.product.model import RecordSettings
from assess.campaign.register.columns import CYCLIC_SERIES, FILE_COLUMNS
from assess.campaign.register.schema import record_problems
from assess.campaign.register.specimen import Specimen
from assess.campaign.single_record import KINDS
from assess.inputs import limits
from assess.inputs.problems import InputError, Problem
from assess.inputs.text import read_bytes
from assess.labfiles.mapping import NO_MAPPING, Mapping, mapping_for
from assess.labfiles.record import Record, read_record

_BYTES_AHEAD = limits.MEBIBYTE
_KIND_OF = {
    ("14", "history_file"): "creep",
    ("15", "history_file"): "freeze-thaw",
    ("16", "file"): "slice",
    ("17", "file"): "corrosion",
    ("18", "file"): "heating",
    ("S3.1", "file"): "splitting",
    **{(series, "file"): "cyclic" for series in CYCLIC_SERIES},
}


def kind_of(series: str, column: str) -> str:
    return _KIND_OF.get((series, column), "curve")


class Source(NamedTuple):
    """All that reading one record depends on, in plain values."""

    test_id: str
    series: str
    column: str
    file: str
    mapping: dict[str, Any]
    essential: bool
    remark: str = ""


Progress = Callable[[Sequence[Source]], Iterable[Source]]


@dataclass
class Records:
    """The records by test id and register column, and the SHA-256 of each file read."""

    by_test: dict[tuple[str, str], Record] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)

    def of(self, test_id: str) -> dict[str, Record]:
        """By register column."""
        return {column: self.by_test[test_id, column] for column in FILE_COLUMNS if (test_id, column) in self.by_test}


def find_sources(
    folder: Path, register: str, specimens: Sequence[Specimen], settings: RecordSettings
) -> tuple[list[Source], list[Problem]]:
    locator = Locator(folder, settings.folders)
    sources, problems = [], []
    for specimen in specimens:
        for column in FILE_COLUMNS:
            if not (cell := specimen.text(column)) or specimen.series in {"9", "10", "11"}:
                continue
            try:
                file, remark = locator.locate(cell)
            except PathError as error:
                if specimen.is_needed:
                    message, remedy = error.args
                    problems.append(Problem(register, message, remedy, specimen.row, column, specimen.test_id))
                continue
            mapping = mapping_for(settings.channels, file, specimen.test_id)
            sources.append(Source(specimen.test_id, specimen.series, column, file, mapping, specimen.is_needed, remark))
    return sources, problems


def read_sources(folder: Path, sources: Sequence[Source], progress: Progress = iter) -> tuple[Records, list[Problem]]:
    """The record of a specimen that does not count is read for the plots if it can be, and is no problem if not."""
    records = Records()
    problems: list[Problem] = []
    for source, data in zip(progress(sources), _contents(folder, sources), strict=True):
        try:
            if isinstance(data, InputError):
                raise data
            records.digests[source.file] = hashlib.sha256(data).hexdigest()
            mapping = Mapping.model_validate(source.mapping) if source.mapping else NO_MAPPING
            record = read_record(data, source.file, KINDS[kind_of(source.series, source.column)], mapping)
        except InputError as error:
            problems += [replace(problem, test_id=source.test_id) for problem in error.problems if source.essential]
            continue
        if source.remark:
            record = replace(record, remarks=(*record.remarks, source.remark))
        if source.essential or record.rows > 1:
            records.by_test[source.test_id, source.column] = record
    essential = {source.test_id for source in sources if source.essential}
    problems += record_problems([(test, record) for (test, _), record in records.by_test.items() if test in essential])
    return records, problems


def _contents(folder: Path, sources: Sequence[Source]) -> Iterator[bytes | InputError]:
    """Small files are fetched in a row, which is faster than fetching and parsing by turns.

    A file that holds several specimens is fetched once, so that all of them and its hash are of the same content.
    """
    last_use = {source.file: number for number, source in enumerate(sources)}
    needed_again: dict[str, bytes | InputError] = {}
    ahead: list[bytes | InputError] = []
    size = 0
    for number, source in enumerate(sources):
        content = needed_again.pop(source.file) if source.file in needed_again else _fetched(folder, source.file)
        if last_use[source.file] > number:
            needed_again[source.file] = content
        ahead.append(content)
        size += len(content) if isinstance(content, bytes) else 0
        if size > _BYTES_AHEAD:
            yield from ahead
            ahead, size = [], 0
    yield from ahead


def _fetched(folder: Path, file: str) -> bytes | InputError:
    try:
        return read_bytes(folder / file, file, limits.RECORD_BYTES)
    except InputError as error:
        return error
