"""One sustained load test (2.2.1.7): its duration, whether it stabilised, and the Findley extrapolation."""

import math

import numpy as np

from assess.campaign.product.model import Product
from assess.campaign.product.readings import Readings
from assess.campaign.register.specimen import AMBIENT
from assess.curves import creep as trends
from assess.curves.creep import Scatter
from assess.curves.fitting import FitError
from assess.curves.logs import Log, by_day
from assess.curves.noise import BIAS_MM, robust_sigma
from assess.ead330087.long_term import held_load
from assess.ead330087.long_term.first_reading import with_s_0
from assess.ead330087.long_term.stabilisation import judge
from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import nominal_temperature
from assess.ead330087.specimens.trial import Trial
from assess.trace import Ledger, Quantity, Subject, equation

CLAUSE = "2.2.1.7"
LEAST_DAYS = {50: 90, 100: 181}
_WINDOW_DAYS = {50: 20, 100: 70}
_LONGEST_INTERVAL_DAYS = {50: 10, 100: 1}
_LONGEST_GAP_DAYS = 30
_YEARS_WHEN_WARM = {50: 10, 100: 20}
_YEAR = 365.25
_COVERAGE = 2
_WIDE_ALLOWANCE = 0.3  # on a log-log slope
_ARGUABLE = 0.5  # how far over its limit, as a share of it, a slope is still a matter for the eye


@equation("s(t)", "mm", "2.2.1.7 (2.2)")
def s_extrapolated(s_0: float, a: float, b: float, t: float) -> float:
    """Displacement extrapolated by Findley's law."""
    return s_0 + a * t**b


@equation("b_max", "", "2.2.1.7")
def slope_limit(b_mid: float, factor: float, margin: float, u_b: float) -> float:
    """Steepest late log-log slope that counts as stabilised."""
    return factor * max(b_mid, 0) + margin + 3 * u_b


def evaluate_creep(trial: Trial, product: Product) -> None:
    logged = held_load.history(trial)
    if "history_file" not in trial.records:
        _from_register(trial, product)
    elif logged and (readings := with_s_0(trial, logged)):
        _from_log(trial, readings, product)


def _from_log(trial: Trial, readings: Log, product: Product) -> None:
    file = trial.records["history_file"].file
    log = trial.logs["creep"] = by_day(readings, keep_first_day=True)[0]
    scatter = trends.scatter_of(log)
    trial.enter("T", readings.end, "days", "Time under load", file)
    trial.enter("s_end", float(log.y[-1]), "mm", "Displacement at the end of the test", file)
    trial.enter("σ_s", _rounded(scatter.sigma), "mm", "Scatter of the log about a smooth curve", file, CLAUSE)
    _check_stabilised(trial, log, scatter, product.readings, file)
    # s0 is a single reading, with all the ripple that a day's mean loses.
    s_0_error = math.hypot(scatter.sigma, robust_sigma(readings.y - np.interp(readings.x, log.x, log.y)))
    for life in product.working_life:
        try:
            _extrapolate(trial, log, scatter, s_0_error, life, product)
        except FitError as error:
            trial.reject(CLAUSE, f"Findley's law cannot be fitted to its log: {error}. Check s0 and the transducer")
            return
    served = max((life for life in product.working_life if readings.end >= LEAST_DAYS[life]), default=50)
    _check_monitoring(trial, readings, served)


def _rounded(value: float) -> float:
    """To digits that are the same on every processor."""
    return round(value, 7)


def _check_stabilised(trial: Trial, log: Log, scatter: Scatter, readings: Readings, file: str) -> None:
    mid, end = (trends.log_log_slope(log, log.end / n, 2 * log.end / n, scatter) for n in (4, 2))
    if mid is None or end is None:
        trial.reject(CLAUSE, "its displacement is not above zero, so stabilisation cannot be judged. Check the log")
        return
    error = _rounded(math.hypot(readings.creep_slope_factor * mid.error, end.error))
    trial.enter("b_end", end.value, "", "Regressed log-log slope of the displacement from T/2 to T", file, CLAUSE)
    limit = trial.derive(
        slope_limit,
        trial.enter("b_mid", mid.value, "", "The same from T/4 to T/2", file, CLAUSE),
        constants.setting("k_slope", readings.creep_slope_factor, "", "Factor on the earlier slope", CLAUSE),
        constants.setting("Δ_slope", readings.creep_slope_margin, "", "Margin on the earlier slope", CLAUSE),
        trial.enter("u_b", error, "", "Standard error of the comparison of slopes", file, CLAUSE, [trial["σ_s"]]),
    ).value
    fault = f"its creep has not stabilised: the log-log slope is {end.value:.3f}, over {limit:.3f}"
    if end.value <= limit:
        fault = "its log scatters by more than B.1.5 allows, and cannot show stabilisation" * (scatter.sigma > BIAS_MM)
        if not fault and 3 * error > _WIDE_ALLOWANCE:
            text = "the log scatters so much that the check of stabilisation is weak. Look at its plot"
            trial.deviates(CLAUSE, text, f"allowance {3 * error:.2f}")
    judge(trial, fault, is_arguable=end.value <= limit + _ARGUABLE * (limit - 3 * error))


