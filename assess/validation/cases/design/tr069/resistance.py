"""Yielding, the decisive resistance and the embedment under TR 069."""

from collections.abc import Iterator
from math import ceil
from pathlib import Path

from assess.design.tr069 import route
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import (
    BAR,
    CONE,
    F_YD,
    GAMMA_MC,
    READINGS,
    UNREAD,
    area,
    bond_force,
    bonded,
    design,
    varied,
)

_YIELD = area(16) * F_YD / 1000


@case(Origin.OTHER_ROUTE, "TR 069, (3.2), Table 3.3.1, Table 4.1.1, (4.2) and 6.2")
def equations_of_resistance(_: Path) -> Iterator[Value]:
    """The equations for yielding, the partial factors and the group."""
    yield solved(route.N_Rd_y, 3, 200, 550, 1.1, expected=300_000)
    yield solved(route.N_Rd_y_fi, 3, 200, 0.6, 550, 1.1, expected=180_000)
    yield solved(route.N_Rd_y_e, 450, 3, 200, 300_000, expected=225_000)
    yield solved(route.gamma_Mc, 1.2, 1.5, expected=1.8)
    yield solved(route.design_value, 90_000, 1.8, expected=50_000)
    yield solved(route.of_equal_bars, 3, 25_000, expected=75_000)
    yield solved(route.of_group, [75_000, 31_000, 12_000], expected=118_000)


@case(Origin.OTHER_ROUTE, f"TR 069, 4.1, 4.2 and 4.5; EN 1992-1-1, (8.6), {UNREAD}")
def decisive_resistance(folder: Path) -> Iterator[Value]:
    """A φ16 bar, 200 mm deep in cracked C25/30, under 13 kNm with a lever arm of 200 mm."""
    keys = BAR | {"N_Ed": None, "M_Ed": 13, "lever_arm": 200}
    result = design(folder, keys)
    found = [result[key] for key in ("cone: demand", "N_Rd_y_kN", "N_Rd_c_kN", "N_Rd_sp_kN")]
    yield value("N_Ed, N_Rd,y, N_Rd,c and N_Rd,sp in kN", [65, _YIELD, CONE, bond_force(12)], found)
    yield value("Decisive mode, and verified", ["cone", False], [result["governing"], result["verified"]])
    result = design(folder, keys, supplementary_reinforcement=True)
    yield value("The same with supplementary reinforcement", ["bond", True], [result["governing"], result["verified"]])
    yield from varied(
        folder, BAR, "governing", "Decisive mode",
        ("210 mm deep, cone 65.1 kN and bond 70.4 kN", {"embedment": 210}, "cone"),
        ("260 mm deep, bond 87.1 kN, yielding 87.4 kN and cone 89.7 kN", {"embedment": 260}, "bond"),
        ("270 mm deep", {"embedment": 270}, "yielding"),
    )  # fmt: skip
    yield from varied(
        folder, BAR, "l_b_min", "l_b,min in mm, with α_lb = 1.2",
        ("20 kN", {}, 1.2 * 160),
        ("85 kN", {"N_Ed": 85}, 1.2 * 0.3 * bonded(16, 85_000 / area(16))),
    )  # fmt: skip
    found = [design(folder, BAR, embedment=depth)["minimum length: holds"] for depth in (191, 192)]
    yield value("The minimum length holds at 191 and at 192 mm", [False, True], found)


@case(Origin.OTHER_ROUTE, f"moments about the least loaded bars, with the others at yield; Table 4.1.1, {READINGS}")
def eccentric_force(folder: Path) -> Iterator[Value]:
    """The largest eccentric force that φ16 bars balance, at the places given in mm."""
    square, triangle = [[x, y] for x in (0, 200) for y in (0, 200)], [[0, 0], [300, 0], [0, 300]]
    yield from varied(
        folder, BAR, "yielding under the eccentricity: capacity", "N_Rd,y in kN",
        ("x = 0 and 200, e = 50", {"bars": [[0, 0], [200, 0]], "eccentricity": [50, 0]}, _YIELD * 200 / 150),
        ("(0, 0) and (150, 150), e = (−25, −25)", {"bars": [[0, 0], [150, 150]], "eccentricity": [-25, -25]},
         _YIELD * 1.5),
        ("y = 0, 150 and 300, e = 50", {"bars": [[0, 0], [0, 150], [0, 300]], "eccentricity": [0, 50]}, _YIELD * 2.25),
        ("a square of 200, e = (20, 20)", {"bars": square, "eccentricity": [20, 20]}, _YIELD * 400 / 120),
    )  # fmt: skip
    result = design(folder, BAR, bars=triangle, eccentricity=[50, -10], N_Ed=60)
    words = "(0, 0), (300, 0) and (0, 300) under 60 kN at (150, 90)"
    yield value(f"Highest bar force in kN: {words}", 60 * 150 / 300, result["bond of the worst bar: demand"])


@case(Origin.OTHER_ROUTE, f"TR 069, (4.4), solved for l_b; EN 1992-1-1, (8.3), {UNREAD}")
def shortest_embedment(folder: Path) -> Iterator[Value]:
    """The embedment that each route finds for a φ16 bar under 71 kN."""
    keys, cone = BAR | {"embedment": None, "N_Ed": 71}, ceil((71_000 * GAMMA_MC / 7.7 / 5) ** (2 / 3))
    found = [each["embedment"] for each in design(folder, keys)["routes"]]
    yield value("In mm, under EN 1992-1-1 and TR 069", [ceil(0.7 * bonded(16, 71_000 / area(16))), cone], found)
    hot = design(folder, keys, action="fire", fire={"minutes": 30, "temperature": 25})
    yield value("In mm, in a fire so mild that the cold design governs", cone, hot["embedment"])
    first = design(folder, keys, action="seismic", seismic={"crack_width": 0.3})["routes"][0]["embedment"]
    yield value("In mm, under EN 1992-1-1 for seismic capacity design", ceil(0.7 * bonded(f_bd=2.3)), first)
