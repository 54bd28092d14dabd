"""Limits: sustained load."""

import math
from collections.abc import Iterator
from pathlib import Path
from statistics import linear_regression
from typing import Any

import numpy as np

from assess.curves import Floats
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row, scattered
from assess.validation.cases.ead.printed import AS_READ
from assess.validation.cases.ead.results import (
    ACCEPTED,
    BLOCKER,
    DEVIATION,
    cell,
    cells,
    lives_withheld,
    of_tests,
    traced,
    verdict,
)

# The regime of 2.2.1.7 b): every ten minutes, every hour, every day.
_DAYS: Floats = np.concatenate([np.arange(6) / 144, np.arange(1, 8) / 24, np.arange(1, 186)])


def _logged(draft: Draft, days: Floats = _DAYS, **cells: Any) -> Row:
    """s = 0.1 + a·t^0.15 in mm and days, with an `a` of its own."""
    row = draft.one("14", **cells)
    row["a"] = 0.03 + len(draft.rows) / 10_000
    return draft.record(row, "history_file", time_d=days, displacement_mm=0.1 + row["a"] * days**0.15)


@case(Origin.CONSTRUCTED, "logs that follow (2.2) of EAD 330087 exactly")
def findley(folder: Path) -> Iterator[Value]:
    """The time extrapolated to, and the window that is fitted, in tests of 185 days."""
    draft = Draft(folder, working_life=[50, 100], temperature_range="T2")
    years = {21: (50, 100), 46.5: (50, 100), 47: (10, 20), 50: (10, 20)}
    rows = [_logged(draft, temperature_C=temperature) for temperature in years]
    sparse = _logged(draft, np.arange(0, 186, 5.0))
    for fit, on in (("log", "log(s − s0)"), ("linear", "s")):
        details = draft.run(creep_fit=fit).details
        for row, (temperature, spans) in zip(rows, years.items(), strict=True):
            yield value(
                f"s in mm after {spans[0]} and {spans[1]} years: at {temperature} °C for range T2, fitted on {on}",
                [0.1 + row["a"] * (365.25 * span) ** 0.15 for span in spans],
                cells(details, "creep", "s_extrapolated_mm", test_id=row["test_id"]),
                relative=1e-6,
            )
    daily, rare = (cells(details, "creep", "window_from_day", test_id=row["test_id"]) for row in (rows[0], sparse))
    yield value("First day of the window for 50 and 100 years: the last 20 and 70 days", [165, 115], daily)
    yield value("The same with a reading every 5 days: the last 20 readings", [90, 90], rare)
    draft = Draft(folder)
    row = _logged(draft, temperature_C=25)
    expected = 0.1 + row["a"] * (365.25 * 50) ** 0.15
    obtained = cell(draft.run(), "creep", "s_extrapolated_mm")
    yield value("s in mm after 50 years: a test at 25 °C for range T1", expected, obtained, relative=1e-6)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.1.7, by linear regression")
def regression(folder: Path) -> Iterator[Value]:
    """The fit, its standard error and the slopes that show stabilisation, on a log with a ripple."""
    draft, slip = Draft(folder), 0.1 + 0.03 * _DAYS**0.15 * (1 + 0.0005 * np.sin(2 * _DAYS))
    row = draft.record(draft.one("14"), "history_file", time_d=_DAYS, displacement_mm=slip)
    result = draft.run()
    line, covariance = np.polyfit(np.log(_DAYS[-21:]), np.log(slip[-21:] - 0.1), 1, cov=True)
    far = np.array([math.log(50 * 365.25), 1])
    creep = math.exp(line @ far)
    yield value("s in mm after 50 years", 0.1 + creep, cell(result, "creep", "s_extrapolated_mm"), relative=1e-6)
    error = creep * math.sqrt(far @ covariance @ far)
    yield value("Its standard error in mm", error, cell(result, "creep", "s_standard_error_mm"), absolute=1e-6)
    spans = [(185 / part <= _DAYS) & (2 * 185 / part >= _DAYS) for part in (4, 2)]
    slopes = [linear_regression(np.log(_DAYS[span]).tolist(), np.log(slip[span]).tolist()).slope for span in spans]
    obtained = traced(result, row, "b_mid", "b_end")
    yield value("Log-log slope from T/4 to T/2, and from T/2 to T", slopes, obtained, relative=1e-6)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7, {AS_READ}")
