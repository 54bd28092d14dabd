"""What the declared fire curve means (EAD 330087, 2.2.7). The assessment and the design both use it."""

import math
from itertools import pairwise

from assess.eta.model import Curve
from assess.trace import equation
from assess.trace.functions import exp, log


@equation("f_bm(θ)", "N/mm²", "EAD 2.2.7 (2.30)")
def exponential(a: float, b: float, theta: float) -> float:
    """Mean bond strength at this temperature."""
    return a * exp(-b * theta)


@equation("f_bm(θ)", "N/mm²", "EAD 2.2.7")
def power(a: float, b: float, theta: float) -> float:
    """Mean bond strength at this temperature."""
    return a * theta ** (-b)


@equation("f_bm(θ)", "N/mm²", "the ETA")
def linear(a: float, b: float, theta: float) -> float:
    """Mean bond strength at this temperature."""
    return max(a - b * theta, 0)


@equation("f_bm,cut(θ)", "N/mm²", "EAD 2.2.7")
def cut(f_bm: float, f_bm_max: float) -> float:
    """Mean bond strength, cut off at low temperatures."""
    return min(f_bm, f_bm_max)


@equation("k_fi(θ)", "", "EAD 2.2.7 (2.32), (2.33)")
def k_fi(f_bm: float, f_bd_PIR: float, theta: float, theta_max: float) -> float:
    """Temperature reduction factor."""
    return min(f_bm / (f_bd_PIR * 4.3), 1.0) if theta <= theta_max else 0


@equation("f_bd,fi(θ)", "N/mm²", "EAD 2.2.7")
def f_bd_fi(k_fi: float, f_bd_PIR: float, gamma_c: float, gamma_M_fi: float) -> float:
    """Design bond strength in fire."""
    return k_fi * f_bd_PIR * gamma_c / gamma_M_fi


@equation("θ_k", "°C", "EAD 2.2.7, Figure 2.15")
def theta_k_exponential(a: float, b: float, f_bd_PIR: float, theta_max: float) -> float:
    """Temperature up to which the mortar keeps its full capacity."""
    return min(log(a / (f_bd_PIR * 4.3)) / b, theta_max)


@equation("θ_k", "°C", "EAD 2.2.7, Figure 2.15")
def theta_k_power(a: float, b: float, f_bd_PIR: float, theta_max: float) -> float:
    """Temperature up to which the mortar keeps its full capacity."""
    return exp(min(log(a / (f_bd_PIR * 4.3)) / b, log(theta_max)))


CURVES = {"exponential": exponential, "power": power}
THETA_K = {"exponential": theta_k_exponential, "power": theta_k_power}
FORMULAS = CURVES | {"linear": linear}


def hottest(curve: Curve) -> float:
    """The highest temperature with any strength. A table is not extended."""
    return min(curve.theta_max or math.inf, curve.points[-1][0] if curve.points else math.inf)


def value_at(curve: Curve, theta: float) -> float:
    if theta > hottest(curve):
        return 0.0
    if not curve.points:
        least = 1 if curve.model == "power" else -math.inf  # a power has no value from 0 °C down
        return FORMULAS[str(curve.model)].plain(curve.a, curve.b, max(theta, least))
    (cool, high), (hot, low) = next(pair for pair in pairwise(curve.points) if theta <= pair[1][0])
    return high + (low - high) * max(theta - cool, 0) / (hot - cool)
