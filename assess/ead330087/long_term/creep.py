"""One sustained load test (2.2.1.7): its duration, whether it stabilised, and the Findley extrapolation."""

import math

import numpy as np

from assess.campaign.product.model import Product
from assess.campaign.product.readings import Readings
from assess.campaign.register.specimen import AMBIENT
from assess.curves import Floats
from assess.curves.fitting import FitError
from assess.curves.logs import Log, findley, in_order, log_log_slope
from assess.ead330087.long_term import held_load
from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import nominal_temperature
from assess.ead330087.specimens.trial import Trial
from assess.trace import Ledger, Quantity, Subject, equation

CLAUSE = "2.2.1.7"
LEAST_DAYS = {50: 90, 100: 181}
_WINDOW_DAYS = {50: 20, 100: 70}
_LONGEST_INTERVAL_DAYS = {50: 10, 100: 1}
_YEARS_WHEN_WARM = {50: 10, 100: 20}
_YEAR = 365.25
_ZERO_MM = 0.005  # a quarter of the bias that B.1.5 allows a transducer


@equation("s(t)", "mm", "2.2.1.7 (2.2)")
def s_extrapolated(s_0: float, a: float, b: float, t: float) -> float:
    """Displacement extrapolated by Findley's law."""
    return s_0 + a * t**b


@equation("b_limit", "", "2.2.1.7")
def slope_limit(b_early: float, factor: float, margin: float) -> float:
    """Steepest late log-log slope that counts as stabilised."""
    return factor * b_early + margin


def evaluate_creep(trial: Trial, product: Product) -> None:
    logged = held_load.history(trial)
    held_load.check_load_is_known(trial)
    if logged is None:
        _from_register(trial, product)
        return
    file = trial.records["history_file"].file
    log = _from_loading(trial, *logged, file)
    if log is None:
        return
    trial.logs["creep"] = log
    trial.enter("T", log.end, "days", "Time under load", file)
    trial.enter("s_end", float(log.y[-1]), "mm", "Displacement at the end of the test", file)
    _check_stabilised(trial, log, product.readings, file)
    for life in product.working_life:
        try:
            _extrapolate(trial, log, life, product, file)
        except FitError as error:
            trial.blocks(CLAUSE, f"Findley's law cannot be fitted to its log: {error}. Check s0 and the transducer")
            return
    _check_monitoring(
        trial, log, max((life for life in product.working_life if log.end >= LEAST_DAYS[life]), default=50)
    )


def _from_loading(trial: Trial, days: Floats, slip: Floats, file: str) -> Log | None:
    """The log from the moment of reaching the load, with the displacement of the loading in it."""
    meaning = "Displacement on reaching the load"
    log = in_order(days, slip)
    stated = trial.stated("s0_mm", "s_0", meaning, CLAUSE)
    if len(log.x) < 3 or log.end <= 0:
        trial.blocks(CLAUSE, "its log has no readings under load. Check the time and load channels")
        return None
    if abs(log.y[0]) >= _ZERO_MM:
        if not stated:
            trial.enter("s_0", float(log.y[0]), "mm", meaning, file, CLAUSE)
        return log
    if not stated:
        trial.blocks(CLAUSE, "its log starts at zero displacement, so s0 is unknown. Give `s0_mm` or a load channel")
        return None
    if log.at(1 / 24) >= 0.95 * stated.value:
        return log
    trial.note(CLAUSE, "the log was zeroed after loading, so s0 from the register is added to it")
    return Log(log.x, log.y + stated.value)


