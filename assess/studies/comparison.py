"""Holds two results against each other, or a result against a typed-in ETA or against its own campaign."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from assess.eta.changes import Change, declared_changes, table_changes
from assess.eta.files import ETA_FILE, without_tables
from assess.eta.reading import load_eta
from assess.inputs.problems import InputError, refusal
from assess.results.reading import DETAILS_FILE, load_details, trace_of
from assess.studies.causes import Comparison, Trace, governing_series

_COMPARED_APART = ("inputs", "findings", "readings", "trace")


@dataclass(frozen=True)
class Side:
    """A typed-in ETA has no `details`."""

    name: str
    eta: Mapping[str, Any]
    details: Mapping[str, Any] | None = None

    def trace(self) -> Trace | None:
        return Trace(trace_of(self.details, self.name), self.details["tests"]) if self.details else None


@dataclass
class Differences:
    """`files` are paths with "changed", "added" or "removed". `details` are the values behind the declared ones."""

    declared: list[Change] = field(default_factory=list)
    files: list[tuple[str, str]] = field(default_factory=list)
    readings: list[Change] = field(default_factory=list)
    new_findings: list[str] = field(default_factory=list)
    lifted_findings: list[str] = field(default_factory=list)
    details: list[Change] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)  # why the campaign can no longer be assessed
    synthetic: bool = False
    documents: list[tuple[str, str]] = field(default_factory=list)  # as `files`, against the manifest
    line_ends: list[str] = field(default_factory=list)  # the files and documents that differ in nothing else
    notes: list[str] = field(default_factory=list)

    @property
    def agree(self) -> bool:
        values = self.declared, self.readings, self.details
        return not any((*values, self.files, self.documents, self.new_findings, self.lifted_findings))

    def as_json(self) -> dict[str, Any]:
        changes = {"declared": self.declared, "readings": self.readings, "details": self.details}
        return (
            {"agree": self.agree}
            | {name: [change.as_row() for change in each] for name, each in changes.items()}
            | {
                "files": [{"path": path, "state": state} for path, state in self.files],
                "documents": [{"path": path, "state": state} for path, state in self.documents],
                "line_ends": self.line_ends,
                "notes": self.notes,
                "new_findings": self.new_findings,
                "lifted_findings": self.lifted_findings,
                "problems": self.problems,
                "synthetic": self.synthetic,
            }
        )


def load_side(path: Path) -> Side:
    """A folder of results, one of its two JSON files, or the tables of an ETA alone."""
    folder = path if path.is_dir() else path.parent if path.name in {DETAILS_FILE, ETA_FILE} else None
    tables = folder / ETA_FILE if folder else path
    if path.is_dir() and not tables.exists():
        raise without_tables(path)
    details = load_details(folder) if folder and (folder / DETAILS_FILE).exists() else None
    try:
        return Side(str(path), load_eta(tables).model_dump(mode="json"), details)
    except InputError as error:
        if details is None:
            raise
        message = f"the result is damaged: {error.problems[0].message}"
        raise refusal(str(tables), message, "Restore it, or write it anew with `assess run`") from None


def compare(old: Side, new: Side) -> Differences:
    """The declared values, with what moved each. Where both sides are results, also their inputs and findings."""
    both_state_use = all(side.details and side.eta["intended_use"] for side in (old, new))
    changes = declared_changes(old.eta, new.eta, both_state_use)
    found = Differences(changes, synthetic=old.eta["synthetic"] or new.eta["synthetic"])
    before, after = (old.trace(), new.trace()) if found.declared else (None, None)
    if before and after:
        comparison = Comparison(before, after)
        found.declared = [change._replace(causes=comparison.causes(change)) for change in found.declared]
    elif only := before or after:
        found.declared = [
            change._replace(causes=governing_series(only, change)) if change.old and change.new else change
            for change in found.declared
        ]
    if old.details and new.details:
        found.files = changed_files(digests_of(old.details), digests_of(new.details))
        found.readings = [c for c in table_changes("readings", old.details, new.details) if c.key == "value"]
        was, now = (
            [f"{f['severity']}: {f['message']}" for f in side["findings"]] for side in (old.details, new.details)
        )
        found.new_findings = [finding for finding in now if finding not in was]
        found.lifted_findings = [finding for finding in was if finding not in now]
    return found


def compare_in_full(stored: Side, fresh: Side) -> Differences:
    """Also every value behind the declared ones, as far as the stored result has its table and column."""
    found = compare(stored, fresh)
    is_older = (stored.details or {}).get("software") != (fresh.details or {}).get("software")
    found.details = list(_detail_changes(stored.details or {}, fresh.details or {}, is_older))
    found.details += [
        Change("eta", {}, key, stored.eta[key], fresh.eta[key])
        for key in ("product", "synthetic", "draft", "reaction_to_fire")
        if stored.eta[key] != fresh.eta[key]
    ]
    found.details += [
        Change("assessment", {}, key, stored.details.get(key), stored.eta[key])
        for key in ("product", "synthetic")
        if stored.details and stored.details.get(key) != stored.eta[key]
    ]
    found.details += table_changes("characteristics", stored.eta, fresh.eta)
    if found.agree:  # otherwise the trace would only say the same again
        changes = table_changes("trace", stored.details or {}, fresh.details or {})
        # Another version may trace more steps, or fewer.
        found.details = [c for c in changes if c.key == "value" and not (is_older and None in (c.old, c.new))]
    return found


def _detail_changes(stored: Mapping[str, Any], fresh: Mapping[str, Any], is_older: bool) -> Iterator[Change]:
    for table, rows in (stored if is_older else fresh).items():
        if isinstance(rows, list) and table not in _COMPARED_APART:
            added_since = {key for row in fresh.get(table, ()) for key in row} - {key for row in rows for key in row}
            yield from table_changes(table, stored, fresh, ignored=added_since if rows else ())


def digests_of(details: Mapping[str, Any]) -> dict[str, str]:
    return {row["path"]: row["sha256"] for row in details["inputs"]}


def changed_files(old: Mapping[str, str | None], new: Mapping[str, str | None]) -> list[tuple[str, str]]:
    return [
        (path, "added" if not old.get(path) else "removed" if not new.get(path) else "changed")
        for path in {**old, **new}
        if old.get(path) != new.get(path)
    ]
