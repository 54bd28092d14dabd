"""Series 17 (2.2.1.10): current and potential of bars in concrete with chlorides."""

import numpy as np

from assess.curves.logs import daily_means, in_order, last_third
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial
from assess.labfiles.clock import DAY
from assess.trace.functions import at_least

CLAUSE = "2.2.1.10"
CURRENT_LIMIT_UA, POTENTIAL_LIMIT_V, LEAST_DAYS = 0.28, -0.2, 90
_LONGEST_GAP_DAYS = 10
_DURATION = "Length of the test"
_CURRENT = "Largest daily mean current of the last third"
_POTENTIAL = "Lowest potential of the last third, against CSE"


def evaluate_corrosion(trial: Trial, offset_V: float) -> None:
    record = trial.records.get("file")
    if record is None:
        numbers, source = trial.specimen.numbers, trial.register
        if "potential_V" in numbers:
            trial.enter("E_min", numbers["potential_V"] + offset_V, "V", _POTENTIAL, f"{source}, potential_V", CLAUSE)
        if trial.stated("duration_days", "T", _DURATION) and "current_uA" in numbers:
            trial.enter("I_max", abs(numbers["current_uA"]), "µA", _CURRENT, f"{source}, current_uA", CLAUSE)
        else:
            trial.reject(CLAUSE, "it has no evidence of its current. Give `file`, or `duration_days` and `current_uA`")
        return
    if not trial.screened["file"].is_measured:
        return
    channels = trial.screened["file"].channels
    days = (channels["time"] - channels["time"][0]) / DAY
    current = trial.logs["current"] = in_order(days, channels["current"])
    trial.enter("T", current.end, "days", _DURATION, record.file)
    trial.enter("I_max", float(np.abs(daily_means(last_third(current)).y).max()), "µA", _CURRENT, record.file, CLAUSE)
    if "potential" in channels:
        potential = trial.logs["potential"] = in_order(days, channels["potential"] + offset_V)
        trial.enter("E_min", float(last_third(potential).y.min()), "V", _POTENTIAL, record.file, CLAUSE)
    if np.diff(last_third(current).x, prepend=current.end * 2 / 3).max() > _LONGEST_GAP_DAYS:
        trial.reject(CLAUSE, f"the last third of its log has a gap of more than {_LONGEST_GAP_DAYS} days")
    if (hours := float(np.diff(current.x).max()) * 24) > 1.5:
        trial.deviates(CLAUSE, "the readings are more than an hour apart", f"up to {hours:.3g} h")


class Corrosion(Assessed):
    """Series 17 gives no value: it passes or blocks."""


def assess_corrosion(evidence: Evidence) -> Corrosion:
    found = Findings(evidence)
    if trials := evidence.counted("17"):
        _check_criteria(evidence, found, trials)
    return Corrosion(tuple(found))


def _check_criteria(evidence: Evidence, found: Findings, trials: list[Trial]) -> None:
    label = f"{evidence.label}, series 17"
    if len(trials) < TABLE_A1["17"].tests and evidence.need("17").status == "required":
        found.blocker(
            "count/17", "Table A.1", f"{label}: too few valid tests, {len(trials)} of {TABLE_A1['17'].tests}."
        )
    if short := [trial for trial in trials if not at_least(trial["T"].value, LEAST_DAYS)]:
        days = ", ".join(f"{trial.id} ({trial['T'].value:.4g})" for trial in short)
        message = f"{label}: the corrosion test is too short, under {LEAST_DAYS} days: {days}."
        found.too_short("duration/17", CLAUSE, message, short, min(t["T"].value for t in short) / LEAST_DAYS)
    if high := [trial for trial in trials if not at_least(CURRENT_LIMIT_UA, trial["I_max"].value)]:
        currents = ", ".join(f"{trial.id} ({trial['I_max'].value:.3g} µA)" for trial in high)
        message = f"{label}: the daily mean corrosion current exceeds {CURRENT_LIMIT_UA} µA: {currents}."
        found.blocker("corrosion/current", CLAUSE, message, [trial.id for trial in high])
        return
    low = [t.id for t in trials if "E_min" not in t or not at_least(t["E_min"].value, POTENTIAL_LIMIT_V)]
    unproven = [trial.id for trial in trials if trial.specimen.text("result") != "pass"]
    rusty = [trial.id for trial in trials if trial.specimen.text("result") == "fail"]
    potential = f"the potential is unknown or below {POTENTIAL_LIMIT_V} V CSE for {', '.join(low)}"
    if low and unproven:
        message = f"{label}: {potential}, and {', '.join(unproven)} did not pass a visual inspection for corrosion."
        found.blocker("corrosion/potential", CLAUSE, message, sorted({*low, *unproven}))
    elif low:
        found.note(CLAUSE, f"{label}: {potential}. Condition b), current and visual inspection, is met.", low)
    elif rusty:
        found.note(CLAUSE, f"{label}: {', '.join(rusty)} showed corrosion products. Condition a) is met.", rusty)
