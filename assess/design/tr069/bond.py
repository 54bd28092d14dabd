"""Bond-splitting and pull-out (TR 069, 4.4 and 5.4)."""

from assess.concrete import BY_NAME, C20
from assess.design.calculation import Calculation, OutOfScope
from assess.design.declared import Declared
from assess.design.geometry.layout import Confinement
from assess.design.situation import Situation
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import pi, tanh


@equation("K_tr", "", "TR 069 (4.12)")
def K_tr(n_t: float, phi_st: float, n_b: float, phi: float, s_b: float) -> float:
    """Density of the links."""
    return min(n_t * (pi * phi_st**2 / 4) / (n_b * phi * s_b), 0.05)


@equation("k_conf", "", "TR 069 (4.11a)")
def confinement(c_d: float, c_max: float, phi: float, sp3: float, sp4: float, k_m: float, K_tr: float) -> float:
    """Confinement by cover and links: the bracket of (4.11a)."""
    return (c_d / phi) ** sp3 * min(max(c_max / c_d, 1.0), 3.5) ** sp4 + k_m * K_tr


@equation("τ_0", "N/mm²", "TR 069 (4.11a)")
def unconfined(
    eta_1: float, A_k: float, f_ck: float, sp1: float, phi: float, sp2: float, l_b: float, lb1: float
) -> float:
    """The factors of (4.11a) outside its bracket."""
    return eta_1 * A_k * (f_ck / 25) ** sp1 * (25 / max(phi, 12)) ** sp2 * (7 * phi / l_b) ** lb1


@equation("τ_sp", "N/mm²", "TR 069 (4.11a), (5.4a)")
def splitting(tau_0: float, k_conf: float, Omega_p_tr: float, alpha_eq_sp: float) -> float:
    """Splitting strength, before the limit for pull-out."""
    return tau_0 * k_conf * min(Omega_p_tr, 1.0) * alpha_eq_sp


@equation("ψ_c", "", "the ETA")
def psi_c(f_ck: float, m: float) -> float:
    """Factor for the concrete class."""
    return (f_ck / 20) ** m


@equation("τ_Rk,ucr,c", "N/mm²", "the ETA")
def in_this_class(psi_c: float, tau_Rk_ucr: float) -> float:
    """Bond strength in uncracked concrete of this class."""
    return psi_c * tau_Rk_ucr


@equation("τ_Rk,p", "N/mm²", "TR 069 (4.11b, c), (5.4b, c)")
def pull_out(tau_Rk_ucr: float, Omega: float, psi: float, phi: float, l_b: float, lb1: float) -> float:
    """Pull-out strength."""
    return tau_Rk_ucr * Omega * psi * min(20 * phi / l_b, 1.0) ** lb1


@equation("τ_Rk,sp", "N/mm²", "TR 069 (4.11)")
def tau_Rk_sp(tau_sp: float, tau_Rk_p: float) -> float:
    """Bond-splitting strength."""
    return min(tau_sp, tau_Rk_p)


@equation("N_Rk,sp", "N", "TR 069 (4.10)")
def N_Rk_sp(tau_Rk_sp: float, l_b: float, phi: float) -> float:
    """Characteristic bond-splitting resistance of one bar."""
    return tau_Rk_sp * l_b * phi * pi


@equation("Ω_p,tr", "", "TR 069 (4.13)")
def Omega_tension(p_tr: float, f_ck: float) -> float:
    """Effect of transverse tension, with f_ctm of EN 1992-1-1."""
    return 1 - 0.3 * p_tr / (0.3 * f_ck ** (2 / 3))


@equation("Ω_p,tr", "", "TR 069 (4.13)")
def Omega_compression(p_tr: float, f_ck: float) -> float:
    """Effect of transverse compression, with f_cm of EN 1992-1-1."""
    return 1 - tanh(0.2 * p_tr / (0.1 * (f_ck + 8)))


@equation("ψ_sus", "", "TR 069 (4.14)")
def psi_sus(psi0_sus: float, alpha_sus: float) -> float:
    """Effect of sustained load."""
    return min(psi0_sus + 1 - alpha_sus, 1.0)


def enter_common(
    calculation: Calculation, situation: Situation, f_ck: Quantity, cracked: bool, crack_width: float | None
) -> None:
    """What all bars share. `crack_width` is given under seismic action, which has no ψ_sus."""
    phi, l_b, declared = calculation["φ"], calculation["l_b"], situation.declared
    A_k = declared.parameter(calculation, "A_k", "A_k", "Fitting factor", "N/mm²")
    sp1, sp2, _, _, lb1 = (
        declared.parameter(calculation, key, key, "Fitting exponent") for key in ("sp1", "sp2", "sp3", "sp4", "lb1")
    )
    calculation.derive(unconfined, calculation["η_1"], A_k, f_ck, sp1, phi, sp2, l_b, lb1)
    _enter_links(calculation, sum(place.bars for place in situation.layout.places))
    omega = _transverse_pressure(calculation, f_ck)
    if crack_width or cracked:
        width = f"0{round(10 * (crack_width or 0.3))}"
        omega = declared.parameter(calculation, f"Omega_cr_{width}", f"Ω_cr,{width}", "Effect of cracks on pull-out")
    if crack_width:
        declared.parameter(calculation, "alpha_eq_sp", "α_eq,sp", "Effect of cycles on splitting")
        duration = declared.parameter(calculation, "alpha_eq_p", "α_eq,p", "Effect of cycles on pull-out")
    else:
        calculation.stated("α_eq,sp", 1, "", "No seismic action")
        duration = _sustained(calculation, declared)
    calculation.derive(pull_out, _for_the_class(calculation, declared, f_ck), omega, duration, phi, l_b, lb1)


