"""Limits: the conditions of a test."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial
from pathlib import Path
from typing import Any

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row
from assess.validation.cases.ead.printed import AS_READ
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, NOT_COUNTED, of_tests


def _within(low: float, high: float, step: float, under: str = DEVIATION, over: str = DEVIATION) -> dict[float, str]:
    return {low - step: under, low: ACCEPTED, high: ACCEPTED, high + step: over}


@case(Origin.AS_READ, f"EAD 330087, 1.3.4, 2.2.1.10, A.1 and A2.2, {AS_READ}")
def specimens(folder: Path) -> Iterator[Value]:
    """Verdicts on each side of the ranges for cube strength, age, ribs, temperature and embedment."""
    draft = Draft(folder, seismic=True)
    for series, low, high in (("S1", 20, 30), ("1", 25, 35), ("2", 60, 70)):
        far_under = {low - 5.1: NOT_COUNTED, low - 5: DEVIATION}
        draft.vary(series, "fc_cube_MPa", "cube strength in N/mm²", far_under | _within(low, high, 0.1))
    draft.vary("7", "concrete", "class of concrete", {"C20/25": ACCEPTED, "C16/20": DEVIATION})
    draft.vary("1", "age_days", "age of the concrete in days", {20: DEVIATION, 21: ACCEPTED})
    draft.vary("1", "rib_area", "relative rib area", _within(0.05, 0.10, 0.001))
    draft.vary("1", "temperature_C", "temperature in °C", _within(18, 24, 0.1))
    draft.vary("17", "embedment_mm", "embedment in mm", _within(67, 73, 0.1))
    return draft.verdicts()


@case(Origin.OTHER_ROUTE, "EAD 330087, B.1 and B.1.1.8")
def control_specimens(folder: Path) -> Iterator[Value]:
    """Concrete strengths from a table of batches: the mean of three specimens, interpolated to the day of the test."""
    draft, lines = Draft(folder), ["batch,cast_date,date,fc_cube_MPa"]

    def tested(specimens: int = 3, age: int = 32) -> Row:
        """On 14 March, with cubes crushed 4 days before and 6 days after."""
        row = draft.one("1", fc_cube_MPa="", date="2025-03-14")
        cast = date(2025, 3, 14) - timedelta(age)
        for day, cubes in ((10, (28.1, 29.0, 28.7)), (20, (30.2, 29.5, 30.9))):
            lines.extend(f"{row['batch']},{cast},2025-03-{day},{cube}" for cube in cubes[:specimens])
        return row

    draft.probe("Specimens on each day", {3: ACCEPTED, 2: BLOCKER}, tested)
    draft.probe("Age in days at the test", {20: DEVIATION, 21: ACCEPTED}, lambda age: tested(age=age))
    same_day = tested()
    same_day["date"] = "2025-03-20"
    (folder / "concrete.csv").write_text("\n".join(lines), encoding="utf-8")
    yield from draft.verdicts()
    name = "f_c in N/mm², from means of 28.6 four days before and 30.2 six days after, and on that later day"
    yield value(
        name, [(0.6 * 28.6 + 0.4 * 30.2) / 1.25, 30.2 / 1.25], of_tests(draft.run(), "f_c", [draft.rows[0], same_day])
    )


@case(Origin.AS_READ, f"EAD 330087, A.1, A2.3 and A2.6, {AS_READ}")
def steel_failure_and_yielding(folder: Path) -> Iterator[Value]:
    """Verdicts on steel stresses around the yield strength, and on a rupture reported at too low a load."""
    draft = Draft(folder)

    def stressed(stress: float, **cells: Any) -> Row:
        """At 10φ the steel has 40 times the stress of the bond."""
        return draft.add("7", stress / 40, count=1, batch=stress, **cells)[0]

    for f_y, limit, under in ((550, 550, ACCEPTED), (400, 500, DEVIATION)):
        draft.probe(
            f"Steel stress in N/mm² of a bar with f_y = {f_y}, where A.1 asks for 500",
            {limit - 2: under, limit + 2: NOT_COUNTED},
            partial(stressed, f_y_MPa=f_y),
        )
    draft.probe(
        "Steel stress in N/mm² at a steel failure",
        {398: BLOCKER, 402: NOT_COUNTED},
        partial(stressed, failure_mode="s"),
    )
    draft.vary("7", "f_y_MPa", "yield strength in N/mm²", {499: DEVIATION, 500: ACCEPTED})
    draft.vary("16", "failure_mode", "failure mode", {"bb": ACCEPTED, "sp": NOT_COUNTED})
    return draft.verdicts()


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.2, 2.2.1.3, 2.2.7, A.1 and B.2.1, {AS_READ}")
def installation(folder: Path) -> Iterator[Value]:
    """Cracks, cleaning, drill and curing. A test milder than the EAD's blocks, and a harder one deviates."""
    draft = Draft(folder, fire=True, instructions={"curing_time_h": 24, "blows": 8, "brushes": 6})
    draft.product["installation"] = {"drill_diameter": {12: 16}}
    draft.vary("3", "crack_width_mm", "crack width in mm", _within(0.3, 0.33, 0.005, BLOCKER))
    for series, days in (("1", 5), ("18", 14)):
        verdicts = _within(24, 24 + 24 * days, 1, over=BLOCKER)
        draft.vary(series, "curing_time_h", "hours since installation, where curing takes 24", verdicts)
    draft.vary("7", "cleaning_blows", "blows, where 8 are prescribed", _within(2, 2, 1, over=BLOCKER))
    draft.vary("8", "cleaning_brushes", "brushings, where 6 are prescribed", _within(1, 1, 1, over=BLOCKER))
    draft.vary("8", "saturation_days", "days of saturation", {7.9: BLOCKER, 8: ACCEPTED})
    draft.vary("14", "drill_diameter_mm", "drill in mm, where the largest is 16", _within(16, 17, 0.1, BLOCKER))
    yield from draft.verdicts()
    draft = Draft(folder, instructions={"blows": 2, "brushes": 1})
    draft.vary("7", "cleaning_blows", "blows, where 2 are prescribed", _within(1, 1, 1, over=BLOCKER))
    draft.vary("7", "cleaning_brushes", "brushings, where 1 is prescribed", {0: ACCEPTED, 1: BLOCKER})
    yield from draft.verdicts()


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7 to 2.2.1.10, {AS_READ}")
def exposure(folder: Path) -> Iterator[Value]:
    """Temperatures and storage of the long-term tests, likewise."""
    draft = Draft(folder, temperature_range="T2", chloride_class=0.4)
    draft.vary("14", "held_mean_C", "mean °C at ambient temperature", _within(18, 24, 0.1, BLOCKER))
    for column, what, verdicts in (
        ("held_mean_C", "mean", _within(50, 53, 0.1, BLOCKER)),
        ("held_min_C", "lowest", {46.9: BLOCKER, 47: ACCEPTED}),
        ("held_max_C", "highest", _within(47, 53, 0.1, BLOCKER)),
    ):
        draft.vary("14", column, f"{what} °C in a test at 50 °C", verdicts, temperature_C=50)
    draft.vary("15", "held_min_C", "°C when frozen", _within(-22, -18, 0.1, over=BLOCKER))
    draft.vary("15", "held_max_C", "°C when thawed", _within(18, 22, 0.1, BLOCKER))
    for stored in ("reference", "alkali"):
        draft.vary("16", "storage_h", f"hours of storage, {stored}", {1999: BLOCKER, 2000: ACCEPTED}, exposure=stored)
    draft.vary("16", "lowest_pH", "lowest pH", {12.9: BLOCKER, 13: ACCEPTED}, exposure="alkali")
    draft.vary("16", "sulphur_cycles", "cycles in sulphurous air", {79: BLOCKER, 80: ACCEPTED}, exposure="sulphur")
    draft.vary("17", "chloride_percent", "per cent of chloride for class 0.40", {0.39: BLOCKER, 0.4: ACCEPTED})
    return draft.verdicts()
