"""The conditions of installation that both routes share: depth, cover and spacing."""

from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.geometry.layout import FAR, Layout
from assess.eta import cover as covers
from assess.trace import Quantity
from assess.trace.functions import at_least

_NEARLY = 0.9  # a c_d is often rounded down
_LEAST_SPACING_MM, _LEAST_SPACING_DIAMETERS = 40, 4


def least_cover(case: Case, layout: Layout) -> float:
    """As the case gives it or its geometry shows it. A stated c_d is a cover unless the spacing explains it."""
    known = [min(clear) for clear in layout.clear_covers] + [case.cover or FAR]
    spacing = min(layout.clear_spacing, case.clear_spacing or FAR)
    if case.c_d and not case.cover and case.c_d < _NEARLY * spacing / 2:
        known.append(case.c_d)
    return min(known)


def check_spacing(case: Case, layout: Layout) -> None:
    least = max(_LEAST_SPACING_MM, _LEAST_SPACING_DIAMETERS * case.diameter)
    spacing = min(layout.clear_spacing, case.clear_spacing or FAR, 2 * (case.c_d or FAR) if case.cover else FAR)
    if not at_least(spacing, least):
        message = f"the clear spacing of {spacing:.4g} mm is under {least:g} mm"
        raise OutOfScope("EAD 330087, 1.2.1; TR 069, 1.2.1", message, "Set the bars farther apart")


def check_depth(calculation: Calculation, declared: Declared, layout: Layout, depth: Quantity) -> None:
    case = calculation.case
    if not at_least(declared.max_embedment, depth.value):
        message = f"an embedment of {depth.value:.0f} mm is over the {declared.max_embedment:g} mm that the ETA allows"
        raise OutOfScope("ETA; EAD 330087, 2.2.1.4", message, "Use more or other bars")
    if case.member_thickness and depth.value >= case.member_thickness:
        message = f"an embedment of {depth.value:.0f} mm does not fit into a member of {case.member_thickness:g} mm"
        raise OutOfScope("TR 069, 1.2.1", message, "Use more or other bars")
    least = calculation.add(
        covers.minimum_cover(calculation.of, declared.covers_as, case.drilling_aid, depth, calculation["φ"])
    )
    calculation.keys["c_min"] = least
    if not at_least(cover := least_cover(case, layout), least.value):
        message = (
            f"a cover of {cover:.4g} mm is under the {least.value:.1f} mm that "
            f"an embedment of {depth.value:.0f} mm needs"
        )
        remedy = "Give the bars more cover" + ", or use a drilling aid" * (not case.drilling_aid)
        raise OutOfScope(f"EAD 330087, Table 1.{1 + case.drilling_aid}", message, remedy)
    if case.c_d and not case.cover and not at_least(case.c_d, least.value) and cover > FAR / 2:
        calculation.remaining.append(
            f"That the cover is at least the ETA's c_min of {least.value:.1f} mm. The case has no `cover` and no edge."
        )
    if case.action == "seismic" and not declared.has_reduced_seismic_cover:
        _check_seismic_cover(calculation, layout)


def _check_seismic_cover(calculation: Calculation, layout: Layout) -> None:
    case = calculation.case
    pairs = [sorted(clear) for clear in layout.clear_covers] + [[least_cover(case, layout), case.second_cover or FAR]]
    for first, second in pairs:
        if not any(
            first >= a * case.diameter and second >= b * case.diameter for a, b in covers.SEISMIC_COVER.values()
        ):
            message = "under seismic action the covers have to be 4 φ and 8 φ at an edge, or 6 φ and 6 φ at a corner"
            raise OutOfScope("EAD 330087, Table 2.6", message, "Give the bars more cover")
    if not (layout.bars or case.second_cover):
        calculation.remaining.append("The cover to a second edge, by Table 2.6 of EAD 330087; or give `second_cover`.")
