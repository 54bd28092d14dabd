"""Steps in a log under sustained load: knocks, slides, a new zero, and unloading."""

import numpy as np

from assess.campaign.review.entries import offer, sized
from assess.curves import Floats, lowest, median
from assess.curves.logs import Log, by_day, running_slopes
from assess.curves.noise import BIAS_MM, blur
from assess.screening import steps
from assess.screening.bench import Bench, Defect, Outcome, shown

_MOST_STEPS = 8
TEN_MINUTES = 1 / 144


def mend_steps_of_log(bench: Bench, is_creep: bool) -> None:
    _check_first_reading(bench)
    _mend_steps(bench, is_creep)
    _mend_slide(bench, is_creep)


def cut_off(bench: Bench, end: int, text: str) -> None:
    days = bench.channels["days"].item(end - 1)
    bench.corrected(text, f"from sample {bench.sample(end)} on, after day {days:.4g}", "T_cut", days, "days")
    bench.keep(slice(end))


def daily(bench: Bench, is_creep: bool) -> tuple[Log, Floats, Floats]:
    return by_day(Log(bench.channels["days"], bench.channels["displacement"]), keep_first_day=is_creep)


def _check_first_reading(bench: Bench) -> None:
    """One that stands above the next, which is no new zero. Read as a step, it lifts the whole log."""
    slip = bench.channels["displacement"]
    drop = slip.item(0) - slip.item(1)
    if drop <= BIAS_MM or drop <= blur(slip, 8, 2.5) or slip.item(1) < 0.15 * drop:
        return
    if not steps.is_decided(bench, "displacement", 0, 1):
        offers = (
            offer("cut", "it is a spike", samples=[1, bench.sample(0)]),
            offer("step", "the gauge jumped: take it out", sample=bench.sample(1), **sized("displacement", -drop)),
        )
        text = "the first reading stands above the next, which may be a spike or a knock on the gauge"
        if not bench.in_doubt(Defect(Outcome.IN_DOUBT, text, shown("displacement", drop), offers=offers)):
            bench.keep(slice(1, None))


def _mend_slide(bench: Bench, is_creep: bool) -> None:
    """A gauge that slips in its clamp over some days, once. What happens more often is ripple."""
    log, firsts, _ = daily(bench, is_creep)
    moves = np.diff(log.y)
    if len(moves) < 20 or lowest(moves) >= 0:
        return
    sigma = blur(log.y, 1, 0.29)
    back = (moves < -2.5 * sigma).nonzero()[0]
    if not 3 <= len(back) <= 12 or back[-1] - back[0] > len(back) or back[0] < 5 or back[-1] > len(moves) - 4:
        return
    first, end = int(back[0]), int(back[-1]) + 1
    size = float(moves[first:end].sum()) - max(median(moves[first - 5 : first]), 0) * (end - first)
    if size < -max(12 * sigma, 0.002):
        steps.take_out(bench, "displacement", int(firsts[end]), size, is_certain=True)
        bench.leave_out(int(firsts[first + 1]), int(firsts[end]))


def _mend_steps(bench: Bench, is_creep: bool) -> None:
    left_in: list[int] = []  # by their first sample, which outlasts a cut
    awaited: float | None = None  # the size of the last step, if another undoes it
    upward = 0
    for _ in range(_MOST_STEPS):
        log, firsts, lasts = daily(bench, is_creep)
        u = np.log(log.x + TEN_MINUTES) if is_creep else log.x
        ends = bench.samples[lasts[:-1].astype(int)]
        known = [i for i, sample in enumerate(ends.tolist()) if sample in left_in]
        settled = int(log.x.searchsorted(1 if is_creep else 3))
        step = steps.largest_step(log, u, settled, known)
        if step is None:
            return
        last, index = int(lasts[step.before]), int(firsts[step.after])
        upward += step.size > 0
        left_in += ends[step.before : step.after].tolist()
        if steps.is_decided(bench, "displacement", last, index) or (step.size > 0 and upward > 3):
            continue
        other = steps.largest_step(log, u, settled, [*known, *range(step.before, step.after)])
        is_undone = other is not None and abs(other.size + step.size) < 0.2 * abs(step.size)
        is_pair = is_undone or (awaited is not None and abs(awaited + step.size) < 0.25 * abs(step.size))
        awaited = step.size if is_undone else None
        if step.size < 0 and not is_pair and _is_unloaded(bench, Log(u, log.y), step, last + 1, index):
            cut_off(bench, last + 1, "readings after unloading are cut off")
            continue
        steps.take_out(bench, "displacement", index, step.size, is_certain=is_pair or step.size < 0)
        if index > last + 1:  # the day of the step is neither before nor after it
            bench.leave_out(last + 1, index)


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
        offer("step", "the gauge jumped: take it out", sample=sample, **sized("displacement", step.size)),
    )
    text = "the displacement drops and stays, as after unloading or after a knock on the gauge"
    detail = f"{shown('displacement', step.size)} at sample {sample}"
    return not bench.in_doubt(Defect(Outcome.IN_DOUBT, text, detail, offers=offers))
