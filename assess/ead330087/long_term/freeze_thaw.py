"""Series 15 (2.2.1.8): has the displacement stabilised over 50 freeze/thaw cycles?"""

import numpy as np

from assess.campaign.product.readings import Readings
from assess.curves.logs import in_order, last_of_each
from assess.ead330087.long_term import held_load
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial
from assess.trace.functions import at_least

CLAUSE = "2.2.1.8"
CYCLES = 50
_READING_WITHIN_CYCLES = 5
_COUNT, _FIRST, _LAST = (
    "Freeze/thaw cycles",
    "Displacement of the first 10 cycles",
    "Displacement of the last 10 cycles",
)


def evaluate_freeze_thaw(trial: Trial, readings: Readings) -> None:
    logged = held_load.history(trial)
    held_load.check_load_is_known(trial)
    if logged is None:
        trial.stated("cycles", "n_cycles", _COUNT)
        trial.stated("s_first_10_mm", "Δs_first", _FIRST)
        trial.stated("s_last_10_mm", "Δs_last", _LAST)
    else:
        # A cycle takes 24 hours, so a log against time in days counts cycles too.
        log = trial.logs["freeze/thaw"] = last_of_each(in_order(*logged))
        file = trial.records["history_file"].file
        if not log.y.max() > log.y.min():
            trial.blocks(CLAUSE, "its displacement never changes. Check the transducer")
        if max(float(np.abs(log.x - cycle).min()) for cycle in (0, 10, log.end - 10)) > _READING_WITHIN_CYCLES:
            trial.blocks(CLAUSE, "its log has no readings to show what the first and the last 10 cycles add")
        trial.enter("n_cycles", log.end, "", _COUNT, file)
        trial.enter("Δs_first", log.at(10) - log.at(0), "mm", _FIRST, file, CLAUSE)
        trial.enter("Δs_last", log.at(log.end) - log.at(log.end - 10), "mm", _LAST, file, CLAUSE)
    if not all(symbol in trial for symbol in ("n_cycles", "Δs_first", "Δs_last")):
        columns = "`cycles`, `s_first_10_mm` and `s_last_10_mm`"
        trial.blocks(CLAUSE, f"it has no evidence of its freeze/thaw cycles. Give `history_file`, or {columns}")
        return
    first, last = trial["Δs_first"].value, trial["Δs_last"].value
    slowed = last < readings.freeze_thaw_negligible_mm or at_least(readings.freeze_thaw_share * first, last)
    if not (slowed and at_least(readings.freeze_thaw_last_mm, last)):
        added = f"the last 10 cycles add {last:.3g} mm, the first 10 added {first:.3g} mm"
        trial.blocks(CLAUSE, f"its displacement under freeze/thaw has not stabilised: {added}")


class FreezeThaw(Assessed):
    """Whether all tests ran their cycles. The residual tests are a tension series."""


def assess_freeze_thaw(evidence: Evidence) -> FreezeThaw:
    found = Findings(evidence)
    for group in evidence.groups_of("15"):
        if short := [t for t in group.trials if "n_cycles" in t and not at_least(t["n_cycles"].value, CYCLES)]:
            cycles = ", ".join(f"{trial.id} ({trial['n_cycles'].value:.4g})" for trial in short)
            message = f"{group.of.label}: fewer than {CYCLES} freeze/thaw cycles: {cycles}."
            found.blocker(f"duration/{group.code}", CLAUSE, message, [trial.id for trial in short])
    return FreezeThaw(tuple(found))
