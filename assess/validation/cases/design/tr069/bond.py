"""Bond-splitting and pull-out under TR 069."""

from collections.abc import Iterator
from math import exp, pi
from pathlib import Path

from assess.design.tr069 import bond
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import (
    BAR,
    READINGS,
    UNREAD,
    Keys,
    area,
    bond_force,
    design,
    limit,
    splitting,
    varied,
)

_STRENGTHS = f"f_ctm and f_cm of EN 1992-1-1, Table 3.1, {UNREAD}"
_STATED: Keys = BAR | {"c_d": 64, "c_max": 64}


def _omega(pressure: float, f_cm: float) -> float:
    """1 − tanh x = 2/(1 + e^2x)."""
    return 2 / (1 + exp(4 * pressure / f_cm))


@case(Origin.OTHER_ROUTE, f"TR 069, (4.10) to (4.14), {READINGS}; {_STRENGTHS}")
def equations_of_bond(_: Path) -> Iterator[Value]:
    """The equations of bond, on both sides of each limit."""
    yield solved(bond.K_tr, 2, 8, 3, 16, 100, expected=pi / 150)
    yield solved(bond.K_tr, 4, 12, 3, 16, 100, expected=0.05)
    yield solved(bond.confinement, 144, 288, 16, 0.5, 0.25, 6, 0.02, expected=3 * 2**0.25 + 0.12)
    yield solved(bond.confinement, 64, 640, 16, 0.5, 0.25, 6, 0.02, expected=2 * 3.5**0.25 + 0.12)
    yield solved(bond.confinement, 64, 32, 16, 0.5, 0.25, 6, 0.02, expected=2.12)
    yield solved(bond.unconfined, 0.7, 4, 36, 0.5, 16, 0.25, 224, 0.4, expected=2.8 * 1.2 * 1.25**0.5 / 2**0.4)
    yield solved(bond.unconfined, 1, 4, 25, 0.5, 8, 0.25, 224, 0.5, expected=2 / 0.48**0.25)
    yield solved(bond.splitting, 3, 2.5, 0.8, 0.9, expected=5.4)
    yield solved(bond.splitting, 3, 2.5, 1.3, 0.9, expected=6.75)
    yield solved(bond.psi_c, 45, 0.5, expected=1.5)
    yield solved(bond.in_this_class, 1.1, 15, expected=16.5)
    yield solved(bond.pull_out, 15, 0.8, 0.9, 16, 300, 0.5, expected=10.8)
    yield solved(bond.pull_out, 15, 0.8, 0.9, 16, 500, 0.5, expected=10.8 * 0.8)
    yield solved(bond.tau_Rk_sp, 7, 12, expected=7)
    yield solved(bond.tau_Rk_sp, 14, 12, expected=12)
    yield solved(bond.N_Rk_sp, 7, 200, 16, expected=22_400 * pi)
    yield solved(bond.Omega_tension, 1.35, 27, expected=0.85)  # f_ctm = 2.7
    yield solved(bond.Omega_compression, -6, 25, expected=_omega(-6, 33))
    yield solved(bond.psi_sus, 0.7, 0.9, expected=0.8)
    yield solved(bond.psi_sus, 0.7, 0.5, expected=1)


