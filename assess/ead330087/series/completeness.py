"""Holds the tests against Tables A.1 and A.2: are the series there, in the sizes that are applied for?"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.register.columns import SERIES
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.needs import Need
from assess.ead330087.programme.slots import Slot, sizes_to_test, slots
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1, embedment_of, nominal_temperature
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial
from assess.trace import Part
from assess.trace.functions import mean

_RUN_AT_LARGEST_SIZE = ("1", "2", "7", "8", "9", "10", "11", "12", "13", "S1", "S2")
_RUN_AT_SMALLEST_SIZE = ("1", "7", "8", "S1")
_DEFAULT_M = 0.3


class SlotState(NamedTuple):
    slot: Slot
    need: Need
    valid: int

    @property
    def missing(self) -> int:
        return max(self.slot.tests - self.valid, 0)


@dataclass(frozen=True, eq=False)
class Completeness(Assessed):
    slots: Sequence[SlotState]


def check_completeness(evidence: Evidence) -> Completeness:
    found, states = Findings(evidence), []
    tested = {series: _tested_sizes(evidence, series) for series in SERIES}
    for series, line in TABLE_A1.items():
        need = evidence.need(series)
        if need.status == "required" and not tested[series]:
            life = evidence.first_life(series)
            message = f"{evidence.label}: series {series} ({line.purpose}) is required and missing."
            found.blocker(f"missing/{series}", f"Table A.1, {line.clause}", message, part=line.part, life=life)
        elif need.status in {"required", "optional"} and tested[series]:
            _check_sizes(evidence, found, series, tested[series])
    _check_exponent(evidence, found)
    wanted = [s for s in SERIES if tested[s] or evidence.need(s).status in {"required", "optional"}]
    planned = [
        trial.specimen
        for trial in evidence.trials
        if not trial.specimen.has_result and not trial.specimen.text("exclude")
    ]
    chosen = {name: sizes | {s.diameter for s in planned if s.series == name} for name, sizes in tested.items()}
    counted = {series: evidence.counted(series) for series in wanted}
    for slot in slots(evidence.product, wanted, chosen):
        valid = sum(fills(trial, slot, evidence.product) for trial in counted[slot.series])
        states.append(SlotState(slot, evidence.need(slot.series), valid))
    return Completeness(tuple(found), states)


def _tested_sizes(evidence: Evidence, series: str) -> set[float]:
    if series in {"1", "2"}:
        return {group.key.diameter for group in evidence.basis(evidence.groups_of(series))}
    return {trial.specimen.diameter for trial in evidence.counted(series)}


def fills(trial: Trial, slot: Slot, product: Product) -> bool:
    specimen = trial.specimen
    if slot.series in {"1", "2", "14"}:
        if nominal_temperature(specimen.temperature, product) != slot.temperature:
            return False
    elif slot.series == "18" and not trial.left_out and "θ_failure" not in trial:
        return False
    elif slot.series in PASS_FAIL and specimen.diameter > slot.diameter:
        return specimen.numbers.get("embedment_mm", 0) >= embedment_of(slot.series, slot.diameter, product)
    return specimen.diameter == slot.diameter and (not slot.exposure or specimen.text("exposure") == slot.exposure)


def _check_sizes(evidence: Evidence, found: Findings, series: str, tested: set[float]) -> None:
    line, label = TABLE_A1[series], f"{evidence.label}, series {series}"
    applied = evidence.product.seismic_diameters if line.part == Part.SEISMIC else evidence.product.diameters
    if series in _RUN_AT_LARGEST_SIZE and (beyond := [diameter for diameter in applied if diameter > max(tested)]):
        message = f"{label}: the largest size tested is φ{max(tested):g}, so {listed(beyond)} cannot be declared."
        found.blocker(f"size/{series}", "Table A.1", message, part=line.part, diameters=beyond)
    if series in _RUN_AT_SMALLEST_SIZE and (under := [diameter for diameter in applied if diameter < min(tested)]):
        message = f"{label}: the smallest size tested is φ{min(tested):g}, so {listed(under)} cannot be declared."
        found.blocker(f"size/{series}/smallest", line.clause, message, part=line.part, diameters=under)
    elif series == "S2" and min(tested) > applied[0]:
        message = f"{label}: the smallest size tested is φ{min(tested):g}, so the smaller ones rest on S1 alone."
        found.deviation(line.clause, message)
    if line.sizes not in {"range", "ends"}:
        return
    least = sizes_to_test(len(applied)) if line.sizes == "range" else min(3, len(applied))
    if len(tested) < least:
        table = "Table A.2" if line.sizes == "range" else "Table A.1"
        found.deviation(table, f"{label}: {len(tested)} sizes are tested, and {table} asks for {least}.")
    if series == "1" and 12 not in tested:
        found.deviation(line.clause, f"{label}: the reference tests with φ12 are missing.")


def _check_exponent(evidence: Evidence, found: Findings) -> None:
    """A2.4: an m under 0.3 has to follow from tests in low and high strength concrete with three sizes."""
    m, diameters = evidence.product.readings.m, evidence.product.diameters
    if m >= _DEFAULT_M:
        return
    for diameter in sorted({diameters[0], 12, diameters[-1]}):
        low, high = (
            [
                trial
                for group in evidence.basis(evidence.groups_of(series))
                if group.key.diameter == diameter
                for trial in group.trials
            ]
            for series in ("1", "2")
        )
        code, start = f"exponent/d{diameter:g}", f"{evidence.label}: m = {m:g} is under {_DEFAULT_M}, but"
        strengths = (
            mean([t["f_c,t"].value for t in high]) / mean([t["f_c,t"].value for t in low]) if low and high else 0
        )
        if strengths <= 1:
            found.blocker(code, "A2.4", f"{start} series 1 and 2 with φ{diameter:g}, which must show it, are missing.")
        elif (shown := math.log(_unconverted(high) / _unconverted(low)) / math.log(strengths)) > m + 0.005:
            found.blocker(code, "A2.4", f"{start} series 1 and 2 with φ{diameter:g} give m = {shown:.2f}.")


def _unconverted(trials: list[Trial]) -> float:
    return mean([trial["f_b"].value * trial["N_u"].value / trial["N_u,fc"].value for trial in trials])
