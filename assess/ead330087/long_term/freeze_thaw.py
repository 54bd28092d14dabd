"""Series 15 (2.2.1.8): has the displacement stabilised over 50 freeze/thaw cycles?"""

import math

import numpy as np

from assess.campaign.product.readings import Readings
from assess.curves import median
from assess.curves.creep import increment, scatter_of
from assess.curves.logs import Log, by_day
from assess.ead330087.long_term import held_load
from assess.ead330087.long_term.stabilisation import judge
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial
from assess.trace.functions import at_least

CLAUSE = "2.2.1.8"
CYCLES = 50
_READING_WITHIN_CYCLES = _SETTLING_CYCLES = 5
_CLEAN_MM = 0.0005  # a scatter up to which two readings tell what lies between them
_STRETCHES, _TELLING_MM = (10, 15, 20, 25), 0.003
_COVERAGE = 2
_ARGUABLE = 1.5  # times the settings, up to which it is a matter for the eye
_COUNT, _FIRST, _LAST = (
    "Freeze/thaw cycles",
    "Displacement of the first 10 cycles",
    "Displacement of the last 10 cycles",
)


def evaluate_freeze_thaw(trial: Trial, readings: Readings) -> None:
    log = held_load.history(trial)
    if "history_file" not in trial.records:
        trial.stated("cycles", "n_cycles", _COUNT)
        trial.stated("s_first_10_mm", "Δs_first", _FIRST)
        trial.stated("s_last_10_mm", "Δs_last", _LAST)
    elif log is None:
        return
    else:
        _from_log(trial, log)
    if not all(symbol in trial for symbol in ("n_cycles", "Δs_first", "Δs_last")):
        columns = "`cycles`, `s_first_10_mm` and `s_last_10_mm`"
        trial.blocks(CLAUSE, f"it has no evidence of its freeze/thaw cycles. Give `history_file`, or {columns}")
        return
    first, last = trial["Δs_first"].value, trial["Δs_last"].value
    spare = allowance(trial)

    def is_stable(times: float) -> bool:
        slowed = last - spare < times * readings.freeze_thaw_negligible_mm
        slowed = slowed or at_least(times * readings.freeze_thaw_share * first, last - spare)
        return slowed and at_least(times * readings.freeze_thaw_last_mm, last - (spare if times > 1 else -spare))

    added = f"the last 10 cycles add {last:.3g}{f' ± {spare:.2g}' * bool(spare)} mm, the first 10 added {first:.3g} mm"
    fault = "" if is_stable(1) else f"its displacement under freeze/thaw has not stabilised: {added}"
    judge(trial, fault, is_arguable="history_file" in trial.records and is_stable(_ARGUABLE))


def allowance(trial: Trial) -> float:
    """For the noise of its log, in mm."""
    return _COVERAGE * trial["u(Δs)"].value if "u(Δs)" in trial else 0


def _from_log(trial: Trial, readings: Log) -> None:
    file = trial.records["history_file"].file
    log = trial.logs["freeze/thaw"] = by_day(readings, keep_first_day=False)[0]
    start = float(log.x[0])
    if max(float(np.abs(log.x - cycle).min()) for cycle in (0, 10, log.end - 10)) > _READING_WITHIN_CYCLES:
        trial.reject(CLAUSE, "its log has no readings to show what the first and the last 10 cycles add")
    # A logger that reads through the cycles stops one reading before the end of the last.
    interval = median(np.diff(readings.x)) if len(log.x) < len(readings.x) else 0
    ends = math.ceil(readings.end) if math.ceil(readings.end) - readings.end <= interval + 1e-6 else readings.end
    trial.enter("n_cycles", ends, "", _COUNT, file)
    trial.enter("Δs_first", log.at(min(start, 1) + 10) - log.at(0), "mm", _FIRST, file, CLAUSE)
    scatter = scatter_of(log.between(_SETTLING_CYCLES, log.end, least=12))
    if scatter.sigma <= _CLEAN_MM:
        trial.enter("Δs_last", log.at(log.end) - log.at(log.end - 10), "mm", _LAST, file, CLAUSE)
        return
    # Over more cycles a log that slows down adds more, so a longer stretch is on the safe side.
    rates = [increment(log, log.end - cycles, log.end, scatter) for cycles in _STRETCHES]
    rate = next((rate for rate in rates if 10 * rate.error <= _TELLING_MM), rates[-1])
    if rates[0].value - 3 * rates[0].error > rate.value:
        rate = rates[0]
    trial.enter("Δs_last", 10 * rate.value, "mm", f"{_LAST}, by regression", file, CLAUSE)
    trial.enter("u(Δs)", round(10 * rate.error, 7), "mm", "Its standard error", file, CLAUSE)


class FreezeThaw(Assessed):
    """Whether all tests ran their cycles. The residual tests are a tension series."""


def assess_freeze_thaw(evidence: Evidence) -> FreezeThaw:
    found = Findings(evidence)
    for group in evidence.groups_of("15"):
        if short := [t for t in group.trials if "n_cycles" in t and not at_least(t["n_cycles"].value, CYCLES)]:
            cycles = ", ".join(f"{trial.id} ({trial['n_cycles'].value:.4g})" for trial in short)
            message = f"{group.of.label}: fewer than {CYCLES} freeze/thaw cycles: {cycles}."
            reached = min(trial["n_cycles"].value for trial in short) / CYCLES
            found.too_short(f"duration/{group.code}", CLAUSE, message, short, reached)
    return FreezeThaw(tuple(found))
