"""The limits of scope in design."""

import json
from collections.abc import Iterator
from pathlib import Path

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.design.connections import (
    ANCHORAGE,
    BAR,
    BEAM,
    LAP,
    READINGS,
    UNREAD,
    Keys,
    area,
    design,
    limit,
    loaded,
    write_tables,
)


@case(Origin.PRINTED, "TR 069, 1.2.1, 1.2.2 and (4.11b); ETA-10/0355, Table B1")
def spacing_cover_and_depth(folder: Path) -> Iterator[Value]:
    """Bars on both sides of the least spacing, cover, depth and concrete class."""

    def pair(phi: float, gap: float, other: float = 0) -> Keys:
        return {
            "diameter": phi,
            "bars": [[0, 0], {"x": gap + (phi + (other or phi)) / 2, "y": 0, "diameter": other or phi}],
        }

    for phi, other, least in ((8, 8, 40), (16, 16, 64), (16, 25, 100)):
        words = f"φ{phi} beside φ{other}, at a clear spacing of {least} and {least - 1} mm"
        yield limit(folder, BAR, words, "clear spacing", pair(phi, least, other), pair(phi, least - 1, other))
    for drilling, aid, phi, least in (
        ("HD", False, 16, 42),
        ("HD", True, 16, 34),
        ("CD", False, 25, 76),
        ("HD", True, 25, 50),
    ):
        keys = BAR | {"drilling": drilling, "drilling_aid": aid, "diameter": phi}
        words = f"φ{phi}, {drilling} with{'out' * (not aid)} an aid, 200 mm deep, cover {least} and {least - 1} mm"
        yield limit(folder, keys, words, f"Table 1.{2 if aid else 1})", {"cover": least}, {"cover": least - 1})
    yield limit(folder, BAR, "φ16 at 112 and 111 mm", "under 7 φ", {"embedment": 112}, {"embedment": 111})
    words = "1500 and 1501 mm, where the ETA allows 1500 mm"
    yield limit(folder, BAR, words, "ETA allows", {"embedment": 1500}, {"embedment": 1501})
    yield limit(folder, BAR, "C20/25 and C16/20", "TR 069, 1.2.2", {"concrete": "C20/25"}, {"concrete": "C16/20"})


@case(Origin.PRINTED, "EAD 330087, Table 2.6")
def seismic_cover(folder: Path) -> Iterator[Value]:
    """A φ16 bar under seismic action, where the ETA declares no reduced cover."""
    keys = ANCHORAGE | {
        "action": "seismic",
        "c_d": None,
        "bars": [[0, 0]],
        "declared": {"seismic_cover": {"reduced": False}},
    }
    for within, beyond in (((64, 128), (63, 128)), ((64, 128), (64, 127)), ((96, 96), (95, 96))):
        sides = ({"edges": {"x_min": -first - 8, "y_min": -second - 8}} for first, second in (within, beyond))
        yield limit(folder, keys, f"Covers of {within} and {beyond} mm", "Table 2.6", *sides)


@case(Origin.OTHER_ROUTE, f"EN 1992-4 and EN 1992-1-1, (8.6), neither of which was read, {READINGS}")
def room_in_the_member(folder: Path) -> Iterator[Value]:
    """The thinnest member for a hole: its depth, from the larger of 100 mm and 10 φ on, plus 30 mm or 2 φ."""
    for keys, words, least in (
        (BAR | {"diameter": 10}, "φ10 at 200 mm", 230),
        (BAR | {"diameter": 20}, "φ20 at 200 mm", 240),
        (ANCHORAGE | {"diameter": 8}, "φ8 at any depth", 130),
        (ANCHORAGE | {"diameter": 20}, "φ20 at any depth", 240),
    ):
        sides = ({"member_thickness": each} for each in (least, least - 1))
        yield limit(folder, keys, f"{words}, in a member of {least} and {least - 1} mm", "behind the hole", *sides)
    keys = BEAM | loaded(N=50) | {"bars": [[0, 0]]}
    for side, face, inward in (("y_min", -250, 1), ("x_max", 150, -1)):
        verdicts = [design(folder, keys, edges={side: face + inward * each})["verified"] for each in (5, 5.5)]
        yield value(f"Verified where the section overhangs the edge {side} by 5 and 5.5 mm", [True, False], verdicts)


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1 and EN 1992-1-2, {UNREAD}; TR 069, 4.4, 5.2 and Table 3.6.1")
def ranges_of_inputs(folder: Path) -> Iterator[Value]:
    """The ranges that the standards set or imply for the figures of a case."""
    hot = ANCHORAGE | {"action": "fire", "fire": {"temperature": 50}}
    shaken, links = (
        BAR | {"action": "seismic", "seismic": {"crack_width": 0.3}},
        {"transverse_reinforcement": {"area": 99}},
    )
    ranges: list[tuple[Keys, str, str, float, float]] = [
        (ANCHORAGE, "f_yk", "f_yk in N/mm²", 400, 399),
        (ANCHORAGE, "f_yk", "f_yk in N/mm²", 600, 601),
        (LAP, "cast_in.f_yk", "f_yk of the cast-in bar in N/mm²", 400, 399),
        (LAP, "cast_in.f_yk", "f_yk of the cast-in bar in N/mm²", 600, 601),
        (LAP, "lapped_percent", "ρ1 in %", 100, 101),
        (ANCHORAGE | links, "transverse_reinforcement.K", "K", 0.1, 0.11),
        (ANCHORAGE, "national.alpha_cc", "α_cc", 0.8, 0.79),
        (ANCHORAGE, "national.alpha_cc", "α_cc", 1, 1.01),
        (ANCHORAGE, "national.alpha_ct", "α_ct", 1, 1.01),
        (ANCHORAGE, "national.gamma_c", "γ_c", 1, 0.99),
        (ANCHORAGE, "national.gamma_s", "γ_s", 1, 0.99),
        (ANCHORAGE, "national.gamma_M_fi", "γ_M,fi", 1, 0.99),
        (ANCHORAGE, "national.gamma_Ms", "γ_Ms", 1, 0.99),
        (ANCHORAGE, "cot_theta", "cot θ", 1, 0.99),
        (BAR, "sustained_ratio", "α_sus", 1, 1.01),
        (shaken, "seismic.gamma_Rd", "γ_Rd", 1, 0.99),
        (shaken, "seismic.behaviour_factor", "q", 1, 0.99),
        (hot, "fire.minutes", "Duration of the fire in min", 240, 241),
        (hot, "fire.moisture", "Moisture in %", 3, 3.1),
        (hot, "fire.density", "Density in kg/m³", 2000, 1990),
        (hot, "fire.density", "Density in kg/m³", 2600, 2610),
    ]
    for keys, path, words, within, beyond in ranges:
        block, _, key = path.rpartition(".")
        sides = ({block: keys.get(block, {}) | {key: each}} if block else {key: each} for each in (within, beyond))
        yield limit(folder, keys, f"{words}: {within} and {beyond}", key, *sides)


