"""The EN 1992-1-1 route: the length required, and whether it can be built."""

import math
from contextlib import suppress
from dataclasses import replace

from assess.design import basics, detailing, scope
from assess.design.calculation import Calculation, OutOfScope
from assess.design.declared import Declared
from assess.design.en1992 import anchors, cast_in, edition_2023, fire, lengths
from assess.design.situation import Situation
from assess.trace import Quantity
from assess.trace.functions import round_up

_TABLE = "EN 1992-1-1, Table 8.2"
_REMAINING = (
    "Transverse reinforcement in the zone of the lap or anchorage, and the path of the force in the existing member.",
    "The cover for durability (EN 1992-1-1, 4.4.1), and the serviceability of both members.",
)
_MOMENT = (
    "EN 1992-1-1 does not verify the cone, so it anchors a moment only where a lap or a strut passes the force on. "
    "Write `method: tr069`, `joint: lap` or `force_passed_on_by: strut`"
)


def verify(situation: Situation, found: float | None = None) -> Calculation:
    """At the case's embedment; failing that at the one `found` for all situations; failing that at its own."""
    case, calculation = situation.case, situation.begin()
    basics.enter_bar(calculation)
    situation.declared.check_conditions(calculation, "en1992")
    _enter_stress(calculation, situation)
    ends = [
        cast_in.end_cover(calculation),
        calculation.stated("c_2", case.anchor.thread_length if case.anchor else 0, "mm", "Length of the bonded thread"),
    ]
    length = _required(calculation, situation, max(end.value for end in ends), case.embedment or found)
    if case.anchor:
        anchors.check_anchor(calculation, situation.declared, case.anchor.name)
    depth = length and calculation.derive(lengths.drilling_depth, length, *ends)
    calculation.keys |= {"l_0" if case.joint == "lap" else "l_bd": length, "l_v": depth}
    calculation.remaining += _REMAINING * (case.method == "en1992")
    _check_depth(calculation, situation, depth, found)
    if situation.takes_moment and case.joint != "lap":
        if case.force_passed_on_by:
            calculation.remaining.append("The strut that passes the anchored force on.")
        else:
            calculation.failure = calculation.failure or _MOMENT
    return calculation


def _required(calculation: Calculation, situation: Situation, start: float, depth: float | None) -> Quantity | None:
    case, declared = situation.case, situation.declared
    least = min(situation.layout.confinements[bar].c_d for bar in situation.bars)
    c_d = calculation.stated("c_d", least, "mm", "Least cover or half spacing", "the geometry")
    if case.edition == 2023:
        length = edition_2023.design_length(calculation, declared, c_d)
    else:
        basic = basic_length(calculation, declared, seismic=case.action == "seismic")
        length = _design_length(calculation, declared)
        calculation.keys |= {"f_bd": calculation["f_bd"], "l_b_rqd": basic}
    if existing := cast_in.enter_bar(calculation, situation) if case.joint == "lap" else None:
        length = cast_in.with_cast_in_bar(calculation, existing, length, c_d)
    if situation.profile:
        if not (hot := fire.required_in_fire(calculation, declared, situation.profile, start, depth)):
            return None
        length = calculation.derive(lengths.length_in_fire, hot, length)
        if existing:
            cast_in.check_in_fire(calculation, situation, existing, depth or start + length.value)
    if case.joint == "lap" and (distance := cast_in.lap_distance(calculation, situation)):
        thinner = min(case.diameter, (case.cast_in and case.cast_in.diameter) or math.inf)
        phi = calculation.stated("φ" if thinner == case.diameter else "φ_min", thinner, "mm", "The thinner bar")
        length = calculation.derive(lengths.with_distant_bars, length, distance, phi)
    if additions := detailing.additions(calculation):
        length = calculation.derive(detailing.lengthened, length, *additions)
    return length


def resistance_curve(situation: Situation) -> tuple[list[float], list[float]]:
    """The depth that each stress up to f_yd needs, as depths and stresses."""
    case, points = situation.case, []
    for step in range(1, 41):
        stress = case.f_yk / case.national.gamma_s * step / 40
        hot = case.fire and case.fire.model_copy(update={"sigma_sd": None})
        other = case.model_copy(update={"sigma_sd": stress, "embedment": None, "fire": hot, "anchor_for_yield": False})
        with suppress(OutOfScope):  # the given embedment may fit where no anchorage of full length does
            if depth := verify(replace(situation, case=other, at_actual_stress=False)).keys["l_v"]:
                points.append((depth.value, stress))
    return [depth for depth, _ in points], [stress for _, stress in points]


def basic_length(calculation: Calculation, declared: Declared, seismic: bool = False) -> Quantity:
    national = basics.factor(calculation, "alpha_ct"), basics.factor(calculation, "gamma_c")
    bond = calculation.derive(lengths.f_bd, declared.bond_strength(calculation, seismic), calculation["η_1"], *national)
    return calculation.derive(lengths.l_b_rqd, calculation["φ"], calculation["σ_sd"], bond)


