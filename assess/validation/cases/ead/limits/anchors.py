"""Limits: tension anchors."""

import math
from collections.abc import Iterator
from pathlib import Path

from assess.inputs.problems import InputError
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, listed
from assess.validation.cases.ead.results import cell, cells

_MINUTES = (30, 60, 90, 120)
_IN_FIRE = {
    "carbon": {6: [10, 9, 7, 5], 8: [10, 9, 7, 5], 10: [15, 13, 10, 8], 12: [20, 15, 13, 10], 30: [20, 15, 13, 10]},
    "stainless": {
        6: [10, 9, 7, 5],
        8: [20, 16, 12, 10],
        10: [25, 20, 16, 14],
        12: [30, 25, 20, 16],
        30: [30, 25, 20, 16],
    },
}


def _anchor(thread: int, steel: str, bar: float, **more: float | str) -> dict[str, float | str]:
    named = {"name": f"M{thread} {steel}", "thread": f"M{thread}", "steel": steel}
    return {**named, "f_uk": 700, "rebar_diameter": bar, "rebar_f_uk": 540, **more}


@case(Origin.PRINTED, "CEN/TS 1992-4:2009, Annex D, the predecessor of EN 1992-4; confirm against your copy")
def steel_in_fire(folder: Path) -> Iterator[Value]:
    """The strength of steel in fire, by its kind and size."""
    anchors = [_anchor(thread, steel, 12) for steel, rows in _IN_FIRE.items() for thread in rows]
    result = Draft(folder, fire=True, tension_anchors=anchors).reference().run()
    for steel, rows in _IN_FIRE.items():
        for thread, printed in rows.items():
            name = f"M{thread} {steel}"
            obtained = [cell(result, "tension_anchors", f"sigma_Rk_s_fi_R{t}", name=name) for t in _MINUTES]
            yield value(f"σ_Rk,s,fi in N/mm², {name}, R30 to R120", printed, obtained)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.29) and (2.34)")
def resistance(folder: Path) -> Iterator[Value]:
    """N_Rk,s and N_Rk,s,fi for R30 in kN, with f_uk = 700 N/mm² for the bolt and 540 for a bar of carbon steel."""
    threads = {10: math.pi / 4 * (10 - 0.9382 * 1.5) ** 2, 12: 84.3, 16: 157, 20: 245, 24: 353}
    anchors = [_anchor(thread, "carbon", 32) for thread in threads]
    anchors += [_anchor(24, "stainless", 25), _anchor(16, "stainless", 32, shaft_diameter=13)]
    anchors += [_anchor(12, "stainless", 7, rebar_steel="stainless")]
    result = Draft(folder, diameters=[7, 12, 25, 32], fire=True, tension_anchors=anchors).reference().run()
    areas = cells(result.details, "tension_anchors", "A_s_thread")[:5]
    yield value("Stress areas in mm² of M10, M12, M16, M20 and M24", [*threads.values()], areas)
    expected = {
        "M20 carbon": ("on φ32: the thread governs", 171.5, 4.9),
        "M24 stainless": ("on φ25: the thread when cold, the bar in fire", 247.1, 9.817),  # 490.87 mm² · 20
        "M16 stainless": ("with a shaft of 13 mm, which governs", 92.91, 3.982),  # 132.73 mm² · 700 and 30
        "M12 stainless": ("on a stainless φ7, which governs and counts as M6", 20.78, 0.385),  # 38.485 mm² · 540 and 10
    }
    for name, (words, *loads) in expected.items():
        obtained = [
            cells(result.eta, "tension_anchors", key, name=name)[0] for key in ("N_Rk_s_kN", "N_Rk_s_fi_R30_kN")
        ]
        yield value(f"{name} {words}", loads, obtained)


@case(Origin.OTHER_ROUTE, "the stress areas of ISO 898-1, which follow from the coarse pitches; from memory, unread")
def threads(folder: Path) -> Iterator[Value]:
    """The stress area of every thread, to the three figures of that table."""
    areas = {
        6: 20.1, 8: 36.6, 10: 58.0, 12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561,
        33: 694, 36: 817, 39: 976, 42: 1120,
    }  # fmt: skip
    result = Draft(folder, tension_anchors=[_anchor(thread, "carbon", 12) for thread in areas]).reference().run()
    obtained = cells(result.details, "tension_anchors", "A_s_thread")
    yield value(f"A_s in mm² of M{listed([*areas])}", [*areas.values()], obtained, relative=0.004)


@case(Origin.PRINTED, "EAD 330087, 1.2.1")
def stainless_depth(folder: Path) -> Iterator[Value]:
    """A stainless bolt reaches 50 mm into the concrete before it is welded to a bar of carbon steel."""

    def is_refused(depth: float) -> bool:
        try:
            Draft(folder, tension_anchors=[_anchor(12, "stainless", 12, bonded_thread=depth)]).reference().run()
        except InputError as error:
            return "of a stainless bolt" in str(error)
        return False

    yield value("Refused at 50 and 49.9 mm", [False, True], [is_refused(50), is_refused(49.9)])
