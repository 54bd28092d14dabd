"""Table A.1 as data, and what its lines prescribe for one product."""

from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.register.columns import EXPOSURES
from assess.campaign.register.specimen import AMBIENT
from assess.concrete import BY_NAME, C16, C20, C50, Concrete
from assess.trace import Part

TEMPERATURE_TOLERANCE = 3.0


class Line(NamedTuple):
    """`sizes` is "range" (Table A.2), "ends" (smallest, medium, largest), "max" or a diameter."""

    purpose: str
    concrete: Concrete | None
    sizes: str | int
    embedment: str
    tests: int
    clause: str
    rqd_alpha: float | None = None
    part: Part = Part.STATIC


TABLE_A1 = {
    "1": Line("reference tension tests", C20, "range", "10φ", 5, "2.2.1.1"),
    "2": Line("reference tension tests", C50, "max", "7φ", 5, "2.2.1.1"),
    "3": Line("cracked concrete", C20, 12, "10φ", 5, "2.2.3"),
    "4": Line("cracked concrete", C20, "max", "10φ", 5, "2.2.3"),
    "5": Line("cracked concrete", C50, 12, "7φ", 5, "2.2.3"),
    "6": Line("cracked concrete", C50, "max", "7φ", 5, "2.2.3"),
    "7": Line("robustness in dry concrete", C20, "range", "10φ", 5, "2.2.1.2", 0.80),
    "8": Line("robustness in wet concrete", C20, "range", "10φ", 5, "2.2.1.3", 0.75),
    "9": Line("installation at the lowest temperature", C20, "max", "max", 3, "2.2.1.4"),
    "10": Line("installation at the highest temperature", C20, "max", "max", 3, "2.2.1.4"),
    "11": Line("correct injection", None, "max", "max", 3, "2.2.1.5"),
    "12": Line("upward installation", C20, "max", "10φ", 5, "2.2.1.6", 0.90),
    "13": Line("horizontal installation", C20, "max", "10φ", 5, "2.2.1.6", 0.90),
    "14": Line("sustained load", C20, 12, "10φ", 5, "2.2.1.7", 0.90),
    "15": Line("freeze/thaw", C50, 12, "7φ", 5, "2.2.1.8", 0.90),
    "16": Line("alkalinity and sulphur", C20, 12, "30", 10, "2.2.1.9"),
    "17": Line("corrosion", C20, 12, "70", 3, "2.2.1.10"),
    "18": Line("increased temperature", C20, 12, "10φ", 20, "2.2.7", part=Part.FIRE),
    "S1": Line("seismic bond, lowest class", C16, "ends", "7φ", 5, "2.2.4", part=Part.SEISMIC),
    "S2": Line("seismic bond, highest class", C50, "ends", "7φ", 5, "2.2.4", part=Part.SEISMIC),
    "S3.1": Line("splitting of cast-in bars", C16, 20, "10φ", 3, "2.2.5.1", part=Part.COVER),
    "S3.2": Line("splitting under cycles", C16, 20, "10φ", 5, "2.2.5.2", part=Part.COVER),
}
CRACKED = ("3", "4", "5", "6")
PASS_FAIL = ("9", "10", "11")


def concrete_of(series: str, product: Product) -> Concrete | None:
    if series.startswith("S") and product.seismic:
        return BY_NAME[product.seismic.max_concrete if series == "S2" else product.seismic.min_concrete]
    return TABLE_A1[series].concrete


def embedment_of(series: str, diameter: float, product: Product) -> float:
    rule = TABLE_A1[series].embedment
    if rule == "max":
        return product.max_embedment.get(diameter, max(product.max_embedment.values()))
    return float(rule[:-1]) * diameter if rule.endswith("φ") else float(rule)


def diameter_of(series: str, product: Product) -> float | None:
    """The one size that the line prescribes, if it does."""
    sizes = TABLE_A1[series].sizes
    if isinstance(sizes, str):
        return None
    if series.startswith("S3") and product.seismic:
        return min(product.seismic_diameters, key=lambda diameter: (abs(diameter - sizes), -diameter))
    return max(sizes, product.diameters[0]) if series == "16" else sizes


def creep_temperatures(product: Product) -> tuple[float, ...]:
    long_term = product.service.long_term
    return (AMBIENT,) if long_term <= AMBIENT + TEMPERATURE_TOLERANCE else (AMBIENT, long_term)


def nominal_temperature(temperature: float, product: Product) -> float:
    """Ambient or the long-term temperature where a test is within 3 K of it, else the test's own."""
    if temperature == AMBIENT:
        return AMBIENT
    nearest = min(creep_temperatures(product), key=lambda nominal: abs(temperature - nominal))
    return nearest if abs(temperature - nearest) <= TEMPERATURE_TOLERANCE else temperature


def exposures_of(product: Product) -> tuple[str, ...]:
    return tuple(e for e in EXPOSURES if e != "alkali" or not product.exemptions.cement_based)