def _for_the_class(calculation: Calculation, declared: Declared, f_ck: Quantity) -> Quantity:
    strength = declared.parameter(calculation, "tau_Rk_ucr", "τ_Rk,ucr", "Bond strength in uncracked concrete", "N/mm²")
    if declared.optional("psi_c_exponent") is not None:
        exponent = declared.parameter(calculation, "psi_c_exponent", "m", "Exponent of the concrete strength")
        factor = calculation.derive(psi_c, f_ck, exponent)
    elif table := declared.optional("psi_c"):
        # A class that the ETA skips takes the factor of the next lower one.
        _, name = max((BY_NAME[name].f_ck, name) for name in (C20.name, *table) if BY_NAME[name].f_ck <= f_ck.value)
        factor = calculation.stated("ψ_c", table.get(name, 1), "", f"Factor for {name}", "the ETA")
    else:
        return strength
    return calculation.derive(in_this_class, factor, strength)


def bar_strength(calculation: Calculation, bar: Ledger, found: Confinement) -> Quantity:
    case = calculation.case
    c_d, c_max = (
        bar.enter(symbol, value, "mm", meaning, "the case" if value == stated else "the geometry")
        for symbol, value, stated, meaning in (
            ("c_d", found.c_d, case.c_d, "Least cover or half spacing"),
            ("c_max", found.c_max, case.c_max, "Larger of side cover and half spacing, up to 3.5 c_d"),
        )
    )
    if found.k_m == (case.links.k_m if case.links else 0):
        k_m = calculation.stated("k_m", found.k_m, "", "Effectiveness of the links")
    else:
        k_m = bar.enter("k_m", found.k_m, "", "Effectiveness of the links", "TR 069, 4.4")
    exponents = calculation["sp3"], calculation["sp4"]
    bracket = bar.derive(confinement, c_d, c_max, calculation["φ"], *exponents, k_m, calculation["K_tr"])
    bar.derive(splitting, calculation["τ_0"], bracket, calculation["Ω_p,tr"], calculation["α_eq,sp"])
    return bar.derive(tau_Rk_sp, bar["τ_sp"], calculation["τ_Rk,p"])


def _enter_links(calculation: Calculation, count: float) -> None:
    if links := calculation.case.links:
        calculation.derive(
            K_tr,
            calculation.stated("n_t", links.legs, "", "Legs that cross the splitting plane"),
            calculation.stated("φ_st", links.diameter, "mm", "Diameter of the links"),
            calculation.stated("n_b", links.bars or count, "", "Bars in the splitting plane"),
            calculation["φ"],
            calculation.stated("s_b", links.spacing, "mm", "Spacing of the links"),
        )
        if links.k_m:
            calculation.remaining.append("That the existing links lie as k_m assumes (TR 069, Figure 4.4.2).")
    else:
        calculation.stated("K_tr", 0, "", "No links are given")


def _transverse_pressure(calculation: Calculation, f_ck: Quantity) -> Quantity:
    pressure = calculation.case.transverse_pressure
    if not pressure:
        return calculation.stated("Ω_p,tr", 1, "", "No transverse pressure is given")
    p_tr = calculation.stated("p_tr", pressure, "N/mm²", "Transverse pressure, positive in tension")
    f_cm, f_ctm = f_ck.value + 8, 0.3 * f_ck.value ** (2 / 3)
    if not -f_cm <= pressure <= f_ctm:
        message = f"a transverse pressure of {pressure:g} N/mm² is outside −f_cm = {-f_cm:g} to f_ctm = {f_ctm:.2f}"
        raise OutOfScope("TR 069 (4.13)", message, "Check its sign: tension is positive. In fire, C20/25 counts")
    return calculation.derive(Omega_tension if pressure > 0 else Omega_compression, p_tr, f_ck)


def _sustained(calculation: Calculation, declared: Declared) -> Quantity:
    stated, ratio = declared.optional("psi0_sus"), calculation.case.sustained_ratio
    if ratio is None:
        calculation.notes.append("No `sustained_ratio` is given, so the whole load is taken as sustained.")
    return calculation.derive(
        psi_sus,
        calculation.stated(
            "ψ0_sus",
            stated or 0.6,
            "",
            "Share of the load that may be sustained",
            "the ETA" if stated else "TR 069, 4.4",
        ),
        calculation.stated("α_sus", 1 if ratio is None else ratio, "", "Share of the load that is sustained"),
    )
