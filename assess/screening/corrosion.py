"""The current and the potential of a corrosion test."""

import numpy as np

from assess.campaign.review.entries import offer, sized
from assess.curves import Floats, highest, median, quantile
from assess.curves.noise import blur, noise
from assess.labfiles.clock import DAY
from assess.screening import flats
from assess.screening.bench import Bench, Defect, Mask, Outcome, shown
from assess.screening.spikes import jumps, leave_out_spikes, unreadable
from assess.screening.steps import is_decided

_WIDEST = 2  # hourly readings; a longer burst of current is the bar's
_LONGEST_GAP = 0.1  # of the last third
_LEAST_STEP, _MOST_STEPS = 0.15, 3  # of the current, and in a log
_DENSE = 500  # readings, of which one is a small part of a day


def screen_corrosion(bench: Bench) -> None:
    if "potential" in bench.channels:
        _screen_potential(bench)
    leave_out_spikes(bench, "current", _WIDEST, whole_rows=True)
    _mend_polarity_and_end(bench)
    current = bench.channels["current"]
    if not np.ptp(current):
        bench.unmeasured("its current never changes, as with a dead channel")
        return
    sigma = noise(current)
    if current.std() < 1.2 * sigma and abs(current.mean()) < 3 * sigma / np.sqrt(len(current)):
        bench.unmeasured("its current is noise about zero, as with an open circuit")
        return
    dead = _dead(current)
    if dead.any():
        day = (bench.channels["time"][dead.argmax()] - bench.raw["time"][0]) / DAY
        text = "readings of a current that stood still or broke off are left out"
        bench.corrected(text, f"{dead.sum()} from day {day:.3g} on", "n_frozen,current", int(dead.sum()), "")
        bench.keep(~dead)
    _mend_drop(bench)


def _sudden_changes(current: Floats) -> list[int]:
    """After the first tenth, in which the current falls fast by its nature."""
    steps, least = np.diff(current), _LEAST_STEP * median(np.abs(current))
    if len(steps) < 20 or highest(np.abs(steps[len(steps) // 10 :])) <= least:
        return []
    return [index for index in jumps(steps, max(least, blur(current, 8, 2.5))).tolist() if index >= len(steps) // 10]


def _mend_polarity_and_end(bench: Bench) -> None:
    current = bench.channels["current"]
    found = _sudden_changes(current)
    if any(abs(current[i] + current[i + 1]) < 0.3 * abs(current[i] - current[i + 1]) for i in found):
        bench.corrected("the current changes its polarity, and its magnitude counts", "", "polarity", 1, "")
        bench.channels["current"] = np.abs(current)
    if len(current) - 2 in found and len(current) > _DENSE:
        bench.corrected("a spike at an end of the current is left out", "", "n_ends,current", 1, "")
        bench.bridge("current", np.arange(len(current)) == len(current) - 1)


def _mend_drop(bench: Bench) -> None:
    """Steel turns passive by degrees, so a drop within one reading that follows no such rise is in doubt."""
    current = bench.channels["current"]
    found = _sudden_changes(current)
    if not 0 < len(found) <= _MOST_STEPS:
        return
    sign = np.sign(median(current[: found[0] + 1]))
    size = sum(median(current[i + 1 : i + 4]) - median(current[i - 2 : i + 1]) for i in found)
    index, potential = found[-1] + 1, bench.channels.get("potential")
    if potential is not None and potential[index] - potential[index - 1] > max(0.05, 8 * noise(potential)):
        return  # the potential turns nobler with it, so it is the bar's
    if -size * sign > _LEAST_STEP * abs(current[found[0]]) and not is_decided(bench, "current", index - 1, index):
        sample = bench.sample(index)
        offers = (
            offer("step", "it happened to the bar: leave it in", sample=sample, current_uA=0),
            offer("step", "the meter jumped: take it out", sample=sample, **sized("current", size)),
        )
        text = "the current drops at once and stays, which may be the meter's or the bar's"
        detail = f"{shown('current', size)} at sample {sample}"
        if bench.in_doubt(Defect(Outcome.IN_DOUBT, text, detail, "Δ_current", size, "µA", offers)):
            bench.shift("current", -size, index)


def _screen_potential(bench: Bench) -> None:
    """Without it the test may still pass, on its current and the visual inspection."""
    potential = bench.channels["potential"]
    missing = unreadable(potential, _WIDEST, may_end_at_zero=False)
    lost = _dead(potential) if missing is None else _dead(potential) | missing
    third = len(potential) // 3
    is_nil = quantile(np.abs(potential), 0.95) <= 2.5 * noise(potential)
    if not np.ptp(potential) or is_nil or (third and lost[-third:].mean() > _LONGEST_GAP):
        bench.corrected("the potential is dead or stuck, and is no evidence", "", "dropped,potential", 1, "")
        del bench.channels["potential"]
    elif missing is not None:
        leave_out_spikes(bench, "potential", _WIDEST)


def _dead(values: Floats) -> Mask:
    """Where the channel is frozen, or has jumped to nothing but noise for good, as with a broken wire."""
    dead = np.zeros(len(values), bool)
    for first, last in flats.frozen(values):
        dead[first + 1 : last + 1] = True
    if len(values) < 20 or abs(median(values[-10:])) > 2 * (sigma := noise(values[-200:])):
        return dead
    for index in jumps(np.diff(values), 6 * sigma).tolist():
        rest = values[index + 1 :]
        if len(rest) >= 10 and np.abs(rest).max() <= 5 * sigma and abs(rest.mean()) <= sigma:
            dead[index + 1 :] = True
    return dead
