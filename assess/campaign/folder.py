"""Opens a campaign folder. It is only ever read."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from assess.campaign.completion import Completing, Surroundings
from assess.campaign.names import PRODUCT_FILE, REGISTERS, REVIEW_FILE
from assess.campaign.paths import Locator
from assess.campaign.product.model import Product, RecordSettings, parse_product
from assess.campaign.product.readings import Readings
from assess.campaign.register.parsing import parse_register
from assess.campaign.register.sheet import has_no_rows
from assess.campaign.register.specimen import Specimen
from assess.campaign.review.entries import Entry, parse_review
from assess.campaign.review.standing import Decision, Subject, standing
from assess.campaign.sources import Progress, Records, Source, find_sources, read_sources
from assess.inputs import limits
from assess.inputs.problems import InputError, Problem, quoted, refusal
from assess.inputs.text import read_bytes
from assess.labfiles.table import Floats

_NEARLY_REVIEW = ("review.yml", "review.yaml.txt")


@dataclass(frozen=True)
class Campaign:
    """`inputs` has the SHA-256 of each file read, by its path from the campaign folder."""

    product: Product
    register: str
    specimens: tuple[Specimen, ...]
    records: Records
    inputs: dict[str, str]
    review: tuple[Entry, ...] = ()
    folder: Path | None = None  # resolved
    surroundings: Surroundings = field(default_factory=Surroundings)

    def subject(self, specimen: Specimen) -> Subject:
        return Subject(specimen, self.records.fingerprints(specimen.test_id))

    def decisions(self) -> list[Decision]:
        named = {entry.test for entry in self.review}
        return standing(self.review, {s.test_id: self.subject(s) for s in self.specimens if s.test_id in named})

    def with_readings(self, readings: Mapping[str, Any]) -> "Campaign":
        try:
            chosen = Readings.model_validate(self.product.readings.model_dump() | dict(readings))
        except ValidationError as error:
            first = error.errors()[0]
            raise refusal("readings", f"{quoted(first['loc'][0])}: {first['msg']}", "See docs/readings.md") from None
        return replace(self, product=self.product.model_copy(update={"readings": chosen}))

    def with_channels(self, test_id: str, column: str, channels: Mapping[str, Floats], reason: str) -> "Campaign":
        """With another reading of one record. The file's hash cannot show that, so `reason` becomes a deviation."""
        old = self.records.by_test[test_id, column]
        gauges = {} if "displacement" in channels else old.gauges
        new = replace(old, channels={**old.channels, **channels}, corrections=(*old.corrections, reason), gauges=gauges)
        return replace(self, records=replace(self.records, by_test=self.records.by_test | {(test_id, column): new}))


@dataclass
class Description:
    """A campaign without its records, as far as it could be read."""

    folder: Path
    product: Product | None
    register: str
    specimens: list[Specimen]
    sources: list[Source]
    inputs: dict[str, str]
    problems: list[Problem]
    review: tuple[Entry, ...] = ()
    surroundings: Surroundings = field(default_factory=Surroundings)

    def with_records(self, records: Records) -> Campaign:
        if self.problems or self.product is None:
            raise InputError(*self.problems)
        inputs = self.inputs | dict(sorted(records.digests.items()))
        specimens, folder = tuple(self.specimens), self.folder.resolve()
        return Campaign(self.product, self.register, specimens, records, inputs, self.review, folder, self.surroundings)


def load_campaign(folder: Path, progress: Progress = iter) -> Campaign:
    """Raises InputError with the problems of `product.yaml`, the register and all records at once."""
    description = describe(folder)
    records, problems = read_sources(folder, description.sources, progress)
    description.problems += problems
    return description.with_records(records)


def load_for_planning(folder: Path, progress: Progress = iter) -> Campaign:
    """The same, but a campaign that has not begun needs no register."""
    if folder.is_dir() and not files_in(folder, REGISTERS):
        return Campaign(load_product(folder, {}), "", (), Records(), {})
    return load_campaign(folder, progress)


