"""The existing bar of a lap, which has to anchor the same force with its own size, cover and bond."""

from assess.concrete import BY_NAME, Concrete
from assess.design import basics
from assess.design.calculation import Calculation
from assess.design.case.blocks import CastIn
from assess.design.en1992 import edition_2023, fire, lengths
from assess.design.geometry.places import FAR
from assess.design.situation import Situation
from assess.design.temperatures import steel_factor
from assess.trace import Ledger, Quantity, equation

END_COVER_MM = 50


@equation("σ_sd", "N/mm²", "EN 1992-1-1, 8.7.3")
def same_force(sigma_sd: float, phi: float, phi_cast: float, n: float) -> float:
    """Stress in the cast-in bar."""
    return sigma_sd * (phi / phi_cast) ** 2 * n


@equation("f_bd,0", "N/mm²", "EN 1992-1-1 (8.2)")
def with_size(f_bd: float, phi: float) -> float:
    """Design bond strength in good conditions, with η2."""
    return f_bd * min((132 - phi) / 100, 1.0)


@equation("l_0", "mm", "EN 1992-1-1, 8.7.3")
def longer_lap(post_installed: float, cast_in: float) -> float:
    """Lap length that serves both bars."""
    return max(post_installed, cast_in)


def end_cover(calculation: Calculation) -> Quantity:
    case, meaning = calculation.case, "End cover of the cast-in bar"
    if case.joint != "lap" or case.end_cover is not None:
        return calculation.stated("c_1", case.end_cover or 0 if case.joint == "lap" else 0, "mm", meaning)
    value = max(END_COVER_MM, (case.cast_in and case.cast_in.cover) or 0)
    calculation.remaining.append(f"That the cast-in bars end within {value:g} mm of the face; or give `end_cover`.")
    return calculation.stated("c_1", value, "mm", meaning, "the default")


def lap_distance(calculation: Calculation, situation: Situation) -> Quantity | None:
    """As stated, and no less than the covers of the two bars show."""
    case, least = calculation.case, 0.0
    if (bar := case.cast_in) and bar.cover:
        size = bar.diameter or case.diameter
        for index in situation.bars:
            # The cast-in bar's cover may be counted from any face, so the one that fits this bar best is taken.
            covers = [cover for cover in situation.layout.clear_covers[index] if cover < FAR / 2]
            gaps = (max(own - bar.cover - size, bar.cover - own - case.diameter) for own in covers)
            least = max(least, min(gaps, default=0))
    source = "the case" if case.lap_distance >= least else "the covers"
    value = max(case.lap_distance, least)
    return calculation.stated("a_lap", value, "mm", "Clear distance between the lapped bars", source) if value else None


def enter_bar(calculation: Calculation, situation: Situation) -> Ledger | None:
    """Its size and stress, if the case tells of it."""
    case, layout = calculation.case, situation.layout
    if not (bar := case.cast_in):
        calculation.remaining.append(
            "That the cast-in bars have at least the number, size, cover and bond of the new ones; or give `cast_in`."
        )
        return None
    ledger = calculation.about("cast-in bar")
    pitch = min(layout.places[new].spacing or layout.clear_spacings[new] + case.diameter for new in situation.bars)
    phi = ledger.enter("φ", bar.diameter or case.diameter, "mm", "Diameter of the bar", "the case")
    ratio = (bar.clear_spacing + phi.value) / pitch if bar.clear_spacing else 0
    if not ratio or pitch > FAR / 2:
        calculation.remaining.append("That each new bar has a cast-in bar of its own.")
    elif ratio < 0.9:
        calculation.notes.append("Each new bar is lapped with one cast-in bar. That these stand closer earns nothing.")
    served = ledger.enter("n", max(ratio, 1), "", "New bars for each cast-in one", "the spacings")
    stress = ledger.derive(same_force, calculation["σ_sd"], calculation["φ"], phi, served)
    f_yk = ledger.enter("f_yk", bar.f_yk or case.f_yk, "N/mm²", "Yield strength", "the case")
    if not (
        case.fire
        and case.fire.sigma_sd is None
        and stress.value <= calculation["σ_sd"].value
        and f_yk.value >= case.f_yk
    ):
        f_yd = ledger.derive(basics.f_yd, f_yk, calculation["γ_s"])
        calculation.check("yielding of the cast-in bar", "EN 1992-1-1, 3.2.7", stress, f_yd)
    return ledger


