"""Records of load against displacement: tension tests, splitting tests, slices and cycles."""

import numpy as np

from assess.curves import highest, lowest, median, spread
from assess.curves.noise import BIAS_MM, blur, noise, resolution, smoothed
from assess.curves.tension import dominant_sign
from assess.screening import bursts, edits, flats, preludes, steps, zeros
from assess.screening.bench import Bench, shown
from assess.screening.spikes import WIDEST, leave_out_spikes, leave_out_wild_ends

_NOISY = 0.002  # of the peak load, above which the highest sample overstates the peak
_CLIPPED_SAMPLES = 4


def screen_pull(bench: Bench, signed: tuple[str, ...], kind: str) -> None:
    """`signed` are the channels whose sign a mapping has settled."""
    has_slip = "displacement" in bench.channels
    _leave_out_unreadable(bench)
    preludes.skip_setting_up(bench)
    if has_slip:
        _cut_where_gauge_comes_off(bench)
    _orient(bench, signed, kind == "cyclic")
    leave_out_wild_ends(bench, "load")
    is_under_way = True
    if has_slip and len(slip := bench.channels["displacement"]) > 1:
        is_under_way = abs(start := slip.item(0)) > 0.3 * abs(slip.item(1) - start)
        if start:
            bench.set_both("displacement", lambda values: values - start)
    edits.zero_and_step(bench, is_log=False)
    zeros.zero_load(bench, is_under_way=is_under_way)
    _check_load_cell(bench, kind == "cyclic")
    if has_slip and kind in {"curve", "splitting"}:
        bursts.level_peak(bench)
        preludes.leave_out_loops(bench)
        steps.mend_steps_of_curve(bench)
        _check_transducer(bench)
        if bench.is_measured:
            zeros.seat(bench, is_slack_in_doubt=kind == "splitting")
    if kind != "cyclic":
        _smooth_load(bench)


def _leave_out_unreadable(bench: Bench) -> None:
    if "displacement" in bench.channels:
        leave_out_spikes(bench, "displacement")
    missing = leave_out_spikes(bench, "load", is_pulled=True)
    if missing is None:
        return
    top = int(np.abs(bench.channels["load"]).argmax())
    beside = missing[max(top - WIDEST - 1, 0) : top], missing[top + 1 : top + WIDEST + 2]
    if any(len(side) > WIDEST and side.all() for side in beside):
        bench.unmeasured("its load is missing at the peak", f"near sample {bench.sample(top)}")
    bench.keep(slice(int(missing.argmin()), len(missing) - int(missing[::-1].argmin())))


def _cut_where_gauge_comes_off(bench: Bench) -> None:
    """Behind the peak it jumps back by more than all its travel, and stays there. That would mislead the signs."""
    slip, peak = bench.channels["displacement"], int(np.abs(bench.channels["load"]).argmax())
    if len(slip) - peak < 3 or len(slip) < 20:
        return
    last = peak + int(np.abs(slip[peak + 1 :] - slip[peak:-1]).argmax())
    jump, travel = slip.item(last + 1) - slip.item(last), slip.item(last) - slip.item(0)
    is_back = jump * travel < 0 and abs(jump) > 1.1 * abs(travel)
    if is_back and abs(jump) > np.ptp(slip[: last + 1]) and np.ptp(slip[last + 1 :]) < 0.1 * abs(jump):
        text = "readings after the transducer came off are cut off"
        bench.corrected(text, f"from sample {bench.sample(last + 1)} on", "n_off", len(slip) - last - 1, "")
        bench.keep(slice(last + 1))


