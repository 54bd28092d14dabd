"""One validation, with the content of `validation.json`."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple

from assess.results.reading import FORMAT
from assess.trace import Equation
from assess.validation.case import Plain
from assess.validation.installation import Installation
from assess.validation.outcome import Outcome
from assess.version import __version__


class Chapter(NamedTuple):
    part: str
    title: str
    outcomes: list[Outcome]


class Fault(NamedTuple):
    """What fails a validation without being a difference between two values."""

    kind: str
    subject: str
    message: str


@dataclass(frozen=True, repr=False)
class Validation:
    """`references` has the SHA-256 of each file that was read, for each of the laboratory's references."""

    date: datetime
    installation: Installation
    chapters: list[Chapter]
    equations: dict[str, Equation]
    not_imported: dict[str, str]
    inventory: list[str]
    references: dict[str, dict[str, str]]

    def __repr__(self) -> str:
        return f"<Validation {self.identifier}, {'passed' if self.passed else 'failed'}>"

    @property
    def identifier(self) -> str:
        return f"V-{self.date:%Y%m%d-%H%M%S}-{self.installation.digest[:8]}"

    @cached_property
    def outcomes(self) -> list[Outcome]:
        return [outcome for chapter in self.chapters for outcome in chapter.outcomes]

    @cached_property
    def numbers(self) -> dict[str, int]:
        """What the report calls each case."""
        return {outcome.case.id: number for number, outcome in enumerate(self.outcomes, 1)}

    @property
    def passed(self) -> bool:
        return not self.faults and all(outcome.passed for outcome in self.outcomes)

    @cached_property
    def proofs(self) -> dict[str, list[Outcome]]:
        """For each equation, the cases that compare a value of it."""
        rules = [(outcome, {value.rule for value in outcome.values}) for outcome in self.outcomes]
        return {name: [o for o, own in rules if each.plain in own] for name, each in self.equations.items()}

    def status_of(self, equation: str) -> str:
        rule, outcomes = self.equations[equation].plain, self.proofs[equation]
        differs = any(value.rule is rule for outcome in outcomes for value in outcome.differences)
        return "differs" if differs else "proved" if outcomes else "not proved"

    @cached_property
    def faults(self) -> list[Fault]:
        return list(self._faults())

    def _faults(self) -> Iterator[Fault]:
        for path in self.installation.altered or ():
            yield Fault(
                "file", path, "changed since the installation" if path in self.installation.files else "missing"
            )
        yield from (Fault("module", name, f"cannot be loaded ({why})") for name, why in self.not_imported.items())
        yield from (Fault("case", each.case.id, f"stopped ({each.error})") for each in self.outcomes if each.error)
        if not self.inventory:
            yield Fault("file", "validation/inventory.txt", "missing or empty, so lost cases cannot be told")
        yield from (Fault("case", name, "missing") for name in self.inventory if name not in self.numbers)
        yield from (Fault("equation", name, "proved by no case") for name, cases in self.proofs.items() if not cases)

    def as_json(self) -> dict[str, Any]:
        copy = self.installation
        return {
            "format": FORMAT,
            "identifier": self.identifier,
            "passed": self.passed,
            "date": self.date.isoformat(),
            "software": f"assess {__version__}",
            "digest": copy.digest,
            "as_installed": None if copy.altered is None else not copy.altered,
            **{"folder": copy.folder, "computer": copy.computer, "system": copy.system, "python": copy.python},
            "libraries": [{"name": name, "version": version} for name, version in copy.libraries.items()],
            "faults": [fault._asdict() for fault in self.faults],
            "cases": [self._case_row(chapter, outcome) for chapter in self.chapters for outcome in chapter.outcomes],
            "values": list(self._value_rows()),
            "equations": [
                {"name": name, "symbol": each.symbol, "clause": each.clause, "status": self.status_of(name)}
                | {"cases": ", ".join(outcome.case.id for outcome in self.proofs[name])}
                for name, each in self.equations.items()
            ],
            "references": [
                {"reference": name, "path": path, "sha256": digest}
                for name, files in self.references.items()
                for path, digest in files.items()
            ],
            "files": [{"path": path, "sha256": digest} for path, digest in copy.files.items()],
        }

    def _case_row(self, chapter: Chapter, outcome: Outcome) -> dict[str, Any]:
        case = outcome.case
        return (
            {"case": case.id, "number": self.numbers[case.id], "part": chapter.part, "chapter": chapter.title}
            | {"title": case.title, "origin": case.origin.name.lower(), "source": case.source}
            | {"status": outcome.status, "reason": outcome.error or outcome.not_run or None}
        )

    def _value_rows(self) -> Iterator[dict[str, Any]]:
        names = {each.plain: name for name, each in self.equations.items()}
        for outcome in self.outcomes:
            for place, item in (pair for value in outcome.values for pair in value.items()):
                yield (
                    {"case": outcome.case.id, "name": item.name, "item": place or None}
                    | {"expected": _flat(item.expected), "obtained": _flat(item.obtained)}
                    | {"relative": item.relative, "absolute": item.absolute, "agrees": item.agrees}
                    | {"equation": item.rule and names.get(item.rule)}
                )


def _flat(content: Plain) -> Plain:
    """JSON has no NaN, and its null would read as not declared."""
    is_odd = isinstance(content, list) or (isinstance(content, float) and not math.isfinite(content))
    return str(content) if is_odd else content