def check_in_fire(calculation: Calculation, situation: Situation, ledger: Ledger, depth: float) -> None:
    hot, profile = calculation.case.fire, situation.cast_in_profile or situation.profile
    assert hot and profile
    place = "lie at the faces nearest to" if situation.cast_in_profile else "are no hotter than"
    calculation.remaining.append(f"That the cast-in bars {place} the new ones, and their bond in fire (EN 1992-1-2).")
    operands = fire.stress_in_fire(calculation), calculation["φ"], ledger["φ"], ledger["n"]
    stress = ledger.derive(same_force, *operands, symbol="σ_sd,fi")
    k_s = steel_factor(calculation, hot, profile, depth, ledger)
    strength = ledger.derive(fire.f_yd_fi, k_s, ledger["f_yk"], basics.factor(calculation, "gamma_M_fi"))
    calculation.check("cast-in bar in fire", strength.clause, stress, strength)


def with_cast_in_bar(calculation: Calculation, ledger: Ledger, length: Quantity, c_d: Quantity) -> Quantity:
    case, bar = calculation.case, calculation.case.cast_in
    assert bar
    # Where the case gives one of cover and spacing, the other may still be that of the new bars.
    least = min(bar.cover or c_d.value, bar.clear_spacing / 2 if bar.clear_spacing else c_d.value)
    ledger.enter("c_d", least, "mm", "Least cover or half spacing", "the case")
    own = calculation.keys["l_0_cast_in"] = (_lap_2023 if case.edition == 2023 else _lap)(calculation, ledger, bar)
    return calculation.derive(longer_lap, length, own)


def bond_strength(calculation: Calculation, ledger: Ledger, concrete: Concrete, bond: str) -> Quantity:
    """Of a cast-in bar, whose φ is in `ledger`."""
    meaning = f"Bond strength of cast-in bars in {concrete.name}"
    tabulated = ledger.enter("f_bd,tab", concrete.f_bd, "N/mm²", meaning, "EAD 330087, Table A.4")
    national = basics.factor(calculation, "alpha_ct"), basics.factor(calculation, "gamma_c")
    good = ledger.derive(with_size, tabulated, ledger["φ"])
    return ledger.derive(lengths.f_bd, good, basics.bond_factor(ledger, bond), *national)


def _lap(calculation: Calculation, ledger: Ledger, bar: CastIn) -> Quantity:
    case, phi = calculation.case, ledger["φ"]
    f_bd = bond_strength(calculation, ledger, BY_NAME[case.concrete], bar.bond or case.bond)
    basic, one = ledger.derive(lengths.l_b_rqd, phi, ledger["σ_sd"], f_bd), _no_factor(ledger)
    alpha_2 = ledger.derive(lengths.alpha_2, ledger["c_d"], phi) if case.force == "tension" else one
    least = ledger.derive(lengths.l_0_min, one, calculation["α_6"], basic, phi)
    return ledger.derive(lengths.l_0, one, alpha_2, calculation["α_6"], basic, least, meaning="Lap of the cast-in bar")


def _lap_2023(calculation: Calculation, ledger: Ledger, bar: CastIn) -> Quantity:
    phi, bond = ledger["φ"], bar.bond or calculation.case.bond
    length = edition_2023.cast_in_length(ledger, calculation["f_ck"], bond, phi, ledger["σ_sd"], ledger["c_d"])
    least = edition_2023.least_lap(ledger, phi, _no_factor(ledger))
    return ledger.derive(edition_2023.l_sd, length, least, meaning="Lap of the cast-in bar")


def _no_factor(ledger: Ledger) -> Quantity:
    return ledger.enter("α", 1, "", "No other factor applies to the cast-in bar", "EN 1992-1-1")