def actual_stress(calculation: Calculation, situation: Situation) -> Quantity | None:
    if not (loading := situation.loading):
        return None
    highest = max(loading.shares[bar] for bar in situation.bars)
    share = calculation.stated("share", highest, "", "Share of the most loaded bar", "the geometry")
    force = calculation.derive(basics.bar_force, loading.total, share)
    return basics.stress(calculation.of, force, calculation["A_s"], symbol="σ_s")


def _enter_stress(calculation: Calculation, situation: Situation) -> None:
    case, actual = situation.case, actual_stress(calculation, situation)
    if situation.at_actual_stress and actual:
        stress = calculation.values["σ_sd"] = actual
    elif case.sigma_sd:
        stress = calculation.stated("σ_sd", case.sigma_sd, "N/mm²", "Design stress in the bar")
    else:
        stress = calculation.values["σ_sd"] = calculation["f_yd"]
    if case.section:  # which has verified the steel itself
        return
    if stress is not calculation["f_yd"] and not (case.fire and case.fire.sigma_sd is None):
        calculation.check("yielding", "EN 1992-1-1, 3.2.7", stress, calculation["f_yd"])
    if actual and actual is not stress:
        if case.fire and case.fire.sigma_sd:  # the force of a case in fire is the force in fire
            stress = min(stress, fire.stress_in_fire(calculation), key=lambda each: each.value)
        calculation.check("stress anchored", "EN 1992-1-1, 8.4.3", actual, stress)


def _design_length(calculation: Calculation, declared: Declared) -> Quantity:
    case, phi, basic = calculation.case, calculation["φ"], calculation["l_b,rqd"]
    alpha_1 = calculation.stated("α_1", 1, "", "Effect of the shape: post-installed bars are straight", _TABLE)
    confinement, alpha_lb = _confinement(calculation), declared.alpha_lb(calculation, case.action == "seismic")
    if case.joint == "lap":
        alpha_6 = calculation.derive(
            lengths.alpha_6, calculation.stated("ρ_1", case.lapped_percent, "%", "Share of bars lapped")
        )
        least = calculation.keys["l_0_min"] = calculation.derive(lengths.l_0_min, alpha_lb, alpha_6, basic, phi)
        length = calculation.derive(lengths.l_0, alpha_1, confinement, alpha_6, basic, least)
    else:
        alpha_4 = calculation.stated("α_4", 1, "", "No welded transverse bar fits into a drilled hole", _TABLE)
        minimum = lengths.l_b_min_tension if case.force == "tension" else lengths.l_b_min_compression
        least = calculation.keys["l_b_min"] = calculation.derive(minimum, alpha_lb, basic, phi)
        length = calculation.derive(lengths.l_bd, alpha_1, confinement, alpha_4, basic, least)
    calculation.keys |= {f"alpha_{n}": calculation[f"α_{n}"] for n in range(1, 7) if f"α_{n}" in calculation}
    return length


def _confinement(calculation: Calculation) -> Quantity:
    case = calculation.case
    if case.force == "tension":
        calculation.derive(lengths.alpha_2, calculation["c_d"], calculation["φ"])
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
    calculation: Calculation, situation: Situation, required: Quantity | None, found: float | None
) -> None:
    """A given embedment outside the scope is refused. A required one outside it is the answer that none will do."""
    case = situation.case
    if case.embedment:
        depth = calculation.stated("l_v", case.embedment, "mm", "Embedment")
    else:
        trial = situation.begin()
        trial.add(calculation["φ"])
        shortest = trial.enter(
            "l_v", max(10 * case.diameter, 100), "mm", "Shortest anchorage of all", "EN 1992-1-1 (8.6)"
        )
        scope.check_depth(trial, situation, shortest)
        if required is None:
            return
        own = round_up(max(required.value, situation.declared.min_embedment))
        if found and found != own:
            depth = calculation.stated("l_v", found, "mm", "Embedment", "the search")
        else:
            depth = calculation.enter("l_v", own, "mm", "Embedment", "rounded up", using=[required])
    if required:
        name = "length in compression" if case.section and case.force == "compression" else "length"
        clause = "EN 1992-1-1:2023, 11.4.8" if case.edition == 2023 else "EN 1992-1-1, 8.4.4 and 8.7.3"
        length, least = (
            calculation.keys[key] for key in (("l_0", "l_0_min") if case.joint == "lap" else ("l_bd", "l_b_min"))
        )
        calculation.check(name, clause, required, depth, is_minimum=length.value <= least.value)
    try:
        scope.check_depth(calculation, situation, depth)
        if situation.profile:
            situation.profile.check_reach(depth.value)
    except OutOfScope as error:
        if case.embedment:
            raise
        calculation.failure = str(error)
