"""The steel of a rebar tension anchor (EAD 330087, 1.1, 2.2.6 and 2.2.9)."""

from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope
from assess.design.declared import Declared
from assess.trace import equation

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
    key, gamma = "N_Rk_s_kN", "gamma_Ms"
    if case.fire:
        rating = next((minutes for minutes in (30, 60, 90, 120) if minutes >= (case.fire.minutes or 999)), None)
        if rating is None:
            raise OutOfScope(
                "EAD 330087, 2.2.9",
                "tension anchors are rated for up to 120 minutes",
                "Give `fire.minutes` within that",
            )
        key, gamma = f"N_Rk_s_fi_R{rating}_kN", "gamma_M_fi"
    if (resistance := getattr(row, key)) is None:
        raise OutOfScope(
            "ETA; EAD 330087, 2.2.6", f"the ETA declares no {key} for the anchor '{name}'", "Choose another"
        )
    characteristic = calculation.stated(
        "N_Rk,s" + ",fi" * bool(case.fire), resistance * 1e3, "N", "Resistance of the anchor", "the ETA"
    )
    design = calculation.keys["N_Rd_s_kN"] = calculation.derive(
        N_Rd_s, characteristic, basics.factor(calculation, gamma)
    )
    force = calculation.derive(
        anchor_force, calculation["A_s"], calculation.get("σ_sd,fi") or calculation["σ_sd"], symbol="N_Ed,s"
    )
    calculation.check("anchor steel", N_Rd_s.clause, force, design)
