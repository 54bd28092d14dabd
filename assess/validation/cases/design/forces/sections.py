"""The section of the new member."""

from collections.abc import Iterator
from math import ceil, hypot
from pathlib import Path

import numpy as np

from assess.design.forces import section
from assess.design.forces.fibres import concrete_law
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import (
    BEAM,
    CONE,
    F_YD,
    READINGS,
    UNREAD,
    WALL,
    Keys,
    area,
    bonded,
    design,
    loaded,
    varied,
)

_YIELD = area(20) * F_YD / 1000
_HIGH_STRENGTH = {  # ε_c2 and ε_cu2 in ‰, and n
    55: (2.2, 3.1, 1.75), 60: (2.3, 2.9, 1.6), 70: (2.4, 2.7, 1.45), 80: (2.5, 2.6, 1.4), 90: (2.6, 2.6, 1.4),
}  # fmt: skip


@case(Origin.OTHER_PROGRAM, "structuralcodes 0.7.2")
def bar_forces(folder: Path) -> Iterator[Value]:
    """A beam of 300 × 500 mm in C30/37, with three φ20 bars at 100 mm in each of two layers 400 mm apart."""
    for words, load, forces in (
        ("Mx = 120 kNm", loaded(Mx=120), [99.0] * 3 + [-24.73] * 3),
        ("N = −300 kN, Mx = 150 kNm", loaded(N=-300, Mx=150), [79.96] * 3 + [-40.57] * 3),
        ("N = 200 kN, Mx = 80 kNm", loaded(N=200, Mx=80), [98.57] * 3 + [-7.49] * 3),
        ("N = 400 kN", loaded(N=400), [66.67] * 6),
    ):
        result = design(folder, BEAM | load)
        yield value(f"Bar forces in kN: {words}", forces, result["bar_forces_kN"], absolute=0.015)
    skew, forces = design(folder, BEAM | loaded(N=-200, Mx=100, My=-40)), [93.51, 62.6, 31.68, 10.1, -20.81, -51.73]
    yield value("Bar forces in kN: N = −200 kN, Mx = 100, My = −40 kNm", forces, skew["bar_forces_kN"], absolute=0.015)
    # The four bars in tension have their centre at (−25, 100).
    pull, about_y, about_x = sum(forces[:4]), 100 * (31.68 - 93.51 - 10.1), 200 * (93.51 + 62.6 + 31.68 - 10.1)
    offset = [about_y / pull + 25, about_x / pull - 100]
    yield value("The eccentricity in mm that follows", offset, skew["eccentricity"], absolute=0.02)
    push = [(about_y + 40_000) / (pull + 200), (about_x - 100_000) / (pull + 200)]
    expected = [pull, pull + 200, hypot(about_y / pull - push[0], about_x / pull - push[1])]
    found = [skew[key] for key in ("tension_kN", "compression_kN", "lever_arm")]
    yield value("Tension and compression in kN, and the lever arm in mm", expected, found, absolute=0.05)
    bent = design(folder, BEAM | loaded(Mx=120), embedment=400, supplementary_reinforcement=False)
    yield value("M_Rd in kNm at N = 0", 171.2, bent["section: capacity"], absolute=0.05)
    cone = CONE * 2**1.5 * 1400 / 1200 * (2 - 120_000 / 297 / 600)
    yield value("N_Rd,c in kN at 400 mm, with that lever arm in ψ_M,N", cone, bent["cone: capacity"], relative=1e-4)
    yield value("C_Ed in N of that cone", 297_000, bent["C_Ed"], relative=1e-4)


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1:2004, 6.1 and (6.63), {UNREAD}")
def equations_of_the_section(_: Path) -> Iterator[Value]:
    """The equations for the section and for the concrete that bears it."""
    yield solved(section.gross_area, 300, 500, expected=150_000)
    yield solved(section.moment, 120, -50, expected=130)
    yield solved(section.magnitude, -400, expected=400)
    yield solved(section.on_the_load_path, 1.25, 120, expected=150)
    yield solved(section.bearing_strength, 20, 337_500, 150_000, expected=30)
    yield solved(section.bearing_strength, 20, 2_400_000, 150_000, expected=60)


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1:2004, Table 3.1, {UNREAD}")
def concrete_laws(_: Path) -> Iterator[Value]:
    """The parabola and rectangle by f_ck, as the table rounds them and by its formulas."""

    def law(f_ck: float) -> list[float]:
        found = concrete_law(f_ck, 1)
        return [1000 * found.eps_c2, 1000 * found.eps_cu2, found.n]

    yield value("ε_c2 and ε_cu2 in ‰, and n: f_ck = 50 N/mm²", [2, 3.5, 2], law(50))
    for f_ck, row in _HIGH_STRENGTH.items():
        yield value(f"ε_c2 and ε_cu2 in ‰, and n: f_ck = {f_ck} N/mm²", row, law(f_ck), absolute=0.05)
    by_formula = [2 + 0.085 * 10**0.53, 2.6 + 35 * 0.0081, 1.4 + 23.4 * 0.0081]
    yield value("The same unrounded: f_ck = 60 N/mm²", by_formula, law(60))


