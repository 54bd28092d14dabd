"""The curve of bond strength against temperature that is fitted to series 18 (2.2.7)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from assess.campaign.register.specimen import AMBIENT
from assess.concrete import C20
from assess.curves.fitting import FitError, fit_exponential
from assess.ead330087.fire.heating import CLAUSE
from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.strengths import Strengths
from assess.eta import fire as declared
from assess.trace import Ledger, Part, Quantity, Subject, Values, equation
from assess.trace.functions import at_least, count, log10, mean, round_down, rounded, sqrt, sumsq

CUT_OFF = 10.0
MOST_CV = 45
STRESS_GAP, TEMPERATURE_GAP = 1.0, 50.0
_AMBIENT_POINTS = _HOTTEST_POINTS = 3
OVERESTIMATE, _FAR_OVERESTIMATE = 0.10, 0.25


@equation("d", "", "2.2.7 (2.31)")
def deviation(f_b_t: float, f_bm: float) -> float:
    """Relative deviation of the test from the curve."""
    return f_b_t / f_bm - 1


@equation("cv", "%", "2.2.7 (2.31)")
def cv(d: list[float]) -> float:
    """Coefficient of variation about the curve."""
    return 100 * sqrt(sumsq(d) / (count(d) - 1))


@equation("θ_max", "°C", "2.2.7")
def theta_max(theta_failure: list[float]) -> float:
    """Highest temperature tested, rounded down."""
    return round_down(max(theta_failure))


@equation("a", "", "2.2.7")
def a_declared(a_fit: float) -> float:
    """Factor of the fire curve, to five significant digits."""
    return rounded(a_fit, 4 - round_down(log10(a_fit)))


@equation("b", "", "2.2.7")
def b_declared(b_fit: float) -> float:
    """Exponent of the fire curve, to four significant digits."""
    return rounded(b_fit, 3 - round_down(log10(b_fit)))


class FirePoint(NamedTuple):
    label: str
    theta: Quantity
    stress: Quantity


@dataclass(frozen=True, eq=False)
class FireCurve(Values):
    """The function chosen for series 18."""

    of: Subject
    values: Mapping[str, Quantity]
    model: str
    points: Sequence[FirePoint]
    fits: Mapping[str, Values]  # by model


@dataclass(frozen=True, eq=False)
class Fire(Assessed):
    curve: FireCurve | None


def heated_points(evidence: Evidence) -> list[FirePoint]:
    return [FirePoint(t.id, t["θ_failure"], t["f_b,t"]) for t in evidence.counted("18") if "θ_failure" in t]


def ambient_strength(strengths: Strengths) -> float:
    """f_bm(21 °C), or the cut-off while series 1 has no result."""
    strength = strengths.by_size[12].get("f_bm,t,1")
    return strength.value if strength else CUT_OFF


def assess_fire_curve(evidence: Evidence, strengths: Strengths) -> Fire:
    found = Findings(evidence)
    curve = _chosen_curve(evidence, found, strengths) if evidence.counted("18") else None
    if curve:
        _check_curve(evidence, found, curve)
    return Fire(tuple(found), curve)


def _chosen_curve(evidence: Evidence, found: Findings, strengths: Strengths) -> FireCurve | None:
    points = heated_points(evidence)
    heated = [point.theta for point in points]
    if len(heated) < (least := TABLE_A1["18"].tests):
        message = f"{evidence.label}, series 18: too few valid heating tests, {len(heated)} of {least}."
        found.blocker("count/18", "Table A.1", message, part=Part.FIRE)
    ambient = strengths.by_size[12].get("f_bm,t,1")
    _check_spacing(evidence, found, points, ambient_strength(strengths))
    if points and ambient and not at_least(ambient.value, CUT_OFF):
        points += _ambient_points(evidence, found, ambient)
    fits = {model: fit for model in declared.CURVES if (fit := _fit(evidence, found, model, points))}
    wanted = evidence.product.readings.fire_model
    model = min(fits, key=lambda name: fits[name]["cv"].value, default="") if wanted == "best" else wanted
    if model not in fits:
        message = f"{evidence.label}, series 18: no fire curve can be fitted that falls with temperature."
        found.blocker("fit/18", CLAUSE, message, part=Part.FIRE)
        return None
    curve = evidence.ledger("fire")
    curve.add(fits[model]["cv"])
    curve.derive(a_declared, fits[model]["a_fit"])
    curve.derive(b_declared, fits[model]["b_fit"])
    curve.derive(theta_max, heated)
    if evidence.product.readings.fire_curve == "cut":
        curve.add(constants.tabulated("f_bm,max", "", CUT_OFF, "N/mm²", "Cut-off of the fire curve", CLAUSE))
    if ambient:
        curve.add(ambient)
    return FireCurve(curve.of, curve.values, model, points, fits)


def _ambient_points(evidence: Evidence, found: Findings, strength: Quantity) -> list[FirePoint]:
    """Case b): the series' own pull-out tests, or else the mean of series 1 three times."""
    theta = constants.tabulated("θ", "ambient", AMBIENT, "°C", "Normal ambient temperature", "1.3.4")
    pulled = [
        FirePoint(trial.id, theta, trial["f_b,t"]) for trial in evidence.counted("18") if "θ_failure" not in trial
    ]
    is_own = len(pulled) >= _AMBIENT_POINTS
    added = "its pull-out tests at 21 °C are" if is_own else "that strength, three times at 21 °C, is"
    message = (
        f"{evidence.label}, series 18: case b), as f_bm(21 °C) = {strength.value:.2f} N/mm² is under 10; {added} added."
    )
    found.note(CLAUSE, message)
    return pulled if is_own else [FirePoint(f"ambient {n + 1}", theta, strength) for n in range(_AMBIENT_POINTS)]


