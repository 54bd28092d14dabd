"""Logs under sustained load: creep and freeze/thaw. Their channel `days` counts days or cycles under that load."""

import numpy as np

from assess.campaign.review.entries import offer
from assess.curves import Floats, lowest, median, quantile, spread
from assess.curves.logs import Log, by_day, running_slopes
from assess.curves.noise import BIAS_MM, blur, noise
from assess.curves.tension import dominant_sign
from assess.labfiles.clock import DAY
from assess.screening import edits, flats, steps, zeros
from assess.screening.bench import Bench, Defect, Outcome, shown
from assess.screening.spikes import leave_out_spikes
from assess.screening.stopped_log import stop_of_log

_HELD_SHARE = 0.95
_WAIVABLE_SHARE = 0.9
_UNZEROED_MM = 1.5
_MOST_STEPS = 8
_TEN_MINUTES = 1 / 144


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
    _mend_steps(bench, is_creep)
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


def _cut(bench: Bench, end: int, text: str) -> None:
    days = bench.channels["days"].item(end - 1)
    bench.corrected(text, f"from sample {bench.sample(end)} on, after day {days:.4g}", "T_cut", days, "days")
    bench.keep(slice(end))


def _cut_last_readings(bench: Bench) -> None:
    """In a dense log, which ripples: the last readings, where they lie under all of the day before."""
    days, slip = bench.channels["days"], bench.channels["displacement"]
    before, last = (int(days.searchsorted(days[-1] - back)) for back in (2.001, 1))
    if last - before < 3:
        return
    low = slip[last:] < lowest(slip[before:last]) - max(blur(slip, 5, 1.5), 0.002)
    if low[-1] and not low.all():
        _cut(bench, len(slip) - int(low[::-1].argmin()), "readings after unloading are cut off")


def _leave_out_frozen(bench: Bench) -> None:
    slip = bench.channels["displacement"]
    for first, last in reversed(flats.frozen(slip)):
        if last == len(slip) - 1:
            _stop_at(bench, first + 1)
            continue
        text = "readings of a gauge that stood still are left out"
        bench.corrected(text, f"samples {bench.sample(first)} to {bench.sample(last)}", "n_frozen", last - first, "")
        indices = np.arange(len(bench.samples))
        bench.keep((indices <= first) | (indices > last))


def _stop_at(bench: Bench, end: int) -> None:
    days = bench.channels["days"].item(end - 1)
    if days < _WAIVABLE_SHARE * min(bench.setup.durations, default=0):
        bench.unmeasured("its log turns flat at once, as with a stuck gauge", f"on day {days:.3g}")
    elif end < len(bench.samples):
        _cut(bench, end, "the log turns flat at once, as with a stuck gauge, and is cut off there")


def _daily(bench: Bench, is_creep: bool) -> tuple[Log, Floats, Floats]:
    return by_day(Log(bench.channels["days"], bench.channels["displacement"]), keep_first_day=is_creep)


def _mend_steps(bench: Bench, is_creep: bool) -> None:
    left_in: list[int] = []  # by their first sample, which outlasts a cut
    upward = 0
    for _ in range(_MOST_STEPS):
        log, firsts, lasts = _daily(bench, is_creep)
        u = np.log(log.x + _TEN_MINUTES) if is_creep else log.x
        ends = bench.samples[lasts[:-1].astype(int)]
        known = [i for i, sample in enumerate(ends.tolist()) if sample in left_in]
        step = steps.largest_step(log, u, int(log.x.searchsorted(1 if is_creep else 3)), known)
        if step is None:
            return
        last, index = int(lasts[step.before]), int(firsts[step.after])
        upward += step.size > 0
        left_in += ends[step.before : step.after].tolist()
        if steps.is_decided(bench, "displacement", last, index) or (step.size > 0 and upward > 3):
            continue
        if step.size < 0 and _is_unloaded(bench, Log(u, log.y), step, last + 1, index):
            _cut(bench, last + 1, "readings after unloading are cut off")
            continue
        steps.take_out(bench, "displacement", index, step.size, is_certain=step.size < 0)
        if index > last + 1:  # the day of the step is neither before nor after it
            indices = np.arange(len(bench.samples))
            bench.keep((indices <= last) | (indices >= index))


def _is_unloaded(bench: Bench, log: Log, step: steps.Step, end: int, index: int) -> bool:
    """After a drop the bar recovers or rests if it was unloaded, and creeps on if only the gauge moved."""
    count = len(log.x) - step.after
    if count >= 2 and abs(log.y[step.after]) < 0.15 * -step.size:  # zeroed again
        return False
    if count <= 2:
        return True
    slope, weight = (float(each[0]) for each in running_slopes(log)(np.array([step.after]), np.array([len(log.x) - 1])))
    error, change = blur(log.y, 1, 0.29) / weight, slope * float(log.x[-1] - log.x[step.after])
    recovers, is_large = slope < -3 * error and change < 0.1 * step.size, -step.size > 0.15 * log.y[step.before]
    if "load" in bench.channels or slope > 3 * error or recovers == is_large:
        return recovers and is_large and "load" not in bench.channels
    sample = bench.sample(index)
    offers = (
        offer("cut", "the bar was unloaded", samples=[bench.sample(end), len(bench.raw["days"])]),
        offer("step", "the gauge jumped: take it out", sample=sample, displacement_mm=round(step.size, 4)),
    )
    text = "the displacement drops and stays, as after unloading or after a knock on the gauge"
    detail = f"{shown('displacement', step.size)} at sample {sample}"
    return not bench.in_doubt(Defect(Outcome.IN_DOUBT, text, detail, offers=offers))


def _check_movement(bench: Bench, is_creep: bool) -> None:
    if not bench.is_measured:
        return
    log, _, lasts = _daily(bench, is_creep)
    sigma, whole = blur(log.y, 1, 0.29), (np.array([0]), np.array([len(log.x) - 1]))
    slope, weight = running_slopes(Log(np.log(np.maximum(log.x, 0) + _TEN_MINUTES), log.y))(*whole)
    if median(log.y[-5:]) < quantile(log.y, 0.9) - max(BIAS_MM, 6 * sigma):
        bench.unmeasured("its displacement runs backwards under load, as with a drifting gauge")
    elif not spread(log.y) or (len(log.x) >= 10 and slope[0] * weight[0] <= 3 * sigma):
        bench.unmeasured("its displacement does not grow beyond its noise, as with a dead gauge")
    elif (index := stop_of_log(log, is_creep)) is not None:
        _stop_at(bench, int(lasts[index]) + 1)
