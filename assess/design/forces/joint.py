"""Shear across the joint, for bars at right angles to it (EN 1992-1-1:2004, 6.2.5; 2023, 8.2.6)."""

import math
from collections.abc import Sequence

from assess.concrete import BY_NAME
from assess.design import basics
from assess.design.calculation import Calculation
from assess.design.forces.fibres import State
from assess.design.forces.loading import total_of
from assess.design.geometry.layout import edge_distances
from assess.design.geometry.places import Box, Place
from assess.trace import Quantity, equation
from assess.trace.functions import sqrt

_2004, _2023 = "EN 1992-1-1, 6.2.5", "EN 1992-1-1:2023, 8.2.6"
# c and μ. A very rough joint counts as rough, which is the roughest without keys.
_SURFACES_2004 = {
    "very_smooth": (0.025, 0.5),
    "smooth": (0.2, 0.6),
    "rough": (0.4, 0.7),
    "very_rough": (0.4, 0.7),
    "indented": (0.5, 0.9),
}
# c_v1, μ_v, c_v2, k_v and k_dowel. An indented joint counts as very rough.
_SURFACES_2023 = {
    "very_smooth": (0.01, 0.5, 0, 0, 1.5),
    "smooth": (0.08, 0.6, 0, 0.5, 1.1),
    "rough": (0.15, 0.7, 0.08, 0.5, 0.9),
    "very_rough": (0.19, 0.9, 0.15, 0.5, 0.9),
    "indented": (0.19, 0.9, 0.15, 0.5, 0.9),
}
_DOWEL_DIAMETERS = 10
_READING = (
    "The joint's area is b·z with z = 0.9 d, and cohesion acts on its compressed part alone. σ_n is that of the "
    "external N. Steel counts only as far as it carries no tension, and the clamping force is anchored too."
)
_CONFIRM = {
    2004: "Equation (6.25) was read in other programs, and c, μ and ν are from memory. Check them against your copy.",
    2023: "Equations (8.76) and (8.77) and their factors were read in other programs. Check them against your copy.",
}


@equation("V_Ed", "N", _2004)
def resultant(V_x: float, V_y: float) -> float:
    """Shear across the joint."""
    return sqrt(V_x**2 + V_y**2)


@equation("A_i", "mm²", "EN 1992-1-1 (6.24)")
def joint_area(b: float, d: float) -> float:
    """Area of the joint that counts."""
    return b * 0.9 * d


@equation("v_Edi", "N/mm²", "EN 1992-1-1 (6.24)")
def v_Edi(V_Ed: float, A_i: float) -> float:
    """Shear stress in the joint."""
    return V_Ed / A_i


@equation("σ_n", "N/mm²", _2004)
def sigma_n(N: float, A_c: float, A_i: float, f_cd: float) -> float:
    """Stress across the joint, positive in compression."""
    return -N / A_i if N > 0 else min(-N / A_c, 0.6 * f_cd)


@equation("ρ", "", _2004)
def rho(A_s_free: float, A_i: float) -> float:
    """Ratio of the steel that carries no tension."""
    return A_s_free / A_i


@equation("k_coh", "", _2004)
def cohesive_share(A_cc: float, A_i: float) -> float:
    """Share of the joint that is in compression, and so has cohesion."""
    return min(A_cc / A_i, 1.0)


@equation("f_ctd", "N/mm²", "EN 1992-1-1 (3.16)")
def f_ctd(alpha_ct: float, f_ctk: float, gamma_c: float) -> float:
    """Design tensile strength."""
    return alpha_ct * f_ctk / gamma_c


@equation("f_cd", "N/mm²", "EN 1992-1-1:2023, 5.1.6")
def f_cd_2023(alpha_cc: float, f_ck: float, gamma_c: float) -> float:
    """Design compressive strength."""
    return min((40 / f_ck) ** (1 / 3), 1.0) * alpha_cc * f_ck / gamma_c


@equation("v_c", "N/mm²", "EN 1992-1-1 (6.25)")
def concrete_part(k_coh: float, c: float, f_ctd: float, mu: float, sigma_n: float) -> float:
    """Cohesion and friction."""
    return (0 if sigma_n < 0 else k_coh * c * f_ctd) + mu * sigma_n