def _horizon(trial: Trial, life: int, product: Product) -> Quantity:
    warm = nominal_temperature(trial.specimen.temperature, product) >= product.service.long_term - 3 > AMBIENT
    years = _YEARS_WHEN_WARM[life] if warm else life
    return constants.tabulated("t", f"{years} years", years * _YEAR, "days", "Time extrapolated to", CLAUSE)


def _ledger(trial: Trial, life: int) -> Ledger:
    return trial.creep.setdefault(life, Ledger(Subject("creep", f"{trial.id}, {life} years")))


def _window(trial: Trial, log: Log, least: int, scatter: Scatter) -> tuple[int, str]:
    """Its first reading, and who chose it."""
    if entry := trial.decision("window"):
        chosen = max(int(log.x.searchsorted((entry.from_day or 0) - 1e-6)), int(log.x.searchsorted(0, side="right")))
        if chosen <= least:
            trial.deviates(CLAUSE, "the window of the Findley fit is chosen by a decision in review.yaml")
            return chosen, "review.yaml"
        trial.blocks(CLAUSE, f"its window in review.yaml is under the EAD's least, from day {log.x[least]:.3g} on")
    return trends.telling_window(log, least, scatter.sigma), trial.records["history_file"].file


def _extrapolate(trial: Trial, log: Log, scatter: Scatter, s_0_error: float, life: int, product: Product) -> None:
    s_0, horizon, file = trial["s_0"], _horizon(trial, life, product), trial.records["history_file"].file
    least = trends.least_window(log, _WINDOW_DAYS[life])
    start, source = _window(trial, log, least, scatter)
    on_log = product.readings.creep_fit == "log"
    window = trends.findley(log, s_0.value, start, on_log, scatter.sigma)
    fit, creep = window.fit, _ledger(trial, life)
    if window.on_log != on_log:
        trial.note(CLAUSE, "the window opens within the noise about s0, so the fit is on s and not on its logarithm")
    opens = creep.enter("t_start", log.x[start], "days", "Start of the window fitted", source, CLAUSE, [trial["σ_s"]])
    a = creep.enter("a", fit.factor, "mm", "Findley factor, for t in days", file, CLAUSE, (s_0, opens))
    b = creep.enter("b", fit.slope, "", "Findley exponent", file, CLAUSE, (s_0, opens))
    result = creep.derive(s_extrapolated, s_0, a, b, horizon)
    if (error := fit.relative_error(math.log(horizon.value))) is not None:
        standard_error = round(error * (result.value - s_0.value), 6)
        creep.enter("u(s)", standard_error, "mm", "Standard error of the extrapolation", file, CLAUSE, (result,))
    error = trends.extrapolation_error(log, window, horizon.value, scatter, s_0_error)
    meaning = "Expanded uncertainty of the extrapolation, from noise, resolution, ripple and s0"
    creep.enter("U(s)", _rounded(_COVERAGE * error), "mm", meaning, file, CLAUSE, (result, trial["σ_s"]))
    opens = creep.enter("t_least", log.x[least], "days", "Start of the EAD's least window", file, CLAUSE)
    try:
        short = window if start == least else trends.findley(log, s_0.value, least, on_log, scatter.sigma)
    except FitError:
        pass  # noise alone, which is why that window is not used
    else:
        value = s_extrapolated.plain(s_0.value, short.fit.factor, short.fit.slope, horizon.value)
        creep.enter("s_least", value, "mm", "Extrapolation under that window", file, CLAUSE, (s_0, opens, horizon))
        error = trends.extrapolation_error(log, short, horizon.value, scatter, s_0_error)
        creep.enter("U_least", _rounded(_COVERAGE * error), "mm", "Its expanded uncertainty", file, CLAUSE)
    if fit.slope <= 0:
        trial.deviates(CLAUSE, f"the displacement does not grow in the window fitted for {life} years")


def _check_monitoring(trial: Trial, log: Log, life: int) -> None:
    """The regime of readings, with half an interval to spare."""
    start, step = log.x[:-1], np.diff(log.x)
    hour = 1 / 24
    allowed = np.select(
        [start < 0.9 * hour, start < 6.5 * hour, start < 10], [hour / 6, hour, 1], _LONGEST_INTERVAL_DAYS[life]
    )
    if step.max() > _LONGEST_GAP_DAYS:
        trial.departs("gap", CLAUSE, f"its log has no reading for {step.max():.0f} days")
    elif (late := step > 1.5 * allowed).any():
        detail = f"first on day {start[late.argmax()]:.3g}"
        trial.deviates(CLAUSE, f"the displacement was read less often than the regime for {life} years asks", detail)


def _from_register(trial: Trial, product: Product) -> None:
    trial.stated("s0_mm", "s_0", "Displacement on reaching the load")
    trial.stated("s_end_mm", "s_end", "Displacement at the end of the test")
    if not trial.specimen.text("stabilised") or not trial.stated("duration_days", "T", "Time under load"):
        columns = "`duration_days`, `stabilised` and `s_extrapolated_50_mm` or `s_extrapolated_100_mm`"
        trial.blocks(CLAUSE, f"it has no evidence of its creep. Give `history_file`, or {columns}")
        return
    judge(trial, "", is_arguable=False)
    for life in product.working_life:
        column = f"s_extrapolated_{life}_mm"
        if column in trial.specimen.numbers:
            value, source = trial.specimen.numbers[column], f"{trial.register}, {column}"
            _ledger(trial, life).enter("s(t)", value, "mm", s_extrapolated.meaning, source, CLAUSE)
