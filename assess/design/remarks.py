"""What has to be said of a case as a whole, beside what each calculation says."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from assess.design.case.model import METHODS, Case
from assess.design.case.unused import unused_keys
from assess.design.geometry.places import FAR
from assess.design.outcome import Outcome
from assess.design.planning import Planner


class Remarks(NamedTuple):
    notes: list[str]
    remaining: list[str]


def remarks_on(case: Case, planner: Planner | None, routes: Mapping[str, Outcome | str]) -> Remarks:
    notes = list(_notes(case, planner, routes)) if planner else []
    if unused := unused_keys(case):
        notes.append(f"Under {METHODS[case.method]}, these keys have no effect: {', '.join(unused)}.")
    return Remarks(notes, list(_remaining(case, planner)) if planner else [])


def _notes(case: Case, planner: Planner, routes: Mapping[str, Outcome | str]) -> Iterator[str]:
    declared = list(planner.declared.values())
    if any(eta.draft for eta in declared[0].etas):
        yield "The tables come from an assessment in which a blocker stands."
    if case.method == "tr069" and isinstance(other := routes.get("en1992"), Outcome) and not other.reason:
        yield "EN 1992-1-1 does not verify the cone. Its length serves only where a lap or a strut passes the force on."
    if case.method == "tr069" and any(found.c_d > FAR / 4 for found in planner.layouts[0].confinements):
        yield "The bar has no edge and no neighbour, so c_d and c_max are stand-ins for far away."
    if case.welded_transverse_bars:
        yield "`welded_transverse_bars` has no effect: none fits into a drilled hole, so α4 is 1."
    if (case.cast_in or case.anchor) and case.N_Ed and not (case.sigma_sd or case.anchor_for_yield):
        yield "The lap is verified for f_yd, and not for `N_Ed`. `sigma_sd` gives it a lower stress."
    if case.rows:
        yield "Forces, moments and resistances are per metre, but for those of one bar."


def _remaining(case: Case, planner: Planner) -> Iterator[str]:
    if not any(any(each.shear) for each in case.combinations) and not case.anchor:
        yield "The transfer of shear across the roughened joint (EN 1992-1-1, 6.2.5): no shear force is given."
    if "fire" in case.actions and "static" not in case.actions:
        yield "The same connection at ambient temperature under its own loads, which are above those in fire."
    if case.rows:
        yield "The bars at the ends of the rows, and beside openings."
    if case.section:
        yield "The new member beyond N and M at the joint: shear, torsion, slenderness and detailing."
        if "fire" in case.actions:
            yield "The new member in fire. Its bar forces are those of the cold section."
        if "seismic" in case.actions:
            yield "That the seismic combinations hold each direction of the moment."
    if case.protrusion is not None:
        yield f"That a `protrusion` of {case.protrusion:g} mm anchors the bars in the new member."
    if case.eta_tr069:
        yield "That both ETAs are those of the same mortar."
    own = planner.declared.get(case.diameter)
    if case.hole_diameter and own and own.hole_diameter != case.hole_diameter:
        yield f"That the ETA allows a drill of {case.hole_diameter:g} mm for this bar."