@equation("v_Rdi", "N/mm²", "EN 1992-1-1 (6.25)")
def v_Rdi(v_c: float, rho: float, f_yd: float, mu: float, f_ck: float, f_cd: float) -> float:
    """Shear resistance of the joint."""
    return min(max(v_c + rho * f_yd * mu, 0), 0.5 * 0.6 * (1 - f_ck / 250) * f_cd)


@equation("v_c", "N/mm²", _2023)
def concrete_part_2023(k_coh: float, c_v: float, f_ck: float, gamma_c: float, mu: float, sigma_n: float) -> float:
    """Cohesion and friction."""
    return 0 if sigma_n < 0 else k_coh * c_v * sqrt(f_ck) / gamma_c + mu * sigma_n


@equation("τ_Rdi", "N/mm²", "EN 1992-1-1:2023 (8.76)")
def tau_Rdi_anchored(v_c: float, rho: float, f_yd: float, mu: float, f_cd: float) -> float:
    """Shear resistance of the joint, with bars anchored for yield."""
    return min(v_c + rho * f_yd * mu, 0.3 * f_cd)


@equation("τ_Rdi", "N/mm²", "EN 1992-1-1:2023 (8.77)")
def tau_Rdi(v_c: float, k_v: float, rho: float, f_yd: float, mu: float, k_dowel: float, f_cd: float) -> float:
    """Shear resistance of the joint, with bars not anchored for yield."""
    return min(v_c + k_v * rho * f_yd * mu + k_dowel * rho * sqrt(f_yd * f_cd), 0.25 * f_cd)


@equation("F_cl", "N", _2004)
def clamping_force(v_Edi: float, v_c: float, mu: float, k_v: float, rho: float, f_yd: float, A_i: float) -> float:
    """Tension with which the bars clamp the joint."""
    return min(max(v_Edi - v_c, 0) / mu, k_v * rho * f_yd) * A_i


def verify_joint(
    calculation: Calculation, places: Sequence[Place], member: Box, forces: Sequence[float], state: State
) -> list[float]:
    """Enters the check, and returns the clamping force of each bar. `forces` are those that they carry already."""
    case, f_yd = calculation.case, calculation["f_yd"]
    axes = [axis for axis in (0, 1) if calculation[f"V_{'xy'[axis]}"].value]
    area = _area(calculation, places, axes)
    demand = calculation.derive(v_Edi, calculation.derive(resultant, calculation["V_x"], calculation["V_y"]), area)
    free = [max(place.bar_area - max(force, 0) / f_yd.value, 0) for place, force in zip(places, forces, strict=True)]
    steel = calculation.enter("A_s,free", total_of(places, free), "mm²", "Steel that carries no tension", "the section")
    calculation.derive(rho, steel, area)
    if case.action == "static":
        compressed = calculation.enter("A_cc", state.compressed_area, "mm²", "Compressed area", "the section")
        calculation.derive(cohesive_share, compressed, area)
    else:
        calculation.stated("k_coh", 0, "", "No cohesion under seismic action or in fire", _2004)
    assert case.section
    f_ck = min(case.section.f_ck, BY_NAME[case.concrete].f_ck)
    strength = calculation.stated("f_ck,j", f_ck, "N/mm²", "Cylinder strength of the weaker concrete")
    factors = basics.factor(calculation, "alpha_cc"), strength, basics.factor(calculation, "gamma_c")
    f_cd = calculation.derive(f_cd_2023 if case.edition == 2023 else basics.f_cd, *factors, symbol="f_cd,j")
    calculation.derive(sigma_n, calculation["N"], calculation["A_c"], area, f_cd)
    if case.edition == 2023:
        capacity = _resistance_2023(calculation, _has_room_for_dowels(calculation, places, member, axes))
    else:
        capacity = _resistance_2004(calculation)
    calculation.check("shear across the joint", capacity.clause, demand, capacity)
    _remark(calculation)
    mobilised = calculation.stated("k_v", 1, "", "The bars may be stressed to f_yd", capacity.clause)
    operands = calculation["v_c"], calculation["μ"], mobilised, calculation["ρ"], f_yd, area
    clamping = calculation.derive(clamping_force, demand, *operands)
    return [clamping.value * each / (steel.value or 1) for each in free]


