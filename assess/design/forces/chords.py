"""The tension that shear adds to the bars (EN 1992-1-1, 6.2.3)."""

import math
from collections.abc import Sequence

from assess.design.forces.fibres import State
from assess.design.geometry.places import Place
from assess.trace import equation


@equation("ΔF_td", "N", "EN 1992-1-1 (6.18)")
def added_tension(V_Ed: float, cot_theta: float) -> float:
    """Tension that the shear adds to each chord."""
    return 0.5 * abs(V_Ed) * cot_theta


def with_added_tension(
    places: Sequence[Place], forces: Sequence[float], state: State, axis: int, size: float, added: float, f_yd: float
) -> list[float]:
    """The bars of each half of the section are a chord. The concrete's compression in that half is taken off first."""
    along, found = [(place.x, place.y)[axis] for place in places], list(forces)
    for side in (1, -1):
        relief = state.compression * min(max(0.5 + 2 * side * state.at[axis] / size, 0), 1)
        reaches = [max(side * at, 0) for at in along] if any(along) else [1.0] * len(along)
        if added > relief and any(reaches):
            _spread(places, found, reaches, added - relief, f_yd)
    return found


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
