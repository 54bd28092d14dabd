"""The verifications of TR 069 for one embedment."""

from assess.concrete import BY_NAME, C20
from assess.design import basics, detailing, scope
from assess.design.calculation import Calculation, OutOfScope, new_calculation
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.en1992 import lengths
from assess.design.en1992.route import basic_length
from assess.design.geometry.layout import Layout
from assess.design.temperatures import Profile, steel_factor
from assess.design.tr069 import bond, cone, fire, seismic
from assess.trace import Ledger, Quantity, Subject, equation
from assess.trace.functions import at_least

SHORTEST_DIAMETERS = 7
_REMAINING = (
    "Serviceability of both members under EN 1992-1-1 (TR 069, 7).",
    "The cover for durability, where it exceeds that of the ETA (TR 069, 8).",
    "The shear resistance of the existing member and of the nodal panel (TR 069, 9).",
    "The path of the tension force into the existing reinforcement, as by struts and ties (TR 069, 9).",
    "The transfer of shear across the roughened joint (TR 069, 1.2.1).",
)


@equation("N_Rd,y", "N", "TR 069 (4.2)")
def N_Rd_y(n: float, A_s: float, f_yk: float, gamma_Ms: float) -> float:
    """Design resistance to yielding."""
    return n * A_s * f_yk / gamma_Ms


@equation("N_Rd,y", "N", "TR 069, 6.2")
def N_Rd_y_fi(n: float, A_s: float, k_s: float, f_yk: float, gamma_M_fi: float) -> float:
    """Design resistance to yielding in fire."""
    return n * A_s * k_s * f_yk / gamma_M_fi


@equation("γ_Mc", "", "TR 069, 3.3.2")
def gamma_Mc(gamma_inst: float, gamma: float) -> float:
    """Partial factor for the cone and for bond."""
    return gamma_inst * gamma


@equation("N_Rd", "N", "TR 069 (3.2)")
def design_value(N_Rk: float, gamma_M: float) -> float:
    """Design resistance."""
    return N_Rk / gamma_M


@equation("N_Rd,sp", "N", "TR 069, Table 4.1.1")
def of_group(N_Rd_sp_i: list[float]) -> float:
    """Design bond-splitting resistance of the group."""
    return sum(N_Rd_sp_i)


def check_application(case: Case, declared: Declared, layout: Layout) -> None:
    """What no embedment can change."""
    if BY_NAME[case.concrete] < C20:
        raise OutOfScope("TR 069, 1.2.2", f"{case.concrete} is under C20/25", "Use `method: en1992`")
    if case.force != "tension" or case.joint != "anchorage" or case.anchor:
        raise OutOfScope("TR 069, 1.2.1", "TR 069 covers anchored bars in tension only", "Use `method: en1992`")
    declared.tr069("A_k")
    scope.check_spacing(case, layout)


def verify(case: Case, declared: Declared, layout: Layout, profile: Profile | None, embedment: float) -> Calculation:
    calculation = new_calculation(case)
    basics.enter_bar(calculation)
    l_b = _enter_embedment(calculation, declared, layout, profile, embedment)
    force = basics.tension_force(calculation)
    assert force  # the case has been checked for it
    width = None
    if case.action == "seismic" and seismic.is_static(calculation):
        calculation.notes.append(
            "For DCL with a behaviour factor of 1, the static design applies (TR 069, Table 3.6.1)."
        )
    elif case.action == "seismic":
        width = calculation.keys["crack_width"] = seismic.crack_width(calculation)
    gamma = basics.factor(calculation, "gamma_M_fi" if profile else "gamma_c")
    calculation.derive(
        gamma_Mc, declared.parameter(calculation, "gamma_inst", "γ_inst", "Sensitivity to installation"), gamma
    )
    if profile:
        f_ck = calculation.stated("f_ck,fi", C20.f_ck, "N/mm²", "Cylinder strength that counts in fire", "TR 069, 6.4")
    else:
        f_ck = calculation.stated("f_ck", BY_NAME[case.concrete].f_ck, "N/mm²", "Cylinder strength")
    resistances = {
        "yielding": _yielding(calculation, layout, profile),
        "cone": _cone(calculation, declared, layout, profile, f_ck, width),
    }
    bond.enter_common(calculation, declared, f_ck, case.cracked or bool(profile), width.value if width else None)
    resistances["bond"], worst = _bond(calculation, declared, layout, profile)
    if case.supplementary_reinforcement:
        del resistances["cone"]
        calculation.remaining.append(
            "The supplementary reinforcement that replaces the cone (EN 1992-4, 7.2.1.2 and 7.2.1.9)."
        )
    clause = f"TR 069 ({6 if profile else 5 if width else 4}.1)"
    for mode, resistance in resistances.items():
        calculation.check(mode, clause, force, resistance)
    calculation.check("bond of the worst bar", "TR 069, Table 4.1.1", worst["N_Ed,i"], worst["N_Rd,sp,i"])
    if width:
        _capacity_design(calculation, resistances)
    calculation.check("minimum length", "TR 069, 4.5", _minimum_length(calculation, declared, layout), l_b)
    calculation.keys["governing"] = min(resistances, key=lambda mode: resistances[mode].value)
    if profile:
        calculation.remaining.append(
            "The same connection at ambient temperature, under its own loads (TR 069, 6.3.2 and 6.4)."
        )
    calculation.remaining += _REMAINING
    return calculation


