"""The EN 1992-1-1 route: the length required, and whether it can be built."""

import math
from contextlib import suppress

from assess.design import basics, detailing, scope
from assess.design.calculation import Calculation, OutOfScope, new_calculation
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.en1992 import anchors, fire, lengths
from assess.design.geometry.layout import Layout
from assess.design.temperatures import Profile
from assess.trace import Quantity

_TABLE = "EN 1992-1-1, Table 8.2"
_REMAINING = (
    "The transfer of shear across the roughened joint (EN 1992-1-1, 6.2.5).",
    "Transverse reinforcement in the zone of the lap or anchorage, and the path of the force in the existing member.",
    "The cover for durability (EN 1992-1-1, 4.4.1), and the serviceability of both members.",
)


def verify(
    case: Case, declared: Declared, layout: Layout, profile: Profile | None, at_actual_stress: bool = False
) -> Calculation:
    calculation = new_calculation(case)
    basics.enter_bar(calculation)
    scope.check_spacing(case, layout)
    _enter_stress(calculation, layout, at_actual_stress)
    basic = basic_length(calculation, declared, seismic=case.action == "seismic")
    length: Quantity | None = _design_length(calculation, declared, layout)
    ends = [
        calculation.stated(
            "c_1", (case.end_cover or 0) if case.joint == "lap" else 0, "mm", "End cover of the cast-in bar"
        ),
        calculation.stated("c_2", case.anchor.thread_length if case.anchor else 0, "mm", "Length of the bonded thread"),
    ]
    calculation.keys |= {"f_bd": calculation["f_bd"], "l_b_rqd": basic}
    if profile and length:
        hot = fire.required_in_fire(calculation, declared, profile, max(end.value for end in ends))
        calculation.keys |= {"l_b_rqd": hot, "l_b_rqd_cold": basic}
        length = hot and calculation.derive(lengths.length_in_fire, hot, length)
    if length and case.joint == "lap" and case.lap_distance:
        distance = calculation.stated("a_lap", case.lap_distance, "mm", "Clear distance between the lapped bars")
        length = calculation.derive(lengths.with_distant_bars, length, distance, calculation["φ"])
    if length and (additions := detailing.additions(calculation)):
        length = calculation.derive(detailing.lengthened, length, *additions)
    if case.anchor:
        anchors.check_anchor(calculation, declared, case.anchor.name)
    depth = length and calculation.derive(lengths.drilling_depth, length, *ends)
    calculation.keys |= {"l_0" if case.joint == "lap" else "l_bd": length, "l_v": depth}
    calculation.remaining += _REMAINING
    _check_depth(calculation, declared, layout, profile, depth)
    return calculation


def resistance_curve(
    case: Case, declared: Declared, layout: Layout, profile: Profile | None
) -> tuple[list[float], list[float]]:
    """The depth that each stress up to f_yd needs, as depths and stresses."""
    points = []
    for step in range(1, 41):
        stress = case.f_yk / case.national.gamma_s * step / 40
        hot = case.fire and case.fire.model_copy(update={"sigma_sd": None})
        other = case.model_copy(update={"sigma_sd": stress, "embedment": None, "fire": hot})
        with suppress(OutOfScope):  # the given embedment may fit where no anchorage of full length does
            if depth := verify(other, declared, layout, profile).keys["l_v"]:
                points.append((depth.value, stress))
    return [depth for depth, _ in points], [stress for _, stress in points]


def basic_length(calculation: Calculation, declared: Declared, seismic: bool = False) -> Quantity:
    national = basics.factor(calculation, "alpha_ct"), basics.factor(calculation, "gamma_c")
    bond = calculation.derive(lengths.f_bd, declared.bond_strength(calculation, seismic), calculation["η_1"], *national)
    return calculation.derive(lengths.l_b_rqd, calculation["φ"], calculation["σ_sd"], bond)


def _enter_stress(calculation: Calculation, layout: Layout, at_actual_stress: bool) -> None:
    case, actual = calculation.case, None
    if force := basics.tension_force(calculation):
        share = calculation.stated(
            "share", max(layout.shares) if layout.bars else 1, "", "Share of the most loaded bar", "the geometry"
        )
        actual = basics.stress(
            calculation.of, calculation.derive(basics.bar_force, force, share), calculation["A_s"], symbol="σ_s"
        )
    if at_actual_stress and actual:
        stress = calculation.values["σ_sd"] = actual
    elif case.sigma_sd:
        stress = calculation.stated("σ_sd", case.sigma_sd, "N/mm²", "Design stress in the bar")
    else:
        stress = calculation.values["σ_sd"] = calculation["f_yd"]
    if stress is not calculation["f_yd"] and not (case.fire and case.fire.sigma_sd is None):
        calculation.check("yielding", "EN 1992-1-1, 3.2.7", stress, calculation["f_yd"])
    if actual and actual is not stress:
        calculation.check("stress anchored", "EN 1992-1-1, 8.4.3", actual, stress)