def describe(folder: Path) -> Description:
    found = Description(folder, None, "", [], [], {}, [])
    settings: RecordSettings | None = RecordSettings()
    try:
        found.product = load_product(folder, found.inputs)
        settings = found.product.records
    except InputError as error:
        if not folder.is_dir():
            raise
        found.problems += error.problems
        # Without its channel mappings, sound records would be reported as faulty.
        settings = None if _mentions_records(folder) else settings
    try:
        found.register, registers = _read_register(folder, found.inputs)
        completing = Completing(folder, found.register, registers, found.product)
        methods = found.product.drilling if found.product else ("HD",)
        only = methods[0] if len(methods) == 1 else None
        specimens, problems = parse_register(
            registers[found.register], found.register, only, completing.dates, completing
        )
    except InputError as error:
        found.problems += error.problems
        return found
    _add_review(folder, found)
    found.specimens = sorted(specimens, key=Specimen.order)
    if settings:
        found.sources, path_problems = find_sources(folder, found.register, found.specimens, settings)
        problems += path_problems
    found.problems += sorted(problems + completing.problems, key=lambda problem: problem.row or 0)
    found.inputs |= completing.inputs()
    found.surroundings = completing.surroundings(found.specimens, [*found.inputs, *(s.file for s in found.sources)])
    return found


def _read_register(folder: Path, digests: dict[str, str]) -> tuple[str, dict[str, bytes]]:
    """Its name, and the content of every file of such a name. One with no rows gives way to another."""
    present = files_in(folder, REGISTERS)
    if len(present) < 2:
        name, data = _read_one_of(folder, REGISTERS, limits.REGISTER_BYTES, digests)
        return name, {name: data}
    contents = {name: read_bytes(folder / name, name, limits.REGISTER_BYTES) for name in present}
    name, *rivals = [name for name in present if not has_no_rows(contents[name], name)] or present[-1:]
    if rivals:
        raise _twice(name, rivals[0])
    digests[name] = hashlib.sha256(contents[name]).hexdigest()
    return name, contents


def _twice(name: str, other: str) -> InputError:
    return refusal(name, f"{other} is there as well, and they may differ", "Keep one of them")


def _add_review(folder: Path, found: Description) -> None:
    try:
        if misnamed := files_in(folder, _NEARLY_REVIEW):  # passed over, its decisions would go missing unseen
            raise refusal(misnamed[0], "decisions are not read under this name", f"Call the file {REVIEW_FILE}")
        if files_in(folder, (REVIEW_FILE,)):
            found.review = parse_review(_read_one_of(folder, (REVIEW_FILE,), limits.YAML_BYTES, found.inputs)[1])
    except InputError as error:
        found.problems += error.problems


def load_product(folder: Path, digests: dict[str, str]) -> Product:
    if not folder.is_dir():
        raise refusal(str(folder), "this is not a folder", f"Name the folder that holds {PRODUCT_FILE}")
    return parse_product(_read_one_of(folder, (PRODUCT_FILE,), limits.YAML_BYTES, digests)[1])


def _mentions_records(folder: Path) -> bool:
    try:
        data = _read_one_of(folder, (PRODUCT_FILE,), limits.YAML_BYTES, {})[1].replace(b"\0", b"")
    except InputError:
        return False
    return any(line.startswith(b"records") for line in data.splitlines())


def files_in(folder: Path, names: tuple[str, ...]) -> list[str]:
    """Those of these files that the folder holds, in any letter case."""
    locator = Locator(folder)
    try:
        return [entry for name in names for entry in locator.entries(folder, name)]
    except OSError as error:
        raise refusal(str(folder), f"the folder cannot be read ({error.strerror})", "Check its permissions") from None


def _read_one_of(folder: Path, names: tuple[str, ...], limit: int, digests: dict[str, str]) -> tuple[str, bytes]:
    present = files_in(folder, names)
    if not present:
        remedy = "Add it, or start a campaign with `assess init`"
        raise refusal(" or ".join(names[:2]), f"the file is missing in {folder}", remedy)
    if len(present) > 1:
        raise _twice(present[0], present[1])
    data = read_bytes(folder / present[0], present[0], limit)
    digests[present[0]] = hashlib.sha256(data).hexdigest()
    return present[0], data
