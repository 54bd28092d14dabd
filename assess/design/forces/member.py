"""What one combination does to each bar of the new member."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from assess.design.calculation import Calculation
from assess.design.case.combination import Combination
from assess.design.forces import chords, joint
from assess.design.forces.fibres import State
from assess.design.forces.loading import (
    Loading,
    all_at_yield,
    in_proportion,
    needs_capacity_design,
    over_strength_factor,
    plane_shares,
    shares_of,
    total_of,
    yield_loading,
)
from assess.design.forces.section import CLAUSE, MODEL, respond, verify_section
from assess.design.geometry.layout import Layout
from assess.design.geometry.places import Place, centre

_NEGLIGIBLE_N = 1.0


class Resultants(NamedTuple):
    """Of N and M alone. The eccentricity is that of the tension from the centre of its bars."""

    tension_kN: float = 0
    compression_kN: float = 0
    lever_arm: float | None = None
    eccentricity: tuple[float, ...] | None = None


@dataclass(eq=False)
class Effects:
    """`bar_forces` are from N and M alone. `anchored` is the most tension, with that of shear, or else 0."""

    calculation: Calculation
    bar_forces: Sequence[float]
    anchored: Sequence[float]
    tension: Loading | None = None
    compression: Loading | None = None
    at_yield: Loading | None = None
    takes_moment: bool = False
    resultants: Resultants = field(default_factory=Resultants)


def effects_of(calculation: Calculation, load: Combination, layout: Layout) -> Effects:
    case, places = calculation.case, layout.places
    axial = calculation.stated("N", load.N * 1e3, "N", "Axial force, positive in tension")
    if not case.section:
        tension = Loading(axial, plane_shares(places, (0, 0)))
        forces = [axial.value * share for share in tension.shares]
        at_yield = all_at_yield(calculation, places, tension)
        return Effects(calculation, forces, forces, tension, at_yield=at_yield, resultants=Resultants(load.N))
    states = verify_section(calculation, layout, load)
    by_state = [_forces(calculation, places, state) for state in states]
    state, forces, by_bar = states[0], by_state[0], list(zip(*by_state, strict=True))
    anchored = _with_shear(calculation, load, layout, [max(each) for each in by_bar], state)
    effects = Effects(calculation, forces, anchored, resultants=_resultants(places, forces, state))
    # A force off the bars' centre is a moment too.
    effects.takes_moment = max(forces) > 0 and bool(load.Mx or load.My or effects.resultants.lever_arm)
    effects.tension = _tension(effects, places)
    squeezed = [-min(*each, 0) for each in by_bar]
    if any(squeezed) or not all(anchored):
        total = calculation.enter("C_s", total_of(places, squeezed), "N", "Compression in the bars", MODEL, CLAUSE)
        effects.compression = Loading(total, shares_of(places, squeezed))
    if case.anchor_for_yield or needs_capacity_design(case):
        effects.at_yield = _at_yield(effects, places, load)
    return effects


def _forces(calculation: Calculation, places: Sequence[Place], state: State) -> list[float]:
    pairs = zip(state.bar_stresses, places, strict=True)
    return [_settled(stress * place.bar_area, place, calculation["f_yd"].value) for stress, place in pairs]


def _settled(force: float, place: Place, f_yd: float) -> float:
    """Rounded, so that equal bars are equal, but never from the yield force to beyond it."""
    if abs(force) < _NEGLIGIBLE_N:
        return 0.0
    at_yield = place.bar_area * f_yd
    return math.copysign(at_yield - 1e-6, force) if abs(abs(force) - at_yield) < _NEGLIGIBLE_N else round(force, 3)


def _with_shear(
    calculation: Calculation, load: Combination, layout: Layout, forces: Sequence[float], state: State
) -> list[float]:
    clamping, f_yd = [0.0] * len(forces), calculation["f_yd"].value
    if any(load.shear):
        forces = chords.with_added_tension(calculation, load, layout.places, forces, state)
        clamping = joint.verify_joint(calculation, layout.places, layout.member, forces, state)
    each_bar = zip(forces, clamping, layout.places, strict=True)
    return [_settled(max(force, 0) + clamp, place, f_yd) for force, clamp, place in each_bar]


def _resultants(places: Sequence[Place], forces: Sequence[float], state: State) -> Resultants:
    pulls, pushes = [max(force, 0) for force in forces], [max(-force, 0) for force in forces]
    tension, steel = total_of(places, pulls), total_of(places, pushes)
    compression, arm, eccentricity = state.compression + steel, None, None
    if tension:
        at, middle = centre(places, pulls), centre(places, [float(pull > 0) for pull in pulls])
        eccentricity = tuple(round(one - other, 6) + 0.0 for one, other in zip(at, middle, strict=True))
        if compression > _NEGLIGIBLE_N:
            bars = centre(places, pushes) if steel else (0, 0)
            arm = math.dist(at, [(state.compression * state.at[i] + steel * bars[i]) / compression for i in (0, 1)])
    return Resultants(tension / 1e3, compression / 1e3, arm, eccentricity)


def _tension(effects: Effects, places: Sequence[Place]) -> Loading | None:
    calculation, anchored = effects.calculation, effects.anchored
    if not any(anchored):
        return None
    shear = [calculation[symbol] for symbol in ("ΔF_td,x", "ΔF_td,y", "F_cl") if symbol in calculation]
    inputs = [calculation[symbol] for symbol in ("N", "M_x", "M_y")] + shear
    meaning = "Tension in the bars" + ", with that of shear" * bool(shear)
    total = calculation.enter("N_Ed", total_of(places, anchored), "N", meaning, MODEL, CLAUSE, inputs)
    arm, compression = effects.resultants.lever_arm, effects.resultants.compression_kN
    if arm is None:
        return Loading(total, shares_of(places, anchored))
    return Loading(
        total,
        shares_of(places, anchored),
        calculation.enter("z", arm, "mm", "Lever arm", MODEL, CLAUSE, inputs[:3]),
        calculation.enter("C_Ed", compression * 1e3, "N", "Compression at the joint", MODEL, CLAUSE, inputs[:3]),
    )


def _at_yield(effects: Effects, places: Sequence[Place], load: Combination) -> Loading | None:
    """The bars that the load stretches yield, and those that its moment would stretch without the compression.

    The others have their force at the section's failure, if that is more than they have now.
    """
    case, actual, pull = effects.calculation.case, effects.tension, (max(load.N, 0), load.Mx, load.My)
    state, reserve = respond(effects.calculation, places, *pull)
    stretched = effects.anchored if case.anchor_for_yield else effects.bar_forces
    yielding = [max(pair) > 0 for pair in zip(_forces(effects.calculation, places, state), stretched, strict=True)]
    if not any(yielding):
        return None
    calculation = effects.calculation.branch("at yield")
    if math.isfinite(reserve):
        N, Mx, My = (2 * reserve * each for each in pull)  # an overload gives the state at failure
        state = respond(effects.calculation, places, N, Mx, My)[0]
    factor = over_strength_factor(calculation).value if needs_capacity_design(case) else 1
    at_failure = zip(_forces(effects.calculation, places, state), effects.anchored, strict=True)
    total, shares = yield_loading(calculation, places, yielding, [max(factor * then, now) for then, now in at_failure])
    if not (actual and actual.lever_arm and actual.compression) or not (size := math.hypot(load.Mx, load.My)):
        return Loading(total, shares)
    # The compression cannot lie beyond the far corner, and keeps its proportion to the tension.
    x, y = centre(places, shares)
    halves = effects.calculation["b"].value / 2, effects.calculation["h"].value / 2
    farthest = (x * load.My + halves[0] * abs(load.My) + y * load.Mx + halves[1] * abs(load.Mx)) / size
    arm = calculation.enter("z", max(farthest, actual.lever_arm.value), "mm", "Lever arm, at most", "the geometry")
    return Loading(total, shares, arm, in_proportion(calculation, actual, total))
