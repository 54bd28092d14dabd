"""What every route starts from: the bar, the force, the bond conditions and the partial factors."""

from assess.concrete import CLASSES
from assess.design.calculation import Calculation
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import pi

# f_ctk,0.05 of EN 1992-1-1, Table 3.1, by f_ck.
_TENSILE_STRENGTHS = dict(zip((c.f_ck for c in CLASSES), (1.1, 1.3, 1.5, 1.8, 2.0, 2.2, 2.5, 2.7, 2.9), strict=True))
ETA_1 = {"good": 1.0, "poor": 0.7}
YIELD_STRENGTHS = (400, 600)
_FACTORS = {
    "alpha_cc": ("α_cc", "Coefficient for long-term effects on the compressive strength"),
    "alpha_ct": ("α_ct", "Coefficient for long-term effects on the tensile strength"),
    "gamma_c": ("γ_c", "Partial factor for concrete"),
    "gamma_s": ("γ_s", "Partial factor for reinforcement"),
    "gamma_M_fi": ("γ_M,fi", "Partial factor in fire"),
    "gamma_Ms": ("γ_Ms", "Partial factor for the steel of a tension anchor"),
}


@equation("A_s", "mm²", "EN 1992-1-1, 1.6")
def A_s(phi: float) -> float:
    """Area of one bar."""
    return pi * phi**2 / 4


@equation("f_yd", "N/mm²", "EN 1992-1-1, 3.2.7")
def f_yd(f_yk: float, gamma_s: float) -> float:
    """Design yield strength."""
    return f_yk / gamma_s


@equation("N_Rd,s", "N", "EN 1992-1-1, 3.2.7")
def yield_force(A_s: float, f_yd: float) -> float:
    """Design yield force."""
    return A_s * f_yd


@equation("f_cd", "N/mm²", "EN 1992-1-1 (3.15)")
def f_cd(alpha_cc: float, f_ck: float, gamma_c: float) -> float:
    """Design compressive strength."""
    return alpha_cc * f_ck / gamma_c


@equation("N_Ed", "N", "TR 069, 4.1")
def from_moment(M_Ed: float, z: float) -> float:
    """Tension force of the moment."""
    return M_Ed / z


@equation("N_Ed,i", "N", "TR 069, Table 4.1.1")
def bar_force(N_Ed: float, share: float) -> float:
    """Force in this bar."""
    return N_Ed * share


@equation("σ_sd", "N/mm²", "EN 1992-1-1, 8.4.3")
def stress(N: float, A_s: float) -> float:
    """Stress in the most loaded bar."""
    return N / A_s


def enter_bar(calculation: Calculation) -> None:
    case = calculation.case
    calculation.derive(A_s, calculation.stated("φ", case.diameter, "mm", "Diameter of the bar"))
    enter_steel(calculation)
    bond_factor(calculation, case.bond)


def bond_factor(ledger: Ledger, bond: str) -> Quantity:
    return ledger.enter("η_1", ETA_1[bond], "", f"Factor for {bond} bond", "EN 1992-1-1, 8.4.2")


def enter_steel(calculation: Calculation) -> Quantity:
    f_yk = calculation.stated("f_yk", calculation.case.f_yk, "N/mm²", "Yield strength")
    return calculation.get("f_yd") or calculation.derive(f_yd, f_yk, factor(calculation, "gamma_s"))


def tensile_strength(calculation: Calculation, f_ck: float) -> Quantity:
    return calculation.stated("f_ctk", _TENSILE_STRENGTHS[f_ck], "N/mm²", "Tensile strength", "EN 1992-1-1, Table 3.1")


def factor(calculation: Calculation, key: str) -> Quantity:
    national, (symbol, meaning) = calculation.case.national, _FACTORS[key]
    source = "the case" if key in national.model_fields_set else "the default"
    return calculation.stated(symbol, getattr(national, key), "", meaning, source)


def tension_force(calculation: Calculation) -> Quantity | None:
    case = calculation.case
    if case.M_Ed and case.lever_arm:
        moment = calculation.stated("M_Ed", case.M_Ed * 1e6, "Nmm", "Design moment")
        return calculation.derive(from_moment, moment, calculation.stated("z", case.lever_arm, "mm", "Lever arm"))
    return calculation.stated("N_Ed", case.N_Ed * 1e3, "N", "Design force of the group") if case.N_Ed else None
