"""The steel of a rebar tension anchor (EAD 330087, 1.1, 2.2.6 and 2.2.9)."""

from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope
from assess.design.declared import Declared
from assess.eta.model import TensionAnchorRow
from assess.trace import Quantity, equation

_CLAUSE = "EAD 330087, 1.1 and 1.2.1"


@equation("N_Ed,i", "N", "EN 1992-1-1, 8.4.3")
def anchor_force(A_s: float, sigma_sd: float) -> float:
    """Force in one anchor."""
    return A_s * sigma_sd


@equation("N_Rd,s", "N", "EN 1992-4, 7.2.1.3")
def N_Rd_s(N_Rk_s: float, gamma_M: float) -> float:
    """Design resistance of the anchor's steel."""
    return N_Rk_s / gamma_M


def check_anchor(calculation: Calculation, declared: Declared, name: str) -> None:
    case, row = calculation.case, declared.anchor(name)
    if case.action == "seismic" or case.force != "tension" or case.joint != "lap":
        remedy = "Write `joint: lap` and `force: tension`, with a static or fire action"
        raise OutOfScope(_CLAUSE, "a tension anchor takes static tension only, and passes it on by a lap", remedy)
    if row.rebar_diameter not in {None, case.diameter}:
        raise OutOfScope(_CLAUSE, f"the anchor '{name}' has a bar of {row.rebar_diameter:g} mm", "Give that `diameter`")
    if not (fire := case.fire):
        _check_steel(calculation, row, "N_Rk_s_kN", "", calculation["σ_sd"])
        return
    rating = next((minutes for minutes in (30, 60, 90, 120) if minutes >= (fire.minutes or 999)), None)
    if rating is None or fire.excess_over_standard > 0.01:
        message = "tension anchors are rated for up to 120 minutes of the standard fire"
        raise OutOfScope("EAD 330087, 2.2.9", message, "Give `fire.minutes` and the temperatures within that")
    if row.N_Rk_s_kN:
        _check_steel(calculation, row, "N_Rk_s_kN", "cold", calculation["σ_sd"])
    _check_steel(calculation, row, f"N_Rk_s_fi_R{rating}_kN", "fi", calculation.get("σ_sd,fi") or calculation["σ_sd"])


def _check_steel(calculation: Calculation, row: TensionAnchorRow, key: str, state: str, stress: Quantity) -> None:
    """`state` is `fi` or `cold` in a case for fire."""
    if (resistance := getattr(row, key)) is None:
        message = f"the ETA declares no {key} for the anchor '{row.name}'"
        raise OutOfScope(
            "ETA; EAD 330087, 2.2.6", message, "Add it to the tables if the maker declares it, or choose another"
        )
    characteristic = calculation.stated(
        "N_Rk,s" + ",fi" * (state == "fi"), resistance * 1e3, "N", "Resistance of the anchor", "the ETA"
    )
    gamma = basics.factor(calculation, "gamma_M_fi" if state == "fi" else "gamma_Ms")
    design = calculation.keys["N_Rd_s_kN"] = calculation.derive(N_Rd_s, characteristic, gamma)
    force = calculation.derive(anchor_force, calculation["A_s"], stress, symbol="N_Ed,s")
    calculation.check("anchor steel" + ", cold" * (state == "cold"), N_Rd_s.clause, force, design)
