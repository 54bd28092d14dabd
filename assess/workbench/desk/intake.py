"""What would become of each dropped file, and copying in those that were confirmed."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import PurePosixPath

import numpy as np

from assess.campaign.listing import could_be_a_record
from assess.campaign.names import PRODUCT_FILE
from assess.campaign.search import Claim, is_machines_own
from assess.campaign.sources import Source
from assess.inputs import limits
from assess.inputs.problems import InputError, refusal
from assess.inputs.text import digest_of, read_bytes
from assess.labfiles.clock import DAY
from assess.labfiles.mapping import mapping_for
from assess.workbench.desk.columns import Reading, with_mappings
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.files import ChangedMeanwhile
from assess.workbench.desk.matching import DEFAULT_PATTERN, Guess, Matcher
from assess.workbench.desk.state import State
from assess.workbench.desk.tray import Export

_SECOND = "temperature_file"


class Status(StrEnum):
    """In the order in which they are listed."""

    UNREAD = "not understood"
    UNMATCHED = "no test"
    CONFLICT = "conflict"
    TO_CHECK = "to check"
    READY = "ready"
    PRESENT = "already there"
    PASSED_OVER = "no record"


@dataclass(frozen=True, eq=False)
class Placement:
    export: Export
    status: Status
    claim: Claim | None = None
    target: str = ""
    reading: Reading | None = None
    remark: str = ""
    needs_pattern: bool = False

    @property
    def is_coming(self) -> bool:
        return self.status in {Status.UNREAD, Status.TO_CHECK, Status.READY}


def placements(desk: Desk, state: State) -> list[Placement]:
    matcher = state.matcher
    guesses = {export: _guess(matcher, export) for export in desk.tray.exports}
    dropped = {guess.claim for guess in guesses.values() if guess}
    found = [_placed(desk, matcher, export, guess, dropped) for export, guess in guesses.items()]
    coming = [each for each in found if each.is_coming]
    rivals = Counter(key for each in coming for key in (each.claim, each.target.casefold()))
    for index, each in enumerate(found):
        if each.is_coming and max(rivals[each.claim], rivals[each.target.casefold()]) > 1:
            remark = "Another dropped file is for the same record. Remove one, or give it to another test."
            found[index] = replace(each, status=Status.CONFLICT, remark=remark)
    return sorted(found, key=lambda each: (list(Status).index(each.status), each.export.name))


def _is_no_record(export: Export) -> bool:
    name = PurePosixPath(export.name).name
    return not export.owner and (not could_be_a_record(name) or is_machines_own(name))


def _guess(matcher: Matcher, export: Export) -> Guess | None:
    if export.owner:
        return Guess(export.owner) if export.owner in matcher.claims else None
    return None if _is_no_record(export) else matcher.guess(export.name)


def _placed(desk: Desk, matcher: Matcher, export: Export, guess: Guess | None, dropped: set[Claim]) -> Placement:
    if guess is None and _is_no_record(export):
        return Placement(export, Status.PASSED_OVER, remark="A picture, a document or a machine's own file.")
    if guess is None:
        return Placement(export, Status.UNMATCHED, remark="Its name does not show one test of the register. Choose it.")
    claim = guess.claim
    try:
        target = matcher.held.get(claim) or matcher.target(claim, export.name)
        path = desk.folder / target if claim in matcher.held else desk.files.place(target)
    except InputError as error:
        return Placement(export, Status.CONFLICT, claim, remark=str(error))
    reading = _reading(matcher, export, claim, target, dropped)
    if claim in matcher.held and digest_of(path) == hashlib.sha256(export.data).hexdigest():
        return Placement(export, Status.PRESENT, claim, target, reading, f"The campaign has it as {target}.")
    if claim in matcher.held or path.exists():
        remark = f"The campaign has {target} already. No record is replaced: move that one away first."
        return Placement(export, Status.CONFLICT, claim, target, reading, remark)
    doubt = "" if export.owner else _doubt(guess, reading)
    status = Status.UNREAD if not reading.record else Status.TO_CHECK if doubt else Status.READY
    return Placement(export, status, claim, target, reading, doubt, not (matcher.has_pattern or matcher.cell(claim)))


def _doubt(guess: Guess, reading: Reading) -> str:
    """Why a person should say that it is this test's record."""
    time = reading.record.channels.get("time") if reading.record else None
    seconds, is_log = None if time is None else float(np.ptp(time)), guess.claim.column == "history_file"
    if seconds is not None and reading.specimen.series in {"14", "15"} and is_log != (seconds > DAY):
        lasts = "less than a day, which a log does not" if is_log else "for days, which a pull-out test does not"
        return f"It lasts {lasts}. Choose the right record of the test."
    test_id = reading.specimen.test_id
    if not reading.choices and any(
        e.test == test_id and e.matches(reading.file, test_id) for e in reading.settings.channels
    ):
        return "product.yaml has channels for this test, perhaps from an earlier file. Check those below."
    return "" if guess.is_sure else "Its name says more than the test's id. Check that it is this test's record."