def _fit(evidence: Evidence, found: Findings, model: str, points: Sequence[FirePoint]) -> Ledger | None:
    theta, stress = np.array([p.theta.value for p in points]), np.array([p.stress.value for p in points])
    try:
        fit = fit_exponential(
            theta if model == "exponential" else np.log(theta), stress, evidence.product.readings.fire_fit == "log"
        )
        if not -fit.slope > 1e-6:
            raise FitError("the bond strength does not fall with temperature")
        if np.ptp(theta) < 1 or -fit.slope > (1 if model == "exponential" else 20):
            raise FitError("the temperatures are too close together")
    except FitError as error:
        if points:
            found.deviation(CLAUSE, f"{evidence.label}, series 18: the {model} function cannot be fitted: {error}.")
        return None
    ledger, source = evidence.ledger("fit", model), f"least squares on series 18, {model} function"
    using = list(dict.fromkeys(quantity for point in points for quantity in (point.theta, point.stress)))
    a = ledger.enter("a_fit", fit.factor, "", "Factor of the fitted function", source, CLAUSE, using)
    b = ledger.enter("b_fit", -fit.slope, "", "Exponent of the fitted function", source, CLAUSE, using)
    deviations = []
    for point in points:
        on_curve = evidence.ledger("fit point", model, point.label)
        deviations.append(
            on_curve.derive(deviation, point.stress, on_curve.derive(declared.CURVES[model], a, b, point.theta))
        )
    ledger.derive(cv, deviations)
    return ledger


def stress_gaps(stresses: Sequence[float], ambient: float) -> list[tuple[float, float]]:
    """Stretches over 1 N/mm² without a test, between 1 N/mm² and f_bm(21 °C). None is needed above the cut-off."""
    ladder = sorted([STRESS_GAP, *stresses, min(ambient, CUT_OFF)])
    inside = [(max(low, STRESS_GAP), min(high, ambient)) for low, high in pairwise(ladder)]
    return [(low, high) for low, high in inside if not at_least(STRESS_GAP, high - low)]


def temperature_gaps(points: Sequence[FirePoint]) -> list[tuple[FirePoint, FirePoint]]:
    ladder = pairwise(sorted(points, key=lambda point: point.theta.value))
    return [(low, high) for low, high in ladder if not at_least(TEMPERATURE_GAP, high.theta.value - low.theta.value)]


def _check_spacing(evidence: Evidence, found: Findings, points: Sequence[FirePoint], ambient: float) -> None:
    start = f"{evidence.label}, series 18: the spacing of the tests leaves gaps of more than"
    if stresses := stress_gaps([point.stress.value for point in points], ambient):
        found.deviation(CLAUSE, f"{start} 1 N/mm²: {', '.join(f'{low:.1f} to {high:.1f}' for low, high in stresses)}.")
    if temperatures := temperature_gaps(points):
        spans = ", ".join(f"{low.theta.value:.0f} to {high.theta.value:.0f}" for low, high in temperatures)
        found.deviation(CLAUSE, f"{start} 50 °C: {spans}.")


def over_the_hottest(curve: FireCurve) -> list[tuple[FirePoint, float]]:
    """The curve's strength over that of each of the hottest tests."""
    function, a, b = declared.CURVES[curve.model].plain, curve["a"].value, curve["b"].value
    hottest = sorted(curve.points, key=lambda point: point.theta.value)[-_HOTTEST_POINTS:]
    return [(point, function(a, b, point.theta.value) / point.stress.value) for point in hottest]


def _check_curve(evidence: Evidence, found: Findings, curve: FireCurve) -> None:
    """Both functions are positive by their form, and only falling ones are fitted; overestimation is left to check."""
    label, function = f"{evidence.label}, series 18", declared.CURVES[curve.model].plain
    if not at_least(MOST_CV, curve["cv"].value):
        message = f"{label}: the scatter about the curve is {curve['cv'].value:.0f} %, over {MOST_CV} %. Add tests."
        found.blocker("scatter/18", CLAUSE, message, part=Part.FIRE)
    if curve["θ_max"].value <= AMBIENT:
        found.blocker("fit/18", CLAUSE, f"{label}: no test failed above ambient temperature.", part=Part.FIRE)
    a, b = curve["a"].value, curve["b"].value
    hottest = over_the_hottest(curve)
    ratios = [ratio for _, ratio in hottest]
    excess, tests = mean(ratios) - 1, [point.label for point, _ in hottest]
    if excess > OVERESTIMATE:
        message = (
            f"{label}: the {curve.model} function overestimates the three hottest tests by {excess:.0%} on average."
        )
        if excess > _FAR_OVERESTIMATE and min(ratios) > 1:  # scatter alone would leave one of them above it
            remedy = " Name the other function as `fire_model`, or add tests."
            found.blocker("overestimate/18", CLAUSE, message + remedy, tests, part=Part.FIRE, is_failure=True)
        else:
            found.deviation(CLAUSE, message, tests)
    if not at_least(at_ambient := function(a, b, AMBIENT), C20.f_bm_rqd):
        found.deviation(CLAUSE, f"{label}: the curve gives {at_ambient:.1f} N/mm² at 21 °C, under f_bm,rqd = 10.")
