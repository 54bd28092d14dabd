"""The report that this one replaces, and what has changed since (ISO/IEC 17025, 7.8.8)."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from assess.campaign.names import PRODUCT_FILE
from assess.eta.changes import Change, differ
from assess.inputs.problems import InputError, quoted, refusal
from assess.results.destination import earlier_results
from assess.results.digests import input_digest
from assess.results.reading import DETAILS_FILE
from assess.results.result import Result
from assess.studies.comparison import Differences, Side, compare, digests_of, load_side

_TEXTS = ("series", "drilling", "batch", "date", "operator", "left_out", "files", "remarks")
_KEY = "`report.replaces.results`"


class Revision(NamedTuple):
    """Without the earlier results there are no `differences`, and no `digest` of their input."""

    replaced: str
    differences: Differences | None = None
    digest: str = ""


def report_name(number: object, revision: object) -> str:
    return f"{number}, revision {revision}"


def revision_of(result: Result) -> Revision | None:
    details, folder = result.assessment.product.report, earlier_results(result.assessment.campaign)
    if details.replaces is None:
        return None
    if folder is None:
        return Revision(str(details.replaces.report))
    old = _load(folder, str(details.replaces.results))
    assert old.details
    number, revision, date = (old.details.get(f"report_{key}") for key in ("number", "revision", "date"))
    if not (number or details.replaces.report):
        message = f"the results in {_KEY} do not state the number of their report"
        raise refusal(PRODUCT_FILE, message, "Name that report as `report.replaces.report`")
    if number and (number, revision) == (details.number, details.revision):
        message = f"report {report_name(number, revision)} would replace itself"
        raise refusal(PRODUCT_FILE, message, "Raise `report.revision`, or give a new `report.number`")
    name = report_name(number, revision) + f", of {date}" * bool(date) if number else str(details.replaces.report)
    differences = compare(old, Side("", result.eta, result.details))
    differences.details = list(_test_changes(old.details, result.details))
    if old.eta["product"] != result.eta["product"]:
        differences.notes.append(f"That report was on {old.eta['product']}.")
    if old.details.get("software") != result.details["software"]:
        differences.notes.append(f"That report was evaluated by {old.details.get('software')}.")
    return Revision(name, differences, input_digest(digests_of(old.details)))


def _test_changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Change]:
    """Where the earlier version had the same kind of figure. A test that came or went has the one key `test`."""
    before, after = _by_test(old), _by_test(new)
    known = {key for figures in before.values() for key in figures}
    is_same_version = old.get("software") == new["software"]
    for test in before | after:
        place = {"test_id": test}
        if test not in before or test not in after:
            yield Change("tests", place, "test", test in before, test in after)
            continue
        for key in before[test] | after[test]:
            was, now = before[test].get(key), after[test].get(key)
            if differ(was, now) and (is_same_version or key in known):
                yield Change("tests", place, key, was, now)


def _by_test(details: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """What was typed or read from a record, and not what follows from it."""
    tests = {row["test_id"]: {key: row.get(key) for key in _TEXTS if key in row} for row in details["tests"]}
    for row in details["trace"]:
        test, _, life = row["of"].rpartition(", ") if row["level"] == "creep" else (row["of"], "", "")
        if row["level"] in {"specimen", "creep"} and not row["formula"] and test in tests:
            unit, factor = ("kN", 1e-3) if row.get("unit") == "N" else (row.get("unit"), 1)
            tests[test][row["symbol"] + f" for {life}" * bool(life) + f" in {unit}" * bool(unit)] = (
                row["value"] * factor
            )
    return tests


def _load(folder: Path, written: str) -> Side:
    remedy = "Give the folder of the earlier results, from the campaign's folder, such as ../results"
    if not (folder / DETAILS_FILE).is_file():
        raise refusal(PRODUCT_FILE, f"{_KEY}: there is no {DETAILS_FILE} in {quoted(written, 200)}", remedy)
    try:
        return load_side(folder)
    except InputError as error:
        raise refusal(PRODUCT_FILE, f"{_KEY}: {error.problems[0].message}", f"Restore {folder}") from None
