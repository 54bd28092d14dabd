"""The new member's section at the joint: whether it fits, and whether it bears N and M."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from assess.concrete import BY_NAME
from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.blocks import NewSection
from assess.design.case.combination import Combination
from assess.design.forces.fibres import Concrete, FibreSection, State, concrete_law
from assess.design.geometry.layout import Layout
from assess.design.geometry.places import METRE, Box, Place, outline
from assess.trace import Quantity, equation
from assess.trace.functions import sqrt

CLAUSE, MODEL = "EN 1992-1-1, 6.1", "the fibre model"
_BEARING = "EN 1992-1-1, 6.7"
_OVERHANG_MM = 5  # covers are rounded


@equation("A_c", "mm²", "EN 1992-1-1, 1.6")
def gross_area(b: float, h: float) -> float:
    """Area of the new member's section."""
    return b * h


@equation("M_Ed", "kNm", CLAUSE)
def moment(M_x: float, M_y: float) -> float:
    """Resultant moment."""
    return sqrt(M_x**2 + M_y**2)


@equation("N_abs", "N", CLAUSE)
def magnitude(N: float) -> float:
    """Size of the axial force."""
    return abs(N)


@equation("R_d", "", CLAUSE)
def on_the_load_path(k_u: float, E_d: float) -> float:
    """Resistance of the section, with N and M growing together."""
    return k_u * E_d


@equation("f_Rdu", "N/mm²", "EN 1992-1-1 (6.63)")
def bearing_strength(f_cd: float, A_c1: float, A_c: float) -> float:
    """Strength of the existing concrete under the section."""
    return f_cd * min(sqrt(A_c1 / A_c), 3.0)


def _faces(section: NewSection) -> Box:
    x, y = (section.width or math.inf) / 2, section.height / 2
    return Box(-x, x, -y, y)


def check_bars_are_inside(section: NewSection, places: Sequence[Place]) -> None:
    if any(abs(bars) >= abs(face) for bars, face in zip(outline(places), _faces(section), strict=True)):
        raise OutOfScope(CLAUSE, "a bar lies outside `section`", "Count the bars' places from the section's centre")


def margins(section: NewSection, member: Box) -> list[float]:
    """From each face of the section to the edge beside it."""
    pairs = enumerate(zip(_faces(section), member, strict=True))
    return [
        (edge - face) * (1 if side % 2 else -1) if math.isfinite(edge) else math.inf for side, (face, edge) in pairs
    ]


def overhang(section: NewSection, member: Box) -> str:
    """Why it fails, if it does."""
    margin, name = min(zip(margins(section, member), Box._fields, strict=True))
    reason = f"the section overhangs the edge {name} by {-margin:.0f} mm, where nothing bears its compression"
    return reason * (margin < -_OVERHANG_MM)


def verify_section(calculation: Calculation, layout: Layout, load: Combination) -> list[State]:
    """Its own state, and then that on the existing concrete, where this is the weaker."""
    section = calculation.case.section
    assert section
    width = calculation.stated("b", section.width or METRE, "mm", "Width of the new member")
    calculation.derive(gross_area, width, calculation.stated("h", section.height, "mm", "Height of the new member"))
    f_ck = calculation.stated("f_ck,new", section.f_ck, "N/mm²", "Cylinder strength of the new member")
    f_cd = calculation.derive(
        basics.f_cd, basics.factor(calculation, "alpha_cc"), f_ck, basics.factor(calculation, "gamma_c")
    )
    basics.enter_steel(calculation)
    calculation.stated("M_x", load.Mx, "kNm", "Moment about x")
    calculation.stated("M_y", load.My, "kNm", "Moment about y")
    state, factor = respond(calculation, layout.places, load.N, load.Mx, load.My)
    _check(calculation, "section", CLAUSE, factor, f_cd)
    if factor < 1:
        calculation.notes.append("Where the section is overloaded, the bar forces are those at its failure.")
    if state.compression and (bearing := _bearing_strength(calculation, layout)).value < f_cd.value:
        law = concrete_law(BY_NAME[calculation.case.concrete].f_ck, bearing.value)
        weaker, factor = respond(calculation, layout.places, load.N, load.Mx, load.My, law)
        _check(calculation, "section on the existing concrete", _BEARING, factor, bearing)
        calculation.notes.append(
            "The existing concrete is the weaker. Each bar anchors the larger of its forces with the two concretes."
        )
        return [state, weaker]
    return [state]


def respond(
    calculation: Calculation, places: Sequence[Place], N: float, Mx: float, My: float, law: Concrete | None = None
) -> tuple[State, float]:
    """Of the section that the calculation holds, to loads in kN and kNm."""
    law = law or concrete_law(calculation["f_ck,new"].value, calculation["f_cd"].value)
    bars = tuple((place.x, place.y, place.bar_area * place.bars) for place in places)
    section = _section(calculation["b"].value, calculation["h"].value, law, bars, calculation["f_yd"].value)
    return _respond(section, N * 1e3, Mx * 1e6, My * 1e6)


_section = lru_cache(maxsize=2)(FibreSection)
_respond = lru_cache(maxsize=4)(FibreSection.respond)


def _check(calculation: Calculation, name: str, clause: str, factor: float, strength: Quantity) -> None:
    if not math.isfinite(factor):
        return
    N, M_x, M_y, b, h, f_yd = (calculation[symbol] for symbol in ("N", "M_x", "M_y", "b", "h", "f_yd"))
    meaning = f"Factor on N and M at which the {name} fails"
    reserve = calculation.enter("k_u", factor, "", meaning, MODEL, CLAUSE, (N, M_x, M_y, b, h, strength, f_yd))
    is_bent = math.hypot(M_x.value, M_y.value) * 1e6 > abs(N.value) * h.value / 30
    demand = calculation.derive(moment, M_x, M_y) if is_bent else calculation.derive(magnitude, N)
    capacity = on_the_load_path(calculation.of, reserve, demand, symbol="M_Rd" if is_bent else "N_Rd")
    calculation.check(name, clause, demand, calculation.add(replace(capacity, unit=demand.unit)))


def _bearing_strength(calculation: Calculation, layout: Layout) -> Quantity:
    """The load spreads to a similar area within the edges and the thickness. A lap goes on in the same section."""
    case, (b, h) = calculation.case, (calculation["b"].value, calculation["h"].value)
    assert case.section
    room = margins(case.section, layout.member)
    growths = [2 * min(room[2:]) / h, (layout.thickness or math.inf) / h, 0 if case.joint == "lap" else 2]
    if not layout.is_per_metre:
        growths += [2 * min(room[:2]) / b, (layout.thickness or math.inf) / b]
    area = b * h * (1 + max(min(growths), 0)) ** (1 if layout.is_per_metre else 2)
    spread = calculation.enter("A_c1", area, "mm²", "Area that the compression spreads to", "the geometry", _BEARING)
    f_ck = calculation.stated("f_ck", BY_NAME[case.concrete].f_ck, "N/mm²", "Cylinder strength")
    f_cd = calculation.derive(basics.f_cd, calculation["α_cc"], f_ck, calculation["γ_c"], symbol="f_cd,ex")
    return calculation.derive(bearing_strength, f_cd, spread, calculation["A_c"])
