"""Anchorages and laps of post-installed bars under EN 1992-1-1:2023, 11.4.8 and 11.5."""

from assess.concrete import BY_NAME
from assess.design.calculation import Calculation, OutOfScope
from assess.design.declared import Declared
from assess.trace import Ledger, Quantity, equation

_CLAUSE = "EN 1992-1-1:2023, 11.4.8"
_CONFIRM = (
    "The 2023 edition was not at hand. Two other programs agree on (11.3), and one alone has 11.4.8. "
    "Check both against your copy."
)


@equation("k_φ", "", "EN 1992-1-1:2023 (11.3)")
def size_and_cover(phi: float, c_d: float) -> float:
    """Effect of the size and the cover."""
    return max(phi / 20, 0.6) ** (1 / 3) * (1.5 * phi / min(c_d, 3.75 * phi)) ** 0.5


@equation("l_bd", "mm", "EN 1992-1-1:2023 (11.3)")
def l_bd(k_cp: float, phi: float, sigma_sd: float, f_ck: float, k_phi: float) -> float:
    """Design anchorage length of a cast-in bar."""
    return max(50 * k_cp * phi * (sigma_sd / 435) ** 1.5 * max(25 / f_ck, 0.3) ** 0.5 * k_phi, 10 * phi)


@equation("l_b,min", "mm", _CLAUSE)
def least_length(n: float, phi: float, alpha_lb: float) -> float:
    """Minimum length."""
    return n * phi * alpha_lb


@equation("l_bd,pi", "mm", _CLAUSE)
def l_bd_pi(l_bd: float, k_b_pi: float, l_b_min: float) -> float:
    """Design anchorage length of a post-installed bar."""
    return max(l_bd / k_b_pi, l_b_min)


@equation("l_sd", "mm", "EN 1992-1-1:2023, 11.4.8 and 11.5.2")
def l_sd(l_bd: float, l_0_min: float) -> float:
    """Design lap length."""
    return max(1.2 * l_bd, l_0_min)


def cast_in_length(
    ledger: Ledger, f_ck: Quantity, bond: str, phi: Quantity, stress: Quantity, c_d: Quantity
) -> Quantity:
    k_cp = ledger.enter("k_cp", 1.0 if bond == "good" else 1.2, "", f"Factor for {bond} bond", l_bd.clause)
    return ledger.derive(l_bd, k_cp, phi, stress, f_ck, ledger.derive(size_and_cover, phi, c_d))


def least_lap(ledger: Ledger, phi: Quantity, alpha_lb: Quantity) -> Quantity:
    count = ledger.enter("n_0", 15, "", "Least lap in diameters", _CLAUSE)
    return ledger.derive(least_length, count, phi, alpha_lb, symbol="l_0,min", meaning="Minimum lap length")


def design_length(calculation: Calculation, declared: Declared, c_d: Quantity) -> Quantity:
    case, phi = calculation.case, calculation["φ"]
    if case.action != "static":
        message = f"under the 2023 edition, no rule for {case.action} action is implemented"
        raise OutOfScope(_CLAUSE, message, "Use `edition: 2004`")
    calculation.notes.append(_CONFIRM)
    if case.force == "compression":
        calculation.notes.append("Under the 2023 edition, bars in compression are given the length of bars in tension.")
    f_ck = calculation.stated("f_ck", BY_NAME[case.concrete].f_ck, "N/mm²", "Cylinder strength")
    cast_in = cast_in_length(calculation, f_ck, case.bond, phi, calculation["σ_sd"], c_d)
    alpha_lb, k_b_pi = declared.alpha_lb(calculation), declared.k_b_pi(calculation)
    count = calculation.stated("n_b", 10, "", "Least anchorage in diameters", _CLAUSE)
    least = calculation.derive(least_length, count, phi, alpha_lb)
    length = calculation.derive(l_bd_pi, cast_in, k_b_pi, least)
    calculation.keys |= {"k_b_pi": k_b_pi, "l_bd_cast_in": cast_in}
    if case.joint != "lap":
        calculation.keys["l_b_min"] = least
        return length
    calculation.keys["l_0_min"] = least_lap(calculation, phi, alpha_lb)
    calculation.remaining.append("Laps in a plastic hinge, and the staggering of laps (EN 1992-1-1:2023, 11.5).")
    return calculation.derive(l_sd, length, calculation.keys["l_0_min"])
