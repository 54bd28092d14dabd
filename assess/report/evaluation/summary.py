"""What the terminal shows and the reports open with: verdict, ETA tables, what governs, findings."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from assess.campaign.product.model import Product
from assess.campaign.register.columns import TENSION_SERIES
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.static.reductions import FACTORS, governing
from assess.report.declared.bond import SEISMIC, STATIC, class_tables
from assess.report.declared.cover import seismic_cover
from assess.report.declared.fire import fire_curves
from assess.report.declared.tension_anchors import anchor_tables
from assess.report.document.blocks import Block, Bullets, Heading, Inline, Paragraph, Strong, Symbol, Table, marked
from assess.report.document.numbers import cell, counted
from assess.report.evaluation import margins, review
from assess.results.result import RESPONSIBILITY, Result
from assess.results.tables import withheld_by
from assess.studies.margins import step_margins
from assess.trace import Finding, Severity

SYNTHETIC = "Synthetic data: no real product and no real tests."
_ENTRIES_SHOWN = 10
_HOW_TO_DECIDE = (
    "To make a decision, choose its line and add it to review.yaml in the campaign, with a reason, a name and a date. "
    "`assess review` also prints those for the deviations."
)


def title(product: Product) -> Paragraph:
    return Paragraph((Strong(product.name), f"  {SYNTHETIC}" if product.synthetic else ""))


def for_terminal(result: Result) -> Iterator[Block]:
    yield title(result.assessment.product)
    if not has_begun(result):
        yield from _before_the_first_result(result)
        return
    yield from summary(result)
    if open_ := len(result.assessment.unconfirmed):
        yield Paragraph(
            f"The data do not show {counted(open_, 'condition')} of the EAD. The report lists them.", "small"
        )
    yield Paragraph(RESPONSIBILITY, "small")


def has_begun(result: Result) -> bool:
    return any(specimen.has_result for specimen in result.assessment.campaign.specimens)


def _before_the_first_result(result: Result) -> Iterator[Block]:
    """That every series is missing goes without saying."""
    campaign = result.assessment.campaign
    pattern = campaign.product.records.pattern
    yield verdict(result)
    if campaign.specimens:
        where = f"save its record as {pattern}" if pattern else "name its record under `file`"
        steps = [f"For each test that is run, fill in its row of {campaign.register}, and {where}."]
    else:
        steps = ["`assess plan CAMPAIGN --out CAMPAIGN/tests.xlsx` writes a register with a row for each test to run."]
    steps += ["`assess plan` lists the tests to run, and `assess check` looks for mistakes in what is entered."]
    if not campaign.specimens:
        yield from still_missing(result)
    yield Heading("Next")
    yield Bullets(steps)
    others = [f for f in result.findings if f.severity != Severity.NOTE or f in campaign.surroundings.findings]
    others = [finding for finding in others if not finding.code.startswith("missing/")]
    if others:
        yield Heading("Findings")
        yield from findings(others)


def summary(result: Result) -> Iterator[Block]:
    yield verdict(result)
    yield Heading("ETA tables")
    yield from eta_tables(result)
    yield from what_governs(result)
    yield from margins.closest(step_margins(result))
    yield from still_missing(result)
    yield Heading("Findings")
    yield from findings(result.findings)
    yield from review.decisions(result)


def page_label(result: Result) -> str:
    labels = "DRAFT: a blocker stands." * result.blocked, SYNTHETIC * result.assessment.product.synthetic
    return " ".join(filter(None, labels))


def verdict(result: Result) -> Paragraph:
    counts = ", ".join(counted(sum(f.severity == each for f in result.findings), each) for each in Severity)
    if not has_begun(result):
        planned = len(result.assessment.campaign.specimens)
        state = f"{counted(planned, 'test')} planned, and none has a result" if planned else "no test"
        return Paragraph((Strong("Nothing is assessed yet."), f" The register has {state}."), "bad")
    if not result.blocked:
        return Paragraph(
            (Strong("No blocker stands."), f" The values of the ETA tables can be declared. ({counts})"), "good"
        )
    declared = any(row["k_b"] for row in result.declared["bond"])
    lead = "Blocked: some values cannot be declared." if declared else "Blocked: no bond strength can be declared."
    return Paragraph((Strong(lead), f" Values in brackets are provisional. ({counts})"), "bad")


def eta_tables(result: Result) -> Iterator[Block]:
    tables: list[Block] = [table for what in STATIC for table in class_tables(result, what)]
    yield from tables or [Paragraph("Not even provisional values can be given before series 1 and 2 have results.")]
    for what in SEISMIC[1:]:
        yield from class_tables(result, what)
    yield from seismic_cover(result)
    yield from fire_curves(result)
    yield from anchor_tables(result)
    yield essential_characteristics(result)


def what_governs(result: Result) -> Iterator[Block]:
    if any(map(_is_reduced, result.assessment.methods)):
        yield Heading("What governs")
        yield reductions(result)


def _is_reduced(method: MethodResult) -> bool:
    """Without a result that could bring a reduction, a total of 1 would say that there is none."""
    has_results = bool(method.groups_of(*TENSION_SERIES, "16"))
    return has_results or any(governing(reduction) for reduction in method.reductions.by_life.values())


def reductions(result: Result) -> Table:
    rows = []
    for method in filter(_is_reduced, result.assessment.methods):
        for life, reduction in method.reductions.by_life.items():
            causes = governing(reduction)
            cause = causes[0][1].of.label.removeprefix(f"{method.label}, ") if causes else "no reduction"
            if not causes and any(s.missing and s.need.status == "required" for s in method.programme.slots):
                cause += " so far"
            rows.append([method.label, str(life), *(cell(reduction[s], 3) for s in (*FACTORS, "k_total")), cause])
    header: list[Inline] = ["Drilling", "Years", *map(Symbol, FACTORS), "Total", "Governed by"]
    return Table(marked("Reductions of equations (2.6) to (2.9)"), header, rows, "lrrrrrrw")


def still_missing(result: Result) -> Iterator[Block]:
    rows = []
    for method in result.assessment.methods:
        for state in method.programme.slots:
            slot = state.slot
            if state.missing and (state.need.status == "required" or (state.need.status == "optional" and state.valid)):
                purpose = ", ".join(filter(None, (TABLE_A1[slot.series].purpose, slot.exposure)))
                figures = (f"{value:g}" for value in (slot.diameter, slot.temperature, state.valid, state.missing))
                rows.append([method.label, slot.series, purpose, *figures])
    if rows:
        yield Heading("Still missing")
        header = ["Drilling", "Series", "Purpose", "φ in mm", "°C", "Valid", "Missing"]
        yield Table("Tests that Table A.1 asks for", header, rows, "llwrrrr")


def findings(found: Sequence[Finding]) -> Iterator[Block]:
    if not found:
        yield Paragraph("None.")
    for severity in Severity:
        if alike := [finding for finding in found if finding.severity == severity]:
            yield Heading(f"{severity.capitalize()}s", 2)
            yield from _with_entries(alike) if severity == Severity.BLOCKER else [Bullets(list(map(_finding, alike)))]
    if any(finding.entries for finding in found):
        yield Paragraph(_HOW_TO_DECIDE, "small")


def _with_entries(blockers: Sequence[Finding]) -> Iterator[Block]:
    for entries, together in groupby(blockers, key=lambda blocker: blocker.entries):
        yield Bullets(list(map(_finding, together)))
        yield from (Paragraph(entry, "entry") for entry in entries[:_ENTRIES_SHOWN])
        if len(entries) > _ENTRIES_SHOWN:
            yield Paragraph(f"`assess review` prints the other {len(entries) - _ENTRIES_SHOWN} entries.", "small")


def _finding(finding: Finding) -> Inline:
    return Strong(finding.clause), f" {in_words(finding)}"


def in_words(finding: Finding) -> str:
    text = finding.message
    if withheld := withheld_by(finding):
        text += f" Withholds {withheld}."
        text += f" A waiver may name it as {finding.code}" if finding.waivable else ""
    return text


def essential_characteristics(result: Result) -> Table:
    rows = [[str(r["number"]), r["name"], r["clause"], r["performance"]] for r in result.declared["characteristics"]]
    return Table("Essential characteristics", ["No", "Characteristic", "Clause", "Performance"], rows, "rwll")
