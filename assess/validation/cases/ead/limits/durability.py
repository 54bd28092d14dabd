"""Limits: freeze/thaw, corrosion and installation."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from assess.curves import Floats
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row
from assess.validation.cases.ead.printed import AS_READ
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, cells, of_tests, traced, verdict


@case(Origin.AS_READ, "EAD 330087, 2.2.1.8, with the program's documented figures for “stabilised”")
def freeze_thaw(folder: Path) -> Iterator[Value]:
    """The number of cycles, and what the last ten may add."""
    draft = Draft(folder)
    for first, most in ((0.1, 0.02), (0.02, 0.01), (0.004, 0.0049)):
        what = f"mm added by the last 10 cycles, after {first} by the first 10"
        draft.vary("15", "s_last_10_mm", what, {most: ACCEPTED, most + 0.0002: BLOCKER}, s_first_10_mm=first)
    yield from draft.verdicts()
    draft, cycle = Draft(folder), np.arange(51)
    slip = 0.3 - 0.2 * np.exp(-cycle / 12)
    logged = draft.record(draft.one("15"), "history_file", cycle=cycle, displacement_mm=slip)
    gaps = draft.record(
        draft.one("15"),
        "history_file",
        cycle=cycle[[0, *range(20, 51)]],
        displacement_mm=slip[[0, *range(20, 51)]] * 1.1,
    )
    for cycles in (49, 50):
        draft.add("15", count=2, cycles=cycles, batch=cycles)
    result = draft.run()
    verdicts = [verdict(result, f"duration/HD/15/d12/{cycles}") for cycles in (49, 50)]
    yield value("49 and 50 cycles", [BLOCKER, ACCEPTED], verdicts)
    yield value(
        "A log with no reading between the start and cycle 20",
        BLOCKER,
        verdict(result, f"{gaps['test_id']}: its log has no readings"),
    )
    added = [0.2 * (math.exp(-start / 12) - math.exp(-(start + 10) / 12)) for start in (0, 40)]
    obtained = traced(result, logged, "n_cycles", "Δs_first", "Δs_last")
    yield value("A log of 0.3 − 0.2 e^(−n/12) mm: its cycles, and the first and last 10 in mm", [50, *added], obtained)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.10, {AS_READ}")
def corrosion(folder: Path) -> Iterator[Value]:
    """Current, potential and duration. Where the bars show no corrosion, the potential may be lower."""

    def judged(**figures: Any) -> str:
        draft = Draft(folder)
        draft.add("17", duration_days=90, current_uA=0.28, potential_V=-0.2, result="fail")[0].update(figures)
        result = draft.run()
        return BLOCKER if BLOCKER in {verdict(result, "corrosion/"), verdict(result, "duration/")} else ACCEPTED

    yield value("90 days, 0.28 µA and −0.2 V, with corrosion products", ACCEPTED, judged())
    beyond = [judged(duration_days=89.9), judged(current_uA=-0.281), judged(potential_V=-0.201)]
    yield value("The same with 89.9 days, with 0.281 µA, or with −0.201 V", [BLOCKER] * 3, beyond)
    draft = Draft(folder)
    draft.add("17", potential_V=-0.3)
    yield value("−0.3 V with no corrosion products", ACCEPTED, verdict(draft.run(), "corrosion/"))


@case(Origin.CONSTRUCTED, "logs of a current and a potential that settle, for EAD 330087, 2.2.1.10")
def corrosion_log(folder: Path) -> Iterator[Value]:
    """The last third of 90 days counts, by its daily means. Readings are an hour apart, or half as long again."""
    draft, hourly = Draft(folder), np.arange(90 * 24 + 1) / 24

    def logged(days: Floats, start: float) -> Row:
        current = start - 0.004 * days + 0.05 * np.cos(2 * np.pi * days)
        potential = -start + 0.005 * days
        return draft.record(draft.one("17"), time_d=days, current_uA=current, potential_V=potential)

    row = logged(hourly, 0.5)
    result = draft.run()
    obtained = [each for key in ("duration_days", "current_uA", "potential_V") for each in of_tests(result, key, [row])]
    expected = [90, 0.5 - 0.004 * (60 + 11.5 / 24), -0.5 + 0.005 * 60]
    yield value(
        "Days, the mean current of day 61 in µA, and the lowest potential in V", expected, obtained, relative=1e-6
    )
    draft = Draft(folder)
    draft.probe(
        "Hours between readings", {1.4: ACCEPTED, 1.6: DEVIATION}, lambda h: logged(np.arange(0, 90.1, h / 24), h / 3)
    )
    draft.probe(
        "Day on which a log resumes that broke off on day 50",
        {69: DEVIATION, 71: BLOCKER},
        lambda day: logged(hourly[(hourly <= 50) | (hourly >= day)], day / 140),
    )
    yield from draft.verdicts()


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.4 and 2.2.1.5, {AS_READ}")
def installation(folder: Path) -> Iterator[Value]:
    """The depth and the temperatures that are declared are those that three tests reached."""
    draft = Draft(folder).complete({12: (14, 20)})
    draft.rows = [row | {"test_id": f"R{row['test_id']}"} for row in draft.rows if row["series"] not in {"9", "10"}]
    for depth in (1000, 900, 800, 700):
        draft.add("9", count=1, embedment_mm=depth)
    for temperature in (40, 38, 35, 30):
        draft.add("10", count=1, temperature_C=temperature)
    eta = draft.run().eta
    yield value("Depth in mm, after 1000, 900, 800 and 700", [800], cells(eta, "installation", "max_embedment"))
    yield value("Highest °C, after 40, 38, 35 and 30", [35], cells(eta, "installation", "max_temperature"))
    for row, temperature in zip((row for row in draft.rows if row["series"] == "9"), (-5, -3, -1, 2), strict=True):
        row["temperature_C"] = temperature
    yield value("Lowest °C, after −5, −3, −1 and 2", [-1], cells(draft.run().eta, "installation", "min_temperature"))
    draft.add("11", count=1, result="fail")
    yield value("One injection with voids", BLOCKER, verdict(draft.run(), "failed/HD/11"))


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.4, 2.2.1.5 and Table A.1, {AS_READ}")
def installation_by_size(folder: Path) -> Iterator[Value]:
    """Tests with a small bar show nothing for a large one."""
    draft = Draft(folder, diameters=[8, 12, 20]).reference()
    for size, count in ((8, 3), (12, 3), (20, 2)):
        draft.add("9", size=size, count=count)
    draft.add("10")
    draft.add("10", size=20, temperature_C=35)
    result = draft.run()
    blocked = [each.scope.diameters for each in result.assessment.blockers if each.code == "count/HD/9"]
    yield value("Size blocked by three tests each of φ8 and φ12, and two of φ20", [[20]], blocked)
    yield value(
        "35 °C is declared, after 40 with φ12 and 35 with φ20", DEVIATION, verdict(result, "so 35 °C is declared")
    )
