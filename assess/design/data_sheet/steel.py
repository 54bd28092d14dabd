"""The force in one bar."""

from assess.trace import equation
from assess.trace.functions import pi


@equation("N_Rd,s", "N", "EN 1992-1-1, 3.2.7")
def yield_force(phi: float, f_yk: float, gamma_s: float) -> float:
    """Design yield force of one bar."""
    return pi * phi**2 / 4 * (f_yk / gamma_s)


@equation("σ_sd", "N/mm²", "EN 1992-1-1, 8.4.3")
def stress_under(N_Rd: float, N_Rd_s: float, f_yk: float, gamma_s: float) -> float:
    """Stress in the bar under this load."""
    return N_Rd / N_Rd_s * (f_yk / gamma_s)
