"""Concrete cone failure (TR 069, 4.3)."""

from assess.design.calculation import Calculation
from assess.design.declared import Declared
from assess.design.geometry.layout import FAR, Layout, union_area
from assess.trace import Quantity, equation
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


def critical_ratio(calculation: Calculation, declared: Declared) -> Quantity:
    stated = declared.optional("c_cr_factor")
    return calculation.stated(
        "k_cr", stated or 1.5, "", "c_cr,N over l_b", "the ETA" if stated else "TR 069, 4.3 (2), note"
    )


def cone(
    calculation: Calculation, declared: Declared, layout: Layout, f_ck: Quantity, cracked: bool, ratio: Quantity
) -> Quantity:
    case, l_b = calculation.case, calculation["l_b"]
    depth, critical = l_b, calculation.derive(c_cr_N, ratio, l_b)
    near = [distance for distance in layout.edge_distances if distance < critical.value]
    if len(near) >= 3:
        c_max = calculation.stated("c_max,N", max(near), "mm", "Largest of the near edge distances", _GEOMETRY)
        s_max = calculation.stated("s_max", layout.extent, "mm", "Distance between the outer bars", _GEOMETRY)
        depth = calculation.derive(narrow_member_depth, l_b, c_max, s_max, critical)
        critical = calculation.derive(c_cr_N, ratio, depth, symbol="c'_cr,N")
    k_1 = declared.parameter(
        calculation, "k_cr" if cracked else "k_ucr", "k_1", f"Cone factor, {'un' * (not cracked)}cracked concrete"
    )
    area = union_area(layout.squares(2 * critical.value))
    nearest = min(layout.edge_distances)
    edge = calculation.stated(
        "c", nearest, "mm", "Least edge distance", _GEOMETRY if nearest < FAR else "no edge is given"
    )
    offsets = [
        calculation.stated(f"e_{axis}", abs(e), "mm", "Eccentricity")
        for axis, e in zip("xy", case.eccentricity, strict=True)
    ]
    if case.sparse_reinforcement:
        reinforcement = calculation.stated("ψ_re,N", 1, "", "The reinforcement is widely spaced")
    else:
        reinforcement = calculation.derive(psi_re_N, l_b)
    if case.lever_arm and case.C_Ed is not None:
        arm = calculation.stated("z", case.lever_arm, "mm", "Lever arm")
        compression = calculation.stated("C_Ed", case.C_Ed * 1e3, "N", "Compression force at the joint")
        moment = calculation.derive(psi_M_N, arm, l_b, edge, compression, calculation["N_Ed"])
    else:
        moment = calculation.stated("ψ_M,N", 1, "", "No lever arm and compression force are given")
    calculation.keys["s_cr_N"] = 2 * critical.value
    return calculation.derive(
        N_Rk_c,
        calculation.derive(N0_Rk_c, k_1, f_ck, depth),
        calculation.enter("A_c,N", area, "mm²", "Projected area", _GEOMETRY, "TR 069, 4.3 (2)", [critical]),
        calculation.derive(A0_c_N, critical),
        calculation.derive(psi_s_N, edge, critical),
        calculation.derive(psi_ec_N, *offsets, critical),
        reinforcement,
        moment,
    )
