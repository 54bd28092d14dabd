"""Steps: a gauge that was knocked or zeroed again, or a bar that really slipped."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from assess.campaign.review.entries import offer, sized
from assess.curves import Floats, highest, lowest, median
from assess.curves.logs import Log, scatter_about_a_curve
from assess.curves.noise import blur, clipped_sigma
from assess.screening.bench import Bench, Defect, Outcome, named, shown
from assess.screening.spikes import jumps

_LEAST_IN_A_CURVE, _LEAST_IN_A_LOG, _LEAST_WHILE_SETTLING = 0.01, 0.0005, 0.02  # mm
_LEAST_LOAD_SHARE = 0.03
_MOST = 3  # more are how the rig or the bar moves
_NEIGHBOURS = np.array([-3, -2, -1, 1, 2, 3])


def take_out(bench: Bench, role: str, index: int, size: float, is_certain: bool) -> None:
    """The step that leads to sample `index`. One in doubt is taken out under the first reading."""
    sample = bench.sample(index)
    detail, symbol, unit = f"{shown(role, size)} at sample {sample}", f"Δ_{role}", "N" if role == "load" else "mm"
    if is_certain:
        bench.corrected(f"a step {'back ' * (size < 0)}in {named(role)} is taken out", detail, symbol, size, unit)
    else:
        offers = (
            offer("step", "the gauge jumped: take it out", sample=sample, **sized(role, size)),
            offer("step", "it happened to the bar: leave it in", sample=sample, **sized(role, 0)),
        )
        text = f"{named(role)} has a step, which may be the gauge's or the bar's"
        if bench.in_doubt(Defect(Outcome.IN_DOUBT, text, detail, symbol, size, unit, offers)):
            return
    bench.shift(role, -size, index)


def is_decided(bench: Bench, role: str, first: int, last: int) -> bool:
    low, high = bench.sample(first), bench.sample(last)
    return any(low <= (entry.sample or 0) <= high + 1 for entry in bench.decided("step", role))


def mend_steps_of_curve(bench: Bench) -> None:
    """One channel jumps while the other goes on as before. Behind the peak, only a step back is no failure."""
    load, slip, peak = bench.channels["load"], bench.channels["displacement"], int(bench.channels["load"].argmax())
    if len(load) < 20:
        return
    top, moves, rises = load.item(peak), slip[1:] - slip[:-1], load[1:] - load[:-1]
    least = max(_LEAST_IN_A_CURVE, 4 * abs(slip.item(peak)) / max(peak, 1))
    if peak and highest(rises[:peak]) > _LEAST_LOAD_SHARE * top:
        rising = np.maximum.accumulate(load[: peak + 1])
        found = _lone_jumps(rising, slip, _LEAST_LOAD_SHARE * top, blur(load, 8, 2.5))
        for index, size in [step for step in found if load[step[0]] > 0.1 * top] if len(found) <= _MOST else ():
            if not is_decided(bench, "load", index, index + 1):
                take_out(bench, "load", index + 1, size, is_certain=False)
    loaded = len(load) - int((load[::-1] > 0.7 * top).argmax()) - 1  # what follows may be the unloading
    if -lowest(moves[: max(loaded, peak, 1)]) > _LEAST_IN_A_CURVE or (peak and highest(moves[:peak]) > least):
        stray = max(blur(slip, 8, 2.5), _LEAST_IN_A_CURVE)
        found = _lone_jumps(slip, load, _LEAST_IN_A_CURVE, stray)
        back = [(i, size) for i, size in found if size < 0 and peak <= i < loaded]
        # While the load does not fall, no bar moves back, however coarse the samples.
        for i in ((moves[:peak] < -stray) & (rises[:peak] >= -blur(load, 4, 1))).nonzero()[0].tolist()[:50]:
            back.append((i, float(moves[i]) - median(moves[np.clip(i + _NEIGHBOURS, 0, len(moves) - 1)])))
        on = [(i, size) for i, size in found if size > least and i < peak and load[i] > 0.1 * top]
        for index, size in back + (on if len(on) <= _MOST else []):
            if not is_decided(bench, "displacement", index, index + 1):
                take_out(bench, "displacement", index + 1, size, is_certain=size < 0)


def _lone_jumps(values: Floats, other: Floats, least: float, stray: float) -> list[tuple[int, float]]:
    """Jumps of `values` that neither its next samples nor the `other` channel share, each less the trend."""
    steps, beside = values[1:] - values[:-1], np.abs(other[1:] - other[:-1])
    found, allowed = [], max(blur(other, 6, 1.5), 0.002 * float(np.ptp(other)))
    for index in jumps(steps, max(least, stray)).tolist():
        near = np.clip(index + _NEIGHBOURS, 0, len(steps) - 1)
        trend = median(steps[near])
        is_alone = abs(steps[index]) > 4 * median(np.abs(steps[index + 1 : index + 4])) if index + 3 < len(steps) else 0
        if is_alone and abs(steps[index] - trend) > least and beside[index] <= max(2.5 * median(beside[near]), allowed):
            found.append((index, float(steps[index]) - trend))
    return found


class Step(NamedTuple):
    """Between readings `before` and `after` of a log."""

    before: int
    after: int
    size: float


def largest_step(log: Log, u: Floats, settled: int, known: Collection[int]) -> Step | None:
    """`u` is a time along which the log is nearly straight. Before reading `settled`, only a large drop is a step."""
    y = log.y
    if len(y) < 8:
        return None
    widths, moves = np.maximum(u[1:] - u[:-1], 1e-12), y[1:] - y[:-1]
    near = np.arange(len(moves))[:, None] + _NEIGHBOURS
    near = np.where((near < 0) | (near >= len(moves)), near - 7 * np.sign(_NEIGHBOURS), near).clip(0, len(moves) - 1)
    rates = np.sort((moves / widths)[near])[:, 2:4].mean(axis=1)
    expected = rates * widths
    excess = moves - expected
    digit = log.digit
    sigma = max(clipped_sigma(excess[min(settled, len(excess) // 2) :], 0.6 * digit), 0.45 * digit)
    least = max(5 * sigma, _LEAST_IN_A_LOG)
    is_step = ((excess < -least) & (moves < 0)) | ((excess > least) & (excess > 2 * np.abs(expected)))
    is_step[:settled] &= moves[:settled] < -max(least, _LEAST_WHILE_SETTLING)
    is_step[list(known)] = False
    if not is_step.any() or not (is_step := is_step & (np.abs(excess) > 1.5 * scatter_about_a_curve(log))).any():
        return None
    first = last = int(np.where(is_step, np.abs(excess), 0).argmax())
    shares = excess / excess[first]
    # A mean over a day spreads a step over two readings.
    if first > settled and shares[first - 1] * abs(excess[first]) > 3 * sigma and first - 1 not in known:
        first -= 1
    elif last + 1 < len(shares) and shares[last + 1] * abs(excess[last]) > 3 * sigma and last + 1 not in known:
        last += 1
    level = y - rates[first] * u
    size = float(excess[first : last + 1].sum())
    if first >= settled + 2:
        wider = median(level[last + 1 : last + 4]) - median(level[first - 2 : first + 1])
        size = wider if abs(wider - size) < 3 * sigma else size
    return Step(first, last + 1, size if first >= settled else float(moves[first]))
