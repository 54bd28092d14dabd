"""Laps under EN 1992-1-1:2004."""

from collections.abc import Iterator
from pathlib import Path

from assess.design.en1992 import cast_in, lengths
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import LAP, READINGS, UNREAD, area, bonded, design, varied

_CLAUSE = f"EN 1992-1-1:2004, 8.7, {UNREAD}"
_AT_YIELD = 1.5 * 0.7 * bonded()


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; ETA-10/0355, Annexes B 2 and B 3")
def equations_of_the_lap(_: Path) -> Iterator[Value]:
    """Equations (8.10) and (8.11), α6, the additions and the cast-in bar, with each term governing in turn."""
    for percent, expected in ((16, 1), (36, 1.2), (64, 1.5)):
        yield solved(lengths.alpha_6, percent, expected=expected)
    for basic, phi, expected in ((1000, 16, 420), (300, 16, 240), (300, 10, 200)):
        yield solved(lengths.l_0_min, 1.25, 1.4, basic, phi, expected=expected * 1.25)
    yield solved(lengths.l_0, 0.9, 0.8, 1.4, 1000, 420, expected=1008)
    yield solved(lengths.l_0, 0.9, 0.8, 1.4, 200, 240, expected=240)
    yield solved(lengths.with_distant_bars, 700, 100, 16, expected=736)
    yield solved(lengths.with_distant_bars, 700, 50, 16, expected=700)
    yield solved(lengths.drilling_depth, 700, 30, 20, expected=730)
    yield solved(lengths.drilling_depth, 700, 30, 100, expected=800)
    yield solved(cast_in.same_force, 200, 16, 20, 1.5, expected=1.5 * 200 * area(16) / area(20))
    yield solved(cast_in.with_size, 3.0, 25, expected=3.0)
    yield solved(cast_in.with_size, 3.0, 40, expected=3.0 * 0.92)
    yield solved(cast_in.longer_lap, 700, 650, expected=700)
    yield solved(cast_in.longer_lap, 700, 820, expected=820)


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; ETA-10/0355, Annex B 2; the default end cover is the manual's")
def lap_length(folder: Path) -> Iterator[Value]:
    """The lap of a φ16 bar at f_yd, with f_bd,PIR = 2.7 N/mm², α2 = 0.7 and α_lb = 1.2."""
    yield from varied(
        folder, LAP, "l_0", "l_0 in mm, with α6 as Table 8.3 rounds it",
        *((f"{share} % lapped", {"lapped_percent": share}, alpha_6 * 0.7 * bonded())
          for share, alpha_6 in ((20, 1), (33, 1.15), (50, 1.41))),
        relative=0.004,
    )  # fmt: skip
    result = design(folder, LAP)
    yield value("ρ1 in % and α6 by default", [100, 1.5], [result["ρ_1"], result["alpha_6"]])
    yield value("l_0 and l_0,min in mm", [_AT_YIELD, 1.2 * 0.3 * 1.5 * bonded()], [result["l_0"], result["l_0_min"]])
    yield value("l_0 in mm at 50 N/mm²", 1.2 * 240, design(folder, LAP, sigma_sd=50)["l_0"])
    yield from varied(
        folder, LAP, "l_v", "Depth to drill in mm",
        ("no end cover given", {}, _AT_YIELD + 50),
        ("an end cover of 0", {"end_cover": 0}, _AT_YIELD),
        ("cast-in bars with a cover of 70 mm", {"cast_in": {"cover": 70}}, _AT_YIELD + 70),
        ("bars 100 mm apart, end cover 30 mm", {"lap_distance": 100, "end_cover": 30}, _AT_YIELD + 36 + 30),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; EAD 330087, Table A.4")
def cast_in_bar(folder: Path) -> Iterator[Value]:
    """The lap of a φ16 bar at 300 N/mm² in C25/30, where the cast-in bar needs more."""
    stress_14, stress_40 = (300 * area(16) / area(phi) for phi in (14, 40))
    thick = {"diameter": 40, "cover": 70, "clear_spacing": 80, "bond": "poor"}
    yield from varied(
        folder, LAP | {"sigma_sd": 300}, "l_0", "l_0 in mm, cast-in bar",
        ("like the new one", {"cast_in": {}}, 1.05 * bonded(16, 300)),
        ("in poor bond", {"cast_in": {"bond": "poor"}}, 1.05 * bonded(16, 300, 1.89)),
        ("with a cover of 24 mm", {"cast_in": {"cover": 24}}, 1.5 * 0.925 * bonded(16, 300)),
        ("with a clear spacing of 48 mm", {"cast_in": {"clear_spacing": 48}}, 1.5 * 0.925 * bonded(16, 300)),
        ("φ14", {"cast_in": {"diameter": 14}}, 1.05 * bonded(14, stress_14)),
        ("φ32, at its minimum", {"cast_in": {"diameter": 32, "cover": 70, "clear_spacing": 400}}, 15 * 32),
    )  # fmt: skip
    own = design(folder, LAP, sigma_sd=300, cast_in=thick, concrete="C12/15")["l_0_cast_in"]
    yield value("l_0 in mm of a φ40 one in poor bond and C12/15", 1.5 * bonded(40, stress_40, 1.6 * 0.7 * 0.92), own)
    row = {"rows": [{"spacing": 100}], "c_d": None, "cover": 60}
    yield from varied(
        folder, LAP, "yielding of the cast-in bar: utilisation", "Utilisation of the cast-in bar under f_yd of the new",
        ("φ12", {"cast_in": {"diameter": 12}}, area(16) / area(12)),
        ("f_yk = 400 N/mm²", {"cast_in": {"f_yk": 400}}, 1.25),
        ("one for three new bars", row | {"cast_in": {"clear_spacing": 284}}, 3),
        ("two for each new bar", row | {"cast_in": {"clear_spacing": 34}}, 1),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"ETA-10/0355, Annex B 2, {READINGS}")
def distant_bars(folder: Path) -> Iterator[Value]:
    """New φ16 bars with a cover of 200 mm, and cast-in ones with 70 mm, which leaves 114 mm between them."""
    keys = LAP | {"c_d": None, "bars": [[0, 0]], "edges": {"y_min": -208}, "cast_in": {"cover": 70}}
    near_a_side = {"bars": [[0, 0], [200, 0]], "edges": {"y_min": -208, "x_min": -98}}
    yield from varied(
        folder, keys, "l_0", "l_0 in mm",
        ("one bar", {}, _AT_YIELD + 114 - 64),
        ("two, of which one is 90 mm from a side", near_a_side, _AT_YIELD + 114 - 64),
    )  # fmt: skip
