"""Holds the tests against Tables A.1 and A.2: are the series there, in the sizes that are applied for?"""

import math

from assess.campaign.register.columns import SERIES
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.slots import Slot, sizes_to_test, slots
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1, embedment_of, nominal_temperature
from assess.ead330087.series.evidence import Method, SlotState
from assess.ead330087.specimens.trial import Trial
from assess.trace import Part
from assess.trace.functions import mean

_RUN_AT_LARGEST_SIZE = ("1", "2", "7", "8", "9", "10", "11", "12", "13", "S1", "S2")
_DEFAULT_M = 0.3


def check_completeness(method: Method) -> None:
    tested = {series: _tested_sizes(method, series) for series in SERIES}
    for series, line in TABLE_A1.items():
        need = method.need(series)
        if need.status == "required" and not tested[series]:
            life = method.first_life(series)
            message = f"{method.label}: series {series} ({line.purpose}) is required and missing."
            method.blocker(f"missing/{series}", f"Table A.1, {line.clause}", message, part=line.part, life=life)
        elif need.status in {"required", "optional"} and tested[series]:
            _check_sizes(method, series, tested[series])
    _check_exponent(method)
    wanted = [s for s in SERIES if tested[s] or method.need(s).status in {"required", "optional"}]
    planned = [
        trial.specimen
        for trial in method.trials
        if not trial.specimen.has_result and not trial.specimen.text("exclude")
    ]
    chosen = {name: sizes | {s.diameter for s in planned if s.series == name} for name, sizes in tested.items()}
    for slot in slots(method.product, wanted, chosen):
        valid = sum(fills(trial, slot, method) for trial in method.counted(slot.series))
        method.programme.append(SlotState(slot, method.need(slot.series), valid))


def _tested_sizes(method: Method, series: str) -> set[float]:
    if series in {"1", "2"}:
        return {group.key.diameter for group in method.basis(series)}
    return {trial.specimen.diameter for trial in method.counted(series)}


def fills(trial: Trial, slot: Slot, method: Method) -> bool:
    specimen = trial.specimen
    if slot.series in {"1", "2", "14"}:
        if nominal_temperature(specimen.temperature, method.product) != slot.temperature:
            return False
    elif slot.series == "18" and not trial.left_out and "θ_failure" not in trial:
        return False
    elif slot.series in PASS_FAIL and specimen.diameter > slot.diameter:
        return specimen.numbers.get("embedment_mm", 0) >= embedment_of(slot.series, slot.diameter, method.product)
    return specimen.diameter == slot.diameter and (not slot.exposure or specimen.text("exposure") == slot.exposure)


def _check_sizes(method: Method, series: str, tested: set[float]) -> None:
    line, label = TABLE_A1[series], f"{method.label}, series {series}"
    applied = method.product.seismic_diameters if line.part == Part.SEISMIC else method.product.diameters
    if series in _RUN_AT_LARGEST_SIZE and (beyond := [diameter for diameter in applied if diameter > max(tested)]):
        message = f"{label}: the largest size tested is φ{max(tested):g}, so {listed(beyond)} cannot be declared."
        method.blocker(f"size/{series}", "Table A.1", message, part=line.part, diameters=beyond)
    if line.sizes not in {"range", "ends"}:
        return
    least = sizes_to_test(len(applied)) if line.sizes == "range" else min(3, len(applied))
    if len(tested) < least:
        table = "Table A.2" if line.sizes == "range" else "Table A.1"
        method.deviation(table, f"{label}: {len(tested)} sizes are tested, and {table} asks for {least}.")
    if min(tested) > applied[0]:
        method.deviation(line.clause, f"{label}: the smallest size, φ{applied[0]:g}, is not tested.")
    if series == "1" and 12 not in tested:
        method.deviation(line.clause, f"{label}: the reference tests with φ12 are missing.")


def _check_exponent(method: Method) -> None:
    """A2.4: an m under 0.3 has to follow from tests in low and high strength concrete with three sizes."""
    m, diameters = method.product.readings.m, method.product.diameters
    if m >= _DEFAULT_M:
        return
    for diameter in sorted({diameters[0], 12, diameters[-1]}):
        low, high = (
            [trial for group in method.basis(series) if group.key.diameter == diameter for trial in group.trials]
            for series in ("1", "2")
        )
        code, start = f"exponent/d{diameter:g}", f"{method.label}: m = {m:g} is under {_DEFAULT_M}, but"
        strengths = (
            mean([t["f_c,t"].value for t in high]) / mean([t["f_c,t"].value for t in low]) if low and high else 0
        )
        if strengths <= 1:
            method.blocker(code, "A2.4", f"{start} series 1 and 2 with φ{diameter:g}, which must show it, are missing.")
        elif (found := math.log(_unconverted(high) / _unconverted(low)) / math.log(strengths)) > m + 0.005:
            method.blocker(code, "A2.4", f"{start} series 1 and 2 with φ{diameter:g} give m = {found:.2f}.")


def _unconverted(trials: list[Trial]) -> float:
    return mean([trial["f_b"].value * trial["N_u"].value / trial["N_u,fc"].value for trial in trials])
