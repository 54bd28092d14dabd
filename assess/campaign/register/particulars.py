"""The day, the operator and the lot of bars of a test. Labs keep such columns as remarks too, so none is refused."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from assess.campaign.register.grid import heading_key
from assess.campaign.register.specimen import Specimen
from assess.campaign.register.spellings import is_error
from assess.inputs.dates import DateColumn, DateError, Order
from assess.inputs.numbers import MISSING
from assess.inputs.problems import quoted, some_of
from assess.trace import Finding, Severity

PARTICULARS = {
    "date": "The day of the test; in series 14 and 15 that of the residual test",
    "operator": "Who ran the test",
    "bar_lot": "The lot of the bar",
}
# Where a register has several, the first holds. A bare `lot` may be the mortar's.
HEADINGS = {
    "date": ("test_date", "date_of_test", "date_tested", "tested_on", "Prüfdatum", "Versuchsdatum", "date", "Datum"),
    "operator": ("operator", "tested_by", "technician", "Prüfer", "Bediener", "Opérateur"),
    "bar_lot": ("bar_lot", "rebar_lot", "Stabcharge"),
}


def particular_headings(headings: Iterable[str]) -> dict[str, str]:
    """For each particular that these headings have, the one that holds it."""
    by_key = {heading_key(heading): heading for heading in reversed(list(headings))}
    found = {name: [by_key[key] for key in map(heading_key, own) if key in by_key] for name, own in HEADINGS.items()}
    return {name: present[0] for name, present in found.items() if present}


def on_one_line(name: str) -> str:
    return " ".join(name.split())


def with_particulars(specimens: Sequence[Specimen], headings: Sequence[str], order: Order | None) -> list[Specimen]:
    if not (own := particular_headings(headings)):
        return list(specimens)
    dates = DateColumn((specimen.remarks.get(own.get("date", ""), "") for specimen in specimens), order)
    is_twice = "date" in own and f"{own['date']} (2)" in headings
    return [_with_own(specimen, own, dates, is_twice) for specimen in specimens]


def _with_own(specimen: Specimen, headings: dict[str, str], dates: DateColumn, is_twice: bool) -> Specimen:
    cells = {name: specimen.remarks.get(heading, "") for name, heading in headings.items()}
    cells = {name: cell for name, cell in cells.items() if cell.lower() not in MISSING}
    operator = "" if is_error(cells.get("operator", "-")) else on_one_line(cells.get("operator", ""))
    specimen = replace(specimen, operator=operator, bar_lot=cells.get("bar_lot", ""), headings=headings)
    if "date" not in cells:
        return specimen
    try:
        if is_twice:
            raise DateError("is one of two dates", "Call the day of the test `test_date`")
        return replace(specimen, date=dates.read(cells["date"]))
    except DateError as error:
        return replace(specimen, date_fault=(f"{quoted(cells['date'])} {error.args[0]}", error.args[1]))


def unread_dates(specimens: Sequence[Specimen]) -> Iterator[Finding]:
    if faults := {specimen.test_id: specimen.date_fault for specimen in specimens if specimen.date_fault}:
        why, remedy = next(iter(faults.values()))
        message = f"The date of these tests is not read: {some_of(faults)}. In the first, {why}. {remedy}."
        yield Finding(Severity.NOTE, "B.4", message, tests=tuple(faults))
