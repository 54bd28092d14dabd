"""Figures typed into the register, held against the record beside them and against each other."""

import math
from typing import NamedTuple

import numpy as np

from assess.campaign.review.entries import EXCLUDE
from assess.ead330087.programme.table_a1 import PASS_FAIL
from assess.ead330087.specimens.plausibility import CLAUSE
from assess.ead330087.specimens.pull_out import F_YK
from assess.ead330087.specimens.trial import Trial

_FAR_UNDER_YIELD = 0.8


class _Bearing(NamedTuple):
    """The quantities of which one has to agree with a cell, within a share and an amount in the cell's unit."""

    symbols: tuple[str, ...]
    share: float
    amount: float = 0.0
    record: str = "file"


_BORNE_BY = {
    "peak_load_kN": _Bearing(("N_max", "N_u", "N_res"), 0.02),
    "load_at_delta1_kN": _Bearing((), 0.03),
    "peak_displacement_mm": _Bearing(("s_u", "s_res"), 0.35, 0.05),  # a peak is flat
    "s_80_mm": _Bearing(("s_80",), 0.1, 0.02),
    **{f"cycle_{i}_kN": _Bearing((f"N_{i}",), 0.03) for i in (1, 2, 5, 10)},
    **{f"level_{i}_kN": _Bearing((f"N_{i}",), 0.03, 0.2) for i in range(1, 9)},
    "s_end_mm": _Bearing(("s_end",), 0.1, 0.02, "history_file"),
    "cycles": _Bearing(("n_cycles",), 0, 1, "history_file"),
    "s_first_10_mm": _Bearing(("Δs_first",), 0.2, 0.02, "history_file"),
    "s_last_10_mm": _Bearing(("Δs_last",), 0.2, 0.01, "history_file"),
    "current_uA": _Bearing(("I_max",), 0.2, 0.03),
    "potential_V": _Bearing(("E_min",), 0, 0.03),
    "theta_failure_C": _Bearing(("θ_failure",), 0.03, 2),
    "tc1_C": _Bearing(("θ_TC1",), 0.03, 2),
    "tc2_C": _Bearing(("θ_TC2",), 0.03, 2),
    "failure_time_min": _Bearing(("t_failure",), 0.1, 5),
}
_AT_MOST = {
    "load_at_delta1_kN": "peak_load_kN",
    "adhesion_load_kN": "peak_load_kN",
    "adhesion_displacement_mm": "peak_displacement_mm",
    "s0_mm": "s_end_mm",
    "s_end_mm": "s_extrapolated_50_mm",
}


def check_typed_figures(trial: Trial, potential_offset: float) -> None:
    numbers, series = trial.specimen.numbers, trial.specimen.series
    duration = _Bearing(("T",), 0.05, 2, "history_file" if series == "14" else "file")
    for column, typed in numbers.items() if trial.records else ():
        bearing = duration if column == "duration_days" else _BORNE_BY.get(column)
        if bearing and bearing.record in trial.records:
            typed = {"potential_V": typed + potential_offset, "current_uA": abs(typed)}.get(column, typed)
            _hold_against_record(trial, column, typed, bearing)
    for column, bound in _AT_MOST.items():
        if column in numbers and numbers[column] > 1.005 * numbers.get(bound, math.inf):
            text = f"its `{column}` of {numbers[column]:g} is above its `{bound}` of {numbers[bound]:g}. Check both"
            trial.blocks("A2.5", text, EXCLUDE)
    for life, creep in trial.creep.items() if "history_file" in trial.records else ():
        # Another window or fit gives another figure, but not one that much larger.
        column, own = f"s_extrapolated_{life}_mm", creep["s(t)"].value
        if numbers.get(column, 0) > 1.5 * own + creep["U(s)"].value:
            text = f"the register's `{column}` of {numbers[column]:g} disagrees with the log, which gives {own:.3g}"
            trial.departs(column, CLAUSE, text, "the record is right")


def check_stated_failure(trial: Trial) -> None:
    """It holds whatever the record shows. In series 9 to 11 and 17, `result` has a meaning of its own."""
    specimen = trial.specimen
    if specimen.text("result") == "fail" and specimen.series not in {*PASS_FAIL, "17"}:
        trial.fails(trial.line.clause, "the register says that it failed")


def _hold_against_record(trial: Trial, column: str, typed: float, bearing: _Bearing) -> None:
    scale = 1e3 if column.endswith("_kN") else 1
    read = [trial[symbol].value / scale for symbol in bearing.symbols if symbol in trial]
    bench = trial.screened[bearing.record]
    if read and column == "peak_load_kN":  # as the machine printed it
        read.append(float(np.abs(bench.raw["load"]).max()) / scale)
    elif column == "load_at_delta1_kN" and trial.curve and (at := trial.curve.at_displacement(bench.setup.limit)):
        read.append(at.load / scale)
    if read and all(abs(typed - value) > bearing.share * abs(value) + bearing.amount for value in read):
        text = f"the register's `{column}` of {typed:g} disagrees with the record, which gives {read[0]:.4g}"
        trial.departs(column.lower(), CLAUSE, text, "the record is right")


def check_steel_failure(trial: Trial) -> None:
    """A2.6 leaves a steel failure out. One far under the yield load is a mistake, and may hide a weak bond."""
    loads = [load * 1e3 for column, load in trial.specimen.numbers.items() if column.endswith("_kN")]
    loads += [float(bench.channels["load"].max()) for bench in trial.screened.values() if "load" in bench.channels]
    yield_load = F_YK * math.pi * trial.specimen.diameter**2 / 4
    if not loads:
        trial.does_not_count("A2.6", "its steel failure has no load to show it")
    elif max(loads) < _FAR_UNDER_YIELD * yield_load:
        text = (
            f"a steel failure at {max(loads) / 1e3:.3g} kN contradicts the bar's yield load of at least "
            f"{yield_load / 1e3:.3g} kN. Check the failure mode and the diameter"
        )
        trial.blocks("A2.6", text, EXCLUDE)
    elif (stress := F_YK * max(loads) / yield_load) < trial.specimen.numbers.get("f_y_MPa", 0):
        text = "its steel failure is reported under the bar's own yield strength"
        trial.does_not_count("A2.6", text, f"{stress:.0f} against {trial.specimen.numbers['f_y_MPa']:g} N/mm²")