def _loads_of(plane: tuple[float, float, float], f_ck: float, eps_c2: float, n: float) -> tuple[Keys, list[float]]:
    """N, Mx and My of the beam, summed over cells of 1 mm², and its bar forces.

    The plane has the strain at the centre, and what it gains to the faces at +x and at +y, in ‰.
    """
    cells = np.array(np.meshgrid(np.arange(-149.5, 150), np.arange(-249.5, 250))).reshape(2, -1)
    bars = np.array(BEAM["bars"]).T
    in_concrete, in_steel = (plane[0] + plane[1] * x / 150 + plane[2] * y / 250 for x, y in (cells, bars))
    concrete = -f_ck / 1.5 * (1 - (1 - np.clip(-in_concrete / eps_c2, 0, 1)) ** n) / 1000
    steel = area(20) * np.clip(200 * in_steel, -F_YD, F_YD) / 1000
    My, Mx = ((cells * concrete).sum(axis=1) + (bars * steel).sum(axis=1)) / 1000
    return {"N": float(concrete.sum() + steel.sum()), "Mx": float(Mx), "My": float(My)}, steel.tolist()


@case(Origin.OTHER_ROUTE, f"a chosen plane of strain, summed over 150 000 cells; EN 1992-1-1:2004, 6.1, {UNREAD}")
def planes_of_strain(folder: Path) -> Iterator[Value]:
    """The loads of a plane of strain in that beam lead back to its bar forces, or at a strain limit to its failure."""
    for plane in ((0.2, -1.1, 1.9), (-0.9, 0.5, 1.2)):
        load, forces = _loads_of(plane, 30, 2, 2)
        found = design(folder, BEAM | loaded(**load), concrete="C30/37")["bar_forces_kN"]
        words = f"{plane[0]} ‰ at the centre, and {plane[1]} and {plane[2]} ‰ more at the faces +x and +y"
        yield value(f"Bar forces in kN: {words}", forces, found, absolute=0.01)
    for words, plane, concrete, law in (
        ("−3.5 ‰ at a corner", (1.0, 1.5, 3.0), "C30/37", (30, 2, 2)),
        ("−2.75 and −1 ‰ at the faces, so −2 ‰ at the pivot", (-1.875, 0, 0.875), "C30/37", (30, 2, 2)),
        ("−2.6 ‰ at a face, in C90/105", (0.4, 0, 3.0), "C90/105", (90, 2.6, 1.4)),
    ):
        load = {key: 0.8 * each for key, each in _loads_of(plane, *law)[0].items()}
        result = design(folder, BEAM | loaded(**load), section=BEAM["section"] | {"concrete": concrete})
        yield value(f"Utilisation under 80 % of the loads: {words}", 0.8, result["section: utilisation"], relative=1e-3)


