"""Series 16 (2.2.1.9): slices stored in alkali and in sulphurous air against unexposed ones."""

from collections.abc import Sequence
from dataclasses import dataclass

from assess.ead330087.programme.table_a1 import exposures_of
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens import plausibility
from assess.ead330087.specimens.trial import Trial
from assess.trace import Ledger, equation
from assess.trace.functions import mean, pi

CLAUSE = "2.2.1.9"


@equation("τ_u", "N/mm²", "2.2.1.9 (2.5)")
def tau_u(N_u: float, phi: float, h_sl: float) -> float:
    """Bond strength of a slice."""
    return N_u / (pi * phi * h_sl)


@equation("τ_um", "N/mm²", "2.2.1.9")
def tau_um(tau_u: list[float]) -> float:
    """Mean bond strength of the slices."""
    return mean(tau_u)


@equation("α_4", "", "2.2.1.9 (2.4)")
def alpha_4_alkali(tau_um_alkali: float, tau_um_r: float) -> float:
    """Reduction for high alkalinity."""
    return min(tau_um_alkali / tau_um_r, 1.0)


@equation("α_4", "", "2.2.1.9 (2.4)")
def alpha_4_sulphur(tau_um_sulphur: float, tau_um_r: float) -> float:
    """Reduction for sulphurous atmosphere."""
    return min(tau_um_sulphur / (0.9 * tau_um_r), 1.0)


def evaluate_slice(trial: Trial) -> None:
    if record := trial.records.get("file"):
        load = float(trial.screened["file"].channels["load"].max())
        trial.enter("N_u", load, "N", "Push-out load", record.file, CLAUSE)
    elif not trial.stated("peak_load_kN", "N_u", "Push-out load"):
        trial.reject(CLAUSE, "it has no failure load. Give `file` or `peak_load_kN`")
        return
    plausibility.check_load(trial, trial["N_u"].value)
    trial.derive(tau_u, trial["N_u"], trial["φ"], trial["l_v"])
    if "sp" in trial.specimen.failure_modes:
        trial.left_out, trial.remarks = "the slice split", []


@dataclass(frozen=True, eq=False)
class Slices(Assessed):
    groups: Sequence[Group]


def assess_slices(evidence: Evidence) -> Slices:
    found, stored = Findings(evidence), []
    for group in evidence.groups_of("16"):
        results = Ledger(group.of)
        results.derive(tau_um, group.each("τ_u"))
        stored.append(group.with_results(results))
        statistics.check_count(found, group)
    present = {group.key.exposure for group in stored}
    for exposure in exposures_of(evidence.product):
        if stored and exposure not in present and evidence.need("16").status == "required":
            message = f"{evidence.label}: series 16 is missing its {exposure} slices."
            found.blocker(f"missing/16/{exposure}", CLAUSE, message)
    unexposed = [group for group in stored if group.key.exposure == "reference"]
    groups = [_compared(found, g, unexposed) if unexposed and g not in unexposed else g for g in stored]
    return Slices(tuple(found), groups)


def _compared(found: Findings, group: Group, unexposed: Sequence[Group]) -> Group:
    reference = statistics.reference_for(found, group, unexposed, "τ_um")
    if reference is None:
        return group
    results = Ledger(group.of)
    ratio = alpha_4_alkali if group.key.exposure == "alkali" else alpha_4_sulphur
    results.derive(ratio, group["τ_um"], reference["τ_um"])
    return group.with_results(results, reference)
