"""The record of a validation, to sign under ISO/IEC 17025, 6.4.13 and 7.11.2."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from assess.report.document.blocks import (
    Attachment,
    Block,
    Bullets,
    Contents,
    Document,
    Heading,
    Inline,
    Paragraph,
    Signatures,
    Strong,
    Symbol,
    Table,
    Unit,
    plain,
)
from assess.report.document.numbers import counted
from assess.validation.case import Case, Origin
from assess.validation.installation import digest_of_all
from assess.validation.outcome import Outcome
from assess.validation.report import figures, verdict
from assess.validation.result import Validation
from assess.version import __version__

PDF_FILE, JSON_FILE = "validation.pdf", "validation.json"
_SCOPE = (
    "This copy of assess was run on this computer, on inputs whose results are known from elsewhere. The cases cover "
    "the evaluation under EAD 330087, design under EN 1992 and EOTA TR 069, the reading and screening of records, "
    "and the documents that carry the results. The report records that for ISO/IEC 17025:2017, 6.4.13 and 7.11.2."
)
_LIMITS = (
    "The records and campaigns that come with assess are synthetic. No real mortar was tested for them.",
    "The verdict holds for this version, these libraries and this computer. Validate again when one of them changes.",
    "The cases are samples. Agreement on them does not prove that every other input is treated correctly.",
    "The cases prove the standards' numbers. They would seldom notice a change in the program's own, such as the "
    "thresholds of the screening. Only the installer's list of files, where there is one, guards those.",
    "The cases were written together with assess, by a language model. A calculation by another route finds a slip or "
    "damage, but shares the program's reading of a clause. Only printed values and the laboratory's "
    "references test that.",
    "Where a standard was not at hand, the source of the case says so. Check those figures against your own copy.",
    "Nothing here proves the laboratory's rigs, calibrations or data entry, nor the exports of its own machines, "
    "unless they are among its references.",
)
_ORIGINS = {
    Origin.PRINTED: "Printed in a standard, an ETA or another publication",
    Origin.OTHER_PROGRAM: "Computed with another program",
    Origin.OTHER_ROUTE: "Calculated from the clause, by another route than the program's",
    Origin.CONSTRUCTED: "Built into synthetic data, and to be found again",
    Origin.AS_READ: "A printed limit, with the program's reading of it",
    Origin.OWN_RULE: "A rule of the program's own, as its manual states it",
    Origin.LABORATORY: "The laboratory's reference, from the source that it states",
    Origin.EARLIER_VERSION: "Written by an earlier run of assess, and so not independent",
}
_RULE = (
    "A number agrees if it lies within the tolerance of the expected one: a share of it in per cent, or ± so much "
    "in its own unit, whichever is wider. “Exact” allows one part in 10⁹ for the rounding of arithmetic. "
    "Words have to be equal, and lists agree item by item. The validation passes if all values agree, no case stops "
    "or is missing, a case proves each equation, and no file differs from the installer's list."
)
_PRINTING = (
    f"Numbers are printed to {figures.DIGITS} digits, or as many as show a difference. Lists of over "
    f"{figures.LONGEST_LIST} items are cut short. {JSON_FILE}, which is attached, has every value in full. "
    "Where a case tries figures on both sides of a limit, words such as accepted, deviation and blocker say what the "
    "program has to make of each figure in turn."
)
_MOST_DIFFERENCES = 200
_LETTERS_IN_A_ROW = 108  # of a case's name, expected and obtained value together


def validation_report(validation: Validation, json_file: bytes) -> Document:
    label = "" if validation.passed else "FAILED"
    return Document(
        "Validation report",
        f"assess {__version__}",
        label,
        list(_blocks(validation)),
        identifier=validation.identifier,
        attachments=[Attachment(JSON_FILE, "Every value of this validation, unrounded", json_file)],
        issued=validation.date.date(),
    )


def _blocks(validation: Validation) -> Iterator[Block]:
    yield verdict.verdict(validation)
    yield from map(Paragraph, verdict.reservations(validation))
    yield _facts(validation)
    yield Paragraph((Strong("Scope. "), _SCOPE))
    yield Paragraph(Strong("Limits"))
    yield Bullets(_LIMITS)
    yield Contents()
    yield from _differences(validation)
    yield from _summary(validation)
    yield Heading("The cases", starts_page=True)
    for part, chapters in groupby(validation.chapters, lambda chapter: chapter.part):
        yield Heading(part, 2)
        for chapter in chapters:
            yield Heading(chapter.title, 3)
            yield from (_case(validation.numbers[each.case.id], each) for each in chapter.outcomes)
    yield from _references(validation)
    yield from _equations(validation)
    yield from _approval(validation)


def _facts(validation: Validation) -> Table:
    copy = validation.installation
    if copy.altered is None:
        state = "no installer's list to hold them against"
    else:
        state = f"{len(copy.altered)} NOT as installed" if copy.altered else "all as the installer listed them"
    facts = {
        "Date": f"{validation.date:%Y-%m-%d, %H:%M:%S} (UTC{validation.date.isoformat()[-6:]})",
        "Software": f"assess {__version__}, in {copy.folder}",
        "Code and data": f"{len(copy.files)} files; {state}",
        "Their SHA-256": copy.digest,
        "Computer": f"{copy.computer}; {copy.system}",
        "Python": copy.python,
        "Libraries": ", ".join(f"{name}\xa0{version}" for name, version in copy.libraries.items()),
        "Own references": str(len(validation.references) or "none"),
    }
    return Table("", ["", ""], [[Strong(key), text] for key, text in facts.items()], "lw")


def _differences(validation: Validation) -> Iterator[Block]:
    yield Heading("Differences")
    found = verdict.differences(validation.outcomes)
    if validation.passed:
        yield Paragraph("There are none.")
    if faults := verdict.faults(validation):
        yield Table("Faults of this copy", ["Where", "What"], faults, "ww")
    rows: list[list[Inline]] = [
        [
            str(validation.numbers[outcome.case.id]),
            _named(name, outcome.case),
            *figures.pair(item),
            figures.tolerance(item),
        ]
        for outcome, name, item in found[:_MOST_DIFFERENCES]
    ]
    if rows:
        caption = "Values that differ" + f": the first {len(rows)} of {len(found)}" * (len(found) > len(rows))
        yield Table(caption, ["Case", "Value", "Expected", "Obtained", "Tolerance"], rows, f"rw{_align(rows, 2)}r")


def _summary(validation: Validation) -> Iterator[Block]:
    yield Heading("Summary")
    for part, chapters in groupby(validation.chapters, lambda chapter: chapter.part):
        rows = []
        for chapter in chapters:
            first, last = (validation.numbers[chapter.outcomes[end].case.id] for end in (0, -1))
            rows.append([chapter.title, f"{first}" + f" to {last}" * (last > first), *verdict.counts(chapter.outcomes)])
        yield Table(part, ["Chapter", "Numbers", "Cases", "Values", "Result"], rows, "wrrrl")
    by_origin = {origin: [each for each in validation.outcomes if each.case.origin == origin] for origin in Origin}
    rows = [[_ORIGINS[origin], *verdict.counts(outcomes)] for origin, outcomes in by_origin.items() if outcomes]
    yield Table("By the origin of the expected values", ["Origin", "Cases", "Values", "Result"], rows, "wrrl")
    yield Paragraph((Strong("Decision rule. "), _RULE))
    yield Paragraph(_PRINTING)


def _case(number: int, outcome: Outcome) -> Table:
    case = outcome.case
    goes_on = case.origin in {Origin.PRINTED, Origin.OTHER_PROGRAM, Origin.OTHER_ROUTE, Origin.AS_READ}
    title = f"Case {number}. {case.title}" + f": {outcome.status.upper()}" * (outcome.status != "passed")
    source = f"{case.origin}{':' * (not goes_on)} {case.source.rstrip('.')}."
    rows: list[list[Inline]] = [
        [
            _named(each.name, case),
            *figures.pair(each),
            figures.tolerance(each),
            "agrees" if each.agrees else Strong("DIFFERS"),
        ]
        for each in outcome.values
    ]
    if outcome.error or outcome.not_run:
        rows.append([outcome.error or outcome.not_run, "", "", "", Strong("STOPPED") if outcome.error else "not run"])
    header = ["Value", "Expected", "Obtained", "Tolerance", "Result"]
    return Table((*_named(title, case), Unit(source)), header, rows, f"w{_align(rows, 1)}rl")


def _named(text: str, case: Case) -> tuple[str | Symbol, ...]:
    """The laboratory's text stays as it is."""
    return (text,) if case.origin in {Origin.LABORATORY, Origin.EARLIER_VERSION} else figures.with_symbols(text)


