"""The parts of the report around the tests: application, programme, readings, formulas and provenance."""

from collections.abc import Iterator

from assess.campaign.product.model import DRILLING_NAMES
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.report import further
from assess.report.document import Block, Heading, Paragraph, Table, Working, marked
from assess.report.evaluation.listing import listing
from assess.report.numbers import counted, joined
from assess.results.result import Result
from assess.trace import Quantity
from assess.version import __version__

_B4 = (
    "Annex B.4 also asks the test report for the bars and the mortar (make, "
    "lot, cartridge, dispenser), the test members "
    "(size, mix, curing, reinforcement), the installation (drill, cleaning, support) and the equipment."
)


def application(result: Result) -> Iterator[Block]:
    product = result.assessment.product
    details, service = product.report, product.service
    depths = sorted({product.max_embedment[diameter] for diameter in product.diameters})
    rows = {
        "Manufacturer": details.manufacturer,
        "Laboratory": details.laboratory,
        "Assessment body": details.assessment_body,
        "Date": details.date,
        "Sizes": f"{listed(product.diameters)} mm",
        "Drilling": "; ".join(f"{method}: {DRILLING_NAMES[method]}" for method in product.drilling),
        "Working life": f"{joined([str(life) for life in product.working_life])} years",
        "Direction of installation": product.installation_direction,
        "Temperature in service": (
            f"{service.name}: {service.long_term:g} °C long-term, {service.short_term:g} °C short-term"
        ),
        "Temperature at installation": "{:g} to {:g} °C".format(*product.installation_temperature),
        "Deepest embedment": " to ".join(f"{depth:g}" for depth in dict.fromkeys((depths[0], depths[-1]))) + " mm",
        "Chloride class": f"Cl {product.chloride_class:.2f}",
        "Seismic action": f"{listed(product.seismic_diameters)} mm" if product.seismic else "not applied for",
        "Fire": "applied for" if product.fire else "not applied for",
    }
    yield Heading("Product and application")
    yield Table("", ["", ""], [[key, text] for key, text in rows.items() if text], "lw")
    if details.details:
        yield Table("Particulars of the tests (B.4)", ["", ""], [list(pair) for pair in details.details.items()], "lw")
    else:
        yield Paragraph(f"{_B4} The campaign does not supply these; see the laboratory's test report.", "small")
    remarks = [
        [specimen.test_id, "; ".join(f"{column}: {text}" for column, text in specimen.remarks.items())]
        for specimen in result.assessment.campaign.specimens
        if specimen.remarks
    ]
    if remarks:
        yield Table("The laboratory's remarks", ["Test", "Remarks"], remarks, "lw")


def programme(result: Result) -> Iterator[Block]:
    yield Heading("Programme against Table A.1")
    for method in result.assessment.methods:
        header = ["Series", "Purpose", "Sizes", "Asked", "Valid", "State"]
        yield Table(method.label, header, [_programme_row(method, series) for series in TABLE_A1], "lwlrrw")


def _programme_row(method: MethodResult, series: str) -> list[str]:
    need, states = (
        method.evidence.need(series),
        [state for state in method.programme.slots if state.slot.series == series],
    )
    valid, missing = sum(state.valid for state in states), sum(state.missing for state in states)
    if need.status == "required" or (valid and need.status == "optional"):
        state = f"{counted(missing, 'test')} missing" if missing else "complete"
    else:
        state = f"{'not done' if need.status == 'optional' else need.status}: {need.reason}"
    sizes = listed({state.slot.diameter for state in states}) if states else ""
    asked = str(sum(state.slot.tests for state in states)) if need.status in {"required", "optional"} else ""
    return [series, TABLE_A1[series].purpose, sizes, asked, str(valid) if states else "", state]


def anchors_and_cover(result: Result) -> Iterator[Block]:
    anchors = result.assessment.anchors
    yield Heading("Tension anchors and cover" if anchors else "Cover")
    symbols = {"A_s,thread": 1, "A_s,bolt": 1, "f_uk": 0, "A_s,bar": 1, "f_uk,bar": 0}
    symbols |= {f"σ_Rk,s,fi,R{minutes}": 0 for minutes in FIRE_MINUTES}
    yield from listing(
        "Areas and strengths (2.2.6, 2.2.9)", anchors, {"Anchor": [a.of.label for a in anchors]}, symbols
    )
    yield further.minimum_cover(result.assessment.covers)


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
