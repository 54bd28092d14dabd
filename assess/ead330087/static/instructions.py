"""What product.yaml says of the manufacturer's instructions in one place, held against what it says in another."""

import re

from assess.campaign.product.for_documents import CuringRow
from assess.campaign.product.model import Product
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.series.findings import Findings
from assess.trace.functions import at_least

_NUMBER = r"\d+(?:[.,]\d+)?"
_UNITS = {  # in English, German and French, with the hours of each
    r"min(?:ute[ns]?|s)?": 1 / 60,
    r"h(?:ours?|eures?|rs?)?|std|stunden?": 1,
    r"d(?:ays?)?|tage?n?|j(?:ours?)?": 24,
}
_SPAN = rf"({_NUMBER})\s*([a-z]+)\.?\s*"


def hours_in(text: str) -> float | None:
    """Of a time such as `1,5 h`, `2 Tage` or `1 h 30`. None for any other words."""
    text = re.sub(r"(?<=[\d\s]h)\s*(\d\d)$", r" \1 min", text.strip().casefold())
    if not (found := re.fullmatch(rf"(?:≥|>=?|min\.?)?\s*(?P<spans>(?:{_SPAN})+)", text)):
        return None
    total = 0.0
    for number, unit in re.findall(_SPAN, found["spans"]):
        if not (hours := next((hours for names, hours in _UNITS.items() if re.fullmatch(names, unit)), None)):
            return None
        total += float(number.replace(",", ".")) * hours
    return total


def coldest_in(text: str) -> float | None:
    """Of temperatures such as `−5 to +25 °C`. The dash of `5 - 25 °C` is no sign."""
    text = re.sub(r"(?<=[\d°C])\s*[-−–]", " ", text)
    found = re.findall(rf"([-−–]?)\s*({_NUMBER})", text)
    return min((float(number.replace(",", ".")) * (-1 if sign else 1) for sign, number in found), default=None)


def contradicted(row: CuringRow, product: Product) -> dict[str, str]:
    """The keys of a row of the curing table that allow more than the tests stand for, each with what says so."""
    found = {}
    least, mortar = product.instructions.curing_time_h, product.exemptions.minimum_mortar_temperature
    if least is not None and min(row.temperature) <= AMBIENT:  # only warmer concrete cures faster
        for key in ("curing_time", "curing_time_wet"):
            if (hours := hours_in(vars(row)[key] or "")) is not None and not at_least(hours, least):
                found[key] = f"the {least:g} h at {AMBIENT:g} °C of `instructions.curing_time_h`"
    coldest = coldest_in(row.cartridge_temperature or "")
    if mortar is not None and coldest is not None and coldest < mortar:
        found["cartridge_temperature"] = f"the {mortar:g} °C of `exemptions.minimum_mortar_temperature`"
    return found


def check_instructions(found: Findings, product: Product, label: str) -> None:
    cleaning = [f"`instructions.{name}`" for name in ("blows", "brushes") if getattr(product.instructions, name)]
    if product.exemptions.no_cleaning and cleaning:
        message = f"{label}: `exemptions.no_cleaning` contradicts the cleaning of {' and '.join(cleaning)}."
        found.blocker("instructions/cleaning", "2.2.1.2", f"{message} Remove from product.yaml the one that is wrong.")
    for row in product.installation.curing:
        for key, stated in contradicted(row, product).items():
            low, high = sorted(row.temperature)
            start = f"{label}: `installation.curing` gives {vars(row)[key]} as `{key}` for {low:g} to {high:g} °C"
            clause = "2.2.1.4" if key == "cartridge_temperature" else "A.1"
            found.deviation(clause, f"{start}, which goes under {stated}. Correct one of them in product.yaml.")
