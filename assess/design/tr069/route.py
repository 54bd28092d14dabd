"""The verifications of TR 069 for one situation and one embedment."""

from contextlib import suppress
from dataclasses import replace

from assess.concrete import BY_NAME, C20
from assess.design import basics, detailing, scope
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.design.en1992 import lengths
from assess.design.en1992.fire import f_yd_fi
from assess.design.en1992.route import actual_stress, basic_length
from assess.design.forces.loading import (
    Loading,
    balancing_area,
    needs_capacity_design,
    over_strength_factor,
    with_over_strength,
)
from assess.design.geometry.places import named
from assess.design.situation import Role, Situation
from assess.design.temperatures import steel_factor
from assess.design.tr069 import bond, cone, fire, seismic
from assess.design.tr069.breakout import Breakout
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import at_least

SHORTEST_DIAMETERS = 7
MODES = {"yielding": "N_Rd_y_kN", "cone": "N_Rd_c_kN", "bond": "N_Rd_sp_kN"}
_REMAINING = (
    "Serviceability of both members under EN 1992-1-1 (TR 069, 7).",
    "The cover for durability, where it exceeds that of the ETA (TR 069, 8).",
    "The shear resistance of the existing member and of the nodal panel (TR 069, 9).",
    "The path of the tension force into the existing reinforcement, as by struts and ties (TR 069, 9).",
)
_AT_YIELD = {
    "cone": "yielding before cone failure",
    "cone of the worst bars": "yielding before the worst bars break out",
    "bond": "yielding before bond failure",
    "bond of the worst bar": "yielding before the worst bar's bond fails",
    "minimum length": "minimum length at yield",
}


@equation("N_Rd,y", "N", "TR 069 (4.2)")
def N_Rd_y(n: float, A_s: float, f_yk: float, gamma_Ms: float) -> float:
    """Design resistance to yielding."""
    return n * A_s * f_yk / gamma_Ms


@equation("N_Rd,y", "N", "TR 069, 6.2")
def N_Rd_y_fi(n: float, A_s: float, k_s: float, f_yk: float, gamma_M_fi: float) -> float:
    """Design resistance to yielding in fire."""
    return n * A_s * k_s * f_yk / gamma_M_fi


@equation("N_Rd,y,e", "N", "EN 1992-1-1, 6.1")
def N_Rd_y_e(A_s_e: float, n: float, A_s: float, N_Rd_y: float) -> float:
    """Largest force at this eccentricity that the bars balance."""
    return A_s_e / (n * A_s) * N_Rd_y


@equation("γ_Mc", "", "TR 069, 3.3.2")
def gamma_Mc(gamma_inst: float, gamma: float) -> float:
    """Partial factor for the cone and for bond."""
    return gamma_inst * gamma


@equation("N_Rd", "N", "TR 069 (3.2)")
def design_value(N_Rk: float, gamma_M: float) -> float:
    """Design resistance."""
    return N_Rk / gamma_M


@equation("N_Rd,sp,n", "N", "TR 069, Table 4.1.1")
def of_equal_bars(n: float, N_Rd_sp_i: float) -> float:
    """Design bond-splitting resistance of these bars."""
    return n * N_Rd_sp_i


@equation("N_Rd,sp", "N", "TR 069, Table 4.1.1")
def of_group(N_Rd_sp_n: list[float]) -> float:
    """Design bond-splitting resistance of the group."""
    return sum(N_Rd_sp_n)


def check_application(case: Case) -> None:
    """What no embedment can change."""
    if BY_NAME[case.concrete] < C20:
        raise OutOfScope("TR 069, 1.2.2", f"{case.concrete} is under C20/25", "Use `method: en1992`")
    if case.force != "tension" or case.joint != "anchorage" or case.anchor:
        raise OutOfScope("TR 069, 1.2.1", "TR 069 covers anchored bars in tension only", "Use `method: en1992`")


