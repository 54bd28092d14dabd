"""Designs with the published ETAs, and the drill-hole method."""

from collections.abc import Iterator
from math import exp, pi
from pathlib import Path

from assess.design import drill_hole
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import ANCHORAGE, UNREAD, Keys, area, design, limit, varied

_WIDE: Keys = ANCHORAGE | {"c_d": 200}
_HOT: Keys = {"action": "fire", "concrete": "C20/25", "sigma_sd": 100, "fire": {"temperature": 120}}
_METHOD = "the manufacturer's description of the drill-hole method"
_HOLE: Keys = ANCHORAGE | {"method": "drill-hole", "diameter": 12, "hole_diameter": 15, "N_Ed": 35}


@case(Origin.PRINTED, "ETA-10/0355, Tables B2, C3 and C4 and Annex C 2")
def eta_10_0355(folder: Path) -> Iterator[Value]:
    """Designs with the tables of ETA-10/0355 that come with the program."""
    keys = _WIDE | {"eta": "ETA-10-0355"}
    yield from varied(
        folder, keys, "f_bd", "f_bd in N/mm²",
        ("φ25 in C50/60", {"diameter": 25, "concrete": "C50/60"}, 4.3),
        ("φ28 in C50/60, poor bond", {"diameter": 28, "concrete": "C50/60", "bond": "poor"}, 0.7 * 3.7),
    )  # fmt: skip
    anchor = {"joint": "lap", "anchor": {"name": "M16 stainless", "thread_length": 50}}
    result = design(folder, keys | _HOT | anchor, fire={"minutes": 90, "temperature": 120})
    yield value("k_fi at 120 °C in C20/25", 18.88 * exp(120 * -0.016) / (2.3 * 4.3), result["k_fi"])
    yield value("N_Rd,s,fi in kN of a stainless M16 anchor for R90", 157 * 20 / 1000, result["N_Rd_s_kN"])
    yield limit(folder, keys, "φ16 at 1600 and 1601 mm", "ETA allows", {"embedment": 1600}, {"embedment": 1601})


@case(Origin.PRINTED, "ETA-23/0420, Tables C3 and C6 and Annex C 3")
def eta_23_0420(folder: Path) -> Iterator[Value]:
    """Designs with the tables of ETA-23/0420 that come with the program."""
    keys = _WIDE | {"eta": "ETA-23-0420"}
    yield from varied(
        folder, keys, "f_bd", "f_bd in N/mm²",
        ("φ40 in C35/45, 100 years", {"diameter": 40, "concrete": "C35/45", "working_life": 100}, 3.1),
        ("φ36 in C45/55, seismic", {"diameter": 36, "concrete": "C45/55", "action": "seismic"}, 3.8),
    )  # fmt: skip
    result = design(folder, keys | _HOT)
    yield value("f_bd,fi in N/mm² at 120 °C", 4673.8 * 120**-1.598 / 4.3 * 1.5 / 1.0, result["f_bd_fi"])


@case(Origin.PRINTED, _METHOD)
def drill_hole_example(folder: Path) -> Iterator[Value]:
    """The drill-hole method for 35 kN on a φ12 bar in a hole of 15 mm."""
    yield value("l_b in mm in C25/30, the worked example", 275, design(folder, _HOLE)["l_b"], absolute=0.5)
    classes = ("C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55")
    found = [design(folder, _HOLE, concrete=name)["f_ctk"] for name in classes]
    yield value("f_ctk,0.05 in N/mm², C20/25 to C45/55", [1.5, 1.8, 2.0, 2.2, 2.5, 2.7], found)


@case(Origin.OTHER_ROUTE, f"{_METHOD}; f_ctk,0.05 = 0.21 f_ck^(2/3) of EN 1992-1-1, Table 3.1, {UNREAD}")
def drill_hole_equations(folder: Path) -> Iterator[Value]:
    """The equations of the drill-hole method, and the classes that its description leaves out."""
    yield solved(drill_hole.f_bd, 0.7, 25, 2.0, 1.5, expected=2.1)
    yield solved(drill_hole.f_bd, 1, 40, 2.0, 1.5, expected=3 * 0.92)
    yield solved(drill_hole.l_b, 36_000, 15, 3, expected=800 / pi)
    result = design(folder, _HOLE, bond="poor")
    yield value("l_b in mm for the example in poor bond", 35_000 / (1.5 * 0.7 * pi * 15 * 1.8), result["l_b"])
    yield value("The same by (8.3), in mm", 35_000 / (1.5 * 0.7 * pi * 12 * 1.8), result["l_b_en1992"])
    yield value("N_Rd in kN", area(12) * 0.5 / 1.15, result["yielding: capacity"])
    found = [design(folder, _HOLE, concrete=name)["f_ctk"] for name in ("C12/15", "C16/20", "C50/60")]
    expected = [round(0.21 * f_ck ** (2 / 3), 1) for f_ck in (12, 16, 50)]
    yield value("f_ctk,0.05 in N/mm² of C12/15, C16/20 and C50/60", expected, found)
