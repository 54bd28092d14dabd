"""The loss of adhesion of a reference test (A2.10): by steps 1 to 6, or where the engineer places it."""

from assess.campaign.product.readings import Readings
from assess.campaign.review.entries import offer
from assess.curves.noise import blur
from assess.curves.tension import Curve, Point, loss_of_adhesion
from assess.ead330087.specimens.trial import Trial
from assess.trace import Quantity

CLAUSE = "A2.10"
AT_THE_ANCHOR = (
    "step 6 puts the loss of adhesion at about 0.3 N_u, where its line starts, which makes the creep limit small"
)
PLACE = offer("adhesion", "place it at the change of stiffness", displacement_mm=None)
_LOAD, _SLIP = "Load at loss of adhesion", "Displacement at loss of adhesion"
_NEAR_THE_ANCHOR = 0.4  # of N_u
_LOAD_TOLERANCE, _OFF_THE_CURVE = 0.02, 0.1


def seated(curve: Curve, slack: float) -> Curve:
    return Curve(curve.displacement - slack, curve.load, curve.time) if slack else curve


def is_at_the_anchor(curve: Curve, found: Point, line_start: Point) -> bool:
    return line_start.load > 0 and found.load < _NEAR_THE_ANCHOR * curve.peak.load


def enter_adhesion(trial: Trial, readings: Readings) -> None:
    """N_u,adh and s_u,adh. A decision goes before the register, and the register before the construction."""
    load, slip = _engineers_own(trial)
    if trial.curve is None:
        return
    file, slack = trial.records["file"].file, trial.screened["file"].slack
    curve = seated(trial.curve, slack)
    if load or slip:
        point = _borne(trial, trial.curve, load, slip)
        if point is None:
            return
        if slip and slack:  # it was read off the curve as recorded
            slip = trial.enter("s_u,adh,0", slip.value, "mm", _SLIP + ", with slack", slip.source, CLAUSE)
            trial.enter("s_u,adh", slip.value - slack, "mm", _SLIP, file, CLAUSE, [slip])
        point = Point(point.displacement - slack, point.load)
    elif found := loss_of_adhesion(curve, readings.adhesion_line == "shifted"):
        trial.adhesion, point = found, found.point
        if is_at_the_anchor(curve, point, found.line_start):
            trial.deviates(CLAUSE, AT_THE_ANCHOR, f"{point.load / curve.peak.load:.2f} N_u", PLACE)
    else:
        trial.deviates(CLAUSE, "no loss of adhesion can be found on the curve", "", PLACE)
        return
    if not load:
        trial.enter("N_u,adh", point.load, "N", _LOAD, file, CLAUSE, [slip or trial["N_max"]])
    if not slip:
        trial.enter("s_u,adh", point.displacement, "mm", _SLIP, file, CLAUSE, [trial["N_u,adh"]])


def _engineers_own(trial: Trial) -> tuple[Quantity | None, Quantity | None]:
    if entry := trial.decision("adhesion"):
        trial.deviates(CLAUSE, "the loss of adhesion is placed by a decision in review.yaml")
        if entry.role == "load":
            return trial.enter("N_u,adh", entry.size, "N", _LOAD, "review.yaml", CLAUSE), None
        return None, trial.enter("s_u,adh", entry.size, "mm", _SLIP, "review.yaml", CLAUSE)
    load = trial.stated("adhesion_load_kN", "N_u,adh", _LOAD, CLAUSE)
    slip = trial.stated("adhesion_displacement_mm", "s_u,adh", _SLIP, CLAUSE)
    if trial.curve and (load or slip):
        trial.note(CLAUSE, "the loss of adhesion is the engineer's own value from the register")
    return load, slip


def _borne(trial: Trial, curve: Curve, load: Quantity | None, slip: Quantity | None) -> Point | None:
    """The point on the curve. Adhesion is lost at the peak or before it, never after (step 5)."""
    peak = curve.peak
    point = curve.at_displacement(slip.value) if slip else None
    if load and load.value > (1 + _LOAD_TOLERANCE) * peak.load:
        fault = f"lies above the peak of {peak.load / 1e3:.4g} kN"
    elif slip and (point is None or slip.value > 1.02 * peak.displacement + blur(curve.displacement, 3, 1) + 0.005):
        fault = f"lies beyond the peak at {peak.displacement:.3g} mm"
    elif min(each.value for each in (load, slip) if each) <= (trial.screened["file"].slack if slip else 0):
        fault = "lies before the bar is loaded"
    elif load and point and abs(point.load - load.value) > _OFF_THE_CURVE * peak.load:
        fault = f"is not on the curve, which has {point.load / 1e3:.4g} kN there"
    else:
        return point or (load and curve.first_reaching(curve.load - min(load.value, peak.load))) or None
    source = "review.yaml" if trial.decision("adhesion") else "the register"
    trial.blocks(CLAUSE, f"its loss of adhesion in {source} {fault}. Correct it")
    return None
