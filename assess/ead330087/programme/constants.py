"""Values of the EAD's tables as quantities, so that a derivation ends at the table they come from.

Also how sizes are named in labels and messages.
"""

from collections.abc import Collection
from functools import cache

from assess.concrete import Concrete
from assess.trace import GENERAL, Quantity, Subject, given


def size(diameter: float) -> str:
    return f"φ{diameter:g}"


@cache
def f_ck(concrete: Concrete) -> Quantity:
    of = Subject("general", concrete.name)
    return given(of, "f_ck", concrete.f_ck, "N/mm²", "Nominal cylinder strength", "EN 206", "1.3.2")


@cache
def f_bm_rqd(concrete: Concrete) -> Quantity:
    of = Subject("general", concrete.name)
    return given(of, "f_bm,rqd", concrete.f_bm_rqd, "N/mm²", "Bond strength of cast-in bars", "Table A.4", "A2.6")


@cache
def phi(diameter: float) -> Quantity:
    return given(Subject("general", size(diameter)), "φ", diameter, "mm", "Nominal diameter", "product.yaml")


@cache
def delta_1(diameter: float) -> Quantity:
    limit = 1.5 if diameter < 25 else 2.0 if diameter <= 40 else 3.0
    return given(Subject("general", size(diameter)), "δ_1", limit, "mm", "Limiting displacement", "Table A.3", "A2.5")


@cache
def setting(symbol: str, value: float, unit: str, meaning: str, clause: str) -> Quantity:
    return given(GENERAL, symbol, value, unit, meaning, "product.yaml or its default", clause)


def exponent_m(value: float) -> Quantity:
    return setting("m", value, "", "Exponent of the conversion to nominal strength", "A2.4")


@cache
def tabulated(symbol: str, label: str, value: float, unit: str, meaning: str, source: str) -> Quantity:
    return given(Subject("general", label), symbol, value, unit, meaning, source)


def listed(sizes: Collection[float]) -> str:
    return "φ" + ", ".join(f"{size:g}" for size in sorted(sizes))
