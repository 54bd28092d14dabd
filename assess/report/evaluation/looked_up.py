"""The values that come from the tables beside the register, each with its file and rows."""

from collections import defaultdict
from collections.abc import Iterator

from assess.campaign.register.specimen import ControlDay, Specimen
from assess.report.document.blocks import Block, Heading, Paragraph, Strong, Table
from assess.report.document.numbers import joined
from assess.results.result import Result


def from_tables(result: Result) -> Iterator[Block]:
    specimens = [specimen for specimen in result.assessment.campaign.specimens if specimen.has_result]
    tables = [table for table in (_controls(specimens), _strengths(specimens), _lots(specimens)) if table.rows]
    diaries = {s.source_of(name).rpartition(", row")[0] for s in specimens for name in ("date", "operator")} - {""}
    if tables or diaries:
        yield Heading("Values from the tables beside the register")
        supplied = result.assessment.product.report.from_customer.columns
        if named := [column for column in supplied if any(s.is_supplied(column) for s in specimens)]:
            yield Paragraph(Strong(f"Supplied by the customer: {joined(named)}."), leads=True)
        yield from tables
        yield from (Paragraph(f"Dates and operators that the register lacks are from {name}.") for name in diaries)


def _controls(specimens: list[Specimen]) -> Table:
    used: dict[tuple[str, str, ControlDay], None] = {}
    for specimen in specimens:
        if (controls := specimen.controls) and specimen.is_supplied(controls.column):
            used |= dict.fromkeys((specimen.text("batch"), controls.column, day) for day in controls.days)
    rows = [
        [batch, str(day.day), column, ", ".join(f"{f:g}" for f in day.figures), f"{day.mean:.2f}", day.source]
        for batch, column, day in sorted(used, key=lambda each: (each[0], each[2].day))
    ]
    return Table(
        "Control specimens (B.1), in N/mm²", ["Batch", "Day", "Kind", "Results", "Mean", "From"], rows, "lllwrw"
    )


def _strengths(specimens: list[Specimen]) -> Table:
    tests = defaultdict(list)
    for specimen in specimens:
        if (controls := specimen.controls) and specimen.is_supplied(controls.column):
            days = " and ".join(str(day.day) for day in controls.days)
            strength = f"{specimen.numbers[controls.column]:.2f}"
            tests[specimen.text("batch"), str(specimen.date), strength, days].append(specimen.test_id)
    rows = [[*key, ", ".join(ids)] for key, ids in sorted(tests.items())]
    header = ["Batch", "Day of test", "N/mm²", "From the specimens of", "Tests"]
    return Table("Concrete strength on the day of each test, linear in time between two days", header, rows, "llrlw")


def _lots(specimens: list[Specimen]) -> Table:
    tests = defaultdict(list)
    for specimen in specimens:
        columns = ("rib_area", "f_y_MPa")
        if source := max(map(specimen.source_of, columns)):
            figures = (f"{specimen.numbers[c]:g}" if specimen.is_supplied(c) else "" for c in columns)
            tests[specimen.diameter, specimen.bar_lot, *figures, source].append(specimen.test_id)
    rows = [[f"{key[0]:g}", *map(str, key[1:]), ", ".join(ids)] for key, ids in sorted(tests.items())]
    return Table("Lots of bars", ["φ in mm", "Lot", "Rib area", "Yield in N/mm²", "From", "Tests"], rows, "rlrrlw")
