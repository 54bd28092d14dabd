"""What fire changes (TR 069, 6)."""

import math
from itertools import pairwise

from assess.concrete import BY_NAME
from assess.design.calculation import Calculation, OutOfScope, Segment
from assess.design.case.fire import Fire
from assess.design.declared import Declared
from assess.design.geometry.layout import Layout
from assess.design.temperatures import ROOM_TEMPERATURE, Profile
from assess.design.tr069 import cone
from assess.eta.fire import hottest, value_at
from assess.eta.model import FireCurve
from assess.trace import Ledger, Quantity, equation

_SEGMENT_MM = 10
_TIME_METHOD = "TR 069, 6.3.1; EN 1992-4, D.4.2.2"


@equation("N_Rk,c,fi", "N", _TIME_METHOD)
def cone_by_time(N_Rk_c: float, l_b: float, t: float) -> float:
    """Cone resistance in fire, by its duration."""
    return N_Rk_c * min((0.8 if t > 90 else 1.0) * l_b / 200, 1.0)


@equation("k(θ_c)", "", "TR 069 (6.2), (6.3)")
def cone_factor(theta_c: float, a: float, b: float, c: float) -> float:
    """Reduction of the cone by the temperature at the end of the bar."""
    return min(max(a / (1 + (theta_c - 20) / b) - c, 0), 1.0) if theta_c <= 1200 else 0


@equation("N_Rk,c,fi", "N", "TR 069 (6.4)")
def cone_by_temperature(k: float, N_Rk_c: float) -> float:
    """Cone resistance in fire, by temperature."""
    return k * N_Rk_c


def cone_in_fire(
    calculation: Calculation, declared: Declared, layout: Layout, fire: Fire, profile: Profile
) -> Quantity:
    l_b = calculation["l_b"]
    if fire.cone_method == "temperature":
        f_ck = calculation.stated("f_ck", BY_NAME[calculation.case.concrete].f_ck, "N/mm²", "Cylinder strength")
        cold = cone.cone(calculation, declared, layout, f_ck, True, cone.critical_ratio(calculation, declared))
        theta = calculation.enter(
            "θ_c", profile.highest(l_b.value, l_b.value), "°C", "Temperature at the end of the bar", profile.source
        )
        constants = [
            calculation.stated(f"{key}_c", value, "", "Constant of (6.2)", "unconfirmed")
            for key, value in fire.cone_constants
        ]
        calculation.notes.append(
            "Equation (6.2) is a reconstruction of an illegible passage, and its constants are unconfirmed. "
            "Check them against your copy of TR 069."
        )
        return calculation.derive(cone_by_temperature, calculation.derive(cone_factor, theta, *constants), cold)
    other = "or write `cone_method: temperature`"
    if not fire.minutes or fire.minutes > 120:
        raise OutOfScope(
            _TIME_METHOD, "the time-based method covers up to 120 minutes", f"Give `fire.minutes` within that, {other}"
        )
    if fire.is_from_several_sides and min(layout.edge_distances) < max(300, 2 * l_b.value):
        message = "fire from more than one side needs edge distances of 300 mm and of twice the embedment"
        raise OutOfScope(_TIME_METHOD, message, f"Move the bars, {other}")
    ratio = calculation.stated("k_cr", 2, "", "c_cr,N over l_b in fire", "EN 1992-4, D.4.2.2")
    cold = cone.cone(calculation, declared, layout, calculation["f_ck,fi"], True, ratio)
    return calculation.derive(
        cone_by_time, cold, l_b, calculation.stated("t", fire.minutes, "min", "Duration of the fire")
    )


def reduction(curve: FireCurve, theta: float) -> float:
    return min(value_at(curve, theta), 1.0)


def segments(calculation: Calculation, declared: Declared, profile: Profile, bar: Ledger) -> list[Segment]:
    """Equal ones of at most 10 mm, each at its highest temperature, by (6.5) and (6.6)."""
    length, curves = calculation["l_b"].value, (declared.tr069("k_fi_sp"), declared.tr069("k_fi_p"))
    count = math.ceil(length / min(_SEGMENT_MM, 2 * calculation["φ"].value) - 1e-9)
    strengths = bar["τ_sp"].value, calculation["τ_Rk,p"].value
    found = []
    for start, end in pairwise(length * number / count for number in range(count + 1)):
        theta = profile.highest(start, end)
        found.append(
            Segment(
                start,
                end,
                theta,
                strengths[0] * reduction(curves[0], theta),
                strengths[1] * reduction(curves[1], theta),
            )
        )
    return found


def mean_strength(calculation: Calculation, declared: Declared, profile: Profile, bar: Ledger) -> Quantity:
    parts = segments(calculation, declared, profile, bar)
    value = math.fsum(min(part.splitting, part.pull_out) for part in parts) / len(parts)
    meaning, using = "Mean of the lower strength of each segment", (bar["τ_sp"], calculation["τ_Rk,p"])
    return bar.enter("τ_Rk,fi", value, "N/mm²", meaning, f"{len(parts)} segments", "TR 069 (6.9)", using)


def describe_bar(calculation: Calculation, declared: Declared, profile: Profile, bar: Ledger) -> None:
    """The segments of the worst bar, the lengths over which each mode governs, and the boundary temperature."""
    calculation.segments = segments(calculation, declared, profile, bar)
    splitting = math.fsum(part.end - part.start for part in calculation.segments if part.splitting < part.pull_out)
    boundary = _boundary(declared, bar["τ_sp"].value, calculation["τ_Rk,p"].value)
    calculation.keys |= {"theta_b": boundary, "l_sp_fi": splitting, "l_p_fi": calculation["l_b"].value - splitting}


def _boundary(declared: Declared, splitting: float, pull_out: float) -> float | None:
    """The lowest temperature where the two curves cross, if they do while both still have strength."""
    curves = declared.tr069("k_fi_sp"), declared.tr069("k_fi_p")

    def splits(theta: float) -> bool:
        return splitting * reduction(curves[0], theta) < pull_out * reduction(curves[1], theta)

    for low, high in pairwise(map(float, range(int(ROOM_TEMPERATURE), int(min(map(hottest, curves))) + 1))):
        if splits(low) != splits(high):
            for _ in range(40):
                middle = (low + high) / 2
                low, high = (middle, high) if splits(middle) == splits(low) else (low, middle)
            return low
    return None
