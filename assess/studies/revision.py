"""The report that this one replaces, and what has changed since (ISO/IEC 17025, 7.8.8)."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from assess.campaign.names import PRODUCT_FILE
from assess.eta.changes import Change, table_changes
from assess.inputs.problems import InputError, quoted, refusal
from assess.results.destination import earlier_results
from assess.results.digests import input_digest
from assess.results.reading import DETAILS_FILE
from assess.results.result import Result
from assess.studies.comparison import Differences, Side, compare, digests_of, load_side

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
    """In the columns that the earlier version had. A test stays the same one under another batch or size."""
    known = {key for row in old["tests"] for key in row}
    for change in table_changes("tests", *({"tests": list(map(_by_id, side["tests"]))} for side in (old, new))):
        if change.key.strip() in known or not known:
            yield change._replace(key=change.key.strip())


def _by_id(row: Mapping[str, Any]) -> dict[str, Any]:
    """The blank keeps a column from being taken for part of the row's name."""
    return {key if key == "test_id" else f"{key} ": cell for key, cell in row.items()}


def _load(folder: Path, written: str) -> Side:
    remedy = "Give the folder of the earlier results, from the campaign's folder, such as ../results"
    if not (folder / DETAILS_FILE).is_file():
        raise refusal(PRODUCT_FILE, f"{_KEY}: there is no {DETAILS_FILE} in {quoted(written, 200)}", remedy)
    try:
        return load_side(folder)
    except InputError as error:
        raise refusal(PRODUCT_FILE, f"{_KEY}: {error.problems[0].message}", f"Restore {folder}") from None
