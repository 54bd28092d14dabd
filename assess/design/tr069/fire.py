"""What fire changes (TR 069, 6)."""

import math
from itertools import pairwise

from assess.concrete import BY_NAME
from assess.design.calculation import Calculation, OutOfScope, Segment
from assess.design.case.fire import Fire
from assess.design.declared import Declared
from assess.design.geometry.layout import edge_distances
from assess.design.situation import Situation
from assess.design.temperatures import ROOM_TEMPERATURE, Profile
from assess.design.tr069 import cone
from assess.design.tr069.cone import Model
from assess.eta.fire import hottest, value_at
from assess.eta.model import FireCurve
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import round_up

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


def cone_model(calculation: Calculation, situation: Situation, method: str) -> Model:
    """Its `to_design` gives the characteristic resistance in fire."""
    fire, profile = situation.case.fire, situation.profile
    assert fire and profile
    _check_standard_fire(fire, method)
    k_1 = cone.cone_factor(calculation, situation.declared, cracked=True)
    if method == "time":
        duration = _duration(calculation, situation, fire)
        ratio = calculation.stated("k_cr,fi", 2, "", "c_cr,N over l_b in fire", "EN 1992-4, D.4.2.2")
        return Model(
            calculation["f_ck,fi"],
            k_1,
            ratio,
            lambda ledger, cold, l_b: ledger.derive(cone_by_time, cold, l_b, duration),
        )
    constants = [
        calculation.stated(f"{key}_c", value, "", "Constant of (6.2)", "unconfirmed")
        for key, value in fire.cone_constants
    ]
    calculation.notes.append(
        "Equation (6.2) is a reconstruction of an illegible passage, and its constants are unconfirmed. "
        "Check them against your copy of TR 069."
    )

    def reduced(ledger: Ledger, cold: Quantity, l_b: Quantity) -> Quantity:
        hottest = profile.highest(l_b.value, l_b.value)
        theta = ledger.enter("θ_c", hottest, "°C", "Temperature at the end of the bar", profile.source)
        return ledger.derive(cone_by_temperature, ledger.derive(cone_factor, theta, *constants), cold)

    f_ck = calculation.stated("f_ck", BY_NAME[situation.case.concrete].f_ck, "N/mm²", "Cylinder strength")
    return Model(f_ck, k_1, cone.critical_ratio(calculation, situation.declared), reduced)


def _duration(calculation: Calculation, situation: Situation, fire: Fire) -> Quantity:
    other = "or write `cone_method: temperature`"
    if not fire.minutes or fire.minutes > 120:
        raise OutOfScope(
            _TIME_METHOD, "the time-based method covers up to 120 minutes", f"Give `fire.minutes` within that, {other}"
        )
    layout = situation.layout
    nearest = min(edge_distances([layout.places[bar] for bar in situation.bars], layout.member))
    if fire.is_from_several_sides and nearest < max(300, 2 * calculation["l_b"].value):
        message = "fire from more than one side needs edge distances of 300 mm and of twice the embedment"
        raise OutOfScope(_TIME_METHOD, message, f"Move the bars, {other}")
    if not (fire.slab or fire.section):
        calculation.remaining.append("That the given temperatures are those of the standard fire, ISO 834.")
    return calculation.stated("t", fire.minutes, "min", "Duration of the fire")


def _check_standard_fire(fire: Fire, method: str) -> None:
    """Both cone methods rest on furnace tests. ASTM E119, which the second covers too, is up to 5 % hotter."""
    if fire.minutes and fire.excess_over_standard > (0.01 if method == "time" else 0.05):
        message = (
            f"the cone in fire holds for the standard curve only, and this fire is hotter within {fire.minutes:g} min"
        )
        raise OutOfScope("TR 069, 6.3", message, "Replace the cone by `supplementary_reinforcement`")


def reduction(curve: FireCurve, theta: float) -> float:
    return min(value_at(curve, theta), 1.0)


def segments(calculation: Calculation, declared: Declared, profile: Profile, bar: Ledger) -> list[Segment]:
    """Equal ones of at most 10 mm, each at its highest temperature, by (6.5) and (6.6)."""
    length, curves = calculation["l_b"].value, (declared.tr069("k_fi_sp"), declared.tr069("k_fi_p"))
    count = round_up(length / min(_SEGMENT_MM, 2 * calculation["φ"].value))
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
