"""The current and the potential of a corrosion test."""

import numpy as np

from assess.curves import Floats, median, quantile
from assess.curves.noise import noise
from assess.labfiles.clock import DAY
from assess.screening import flats
from assess.screening.bench import Bench, Mask
from assess.screening.spikes import jumps, leave_out_spikes, unreadable

_WIDEST = 2  # hourly readings; a longer burst of current is the bar's
_LONGEST_GAP = 0.1  # of the last third


def screen_corrosion(bench: Bench) -> None:
    if "potential" in bench.channels:
        _screen_potential(bench)
    leave_out_spikes(bench, "current", _WIDEST, whole_rows=True)
    current = bench.channels["current"]
    if not np.ptp(current):
        bench.unmeasured("its current never changes, as with a dead channel")
        return
    dead = _dead(current)
    if dead.any():
        day = (bench.channels["time"][dead.argmax()] - bench.raw["time"][0]) / DAY
        text = "readings of a current that stood still or broke off are left out"
        bench.corrected(text, f"{dead.sum()} from day {day:.3g} on", "n_frozen,current", int(dead.sum()), "")
        bench.keep(~dead)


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
