"""What one combination does to the new member's section, and so to each bar."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.combination import Combination
from assess.design.case.model import Case
from assess.design.forces import chords, joint
from assess.design.forces.fibres import FibreSection, State, concrete_law
from assess.design.forces.loading import (
    NEGLIGIBLE_N,
    Loading,
    all_at_yield,
    in_proportion,
    needs_capacity_design,
    plane_shares,
    shares_of,
    total_of,
    yield_loading,
)
from assess.design.geometry.places import METRE, Box, Place, centre, outline
from assess.trace import Quantity, equation

_CLAUSE, _MODEL = "EN 1992-1-1, 6.1", "the fibre model"


@equation("A_c", "mm²", "EN 1992-1-1, 1.6")
def gross_area(b: float, h: float) -> float:
    """Area of the new member's section."""
    return b * h


@equation("M_Ed", "kNm", _CLAUSE)
def moment(M_x: float, M_y: float) -> float:
    """Resultant moment."""
    return (M_x**2 + M_y**2) ** 0.5


@equation("N_Ed,abs", "N", _CLAUSE)
def magnitude(N: float) -> float:
    """Size of the axial force."""
    return abs(N)


@equation("R_d", "", _CLAUSE)
def on_the_load_path(k_u: float, E_d: float) -> float:
    """Resistance of the section, with N and M growing together."""
    return k_u * E_d


class Resultants(NamedTuple):
    """Of N and M alone. The eccentricity is that of the tension from the centre of its bars."""

    tension_kN: float = 0
    compression_kN: float = 0
    lever_arm: float | None = None
    eccentricity: tuple[float, ...] | None = None


@dataclass(eq=False)
class Effects:
    """`bar_forces` are from N and M alone. `anchored` has the tension of shear too, and 0 for a compressed bar."""

    calculation: Calculation
    bar_forces: Sequence[float]
    anchored: Sequence[float]
    tension: Loading | None = None
    compression: Loading | None = None
    at_yield: Loading | None = None
    takes_moment: bool = False
    resultants: Resultants = field(default_factory=Resultants)


def check_fit(case: Case, places: Sequence[Place]) -> str:
    """Refuses bars outside the section, and returns why it fails if the section is not on the existing member."""
    assert case.section
    x, y = (case.section.width or math.inf) / 2, case.section.height / 2
    faces = Box(-x, x, -y, y)
    if any(abs(bars) >= abs(face) for bars, face in zip(outline(places), faces, strict=True)):
        raise OutOfScope(
            _CLAUSE, "a bar lies outside `section`", "Count the bars' places from the centre of the section"
        )
    for side, ((name, edge), face) in enumerate(zip(case.edges, faces, strict=True)):
        if edge is not None and (face - edge) * (1 if side % 2 else -1) > 1:
            return f"the section overhangs the edge {name}, where nothing bears its compression"
    return ""


def effects_of(calculation: Calculation, combination: Combination, places: Sequence[Place], member: Box) -> Effects:
    case = calculation.case
    axial = calculation.stated("N", combination.N * 1e3, "N", "Axial force, positive in tension")
    if not case.section:
        shares = plane_shares(places, (0, 0))
        forces = [axial.value * share for share in shares]
        tension, resultants = Loading(axial, shares), Resultants(combination.N)
        return Effects(
            calculation, forces, forces, tension, None, all_at_yield(calculation, places, tension), False, resultants
        )
    section = _enter_section(calculation, places)
    state = _verify_section(calculation, section, combination)
    forces = _forces(places, state)
    anchored = _with_shear(calculation, combination, places, member, state)
    effects = Effects(calculation, forces, anchored, resultants=_resultants(places, state))
    effects.takes_moment = bool(combination.Mx or combination.My) and max(forces) > NEGLIGIBLE_N
    effects.tension = _tension(effects, places)
    squeezed = [-min(force, 0) for force in forces]
    if min(forces) < -NEGLIGIBLE_N or not all(anchored):
        total = calculation.enter("C_s", total_of(places, squeezed), "N", "Compression in the bars", _MODEL, _CLAUSE)
        effects.compression = Loading(total, shares_of(places, squeezed))
    if case.anchor_for_yield or needs_capacity_design(case):
        effects.at_yield = _at_yield(effects, places, section, combination)
    return effects


