"""The entries that `assess review` prints, as drafts whose blanks a click on the plot fills in."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import yaml

from assess.campaign.review.entries import EDITS, SETTINGS, Entry, column_of, sized
from assess.campaign.review.standing import Decision
from assess.campaign.sources import kind_of
from assess.ead330087.specimens.trial import Trial
from assess.report.messages.review import possible
from assess.screening.stage import droppable
from assess.trace import Finding

_ROLES = {"load_kN": "load", "displacement_mm": "displacement", "current_uA": "current"}


@dataclass(frozen=True)
class Draft:
    """An entry without its signature. A setting that is "" is still to be filled in."""

    test: str
    decision: str
    meaning: str
    sha256: str = ""
    record: str = "file"
    settings: dict[str, Any] = field(default_factory=dict)
    withdraws: Entry | None = None  # as it was shown, since the entries before it may go

    @property
    def column(self) -> str:
        return column_of(self.decision, self.record)

    @property
    def role(self) -> str:
        """The channel that it gives a figure of."""
        return next((role for key, role in _ROLES.items() if key in self.settings), "")

    @property
    def is_complete(self) -> bool:
        return all("" not in (value if isinstance(value, list) else [value]) for value in self.settings.values())

    @property
    def is_picked(self) -> bool:
        return self.decision in {"zero", "cut", "step", "adhesion", "window"}

    @property
    def is_on_raw(self) -> bool:
        return self.decision in EDITS

    def with_settings(self, **settings: Any) -> "Draft":
        return replace(self, settings=self.settings | settings)


def drafts_of(lines: Iterable[str]) -> list[Draft]:
    drafts = []
    for line in dict.fromkeys(lines):
        entry, end, meaning = line.partition(', reason: "", by: "", date: ""}  # ')
        keys = yaml.load(entry + "}" * bool(end), Loader=yaml.BaseLoader)[0]
        settings = {key: keys[key] or (["", ""] if key == "samples" else "") for key in SETTINGS if key in keys}
        record = keys.get("record", "file")
        drafts.append(Draft(keys["test"], keys["decision"], meaning, keys.get("sha256", ""), record, settings))
    return drafts


def answers(finding: Finding) -> list[Draft]:
    return drafts_of(finding.entries)


def all_on(trial: Trial) -> list[Draft]:
    drafts = drafts_of(trial.entries(possible(trial)))
    return [draft for draft in drafts if draft.decision != "drop" or channels_to_drop(trial, draft.record)]


def withdrawal(decision: Decision) -> Draft:
    meaning = f"withdraw entry {decision.number}"
    return Draft(
        decision.entry.test, "withdraw", meaning, settings={"entry": str(decision.number)}, withdraws=decision.entry
    )


def channels_to_drop(trial: Trial, column: str) -> list[str]:
    record = trial.records[column]
    roles = droppable(record, kind_of(trial.specimen.series, column))
    return [role for role in roles if role in record.channels or role in record.gauges]


def picked(draft: Draft, trial: Trial, sample: int, x: float, reach: int) -> Draft:
    """After a click on this sample, at `x` on its plot. A step is looked for within `reach` samples of it."""
    raw = trial.screened[draft.column].raw
    if draft.decision == "cut":
        first, last = draft.settings["samples"]
        is_second = str(first).isdecimal() and not last
        return draft.with_settings(
            samples=[*map(str, sorted([int(first), sample]))] if is_second else [str(sample), ""]
        )
    if draft.decision in {"window", "adhesion"}:
        key = "from_day" if draft.decision == "window" else "displacement_mm"
        return replace(draft, settings={key: _text(round(max(x, 0), 4))})
    values = raw[draft.role]
    if draft.decision == "zero":
        return draft.with_settings(**_figure(draft.role, values.item(sample - 1)))
    start = min(max(sample - 1 - reach, 0), len(values) - 2)
    changes = np.diff(values[start : sample + reach])
    beyond = changes - np.median(changes) * (len(changes) > 2)
    jump = int(np.abs(beyond).argmax())
    return draft.with_settings(sample=str(start + jump + 2), **_figure(draft.role, beyond.item(jump)))


def _figure(role: str, size: float) -> dict[str, str]:
    return {key: _text(value) for key, value in sized(role, size).items()}


def _text(value: float) -> str:
    return f"{value + 0.0:.4f}".rstrip("0").rstrip(".")