def monitoring(folder: Path) -> Iterator[Value]:
    """The regime of readings. An interval may be half as long again before it is a deviation."""

    def probe(draft: Draft, what: str, start: float, in_days: float, verdicts: dict[float, str]) -> None:
        def with_gap(length: float) -> Row:
            ends = [start, start + length * in_days]
            outside = (ends[0] - 1e-6 > _DAYS) | (ends[1] + 1e-6 < _DAYS)
            return _logged(draft, np.union1d(_DAYS[outside], ends))

        draft.probe(what, verdicts, with_gap)

    draft, minute = Draft(folder), 1 / 1440
    probe(draft, "Minutes to the next reading after 50 minutes", 50 * minute, minute, {14: ACCEPTED, 16: DEVIATION})
    for hour in (1, 6):
        probe(draft, f"Minutes to the next reading after {hour} h", hour / 24, minute, {85: ACCEPTED, 95: DEVIATION})
    probe(draft, "Days to the next reading after 9 days", 9, 1, {1.4: ACCEPTED, 1.6: DEVIATION})
    probe(
        draft,
        "Days to the next reading after 10 days",
        10,
        1,
        {14: ACCEPTED, 16: DEVIATION, 29: DEVIATION, 31: BLOCKER},
    )
    draft.probe(
        "Days of a log that ends early, but keeps the regime",
        {80: ACCEPTED},
        lambda days: _logged(draft, _DAYS[days >= _DAYS]),
    )
    yield from draft.verdicts()
    draft = Draft(folder, working_life=[50, 100])
    probe(draft, "Days to the next reading after 10 days, for 100 years", 10, 1, {1.4: ACCEPTED, 1.6: DEVIATION})
    yield from draft.verdicts()


@case(Origin.AS_READ, f"EAD 330087, B.1.5, {AS_READ}")
def measuring_bias(folder: Path) -> Iterator[Value]:
    """The register may differ from the log by 2 % in the load and by 0.02 mm in s0."""
    draft = Draft(folder)

    def loaded(share: float) -> Row:
        slip = 0.1 + 0.03 * share * _DAYS**0.15
        row = draft.one("14", sustained_load_kN=25)
        return draft.record(row, "history_file", time_d=_DAYS, displacement_mm=slip, load_kN=25 * share + 0 * slip)

    draft.probe("The log's load over the register's 25 kN", {0.979: DEVIATION, 0.981: ACCEPTED}, loaded)
    draft.probe(
        "The register's s0 in mm, where the log has 0.1",
        {0.079: BLOCKER, 0.081: ACCEPTED},
        lambda s_0: _logged(draft, s0_mm=s_0),
    )
    yield from draft.verdicts()
    yield value(
        "The loads in kN that count in those two",
        [24.475, 25],
        of_tests(draft.run(), "sustained_load_kN", draft.rows[:2]),
    )


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7, {AS_READ}")
def duration_and_limit(folder: Path) -> Iterator[Value]:
    """Three months are 90 days and six 181, of which a tenth can be waived. Creep has to stay under s_u,adh."""
    for life, days in ((50, 90), (100, 181)):
        draft, lengths = Draft(folder, working_life=[life]), [days, days - 0.1, 0.9 * days, 0.9 * days - 0.1]
        codes = [f"duration/HD/14/d12/L{number}/{life}y" for number in range(4)]
        draft.product["waivers"] = [{"blocker": code, "reason": "Synthetic"} for code in codes[2:]]
        for number, length in enumerate(lengths):
            draft.add("14", count=4, duration_days=length, batch=f"L{number}")
        result = draft.run()
        yield value(
            f"{life} years: {days} and {lengths[1]:g} days, and with a waiver {lengths[2]:g} and {lengths[3]:g}",
            [ACCEPTED, BLOCKER, DEVIATION, BLOCKER],
            [verdict(result, f"batch L{number}: too short") for number in range(4)],
        )
    draft = Draft(folder, temperature_range="T2").reference()
    for row, slip in zip(draft.add("1", temperature_C=50), (0.4, 0.5, 0.5, 0.5, 0.7), strict=True):
        row["adhesion_displacement_mm"] = slip
    rows = [draft.one("14", temperature_C=50, s_extrapolated_50_mm=slip) for slip in (0.519, 0.521)]
    result = draft.run()
    name = "Limit in mm at 50 °C, from 0.4, 0.5, 0.5, 0.5 and 0.7 in series 1 at that temperature"
    yield value(name, 0.52, cell(result, "creep", "s_limit_mm", test_id=rows[0]["test_id"]))
    verdicts = [verdict(result, f"creep/HD/{row['test_id']}/") for row in rows]
    yield value("Creep of 0.519 and 0.521 mm", [ACCEPTED, BLOCKER], verdicts)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7 b), {AS_READ}")
