"""Runs the laboratory's references. Their libraries load late, as a damaged copy still has to give its report."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from assess.eta.changes import DECLARED_TABLES
from assess.inputs import limits
from assess.inputs.breakdowns import Breakdown
from assess.inputs.problems import InputError, Problem, refusal
from assess.inputs.text import decode, digest_of, read_bytes
from assess.validation.case import Case, Origin, Value
from assess.validation.outcome import Outcome, in_words
from assess.validation.references.finding import Reference, find
from assess.validation.result import Chapter

PART = "The laboratory's references"
_YAML = (".yaml", ".yml", ".json")
_BY_ASSESS = re.compile(r"\bassess\b", re.IGNORECASE)


def run_references(folders: list[Path], on_each: Callable[[], None]) -> tuple[list[Chapter], dict[str, dict[str, str]]]:
    """The chapters, and the hashes of each reference's files. Raises InputError with the problems of all."""
    chapters: dict[str, Chapter] = {}
    files: dict[str, dict[str, str]] = {}
    problems: list[Problem] = []
    for reference in find(folders):
        on_each()
        subject, outcomes = reference.subject, []
        kind = "Campaigns" if subject.is_dir() else "Design cases" if subject.suffix.lower() in _YAML else "Exports"
        files[str(subject)] = {}
        try:
            outcomes = _outcomes(reference, files[str(subject)])
        except Breakdown:
            raise
        except InputError as error:
            problems += error.problems
        except Exception as error:  # as for any other case
            outcomes = [replace(_outcome(subject, reference.expected[0], "not read", []), error=in_words(error))]
        chapters.setdefault(kind, Chapter(PART, kind, [])).outcomes.extend(outcomes)
    if problems:
        raise InputError(*problems)
    return [chapters[kind] for kind in sorted(chapters)], files


def _outcomes(reference: Reference, files: dict[str, str]) -> list[Outcome]:
    subject = reference.subject
    folder = subject if subject.is_dir() else subject.parent
    try:
        contents = to_jsonable_python(_results(subject))
    except InputError as error:  # a campaign names its files from its own folder
        inside = [
            p if p.file.startswith(str(folder)) else replace(p, file=str(folder / p.file)) for p in error.problems
        ]
        raise type(error)(*inside) from None
    files |= {row["path"]: row["sha256"] for row in contents[-1]["inputs"]} if subject.is_dir() else {}
    for path in [*reference.expected, *[subject] * subject.is_file()]:
        files[path.relative_to(folder).as_posix()] = digest_of(path) or ""
    outcomes = []
    for path in reference.expected:
        by_source = _compared(path, contents)
        for number, (source, values) in enumerate(by_source.items(), 1):
            outcomes.append(_outcome(subject, path, source, values, f"#{number}" * (len(by_source) > 1)))
    return outcomes


def _results(subject: Path) -> list[dict[str, Any]]:
    """The contents of the JSON that its command gives."""
    if subject.is_dir():
        from assess.api import run

        result = run(subject)
        return [result.eta | {"blockers": len(result.assessment.blockers)}, result.details]
    if subject.suffix.lower() in _YAML:
        from assess.design.connection import design_case

        return [design_case(subject).as_json()]
    from assess.campaign.single_record import read_single
    from assess.report.messages.curve import Inspection, facts

    return [facts(Inspection(read_single(subject, "curve", None, {}), "curve"))]


def _compared(path: Path, contents: list[dict[str, Any]]) -> dict[str, list[Value]]:
    """By source."""
    from assess.validation.references.comparing import Unusable, compare, tables_of
    from assess.validation.references.reading import read_expectations

    name, is_yaml = str(path), path.suffix.lower() in _YAML
    data = read_bytes(path, name, limits.RECORD_BYTES)
    if is_yaml and len(contents) > 1 and _is_an_eta(decode(data, name)[0], name):
        return dict(_against_eta(path, contents[0]))
    tables = tables_of(*contents)
    tables |= {f"assessment.{key}": rows[-1:] for key, rows in tables.items() if key and len(rows) > 1}
    by_source: dict[str, list[Value]] = {}
    problems = []
    for expected in read_expectations(data, name, is_yaml):
        try:
            by_source.setdefault(expected.source, []).append(compare(expected, tables))
        except Unusable as error:
            column, message, remedy = error.args
            problems.append(Problem(name, message, remedy, expected.row, column))
    if problems:
        raise InputError(*problems)
    return by_source


def _is_an_eta(text: str, name: str) -> bool:
    def has(keys: str) -> bool:
        return bool(re.search(rf'(?m)(^|")({keys})"?\s*:', text))

    if has("software") and has("trace"):
        raise refusal(name, "this is an assessment.json", "Take the eta.json beside it, or use `assess verify`")
    return has("|".join(DECLARED_TABLES)) and not has("values")


def _against_eta(path: Path, obtained: dict[str, Any]) -> Iterator[tuple[str, list[Value]]]:
    from assess.eta.reading import load_eta
    from assess.validation.references.comparing import compare_declared

    eta = load_eta(path)
    if not eta.source:
        raise refusal(str(path), "it is missing", "Say where the tables are from", column="source")
    # Nobody types in the `characteristics`, so they tell the program's file even under another source.
    is_own = bool(eta.characteristics or re.match(r"assess \d", eta.source))
    tables = eta.model_dump(mode="json")
    if is_own:
        with suppress(ValueError):  # as it was written, without the tables and columns that have come since
            tables = json.loads(decode(path.read_bytes(), str(path))[0])
    values = list(compare_declared(tables, obtained, is_whole=is_own))
    if not values:
        raise refusal(str(path), "the tables hold no value", "Type in those that you expect")
    yield eta.source + ", in an eta.json that assess wrote" * (is_own and not _BY_ASSESS.search(eta.source)), values


def _outcome(subject: Path, path: Path, source: str, values: list[Value], suffix: str = "") -> Outcome:
    origin = Origin.EARLIER_VERSION if _BY_ASSESS.search(source) else Origin.LABORATORY
    file = path.relative_to(subject if subject.is_dir() else subject.parent).as_posix()
    title = f"{subject.resolve().name}, against {file}"
    return Outcome(Case(f"{path.as_posix()}{suffix}", title, origin, source, lambda _: values), tuple(values))