@case(Origin.OTHER_ROUTE, f"TR 069, (4.11a) and (4.12), {READINGS}")
def splitting_strength(folder: Path) -> Iterator[Value]:
    """A φ16 bar at 200 mm in C25/30, c_d = c_max = 64 mm, A_k = 4, sp1 to sp4 = 0.3, 0.25, 0.5, 0.2, lb1 = 0.45."""
    plain, links = splitting(64, 64), {"k_m": 12, "legs": 2, "diameter": 10, "spacing": 50}
    thin = splitting(40, 40, phi=10) * (10 / 12) ** 0.25
    yield from varied(
        folder, _STATED, "tau_Rk_sp", "τ_Rk,sp in N/mm²",
        ("good bond", {}, plain),
        ("poor bond", {"bond": "poor"}, 0.7 * plain),
        ("in C40/50", {"concrete": "C40/50"}, splitting(64, 64, f_ck=40)),
        ("c_max = 640 mm, which counts as 3.5 c_d", {"c_max": 640}, splitting(64, 224)),
        ("links with k_m = 12 and K_tr over 0.05", {"links": links}, splitting(64, 64, links=0.6)),
        ("links for 6 bars", {"links": links | {"bars": 6}}, splitting(64, 64, links=12 * 2 * area(10) / 4800)),
        ("transverse tension of 1 N/mm²", {"transverse_pressure": 1}, plain * (1 - 625 ** (-1 / 3))),
        ("transverse compression earns nothing", {"transverse_pressure": -5}, plain),
        ("φ10, c_d = c_max = 40 mm", {"diameter": 10, "c_d": 40, "c_max": 40}, thin),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"TR 069, (4.11b), (4.11c), (4.13) and (4.14); {_STRENGTHS}")
def pull_out_strength(folder: Path) -> Iterator[Value]:
    """The same bar far from edges, with τ_Rk,ucr = 15 N/mm², Ω_cr,03 = 0.8 and ψ0_sus = 0.8."""

    def declaring(**parameters: object) -> Keys:
        return {"declared": {"tr069": parameters}}

    yield from varied(
        folder, BAR, "tau_Rk_sp", "τ_Rk,sp in N/mm²",
        ("α_sus = 0.5", {}, 12),
        ("α_sus = 0.9", {"sustained_ratio": 0.9}, 12 * 0.9),
        ("no α_sus given", {"sustained_ratio": None}, 12 * 0.8),
        ("α_sus = 0.9 and no ψ0_sus declared", {"sustained_ratio": 0.9} | declaring(psi0_sus=None), 12 * 0.7),
        ("500 mm deep", {"embedment": 500}, 12 * 0.64**0.45),
        ("uncracked", {"cracked": False}, 15),
        ("uncracked, 3.3 N/mm² of compression", {"cracked": False, "transverse_pressure": -3.3}, 15 * _omega(-3.3, 33)),
        ("ψ_c = 1.04", declaring(psi_c={"C25/30": 1.04}), 12 * 1.04),
        ("ψ_c declared from C30/37 on", declaring(psi_c={"C30/37": 1.1}), 12),
        ("ψ_c = (f_ck/20)^0.1", declaring(psi_c_exponent=0.1), 12 * 1.25**0.1),
    )  # fmt: skip
    for words, within, beyond in (("f_ctm = 2.565", 2.56, 2.57), ("−f_cm = −33", -33, -33.1)):
        sides = ({"transverse_pressure": each} for each in (within, beyond))
        yield limit(folder, BAR, f"p_tr = {within} and {beyond} N/mm², around {words}", "(4.13)", *sides)


