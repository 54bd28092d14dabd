"""The concrete cone under TR 069."""

from collections.abc import Iterator
from pathlib import Path

from assess.design.tr069 import breakout, cone
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import BAR, CONE, READINGS, Keys, design, varied

_PAIR: Keys = {"bars": [[0, 0], [200, 0]]}
_NARROW = "CEN/TS 1992-4:2009, the predecessor of EN 1992-4, to which the note of TR 069, 4.3, refers"


@case(Origin.OTHER_ROUTE, "TR 069, (4.3) to (4.9)")
def equations_of_the_cone(_: Path) -> Iterator[Value]:
    """The equations of the cone, on both sides of each limit."""
    yield solved(cone.c_cr_N, 1.5, 240, expected=360)
    yield solved(cone.N0_Rk_c, 7.7, 36, 225, expected=7.7 * 6 * 15**3)
    yield solved(cone.A0_c_N, 360, expected=720 * 720)
    yield solved(cone.psi_s_N, 120, 360, expected=0.8)
    yield solved(cone.psi_s_N, 400, 360, expected=1)
    yield solved(cone.psi_ec_N, 90, 36, 360, expected=720 / (720 + 2 * 90) * 720 / (720 + 2 * 36))
    yield solved(cone.psi_re_N, 80, expected=0.9)
    yield solved(cone.psi_re_N, 120, expected=1)
    for z, c, compression, expected in ((180, 300, 80, 1.4), (180, 299, 80, 1), (180, 300, 79, 1), (330, 300, 80, 1)):
        yield solved(cone.psi_M_N, z, 200, c, compression, 100, expected=expected)
    yield solved(cone.N_Rk_c, 100_000, 450_000, 360_000, 0.8, 0.9, 0.95, 1.4, expected=119_700)


@case(Origin.OTHER_ROUTE, f"TR 069, 4.3, {READINGS}; {_NARROW}")
def equations_of_groups(_: Path) -> Iterator[Value]:
    """The equations for narrow members, for groups that stand apart and for bars of unequal depth."""
    for c_max, s_max, expected in ((120, 210, 80), (120, 450, 150), (120, 700, 200)):
        yield solved(cone.narrow_member_depth, 200, c_max, s_max, 300, expected=expected)
    yield solved(breakout.for_the_whole, 60_000, 0.75, expected=80_000)
    yield solved(breakout.weakest_group, [90_000, 80_000, 240_000], expected=80_000)
    yield solved(breakout.use_of_the_concrete, 0.4, 80_000, expected=1 / 200_000)
    yield solved(breakout.sharing_the_concrete, 0.8, [5e-6, 3e-6], expected=100_000)


@case(Origin.OTHER_ROUTE, "TR 069, 4.3 and Table 3.3.1")
def single_bar(folder: Path) -> Iterator[Value]:
    """The cone of a φ16 bar, 200 mm deep in cracked C25/30, with k_cr,N = 7.7 and γ_inst = 1.2."""
    shallow, moment = {"diameter": 10, "embedment": 80}, {"lever_arm": 150}
    edge = {"edges": {"x_min": -150}}
    yield from varied(
        folder, BAR, "N_Rd_c_kN", "N_Rd,c in kN",
        ("far from edges", {}, CONE),
        ("uncracked, k_ucr,N = 11", {"cracked": False}, CONE * 11 / 7.7),
        ("in C40/50", {"concrete": "C40/50"}, CONE * 1.6**0.5),
        ("150 mm from an edge", edge, CONE * 450 / 600 * 0.85),
        ("the same with c_cr,N = 2 l_b", edge | {"declared": {"tr069": {"c_cr_factor": 2}}}, CONE * 550 / 800 * 0.8125),
        ("z = 150 mm, C_Ed = 0.8 N_Ed", moment | {"C_Ed": 16}, CONE * 1.5),
        ("z = 150 mm, C_Ed = 0.75 N_Ed", moment | {"C_Ed": 15}, CONE),
        ("z = 150 mm, no C_Ed", moment, CONE),
        ("z = 150 mm, C_Ed = N_Ed, 150 mm from an edge", moment | edge | {"C_Ed": 20}, CONE * 450 / 600 * 0.85),
        ("φ10 at 80 mm", shallow, CONE * 0.4**1.5 * 0.9),
        ("the same in sparse reinforcement", shallow | {"sparse_reinforcement": True}, CONE * 0.4**1.5),
    )  # fmt: skip
    yield value("s_cr,N in mm", 3 * 200, design(folder, BAR)["s_cr_N"])


