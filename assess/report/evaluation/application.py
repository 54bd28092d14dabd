"""What is applied for, and the programme against Table A.1."""

from collections.abc import Iterator

from assess.campaign.product.model import DRILLING_NAMES
from assess.campaign.register.specimen import Specimen
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.report.document.blocks import Block, Heading, Paragraph, Strong, Table
from assess.report.document.numbers import counted, joined
from assess.results.result import Result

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
    supplied = details.from_customer
    caption = "What is applied for" + ", as the customer supplied it" * supplied.application
    yield Table(caption, ["", ""], [[key, text] for key, text in rows.items() if text], "lw")
    yield from _from_customer(result)
    if details.details:
        particulars = [
            [name + " (supplied by the customer)" * (name in supplied.details), text]
            for name, text in details.details.items()
        ]
        yield Table("Particulars of the tests (B.4)", ["", ""], particulars, "lw")
    else:
        yield Paragraph(f"{_B4} The campaign does not supply these; see the laboratory's test report.", "small")
    remarks = [[specimen.test_id, _remarks(specimen)] for specimen in result.assessment.campaign.specimens]
    if remarks := [row for row in remarks if row[1]]:
        yield Table("The laboratory's remarks", ["Test", "Remarks"], remarks, "lw")


def _remarks(specimen: Specimen) -> str:
    """Without the day and the operator, which stand with the series."""
    shown = {specimen.headings.get(name) for name in ("date", "operator") if getattr(specimen, name)}
    return "; ".join(f"{column}: {text}" for column, text in specimen.remarks.items() if column not in shown)


def _from_customer(result: Result) -> Iterator[Block]:
    product = result.assessment.product
    supplied, items = product.report.from_customer, []
    if supplied.application:
        items += ["the product's name and the table above", "the instructions for installation"]
        items += ["the dimensions and steel of the tension anchors"] * bool(product.tension_anchors)
        items += ["the grounds for exemptions"] * bool(product.exemptions.model_fields_set)
    items += [f"the results of series {joined(supplied.series)}"] * bool(supplied.series)
    items += [f"{column} of each test" for column in supplied.columns]
    items += supplied.details
    if items:
        text = f"{'; '.join(items)}. They can affect the validity of the results."
        yield Paragraph((Strong("Supplied by the customer: "), text))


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