def _area(calculation: Calculation, places: Sequence[Place], axes: Sequence[int]) -> Quantity:
    """With shear in both directions, the smaller. Rows have no depth of their own along x."""
    sizes, axes = (calculation["b"], calculation["h"]), [1] if places[0].spacing else axes
    depths = {}
    for axis in axes:
        moment = calculation[f"M_{'yx'[axis]}"].value
        sides = (math.copysign(1, moment),) if moment else (1, -1)
        depths[axis] = sizes[axis].value / 2 + max(side * (p.x, p.y)[axis] for p in places for side in sides)
    axis = min(axes, key=lambda a: depths[a] / sizes[a].value)
    depth = calculation.enter("d", depths[axis], "mm", "Effective depth", "the geometry")
    return calculation.derive(joint_area, sizes[1 - axis], depth)


def _surface_factor(calculation: Calculation, symbol: str, value: float, meaning: str) -> Quantity:
    surface = (calculation.case.joint_surface or "smooth").replace("_", " ")
    source = _2023 if calculation.case.edition == 2023 else _2004
    return calculation.stated(symbol, value, "", f"{meaning} of a {surface} joint", source)


def _resistance_2004(calculation: Calculation) -> Quantity:
    c, mu = _SURFACES_2004[calculation.case.joint_surface or "smooth"]
    f_ck, friction = calculation["f_ck,j"], _surface_factor(calculation, "μ", mu, "Friction")
    tensile = basics.tensile_strength(calculation, f_ck.value)
    design = calculation.derive(f_ctd, basics.factor(calculation, "alpha_ct"), tensile, calculation["γ_c"])
    cohesion = _surface_factor(calculation, "c", c, "Cohesion")
    concrete = calculation.derive(concrete_part, calculation["k_coh"], cohesion, design, friction, calculation["σ_n"])
    return calculation.derive(
        v_Rdi, concrete, calculation["ρ"], calculation["f_yd"], friction, f_ck, calculation["f_cd,j"]
    )


def _resistance_2023(calculation: Calculation, has_dowels: bool) -> Quantity:
    case = calculation.case
    c_v1, mu, c_v2, k_v, k_dowel = _SURFACES_2023[case.joint_surface or "smooth"]
    is_anchored = case.anchor_for_yield
    cohesion = _surface_factor(calculation, f"c_v{2 - is_anchored}", c_v1 if is_anchored else c_v2, "Cohesion")
    friction = _surface_factor(calculation, "μ", mu, "Friction")
    strengths = calculation["f_ck,j"], calculation["γ_c"]
    concrete = calculation.derive(
        concrete_part_2023, calculation["k_coh"], cohesion, *strengths, friction, calculation["σ_n"]
    )
    steel = calculation["ρ"], calculation["f_yd"], friction
    if is_anchored:
        return calculation.derive(tau_Rdi_anchored, concrete, *steel, calculation["f_cd,j"])
    if case.action != "static":
        calculation.stated("k_dowel", 0, "", "No dowel action under seismic action or in fire", _2023)
    elif not has_dowels:
        calculation.stated("k_dowel", 0, "", "No dowel action within 10 φ of an edge", _2023)
    dowel = _surface_factor(calculation, "k_dowel", k_dowel, "Dowel action")
    clamping = _surface_factor(calculation, "k_v", k_v, "Clamping")
    return calculation.derive(tau_Rdi, concrete, clamping, *steel, dowel, calculation["f_cd,j"])


def _has_room_for_dowels(calculation: Calculation, places: Sequence[Place], member: Box, axes: Sequence[int]) -> bool:
    """In both members, with the shear and against it."""
    x, y = (math.inf if places[0].spacing else calculation["b"].value / 2), calculation["h"].value / 2
    return all(
        edge_distances([place], box)[2 * axis + end] >= _DOWEL_DIAMETERS * place.kind.diameter
        for box in (member, Box(-x, x, -y, y))
        for place in places
        for axis in axes
        for end in (0, 1)
    )


def _remark(calculation: Calculation) -> None:
    case = calculation.case
    calculation.notes += [_READING, _CONFIRM[case.edition]]
    if case.joint_surface:
        calculation.remaining.append(f"That the joint is made {case.joint_surface.replace('_', ' ')} on site.")
    else:
        calculation.notes.append("No `joint_surface` is given, so the joint counts as smooth.")