def _reading(matcher: Matcher, export: Export, claim: Claim, target: str, dropped: set[Claim]) -> Reading:
    specimen, settings = matcher.specimens[claim.test_id], matcher.settings
    mapping, second = mapping_for(settings.channels, target, claim.test_id), Claim(claim.test_id, _SECOND)
    is_split = second in dropped or second in matcher.held or bool(specimen.text(_SECOND)) or _SECOND in mapping
    size = specimen.numbers.get("diameter_mm")
    key = repr((claim, specimen.series, size, target, mapping, export.choices, is_split, settings.preload_kN))
    if key not in export.readings:
        export.readings = {
            key: Reading(export.data, target, specimen, claim.column, settings, export.choices, is_split)
        }
    return export.readings[key]


def copy_in(desk: Desk, shown: Sequence[Placement]) -> None:
    """All or none, and only if each would still be read and named as it was shown."""
    with desk.changing() as state:
        now = {each.export: each for each in placements(desk, state) if each.status == Status.READY}
        if any(each.export not in now or now[each.export].reading is not each.reading for each in shown):
            message = "the campaign or the list has changed meanwhile, so nothing was copied"
            raise refusal("The dropped files", message, "Look at the list again, and confirm")
        pattern = DEFAULT_PATTERN * any(now[each.export].needs_pattern for each in shown)
        changes = _product_with(desk, state, [each.reading for each in shown if each.reading], pattern)
        desk.files.write(changes | {each.target: (None, each.export.data) for each in shown})
        desk.tray.remove(*(each.export for each in shown))


def reading_of(desk: Desk, state: State, source: Source) -> Reading:
    """Of a record that the campaign has."""
    matcher = state.matcher
    data = read_bytes(desk.folder / source.file, source.file, limits.RECORD_BYTES)
    return _reading(matcher, Export(source.file, data), Claim(source.test_id, source.column), source.file, set())


def write_mapping(desk: Desk, reading: Reading) -> None:
    with desk.changing() as state:
        if digest_of(desk.folder / reading.file) != hashlib.sha256(reading.data).hexdigest():
            raise ChangedMeanwhile(reading.file)
        desk.files.write(_product_with(desk, state, [reading]))


def _product_with(
    desk: Desk, state: State, readings: Sequence[Reading], pattern: str = ""
) -> dict[str, tuple[bytes | None, bytes]]:
    old, inputs = desk.files.read(PRODUCT_FILE), state.description.inputs if state.description else {}
    if old is None or hashlib.sha256(old).hexdigest() not in inputs.values():
        raise ChangedMeanwhile(PRODUCT_FILE)
    if not pattern and not any(reading.choices for reading in readings):
        return {}
    return {PRODUCT_FILE: (old, with_mappings(old, readings, pattern))}