def _enter_embedment(
    calculation: Calculation, declared: Declared, layout: Layout, profile: Profile | None, embedment: float
) -> Quantity:
    case = calculation.case
    additions = detailing.additions(calculation)
    source = "the case" if case.embedment else "the search"
    depth = calculation.stated("l_v" if additions else "l_b", embedment, "mm", "Embedment", source)
    calculation.values["l_v"] = depth
    l_b = calculation.derive(detailing.effective, depth, *additions) if additions else depth
    if not at_least(l_b.value, SHORTEST_DIAMETERS * case.diameter):
        message = f"an anchorage of {l_b.value:.4g} mm is under 7 φ = {SHORTEST_DIAMETERS * case.diameter:g} mm"
        raise OutOfScope("TR 069 (4.11b)", message, "Set the bars deeper")
    scope.check_depth(calculation, declared, layout, depth)
    if profile:
        profile.check_reach(embedment)
    return l_b


def _yielding(calculation: Calculation, layout: Layout, profile: Profile | None) -> Quantity:
    count, area, f_yk = (
        calculation.stated("n", len(layout.bars), "", "Number of bars"),
        calculation["A_s"],
        calculation["f_yk"],
    )
    if profile and calculation.case.fire:
        k_s = steel_factor(calculation, calculation.case.fire, profile, calculation["l_b"].value)
        resistance = calculation.derive(N_Rd_y_fi, count, area, k_s, f_yk, calculation["γ_M,fi"])
    else:
        resistance = calculation.derive(N_Rd_y, count, area, f_yk, calculation["γ_s"])
    calculation.keys["N_Rd_y_kN"] = resistance
    return resistance


def _cone(
    calculation: Calculation,
    declared: Declared,
    layout: Layout,
    profile: Profile | None,
    f_ck: Quantity,
    width: Quantity | None,
) -> Quantity:
    case = calculation.case
    if profile and case.fire:
        try:
            resistance = fire.cone_in_fire(calculation, declared, layout, case.fire, profile)
        except OutOfScope:
            if not case.supplementary_reinforcement:
                raise
            resistance = calculation.stated("N_Rk,c,fi", 0, "N", "Outside the method's scope, and not relied on")
    else:
        resistance = cone.cone(
            calculation, declared, layout, f_ck, case.cracked, cone.critical_ratio(calculation, declared)
        )
    if width:
        resistance = calculation.derive(seismic.N_Rk_c_eq, width, resistance)
    design = calculation.derive(
        design_value, resistance, calculation["γ_Mc"], symbol="N_Rd,c", meaning="Design cone resistance"
    )
    calculation.keys["N_Rd_c_kN"] = design
    return design


def _bond(
    calculation: Calculation, declared: Declared, layout: Layout, profile: Profile | None
) -> tuple[Quantity, Ledger]:
    """The resistance of the group, and the bar that is used most. Bars that are alike are calculated once."""
    places = list(zip(layout.covers, layout.shares, strict=True))
    bars = {}
    for place in dict.fromkeys(places):
        numbers = [str(number) for number, other in enumerate(places, 1) if other == place]
        bar = bars[place] = Ledger(Subject("bar", f"bar{'s' * (len(numbers) > 1)} {', '.join(numbers)}"))
        strength = bond.bar_strength(calculation, bar, place[0])
        if profile:
            strength = fire.mean_strength(calculation, declared, profile, bar)
        resistance = bar.derive(bond.N_Rk_sp, strength, calculation["l_b"], calculation["φ"])
        bar.derive(
            design_value,
            resistance,
            calculation["γ_Mc"],
            symbol="N_Rd,sp,i",
            meaning="Design bond-splitting resistance of one bar",
        )
        bar.derive(
            basics.bar_force,
            calculation["N_Ed"],
            bar.enter("share", place[1], "", "Share of the force", "the geometry"),
        )
    worst = max(bars.values(), key=lambda bar: bar["N_Ed,i"].value / (bar["N_Rd,sp,i"].value or 1e-9))
    group = calculation.derive(of_group, [bars[place]["N_Rd,sp,i"] for place in places])
    weakest = min(bars.values(), key=lambda bar: bar["τ_Rk,sp"].value)
    calculation.keys |= {
        "N_Rd_sp_kN": group,
        "tau_Rk_sp": weakest["τ_Rk,sp"],
        "c_d": weakest["c_d"],
        "c_max": weakest["c_max"],
    }
    if profile:
        fire.describe_bar(calculation, declared, profile, worst)
    return group, worst


def _capacity_design(calculation: Calculation, resistances: dict[str, Quantity]) -> None:
    yielding = resistances["yielding"] = calculation.keys["N_Rd_y_kN"] = seismic.over_strength(calculation)
    if calculation.case.seismic.connection_stays_elastic:
        calculation.remaining.append(
            "That the structure yields elsewhere while this connection is still elastic (TR 069, 5.1, note)."
        )
        return
    for mode, resistance in resistances.items():
        if mode != "yielding":
            calculation.check(f"yielding before {mode} failure", "TR 069 (5.1)", yielding, resistance)


def _minimum_length(calculation: Calculation, declared: Declared, layout: Layout) -> Quantity:
    share = calculation.stated("share", max(layout.shares), "", "Share of the most loaded bar", "the geometry")
    calculation.derive(
        basics.stress, calculation.derive(basics.bar_force, calculation["N_Ed"], share), calculation["A_s"]
    )
    basic = basic_length(calculation, declared)
    least = calculation.keys["l_b_min"] = calculation.derive(
        lengths.l_b_min_tension, declared.alpha_lb(calculation), basic, calculation["φ"]
    )
    return least
