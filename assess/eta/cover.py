"""Minimum concrete cover (EAD 330087, Tables 1.1, 1.2 and 2.6). The assessment and the design both use it."""

from functools import cache

from assess.trace import Quantity, Subject, equation, given

LARGE_BAR = 25
# Table 2.6, in diameters: the distances to the first and the second edge.
SEISMIC_COVER = {"edge": (4, 8), "corner": (6, 6)}
REDUCED_SEISMIC_COVER = 2


@equation("c_min", "mm", "EAD 1.2.1, Tables 1.1, 1.2")
def c_min(c_0: float, k_drill: float, l_v: float, phi: float) -> float:
    """Minimum concrete cover."""
    return max(c_0 + k_drill * l_v, 2 * phi)


@cache
def base_cover(drilling: str, large_bar: bool) -> Quantity:
    value = (50 if drilling == "CD" else 30) + (10 if large_bar else 0)
    of = Subject("general", f"{drilling}, φ {'≥' if large_bar else '<'} {LARGE_BAR}")
    return given(of, "c_0", value, "mm", "Cover without the allowance for drilling", "EAD 330087, Table 1.1")


@cache
def drilling_allowance(drilling: str, aid: bool) -> Quantity:
    value = 0.02 if aid else 0.08 if drilling == "CD" else 0.06
    of = Subject("general", f"{drilling}, {'with' if aid else 'without'} drilling aid")
    return given(of, "k_drill", value, "", "Allowance for a hole that strays", f"EAD 330087, Table 1.{2 if aid else 1}")


def minimum_cover(of: Subject, drilling: str, aid: bool, l_v: Quantity, phi: Quantity, symbol: str = "") -> Quantity:
    base = base_cover(drilling, phi.value >= LARGE_BAR)
    return c_min(of, base, drilling_allowance(drilling, aid), l_v, phi, symbol=symbol)