def verify(situation: Situation, found: float | None = None, is_probe: bool = False) -> Calculation:
    """`found` is the embedment of the bars that the case gives none. A probe ends where the whole cone fails."""
    case, declared, profile, loading = situation.case, situation.declared, situation.profile, situation.loading
    assert loading
    calculation = situation.begin()
    basics.enter_bar(calculation)
    declared.check_conditions(calculation, "tr069")
    l_b = _enter_embedment(calculation, situation, case.embedment or found or 0)
    width = _crack_width(calculation)
    gamma = basics.factor(calculation, "gamma_M_fi" if profile else "gamma_c")
    calculation.derive(
        gamma_Mc, declared.parameter(calculation, "gamma_inst", "γ_inst", "Sensitivity to installation"), gamma
    )
    if profile:
        f_ck = calculation.stated("f_ck,fi", C20.f_ck, "N/mm²", "Cylinder strength that counts in fire", "TR 069, 6.4")
    else:
        f_ck = calculation.stated("f_ck", BY_NAME[case.concrete].f_ck, "N/mm²", "Cylinder strength")
    is_cracked = case.cracked or bool(profile) or bool(case.seismic.crack_width)
    if not is_cracked:
        calculation.remaining.append("That the concrete stays uncracked throughout its working life (TR 069, 3.6).")
    force, clause = _force(calculation, situation, loading), f"TR 069 ({6 if profile else 5 if width else 4}.1)"
    calculation.check("yielding", clause, force, _yielding(calculation, situation))
    breakout = _verify_cone(calculation, situation, is_cracked, found or 0, clause)
    if breakout and is_probe and not calculation.checks[-1].holds:
        return calculation
    if breakout and (part := breakout.worst_part()):
        calculation.check("cone of the worst bars", "TR 069, 4.3", *part)
    bond.enter_common(calculation, situation, f_ck, is_cracked, width.value if width else None)
    _verify_bond(calculation, situation, loading, force, clause)
    calculation.check("minimum length", "TR 069, 4.5", _minimum_length(calculation, situation), l_b, is_minimum=True)
    _conclude(calculation, situation)
    return calculation


def _enter_embedment(calculation: Calculation, situation: Situation, embedment: float) -> Quantity:
    case = calculation.case
    additions = detailing.additions(calculation)
    source = "the case" if case.embedment else "the search"
    depth = calculation.stated("l_v" if additions else "l_b", embedment, "mm", "Embedment", source)
    calculation.values["l_v"] = depth
    l_b = calculation.derive(detailing.effective, depth, *additions) if additions else depth
    if not at_least(l_b.value, SHORTEST_DIAMETERS * case.diameter):
        message = f"an anchorage of {l_b.value:.4g} mm is under 7 φ = {SHORTEST_DIAMETERS * case.diameter:g} mm"
        raise OutOfScope("TR 069 (4.11b)", message, "Set the bars deeper")
    scope.check_depth(calculation, situation, depth)
    if situation.profile:
        situation.profile.check_reach(embedment)
    return l_b


def _crack_width(calculation: Calculation) -> Quantity | None:
    if calculation.case.action != "seismic":
        return None
    if calculation.case.seismic.is_static:
        calculation.notes.append(
            "For DCL with a behaviour factor of 1, the static design applies (TR 069, Table 3.6.1)."
        )
        if not calculation.case.seismic.behaviour_factor:
            calculation.remaining.append("That the behaviour factor is 1; else give `seismic.behaviour_factor`.")
        return None
    width = calculation.keys["crack_width"] = seismic.crack_width(calculation)
    calculation.regime.append(width.value)
    return width


def _force(calculation: Calculation, situation: Situation, loading: Loading) -> Quantity:
    """In the bars of this kind."""
    if situation.bars == situation.in_tension:
        force = loading.total
    else:
        calculation.notes.append(
            "Bars of different size, bond or depth are in tension together, which TR 069, 1.2.2, does not provide for. "
            "Bond is verified for each kind. Their common cone has the shallowest depth, or their utilisations add up."
        )
        value = loading.of(situation.layout.places, situation.bars)
        share = calculation.stated("share,n", value, "", "Share of these bars", "the geometry")
        force = calculation.derive(
            basics.bar_force, loading.total, share, symbol="N_Ed,n", meaning="Force in these bars"
        )
    calculation.values["N_Ed"] = force
    return force


