"""The schedule for the site, and the data sheet."""

from collections.abc import Iterator
from math import ceil, floor, pi
from pathlib import Path
from typing import Any

from assess.design import schedule
from assess.design.data_sheet.choice import Choice
from assess.design.data_sheet.rows import Size, worked
from assess.design.data_sheet.sheet import DataSheet, Place, data_sheet
from assess.inputs.problems import InputError
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import ANCHORAGE, UNREAD, Keys, bonded, design, write_tables

_SOURCE = f"EN 1992-1-1:2004, 8.4 and 8.7, {UNREAD}; ETA-10/0355, Table B1 and Annex B 8"
_COLUMNS = "l and l_v in mm, N_Rd in kN for α2 = 1.0 and 0.7, mortar in ml, c_min in mm without and with an aid"


@case(Origin.OTHER_ROUTE, f"the mortar level mark of ETA-23/0420; EN 1992-1-1:2004, (8.10), {UNREAD}")
def site_schedule(folder: Path) -> Iterator[Value]:
    """Two φ16 bars at f_yd in C25/30, in holes of 20 mm, lapped in the new member."""
    yield solved(schedule.bar_length, 451, 970, expected=1421)
    yield solved(schedule.all_holes, 3, 61.2, expected=183.6)
    (row,) = design(folder, ANCHORAGE, hole_diameter=20, bars=[[0, 0], [200, 0]])["schedule"]
    depth, lap = ceil(0.7 * bonded()), 10 * ceil(1.5 * bonded() / 10)
    found = [row[key] for key in ("holes", "embedment", "protrusion", "bar_length")]
    yield value("Holes; embedment, protrusion and bar length in mm", [2, depth, lap, depth + lap], found)
    volumes = [row["mortar_ml"], row["total_mortar_ml"] / 2]
    yield value("Mortar in ml for a hole, and half of that for both", [61.2, 61.2], volumes, absolute=0.05)


def _sheet(folder: Path, bond: Keys | None = None, hole: Keys | None = None, **choice: Any) -> DataSheet:
    changes = {"bond": {"alpha_lb": 1} | (bond or {}), "installation": {"hole_diameter": 20} | (hole or {})}
    tables = write_tables(folder, [16], "C25/30", "HD", changes | {"seismic_cover": {"reduced": False}})
    choice.setdefault("action", ["static"])
    return data_sheet(tables, Choice(**choice))


def _size(sheet: DataSheet, joint: str = "anchorage", bond: str = "good") -> Size:
    return sheet.parts[0].tables[Place("C25/30", bond, joint)][0]


def _row(length: int, end_cover: int = 0, alpha_6: float = 1) -> list[float]:
    """Loads are rounded down, and all else up. The mortar fills the hole up to the level mark."""
    depth, force = length + end_cover, pi * 16 * length * 2.7 / alpha_6
    loads = [min(floor(force / alpha_2 / 100) / 10, 87.4) for alpha_2 in (1, 0.7)]
    mortar = pi * 10**2 * depth * (1 - (1.2 * 16**2 / 20**2 - 0.2)) / 1000
    return [length, depth, *loads, ceil(mortar), ceil(30 + 0.06 * depth), ceil(30 + 0.02 * depth)]


@case(Origin.OTHER_ROUTE, _SOURCE)
def data_sheet_rows(folder: Path) -> Iterator[Value]:
    """The data sheet of a φ16 bar in a hole of 20 mm, with f_bd,PIR = 2.7 N/mm² and α_lb = 1."""
    sheet = _sheet(folder)
    size, (least, reduced, full) = _size(sheet), (ceil(share * bonded()) for share in (0.3, 0.7, 1))
    found = [size.yield_load, size.c_d, size.yield_length]
    yield value("N_Rd,s in kN; c_d for α2 = 0.7 and the yield length in mm", [87.4, 48, full], found)
    for length, row in zip((least, round((least + reduced) / 2, -1), reduced, full), size.rows, strict=True):
        yield value(f"Anchorage: {_COLUMNS}", _row(int(length)), row)
    for share, row in ((0.3, _size(sheet, "lap").rows[0]), (1, _size(sheet, "lap").rows[-1])):
        yield value(f"Lap: {_COLUMNS}", _row(ceil(share * 1.5 * bonded()), 50, 1.5), row)
    steps = {each.symbol: each.value for each in worked(sheet.basis, size.bar, "good", "anchorage", size.rows[1])}
    yield value("l_bd in mm of the worked row, for 62.0 kN", 0.7 * 62_000 / (pi * 16 * 2.7), steps["l_bd"])
    yield value(
        "Least length in mm at f_yk = 600 N/mm²",
        ceil(0.3 * bonded(16, 600 / 1.15)),
        _size(_sheet(folder, f_yk=600)).rows[0].length,
    )
    yield value("ρ1 in % by default", 100, sheet.basis.lapped_percent)


@case(Origin.OTHER_ROUTE, f"{_SOURCE}; EAD 330087, Table 2.6")
def data_sheet_limits(folder: Path) -> Iterator[Value]:
    """The first and last rows of that data sheet under other conditions."""
    amplified = {"alpha_lb": 1.5}
    for words, expected, size in (
        ("α_lb = 1.5", 1.5 * 0.3 * bonded(), _size(_sheet(folder, amplified))),
        ("α_lb = 1.5 and f_yk = 400 N/mm²", 1.5 * 160, _size(_sheet(folder, amplified, f_yk=400))),
        ("poor bond", 0.3 * bonded(f_bd=1.89), _size(_sheet(folder), bond="poor")),
        ("a lap in a hole of at least 400 mm", 350, _size(_sheet(folder, hole={"min_embedment": 400}), "lap")),
    ):
        yield value(f"Least length in mm: {words}", ceil(expected), size.rows[0].length)
    lap = _size(_sheet(folder, lapped_percent=25), "lap")
    yield value("Yield length in mm of a lap of 25 %", ceil(bonded()), lap.yield_length)
    lap = _size(_sheet(folder, hole={"max_embedment": 500}, end_cover=25), "lap")
    yield value(f"Lap in a hole of at most 500 mm, c_1 = 25 mm: {_COLUMNS}", _row(475, 25, 1.5), lap.rows[-1])
    try:
        _sheet(folder, lapped_percent=101)
        refused = ""
    except InputError as error:
        refused = error.problems[0].file
    yield value("The option that is refused for a lap of 101 %", "--lapped-percent", refused)
    first = _size(_sheet(folder, {"alpha_lb_seis": 1.2}, action=["seismic"])).rows[0]
    yield value(
        "Least length and cover in mm: seismic, with 2.3 N/mm² and α_lb,seis = 1.2",
        [ceil(1.2 * 0.3 * bonded(f_bd=2.3)), 4 * 16],
        [first.length, first.cover_with_aid],
    )
