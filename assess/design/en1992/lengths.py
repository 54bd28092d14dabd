"""The equations of EN 1992-1-1:2004, 8.4 and 8.7."""

from assess.trace import equation
from assess.trace.functions import sqrt


@equation("f_bd", "N/mm²", "EAD 330087, A2.6")
def f_bd(f_bd_PIR: float, eta_1: float, alpha_ct: float, gamma_c: float) -> float:
    """Design bond strength for these bond conditions and national parameters."""
    return f_bd_PIR * eta_1 * alpha_ct * 1.5 / gamma_c


@equation("l_b,rqd", "mm", "EN 1992-1-1 (8.3)")
def l_b_rqd(phi: float, sigma_sd: float, f_bd: float) -> float:
    """Basic required anchorage length."""
    return phi / 4 * (sigma_sd / f_bd)


@equation("α_2", "", "EN 1992-1-1, Table 8.2")
def alpha_2(c_d: float, phi: float) -> float:
    """Effect of the cover."""
    return min(max(1 - 0.15 * (c_d - phi) / phi, 0.7), 1.0)


@equation("α_3", "", "EN 1992-1-1, Table 8.2")
def alpha_3(K: float, A_st: float, A_st_min: float, A_s: float) -> float:
    """Effect of transverse reinforcement."""
    return min(max(1 - K * (A_st - A_st_min) / A_s, 0.7), 1.0)


@equation("A_st,min", "mm²", "EN 1992-1-1, Table 8.2")
def A_st_min_beam(A_s: float) -> float:
    """Least transverse reinforcement of an anchorage in a beam."""
    return 0.25 * A_s


@equation("A_st,min", "mm²", "EN 1992-1-1, 8.7.3")
def A_st_min_lap(A_s: float, sigma_sd: float, f_yd: float) -> float:
    """Least transverse reinforcement of a lap."""
    return A_s * sigma_sd / f_yd


@equation("α_5", "", "EN 1992-1-1, Table 8.2")
def alpha_5(p_tr: float) -> float:
    """Effect of transverse pressure, which is negative here."""
    return min(max(1 + 0.04 * p_tr, 0.7), 1.0)


@equation("α_235", "", "EN 1992-1-1 (8.5)")
def confinement(alpha_2: float, alpha_3: float, alpha_5: float) -> float:
    """The three effects of confinement together."""
    return max(alpha_2 * alpha_3 * alpha_5, 0.7)


@equation("α_6", "", "EN 1992-1-1, 8.7.3")
def alpha_6(rho_1: float) -> float:
    """Effect of the share of bars lapped in one section."""
    return min(max(sqrt(rho_1 / 25), 1.0), 1.5)


@equation("l_b,min", "mm", "EN 1992-1-1 (8.6); EAD 330087, 2.2.3")
def l_b_min_tension(alpha_lb: float, l_b_rqd: float, phi: float) -> float:
    """Minimum anchorage length in tension."""
    return alpha_lb * max(0.3 * l_b_rqd, 10 * phi, 100)


@equation("l_b,min", "mm", "EN 1992-1-1 (8.7); EAD 330087, 2.2.3")
def l_b_min_compression(alpha_lb: float, l_b_rqd: float, phi: float) -> float:
    """Minimum anchorage length in compression."""
    return alpha_lb * max(0.6 * l_b_rqd, 10 * phi, 100)


@equation("l_bd", "mm", "EN 1992-1-1 (8.4)")
def l_bd(alpha_1: float, alpha_235: float, alpha_4: float, l_b_rqd: float, l_b_min: float) -> float:
    """Design anchorage length."""
    return max(alpha_1 * alpha_235 * alpha_4 * l_b_rqd, l_b_min)


@equation("l_0,min", "mm", "EN 1992-1-1 (8.11); EAD 330087, 2.2.3")
def l_0_min(alpha_lb: float, alpha_6: float, l_b_rqd: float, phi: float) -> float:
    """Minimum lap length."""
    return alpha_lb * max(0.3 * alpha_6 * l_b_rqd, 15 * phi, 200)


@equation("l_0", "mm", "EN 1992-1-1 (8.10)")
def l_0(alpha_1: float, alpha_235: float, alpha_6: float, l_b_rqd: float, l_0_min: float) -> float:
    """Design lap length."""
    return max(alpha_1 * alpha_235 * alpha_6 * l_b_rqd, l_0_min)


@equation("l_0,far", "mm", "EN 1992-1-1, 8.7.2")
def with_distant_bars(l_0: float, a: float, phi: float) -> float:
    """Lap length with the clear distance that exceeds 4 φ."""
    return l_0 + max(a - 4 * phi, 0)


@equation("l_v,rqd", "mm", "ETA-10/0355, Annexes B 2 and B 3")
def drilling_depth(length: float, c_1: float, c_2: float) -> float:
    """Depth to drill: the length, and the end cover of the cast-in bar or the thread of a tension anchor."""
    return length + max(c_1, c_2)


@equation("l_fi", "mm", "EAD 330087, 2.2.7")
def length_in_fire(l_b_rqd_fi: float, cold: float) -> float:
    """Length in fire, and no less than the cold design needs."""
    return max(l_b_rqd_fi, cold)