def _enter_section(calculation: Calculation, places: Sequence[Place]) -> FibreSection:
    section = calculation.case.section
    assert section
    width = calculation.stated("b", section.width or METRE, "mm", "Width of the new member")
    height = calculation.stated("h", section.height, "mm", "Height of the new member")
    calculation.derive(gross_area, width, height)
    f_ck = calculation.stated("f_ck,new", section.f_ck, "N/mm²", "Cylinder strength of the new member")
    f_cd = calculation.derive(
        basics.f_cd, basics.factor(calculation, "alpha_cc"), f_ck, basics.factor(calculation, "gamma_c")
    )
    bars = tuple((place.x, place.y, place.bar_area * place.bars) for place in places)
    law = concrete_law(f_ck.value, f_cd.value)
    return _fibre_section(width.value, height.value, law, bars, basics.enter_steel(calculation).value)


_fibre_section = lru_cache(maxsize=1)(FibreSection)
_respond = lru_cache(maxsize=512)(FibreSection.respond)  # both routes, and the cold design, ask for the same


def _verify_section(calculation: Calculation, section: FibreSection, combination: Combination) -> State:
    state, factor = _respond(section, combination.N * 1e3, combination.Mx * 1e6, combination.My * 1e6)
    moments = [
        calculation.stated(f"M_{axis}", value, "kNm", f"Moment about {axis}")
        for axis, value in (("x", combination.Mx), ("y", combination.My))
    ]
    if math.isfinite(factor):
        inputs = [calculation[symbol] for symbol in ("N", "M_x", "M_y", "b", "h", "f_cd", "f_yd")]
        reserve = calculation.enter("k_u", factor, "", "Factor on N and M at failure", _MODEL, _CLAUSE, inputs)
        is_bent = math.hypot(combination.Mx, combination.My) * 1e3 > abs(combination.N) * calculation["h"].value / 30
        demand = calculation.derive(moment, *moments) if is_bent else calculation.derive(magnitude, calculation["N"])
        capacity = on_the_load_path(calculation.of, reserve, demand, symbol="M_Rd" if is_bent else "N_Rd")
        calculation.check("section", _CLAUSE, demand, calculation.add(replace(capacity, unit=demand.unit)))
    if factor < 1:
        calculation.notes.append("Where the section is overloaded, the bar forces are those at its failure.")
    return state


def _forces(places: Sequence[Place], state: State) -> list[float]:
    forces = (stress * place.bar_area for stress, place in zip(state.bar_stresses, places, strict=True))
    return [round(force, 3) + 0.0 for force in forces]  # so that equal bars are equal


def _with_shear(
    calculation: Calculation, combination: Combination, places: Sequence[Place], member: Box, state: State
) -> list[float]:
    case, f_yd, forces = calculation.case, calculation["f_yd"], _forces(places, state)
    if not any(combination.shear):
        return [max(force, 0) for force in forces]
    for axis, value in enumerate(combination.shear):
        shear = calculation.stated(f"V_{'xy'[axis]}", value * 1e3, "N", f"Shear along {'xy'[axis]}")
        is_peak = case.moment_peaks_at_joint and _peaks(combination, axis, calculation["bh"[axis]].value, case)
        if value and not is_peak:
            slope = calculation.stated("cot θ", case.cot_theta, "", "Slope of the struts", case.source_of("cot_theta"))
            added = calculation.derive(chords.added_tension, shear, slope, symbol=f"ΔF_td,{'xy'[axis]}")
            size = calculation["bh"[axis]].value
            forces = chords.with_added_tension(places, forces, state, axis, size, added.value, f_yd.value)
        elif value:
            calculation.remaining.append(
                "That the moment peaks at the joint, so that shear adds no tension (6.2.3 (7))."
            )
    if (
        highest := max(force / place.bar_area for force, place in zip(forces, places, strict=True))
    ) > f_yd.value + 1e-4:
        meaning = "Stress in the tension chord, with the tension that shear adds"
        stress = calculation.enter("σ_s,V", highest, "N/mm²", meaning, _MODEL, using=_added(calculation))
        calculation.check("tension chord", chords.added_tension.clause, stress, f_yd)
    clamping = joint.verify_joint(calculation, places, member, forces, state)
    return [round(max(force, 0) + clamp, 3) for force, clamp in zip(forces, clamping, strict=True)]


