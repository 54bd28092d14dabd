"""Tables A.1 and A.2 as data, and the tests that they ask of one product."""

import math
from collections.abc import Collection, Iterator, Mapping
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


class Need(NamedTuple):
    """`status` is required, optional, omitted or adopted."""

    status: str
    reason: str = ""


class Slot(NamedTuple):
    """Tests of one kind that the programme holds."""

    series: str
    diameter: float
    temperature: float
    exposure: str
    tests: int


def sizes_to_test(requested: int) -> int:
    """Table A.2. It ends at 11 sizes; beyond, its pattern of one more for every three goes on."""
    return min(requested, max(3, math.ceil((requested + 4) / 3)))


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


def need_of(series: str, product: Product, adopted: Collection[str] = ()) -> Need:
    """`adopted` are the series taken from an EAD 330499 assessment."""
    if reason := _exemption(series, product):
        return Need("omitted", reason)
    if series in adopted and not (series == "14" and 100 in product.working_life):
        return Need("adopted", "taken from an assessment under EAD 330499")
    if series in CRACKED:
        return Need("optional", "without it α_lb takes its default")
    if series == "S2":
        return Need("optional", "without it the lowest class's bond strength serves for all")
    if series.startswith("S3"):
        return Need("optional", "without it Table 2.6 applies")
    return Need("required")


def _exemption(series: str, product: Product) -> str:
    stated, direction = product.exemptions, product.installation_direction
    warm = product.installation_temperature[0] > 0 and (stated.minimum_mortar_temperature or 0) >= 5
    omitted = {
        "7": (stated.no_cleaning, "the instructions specify no cleaning"),
        "8": (stated.no_cleaning and stated.cement_based, "cement-based mortar with no cleaning specified"),
        "9": (warm, "installation above 0 °C, with mortar at 5 °C or more"),
        "12": (direction != "D3", f"direction {direction}"),
        "13": (direction != "D2", f"direction {direction}"),
        "17": (stated.dry_exposure_only or stated.corrosion_resistant_rebar, "X0 and XC1 only, or resistant bars only"),
        "18": (not product.fire, "not applied for"),
        **dict.fromkeys(("S1", "S2", "S3.1", "S3.2"), (not product.seismic, "not applied for")),
    }
    applies, reason = omitted.get(series, (False, ""))
    return reason if applies else ""


def exposures_of(product: Product) -> tuple[str, ...]:
    return tuple(e for e in EXPOSURES if e != "alkali" or not product.exemptions.cement_based)


def slots(product: Product, series: Collection[str], tested: Mapping[str, Collection[float]]) -> Iterator[Slot]:
    """The tests of these series. Where the EAD leaves a choice of sizes, those already `tested` are kept."""
    sizes = {name: _sizes(name, product, tested) for name in series}
    low, high = product.installation_temperature
    for name in series:
        diameters = sizes[name]
        # A series is compared with reference tests of its own size.
        for other in {"1": ("7", "8", "12", "13", "14", "18"), "2": ("15",)}.get(name, ()):
            diameters = diameters | sizes.get(other, set())
        for diameter in sorted(diameters):
            temperatures = {"9": (low,), "10": (high,), "11": (low,)}.get(name, (AMBIENT,))
            both = name == "14" or (name == "1" and diameter in sizes.get("14", ()))
            for temperature in creep_temperatures(product) if both else temperatures:
                for exposure in exposures_of(product) if name == "16" else ("",):
                    yield Slot(name, diameter, temperature, exposure, TABLE_A1[name].tests)


def _sizes(series: str, product: Product, tested: Mapping[str, Collection[float]]) -> set[float]:
    done, rule = set(tested.get(series, ())), TABLE_A1[series].sizes
    if (diameter := diameter_of(series, product)) is not None:
        return done or {diameter}
    applied = product.seismic_diameters if rule == "ends" else product.diameters
    chosen = done | ({applied[-1]} if max(done, default=0) < applied[-1] else set())
    if series in PASS_FAIL:  # a test covers the smaller sizes only as deep as it went
        depths = product.max_embedment
        chosen |= {d for d in applied[:-1] if depths[d] > max(depths[larger] for larger in applied if larger > d)}
    if rule == "max":
        return set() if series in CRACKED and not done and applied[-1] == 12 else chosen
    chosen |= {applied[0]} if min(chosen) > applied[0] else set()
    if series == "1":
        chosen.add(12)
    wanted = min(3, len(applied)) if rule == "ends" else sizes_to_test(len(applied))
    preferred = {12, *tested.get("1", ())} if rule == "range" else set()
    while len(chosen) < wanted:
        free = [diameter for diameter in applied if diameter not in chosen]
        chosen.add(max(free, key=lambda d: (d in preferred, min(abs(d - other) for other in chosen))))
    return chosen
