"""The length that a bar needs in fire, at one temperature or along a profile (EAD 330087, 2.2.7)."""

from assess.design import basics
from assess.design.calculation import Calculation
from assess.design.declared import Declared
from assess.design.en1992 import lengths
from assess.design.temperatures import Profile, steel_factor
from assess.eta import fire as curves
from assess.trace import Quantity, equation

_SEGMENT_MM, _LONGEST_MM = 1, 10_000


@equation("f_yd,fi", "N/mm²", "EN 1992-1-2, 4.2.4.3")
def f_yd_fi(k_s: float, f_yk: float, gamma_M_fi: float) -> float:
    """Design strength of the bar in fire."""
    return k_s * f_yk / gamma_M_fi


def required_in_fire(calculation: Calculation, declared: Declared, profile: Profile, start: float) -> Quantity | None:
    """l_b,rqd in fire, for a bond that begins at the depth `start`. None where no length suffices."""
    fire, row, f_bd = calculation.case.fire, declared.fire_curve(), calculation["f_bd"]
    assert fire and row.model and row.a and row.b and row.theta_max
    stress = (
        calculation.stated("σ_sd,fi", fire.sigma_sd, "N/mm²", "Stress in fire")
        if fire.sigma_sd
        else calculation["σ_sd"]
    )
    a = calculation.stated("a", row.a, "", "Factor of the fire curve", "the ETA")
    b = calculation.stated("b", row.b, "", "Exponent of the fire curve", "the ETA")
    limit = calculation.stated("θ_max", row.theta_max, "°C", "Highest temperature with any bond", "the ETA")
    gammas = basics.factor(calculation, "gamma_c"), basics.factor(calculation, "gamma_M_fi")
    if profile.is_uniform:
        theta = calculation.stated("θ", profile.highest(0, 0), "°C", "Temperature of the mortar", profile.source)
        strength = calculation.derive(curves.CURVES[row.model], a, b, theta)
        if row.f_bm_max:
            strength = calculation.derive(
                curves.cut, strength, calculation.stated("f_bm,max", row.f_bm_max, "N/mm²", "Cut-off", "the ETA")
            )
        k_fi = calculation.derive(curves.k_fi, strength, f_bd, theta, limit)
    else:
        full = curves.f_bd_fi.plain(1, f_bd.value, *(gamma.value for gamma in gammas))
        mean = _mean_factor(
            declared, profile, f_bd.value, lengths.l_b_rqd.plain(calculation["φ"].value, stress.value, full), start
        )
        meaning = "Mean k_fi over the length required, from segments of 1 mm at their highest temperature"
        k_fi = calculation.enter(
            "k_fi(θ)", mean, "", meaning, profile.source, curves.k_fi.clause, (a, b, limit, f_bd, stress)
        )
    strength = calculation.derive(curves.f_bd_fi, k_fi, f_bd, *gammas)
    calculation.keys |= {"k_fi": k_fi, "f_bd_fi": strength}
    if not k_fi.value:
        calculation.failure = (
            f"no length suffices: the mortar has no bond above {limit.value:g} °C, and too little of the bar is cooler"
        )
        return None
    if k_fi.value < 1 and calculation["η_1"].value < 1:
        calculation.notes.append(
            "Where k_fi is under 1, η1 cancels out of f_bd,fi: poor bond does not lengthen the bar there."
        )
    length = calculation.derive(lengths.l_b_rqd, calculation["φ"], stress, strength, symbol="l_b,rqd,fi")
    k_s = steel_factor(calculation, fire, profile, calculation.case.embedment or start + length.value)
    calculation.check(
        "steel in fire", f_yd_fi.clause, stress, calculation.derive(f_yd_fi, k_s, calculation["f_yk"], gammas[1])
    )
    return length


def _mean_factor(declared: Declared, profile: Profile, f_bd: float, length_at_full_bond: float, start: float) -> float:
    """Over the shortest length along which k_fi adds up to that at full bond; 0 if it never does."""
    row, gathered = declared.fire_curve(), 0.0
    for depth in range(0, _LONGEST_MM, _SEGMENT_MM):
        if start + depth >= profile.reach:
            break
        theta = profile.highest(start + depth, start + depth + _SEGMENT_MM)
        strength = curves.CURVES[str(row.model)].plain(row.a, row.b, theta)
        k_fi = curves.k_fi.plain(curves.cut.plain(strength, row.f_bm_max or strength), f_bd, theta, row.theta_max)
        if gathered + k_fi * _SEGMENT_MM >= length_at_full_bond:
            return length_at_full_bond / (depth + (length_at_full_bond - gathered) / k_fi)
        gathered += k_fi * _SEGMENT_MM
    return 0.0
