"""Concrete cone failure (TR 069, 4.3)."""

from collections.abc import Callable
from typing import NamedTuple

from assess.design.calculation import Calculation
from assess.design.declared import Declared
from assess.design.geometry.areas import squares, union_area
from assess.design.geometry.groups import Group
from assess.design.geometry.layout import edge_distances
from assess.design.geometry.places import FAR, Box, centre, extent
from assess.design.situation import Situation
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import at_least, sqrt

_GEOMETRY = "the geometry"


@equation("c_cr,N", "mm", "TR 069, 4.3 (2)")
def c_cr_N(k_cr_N: float, l_b: float) -> float:
    """Critical edge distance."""
    return k_cr_N * l_b


@equation("l'_b", "mm", "TR 069, 4.3, note; EN 1992-4, 7.2.1.4")
def narrow_member_depth(l_b: float, c_max: float, s_max: float, c_cr_N: float) -> float:
    """Depth that stands in for the embedment where three or more edges are near."""
    return l_b * min(max(c_max / c_cr_N, s_max / (2 * c_cr_N)), 1.0)


@equation("N0_Rk,c", "N", "TR 069 (4.4)")
def N0_Rk_c(k_1: float, f_ck: float, l_b: float) -> float:
    """Cone resistance of a single bar far from edges."""
    return k_1 * sqrt(f_ck) * l_b**1.5


@equation("A0_c,N", "mm²", "TR 069 (4.5)")
def A0_c_N(c_cr_N: float) -> float:
    """Reference projected area."""
    return (2 * c_cr_N) ** 2


@equation("ψ_s,N", "", "TR 069 (4.6)")
def psi_s_N(c: float, c_cr_N: float) -> float:
    """Effect of the nearest edge."""
    return min(0.7 + 0.3 * c / c_cr_N, 1.0)


@equation("ψ_ec,N", "", "TR 069 (4.7)")
def psi_ec_N(e_x: float, e_y: float, c_cr_N: float) -> float:
    """Effect of the eccentricity, in both directions."""
    return 1 / (1 + e_x / c_cr_N) * (1 / (1 + e_y / c_cr_N))


@equation("ψ_re,N", "", "TR 069 (4.8)")
def psi_re_N(l_b: float) -> float:
    """Effect of dense reinforcement."""
    return min(0.5 + l_b / 200, 1.0)


@equation("ψ_M,N", "", "TR 069 (4.9)")
def psi_M_N(z: float, l_b: float, c: float, C_Ed: float, N_Ed: float) -> float:
    """Effect of the compression zone."""
    return max(2 - z / (1.5 * l_b), 1.0) if at_least(c, 1.5 * l_b) and at_least(C_Ed / N_Ed, 0.8) else 1.0


@equation("N_Rk,c", "N", "TR 069 (4.3)")
def N_Rk_c(
    N0_Rk_c: float, A_c_N: float, A0_c_N: float, psi_s: float, psi_ec: float, psi_re: float, psi_M: float
) -> float:
    """Characteristic cone resistance of the group."""
    return N0_Rk_c * (A_c_N / A0_c_N) * psi_s * psi_ec * psi_re * psi_M


class Model(NamedTuple):
    """What all cones of a situation share. `to_design` takes the ledger, N_Rk,c and l_b to N_Rd,c."""

    f_ck: Quantity
    k_1: Quantity
    ratio: Quantity
    to_design: Callable[[Ledger, Quantity, Quantity], Quantity]


def critical_ratio(calculation: Calculation, declared: Declared) -> Quantity:
    stated = declared.optional("c_cr_factor")
    return calculation.stated(
        "k_cr", stated or 1.5, "", "c_cr,N over l_b", "the ETA" if stated else "TR 069, 4.3 (2), note"
    )


def cone_factor(calculation: Calculation, declared: Declared, cracked: bool) -> Quantity:
    meaning = f"Cone factor, {'un' * (not cracked)}cracked concrete"
    return declared.parameter(calculation, "k_cr" if cracked else "k_ucr", "k_1", meaning)


def cone(ledger: Ledger, situation: Situation, model: Model, bars: Group, l_b: Quantity, member: Box) -> Quantity:
    """The design resistance of bars whose cones meet."""
    loading, places = situation.loading, [situation.layout.places[bar] for bar in bars]
    assert loading
    depth, critical = l_b, ledger.derive(c_cr_N, model.ratio, l_b)
    distances = edge_distances(places, member)
    if len(near := [distance for distance in distances if distance < critical.value]) >= 3:
        c_max = ledger.enter("c_max,N", max(near), "mm", "Largest of the near edge distances", _GEOMETRY)
        span = max(extent(places, 0), extent(places, 1))
        s_max = ledger.enter("s_max", span, "mm", "Distance between the outer bars", _GEOMETRY)
        depth = ledger.derive(narrow_member_depth, l_b, c_max, s_max, critical)
        critical = ledger.derive(c_cr_N, model.ratio, depth, symbol="c'_cr,N")
    area = union_area(squares(places, 2 * critical.value, member))
    nearest = min(distances)
    edge = ledger.enter("c", nearest, "mm", "Least edge distance", _GEOMETRY if nearest < FAR else "no edge is given")
    if situation.case.sparse_reinforcement:
        reinforcement = ledger.enter("ψ_re,N", 1, "", "The reinforcement is widely spaced", "the case")
    else:
        reinforcement = ledger.derive(psi_re_N, l_b)
    if loading.lever_arm and loading.compression:
        moment = ledger.derive(psi_M_N, loading.lever_arm, l_b, edge, loading.compression, loading.total)
    else:
        moment = ledger.enter("ψ_M,N", 1, "", "No compression zone is counted on", "the case")
    characteristic = ledger.derive(
        N_Rk_c,
        ledger.derive(N0_Rk_c, model.k_1, model.f_ck, depth),
        ledger.enter("A_c,N", area, "mm²", "Projected area", _GEOMETRY, "TR 069, 4.3 (2)", [critical]),
        ledger.derive(A0_c_N, critical),
        ledger.derive(psi_s_N, edge, critical),
        ledger.derive(psi_ec_N, *_eccentricities(ledger, situation, bars), critical),
        reinforcement,
        moment,
    )
    return model.to_design(ledger, characteristic, l_b)


def _eccentricities(ledger: Ledger, situation: Situation, bars: Group) -> list[Quantity]:
    loading, places = situation.loading, [situation.layout.places[bar] for bar in bars]
    assert loading
    offsets = [0.0, 0.0]
    if len({loading.shares[bar] for bar in bars}) > 1:
        at, middle = centre(places, (loading.shares[bar] for bar in bars)), centre(places, [1] * len(bars))
        offsets = [round(abs(one - other), 6) for one, other in zip(at, middle, strict=True)]
    if bars == situation.in_tension:
        offsets = [max(own, abs(stated)) for own, stated in zip(offsets, loading.eccentricity, strict=True)]
    return [
        ledger.enter(f"e_{axis}", e, "mm", "Eccentricity", _GEOMETRY) for axis, e in zip("xy", offsets, strict=True)
    ]