def _orient(bench: Bench, signed: tuple[str, ...], is_cyclic: bool) -> None:
    """In cycles, pull-out is where the residual test goes, or else the first movement, and tension pulls there."""
    load, slip = bench.channels["load"], bench.channels.get("displacement")
    signs = {"load": dominant_sign(load)}
    if slip is not None:
        slip = slip - slip[int(abs(slip[0] - slip[1]) > 0.3 * spread(slip) and len(slip) >= 20)]
        signs["displacement"] = 1 if "displacement" in signed else dominant_sign(slip)
        if is_cyclic and "displacement" not in signed:
            forward, backward = highest(slip), -lowest(slip)
            if max(forward, backward) > 1.2 * min(forward, backward):
                signs["displacement"] = 1 if forward > backward else -1
            else:
                first = slip[(np.abs(slip) >= 0.5 * forward).argmax()]
                signs["displacement"] = bench.setup.direction or (1 if first > 0 else -1)
        if is_cyclic:
            signs["load"] = dominant_sign(load * slip) * signs["displacement"]
    for role, sign in signs.items():
        if sign < 0 and role not in signed:
            bench.set_both(role, np.negative)


def _check_load_cell(bench: Bench, is_cyclic: bool) -> None:
    load, slip = bench.channels["load"], bench.channels.get("displacement")
    peak = highest(load)
    runs = flats.constant_runs(load, _CLIPPED_SAMPLES) if np.count_nonzero(load == peak) >= _CLIPPED_SAMPLES else []
    # A channel that is read more slowly than it is logged holds each of its readings as long.
    held = median(np.diff(runs)[:, 0].astype(float)) if len(runs) >= 20 else 0
    for first, last in (run for run in runs if load[run[0]] == peak and run[1] - run[0] > 2 * held):
        is_pause = slip is not None and np.ptp(slip[first : last + 1]) < 0.005 * np.ptp(slip)
        is_late = slip is not None and not is_cyclic and slip[first] > bench.setup.limit
        # A flat top with steep sides is the range of the load cell, not the rounding of its digits.
        if not is_pause and not is_late and peak - load[max(2 * first - last - 1, 0)] > blur(load, 10, 20) > 0:
            bench.unmeasured("its peak is clipped, as by the range of the load cell", shown("load", peak))
            return
    if is_cyclic and slip is not None:
        for first, last in flats.constant_runs(load, 8):
            if load[first] > 0.1 * peak:
                moves = np.diff(slip[first : last + 1])
                if min(moves[moves > 0].sum(), -moves[moves < 0].sum()) > 0.25 * spread(slip) > 0:
                    bench.unmeasured("its load cell stands still during the cycles", f"sample {bench.sample(first)}")
                    return


def _check_transducer(bench: Bench) -> None:
    load, slip = bench.channels["load"], bench.channels["displacement"]
    rising = slip[: int(load.argmax()) + 1]
    if np.count_nonzero(rising[1:] == rising[:-1]) > 0.5 * len(rising) and (digit := resolution(slip)) > 1.1 * BIAS_MM:
        bench.report("the displacement is read more coarsely than 0.02 mm", shown("displacement", digit))
    index = flats.stop_of_transducer(load, slip, bench.setup.limit)
    if index is not None:
        where = f"at {shown('displacement', slip[index])} and {shown('load', load[index])}"
        bench.unmeasured("its transducer stops before δ1 while the load goes on", where)


def _smooth_load(bench: Bench) -> None:
    load = bench.channels["load"]
    peak = int(load.argmax())
    if peak < 50 or (sigma := noise(load[max(peak - 200, 0) : peak + 1])) <= _NOISY * load[peak]:
        return
    if noise(load, 4) < 0.7 * noise(load):  # white noise is the same in every order, and a bend is not
        return
    if blur(load, 1, 0) < 0.45 * resolution(load):  # rounding alone favours no side
        return
    half = int(min(max((sigma / (0.4 * _NOISY * load[peak])) ** 2, 2), peak / 12, (len(load) - 1) / 2))
    # No sample moves by more than its noise explains, so the edge of a brittle failure stays.
    bench.channels["load"] = np.clip(smoothed(load, half), load - 3 * sigma, load + 3 * sigma)
    text = "the load is smoothed, as its noise would raise the peak"
    bench.corrected(text, f"noise {shown('load', sigma)}", "σ_load", sigma, "N")
