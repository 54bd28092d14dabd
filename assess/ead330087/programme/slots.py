"""The tests that Tables A.1 and A.2 ask of one product, by size, temperature and exposure."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.table_a1 import (
    CRACKED,
    PASS_FAIL,
    TABLE_A1,
    creep_temperatures,
    diameter_of,
    exposures_of,
)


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
