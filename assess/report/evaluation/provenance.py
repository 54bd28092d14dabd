"""How the values came about: the readings and waivers in force, the formulas, the software and the input files."""

from collections.abc import Iterator

from assess.report.document.blocks import Block, Heading, Paragraph, Table, Working, marked
from assess.results.result import Result
from assess.trace import Quantity
from assess.version import __version__


def readings(result: Result) -> Iterator[Block]:
    yield Heading("Readings and waivers")
    rows = [
        [row["clause"], row["name"], row["value"] + ("" if row["is_default"] else " (changed)"), row["meaning"]]
        for row in result.traced["readings"]
    ]
    yield Table("Readings in force", ["Clause", "Key", "Choice", "Meaning"], rows, "lllw")
    yield Paragraph("The EAD gives no figures for a stabilised displacement; those above are settings.", "small")
    if waivers := result.assessment.product.waivers:
        waived = {finding.code for finding in result.findings if finding.waivable}
        rows = [[waiver.blocker, waiver.reason, "waived" if waiver.blocker in waived else "none"] for waiver in waivers]
        yield Table("Waivers", ["Blocker", "Reason", "Effect"], rows, "lwl")
    else:
        yield Paragraph("There is no waiver.")


def formulas(result: Result) -> Iterator[Block]:
    first: dict[tuple[str, str], Quantity] = {}
    for quantity in result.quantities:
        if quantity.formula and (quantity.inputs[0][1] or len(quantity.inputs) > 1):
            first.setdefault((quantity.clause, quantity.formula), quantity)
    yield Heading("Formulas")
    yield Paragraph(
        marked(
            "Each formula used, with its first use as an example. s() is the standard deviation, n() the count, and "
            "step() the highest step of Table A.4 that a value reaches, or the $f_bd$ of that step."
        )
    )
    yield Working(list(first.values()))


def provenance(result: Result) -> Iterator[Block]:
    yield Heading("Software and input")
    inputs = result.assessment.campaign.inputs
    yield Paragraph(f"Evaluated by assess {__version__} from these {len(inputs)} files.")
    yield Table("", ["File", "SHA-256"], [list(pair) for pair in inputs.items()], "wl")


def specimen_notes(result: Result) -> dict[str, list[str]]:
    campaign, notes = result.assessment.campaign, {}
    for trial in result.assessment.trials:
        specimen = trial.specimen
        lines = [f"Series {specimen.series}, {specimen.drilling}; row {specimen.row} of {campaign.register}."]
        lines += [f"Left out: {trial.left_out}."] if trial.left_out else []
        for record in trial.records.values():
            channels = ", ".join(
                f"{role} from '{origin['columns']}' [{origin['unit']}]" for role, origin in record.origins.items()
            )
            lines += [f"{record.file}: {record.rows} rows; {channels}. SHA-256 {campaign.inputs[record.file]}"]
        notes[trial.id] = lines + [f"{remark.severity.capitalize()}: {remark.text}." for remark in trial.remarks]
    return notes
