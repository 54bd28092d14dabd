"""One tension test: its failure load by the δ1 rule (A2.5)."""

import math

from assess.curves import quality
from assess.curves.tension import Curve
from assess.ead330087.programme import constants
from assess.ead330087.specimens import plausibility
from assess.ead330087.specimens.trial import YIELDED, Trial
from assess.labfiles.record import Record
from assess.trace import Quantity

_PEAK = "Failure load: the peak, reached within δ1"
_AT_DELTA_1 = "Failure load: the load at δ1, as the peak came later"
F_YK = 500  # the least that A.1 allows, in N/mm²
_LEAST_RATE_HZ = 3
_SECONDS_TO_PEAK = (60, 180)


def failure_load(trial: Trial) -> Quantity | None:
    """N_u from the record, or else from the register. None if the specimen has been rejected."""
    limit = constants.delta_1(trial.specimen.diameter)
    if "file" in trial.records:
        if trial.screened["file"].is_measured:
            _from_record(trial, trial.records["file"], limit)
    else:
        _from_register(trial, limit)
    if "N_u" in trial:
        plausibility.check_load(trial, trial["N_u"].value)
    return trial.get("N_u")


def check_yielding(trial: Trial) -> None:
    """A2.6: a bar that reached its yield strength shows the steel, not the bond."""
    if not trial.left_out and steel_stress(trial) >= yield_strength(trial):
        trial.left_out = YIELDED


def yield_strength(trial: Trial) -> float:
    return max(trial.specimen.numbers.get("f_y_MPa", math.inf), F_YK)


def steel_stress(trial: Trial) -> float:
    """Under the largest load that was measured."""
    measured = (q.value for q in trial.values.values() if q.unit == "N" and not q.formula)
    return max(measured, default=0) / (math.pi * trial["φ"].value ** 2 / 4)


def _from_record(trial: Trial, record: Record, limit: Quantity) -> None:
    curve = trial.curve = trial.curve_of("file")
    plausibility.check_curve(trial, curve)
    peak = curve.peak
    trial.enter("N_max", peak.load, "N", "Peak load", record.file)
    trial.enter("s_u", peak.displacement, "mm", "Displacement at the peak load", record.file)
    at_limit = curve.at_displacement(limit.value)
    if quality.looks_swapped(curve):
        trial.reject(plausibility.CLAUSE, "load and displacement seem to be swapped. Check the channels of the record")
    elif at_limit is None and quality.still_rises(curve):
        end = f"{curve.displacement[-1]:.3g} mm"
        trial.reject("A2.5", f"the record is cut off at {end}, before δ1, while the load still rises. Export all of it")
    elif at_limit is None or peak.displacement <= limit.value:
        trial.enter("N_u", peak.load, "N", _PEAK, record.file, "A2.5", (trial["s_u"], limit))
    else:
        trial.enter("N_u", at_limit.load, "N", _AT_DELTA_1, record.file, "A2.5", (trial["s_u"], limit))
    if "N_u" in trial:
        _check_procedure(trial, curve)


def _from_register(trial: Trial, limit: Quantity) -> None:
    slip = trial.stated("peak_displacement_mm", "s_u", "Displacement at the peak load")
    numbers = trial.specimen.numbers
    if "load_at_delta1_kN" in numbers and (slip is None or slip.value > limit.value):
        trial.stated("peak_load_kN", "N_max", "Peak load")
        trial.needed("load_at_delta1_kN", "N_u", _AT_DELTA_1, "A2.5")
    elif "peak_load_kN" not in numbers:
        trial.reject("A2.5", "it has no failure load. Give `file` or `peak_load_kN`")
    elif slip and slip.value > limit.value:
        trial.reject("A2.5", f"its peak lies beyond δ1 = {limit.value:g} mm. Give `load_at_delta1_kN`")
    else:
        trial.needed("peak_load_kN", "N_u", "Failure load", "A2.5")
        if slip is None:
            trial.note("A2.5", "with no record or displacement, the register's load is taken to obey the δ1 rule")


def _check_procedure(trial: Trial, curve: Curve) -> None:
    if curve.time is None or (duration := float(curve.time[-1] - curve.time[0])) <= 0:
        return
    rate = (len(curve.time) - 1) / duration
    if rate < 0.99 * _LEAST_RATE_HZ:
        trial.deviates("B.2.1", "the record is sampled at less than 3 Hz", f"{rate:.2g} Hz")
    start = max(int((curve.load > 0.02 * curve.peak.load).argmax()) - 1, 0)  # the rig may idle before it pulls
    seconds = float(curve.time[curve.peak_index] - curve.time[start])
    if not _SECONDS_TO_PEAK[0] <= seconds <= _SECONDS_TO_PEAK[1]:
        trial.deviates("B.2.1", "the peak did not come after 1 to 3 minutes", f"{seconds:.0f} s")
