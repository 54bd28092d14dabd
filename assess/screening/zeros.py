"""Where load and displacement are zero: an untared load cell, a pre-load, slack, and a gauge zeroed under load."""

import math
from typing import NamedTuple

import numpy as np

from assess.campaign.review.entries import Offer, offer, sized
from assess.curves import Floats, highest, median
from assess.curves.noise import blur, noise, resolution
from assess.screening.bench import UNITS, Bench, Defect, Outcome, shown

_LEAST_OFFSET = 0.005  # of the largest load
_LARGEST_DRIFT = 0.2
_STEADY_SAMPLES = 5
_LEAST_MISSED_MM = 0.05
_SEATING_SHARE = 0.05  # of δ0.3
_BANDS = np.arange(5) / 10
_PRELOAD = "the load starts above zero, which may be a pre-load or an offset"
_UNDER_ZERO = "the load starts under zero, which may be a push or an offset"


class _Start(NamedTuple):
    """The load at one end of a record, how far noise may have put it off, and whether the record rests on it."""

    level: float
    doubt: float
    is_steady: bool


def _start(load: Floats, sigma: float, tolerance: float, is_under_way: bool = True) -> _Start:
    strays = np.abs(load[:2000] - median(load[:_STEADY_SAMPLES])) > tolerance
    count = int(strays.argmax()) if strays.any() else len(strays)
    if count < _STEADY_SAMPLES:  # a logger that starts with the pull has one step of load in its first sample
        return _Start(
            load.item(0), max(tolerance, (1.5 if is_under_way else 0.2) * abs(median(np.diff(load[:6])))), False
        )
    part = load[: max(2 * count // 3, _STEADY_SAMPLES)]
    rise, level = np.polyfit(np.linspace(0, 1, len(part)), part, 1).tolist()
    if abs(rise) <= 0.3 * tolerance + 7 * sigma / math.sqrt(len(part)) and abs(rise) < 0.5 * abs(level):
        return _Start(median(part), 0.25 * tolerance + 3 * sigma / math.sqrt(len(part)), True)
    return _Start(level, 8 * sigma / math.sqrt(len(part)), False)  # a slow ramp


def zero_load(bench: Bench, starts_loaded: bool = False, is_under_way: bool = True) -> None:
    """`starts_loaded`: a log may begin under its load, so that only the same load at both ends tells of an offset.

    `is_under_way`: the bar may have moved by the first sample.
    """
    load = bench.channels["load"]
    peak = highest(load)
    least = _LEAST_OFFSET * peak
    if len(load) < 2 * _STEADY_SAMPLES or bench.decided("zero", "load"):
        return
    if abs(load.item(0)) <= 0.5 * least:
        if not starts_loaded and 2 * least < load.item(-1) < _LARGEST_DRIFT * peak:
            _check_drift(bench, least)
        return
    if starts_loaded and load.item(0) > 0.5 * peak:
        return
    # An amplifier's filter hides the noise between neighbours in a dense record.
    sigma, preload = max(blur(load, 1, 0.29), noise(load[:: len(load) // 500 + 1], 4)), bench.setup.preload
    tolerance = max(4 * sigma, 0.1 * least)
    start, end = _start(load, sigma, tolerance, is_under_way), _start(load[::-1], sigma, tolerance)
    size = start.level - min(preload or 0, max(start.level, 0))
    if abs(size) <= max(least, start.doubt, 0.2 * (preload or 0)):
        return
    if end.is_steady and abs(end.level - start.level) <= max(tolerance, 0.1 * abs(start.level)):
        text = "the same load before the test and after it is an offset, and is taken off"
        _take_off(bench, (start.level + end.level) / 2, text)
    elif starts_loaded:
        return
    elif start.is_steady and preload is not None and (size < 0 or not preload):
        _take_off(bench, size, "the load before the test is no pre-load by product.yaml, and is taken off")
    else:
        offers = (
            offer("zero", "it is a load on the bar", load_kN=0),
            offer("zero", "it is an offset", **sized("load", size)),
        )
        text = _PRELOAD if size > 0 else _UNDER_ZERO
        _doubt_zero(bench, "load", size, "N_start", text, offers)


def _check_drift(bench: Bench, least: float) -> None:
    """The load creeps up while the bar is at rest, and stays up after it was unloaded at one stroke."""
    load, slip = bench.channels["load"], bench.channels.get("displacement")
    if slip is None:
        return
    stray, size = blur(slip, 5, 1.01), median(load[-_STEADY_SAMPLES:])
    before, after = (int((np.abs(each - each[0]) > stray).argmax()) for each in (slip, slip[::-1]))
    if min(before, after) < 4 * _STEADY_SAMPLES or np.ptp(load[-4 * _STEADY_SAMPLES :]) > 0.2 * size:
        return
    risen = median(load[before // 2 : before])
    if max(2 * least, bench.setup.preload or 0) < risen < 1.1 * size < 0.7 * highest(load[-after:]):
        offers = (
            offer("zero", "it is friction", load_kN=0),
            offer("zero", "the load cell drifted", **sized("load", size)),
        )
        text = "the load rises before the bar moves and stays after unloading, which may be drift"
        _doubt_zero(bench, "load", size, "N_end", text, offers)


def _doubt_zero(bench: Bench, role: str, size: float, symbol: str, text: str, offers: tuple[Offer, ...]) -> None:
    """The second reading takes `size` off."""
    if bench.in_doubt(Defect(Outcome.IN_DOUBT, text, shown(role, size), symbol, size, UNITS[role], offers)):
        bench.shift(role, -size)


def _take_off(bench: Bench, size: float, text: str) -> None:
    bench.corrected(text, shown("load", size), "N_offset", size, "N")
    bench.shift("load", -size)


def seat(bench: Bench, is_slack_in_doubt: bool) -> None:
    """Slack is taken off for A2.10 alone. Displacement that the gauge missed is added for the δ1 rule too."""
    if bench.decided("zero", "displacement"):
        return
    zero = seating(bench.channels["load"], bench.channels["displacement"])
    detail = shown("displacement", zero)
    if not zero:
        _check_late_start(bench)
    if zero and abs(zero) <= blur(bench.channels["displacement"], 4, 2):
        text = "the first reading is too coarse for a zero, so displacement counts from where the curve meets zero load"
        bench.corrected(text, detail, "s_zero", zero, "mm")
        bench.shift("displacement", -zero)
    elif zero < 0:
        text = "the gauge was zeroed under load, so displacement counts from where the curve meets zero load"
        bench.corrected(text, detail, "s_zero", zero, "mm")
        bench.shift("displacement", -zero)
    elif zero > 0:
        taken_off = offer("zero", "take the slack off", **sized("displacement", zero))
        if not is_slack_in_doubt:
            text = "the curve starts with slack, which is taken off for A2.10 but not for the δ1 rule"
            bench.defects.append(Defect(Outcome.CORRECTED, text, detail, "s_zero", zero, "mm", (taken_off,)))
            bench.slack = zero
            return
        offers = taken_off, offer("zero", "the bar moved", displacement_mm=0)
        text = "the curve starts softly, which may be slack or the bar's own slip"
        _doubt_zero(bench, "displacement", zero, "s_zero", text, offers)


def _check_late_start(bench: Bench) -> None:
    load, slip = bench.channels["load"], bench.channels["displacement"]
    peak = int(load.argmax())
    top, rising = load.item(peak), np.maximum.accumulate(load[: peak + 1])
    early, middle = slip[rising.searchsorted((0.25 * top, 0.9 * top))].tolist()
    if peak < 20 or abs(early) > 0.02 * middle or abs(early) > (stray := blur(slip, 5, 1.01)):
        return
    freed = float(rising[int((slip[: peak + 1] > stray).argmax())])
    first, second = np.interp((freed, freed + 0.1 * top), rising, slip[: peak + 1]).tolist()
    zero = first - freed * (second - first) / (0.1 * top)
    if freed < 0.85 * top and zero < -max(_LEAST_MISSED_MM, 8 * stray):
        offers = (
            offer("zero", "the bar did not move", displacement_mm=0),
            offer("zero", "the gauge stuck", **sized("displacement", zero)),
        )
        text = "the displacement starts late and at once, which may be adhesion or a gauge that stuck"
        _doubt_zero(bench, "displacement", zero, "s_zero", text, offers)


def seating(load: Floats, slip: Floats) -> float:
    """Where the early straight part meets zero load, or 0 if that moves δ0.3 by 5 % or less."""
    peak = int(load.argmax())
    top, start = load.item(peak), max(load.item(0), 0)
    if peak < 8 or start > 0.4 * top:
        return 0.0
    rising = np.maximum.accumulate(load[: peak + 1])
    levels = top * (max(0.1, start / top + 0.02) + _BANDS)
    loads, slips = levels.tolist(), np.interp(levels, rising, slip[: peak + 1]).tolist()
    chords = [slips[i] - loads[i] * (slips[i + 2] - slips[i]) / (loads[i + 2] - loads[i]) for i in range(3)]
    if max(-chords[0], *chords) <= 0.5 * _SEATING_SHARE * slips[2]:
        return 0.0
    marks = rising.searchsorted(levels).tolist()
    sigma = max(noise(slip[: peak + 1]), resolution(slip[: peak + 1]) / math.sqrt(12) if peak > 50 else 0)
    lines = [
        _intercept(load[marks[i] : marks[i + 2]], slip[marks[i] : marks[i + 2]], sigma, chords[i]) for i in range(3)
    ]
    zero, error = lines[0]
    for later, later_error in lines[1:]:  # a soft toe may reach past the first band
        if later - zero > (0 if zero > 3 * error else 2 * (error + later_error)):
            zero, error = later, later_error
    delta = float(np.interp(0.3 * top, rising, slip[: peak + 1]))
    if abs(zero) <= max(_SEATING_SHARE * abs(delta), 2 * error):
        return 0.0
    # A curve that is bent from the start has no straight part, and its chords miss the origin by its nature.
    leeway = (2 if start > 0.02 * top else -1) * lines[1][1]
    is_straight = zero - lines[1][0] <= 0.4 * abs(zero) + leeway
    return zero if zero > 0 or is_straight or -zero <= 3 * sigma else 0.0


def _intercept(load: Floats, slip: Floats, sigma: float, chord: float) -> tuple[float, float]:
    """Of the regression line at zero load, with its standard error."""
    offsets = load - load.mean() if len(load) > 3 else np.zeros(1)
    if not (spread := float(offsets @ offsets)):
        return chord, 0.0
    centre = float(load.mean())
    zero = float(slip.mean()) - centre * float(offsets @ slip) / spread
    return zero, sigma * math.sqrt(1 / len(load) + centre**2 / spread)
