"""s0 of a creep log: the displacement on reaching the load, held against the register and the residual test."""

from assess.campaign.review.entries import offer
from assess.curves.logs import Log
from assess.curves.noise import BIAS_MM, blur
from assess.ead330087.specimens.adhesion import seated
from assess.ead330087.specimens.trial import Trial

CLAUSE = "2.2.1.7"
_MEANING = "Displacement on reaching the load"
_ZERO_MM = BIAS_MM / 4
_UNZEROED_MM = 1.5  # δ1
_SUSPECT_SHARE = 1 / 3  # of what the same bar moves under the same load in its residual test
_SUSPECT_MM = 0.08
_ZEROED_LATE = "s0 is far under what the bar moves at that load, so the gauge may have been zeroed after loading"


def with_s_0(trial: Trial, log: Log) -> Log | None:
    """Enters s0, and gives the log with the displacement of the loading in it."""
    if len(log.x) < 3 or log.end <= 0:
        trial.reject(CLAUSE, "its log has no readings under load. Check the time and load channels")
        return None
    first, stated = float(log.y[0]), trial.stated("s0_mm", "s_0", _MEANING, CLAUSE)
    is_set = bool(trial.screened["history_file"].decided("zero", "displacement"))
    expected = _in_the_residual_test(trial)
    if stated is None:
        if not (_ZERO_MM if expected or is_set else BIAS_MM) <= first <= _UNZEROED_MM:
            text = f"its log starts at {round(first, 3) + 0:g} mm, so s0 is unknown. Give `s0_mm` or a load channel"
            trial.blocks(CLAUSE, text)
            return None
        trial.enter("s_0", first, "mm", _MEANING, trial.records["history_file"].file, CLAUSE)
    elif log.at(1 / 24) < 0.95 * stated.value - blur(log.y, 2, 1) or first > _UNZEROED_MM:
        text = "the log does not count from the unloaded bar, so it is shifted to start at s0 of the register"
        trial.deviates(CLAUSE, text, f"by {stated.value - first:.3g} mm")
        log = Log(log.x, log.y + stated.value - first)
    elif stated.value < max(first - BIAS_MM, _ZERO_MM):
        trial.blocks(
            CLAUSE, f"its `s0_mm` of {stated.value:g} cannot be borne by its log, which starts at {first:.3g} mm"
        )
        return None
    s_0 = trial["s_0"]
    if expected and s_0.value < min(_SUSPECT_SHARE * expected, _SUSPECT_MM) and not is_set:
        missing = expected - s_0.value
        offers = (
            offer("zero", "it was: add what the residual test shows", displacement_mm=round(-missing, 4)),
            offer("zero", "s0 is right", displacement_mm=0),
        )
        if trial.in_doubt(CLAUSE, "history_file", _ZEROED_LATE, f"{s_0.value:.3g} against {expected:.3g} mm", offers):
            trial.enter("s_0", expected, "mm", _MEANING, trial.records["file"].file, CLAUSE)
            return Log(log.x, log.y + missing)
    return log


def _in_the_residual_test(trial: Trial) -> float | None:
    if trial.curve is None or "N_p" not in trial or trial["N_p"].value > 0.8 * trial.curve.peak.load:
        return None
    curve = seated(trial.curve, trial.screened["file"].slack)
    point = curve.first_reaching(curve.load - trial["N_p"].value)
    return point.displacement if point and point.displacement > BIAS_MM else None
