"""The forces in the bars under one load, and those of a case that gives the tension of its group."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, pairwise

from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.design.geometry.places import Place, centre, extent
from assess.trace import Quantity, equation


@dataclass(frozen=True, eq=False)
class Loading:
    """`shares` are those of one bar of each place in the `total`, and 0 for a bar that takes no part."""

    total: Quantity
    shares: tuple[float, ...]
    lever_arm: Quantity | None = None
    compression: Quantity | None = None
    eccentricity: tuple[float, float] = (0, 0)  # counts for the whole group, beside that of the shares

    def of(self, places: Sequence[Place], indices: Sequence[int]) -> float:
        return math.fsum(self.shares[index] * places[index].bars for index in indices)


@equation("N_Rd,y,eq", "N", "TR 069 (5.2)")
def with_over_strength(gamma_Rd: float, N_Rd_y: float) -> float:
    """Yield force with over-strength."""
    return gamma_Rd * N_Rd_y


@equation("C_Ed", "N", "TR 069 (4.9)")
def compression_at_yield(C_Ed: float, N_Ed: float, N_y: float) -> float:
    """Compression at yield, in the proportion that it has under the load."""
    return C_Ed / N_Ed * N_y


def total_of(places: Sequence[Place], forces: Sequence[float]) -> float:
    return math.fsum(force * place.bars for force, place in zip(forces, places, strict=True))


def shares_of(places: Sequence[Place], forces: Sequence[float]) -> tuple[float, ...]:
    total = total_of(places, forces)
    return tuple(force / total if force else 0 for force in forces)


def stated_loading(calculation: Calculation, places: Sequence[Place]) -> Loading | None:
    """From `N_Ed`, or `M_Ed` with `lever_arm`."""
    case = calculation.case
    if not (total := basics.tension_force(calculation)):
        return None
    if case.M_Ed and case.lever_arm:
        _check_one_chord(places, case.lever_arm)
        calculation.remaining += ["That the moment puts all listed bars in tension."] * (len(places) > 1)
    arm = compression = None
    if case.lever_arm and case.C_Ed is not None:
        if min(extent(places, 0), extent(places, 1)) >= 0.7 * case.lever_arm and not _is_line(places):
            raise _both_chords(case.lever_arm)
        arm = calculation.stated("z", case.lever_arm, "mm", "Lever arm")
        compression = calculation.stated("C_Ed", case.C_Ed * 1e3, "N", "Compression force at the joint")
    return Loading(total, plane_shares(places, case.eccentricity), arm, compression)


def _check_one_chord(places: Sequence[Place], arm: float) -> None:
    """Bars on both faces of a member look like this. A layer does not, unless it is a pair across y, the usual arm."""
    spans, is_line = [extent(places, axis) / arm for axis in (0, 1)], _is_line(places)
    is_both = not is_line and (min(spans) >= 0.5 or any(1 <= span <= 2 for span in spans))
    is_both |= spans[1] >= 0.5 if places[0].spacing else 0.7 <= spans[1] <= 1.5 and not is_line
    for axis, span in enumerate(spans):
        along = sorted((place.x, place.y)[axis] for place in places)
        gap = max((b - a for a, b in pairwise(along)), default=0) / arm
        is_both |= 0.7 <= span <= 1.5 and gap >= 0.6 * max(span, 1) and (axis == 1 or len(places) > 2)
    if is_both:
        raise _both_chords(arm)


def _both_chords(arm: float) -> OutOfScope:
    message = f"the bars span about the lever arm of {arm:g} mm, so they are not all in tension"
    remedy = "Give `section` and `combinations`; or list the bars in tension only, and give their `N_Ed`"
    return OutOfScope("TR 069, 4.1 and 4.3", message, remedy)


def _is_line(places: Sequence[Place]) -> bool:
    first, last = min(place[:2] for place in places), max(place[:2] for place in places)
    return all(
        abs((p.x - first[0]) * (last[1] - first[1]) - (p.y - first[1]) * (last[0] - first[0]))
        <= p.radius * math.dist(first, last)
        for p in places
    )


def plane_shares(places: Sequence[Place], eccentricity: tuple[float, float]) -> tuple[float, ...]:
    """Of a tension force this far from the centre of the steel, for plane sections."""
    areas, (e_x, e_y) = [place.bar_area for place in places], eccentricity
    x_0, y_0 = centre(places, areas)
    weights = [place.bar_area * place.bars / total_of(places, areas) for place in places]
    offsets = [(place.x - x_0, place.y - y_0) for place in places]
    xx, xy, yy = (
        math.fsum(weight * offset[i] * offset[j] for weight, offset in zip(weights, offsets, strict=True))
        for i, j in ((0, 0), (0, 1), (1, 1))
    )
    if (determinant := xx * yy - xy**2) > 1e-9 * (xx + yy) ** 2:
        a, b = (yy * e_x - xy * e_y) / determinant, (xx * e_y - xy * e_x) / determinant
    else:  # the bars lie in one line
        a, b = (e_x / (xx + yy), e_y / (xx + yy)) if xx + yy > 1e-9 else (0, 0)
    parts = [weight * (1 + a * x + b * y) for weight, (x, y) in zip(weights, offsets, strict=True)]
    moments = [sum(part * offset[axis] for part, offset in zip(parts, offsets, strict=True)) for axis in (0, 1)]
    if math.dist(moments, (e_x, e_y)) > 1e-3 or min(parts) < -1e-9:
        message = "these bars cannot all be in tension and balance that eccentricity"
        raise OutOfScope(
            "TR 069, 4.3", message, "List the bars in tension, and count the eccentricity from their centre"
        )
    return tuple(max(part, 1e-12) / place.bars for part, place in zip(parts, places, strict=True))


@lru_cache(maxsize=1)  # a search asks at every depth
def balancing_area(places: tuple[Place, ...], eccentricity: tuple[float, float]) -> float:
    """The steel that yields under a force this far from its centre, as the joint turns about the worst line."""
    areas = [place.bar_area for place in places]
    force = [at + e for at, e in zip(centre(places, areas), eccentricity, strict=True)]
    hinges = [(p, q.y - p.y, p.x - q.x) for p, q in combinations(places, 2)]
    found = [total_of(places, areas)]
    for pivot, a, b in hinges + [(p, *normal) for p in places for normal in ((1, 0), (0, 1))]:
        *arms, own = (a * (x - pivot.x) + b * (y - pivot.y) for x, y in (*(p[:2] for p in places), force))
        # Bars that stand in one line have no arm about it, but for rounding.
        if abs(own) > math.hypot(a, b):
            found.append(total_of(places, [area * max(arm / own, 0) for area, arm in zip(areas, arms, strict=True)]))
    return min(found)


def needs_capacity_design(case: Case) -> bool:
    return case.action == "seismic" and not (case.seismic.connection_stays_elastic or case.seismic.is_static)


def over_strength_factor(calculation: Calculation) -> Quantity:
    seismic = calculation.case.seismic
    value = seismic.gamma_Rd or (1.0 if seismic.ductility_class in {"DCL", "DCM"} else 1.2)
    source = "the case" if seismic.gamma_Rd else f"TR 069, 5.2, for {seismic.ductility_class or 'DCH'}"
    return calculation.stated("γ_Rd", value, "", "Over-strength factor", source)


def in_proportion(calculation: Calculation, actual: Loading, total: Quantity) -> Quantity | None:
    return actual.compression and calculation.derive(compression_at_yield, actual.compression, actual.total, total)


def all_at_yield(calculation: Calculation, places: Sequence[Place], actual: Loading | None) -> Loading | None:
    """For a group that is all in tension, if the case asks for it."""
    case, own = calculation.case, calculation.branch("at yield")
    if not (actual and (case.anchor_for_yield or needs_capacity_design(case))):
        return None
    total, shares = yield_loading(own, places, [True] * len(places))
    return Loading(total, shares, actual.lever_arm, in_proportion(own, actual, total), case.eccentricity)


def yield_loading(
    calculation: Calculation, places: Sequence[Place], yielding: Sequence[bool], others: Sequence[float] = ()
) -> tuple[Quantity, tuple[float, ...]]:
    """The total and the shares with these bars at yield. The `others` keep the forces given."""
    areas = [place.bar_area * does for place, does in zip(places, yielding, strict=True)]
    area = calculation.enter("A_s,tot", total_of(places, areas), "mm²", "Area of the bars that yield", "the geometry")
    total = calculation.derive(basics.yield_force, area, basics.enter_steel(calculation), symbol="N_y")
    if needs_capacity_design(calculation.case):
        total = calculation.derive(with_over_strength, over_strength_factor(calculation), total)
    forces = [each * total.value / area.value for each in areas]
    rest = [0 if does else force for force, does in zip(others, yielding, strict=False)]
    if any(rest):
        forces = [one + other for one, other in zip(forces, rest, strict=True)]
        meaning = "With the tension in the bars that do not yield"
        total = calculation.enter("N_Ed", total_of(places, forces), "N", meaning, "the section", using=[total])
    return total, shares_of(places, forces)
