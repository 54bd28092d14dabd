"""The length that a bar needs in fire, at one temperature or along a profile (EAD 330087, 2.2.7)."""

from assess.design import basics
from assess.design.calculation import Calculation
from assess.design.declared import Declared
from assess.design.en1992 import lengths
from assess.design.temperatures import Profile, steel_factor
from assess.eta import fire as curves
from assess.eta.model import FireRow
from assess.trace import Quantity, equation

_SEGMENT_MM, _LONGEST_MM = 1, 10_000


@equation("f_yd,fi", "N/mm²", "EN 1992-1-2, 4.2.4.3")
def f_yd_fi(k_s: float, f_yk: float, gamma_M_fi: float) -> float:
    """Design strength of the bar in fire."""
    return k_s * f_yk / gamma_M_fi


@equation("l_0,fi", "mm", "EN 1992-1-1 (8.10)")
def lap_in_fire(alpha_6: float, l_b_rqd_fi: float) -> float:
    """Lap length in fire."""
    return alpha_6 * l_b_rqd_fi


def required_in_fire(
    calculation: Calculation, declared: Declared, profile: Profile, start: float, depth: float | None
) -> Quantity | None:
    """The anchorage or lap in fire, for a bond that begins at the depth `start`. None where no length suffices."""
    fire, row, alpha_6 = calculation.case.fire, declared.fire_curve(), calculation.get("α_6")
    assert fire
    stress = stress_in_fire(calculation)
    f_bd, gammas = _cold_strength(calculation), (calculation["γ_c,0"], basics.factor(calculation, "gamma_M_fi"))
    limit = calculation.stated("θ_max", curves.hottest(row), "°C", "Highest temperature with any bond", "the ETA")
    if profile.is_uniform:
        theta = calculation.stated("θ", profile.highest(0, 0), "°C", "Temperature of the mortar", profile.source)
        k_fi = calculation.derive(curves.k_fi, _mean_strength(calculation, row, theta), f_bd, theta, limit)
    else:
        full = curves.f_bd_fi.plain(1, f_bd.value, *(gamma.value for gamma in gammas))
        cold = lengths.l_b_rqd.plain(calculation["φ"].value, stress.value, full)
        # A lap is longer than (8.3), and its further part may be the hotter one.
        mean = min(
            _mean_factor(row, profile, f_bd.value, k * cold, start) for k in {1, alpha_6.value if alpha_6 else 1}
        )
        meaning = "Mean k_fi over the length required, from segments of 1 mm at their highest temperature"
        using = (*_constants(calculation, row), limit, f_bd, stress)
        k_fi = calculation.enter("k_fi(θ)", mean, "", meaning, profile.source, curves.k_fi.clause, using)
    strength = calculation.derive(curves.f_bd_fi, k_fi, f_bd, *gammas)
    calculation.keys |= {"k_fi": k_fi, "f_bd_fi": strength, "l_b_rqd": None, "l_b_rqd_cold": calculation["l_b,rqd"]}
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
    calculation.keys["l_b_rqd"] = length
    if alpha_6:
        length = calculation.derive(lap_in_fire, alpha_6, length)
    k_s = steel_factor(calculation, fire, profile, depth or start + length.value)
    calculation.check(
        "steel in fire", f_yd_fi.clause, stress, calculation.derive(f_yd_fi, k_s, calculation["f_yk"], gammas[1])
    )
    return length


def stress_in_fire(calculation: Calculation) -> Quantity:
    fire = calculation.case.fire
    if fire and fire.sigma_sd:
        return calculation.stated("σ_sd,fi", fire.sigma_sd, "N/mm²", "Stress in fire")
    return calculation["σ_sd"]


def _cold_strength(calculation: Calculation) -> Quantity:
    """The 4.3 of k_fi and the tabulated f_bd,PIR both hold γ_c = 1.5, so a national γ_c has no part in fire."""
    gamma = calculation.stated("γ_c,0", 1.5, "", "The partial factor within f_bd,PIR", "EAD 330087, A2.6")
    if calculation["γ_c"].value == gamma.value:
        return calculation["f_bd"]
    operands = (calculation[symbol] for symbol in ("f_bd,PIR", "η_1", "α_ct"))
    return calculation.derive(lengths.f_bd, *operands, gamma, symbol="f_bd,0")


def _constants(calculation: Calculation, row: FireRow) -> list[Quantity]:
    constants = {"a": row.a, "b": row.b}
    return [calculation.stated(k, v, "", "Constant of the fire curve", "the ETA") for k, v in constants.items() if v]


def _mean_strength(calculation: Calculation, row: FireRow, theta: Quantity) -> Quantity:
    if row.points:
        meaning, value = "Mean bond strength at this temperature", curves.value_at(row, theta.value)
        strength = calculation.enter("f_bm(θ)", value, "N/mm²", meaning, "the ETA's table", using=[theta])
    else:
        strength = calculation.derive(curves.FORMULAS[str(row.model)], *_constants(calculation, row), theta)
    if not row.f_bm_max:
        return strength
    cut_off = calculation.stated("f_bm,max", row.f_bm_max, "N/mm²", "Cut-off", "the ETA")
    return calculation.derive(curves.cut, strength, cut_off)


def _mean_factor(row: FireRow, profile: Profile, f_bd: float, length_at_full_bond: float, start: float) -> float:
    """Over the shortest length along which k_fi adds up to that at full bond; 0 if it never does."""
    gathered, limit = 0.0, curves.hottest(row)
    for depth in range(0, _LONGEST_MM, _SEGMENT_MM):
        if start + depth >= profile.reach:
            break
        theta = profile.highest(start + depth, start + depth + _SEGMENT_MM)
        strength = curves.value_at(row, theta)
        k_fi = curves.k_fi.plain(curves.cut.plain(strength, row.f_bm_max or strength), f_bd, theta, limit)
        if k_fi and gathered + k_fi * _SEGMENT_MM >= length_at_full_bond:
            return length_at_full_bond / (depth + (length_at_full_bond - gathered) / k_fi)
        gathered += k_fi * _SEGMENT_MM
    return 0.0