@case(Origin.OTHER_ROUTE, f"TR 069, 4.3, {READINGS}")
def groups(folder: Path) -> Iterator[Value]:
    """The cone of several such bars, at the places given in mm."""
    square = {"bars": [[x, y] for x in (0, 200) for y in (0, 200)], "eccentricity": [30, -60]}
    yield from varied(
        folder, BAR, "N_Rd_c_kN", "N_Rd,c in kN",
        ("x = 0 and 200", _PAIR, CONE * 800 / 600),
        ("the same with e_N = 60 mm", _PAIR | {"eccentricity": [60, 0]}, CONE * 800 / 600 / 1.2),
        ("a square of 200 mm, with e_N = 30 and 60 mm", square, CONE * (800 / 600) ** 2 / 1.1 / 1.2),
        ("(0, 0) and (300, 300)", {"bars": [[0, 0], [300, 300]]}, CONE * 1.75),
        ("x = 0 and 900", {"bars": [[0, 0], [900, 0]]}, CONE * 2),
        ("x = 0, 100, 200 and, apart, 900", {"bars": [[x, 0] for x in (0, 100, 200, 900)]}, CONE * 800 / 600 / 0.75),
        ("a metre of a row at 200 mm", {"bars": None, "rows": [{"spacing": 200}]}, CONE * 1000 / 600),
        ("a metre of a row at 800 mm", {"bars": None, "rows": [{"spacing": 800}]}, CONE * 1.25),
    )  # fmt: skip
    result = design(folder, BAR, bars=[[x, 0] for x in (0, 100, 200, 790)], N_Ed=120)
    found = [result[f"cone of the worst bars: {key}"] for key in ("demand", "capacity")]
    yield value("Force and N_Rd,c in kN of the close bars: x = 0, 100, 200 and 790", [90, CONE * 800 / 600], found)
    yield from varied(
        folder, BAR, "cone: capacity", "N_Rd,c in kN, with a second bar 100 mm away",
        ("210 mm deep, both as the shallower", {"bars": [[0, 0], {"x": 100, "y": 0, "embedment": 210}]}, CONE * 7 / 6),
        ("800 mm deep, utilisations added", {"bars": [[0, 0], {"x": 100, "y": 0, "embedment": 800}]}, CONE * 16 / 9),
    )  # fmt: skip
    # As the utilisations are added with the bar at the edge, all three as the shallower give more.
    bars = [[-400, 0], {"x": 0, "y": 0, "embedment": 800}, [400, 0]]
    found = design(folder, BAR, bars=bars, edges={"x_min": -550})["cone: capacity"]
    name = "N_Rd,c in kN of two bars 800 mm apart, one 150 mm from an edge, with one 800 mm deep between them"
    yield value(name, CONE * (150 + 800 + 300) / 600 * 0.85, found)
    for axis, other in (("x", {"x": 200, "y": 0}), ("y", {"x": 0, "y": 200})):
        # The force acts at the centre of the steel, which lies 400/656 of the way to the thicker bar.
        found = design(folder, BAR, bars=[[0, 0], other | {"diameter": 20}])["cone: capacity"]
        expected = CONE * 800 / 600 / (1 + 2 * (200 * 400 / 656 - 100) / 600)
        yield value(f"N_Rd,c in kN, with a φ20 bar 200 mm away in {axis}", expected, found, relative=1e-7)


@case(Origin.PRINTED, _NARROW)
def narrow_member(folder: Path) -> Iterator[Value]:
    """Two bars 210 mm apart and 200 mm deep, with edges at 110, 100, 120 and 80 mm."""
    edges = {"x_min": -110, "x_max": 310, "y_min": -120, "y_max": 80}
    result = design(folder, BAR, bars=[[0, 0], [210, 0]], edges=edges)
    yield value("l'_b in mm", 80, result["l'_b"])
    yield value(
        "N_Rd,c in kN by (4.3) with that depth", CONE * 0.4**1.5 * 420 * 200 / 240**2 * 0.9, result["N_Rd_c_kN"]
    )


@case(Origin.OTHER_ROUTE, f"{_NARROW}, {READINGS}")
def two_and_three_edges(folder: Path) -> Iterator[Value]:
    """Bars 200 mm deep between edges that are nearer than c_cr,N = 300 mm."""
    sides = {"y_min": -150, "y_max": 150}
    with_two = CONE * 300 / 600 * 0.85
    yield value("N_Rd,c in kN: two edges at 150 mm", with_two, design(folder, BAR, edges=sides)["N_Rd_c_kN"])
    with_three = CONE * 0.6**1.5 * 300 / 360 * 0.95
    result = design(folder, BAR, edges=sides | {"x_min": -180})
    yield value("N_Rd,c in kN: a third at 180 mm, so that l'_b = 120 mm", with_three, result["N_Rd_c_kN"])
    result = design(folder, BAR, bars=[[0, 0], [0, 420]], edges={"x_min": -100, "x_max": 100, "y_min": -100})
    yield value("s'_cr,N in mm: two bars 420 mm apart, and three edges at 100 mm", 420, result["s_cr_N"])
    square = BAR | {"bars": [[x, y] for x in (-100, 100) for y in (-100, 100)]}
    for third, at in (("y_min", -200), ("y_max", 200)):
        result = design(folder, square, edges={"x_min": -200, "x_max": 200, third: at})
        yield value(
            f"N_Rd,c in kN of a square of 200 mm with three edges at 100 mm, and the lower one without {third}",
            [CONE / 27**0.5 * 400 * 400 / 200**2, CONE * 400 * 800 / 600**2 * 0.8],
            [result["N_Rd_c_kN"], result["cone of the worst bars: capacity"]],
        )
