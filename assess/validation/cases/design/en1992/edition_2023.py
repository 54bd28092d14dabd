"""Anchorages and laps under EN 1992-1-1:2023."""

from collections.abc import Iterator
from math import cbrt, sqrt
from pathlib import Path

from assess.design.en1992 import edition_2023 as rules
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import ANCHORAGE, Keys, design, varied

_TWO_PROGRAMS = "two other programs that agree on (11.3) and Table 11.1; the standard itself was not read"
_ONE_PROGRAM = "11.4.8 as pull request 134 to structuralcodes alone has it; the standard itself was not read"
_KEYS: Keys = ANCHORAGE | {"edition": 2023}


@case(Origin.OTHER_PROGRAM, _TWO_PROGRAMS)
def table_11_1(folder: Path) -> Iterator[Value]:
    """Table 11.1, and a φ16 bar with c_d = 30 mm, in C25/30."""
    sizes = (12, 16, 20, 25, 32)
    found = [rules.l_bd.plain(1, phi, 435, 25, rules.size_and_cover.plain(phi, 1.5 * phi)) / phi for phi in sizes]
    yield value(f"l_bd/φ for φ = {sizes}, at 435 N/mm² and c_d = 1.5 φ", [42, 46, 50, 54, 58], found, absolute=0.5)
    for stress, length in ((434.78, 663.75), (300, 380.43)):
        obtained = rules.l_bd.plain(1, 16, stress, 25, rules.size_and_cover.plain(16, 30))
        yield value(f"l_bd in mm at {stress} N/mm²", length, obtained, absolute=0.01)
    lap = design(folder, _KEYS, sigma_sd=300, joint="lap", cast_in={"cover": 30})["l_0"]
    yield value("The lap in mm where that bar is the cast-in one", 1.2 * 380.43, lap, absolute=0.01)


@case(Origin.OTHER_ROUTE, f"(11.3) as two other programs have it, and {_ONE_PROGRAM}")
def equations_of_2023(_: Path) -> Iterator[Value]:
    """The equations of the 2023 edition, with each limit governing in turn."""
    yield solved(rules.size_and_cover, 32, 75, expected=cbrt(1.6) * 0.8)
    yield solved(rules.size_and_cover, 8, 500, expected=cbrt(0.6) * sqrt(0.4))
    yield solved(rules.l_bd, 1.2, 20, 0.64 * 435, 36, 0.9, expected=1200 * 0.512 * 5 / 6 * 0.9)
    yield solved(rules.l_bd, 1, 20, 435, 100, 0.9, expected=900 * sqrt(0.3))
    yield solved(rules.l_bd, 1, 20, 50, 25, 0.9, expected=200)
    yield solved(rules.least_length, 15, 16, 1.25, expected=300)
    yield solved(rules.l_bd_pi, 400, 0.8, 200, expected=500)
    yield solved(rules.l_bd_pi, 200, 0.8, 300, expected=300)
    yield solved(rules.l_sd, 500, 300, expected=600)
    yield solved(rules.l_sd, 200, 300, expected=300)


@case(Origin.OTHER_ROUTE, _ONE_PROGRAM)
def post_installed_bar(folder: Path) -> Iterator[Value]:
    """A φ16 bar at 300 N/mm² in C25/30, with k_b,pi = 0.8, α_lb = 1.2 and a c_d that counts up to 60 mm."""
    length = 380.43 / sqrt(2) / 0.8  # from that for c_d = 30 mm
    yield from varied(
        folder, _KEYS | {"sigma_sd": 300}, "l_bd", "l_bd,pi in mm",
        ("good bond", {}, length),
        ("poor bond", {"bond": "poor"}, 1.2 * length),
        ("in compression", {"force": "compression"}, length),
        ("in C50/60", {"concrete": "C50/60"}, length / sqrt(2)),
        ("at 50 N/mm², with k_b,pi = 1", {"sigma_sd": 50, "declared": {"bond": {"k_b_pi": 1}}}, 1.2 * 160),
        relative=2e-5,
    )  # fmt: skip
    yield from varied(
        folder, _KEYS | {"joint": "lap"}, "l_0", "l_sd in mm",
        ("at 300 N/mm²", {"sigma_sd": 300}, 1.2 * length),
        ("at 50 N/mm²", {"sigma_sd": 50}, 1.2 * 240),
        relative=2e-5,
    )  # fmt: skip