@case(Origin.OWN_RULE, "the manual, on a second ETA with the parameters of TR 069")
def two_etas(folder: Path) -> Iterator[Value]:
    """The stricter of two ETAs holds, whichever of them it is."""
    (folder / "second").mkdir()
    strict = {"installation": {"min_embedment": 180, "max_embedment": 400}, "bond": {"alpha_lb": 1.5}}
    mild = {"installation": {"min_embedment": 120}, "bond": {"alpha_lb": 1.0}}
    for which, first, second in (("first", strict, mild), ("second", mild, strict)):
        write_tables(folder / "second", [16], "C25/30", "HD", second)
        keys = BAR | {"eta_tr069": "second/eta.json", "declared": first}
        words = f"400 and 401 mm, where the {which} allows 400 mm and the other 1500 mm"
        yield limit(folder, keys, words, "ETA allows", {"embedment": 400}, {"embedment": 401})
        result = design(folder, keys)
        words = f"l_v,min in mm and α_lb, where the {which} has 180 and 1.5, and the other 120 and 1.0"
        yield value(words, [180, 1.5], [result["l_v,min"], result["α_lb"]])


@case(Origin.OTHER_ROUTE, f"EAD 330087, Table 1.2; EN 1992-1-1, Figure 8.3, from memory, and {READINGS}")
def worst_bar(folder: Path) -> Iterator[Value]:
    """Of several bars, the one with the least cover or spacing, or the greatest force, counts."""
    sides = ({"edges": {"x_min": -8 - cover}} for cover in (34, 33))
    words = "A cover of 34 and 33 mm at one of two bars, 200 mm deep"
    yield limit(folder, BAR | {"bars": [[0, 0], [200, 0]]}, words, "Table 1.2)", *sides)
    keys = ANCHORAGE | {"c_d": None, "bars": [[0, 0], [100, 0], [400, 0]]}
    yield value("c_d in mm of φ16 bars at 0, 100 and 400 mm", (100 - 16) / 2, design(folder, keys)["c_d"])
    result = design(folder, keys, joint="lap", cast_in={"clear_spacing": 284})
    words = "Utilisation of the cast-in bars at 300 mm, where those are lapped with them at f_yd"
    yield value(words, 3, result["yielding of the cast-in bar: utilisation"])
    # The force acts at the centre of the bars, and the eccentricity shifts 50/200 of it.
    result = design(folder, keys, bars=[[0, 0], [200, 0]], N_Ed=100, eccentricity=[50, 0])
    yield value("σ_s in N/mm²: 100 kN, 50 mm off the centre of two bars 200 mm apart", 75_000 / area(16), result["σ_s"])


@case(Origin.OWN_RULE, "the manual, on an ETA's rows by temperature range")
def rows_by_condition(folder: Path) -> Iterator[Value]:
    """The row that names the case's temperature range goes before one that names none."""
    path = write_tables(folder, [16], "C25/30", "HD", {})
    tables = json.loads(path.read_bytes())
    tables["bond"].append(tables["bond"][0] | {"temperature_range": "II", "f_bd_pir": 2.0, "f_bd_pir_seis": 2.0})
    (folder / "ranges.json").write_text(json.dumps(tables), encoding="utf-8")
    found = [design(folder, ANCHORAGE, eta="ranges.json", temperature_range=each)["f_bd"] for each in ("II", "OTHER")]
    yield value("f_bd in N/mm² in range II, which has 2.0, and in the others, which have 2.7", [2.0, 2.7], found)
