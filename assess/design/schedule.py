"""What the site needs: holes, drill, depth, bar length and mortar."""

import math
from typing import NamedTuple

from assess.concrete import BY_NAME, C50
from assess.design import basics
from assess.design.calculation import Calculation, OutOfScope, new_calculation
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.en1992 import cast_in, lengths
from assess.design.geometry.places import Kind, Place, named
from assess.eta.installation import mortar_volume
from assess.trace import Quantity, equation

_SITE = "the schedule"


@equation("l_bar", "mm", _SITE)
def bar_length(l_v: float, l_p: float) -> float:
    """Length of the straight bar."""
    return l_v + l_p


@equation("V_tot", "ml", _SITE)
def all_holes(n: float, V: float) -> float:
    """Mortar for all holes, without what is wasted."""
    return n * V


class Item(NamedTuple):
    """The bars of one kind. A quantity that cannot be known is None."""

    bars: str
    holes: Quantity
    diameter: Quantity
    depth: Quantity
    drill: Quantity | None
    protrusion: Quantity | None
    length: Quantity | None
    mortar: Quantity | None
    all_mortar: Quantity | None


def schedule(case: Case, places: tuple[Place, ...], declared: dict[float, Declared], found: float | None) -> list[Item]:
    items = []
    for kind in dict.fromkeys(place.kind for place in places):
        bars = [index for index, place in enumerate(places) if place.kind == kind]
        label = named(places, bars) if case.has_places else "each bar"
        if depth := kind.embedment or found:
            calculation = new_calculation(case.model_copy(update=kind._asdict()), f"schedule, {label}")
            calculation.stated("n", sum(places[bar].bars for bar in bars), "", "Number of holes")
            calculation.stated("l_v", depth, "mm", "Embedment", "the case" if kind.embedment else "the search")
            items.append(_item(calculation, label, _drill(calculation, case, kind, declared[kind.diameter])))
    return items


def _item(calculation: Calculation, label: str, drill: Quantity | None) -> Item:
    basics.enter_bar(calculation)
    holes, phi, depth = (calculation[symbol] for symbol in ("n", "φ", "l_v"))
    protrusion = _protrusion(calculation)
    length = protrusion and calculation.derive(bar_length, depth, protrusion)
    mortar = drill and calculation.derive(mortar_volume, drill, phi, depth)
    total = mortar and calculation.derive(all_holes, holes, mortar)
    return Item(label, holes, phi, depth, drill, protrusion, length, mortar, total)


def _drill(calculation: Calculation, case: Case, kind: Kind, declared: Declared) -> Quantity | None:
    if case.hole_diameter and kind.diameter == case.diameter:
        if case.hole_diameter <= kind.diameter:
            message = f"a hole of {case.hole_diameter:g} mm cannot take a bar of {kind.diameter:g} mm"
            raise OutOfScope("ETA, Annex B", message, "Correct `hole_diameter`")
        return calculation.stated("d_0", case.hole_diameter, "mm", "Diameter of the drill")
    if declared.hole_diameter:
        return calculation.stated("d_0", declared.hole_diameter, "mm", "Diameter of the drill", "the ETA")
    return None


def _protrusion(calculation: Calculation) -> Quantity | None:
    """Unless the case gives it, a lap for the yield force in the new member, with no benefit from cover."""
    case, phi, meaning = calculation.case, calculation["φ"], "Length in the new member"
    if case.protrusion is not None:
        return calculation.stated("l_p", case.protrusion, "mm", meaning)
    if case.anchor:
        return None
    concrete = BY_NAME.get(case.section.concrete, C50) if case.section else BY_NAME[case.concrete]
    f_bd = cast_in.bond_strength(calculation, calculation, concrete, case.bond)
    basic = calculation.derive(lengths.l_b_rqd, phi, calculation["f_yd"], f_bd)
    one = calculation.stated("α", 1, "", "No benefit is taken in the new member", _SITE)
    alpha_6 = calculation.stated("α_6", 1.5, "", "All bars are lapped in one section", "EN 1992-1-1, 8.7.3")
    lap = calculation.derive(
        lengths.l_0, one, one, alpha_6, basic, calculation.derive(lengths.l_0_min, one, alpha_6, basic, phi)
    )
    return calculation.enter("l_p", 10 * math.ceil(lap.value / 10), "mm", meaning, "rounded up", using=[lap])