def _check_stabilised(trial: Trial, log: Log, readings: Readings, file: str) -> None:
    early, late = log_log_slope(log, log.end / 4, log.end / 2), log_log_slope(log, log.end / 2, log.end)
    if early is None or late is None:
        trial.blocks(CLAUSE, "its displacement is not above zero, so stabilisation cannot be judged. Check the log")
        return
    trial.enter("b_late", late, "", "Log-log slope of the displacement from T/2 to T", file, CLAUSE)
    limit = trial.derive(
        slope_limit,
        trial.enter("b_early", early, "", "Log-log slope of the displacement from T/4 to T/2", file, CLAUSE),
        constants.setting("k_slope", readings.creep_slope_factor, "", "Factor on the earlier slope", CLAUSE),
        constants.setting("Δ_slope", readings.creep_slope_margin, "", "Margin on the earlier slope", CLAUSE),
    )
    if late > limit.value:
        trial.blocks(CLAUSE, f"its creep has not stabilised: the log-log slope is {late:.3f}, over {limit.value:.3f}")


def _horizon(trial: Trial, life: int, product: Product) -> Quantity:
    warm = nominal_temperature(trial.specimen.temperature, product) > AMBIENT
    years = _YEARS_WHEN_WARM[life] if warm else life
    return constants.tabulated("t", f"{years} years", years * _YEAR, "days", "Time extrapolated to", CLAUSE)


def _ledger(trial: Trial, life: int) -> Ledger:
    return trial.creep.setdefault(life, Ledger(Subject("creep", f"{trial.id}, {life} years")))


def _extrapolate(trial: Trial, log: Log, life: int, product: Product, file: str) -> None:
    s_0, horizon = trial["s_0"], _horizon(trial, life, product)
    fit, first_day = findley(log, s_0.value, _WINDOW_DAYS[life], product.readings.creep_fit == "log")
    if abs(fit.slope) > 20:
        raise FitError(f"the exponent comes out as {fit.slope:.3g}")
    creep = _ledger(trial, life)
    using = (s_0, creep.enter("t_start", first_day, "days", "Start of the window fitted", file, CLAUSE))
    a = creep.enter("a", fit.factor, "mm", "Findley factor, for t in days", file, CLAUSE, using)
    b = creep.enter("b", fit.slope, "", "Findley exponent", file, CLAUSE, using)
    result = creep.derive(s_extrapolated, s_0, a, b, horizon)
    if (error := fit.relative_error(math.log(horizon.value))) is not None:
        standard_error = round(error * (result.value - s_0.value), 6)
        creep.enter("u(s)", standard_error, "mm", "Standard error of the extrapolation", file, CLAUSE, (result,))
    if fit.slope <= 0:
        trial.deviates(CLAUSE, f"the displacement does not grow in the window fitted for {life} years")


def _check_monitoring(trial: Trial, log: Log, life: int) -> None:
    """The regime of readings, with half an interval to spare."""
    start, step = log.x[:-1], np.diff(log.x)
    hour = 1 / 24
    allowed = np.select(
        [start < 0.9 * hour, start < 6.5 * hour, start < 10], [hour / 6, hour, 1], _LONGEST_INTERVAL_DAYS[life]
    )
    if (late := step > 1.5 * allowed).any():
        detail = f"first on day {start[late.argmax()]:.3g}"
        trial.deviates(CLAUSE, f"the displacement was read less often than the regime for {life} years asks", detail)


def _from_register(trial: Trial, product: Product) -> None:
    trial.stated("s0_mm", "s_0", "Displacement on reaching the load")
    trial.stated("s_end_mm", "s_end", "Displacement at the end of the test")
    verdict = trial.specimen.text("stabilised")
    if not verdict or not trial.stated("duration_days", "T", "Time under load"):
        columns = "`duration_days`, `stabilised` and `s_extrapolated_50_mm` or `s_extrapolated_100_mm`"
        trial.blocks(CLAUSE, f"it has no evidence of its creep. Give `history_file`, or {columns}")
        return
    if verdict == "no":
        trial.blocks(CLAUSE, "its creep has not stabilised, as the register states")
    for life in product.working_life:
        column = f"s_extrapolated_{life}_mm"
        if column in trial.specimen.numbers:
            value, source = trial.specimen.numbers[column], f"{trial.register}, {column}"
            _ledger(trial, life).enter("s(t)", value, "mm", s_extrapolated.meaning, source, CLAUSE)
