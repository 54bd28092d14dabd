"""Which entries of `review.yaml` are in force: those not withdrawn or replaced, on a record that has not changed."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from assess.campaign.register.specimen import Specimen
from assess.campaign.review.entries import Entry


class State(StrEnum):
    IN_FORCE = "in force"
    WITHDRAWN = "withdrawn"
    REPLACED = "replaced"
    LAPSED = "lapsed"
    WITHDRAWAL = "withdraws another"


class Decision(NamedTuple):
    number: int
    entry: Entry
    state: State


class Subject(NamedTuple):
    """What a decision is made on: a row of the register, and the SHA-256 of its records by column."""

    specimen: Specimen
    records: Mapping[str, str]

    def is_as_decided(self, entry: Entry) -> bool:
        """A decision that was made before a table gave the test anything holds as long as its row does."""
        own = {key: cell for key, cell in self.specimen.numbers.items() if not self.specimen.is_supplied(key)}
        alone = self._replace(specimen=replace(self.specimen, numbers=own))
        return any(subject.digest(entry.column).startswith(entry.sha256) for subject in (self, alone))

    def digest(self, column: str) -> str:
        """Of one record. For the whole test, of its records and of the cells that its row has filled."""
        if column:
            return self.records.get(column, "")
        cells = {key: cell for key, cell in self.specimen.texts.items() if key not in self.records}
        content = [cells, self.specimen.numbers, self.records]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def standing(entries: Sequence[Entry], subjects: Mapping[str, Subject]) -> list[Decision]:
    withdrawn = {entry.entry for entry in entries}
    decisions, settled = [], set()
    for number, entry in reversed(list(enumerate(entries, 1))):
        subject = subjects.get(entry.test)
        if entry.decision == "withdraw":
            state = State.WITHDRAWAL
        elif number in withdrawn:
            state = State.WITHDRAWN
        elif _question(entry) in settled:
            state = State.REPLACED
        elif subject is None or not subject.is_as_decided(entry):
            state = State.LAPSED
        else:
            state = State.IN_FORCE
            settled.add(_question(entry))
        decisions.append(Decision(number, entry, state))
    return decisions[::-1]


def in_force(decisions: Sequence[Decision]) -> tuple[Entry, ...]:
    return tuple(decision.entry for decision in decisions if decision.state == State.IN_FORCE)


def _question(entry: Entry) -> tuple[object, ...]:
    """Two entries on the same question contradict each other, and the later one holds."""
    role = entry.role if entry.decision in {"zero", "step"} else ""
    return entry.test, entry.decision, entry.column, role, entry.samples, entry.sample, entry.channel, entry.departure