def _squash_load(f_cd: float, concrete: float = 150_000, steel: float = 6 * area(20)) -> float:
    """In kN, at 2 ‰."""
    return (concrete * f_cd + steel * 400) / 1000


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1:2004, 6.1 and 6.7, {UNREAD}, and {READINGS}")
def axial_resistance(folder: Path) -> Iterator[Value]:
    """The axial resistance of that beam, and in C90/105 or C50/60 on existing concrete of C20/25."""
    yield from varied(
        folder, BEAM, "section: capacity", "N_Rd in kN",
        ("in tension", loaded(N=400), 6 * _YIELD),
        ("in compression", loaded(N=-400), _squash_load(20)),
        ("in compression, α_cc = 0.85", loaded(N=-400) | {"national": {"alpha_cc": 0.85}}, _squash_load(17)),
        relative=1e-5,
    )  # fmt: skip
    units = [design(folder, BEAM | loaded(N=-300, Mx=moment))["section: unit"] for moment in (4.9, 5.1)]
    yield value("The unit of the resistance under 300 kN with 4.9 and 5.1 kNm, around e = h/30", ["kN", "kNm"], units)
    strong = {"concrete": "C20/25", "embedment": 300, "section": BEAM["section"] | {"concrete": "C90/105"}}
    f_cd, wall = 20 / 1.5, {"bars": None, "rows": [{"spacing": 200}], "section": {"height": 250, "concrete": "C50/60"}}
    yield from varied(
        folder, BEAM | strong | loaded(N=-1500), "section on the existing concrete: capacity", "N_Rd in kN",
        ("flush with an edge", {"edges": {"y_max": 250}}, _squash_load(f_cd)),
        ("100 mm from an edge in y", {"edges": {"y_min": -350}}, _squash_load(f_cd * 700 / 500)),
        ("90 mm from an edge in x", {"edges": {"x_max": 240}}, _squash_load(f_cd * 480 / 300)),
        ("on a member 400 mm thick", {"member_thickness": 400}, _squash_load(f_cd * 900 / 500)),
        ("far from edges", {}, _squash_load(f_cd * 3)),
        ("a metre of a wall of 250 mm, φ20 at 200 mm", wall, _squash_load(f_cd * 3**0.5, 250_000, 5 * area(20))),
        relative=1e-5,
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"the bar forces of structuralcodes 0.7.2; EN 1992-1-1:2004, 8.4 and 8.7, {UNREAD}")
def lengths_in_a_section(folder: Path) -> Iterator[Value]:
    """What the bars of that beam anchor in C25/30, with α_lb = 1.2 and α2 = 0.85."""
    stress = 40_570 / area(20)
    yield from varied(
        folder, BEAM, "length in compression: demand", "l_bd in mm in compression",
        ("N = −300 kN, Mx = 150 kNm, α_lb = 1", loaded(N=-300, Mx=150) | {"declared": {"bond": {"alpha_lb": 1}}},
         bonded(20, stress)),
        ("N = −300 kN, Mx = 150 kNm", loaded(N=-300, Mx=150), 1.2 * 200),
        ("anchored for yield", loaded(Mx=20) | {"anchor_for_yield": True}, bonded(20)),
        relative=2e-4,
    )  # fmt: skip
    lap = BEAM | loaded(Mx=120) | {"method": "en1992", "joint": "lap", "end_cover": 0, "concrete": "C30/37"}
    yield from varied(
        folder, lap, "length: demand", "l_0 in mm in C30/37, under Mx = 120 kNm",
        ("for the force", {}, 1.5 * 0.85 * bonded(20, 99_000 / area(20), 3.0)),
        ("for yield", {"anchor_for_yield": True}, 1.5 * 0.85 * bonded(20, f_bd=3.0)),
        relative=1e-4,
    )  # fmt: skip
    # Under a uniform strain of 1 ‰ the parabola has three quarters of f_cd.
    pressed = loaded(N=-(150_000 * 15 + 6 * area(20) * 200) / 1000)
    found = design(folder, BEAM | pressed, embedment=None)["embedment"]
    yield value("Embedment in mm for a uniform strain of −1 ‰", ceil(bonded(20, 200)), found)


@case(Origin.OTHER_ROUTE, f"TR 069, (4.9) and (5.1), {READINGS}")
def sections_at_yield(folder: Path) -> Iterator[Value]:
    """The force at yield on the cone of that beam, and the resistances of a metre of wall."""
    keys, shaken = BEAM | {"supplementary_reinforcement": False}, {"seismic": {"crack_width": 0.3}}
    yield from varied(
        folder, keys, "yielding before cone failure: demand", "Force on the cone in kN",
        ("Mx = 20 kNm, anchored for yield", loaded(Mx=20) | {"anchor_for_yield": True}, 3 * _YIELD),
        ("N = −1500 kN, Mx = 30 kNm, DCH", loaded(N=-1500, Mx=30, action="seismic") | shaken, 1.2 * 3 * _YIELD),
    )  # fmt: skip
    yield from varied(
        folder, keys | {"anchor_for_yield": True}, "yielding before cone failure: capacity",
        "N_Rd,c in kN at 700 mm, with the compression at the far face",
        ("Mx = 20 kNm", loaded(Mx=20), CONE * 3.5**1.5 * 2300 / 2100 * (2 - 450 / 1050)),
        ("My = 20 kNm on one bar at x = 100 mm", loaded(My=20) | {"bars": [[100, 0]]},
         CONE * 3.5**1.5 * (2 - 250 / 1050)),
    )  # fmt: skip
    # At failure the block of 17/21 f_cd has the depth x, and the second row is elastic at 3.5 ‰ · (47 − x)/x.
    steel, block = 5 * area(16), 17 / 21 * 25 / 1.5 * 1000
    x = max(np.roots([block, steel * (700 - F_YD), -steel * 700 * 47]).real)
    rows = {"rows": [{"y": 80, "spacing": 200}, {"y": -78, "spacing": 200}], "anchor_for_yield": True}
    found = design(folder, WALL | rows | loaded(Mx=20))["yielding before cone failure: demand"]
    words = "a wall of 250 mm in C25/30, with φ16 at 200 mm, 47 and 205 mm from the compressed face"
    yield value(f"Force on the cone in kN/m at the failure of {words}", block * x / 1000, found, relative=1e-4)
    result = design(folder, WALL | loaded(N=100), rows=[{"spacing": 200}], section=WALL["section"] | {"width": 1000})
    found = [result["bar_forces_kN"][0], result["N_Rd_y_kN"]]
    yield value("Bar force and N_Rd,y in kN: φ16 at 200 mm, 100 kN/m", [20, steel * F_YD / 1000], found)