def _yielding(calculation: Calculation, situation: Situation) -> Quantity:
    case, places = situation.case, situation.layout.places
    count = calculation.stated("n", sum(places[bar].bars for bar in situation.bars), "", "Number of bars")
    area, f_yk = calculation["A_s"], calculation["f_yk"]
    if situation.profile and case.fire:
        k_s = steel_factor(calculation, case.fire, situation.profile, calculation["l_b"].value)
        resistance = calculation.derive(N_Rd_y_fi, count, area, k_s, f_yk, calculation["γ_M,fi"])
        if case.section and (stress := actual_stress(calculation, situation)):  # inner bars cannot relieve outer ones
            strength = calculation.derive(f_yd_fi, k_s, f_yk, calculation["γ_M,fi"])
            calculation.check("steel in fire", f_yd_fi.clause, stress, strength)
    else:
        resistance = calculation.derive(N_Rd_y, count, area, f_yk, calculation["γ_s"])
    if any(case.eccentricity) and situation.loading:
        meaning, value = "Steel that balances the eccentric force", balancing_area(places, case.eccentricity)
        steel = calculation.enter("A_s,e", value, "mm²", meaning, "the geometry")
        balanced = calculation.derive(N_Rd_y_e, steel, count, area, resistance)
        calculation.check("yielding under the eccentricity", balanced.clause, situation.loading.total, balanced)
    calculation.keys["N_Rd_y_kN"] = resistance
    if "w_k" in calculation:
        factor = over_strength_factor(calculation)
        calculation.keys["N_Rd_y_kN"] = calculation.derive(with_over_strength, factor, resistance)
    return resistance


def _cone_model(calculation: Calculation, situation: Situation, is_cracked: bool, method: str = "") -> cone.Model:
    declared, hot = situation.declared, situation.case.fire
    if hot:
        model = fire.cone_model(calculation, situation, method or hot.cone_method)
    else:
        k_1, ratio = cone.cone_factor(calculation, declared, is_cracked), cone.critical_ratio(calculation, declared)
        model = cone.Model(calculation["f_ck"], k_1, ratio, lambda _, resistance, __: resistance)

    def to_design(ledger: Ledger, resistance: Quantity, l_b: Quantity) -> Quantity:
        resistance = model.to_design(ledger, resistance, l_b)
        if width := calculation.get("w_k"):
            resistance = ledger.derive(seismic.N_Rk_c_eq, width, resistance)
        gamma = calculation["γ_Mc"]
        return ledger.derive(design_value, resistance, gamma, symbol="N_Rd,c", meaning="Design cone resistance")

    return model._replace(to_design=to_design)


def _verify_cone(
    calculation: Calculation, situation: Situation, is_cracked: bool, found: float, clause: str
) -> Breakout | None:
    """Of all bars together. None where the case does not rely on the cone."""
    case, loading = situation.case, situation.loading
    assert loading
    try:
        breakout = Breakout(calculation, situation, _cone_model(calculation, situation, is_cracked), found)
        calculation.keys["N_Rd_c_kN"] = breakout.whole()
    except OutOfScope:
        if not (case.fire and case.supplementary_reinforcement):
            raise
        calculation.keys["N_Rd_c_kN"] = calculation.stated("N_Rd,c", 0, "N", "Outside the scope, and not relied on")
    if case.supplementary_reinforcement:
        calculation.remaining.append(
            "The supplementary reinforcement that replaces the cone (EN 1992-4, 7.2.1.2 and 7.2.1.9)."
        )
        return None
    calculation.check("cone", clause, loading.total, calculation.keys["N_Rd_c_kN"])
    if case.fire and case.fire.cone_method == "temperature":
        calculation.keys["N_Rd_c_time_kN"] = None
        other = calculation.branch("by time")
        other.values |= {symbol: calculation[symbol] for symbol in ("l_b", "f_ck,fi", "γ_Mc")}
        with suppress(OutOfScope):
            by_time = Breakout(other, situation, _cone_model(other, situation, True, "time"), found).whole()
            meaning = "The same by the time-based method, for comparison"
            calculation.keys["N_Rd_c_time_kN"] = replace(by_time, symbol="N_Rd,c,t", meaning=meaning)
    return breakout


