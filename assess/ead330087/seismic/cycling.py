"""One cyclic test of series S1, S2 or S3.2: its curve and its residual test."""

from assess.curves.cycles import Protocol
from assess.curves.quality import still_rises
from assess.curves.tension import Curve
from assess.ead330087.specimens import plausibility
from assess.ead330087.specimens.trial import Trial

_LOAD, _SLIP = "Peak load of the residual test", "Displacement at the peak of the residual test"


def cyclic_curve(trial: Trial) -> Curve | None:
    if trial.curve:
        plausibility.check_curve(trial, trial.curve)
    return trial.curve


def enter_residual(trial: Trial, protocol: Protocol | None) -> None:
    """N_res and s_res, from the second file, the end of the first, or the register."""
    clause = trial.line.clause
    if record := trial.records.get("residual_file"):
        trial.residual = trial.curve_of("residual_file")
        plausibility.check_curve(trial, trial.residual)
    elif protocol and protocol.residual and trial.curve:
        record, span = trial.records["file"], slice(protocol.residual.start, protocol.residual.top + 1)
        trial.residual = Curve(trial.curve.displacement[span], trial.curve.load[span])
    if record and trial.residual:
        peak = trial.residual.peak
        trial.enter("N_res", peak.load, "N", _LOAD, record.file, clause)
        trial.enter("s_res", peak.displacement, "mm", _SLIP, record.file, clause)
        if still_rises(trial.residual):
            trial.deviates(clause, "the residual test ends while the load still rises")
    elif not (trial.stated("peak_load_kN", "N_res", _LOAD) and trial.stated("peak_displacement_mm", "s_res", _SLIP)):
        trial.reject(
            clause, "it has no residual test. Give `residual_file`, or `peak_load_kN` and `peak_displacement_mm`"
        )
    if "N_res" in trial and min(trial["N_res"].value, trial["s_res"].value if "s_res" in trial else 1) <= 0:
        trial.reject(clause, "its residual test has no peak in tension. Check the signs of the record")