def fewer_tests_for_100_years(folder: Path) -> Iterator[Value]:
    """Three tests of six months suffice after five for 50 years that scatter by at most 10 %."""

    def judged(longer: int = 3, over: str = "") -> str:
        draft = Draft(folder, working_life=[50, 100])
        cv = {name: 10.1 if name == over else 9.9 for name in ("1", "14", "s_end_mm", "s_extrapolated_50_mm")}
        draft.add("1", cv=cv["1"])
        rows = draft.add("14", cv=cv["14"])
        for column, mean in (("s_end_mm", 0.2), ("s_extrapolated_50_mm", 0.3)):
            for row, factor in zip(rows, scattered(5, cv[column]), strict=True):
                row[column] = mean * factor
        if over == "a gap":
            del rows[-1]["s_end_mm"]
        for row in rows[longer:]:
            row["duration_days"] = 95
        return verdict(draft.run(), "too short for 100 years")

    yield value("Three and two such tests, after 9.9 %", [ACCEPTED, BLOCKER], [judged(3), judged(2)])
    yield value("Three, where one of the five has no last slip", BLOCKER, judged(over="a gap"))
    obtained = [judged(over=name) for name in ("1", "14", "s_end_mm", "s_extrapolated_50_mm")]
    yield value(
        "Three, after 10.1 % in the reference, the residual loads, the last or the extrapolated slip",
        [BLOCKER] * 4,
        obtained,
    )
    draft = Draft(folder, working_life=[50, 100]).reference(14)
    draft.add("14", 11.2, cv=31)
    draft.add("14", 14, count=10, duration_days=95)
    result = draft.run()
    name = "α/rqd.α for 50 and 100 years: five long tests with α = 0.8 beside ten short ones with 1.0"
    yield value(name, [1, 0.8 / 0.9], cells(result.details, "reductions", "alpha_ratio"))
    yield value("Working life in years that their scatter of 31 % blocks", [100], lives_withheld(result, "scatter/"))


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7 and 2.2.1.8, {AS_READ}")
def shortest_test(folder: Path) -> Iterator[Value]:
    """One test that is far too short cannot be waived, even beside one that falls just short."""
    draft = Draft(folder).reference()
    for series, column, figures in (
        ("14", "duration_days", (89, 20)),
        ("15", "cycles", (49, 10)),
        ("17", "duration_days", (89, 20)),
    ):
        for row, figure in zip(draft.add(series), figures, strict=False):
            row[column] = figure
    blockers = [each for each in draft.run().assessment.blockers if each.code.startswith("duration/")]
    yield value("Series 14, 15 and 17 can be waived", [False] * 3, [each.waivable for each in blockers])


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7, {AS_READ}")
def missing_temperature(folder: Path) -> Iterator[Value]:
    """Range T2 needs five tests of series 1 and of series 14 at 50 °C."""
    draft = Draft(folder, temperature_range="T2").reference()
    draft.add("14")
    yield value("With tests at 21 °C alone", BLOCKER, verdict(draft.run(), "missing/HD/14/50C"))
    draft.add("14", count=4, temperature_C=50)
    draft.add("1", count=4, temperature_C=50)
    draft.add("1", count=4, temperature_C=60)
    result = draft.run()
    groups = ("14, φ12, 50", "1, φ12, 50", "1, φ12, 60")
    obtained = [verdict(result, f"series {group} °C: too few") for group in groups]
    yield value(
        "With four of series 14 at 50 °C, and four of series 1 at each of 50 and 60 °C", [BLOCKER] * 3, obtained
    )


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7 and 2.2.1.8, {AS_READ}")
def repeated_at_a_lower_load(folder: Path) -> Iterator[Value]:
    """Five tests replace those that failed only at a load under that of every failure."""
    for series, failure in (("14", {"s_extrapolated_50_mm": 2}), ("15", {"s_last_10_mm": 0.05})):
        draft, counted = Draft(folder).reference(14, 20), []
        draft.add(series, 15, count=1, sustained_load_kN=30, **failure)
        lower = draft.add(series, 15.5, count=1, sustained_load_kN=24, **failure)[0]
        draft.add(series, 16, sustained_load_kN=23)
        for load in (24, 25):
            lower["sustained_load_kN"] = load
            counted += cells(draft.run().details, "series", "n", series=series)
        yield value(
            f"Series {series}: tests counted at 23 kN, after failures at 30 and at 24 or 25 kN", [7, 5], counted
        )