def _peaks(combination: Combination, axis: int, size: float, case: Case) -> bool:
    """A moment under that of the shear's own tension is no peak, as at a simple support."""
    added = chords.added_tension.plain(combination.shear[axis], case.cot_theta)
    return abs((combination.My, combination.Mx)[axis]) * 1e3 >= added * 0.8 * size


def _added(calculation: Calculation) -> list[Quantity]:
    return [calculation[symbol] for symbol in ("ΔF_td,x", "ΔF_td,y") if symbol in calculation]


def _resultants(places: Sequence[Place], state: State) -> Resultants:
    forces = _forces(places, state)
    pulls, pushes = [max(force, 0) for force in forces], [max(-force, 0) for force in forces]
    tension, steel = total_of(places, pulls), total_of(places, pushes)
    compression, arm, eccentricity = state.compression + steel, None, None
    if tension:
        at, middle = centre(places, pulls), centre(places, [float(pull > 0) for pull in pulls])
        eccentricity = tuple(round(one - other, 6) + 0.0 for one, other in zip(at, middle, strict=True))
        if compression > NEGLIGIBLE_N:
            bars = centre(places, pushes) if steel else (0, 0)
            arm = math.dist(at, [(state.compression * state.at[i] + steel * bars[i]) / compression for i in (0, 1)])
    return Resultants(tension / 1e3, compression / 1e3, arm, eccentricity)


def _tension(effects: Effects, places: Sequence[Place]) -> Loading | None:
    calculation, anchored = effects.calculation, effects.anchored
    if max(anchored) <= NEGLIGIBLE_N:
        return None
    shear = [*_added(calculation), *filter(None, [calculation.get("F_cl")])]
    inputs = [calculation[symbol] for symbol in ("N", "M_x", "M_y")] + shear
    meaning = "Tension in the bars" + ", with that of shear" * bool(shear)
    total = calculation.enter("N_Ed", total_of(places, anchored), "N", meaning, _MODEL, _CLAUSE, inputs)
    arm, compression = effects.resultants.lever_arm, effects.resultants.compression_kN
    if arm is None:
        return Loading(total, shares_of(places, anchored))
    return Loading(
        total,
        shares_of(places, anchored),
        calculation.enter("z", arm, "mm", "Lever arm", _MODEL, _CLAUSE, inputs[:3]),
        calculation.enter("C_Ed", compression * 1e3, "N", "Compression at the joint", _MODEL, _CLAUSE, inputs[:3]),
    )


def _at_yield(effects: Effects, places: Sequence[Place], section: FibreSection, load: Combination) -> Loading | None:
    """The bars that the load stretches yield, and those that its moment would stretch without the compression."""
    case, actual = effects.calculation.case, effects.tension
    alone = _forces(places, _respond(section, max(load.N, 0) * 1e3, load.Mx * 1e6, load.My * 1e6)[0])
    stretched = effects.anchored if case.anchor_for_yield else effects.bar_forces
    yielding = [max(pair) > NEGLIGIBLE_N for pair in zip(alone, stretched, strict=True)]
    if not any(yielding):
        return None
    calculation = effects.calculation.branch("at yield")
    total, shares = yield_loading(calculation, places, yielding, effects.anchored)
    if not (actual and actual.lever_arm and actual.compression) or not (size := math.hypot(load.Mx, load.My)):
        return Loading(total, shares)
    # The compression cannot lie beyond the far corner, and keeps its proportion to the tension.
    x, y = centre(places, shares)
    halves = effects.calculation["b"].value / 2, effects.calculation["h"].value / 2
    farthest = (x * load.My + halves[0] * abs(load.My) + y * load.Mx + halves[1] * abs(load.Mx)) / size
    arm = calculation.enter("z", max(farthest, actual.lever_arm.value), "mm", "Lever arm, at most", "the geometry")
    return Loading(total, shares, arm, in_proportion(calculation, actual, total))
