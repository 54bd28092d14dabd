"""Which records a campaign names, and reading them."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from assess.campaign.names import PRODUCT_FILE
from assess.campaign.paths import Locator, PathError
from assess.campaign.product.model import RecordSettings
from assess.campaign.register.columns import CYCLIC_SERIES, FILE_COLUMNS, WITHOUT_RECORD
from assess.campaign.register.schema import record_problems
from assess.campaign.register.specimen import Specimen
from assess.campaign.single_record import KINDS, mapping_of_temperatures, read_heating, read_temperatures
from assess.inputs import limits
from assess.inputs.problems import InputError, Problem, in_yaml
from assess.inputs.text import read_bytes
from assess.labfiles.mapping import NO_MAPPING, Mapping, mapping_for
from assess.labfiles.record import Record, read_record

_BYTES_AHEAD = limits.MEBIBYTE
_SECOND = "temperature_file"
_KIND_OF = {
    ("14", "history_file"): "creep",
    ("15", "history_file"): "freeze-thaw",
    ("16", "file"): "slice",
    ("17", "file"): "corrosion",
    ("18", "file"): "heating",
    ("18", _SECOND): "heating",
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

    def fingerprints(self, test_id: str) -> dict[str, str]:
        """By register column, the hash that a decision is tied to. It covers both files of a joined record."""
        found = {}
        for column, record in self.of(test_id).items():
            found[column] = self.digests[record.file]
            if record.second_file:
                found[_SECOND] = self.digests[record.second_file]
                joined = f"{found[column]} {found[_SECOND]} {record.dialect.get('time offset')}"
                found[column] = hashlib.sha256(joined.encode()).hexdigest()
        return found


def find_sources(
    folder: Path, register: str, specimens: Sequence[Specimen], settings: RecordSettings
) -> tuple[list[Source], list[Problem]]:
    locator = Locator(folder, settings.folders)
    sources, problems = [], []
    for specimen in specimens:
        for column in FILE_COLUMNS:
            if not (cell := specimen.text(column)) or specimen.series in WITHOUT_RECORD:
                continue
            try:
                file, remark = locator.locate(cell)
            except PathError as error:
                if specimen.is_needed:
                    message, remedy = error.args
                    problems.append(Problem(register, message, remedy, specimen.row, column, specimen.test_id))
                continue
            mapping = mapping_for(settings.channels, file, specimen.test_id)
            source = Source(specimen.test_id, specimen.series, column, file, mapping, specimen.is_needed, remark)
            try:
                sources += (
                    _with_temperatures(source, specimen, locator, settings) if source.series == "18" else [source]
                )
            except PathError as error:
                if specimen.is_needed:
                    stated_in, row = (register, specimen.row) if specimen.text(_SECOND) else (PRODUCT_FILE, None)
                    message, remedy = error.args
                    problems.append(Problem(stated_in, message, remedy, row, _SECOND, specimen.test_id))
    return sources, problems


def second_file_of(specimen: Specimen) -> dict[str, Any]:
    """What the register says of it, as the keys of a mapping. They go before those of `product.yaml`."""
    cells = specimen.texts | specimen.numbers
    return {key: cells[key] for key in (_SECOND, "time_offset_s") if key in cells}


def _with_temperatures(source: Source, specimen: Specimen, locator: Locator, settings: RecordSettings) -> list[Source]:
    """A file of temperatures is a source of its own, and comes before the one that it is joined to."""
    mapping = source.mapping | second_file_of(specimen)
    if _SECOND not in mapping:
        return [source]
    file, remark = locator.locate(mapping[_SECOND])
    own = mapping_of_temperatures(mapping_for(settings.channels, file, source.test_id), mapping)
    return [source._replace(column=_SECOND, file=file, mapping=own, remark=remark), source._replace(mapping=mapping)]


def read_sources(folder: Path, sources: Sequence[Source], progress: Progress = iter) -> tuple[Records, list[Problem]]:
    """The record of a specimen that does not count is read for the plots if it can be, and is no problem if not."""
    records = Records()
    problems: list[Problem] = []
    temperatures: dict[str, Record] = {}
    for source, data in zip(progress(sources), _contents(folder, sources), strict=True):
        try:
            if isinstance(data, InputError):
                raise data
            records.digests[source.file] = hashlib.sha256(data).hexdigest()
            record = _read(source, data, temperatures)
        except InputError as error:
            problems += [_of_test(problem, source) for problem in error.problems if source.essential]
            continue
        if record and source.remark:
            record = replace(record, remarks=(*record.remarks, source.remark))
        if record and source.column == _SECOND:
            temperatures[source.test_id] = record
        elif record and (source.essential or record.rows > 1):
            records.by_test[source.test_id, source.column] = record
    essential = {source.test_id for source in sources if source.essential}
    problems += record_problems([(test, record) for (test, _), record in records.by_test.items() if test in essential])
    return records, problems


def _read(source: Source, data: bytes, temperatures: dict[str, Record]) -> Record | None:
    """None for a load whose temperatures could not be read, which is a problem already."""
    if source.column == _SECOND:
        return read_temperatures(data, source.file, source.mapping)
    mapping = Mapping.model_validate(source.mapping) if source.mapping else NO_MAPPING
    if source.series != "18" or not mapping.temperature_file:
        return read_record(data, source.file, KINDS[kind_of(source.series, source.column)], mapping)
    own = temperatures.pop(source.test_id, None)
    return read_heating(data, source.file, mapping, own) if own else None


def _of_test(problem: Problem, source: Source) -> Problem:
    """The line that chooses one of several specimens has to name the test, or it would hold for them all."""
    test = f", test: {in_yaml(source.test_id)},"
    remedy = problem.remedy.replace(", specimen: 1}", test + " specimen: 1}").replace(", test: ID,", test)
    return replace(problem, remedy=remedy, test_id=source.test_id)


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