def _align(rows: list[list[Inline]], first: int) -> str:
    """Of the expected and the obtained values: as wide as the longest, or a third each, whichever takes fewer lines."""
    lengths = [(len(plain(row[first - 1])), max(len(plain(cell)) for cell in row[first : first + 2])) for row in rows]
    left, third = _LETTERS_IN_A_ROW - 2 * max((cell for _, cell in lengths), default=0), _LETTERS_IN_A_ROW // 3
    if left >= third and sum(name // left for name, _ in lengths) <= sum(max(each) // third for each in lengths):
        return "rr"
    return "ww"


def _references(validation: Validation) -> Iterator[Block]:
    if validation.references:
        rows = [[name, str(len(files)), digest_of_all(files)] for name, files in validation.references.items()]
        yield Table(
            "The files of each reference, with its expected values", ["Reference", "Files", "SHA-256"], rows, "wrl"
        )


def _equations(validation: Validation) -> Iterator[Block]:
    yield Heading("Equations")
    states = Counter(map(validation.status_of, validation.equations))
    yield Paragraph(
        f"The program calculates with {counted(len(validation.equations), 'equation')}, of which {states['proved']} "
        "are proved: a case compares a value that the equation gave, and no such value differs. "
        "A clause that names no document is one of the EAD."
    )
    rows: list[list[Inline]] = []
    for name, each in validation.equations.items():
        numbers = [str(validation.numbers[outcome.case.id]) for outcome in validation.proofs[name]]
        status = validation.status_of(name)
        cases = ", ".join(numbers[:3]) + " …" * (len(numbers) > 3)
        rows.append(
            [
                Symbol(each.symbol),
                figures.with_symbols(each.meaning),
                each.clause,
                cases,
                status if status == "proved" else Strong(status.upper()),
            ]
        )
    yield Table("", ["Symbol", "Meaning", "Clause", "Cases", "Result"], rows, "lwwll")


def _approval(validation: Validation) -> Iterator[Block]:
    yield Heading("Approval")
    if validation.passed:
        statement = "passed. By signing, the laboratory releases this copy for use, within the limits stated."
    else:
        statement = "FAILED. The signatures record that, and do not release this copy for use."
    roles = [f"{role} by: name, date, signature" for role in ("Performed", "Checked", "Approved")]
    yield Signatures(f"Validation {validation.identifier} of assess {__version__} {statement}", roles)
    yield Paragraph(f"End of validation report {validation.identifier}", "end")