def _design_length(calculation: Calculation, declared: Declared, layout: Layout) -> Quantity:
    case, phi, basic = calculation.case, calculation["φ"], calculation["l_b,rqd"]
    alpha_1 = calculation.stated("α_1", 1, "", "Effect of the shape: post-installed bars are straight", _TABLE)
    confinement, alpha_lb = _confinement(calculation, layout), declared.alpha_lb(calculation)
    if case.joint == "lap":
        alpha_6 = calculation.derive(
            lengths.alpha_6, calculation.stated("ρ_1", case.lapped_percent, "%", "Share of bars lapped")
        )
        least = calculation.keys["l_0_min"] = calculation.derive(lengths.l_0_min, alpha_lb, alpha_6, basic, phi)
        length = calculation.derive(lengths.l_0, alpha_1, confinement, alpha_6, basic, least)
    else:
        alpha_4 = calculation.stated(
            "α_4", 0.7 if case.welded_transverse_bars else 1, "", "Effect of welded transverse bars", _TABLE
        )
        if case.welded_transverse_bars:
            calculation.notes.append(
                "α4 = 0.7 needs bars welded to the anchored length, which a drilled hole hardly allows."
            )
        minimum = lengths.l_b_min_tension if case.force == "tension" else lengths.l_b_min_compression
        least = calculation.keys["l_b_min"] = calculation.derive(minimum, alpha_lb, basic, phi)
        length = calculation.derive(lengths.l_bd, alpha_1, confinement, alpha_4, basic, least)
    calculation.keys |= {f"alpha_{n}": calculation[f"α_{n}"] for n in range(1, 7) if f"α_{n}" in calculation}
    return length


def _confinement(calculation: Calculation, layout: Layout) -> Quantity:
    case = calculation.case
    if case.force == "tension":
        spacing = case.clear_spacing or math.inf
        c_d = min(case.c_d or min(covers.c_d for covers in layout.covers), case.cover or math.inf, spacing / 2)
        calculation.derive(
            lengths.alpha_2, calculation.stated("c_d", c_d, "mm", "Least cover or half spacing"), calculation["φ"]
        )
        if case.transverse_pressure:
            calculation.derive(
                lengths.alpha_5, calculation.stated("p_tr", case.transverse_pressure, "N/mm²", "Transverse pressure")
            )
        if links := case.transverse_reinforcement:
            if case.joint == "lap":
                least = calculation.derive(
                    lengths.A_st_min_lap, calculation["A_s"], calculation["σ_sd"], calculation["f_yd"]
                )
            elif links.member == "beam":
                least = calculation.derive(lengths.A_st_min_beam, calculation["A_s"])
            else:
                least = calculation.stated("A_st,min", 0, "mm²", "Least transverse reinforcement in a slab", _TABLE)
            area = calculation.stated("A_st", links.area, "mm²", "Transverse reinforcement along the length")
            calculation.derive(
                lengths.alpha_3, calculation.stated("K", links.K, "", "Figure 8.4"), area, least, calculation["A_s"]
            )
    factors = [calculation.stated(f"α_{n}", 1, "", "No benefit is taken", _TABLE) for n in (2, 3, 5)]
    return calculation.derive(lengths.confinement, *factors)


def _check_depth(
    calculation: Calculation, declared: Declared, layout: Layout, profile: Profile | None, required: Quantity | None
) -> None:
    """A given embedment outside the scope is refused. A required one outside it is the answer that none will do."""
    case = calculation.case
    if case.embedment:
        depth = calculation.stated("l_v", case.embedment, "mm", "Embedment")
    else:
        trial = new_calculation(case)
        trial.add(calculation["φ"])
        shortest = trial.enter(
            "l_v", max(10 * case.diameter, 100), "mm", "Shortest anchorage of all", "EN 1992-1-1 (8.6)"
        )
        scope.check_depth(trial, declared, layout, shortest)
        if required is None:
            return
        depth = calculation.enter(
            "l_v", math.ceil(required.value - 1e-9), "mm", "Embedment", "rounded up", using=[required]
        )
    if required:
        calculation.check("length", "EN 1992-1-1, 8.4.4 and 8.7.3", required, depth)
    try:
        scope.check_depth(calculation, declared, layout, depth)
        if profile:
            profile.check_reach(depth.value)
    except OutOfScope as error:
        if case.embedment:
            raise
        calculation.failure = str(error)
