"""Logs under sustained load: creep and freeze/thaw. Their channel `days` counts days or cycles under that load."""

import numpy as np

from assess.campaign.review.entries import offer
from assess.curves import lowest, median, quantile, spread
from assess.curves.logs import Log, running_slopes
from assess.curves.noise import BIAS_MM, blur, noise
from assess.curves.tension import dominant_sign
from assess.labfiles.clock import DAY
from assess.screening import edits, flats, zeros
from assess.screening.bench import Bench
from assess.screening.logs.jumps import TEN_MINUTES, cut_off, daily, mend_steps_of_log
from assess.screening.logs.stop import stop_of_log
from assess.screening.spikes import leave_out_spikes

_HELD_SHARE = 0.95
_WAIVABLE_SHARE = 0.9
_UNZEROED_MM = 1.5


def screen_log(bench: Bench, signed: tuple[str, ...], is_creep: bool) -> None:
    """A cycle takes 24 hours, so a freeze/thaw log against time counts one a day."""
    clock = "cycle" if "cycle" in bench.raw else "time"
    start = bench.raw[clock].min()
    bench.raw["days"] = bench.raw["cycle"] if clock == "cycle" else (bench.raw["time"] - start) / DAY
    is_whole = len(bench.samples) == len(bench.raw["days"])
    bench.channels["days"] = bench.raw["days"] if is_whole else bench.raw["days"][bench.samples]
    _in_order(bench)
    leave_out_spikes(bench, "displacement", whole_rows=True)
    _orient(bench, signed)
    edits.zero_and_step(bench, is_log=True)
    if "load" in bench.channels:
        zeros.zero_load(bench, starts_loaded=True)
        _keep_time_under_load(bench, clock == "time")
    if len(bench.samples) < 3:
        return
    _cut_last_readings(bench)
    _leave_out_frozen(bench)
    mend_steps_of_log(bench, is_creep)
    _check_movement(bench, is_creep)


def _in_order(bench: Bench) -> None:
    days = bench.channels["days"]
    if np.count_nonzero(days[1:] < days[:-1]):
        order = np.argsort(days, kind="stable")
        bench.channels = {role: values[order] for role, values in bench.channels.items()}


def _orient(bench: Bench, signed: tuple[str, ...]) -> None:
    if "load" in bench.channels:
        leave_out_spikes(bench, "load", widest=1)
        if dominant_sign(bench.channels["load"]) < 0:
            bench.set_both("load", np.negative)
        load, first = bench.channels["load"], bench.channels["displacement"].item(0)
        if load[0] < 0.5 * quantile(load, 0.9):  # the log shows the loading, and with it the gauge's zero
            bench.set_both("displacement", lambda values: values - first)
    slip = bench.channels["displacement"]
    if "displacement" not in signed and dominant_sign(slip - slip[0] * (abs(slip[0]) > _UNZEROED_MM)) < 0:
        bench.set_both("displacement", np.negative)


def _keep_time_under_load(bench: Bench, has_time: bool) -> None:
    """Time under a lower load does not count, unless the test needs it to be long enough: then that load counts."""
    load, days = bench.channels["load"], bench.channels["days"]
    level, sigma = median(load[load >= 0.5 * quantile(load, 0.9)]), noise(load)
    if level <= 0:
        bench.unmeasured("its log shows no load", offers=[offer("drop", "the load channel is dead", channel="load")])
        return
    first = int((load >= min(0.99 * level, level - 2 * sigma)).argmax())
    end = len(load) - int((load[::-1] >= 0.5 * level).argmax())
    if has_time and first:
        reached = days.item(first)
        bench.set_both("days", lambda values: values - reached)
    if first or end < len(load):
        bench.keep(slice(first, end))
    load, days = bench.channels["load"], bench.channels["days"]
    spans = np.diff(days, prepend=days[0])  # each reading answers for the time before it
    least = _HELD_SHARE * level - 3 * sigma
    if needed := [each for each in bench.setup.durations if each <= days[-1] + 1e-9]:
        order = np.argsort(-load, kind="stable")
        lasting = load[order[min(int(np.cumsum(spans[order]).searchsorted(needed[-1] - 1e-9)), len(load) - 1)]]
        least = min(least, lasting) if lasting >= 0.5 * level else least
    held = load >= least
    held[0] = True
    if (lost := float(spans[~held].sum())) or not held.all():
        text = "time under a lower load does not count"
        bench.corrected(
            text, f"{lost:.3g} days from sample {bench.sample(int(held.argmin()))} on", "T_lost", lost, "days"
        )
        bench.channels["days"] = days - np.cumsum(spans * ~held)
        bench.keep(held)
    load = bench.channels["load"]
    is_lower = least < _HELD_SHARE * level - 3 * sigma
    bench.held_load = min(level, (least if is_lower else quantile(load, 0.1)) + 1.3 * sigma)
    if np.abs(load - level).max() > 0.05 * level + 3 * sigma:
        bench.report("the sustained load varied by more than 5 %")


def _cut_last_readings(bench: Bench) -> None:
    """In a dense log, which ripples: the last readings, where they lie under all of the day before."""
    days, slip = bench.channels["days"], bench.channels["displacement"]
    before, last = (int(days.searchsorted(days[-1] - back)) for back in (2.001, 1))
    if last - before < 3:
        return
    low = slip[last:] < lowest(slip[before:last]) - max(blur(slip, 5, 1.5), 0.002)
    if low[-1] and not low.all():
        cut_off(bench, len(slip) - int(low[::-1].argmin()), "readings after unloading are cut off")


def _leave_out_frozen(bench: Bench) -> None:
    slip = bench.channels["displacement"]
    for first, last in reversed(flats.frozen(slip)):
        if last == len(slip) - 1:
            _stop_at(bench, first + 1)
            continue
        text = "readings of a gauge that stood still are left out"
        bench.corrected(text, f"samples {bench.sample(first)} to {bench.sample(last)}", "n_frozen", last - first, "")
        bench.leave_out(first + 1, last + 1)


def _stop_at(bench: Bench, end: int) -> None:
    days = bench.channels["days"].item(end - 1)
    if days < _WAIVABLE_SHARE * min(bench.setup.durations, default=0):
        bench.unmeasured("its log turns flat at once, as with a stuck gauge", f"on day {days:.3g}")
    elif end < len(bench.samples):
        cut_off(bench, end, "the log turns flat at once, as with a stuck gauge, and is cut off there")


def _check_movement(bench: Bench, is_creep: bool) -> None:
    if not bench.is_measured:
        return
    log, _, lasts = daily(bench, is_creep)
    if len(log.x) < 2:
        bench.unmeasured("its time does not advance")
        return
    sigma, whole = blur(log.y, 1, 0.29), (np.array([0]), np.array([len(log.x) - 1]))
    slope, weight = running_slopes(Log(np.log(np.maximum(log.x, 0) + TEN_MINUTES), log.y))(*whole)
    tail = min(5, len(log.y) // 2)
    if median(log.y[-tail:]) < quantile(log.y[:-tail], 0.9) - max(BIAS_MM, 6 * sigma):
        bench.unmeasured("its displacement runs backwards under load, as with a drifting gauge")
    elif not spread(log.y) or (len(log.x) >= 10 and slope[0] * weight[0] <= 3 * sigma):
        bench.unmeasured("its displacement does not grow beyond its noise, as with a dead gauge")
    elif (index := stop_of_log(log, is_creep)) is not None:
        _stop_at(bench, int(lasts[index]) + 1)
