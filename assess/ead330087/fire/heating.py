"""One heating test of series 18 (2.2.7): when and how hot it failed, and whether it kept the procedure."""

import numpy as np

from assess.campaign.register.specimen import AMBIENT
from assess.curves import Floats, median
from assess.curves.heating import heating_rate, held_span
from assess.curves.noise import noise
from assess.ead330087.specimens import conversion, plausibility
from assess.ead330087.specimens.trial import Trial
from assess.labfiles.record import Record
from assess.trace import equation

CLAUSE = "2.2.7"
_LEAST_RATE, _MOST_MINUTES = 5, 180
_FAR_UNDER, _FAR_UNDER_AT_THE_BAR = 4, 2.5
_LAG_MINUTES = 15  # allowed for the heat to reach the bar, where only the time of failure is known
_AGREEING_UP_TO, _MOST_DIFFERENCE = 50, 10
_COLDEST = 18
_TIME = "Time to failure"


@equation("θ_failure", "°C", "2.2.7")
def theta_failure(theta_TC1: float, theta_TC2: float) -> float:
    """Failure temperature: a third of the higher reading and two thirds of the lower."""
    return (max(theta_TC1, theta_TC2) + 2 * min(theta_TC1, theta_TC2)) / 3


def evaluate_heating(trial: Trial) -> None:
    """A row with a peak load and no sustained load is one of the pull-out tests at ambient temperature."""
    load = trial.stated("sustained_load_kN", "N_test", "Load held while heating")
    if load is None:
        load = trial.stated("peak_load_kN", "N_u", "Failure load at ambient temperature")
    elif record := trial.records.get("file"):
        _from_log(trial, record, load.value)
    else:
        _from_register(trial)
    if load is None:
        trial.reject(CLAUSE, "it has no load. Give `sustained_load_kN`")
        return
    plausibility.check_load(trial, load.value, least_bond=0.05)
    trial.derive(conversion.f_b, trial.get("N_held") or load, trial["φ"], trial["l_v"], trial["f_R"], symbol="f_b,t")
    if "θ_TC1" in trial and "θ_TC2" in trial:
        trial.derive(theta_failure, trial["θ_TC1"], trial["θ_TC2"])
    if "θ_failure" in trial and not _COLDEST <= trial["θ_failure"].value <= 1200:
        trial.reject(CLAUSE, f"it failed at {trial['θ_failure'].value:.4g} °C. Check the thermocouples and their unit")
    if "t_failure" in trial and trial["t_failure"].value >= _MOST_MINUTES:
        trial.departs("heating time", CLAUSE, f"it took {trial['t_failure'].value:.0f} min, and not under 3 hours")
    if not trial.records and "θ_failure" in trial and "t_failure" in trial:
        rise, minutes = trial["θ_failure"].value - AMBIENT, trial["t_failure"].value - _LAG_MINUTES
        if rise < _FAR_UNDER_AT_THE_BAR * minutes:
            _check_rate(trial, rise / minutes, has_oven=False)


def _from_register(trial: Trial) -> None:
    trial.stated("failure_time_min", "t_failure", _TIME)
    readings = [trial.stated(f"tc{n}_C", f"θ_TC{n}", f"TC{n} at failure") for n in (1, 2)]
    if not all(readings) and not trial.stated("theta_failure_C", "θ_failure", "Failure temperature"):
        trial.reject(CLAUSE, "it has no failure temperature. Give `file`, `theta_failure_C`, or `tc1_C` and `tc2_C`")


def _from_log(trial: Trial, record: Record, test_load: float) -> None:
    channels = trial.screened["file"].channels
    time, load = channels["time"], channels["load"]
    span = held_span(load, test_load)
    if span is None:
        message = f"its log reaches {load.max() / 1e3:.4g} kN, not the {test_load / 1e3:g} kN of the register"
        trial.reject(CLAUSE, f"{message}. Check both and their units")
        return
    first, last = span
    if last is None:
        trial.reject(CLAUSE, "its load never drops, so the log shows no failure. Export all of it")
        return
    heated = {role: values[first : last + 1] for role, values in channels.items()}
    minutes = (heated["time"] - time[0]) / 60
    trial.enter("t_failure", float(minutes[-1]), "min", _TIME, record.file, CLAUSE, [trial["N_test"]])
    for n in (1, 2):
        reading = float(heated[f"tc{n}"][-1])
        trial.enter(f"θ_TC{n}", reading, "°C", f"TC{n} at failure", record.file, CLAUSE, [trial["t_failure"]])
    if (load[last + 1 :] >= test_load * 0.95).sum() > 10:
        trial.deviates(CLAUSE, "the load came back after the drop that counts as failure", f"{minutes[-1]:.0f} min")
    _check_load(trial, load[first : last + 1] / test_load)
    _check_heating(trial, minutes, heated)


def _check_load(trial: Trial, shares: Floats) -> None:
    """No minus tolerance, beyond the 2 % that B.1.5 allows the load cell. The ends are loading and failure."""
    steady = shares[len(shares) // 20 : len(shares) - len(shares) // 20]
    usual, stray = median(steady), 4 * noise(steady)
    if usual > 1.5:
        trial.reject(CLAUSE, f"its log holds {usual:.3g} times the load of the register. Check both and their units")
    elif usual < 0.98:
        trial.deviates(
            CLAUSE, "the load held is under N_test of the register, and is used in its place", f"{usual:.0%}"
        )
        held = trial["N_test"]
        trial.enter("N_held", usual * held.value, "N", "Load held, by the log", trial.records["file"].file, CLAUSE)
    elif usual < 0.99 or steady.min() < 0.98 - stray:
        trial.deviates(CLAUSE, "the load fell under N_test before failure", f"{steady.min():.0%}")
    elif steady.max() > 1.05 + stray:
        trial.deviates(CLAUSE, "the load rose more than 5 % over N_test", f"{steady.max():.0%}")


def _check_heating(trial: Trial, minutes: Floats, heated: dict[str, Floats]) -> None:
    at_bar = (heated["tc1"] + heated["tc2"]) / 2
    rate = max(heating_rate(minutes, temperature) for temperature in (at_bar, heated.get("oven", at_bar)))
    _check_rate(trial, rate, has_oven="oven" in heated)
    difference = np.abs(heated["tc1"] - heated["tc2"])[at_bar <= _AGREEING_UP_TO].max(initial=0)
    if difference > _MOST_DIFFERENCE:
        trial.deviates(CLAUSE, "TC1 and TC2 differ by more than 10 °C while under 50 °C", f"{difference:.0f} °C")


def _check_rate(trial: Trial, rate: float, has_oven: bool) -> None:
    """Slow heating cures the mortar further. The bar lags behind the oven, so alone it may show less."""
    if rate < (_FAR_UNDER if has_oven else _FAR_UNDER_AT_THE_BAR):
        trial.departs("heating rate", CLAUSE, f"it was heated at {rate:.2g} °C/min, far under {_LEAST_RATE}")
    elif rate < _LEAST_RATE:
        trial.deviates(CLAUSE, "the heating rate is under 5 °C/min", f"{rate:.1f}")
