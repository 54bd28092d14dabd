"""One entry of `review.yaml`, and the entries that a finding offers."""

import datetime
import json
import re
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, Field, RootModel, field_validator, model_validator

from assess.campaign.names import REVIEW_FILE
from assess.inputs.fields import Lower, Section, Text, on_text
from assess.inputs.problems import refusal
from assess.inputs.text import decode
from assess.inputs.yamlfile import parse_model

Kind = Literal["exclude", "zero", "cut", "step", "drop", "adhesion", "window", "stabilised", "accept", "withdraw"]
HASH_DIGITS = 16
EDITS = ("zero", "cut", "step", "drop")  # the decisions that change how a record is read
_FIGURES = ("load_kN", "displacement_mm")
# Decision → the keys that it needs, and those of which it needs exactly one.
_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "exclude": ((), ()),
    "zero": ((), _FIGURES),
    "cut": (("samples",), ()),
    "step": (("sample",), (*_FIGURES, "current_uA")),
    "drop": (("channel",), ()),
    "adhesion": ((), _FIGURES),
    "window": (("from_day",), ()),
    "stabilised": (("verdict",), ()),
    "accept": (("departure",), ()),
    "withdraw": (("entry",), ()),
}
SETTINGS = tuple(dict.fromkeys(key for needed, either in _KEYS.values() for key in (*needed, *either)))
_Sample = Annotated[int, Field(ge=1)]
_Figure = Annotated[float, Field(ge=-1e5, le=1e5)]


def _day(text: str) -> Any:
    if dotted := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", text):
        return f"{dotted[3]}-{dotted[2]:0>2}-{dotted[1]:0>2}"
    if not re.match(r"\d{4}-\d\d-\d\d\b", text):
        raise ValueError(f"'{text[:40]}' is no date that can be read in one way | Write it as 2025-03-14")
    return text[:10]


class Entry(Section):
    test: Text
    decision: Annotated[Kind, Lower]
    reason: Text
    by: Text
    date: Annotated[datetime.date, on_text(_day)]
    sha256: Annotated[str, Lower] = ""
    record: Annotated[Literal["file", "history_file", "residual_file"], Lower] = "file"
    load_kN: _Figure | None = None
    displacement_mm: _Figure | None = None
    current_uA: _Figure | None = None
    samples: tuple[_Sample, _Sample] | None = None
    sample: _Sample | None = None
    channel: Annotated[Text, Lower] | None = None
    from_day: Annotated[float, Field(ge=0, le=1e4)] | None = None
    verdict: Annotated[Literal["yes", "no"], Lower] | None = None
    departure: Annotated[Text, Lower] | None = None
    entry: _Sample | None = None

    @field_validator("sha256")
    @classmethod
    def _is_a_hash(cls, digits: str) -> str:
        if not re.fullmatch(rf"[0-9a-f]{{{HASH_DIGITS},64}}", digits):
            raise ValueError(f"this is no hash of {HASH_DIGITS} or more digits | Copy it from `assess review`")
        return digits

    @model_validator(mode="after")
    def _has_the_keys_of_its_decision(self) -> Self:
        needed, either = _KEYS[self.decision]
        stated = set(self.settings)
        if stated - set(either) != set(needed) or len(stated & set(either)) != bool(either):
            keys = ", ".join(filter(None, (*needed, " or ".join(either)))) or "none of them"
            raise ValueError(f"the keys do not fit `{self.decision}` | Of {', '.join(SETTINGS)}, give {keys}")
        if not self.sha256 and self.decision != "withdraw":
            raise ValueError("the entry has no `sha256` | Copy it from the finding, or from `assess review`")
        if self.samples and self.samples[0] > self.samples[1]:
            raise ValueError("the samples are out of order | Write [first, last]")
        return self

    @property
    def settings(self) -> dict[str, Any]:
        return {key: value for key in SETTINGS if (value := getattr(self, key)) is not None}

    @property
    def column(self) -> str:
        """The register's column of the record that it was made on, or nothing where it concerns the whole test."""
        return column_of(self.decision, self.record)

    @property
    def role(self) -> str:
        if self.current_uA is not None:
            return "current"
        return "load" if self.load_kN is not None else "displacement"

    @property
    def size(self) -> float:
        """In N, mm or µA."""
        return self.load_kN * 1e3 if self.load_kN is not None else self.displacement_mm or self.current_uA or 0.0


def column_of(decision: str, record: str) -> str:
    if decision in EDITS:
        return record
    return {"adhesion": "file", "window": "history_file", "stabilised": "history_file"}.get(decision, "")


class Offer(NamedTuple):
    """A decision that would settle a finding. A setting of None is the engineer's to fill in."""

    decision: str
    meaning: str
    settings: tuple[tuple[str, Any], ...] = ()
    record: str = "file"

    def as_entry(self, test_id: str, digest: str) -> str:
        """One line of `review.yaml`. It is refused until its blanks are filled in."""
        keys = {"test": test_id, "decision": self.decision}
        keys |= {"record": self.record} if self.decision in EDITS and self.record != "file" else {}
        keys |= dict(self.settings) | ({"sha256": digest[:HASH_DIGITS]} if digest else {})
        cells = [f"{key}: {written(value)}" for key, value in keys.items()]
        return f'- {{{", ".join(cells)}, reason: "", by: "", date: ""}}  # {self.meaning}'


def offer(decision: str, meaning: str, **settings: Any) -> Offer:
    return Offer(decision, meaning, tuple(settings.items()))


def sized(role: str, size: float) -> dict[str, float]:
    """A figure in N, mm or µA as the setting of an entry."""
    if role == "current":
        return {"current_uA": round(size, 4)}
    return {"load_kN": round(size / 1e3, 3)} if role == "load" else {"displacement_mm": round(size, 4)}


EXCLUDE = offer("exclude", "leave the test out")


def written(value: Any) -> str:
    """A value as it stands in an entry."""
    if isinstance(value, str) and re.fullmatch(r"\w([\w. -]*\w)?", value, re.ASCII) and value.lower() != "null":
        return value
    return json.dumps("" if value is None else value, ensure_ascii=False)


class _Review(RootModel[Annotated[tuple[Entry, ...], BeforeValidator(lambda entries: entries or ())]]):
    model_config = {"defer_build": True}

    @model_validator(mode="after")
    def _withdrawals_name_earlier_entries(self) -> Self:
        for number, entry in enumerate(self.root, 1):
            earlier = self.root[entry.entry - 1] if entry.entry and entry.entry < number else None
            if entry.entry and (earlier is None or earlier.test != entry.test or earlier.entry):
                raise ValueError(
                    f"entry {number} withdraws entry {entry.entry}, which is no earlier decision on {entry.test}"
                    " | Count the entries from 1, or see `assess review`"
                )
        return self


def parse_review(data: bytes) -> tuple[Entry, ...]:
    for row, line in enumerate(decode(data, REVIEW_FILE)[0].splitlines(), 1):
        if re.search(r"\}\s+#[^}]*-\s*\{\s*test:", line):  # pasted with no line break, it would be lost unseen
            raise refusal(REVIEW_FILE, "an entry stands in the comment of another", "Start it on a new line", row)
    return parse_model(data, REVIEW_FILE, _Review).root
