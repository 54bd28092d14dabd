"""What ISO/IEC 17025, 7.8.2 asks a report to state, and how it ends."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date

from assess.inputs.dates import DateColumn
from assess.report.document.blocks import Block, Heading, Inline, Paragraph, Signatures, Strong, Table
from assess.report.document.numbers import counted, joined
from assess.results.digests import input_digest
from assess.results.result import RESPONSIBILITY, Result
from assess.studies.revision import Revision, report_name
from assess.trace import Severity
from assess.version import __version__

NOT_STATED = "not stated"
_METHOD = "EAD 330087-01-0601, Systems for post-installed rebar connections with mortar"
_FOR_ISSUE = (
    *("number", "date", "laboratory", "laboratory_address", "place_of_testing", "customer", "customer_address"),
    *("item", "item_condition", "received", "tested", "authorised_by"),
)
_RESERVATIONS = (
    "The results relate only to the items tested{}. This report may be reproduced only in full, unless the laboratory "
    "approves otherwise. The laboratory is responsible for its content, except for what the customer supplied."
)


def identifier(result: Result) -> str:
    """Without a number, the digest of the input tells one report from another."""
    details = result.assessment.product.report
    if details.number:
        return f"Report {report_name(details.number, details.revision)}"
    return f"Report without number, input {input_digest(result.assessment.campaign.inputs)[:12]}"


def day_of(text: str | None) -> date | None:
    """The dates of a report are free text, and need not name one day."""
    with suppress(ValueError):
        return DateColumn(()).read(text) if text else None
    return None


def _out_of_order(result: Result) -> Iterator[Block]:
    details = result.assessment.product.report
    done = sorted(s.date for s in result.assessment.campaign.specimens if s.date and s.has_result)
    days = list(filter(None, (day_of(details.received), *done[:1], *done[-1:], day_of(details.date))))
    if days != sorted(days):
        yield Paragraph("The dates of receipt, testing and issue are not in that order. Check them.", "bad")


def title_page(result: Result, verdict: Iterable[Block], revision: Revision | None) -> Iterator[Block]:
    details = result.assessment.product.report
    if revision and details.replaces:
        replaces = Strong(f"This report replaces report {revision.replaced}.")
        yield Paragraph((replaces, " The first section says what changed."))
    yield from verdict
    yield Table("", ["", ""], [[Strong(name), text] for name, text in _items(result).items() if text], "lw")
    yield from _out_of_order(result)
    yield Paragraph(_RESERVATIONS.format("" if details.sampling else ", as they were received"), "small")
    stated = dict(details) | {"tested": _days_of_testing(result)}
    missing = [key for key in _FOR_ISSUE if not stated[key]]
    missing += ["replaces"] * (details.revision != "0" and not details.replaces)
    if missing:
        text = f"For issue under ISO/IEC 17025, the report block of product.yaml has yet to give: {joined(missing)}."
        yield Paragraph(text, "small")


def _items(result: Result) -> dict[str, Inline | None]:
    details, inputs = result.assessment.product.report, result.assessment.campaign.inputs

    def together(*texts: str | None) -> str:
        return ", ".join(filter(None, texts)) or NOT_STATED

    counts = Counter(finding.severity for finding in result.findings if finding.severity != Severity.NOTE)
    found = [f"{joined([counted(count, kind) for kind, count in counts.items()])} under Findings"] * bool(counts)
    return {
        "Laboratory": together(details.laboratory, details.laboratory_address),
        "Accreditation": details.accreditation,
        "Place of testing": together(details.place_of_testing),
        "Customer": together(details.customer, details.customer_address),
        "Manufacturer": details.manufacturer,
        "Assessment body": details.assessment_body,
        "Item tested": together(details.item),
        "Its condition": together(details.item_condition),
        "Sampling": details.sampling,
        "Received": together(details.received),
        "Tested": together(_days_of_testing(result)),
        "Issued": together(details.date),
        "Method": _METHOD,
        "Deviations from it": "; ".join([*found, *details.deviations]) or "None found",
        "Results from outside": "; ".join(_from_outside(result)) or "None stated",
        "Authorised by": together(details.authorised_by),
        "Software": f"assess {__version__}",
        "Digest of the input": input_digest(inputs),
    }


def _days_of_testing(result: Result) -> str:
    """As stated, and as the tests are dated, so that a disagreement shows."""
    done = [trial.specimen for trial in result.assessment.trials if trial.specimen.has_result]
    days = sorted(specimen.date for specimen in done if specimen.date)
    span = " to ".join(map(str, dict.fromkeys(days[:1] + days[-1:])))
    if days and len(days) < len(done):
        span += f" ({len(days)} of {len(done)} tests are dated)"
    stated = result.assessment.product.report.tested
    return f"{stated}; by the register {span}" if stated and span and stated != span else stated or span


def _from_outside(result: Result) -> Iterator[str]:
    product = result.assessment.product
    for external in product.report.external:
        series = f"series {joined(external.series)}" * bool(external.series)
        yield f"{joined(list(filter(None, (series, external.work))))} by {external.provider}"
    if supplied := product.report.from_customer.series:
        yield f"series {joined(supplied)} from the customer"
    for source in dict.fromkeys(adopted.source for adopted in product.adopted):
        series = joined(list(dict.fromkeys(str(each.series) for each in product.adopted if each.source == source)))
        yield f"series {series} adopted from {source}"
    yield from (f"TR 069 parameters from {source}" for source in dict.fromkeys(each.source for each in product.tr069))


def closing(result: Result) -> Iterator[Block]:
    details = result.assessment.product.report
    names = {"Evaluated": details.evaluated_by, "Checked": details.checked_by, "Authorised": details.authorised_by}
    yield Heading("Responsibility")
    roles = [
        f"{role} by {name}: date, signature" if name else f"{role} by: name, date, signature"
        for role, name in names.items()
    ]
    yield Signatures(RESPONSIBILITY, roles)
    yield Paragraph(f"End of r{identifier(result)[1:]}", "end")