@case(Origin.OTHER_ROUTE, f"TR 069, 4.4 and Figure 4.4.1, {READINGS}")
def covers_bar_by_bar(folder: Path) -> Iterator[Value]:
    """Several such bars, each with its own c_d and c_max."""
    result = design(folder, BAR, bars=[[0, 0], [200, 0]], edges={"x_min": -72}, eccentricity=[-40, 0])
    first, second = bond_force(splitting(64, 92)), bond_force(splitting(92, 264))
    yield value("N_Rd,sp in kN: a pair at 200 mm, 72 mm from an edge across it", first + second, result["N_Rd_sp_kN"])
    found = [result[f"bond of the worst bar: {key}"] for key in ("demand", "capacity")]
    yield value("Force and N_Rd,sp in kN of its outer bar, under 20 kN at 40 mm from the centre", [14, first], found)
    inner, end = bond_force(splitting(64, 64)), bond_force(splitting(64, 224))
    row = [[x, 0] for x in (0, 144, 288)]
    yield from varied(
        folder, BAR, "N_Rd_sp_kN", "N_Rd,sp in kN",
        ("three bars at 144 mm along x", {"bars": row}, inner + 2 * end),
        ("the same along y", {"bars": [bar[::-1] for bar in row]}, inner + 2 * end),
        ("a metre of a row at 144 mm", {"bars": None, "rows": [{"spacing": 144}]}, inner * 1000 / 144),
        ("a pair at 200 mm along y, with covers of 52 and, across it, 142 mm",
         {"bars": [[0, 0], [0, 200]], "edges": {"x_min": -60, "y_min": -150, "y_max": 350}},
         2 * bond_force(splitting(52, 142))),
    )  # fmt: skip
    result = design(folder, BAR, bars=row, c_max=128)
    yield value(
        "τ_Rk,sp in N/mm² of the three bars with a stated c_max = 128 mm", splitting(64, 128), result["tau_Rk_sp"]
    )
    yield value("N_Rd,sp in kN that verifies the inner one", inner, result["bond of the worst bar: capacity"])
    grid = {"bars": [[0, 0], [150, 0], [0, 149], [150, 149]], "edges": {"x_min": -60, "x_max": 210, "y_min": -200}}
    yield value("c_max in mm: two layers at 150 mm, side cover 52 mm", 67, design(folder, BAR | grid)["c_max"])
    askew = design(folder, BAR, bars=[[0, 0], [200, 30]], edges={"y_min": -68})
    yield value("c_max in mm: a pair along an edge, nearly in line, cover 60 mm", 3.5 * 60, askew["c_max"])


@case(Origin.OTHER_ROUTE, f"TR 069, 4.4 and Figure 4.4.2, {READINGS}")
def effectiveness_of_links(folder: Path) -> Iterator[Value]:
    """k_m of three bars with a bottom cover of 60 mm, by their spacing and by the legs of φ8 links at 100 mm."""
    # A leg is near two bars that are up to 250 mm or 10 φ apart. Links are crossed from a clear spacing of 240 mm on.
    for phi, spacing, stated, legs, counted in (
        (16, 255, 6, 2, 0),
        (16, 256, 6, 2, 6),
        (16, 250, 12, 2, 12),
        (16, 251, 12, 2, 0),
        (16, 256, 12, 2, 6),
        (28, 280, 12, 2, 12),
        (28, 281, 12, 2, 6),
    ):
        links = {"k_m": stated, "legs": legs, "diameter": 8, "spacing": 100}
        keys = {"bars": [[n * spacing, 0] for n in range(3)], "edges": {"y_min": -60 - phi / 2}, "diameter": phi}
        gain = counted * legs * area(8) / (3 * phi * 100)
        yield value(
            f"N_Rd,sp in kN of the inner bar: φ{phi} at {spacing} mm, {legs} legs, k_m = {stated} counts as {counted}",
            bond_force(splitting(60, (spacing - phi) / 2, phi=phi, links=gain), phi),
            design(folder, BAR | keys, links=links)["bond of the worst bar: capacity"],
        )
    for legs, counted in ((5, 6), (6, 12)):
        links = {"k_m": 12, "legs": legs, "diameter": 8, "spacing": 100}
        six = {"bars": [[n * 256, 0] for n in range(6)], "edges": {"y_min": -68}, "c_max": 200}
        yield value(
            f"The same for six φ16 at 256 mm and too large a stated c_max, {legs} legs, k_m = 12 counts as {counted}",
            bond_force(splitting(60, 120, links=counted * legs * area(8) / (6 * 16 * 100))),
            design(folder, BAR | six, links=links)["bond of the worst bar: capacity"],
        )
    for legs, counted in ((19, 0), (20, 12)):
        links = {"k_m": 12, "legs": legs, "diameter": 8, "spacing": 100, "bars": 40}
        gain = counted * legs * area(8) / (40 * 16 * 100)
        result = design(folder, BAR, bars=None, rows=[{"spacing": 200}], edges={"y_min": -68}, links=links)
        yield value(
            f"The same for φ16 in a row at 200 mm, {legs} legs for 40 bars, k_m = 12 counts as {counted}",
            bond_force(splitting(60, 92, links=gain)),
            result["bond of the worst bar: capacity"],
        )
