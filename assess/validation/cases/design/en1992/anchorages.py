"""Anchorages under EN 1992-1-1:2004."""

from collections.abc import Iterator
from math import ceil, pi
from pathlib import Path

from assess.design import basics, detailing
from assess.design.en1992 import anchors, lengths
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import ANCHORAGE, F_YD, LAP, UNREAD, area, bonded, design, varied

_CLAUSE = f"EN 1992-1-1:2004, 8.4, {UNREAD}"


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1:2004, 3.1.6 and 3.2.7, {UNREAD}; and statics")
def bar_and_materials(_: Path) -> Iterator[Value]:
    """The equations for the bar, its force and the design strengths."""
    yield solved(basics.A_s, 14, expected=49 * pi)
    yield solved(basics.f_yd, 550, 1.1, expected=500)
    yield solved(basics.yield_force, 314, 400, expected=125_600)
    yield solved(basics.f_cd, 0.85, 30, 1.5, expected=17)
    yield solved(basics.from_moment, 36e6, 400, expected=90_000)
    yield solved(basics.bar_force, 90_000, 0.3, expected=27_000)
    yield solved(basics.stress, 27_000, 150, expected=180)
    yield solved(anchors.anchor_force, 201, 300, expected=60_300)
    yield solved(anchors.N_Rd_s, 105_000, 1.4, expected=75_000)


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; EAD 330087, A2.6 and 2.2.3")
def equations_of_the_length(_: Path) -> Iterator[Value]:
    """Equations (8.3), (8.4), (8.6) and (8.7), with each term governing in turn."""
    yield solved(lengths.f_bd, 3.0, 0.7, 0.8, 1.2, expected=2.1)
    yield solved(lengths.l_b_rqd, 14, 300, 2.5, expected=bonded(14, 300, 2.5))
    for operands, tension, compression in (((900, 16), 270, 540), ((200, 16), 160, 160), ((100, 8), 100, 100)):
        yield solved(lengths.l_b_min_tension, 1.5, *operands, expected=tension * 1.5)
        yield solved(lengths.l_b_min_compression, 1.5, *operands, expected=compression * 1.5)
    yield solved(lengths.l_bd, 0.9, 0.8, 0.7, 1000, 300, expected=504)
    yield solved(lengths.l_bd, 0.9, 0.8, 0.7, 500, 300, expected=300)


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1:2004, Table 8.2 and (8.5), {UNREAD}")
def table_8_2(_: Path) -> Iterator[Value]:
    """The factors α2, α3 and α5 and their product, between and beyond their limits of 0.7 and 1.0."""
    for c_d, expected in ((10, 1), (50, 0.775), (70, 0.7)):
        yield solved(lengths.alpha_2, c_d, 20, expected=expected)
    for links, expected in ((20, 1), (350, 0.925), (1650, 0.7)):
        yield solved(lengths.alpha_3, 0.05, links, 50, 200, expected=expected)
    for pressure, expected in ((2, 1), (-5, 0.8), (-10, 0.7)):
        yield solved(lengths.alpha_5, pressure, expected=expected)
    yield solved(lengths.A_st_min_beam, 200, expected=50)
    yield solved(lengths.A_st_min_lap, 200, 300, 400, expected=150)
    yield solved(lengths.confinement, 0.9, 0.95, 0.92, expected=0.7866)
    yield solved(lengths.confinement, 0.8, 0.9, 0.9, expected=0.7)


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; EAD 330087, A2.6")
def design_length(folder: Path) -> Iterator[Value]:
    """A φ16 bar at f_yd, with f_bd,PIR = 2.7 N/mm², c_d = 64 mm and the recommended partial factors."""
    national = {"national": {"alpha_ct": 0.85, "gamma_c": 1.4, "gamma_s": 1.05}}
    yield from varied(
        folder, ANCHORAGE, "l_bd", "l_bd in mm",
        ("in tension", {"edition": 2004}, 0.7 * bonded()),
        ("in compression", {"force": "compression"}, bonded()),
        ("poor bond", {"bond": "poor"}, 0.7 * bonded(f_bd=0.7 * 2.7)),
        ("φ25, c_d = 62.5 mm, 280 N/mm²", {"diameter": 25, "c_d": 62.5, "sigma_sd": 280}, 0.775 * bonded(25, 280)),
        ("f_yk = 550 N/mm²", {"f_yk": 550}, 0.7 * bonded(stress=550 / 1.15)),
        ("α_ct = 0.85, γ_c = 1.4, γ_s = 1.05", national, 0.7 * bonded(16, 500 / 1.05, 2.7 * 0.85 * 1.5 / 1.4)),
        ("welded transverse bars earn nothing", {"welded_transverse_bars": True}, 0.7 * bonded()),
    )  # fmt: skip
    short = design(folder, ANCHORAGE, embedment=150)
    yield value("Utilisation of an embedment of 150 mm", 0.7 * bonded() / 150, short["length: utilisation"])
    yield value("Verified at 150, 450 and 451 mm", [False, False, True], [
        each["verified"] for each in (short, *(design(folder, ANCHORAGE, embedment=depth) for depth in (450, 451)))
    ])  # fmt: skip


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; EAD 330087, 2.2.3")
def minimum_length(folder: Path) -> Iterator[Value]:
    """The minimum length of a φ16 bar with f_bd,PIR = 2.7 N/mm², all of which α_lb = 1.2 multiplies."""
    yield from varied(
        folder, ANCHORAGE, "l_b_min", "l_b,min in mm",
        ("at f_yd in tension", {}, 1.2 * 0.3 * bonded()),
        ("at f_yd in compression", {"force": "compression"}, 1.2 * 0.6 * bonded()),
    )  # fmt: skip
    yield from varied(
        folder, ANCHORAGE | {"sigma_sd": 50}, "l_bd", "l_bd in mm at 50 N/mm²",
        ("φ16", {}, 1.2 * 160),
        ("φ8", {"diameter": 8}, 1.2 * 100),
        ("seismic, α_lb,seis = 1.5", {"action": "seismic", "declared": {"bond": {"alpha_lb_seis": 1.5}}}, 1.5 * 160),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1:2004, Table 8.2, (8.5) and 8.7.3, {UNREAD}")
def confinement(folder: Path) -> Iterator[Value]:
    """A φ16 bar with transverse reinforcement of 1.25 A_s, K = 0.1 and transverse pressure."""
    links = {"area": 1.25 * area(16), "K": 0.1}
    result = design(folder, ANCHORAGE, c_d=41, transverse_pressure=-2.5, transverse_reinforcement=links)
    factors = [result[f"alpha_{n}"] for n in range(1, 6)]
    yield value("α1 to α5 for c_d = 41 mm and p = 2.5 N/mm²", [1, 0.765625, 0.9, 1, 0.9], factors)
    yield value("l_bd in mm, with α2 α3 α5 at its floor", 0.7 * bonded(), result["l_bd"])
    little = {"transverse_pressure": -1, "transverse_reinforcement": links | {"area": 0.5 * area(16)}}
    found = design(folder, ANCHORAGE | little, c_d=41)["l_bd"]
    yield value("l_bd in mm with 0.5 A_s and p = 1 N/mm²", 0.765625 * 0.975 * 0.96 * bonded(), found)
    yield from varied(
        folder, ANCHORAGE, "alpha_3", "α3",
        ("in a slab", {"transverse_reinforcement": links | {"member": "slab"}}, 0.875),
        ("in a lap at f_yd", {"transverse_reinforcement": links, "joint": "lap"}, 0.975),
        ("with 5 A_s", {"transverse_reinforcement": links | {"area": 5 * area(16)}}, 0.7),
    )  # fmt: skip
    yield value("α5 under transverse tension", 1, design(folder, ANCHORAGE, transverse_pressure=1)["alpha_5"])


@case(Origin.OTHER_ROUTE, f"TR 069, 5.5; {_CLAUSE}")
def seismic_length(folder: Path) -> Iterator[Value]:
    """A φ16 bar at f_yd under seismic action, with f_bd,PIR,seis = 2.3 N/mm² and α2 = 0.7."""
    yield solved(detailing.lengthened, 400, 1.5, 5, 16, expected=680)
    yield solved(detailing.effective, 680, 1.5, 5, 16, expected=400)
    length = 0.7 * bonded(f_bd=2.3)
    yield from varied(
        folder, ANCHORAGE | {"action": "seismic"}, "l_bd", "l_bd in mm",
        ("no addition", {}, length),
        ("a column in tension", {"seismic": {"column_in_tension": True}}, length + length / 2),
        ("yield penetration", {"seismic": {"yield_penetration": True}}, length + 80),
        ("both", {"seismic": {"column_in_tension": True, "yield_penetration": True}}, length + length / 2 + 80),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, "ETA-10/0355, Annex B 3; the default γ_Ms = 1.5 is that of EN 1992-4 from memory, unread")
def tension_anchor(folder: Path) -> Iterator[Value]:
    """A synthetic tension anchor with N_Rk,s = 108 kN, a φ16 bar at 300 N/mm² and 100 mm of bonded thread."""
    result = design(folder, LAP, sigma_sd=300, anchor={"name": "M16", "thread_length": 100})
    yield value("Force in kN", area(16) * 0.3, result["anchor steel: demand"])
    yield value("N_Rd,s in kN", 72, result["anchor steel: capacity"])
    yield value("Depth to drill in mm", 1.5 * 0.7 * bonded(stress=300) + 100, result["l_v"])


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; and statics")
def stated_force(folder: Path) -> Iterator[Value]:
    """Three φ16 bars under 40 kNm with a lever arm of 400 mm."""
    bars = [[0, 0], [150, 0], [300, 0]]
    result = design(folder, ANCHORAGE, bars=bars, M_Ed=40, lever_arm=400, force_passed_on_by="strut")
    stresses = [result[f"stress anchored: {key}"] for key in ("demand", "capacity")]
    yield value("Stress in the bars and stress anchored, in N/mm²", [100_000 / 3 / area(16), F_YD], stresses)
    result = design(folder, ANCHORAGE, bars=bars, combinations=[{"name": f"{N} kN", "N": N} for N in (150, 210)])
    short, long = (0.7 * bonded(16, force / area(16)) for force in (50_000, 70_000))
    found = [each["utilisation"] for each in result["combinations"]]
    yield value("Use of the one embedment under 150 and 210 kN", [short / ceil(long), long / ceil(long)], found)
