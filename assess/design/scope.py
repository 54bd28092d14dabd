"""The conditions of installation that both routes share: steel, depth, cover and spacing."""

from itertools import combinations

from assess.design.basics import YIELD_STRENGTHS
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.design.geometry.layout import Layout
from assess.design.geometry.places import FAR
from assess.design.situation import Situation
from assess.eta import cover as covers
from assess.trace import Quantity
from assess.trace.functions import at_least

_LEAST_SPACING_MM, _LEAST_SPACING_DIAMETERS = 40, 4
_BEHIND_MM, _BEHIND_DIAMETERS = 30, 2


def check_steel(case: Case) -> None:
    low, high = YIELD_STRENGTHS
    if not low <= case.f_yk <= high:
        message = f"f_yk = {case.f_yk:g} N/mm² is outside {low} to {high}"
        raise OutOfScope("EN 1992-1-1, 3.2.2 and Annex C; EAD 330087, 1.1", message, "Use a steel within that range")


def check_spacing(layout: Layout) -> None:
    gaps = [(gap, place.kind.diameter) for gap, place in zip(layout.clear_spacings, layout.places, strict=True)]
    gaps += [(a.gap_to(b), 2 * max(a.radius, b.radius)) for a, b in combinations(layout.places, 2) if a.kind != b.kind]
    for gap, diameter in sorted(gaps):
        if not at_least(gap, least := max(_LEAST_SPACING_MM, _LEAST_SPACING_DIAMETERS * diameter)):
            message = f"the clear spacing of {gap:.4g} mm is under {least:g} mm"
            raise OutOfScope("EAD 330087, 1.2.1; TR 069, 1.2.1", message, "Set the bars farther apart")


def check_depth(calculation: Calculation, situation: Situation, depth: Quantity) -> None:
    case, declared, thickness = situation.case, situation.declared, situation.layout.thickness
    if not at_least(declared.max_embedment, depth.value):
        message = f"an embedment of {depth.value:.0f} mm is over the {declared.max_embedment:g} mm that the ETA allows"
        raise OutOfScope("ETA; EAD 330087, 2.2.1.4", message, "Use more or other bars")
    behind = max(_BEHIND_MM, _BEHIND_DIAMETERS * case.diameter)
    if thickness and not at_least(thickness - behind, depth.value):
        message = (
            f"an embedment of {depth.value:.0f} mm does not fit into a member of {thickness:g} mm, "
            f"where {behind:g} mm have to stay behind the hole"
        )
        raise OutOfScope("TR 069, 1.2.1; EN 1992-4", message, "Use more or other bars")
    if not thickness:
        calculation.remaining.append(
            f"That {behind:g} mm of concrete stay behind the hole; or give `member_thickness`."
        )
    if declared.min_embedment:
        least = calculation.stated("l_v,min", declared.min_embedment, "mm", "Least embedment", "the ETA")
        calculation.check("least embedment", "ETA", least, depth, is_minimum=True)
    _check_cover(calculation, situation, depth)
    if case.action == "seismic" and not declared.has_reduced_seismic_cover:
        _check_seismic_cover(calculation, situation)


def _check_cover(calculation: Calculation, situation: Situation, depth: Quantity) -> None:
    case, layout = situation.case, situation.layout
    least = calculation.keys["c_min"] = calculation.add(
        covers.minimum_cover(calculation.of, situation.declared.covers_as, case.drilling_aid, depth, calculation["φ"])
    )
    if not at_least(cover := min(min(layout.clear_covers[bar]) for bar in situation.bars), least.value):
        message = (
            f"a cover of {cover:.4g} mm is under the {least.value:.1f} mm that "
            f"an embedment of {depth.value:.0f} mm needs"
        )
        remedy = "Give the bars more cover" + ", or use a drilling aid" * (not case.drilling_aid)
        if case.c_d and abs(cover - case.c_d) < 1e-6:
            remedy += ". If `c_d` is half a spacing, give `clear_spacing` or `bars`"
        raise OutOfScope(f"EAD 330087, Table 1.{1 + case.drilling_aid}", message, remedy)
    if not layout.has_edges and not at_least(case.c_d or 0, least.value):
        calculation.remaining.append(
            "That the cover is at least the ETA's c_min and does not lower c_d. The case has no `cover` and no edge."
        )


def _check_seismic_cover(calculation: Calculation, situation: Situation) -> None:
    case = situation.case
    pairs = [sorted(situation.layout.clear_covers[bar]) for bar in situation.bars]
    for first, second in pairs:
        if not any(
            at_least(first, a * case.diameter) and at_least(second, b * case.diameter)
            for a, b in covers.SEISMIC_COVER.values()
        ):
            message = "under seismic action the covers have to be 4 φ and 8 φ at an edge, or 6 φ and 6 φ at a corner"
            raise OutOfScope("EAD 330087, Table 2.6", message, "Give the bars more cover")
    if not case.has_places and pairs[0][1] > FAR / 2:
        calculation.remaining.append("The cover to a second edge, by Table 2.6 of EAD 330087; or give `second_cover`.")