def _verify_bond(
    calculation: Calculation, situation: Situation, loading: Loading, force: Quantity, clause: str
) -> None:
    """Bars that are alike are calculated once, at the force of the most loaded."""
    layout, profile = situation.layout, situation.profile
    ledgers = []
    for found in dict.fromkeys(layout.confinements[bar] for bar in situation.bars):
        alike = [bar for bar in situation.bars if layout.confinements[bar] == found]
        ledgers.append(ledger := calculation.about(named(layout.places, alike)))
        strength = bond.bar_strength(calculation, ledger, found)
        if profile:
            strength = fire.mean_strength(calculation, situation.declared, profile, ledger)
        resistance = ledger.derive(bond.N_Rk_sp, strength, calculation["l_b"], calculation["φ"])
        meaning = "Design bond-splitting resistance of one bar"
        one = ledger.derive(design_value, resistance, calculation["γ_Mc"], symbol="N_Rd,sp,i", meaning=meaning)
        count = ledger.enter("n", sum(layout.places[bar].bars for bar in alike), "", "Number of bars", "the case")
        ledger.derive(of_equal_bars, count, one)
        share = ledger.enter(
            "share", max(loading.shares[bar] for bar in alike), "", "Share of the force", "the geometry"
        )
        ledger.derive(basics.bar_force, loading.total, share)
    worst = max(ledgers, key=lambda bar: bar["N_Ed,i"].value / (bar["N_Rd,sp,i"].value or 1e-9))
    weakest = min(ledgers, key=lambda bar: bar["τ_Rk,sp"].value)
    group = calculation.derive(of_group, [ledger["N_Rd,sp,n"] for ledger in ledgers])
    calculation.keys |= {"N_Rd_sp_kN": group, "tau_Rk_sp": weakest["τ_Rk,sp"]}
    calculation.keys |= {"c_d": weakest["c_d"], "c_max": weakest["c_max"]}
    calculation.check("bond", clause, force, group)
    calculation.check("bond of the worst bar", "TR 069, Table 4.1.1", worst["N_Ed,i"], worst["N_Rd,sp,i"])
    if profile:
        fire.describe_bar(calculation, situation.declared, profile, worst)


def _minimum_length(calculation: Calculation, situation: Situation) -> Quantity:
    stress = actual_stress(calculation, situation)
    assert stress
    calculation.values["σ_sd"] = stress
    basic = basic_length(calculation, situation.declared)
    least = calculation.keys["l_b_min"] = calculation.derive(
        lengths.l_b_min_tension, situation.declared.alpha_lb(calculation), basic, calculation["φ"]
    )
    return least


def _conclude(calculation: Calculation, situation: Situation) -> None:
    case, keys = situation.case, calculation.keys
    modes = dict(MODES)
    of_these_bars = calculation["N_Ed"].value / (situation.loading.total.value if situation.loading else 1)
    if case.supplementary_reinforcement:
        del modes["cone"]
    keys["governing"] = min(modes, key=lambda mode: keys[modes[mode]].value * (of_these_bars if mode == "cone" else 1))
    if situation.role is Role.YIELD:
        kept = [
            c for c in calculation.checks if c.name in _AT_YIELD and (case.anchor_for_yield or "length" not in c.name)
        ]
        clause = "TR 069 (5.1)" if needs_capacity_design(case) else ""
        calculation.checks = [c._replace(name=_AT_YIELD[c.name], clause=clause or c.clause) for c in kept]
    elif situation.role is Role.COLD:
        calculation.checks = [c._replace(name=f"{c.name}, cold") for c in calculation.checks]
    if "w_k" in calculation and case.seismic.connection_stays_elastic:
        calculation.remaining.append(
            "That the structure yields elsewhere while this connection is still elastic (TR 069, 5.1, note)."
        )
    calculation.remaining += _REMAINING
