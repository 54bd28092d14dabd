"""Steel failure of rebar tension anchors, cold (2.2.6) and in fire (2.2.9)."""

from assess.campaign.product.tension_anchors import PITCHES, TensionAnchor
from assess.trace import Ledger, Quantity, Subject, equation
from assess.trace.functions import pi, rounded

FIRE_MINUTES = (30, 60, 90, 120)
# σ_Rk,s,fi in N/mm² for those durations, from the size given upward (CEN/TS 1992-4, Annex D).
_FIRE_STRENGTH = {
    "carbon": {0: (10, 9, 7, 5), 10: (15, 13, 10, 8), 12: (20, 15, 13, 10)},
    "stainless": {0: (10, 9, 7, 5), 8: (20, 16, 12, 10), 10: (25, 20, 16, 14), 12: (30, 25, 20, 16)},
}
_STRESS_AREAS = {12: 84.3, 16: 157, 20: 245, 24: 353}


@equation("A_s,thread", "mm²", "2.2.6")
def stress_area(d: float, P: float) -> float:
    """Stress area of a metric thread."""
    return pi / 4 * (d - 0.9382 * P) ** 2


@equation("A_s,bolt", "mm²", "2.2.6")
def with_shaft(A_s_thread: float, d_shaft: float) -> float:
    """The smaller of the thread's and the smooth shaft's area."""
    return min(A_s_thread, pi / 4 * d_shaft**2)


@equation("A_s,bar", "mm²", "2.2.6")
def bar_area(phi: float) -> float:
    """Area of the bar."""
    return pi / 4 * phi**2


@equation("N_Rk,s", "N", "2.2.6 (2.29)")
def N_Rk_s(A_s_bolt: float, f_uk: float, A_s_bar: float, f_uk_bar: float) -> float:
    """Characteristic resistance to steel failure: the weaker of bolt and bar."""
    return rounded(min(A_s_bolt * f_uk, A_s_bar * f_uk_bar), -1)


@equation("N_Rk,s,fi", "N", "2.2.9 (2.34)")
def N_Rk_s_fi(A_s_bolt: float, sigma_bolt: float, A_s_bar: float, sigma_bar: float) -> float:
    """Characteristic resistance to steel failure in fire: the weaker of bolt and bar."""
    return rounded(min(A_s_bolt * sigma_bolt, A_s_bar * sigma_bar), 0)


def assess_anchor(anchor: TensionAnchor, in_fire: bool) -> Ledger:
    ledger, size = Ledger(Subject("anchor", anchor.name)), anchor.thread_diameter

    def stated(symbol: str, value: float, unit: str, meaning: str) -> Quantity:
        return ledger.enter(symbol, value, unit, meaning, "product.yaml")

    if size in _STRESS_AREAS:
        bolt = ledger.enter("A_s,thread", _STRESS_AREAS[size], "mm²", stress_area.meaning, f"metric thread M{size}")
    else:
        pitch = ledger.enter("P", PITCHES[size], "mm", "Pitch", f"coarse metric thread M{size}")
        bolt = ledger.derive(stress_area, stated("d", size, "mm", "Diameter of the thread"), pitch)
    if anchor.shaft_diameter:
        bolt = ledger.derive(with_shaft, bolt, stated("d_shaft", anchor.shaft_diameter, "mm", "Diameter of the shaft"))
    bar = ledger.derive(bar_area, stated("φ", anchor.rebar_diameter, "mm", "Diameter of the bar"))
    f_uk = stated("f_uk", anchor.f_uk, "N/mm²", "Ultimate strength of the bolt")
    ledger.derive(
        N_Rk_s, bolt, f_uk, bar, stated("f_uk,bar", anchor.rebar_f_uk, "N/mm²", "Ultimate strength of the bar")
    )
    for minutes in FIRE_MINUTES if in_fire else ():
        of_bolt = _fire_strength(ledger, f"σ_Rk,s,fi,R{minutes}", anchor.steel, size, minutes)
        of_bar = _fire_strength(ledger, f"σ_Rk,s,fi,bar,R{minutes}", anchor.rebar_steel, anchor.rebar_diameter, minutes)
        ledger.derive(N_Rk_s_fi, bolt, of_bolt, bar, of_bar, symbol=f"N_Rk,s,fi,R{minutes}")
    return ledger


def _fire_strength(ledger: Ledger, symbol: str, steel: str, size: float, minutes: int) -> Quantity:
    row = _FIRE_STRENGTH[steel][max(least for least in _FIRE_STRENGTH[steel] if least <= size)]
    meaning, source = f"Strength of {steel} steel after {minutes} minutes of fire", "CEN/TS 1992-4, Annex D"
    return ledger.enter(symbol, row[FIRE_MINUTES.index(minutes)], "N/mm²", meaning, source, "2.2.9")
