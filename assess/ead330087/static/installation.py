"""Series 9, 10 and 11 (2.2.1.4, 2.2.1.5): can the largest bar be set to the greatest depth, without voids?"""

from collections import Counter

from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1
from assess.ead330087.series.evidence import Method
from assess.ead330087.specimens.trial import Trial


def assess_installation(method: Method) -> None:
    for series in PASS_FAIL:
        trials, line = method.counted(series), TABLE_A1[series]
        label = f"{method.label}, series {series} ({line.purpose})"
        if failed := [trial.id for trial in trials if trial.specimen.text("result") == "fail"]:
            method.blocker(f"failed/{series}", line.clause, f"{label}: {', '.join(failed)} failed.", failed)
        if trials and method.need(series).status == "required":
            _check_count(method, series, trials, label)
            _check_conditions(method, series, trials, label)


def _check_count(method: Method, series: str, trials: list[Trial], label: str) -> None:
    counts, least = Counter(trial.specimen.diameter for trial in trials), TABLE_A1[series].tests
    largest = max(counts)
    proven = max((diameter for diameter, count in counts.items() if count >= least), default=0)
    if unproven := [d for d in method.product.diameters if proven < d <= largest]:
        message = f"{label}: too few valid tests with φ{largest:g}, {counts[largest]} of {least}."
        method.blocker(f"count/{series}", "Table A.1", message, diameters=unproven if proven else ())


def _check_conditions(method: Method, series: str, trials: list[Trial], label: str) -> None:
    product, clause = method.product, TABLE_A1[series].clause
    untried = []
    for diameter, applied_for in product.max_embedment.items():
        depths = [trial["l_v"].value for trial in trials if trial.specimen.diameter >= diameter and "l_v" in trial]
        if diameter in product.diameters and depths and max(depths) < applied_for:
            method.depths[diameter] = min(max(depths), method.depths.get(diameter, applied_for))
            untried.append(diameter)
    if untried:
        message = f"{label}: no test reaches the embedment applied for with {listed(untried)}; that tested is declared."
        method.deviation(clause, message)
    if not any("l_v" in trial for trial in trials):
        method.deviation(clause, f"{label}: the register gives no embedment, so that applied for is unchecked.")
    low, high = product.installation_temperature
    if mild := [
        t.id for t in trials if (t.specimen.temperature < high if series == "10" else t.specimen.temperature > low)
    ]:
        applied = high if series == "10" else low
        method.deviation(clause, f"{label}: {', '.join(mild)} did not run at the {applied:g} °C applied for.", mild)
