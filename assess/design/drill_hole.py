"""A manufacturer's older method, which spreads the bond over the wall of the hole. Only for old calculations."""

from assess.concrete import BY_NAME
from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope, new_calculation
from assess.design.case.model import Case
from assess.design.en1992 import lengths
from assess.trace import equation
from assess.trace.functions import pi

_CLAUSE = "drill-hole method"


@equation("f_bd", "N/mm²", "EN 1992-1-1 (8.2)")
def f_bd(eta_1: float, phi: float, f_ctk: float, gamma_c: float) -> float:
    """Design bond strength."""
    return 2.25 * eta_1 * min((132 - phi) / 100, 1.0) * f_ctk / gamma_c


@equation("l_b", "mm", _CLAUSE)
def l_b(N_Ed: float, d_0: float, f_bd: float) -> float:
    """Anchorage length over the wall of the hole."""
    return N_Ed / (pi * d_0 * f_bd)


def verify(case: Case) -> Calculation:
    assert case.hole_diameter
    if (case.action, case.joint, case.force) != (
        "static",
        "anchorage",
        "tension",
    ) or case.hole_diameter <= case.diameter:
        raise OutOfScope(
            _CLAUSE,
            "the method covers static tension on a bar anchored in a wider hole only",
            "Check `action`, `joint`, `force` and `hole_diameter`",
        )
    calculation = new_calculation(case)
    basics.enter_bar(calculation)
    force, phi = basics.tension_force(calculation), calculation["φ"]
    assert force
    tensile = basics.tensile_strength(calculation, BY_NAME[case.concrete].f_ck)
    bond = calculation.derive(f_bd, calculation["η_1"], phi, tensile, basics.factor(calculation, "gamma_c"))
    length = calculation.derive(
        l_b, force, calculation.stated("d_0", case.hole_diameter, "mm", "Diameter of the hole"), bond
    )
    today = calculation.derive(lengths.l_b_rqd, phi, calculation.derive(basics.stress, force, calculation["A_s"]), bond)
    resistance = calculation.derive(basics.yield_force, calculation["A_s"], calculation["f_yd"], symbol="N_Rd")
    calculation.keys |= {"l_b": length, "l_b_en1992": today}
    calculation.check("yielding", _CLAUSE, force, resistance)
    if case.embedment:
        calculation.check("length", _CLAUSE, length, calculation.stated("l_v", case.embedment, "mm", "Embedment"))
    calculation.notes.append(
        "For checking old calculations only. This method uses the hole's "
        "diameter where EN 1992-1-1 uses the bar's, so it "
        f"gives {length.value:.0f} mm where (8.3) gives {today.value:.0f} mm, before any minimum length."
    )
    return calculation
