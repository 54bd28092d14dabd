"""Limits: seismic bond and cover."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from assess.curves.cycles import area
from assess.curves.tension import Curve
from assess.results.result import Result
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row, scattered
from assess.validation.cases.ead.printed import DEGRADATION, LEVELS
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, cell, cells, traced, verdict

_PEAKS = [36, 24, 20, 18, 16, 15, 14, 13, 12.5, 12, 11.5]
_RATIOS = ("strength_ratio", "energy_ratio", "residual_ratio")


def _cycled(draft: Draft, row: Row, turns: Sequence[tuple[float, float]], mm_a_second: float) -> Row:
    """A record that runs straight from one point of displacement and load to the next, at a steady speed."""
    slips, loads = zip((0, 0), *turns, strict=True)
    places = np.arange(len(turns) * 8 + 1) / 8
    slip, load = (np.interp(places, range(len(slips)), each) for each in (slips, loads))
    time = np.abs(np.diff(slip, prepend=0)).cumsum() / mm_a_second
    return draft.record(row, time_s=time, load_kN=load, displacement_mm=slip)


def _spread(rows: Sequence[Row], column: str, cv: float) -> None:
    mean = sum(row[column] for row in rows) / len(rows)
    for row, factor in zip(rows, scattered(len(rows), cv), strict=True):
        row[column] = mean * factor


@case(Origin.CONSTRUCTED, "records that follow the protocol of EAD 330087, 2.2.4")
def constant_slip(folder: Path) -> Iterator[Value]:
    """Ten cycles of ±δ1 at up to 0.5 Hz. The amplitude may be 10 % off, and the frequency 5 %."""
    draft = Draft(folder, seismic=True)

    def cycled(cycles: int = 10, amplitude: float = 1.5, hertz: float = 0.1, pushes: Sequence[float] = ()) -> Row:
        factor = 1 + len(draft.rows) / 100
        turns = [(side * amplitude, side * factor * peak) for peak in _PEAKS[:cycles] for side in (1, -1)]
        for number, push in enumerate(pushes):
            turns[-1 - 2 * number] = -push, turns[-1 - 2 * number][1]
        return _cycled(draft, draft.one("S1"), [*turns, (0, 0), (2.8, 30), (5, 10)], 4 * amplitude * hertz)

    row = cycled()
    obtained = traced(draft.run(), row, "N_1", "N_2", "N_5", "N_10", "N_res", "s_res")
    name = "Loads in N of cycles 1, 2, 5, 10 and the residual test, and its slip in mm"
    yield value(name, [36_000, 24_000, 16_000, 12_000, 30_000, 2.8], obtained)
    draft.probe("Cycles", {9: BLOCKER, 10: ACCEPTED, 11: DEVIATION}, cycled)
    verdicts = {1.34: BLOCKER, 1.36: ACCEPTED, 1.64: ACCEPTED, 1.66: DEVIATION}
    draft.probe("Amplitude in mm for φ12", verdicts, lambda amplitude: cycled(amplitude=amplitude))
    draft.probe("That of the pushes alone", {1.34: BLOCKER}, lambda push: cycled(pushes=[push] * 10))
    verdicts = {1: DEVIATION, 4: BLOCKER}
    draft.probe("Pushes of only 1.1 mm", verdicts, lambda count: cycled(pushes=[1.1] * count))
    draft.probe("Frequency in Hz", {0.52: ACCEPTED, 0.53: DEVIATION}, lambda hertz: cycled(hertz=hertz))
    yield from draft.verdicts()
    draft.rows.clear()
    cycled(pushes=[0.8] * 10)
    yield value("Pushes of 0.8 mm are so short that nobody can accept them", BLOCKER, verdict(draft.run(), "far under"))


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.4 and (2.18)")
def scatter(folder: Path) -> Iterator[Value]:
    """The scatter of loads and displacements in series S1 and S2."""
    draft = Draft(folder, seismic=True)
    for column in DEGRADATION:
        _spread(draft.add("S1", batch=column), column, 25)
    limits = [("cycle_2_kN", 30), ("cycle_2_kN", 30.1), ("peak_displacement_mm", 40), ("peak_displacement_mm", 40.1)]
    for number, (column, cv) in enumerate(limits):
        _spread(draft.add("S2", batch=f"L{number}"), column, cv)
    draft.add("S2", count=1, batch="one")
    draft.add("S2", count=2, cv=7, batch="two")
    result = draft.run()
    factors = cells(result.details, "seismic_series", "beta_cv_seis", series="S1")
    yield value("β_cv,seis for 25 % in one of the five loads, for each", [1 / 1.15] * 5, factors)
    verdicts = [verdict(result, f"scatter/HD/S2/d12/C50/L{number}") for number in range(4)]
    yield value("cv_F of 30 and 30.1 %, and cv_δ of 40 and 40.1 %", [ACCEPTED, BLOCKER] * 2, verdicts)
    few = [cell(result, "seismic_series", "cv_F", batch=batch) for batch in ("one", "two")]
    yield value("cv_F in per cent of one test, and of two", [None, 7], few)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.20) to (2.24)")
def steps(folder: Path) -> Iterator[Value]:
    """f_bd,PIR,seis in N/mm² from C12/15 to C50/60, for a mortar with 14 and 20 N/mm² in C20/25 and C50/60."""

    def row(draft: Draft, **readings: str) -> list[Any]:
        return cells(draft.run(**readings).details, "bond", "f_bd_pir_seis")

    draft = Draft(folder, seismic=True).reference(14, 20)
    draft.add("S1", 12)
    yield value("Without series S2", [None, *[2.0] * 8], row(draft))
    draft.add("S2", 15)
    # α_seis = 15/18.4, so the line gives 11.41, 12.23, 13.04, 13.86, 14.67, 15.49 and 16.30.
    yield value("With 15 N/mm² in series S2", [None, 2.0, 2.3, 2.7, 2.7, 3.0, 3.4, 3.4, 3.7], row(draft))
    # From 14, it gives 14.38, 14.77, 15.15, 15.54, 15.92 and 16.30.
    expected = [None, 2.0, 2.3, 2.7, 3.0, 3.4, 3.4, 3.7, 3.7]
    yield value("The same, where S2 scales the upper end alone", expected, row(draft, seismic_ends="separate"))
    draft = Draft(folder, seismic={"min_concrete": "C25/30", "max_concrete": "C45/55"}).reference(14, 20)
    draft.add("S1", 13, concrete="C25/30", fc_cube_MPa=31)
    draft.add("S2", 18, concrete="C40/50", fc_cube_MPa=50)
    expected = [None, None, None, 2.7, 3.0, 3.4, 3.7, 3.7, None]
    yield value("Tested in C25/30 and C40/50, and applied for up to C45/55", expected, row(draft))
    draft = Draft(folder, diameters=[12, 16], seismic=True).reference(14, 20).reference(14, 20, 16)
    draft.add("S1", 13)
    draft.add("S2", 19)
    draft.add("S1", 13, 16, concrete="C25/30", fc_cube_MPa=31)
    draft.add("S2", 18, 16, concrete="C40/50", fc_cube_MPa=50)
    name = "φ12, tested in C16/20 and C50/60, where φ16 was tested in C25/30 and C40/50"
    yield value(name, [*expected[:-1], 3.7], row(draft)[:9])


def _beam_ends(draft: Draft, seconds: float = 60, cube: float = 20, overshoot: float = 1) -> Result:
    """Cast-in: 80 kN at 0.4 mm and 64 kN at 1 mm. Post-installed: 100 kN at each level, and then 40 kN."""
    for number, row in enumerate(draft.add("S3.1", size=20, fc_cube_MPa=25)):
        slip = np.linspace(0, 1.6, 33 + 8 * number)
        draft.record(row, load_kN=np.interp(slip, [0, 0.4, 1.6], [0, 80, 48]), displacement_mm=slip)
    for row, factor in zip(draft.add("S3.2", size=20, fc_cube_MPa=cube), scattered(5, 2), strict=True):
        reaches = [
            (level * far, load * factor) for level in LEVELS for far, load in ((1, 100), (overshoot, 80), (1, 70))
        ]
        turns = [turn for reach in reaches for turn in (reach, (0, -5 * factor))]
        _cycled(draft, row, [*turns, (1.5, 40 * factor), (3, 15 * factor)], 0.5 / seconds)
    return draft.run()


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.5 and (2.25) to (2.28), on records of straight pieces")
def splitting_records(folder: Path) -> Iterator[Value]:
    """The ratios of post-installed to cast-in bars, and the protocol. The rate of loading may be 5 % off."""
    words = ("eight levels", "the levels are not", "concrete differs", "loading rate")
    draft = Draft(folder, diameters=[20], seismic=True)
    result = _beam_ends(draft, seconds=58)
    yield value("s_max in mm, where the load has fallen to 80 %", 1, cell(result, "splitting", "s_max_mm"))
    loads = traced(result, draft.rows[5], *(f"N_{level}" for level in range(1, 9)))
    yield value("Loads in N of the eight levels, in the middle one of the five tests", [100_000] * 8, loads)
    # The areas are 16 + 43.2 and 2.5 + 95 kNmm.
    expected = [ratio * (25 / 20) ** 0.25 for ratio in (100 / 80, 97.5 / 59.2, 40 / 80)]
    yield value("Strength, energy and residual ratio", expected, [cell(result, "splitting", key) for key in _RATIOS])
    name = "Eight levels of three cycles; their amplitudes; concretes 5 N/mm² apart; 0.5 s_max in 58 s"
    yield value(name, [ACCEPTED] * 4, [verdict(result, each) for each in words])
    result = _beam_ends(Draft(folder, diameters=[20], seismic=True), seconds=56, cube=30.1, overshoot=1.17)
    name = "The same with second cycles that go 17 % too far; 5.1 N/mm² apart; 56 s"
    yield value(name, [ACCEPTED, ACCEPTED, DEVIATION, DEVIATION], [verdict(result, each) for each in words])
    triangle = Curve(np.array([0, 1.0]), np.array([0, 10.0]))
    areas = [area(triangle, end, 0.05) for end in (0.5, 1.04, 1.06)]
    yield value(
        "Area in kNmm up to 0.5, 1.04 and 1.06 mm, under a line to 10 kN at 1 mm, bridged by 0.05 mm",
        [1.25, 5.4, 5],
        areas,
    )


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.5.2 and (2.26) to (2.28), on the register's figures")
def splitting_criteria(folder: Path) -> Iterator[Value]:
    """Whether a cover of 2φ suffices, at the limit of each criterion and just beyond it."""

    def assessed(strength: float = 1, energy: float = 1, residual: float = 0.4, **cv: float) -> Result:
        draft = Draft(folder, diameters=[20], seismic=True)
        cast_in, installed = draft.add("S3.1", 7, 20), draft.add("S3.2", 7 * strength, 20)
        for row in installed:
            row["peak_load_kN"] = row["level_4_kN"] * residual / strength
        points = [
            (0, 0),
            *((share, sum(row[f"level_{n}_kN"] for row in installed) / 5) for n, share in enumerate(LEVELS, 1)),
        ]
        under_envelope = sum((far - near) * (low + high) / 2 for (near, low), (far, high) in pairwise(points))
        for row in cast_in:
            row["energy_kNmm"] = under_envelope / energy
        for column, scatter in cv.items():
            _spread(installed, column, scatter)
        return draft.run()

    result = assessed(level_1_kN=35, level_8_kN=25, peak_displacement_mm=40)
    obtained = [cell(result, "splitting", key) for key in (*_RATIOS, "cv_F", "cv_delta", "reduced")]
    name = "Strength, energy and residual ratio, cv_F from 0.25 s_max on and cv_δ in per cent, and the verdict"
    yield value(name, [1, 1, 0.4, 25, 40, True], obtained)
    beyond = [assessed(strength=0.99), assessed(energy=0.99), assessed(residual=0.39)]
    beyond += [assessed(level_4_kN=25.1), assessed(peak_displacement_mm=40.1)]
    verdicts = [cell(each, "splitting", "reduced") for each in beyond]
    yield value("The verdict with one of them at 0.99, 0.99, 0.39, 25.1 and 40.1", [False] * 5, verdicts)
    scatters = [cell(assessed(**{f"level_{level}_kN": 26}), "splitting", "cv_F") for level in (5, 6, 7)]
    yield value("cv_F in per cent, with 26 at one of 0.375, 0.5 and 0.75 s_max", [26] * 3, scatters)
