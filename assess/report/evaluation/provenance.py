"""How the values came about: the readings and waivers in force, the formulas, the software and the input files."""

from collections.abc import Iterator

from assess.eta.files import ETA_FILE
from assess.labfiles.record import Record
from assess.report.document.blocks import Attachment, Block, Heading, Paragraph, Strong, Table, Working, marked
from assess.report.document.numbers import counted
from assess.results.digests import INPUTS_FILE, input_digest, input_list
from assess.results.reading import DETAILS_FILE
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
        ),
        leads=True,
    )
    yield Working(list(first.values()))


def provenance(result: Result) -> Iterator[Block]:
    yield Heading("Software and input")
    inputs = result.assessment.campaign.inputs
    evaluated = f"Evaluated by assess {__version__} from {counted(len(inputs), 'file')}."
    yield Paragraph(f"{evaluated} The digest of the input, which is the SHA-256 of the list of their hashes:", "", True)
    yield Paragraph(Strong(input_digest(inputs)))
    yield Paragraph(
        f"That list is attached to the PDF as {INPUTS_FILE}, with the results {ETA_FILE} and {DETAILS_FILE}. "
        f"The hashes also stand in {DETAILS_FILE}, under inputs."
    )


def attachments(result: Result) -> list[Attachment]:
    files = result.json_files()
    return [
        Attachment(ETA_FILE, "The declared values", files[ETA_FILE]),
        Attachment(DETAILS_FILE, "Every value behind them", files[DETAILS_FILE]),
        Attachment(INPUTS_FILE, "The SHA-256 of each input file", input_list(result.assessment.campaign.inputs)),
    ]


def specimen_notes(result: Result) -> dict[str, list[str]]:
    campaign, notes = result.assessment.campaign, {}
    for trial in result.assessment.trials:
        specimen = trial.specimen
        lines = [f"Series {specimen.series}, {specimen.drilling}; row {specimen.row} of {campaign.register}."]
        lines += [f"Left out: {trial.left_out}."] if trial.left_out else []
        for record in trial.records.values():
            channels = ", ".join(origins_of(record))
            lines += [f"{record.file}: {record.rows} rows; {channels}. SHA-256 {campaign.inputs[record.file]}"]
        notes[trial.id] = lines + [f"{remark.severity.capitalize()}: {remark.text}." for remark in trial.remarks]
    return notes


def origins_of(record: Record) -> list[str]:
    return [f"{role} from '{origin['columns']}' [{origin['unit']}]" for role, origin in record.origins.items()]
