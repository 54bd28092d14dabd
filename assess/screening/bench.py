"""A record while it is screened, and what is found on it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assess.campaign.review.entries import Entry, Offer
from assess.curves import Floats

Mask = NDArray[np.bool_]
UNITS = {"load": "N", "displacement": "mm", "current": "µA", "potential": "V"}


class Outcome(StrEnum):
    CORRECTED = "corrected"  # the record shows the defect and its size
    DECIDED = "decided"  # by an entry of review.yaml
    IN_DOUBT = "two readings"
    UNMEASURED = "not measured"
    CONTRADICTED = "contradicts a decision"
    REPORTED = "reported"


class Defect(NamedTuple):
    """`text` is the same for all records with this defect. `symbol`, `size` and `unit` are its entry in the trace."""

    outcome: Outcome
    text: str
    detail: str = ""
    symbol: str = ""
    size: float = 0.0
    unit: str = ""
    offers: tuple[Offer, ...] = ()


class Setup(NamedTuple):
    """What is known of the test beside its record."""

    limit: float = 1.5  # δ1 in mm, up to which the displacement matters
    preload: float | None = None  # in N, where product.yaml states it
    direction: int = 0  # of pull-out in a cyclic record, where another record shows it
    durations: tuple[float, ...] = ()  # the days or cycles that a log has to last, ascending
    edits: tuple[Entry, ...] = ()
    other_way: frozenset[str] = frozenset()  # the texts of the doubts that are to be read the other way


@dataclass(eq=False)
class Bench:
    """`raw` and `channels` have tension and pull-out positive. `samples` says which of `raw` are left in `channels`."""

    setup: Setup
    raw: dict[str, Floats]
    channels: dict[str, Floats]
    samples: NDArray[np.intp]
    defects: list[Defect] = field(default_factory=list)
    slack: float = 0.0  # mm to take off the displacement for A2.10, and for nothing else
    held_load: float | None = None  # N, of a log with a load channel

    @property
    def is_changed(self) -> bool:
        return self.channels.keys() != self.raw.keys() or any(v is not self.raw[k] for k, v in self.channels.items())

    @property
    def is_measured(self) -> bool:
        return all(defect.outcome != Outcome.UNMEASURED for defect in self.defects)

    def sample(self, index: int) -> int:
        """Its number in the file, from 1."""
        return int(self.samples[index]) + 1

    def set_both(self, role: str, change: Callable[[Floats], Floats]) -> None:
        """A change of sign, zero or unit, which is no correction."""
        is_same = self.channels.get(role) is self.raw[role]
        self.raw[role] = change(self.raw[role])
        if role in self.channels:
            self.channels[role] = self.raw[role] if is_same else change(self.channels[role])

    def keep(self, kept: Mask | slice) -> None:
        self.channels = {role: values[kept] for role, values in self.channels.items()}
        self.samples = self.samples[kept]

    def leave_out(self, start: int, end: int) -> None:
        indices = np.arange(len(self.samples))
        self.keep((indices < start) | (indices >= end))

    def bridge(self, role: str, missing: Mask) -> None:
        """Leaves readings of one channel out: in their place stands the line between their neighbours."""
        self.channels[role] = np.interp(self.samples, self.samples[~missing], self.channels[role][~missing])

    def shift(self, role: str, by: float, start: int = 0) -> None:
        values = self.channels[role].copy()
        values[start:] += by
        self.channels[role] = values

    def report(self, text: str, detail: str = "") -> None:
        self.defects.append(Defect(Outcome.REPORTED, text, detail))

    def corrected(self, text: str, detail: str, symbol: str, size: float, unit: str) -> None:
        self.defects.append(Defect(Outcome.CORRECTED, text, detail, symbol, size, unit))

    def unmeasured(self, text: str, detail: str = "", offers: Sequence[Offer] = ()) -> None:
        self.defects.append(Defect(Outcome.UNMEASURED, text, detail, offers=tuple(offers)))

    def in_doubt(self, defect: Defect) -> bool:
        """Whether to take the second of the two readings this time."""
        self.defects.append(defect)
        return defect.text in self.setup.other_way

    def decided(self, decision: str, role: str = "") -> list[Entry]:
        return [entry for entry in self.setup.edits if entry.decision == decision and role in {"", entry.role}]


def shown(role: str, size: float) -> str:
    return f"{size / 1e3:.3g} kN" if role == "load" else f"{size:.3g} {UNITS.get(role, 'K')}"


def named(role: str) -> str:
    return {"tc1": "TC1", "tc2": "TC2", "oven": "the oven's temperature"}.get(role, f"the {role}")
