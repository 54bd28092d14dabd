"""The tension that shear adds to the bars (EN 1992-1-1, 6.2.3)."""

import math
from collections.abc import Sequence
from itertools import permutations

from assess.design.calculation import Calculation
from assess.design.case.combination import Combination
from assess.design.forces.fibres import State
from assess.design.geometry.places import Place
from assess.trace import Quantity, equation
from assess.trace.functions import mean


@equation("ΔF_td", "N", "EN 1992-1-1 (6.18)")
def added_tension(V_Ed: float, cot_theta: float) -> float:
    """Tension that the shear adds to each chord."""
    return 0.5 * abs(V_Ed) * cot_theta


def with_added_tension(
    calculation: Calculation, load: Combination, places: Sequence[Place], bent: Sequence[float], state: State
) -> list[float]:
    """The force in each bar, from that under N and M."""
    added, f_yd, orders = _enter_shear(calculation, load), calculation["f_yd"], []
    for axes in permutations(added):  # which bars yield depends on the order, so both are averaged
        orders.append(forces := list(bent))
        for axis in axes:
            own = added[axis].value
            # What the compression takes off acts on the centre line, so bending the other way leaves some to the bars.
            relieved = sum(min(own, _compression(calculation, state, axis, side)) for side in (1, -1))
            chords = _chords(calculation, places, state, axis, own)
            for reaches, force in chords + _chords(calculation, places, state, 1 - axis, relieved / 2):
                _spread(places, forces, reaches, force, f_yd.value)
    forces = [mean(each) for each in zip(*orders, strict=True)]
    highest = max(force / place.bar_area for force, place in zip(forces, places, strict=True))
    if highest > f_yd.value + 1e-4:
        meaning = "Stress in the tension chord, with the tension that shear adds"
        stress = calculation.enter("σ_s,V", highest, "N/mm²", meaning, "the section", using=list(added.values()))
        calculation.check("tension chord", added_tension.clause, stress, f_yd)
    return forces


def _enter_shear(calculation: Calculation, load: Combination) -> dict[int, Quantity]:
    """The tension that it adds, by axis."""
    case, added = calculation.case, {}
    for axis, value in enumerate(load.shear):
        shear = calculation.stated(f"V_{'xy'[axis]}", value * 1e3, "N", f"Shear along {'xy'[axis]}")
        # A moment under that of the shear's own tension is no peak, as at a simple support.
        of_shear = added_tension.plain(value, case.cot_theta) * 0.8 * calculation["bh"[axis]].value
        if value and case.rows and axis == 0:
            calculation.remaining.append("The tension that shear along the rows adds at their ends.")
        elif value and case.moment_peaks_at_joint and abs((load.My, load.Mx)[axis]) * 1e3 >= of_shear:
            calculation.remaining.append("That the moment peaks at the joint (EN 1992-1-1, 6.2.3 (7)).")
        elif value:
            slope = calculation.stated("cot θ", case.cot_theta, "", "Slope of the struts", case.source_of("cot_theta"))
            added[axis] = calculation.derive(added_tension, shear, slope, symbol=f"ΔF_td,{'xy'[axis]}")
    return added


def _compression(calculation: Calculation, state: State, axis: int, side: int) -> float:
    """Of the concrete in one half of the section."""
    return state.compression * min(max(0.5 + 2 * side * state.at[axis] / calculation["bh"[axis]].value, 0), 1)


def _chords(
    calculation: Calculation, places: Sequence[Place], state: State, axis: int, added: float
) -> list[tuple[list[float], float]]:
    """Each half of the section: how far its bars reach into it, and the tension that its compression leaves."""
    along, size, found = [(place.x, place.y)[axis] for place in places], calculation["bh"[axis]].value, []
    for side in (1, -1):
        force = round(added - _compression(calculation, state, axis, side), 3)
        reaches, nearest = [max(side * at, 0) for at in along], max(side * at for at in along)
        is_stretched = side * state.at[axis] < -1e-6
        if force > 0 and nearest <= 0 and (is_stretched or not any(along)):
            reaches = [float(side * at == nearest) for at in along]
            if nearest < -size / 8:
                name = "+-"[side < 0] + "xy"[axis]
                calculation.failure = f"M, shear and N at the centre stretch the side {name}, which has no bars"
        if force > 0 and any(reaches):
            found.append((reaches, force))
    # Bars in one half only, or on the centre line, are one chord.
    return found if min(along) < 0 < max(along) else sorted(found, key=lambda chord: chord[1])[-1:]


def _spread(places: Sequence[Place], forces: list[float], reaches: Sequence[float], force: float, f_yd: float) -> None:
    """As plane sections would, until a bar yields. Inner bars then take more, for their shorter lever arm."""
    arms = [(1 + reach / max(reaches)) / 2 * place.bars for reach, place in zip(reaches, places, strict=True)]
    chord = [index for index, reach in enumerate(reaches) if reach]
    while force > 1e-6:
        elastic = [index for index in chord if forces[index] < places[index].bar_area * f_yd - 1e-6]
        weights = {index: places[index].bar_area * reaches[index] for index in elastic or chord}
        rate = math.fsum(weight * arms[index] for index, weight in weights.items())
        step = min([force / rate, *((places[i].bar_area * f_yd - forces[i]) / weights[i] for i in elastic)])
        for index, weight in weights.items():
            forces[index] += step * weight
        force -= step * rate
