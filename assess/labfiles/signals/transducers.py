"""The mean of the transducers on one bar (B.2.2), without one that is dead, lost, or at the bar's free end."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from assess.inputs.problems import InputError, quoted, refusal
from assess.labfiles.mapping import setting
from assess.labfiles.marks import find_marks, peak_row, without_marks
from assess.labfiles.signals.conversion import out_of_range
from assess.labfiles.table import Channel, Column, Floats, Mask, listed, runs_of, travel

DEAD_SHARE = 0.05  # of its partner's travel
_LEAST_JUMP_MM = 0.05
_STILL_MM = 0.01
_MOST_JUMPS = 20


@dataclass(eq=False)
class _Gauge:
    column: Column
    values: Floats  # NaN where it has no reading
    lost: Mask  # the readings that its partners have to stand in for
    course: Floats  # without gaps and without the jumps that are its own, from zero


def dead(column: Column) -> str:
    return f"the transducer {quoted(column.label)} is dead and was left out"


def mean_of(signals: Sequence[Channel], role: str, load: Floats | None, is_chosen: bool, name: str) -> Channel:
    """`is_chosen` says that a mapping names them, and so vouches for their place."""
    remarks = [remark for signal in signals for remark in signal.remarks]
    gauges = [_gauge(signal) for signal in signals]
    if role == "displacement":
        courses = [gauge.course for gauge in gauges]
        for gauge in gauges:
            partner = max((course for course in courses if course is not gauge.course), key=travel)
            remarks += _mend_jumps(gauge, partner)
    # A gauge that is lost early has not had the time to move far.
    live = [g for g in gauges if g.lost.any() and travel(g.course) > _LEAST_JUMP_MM]
    most = max(travel(gauge.course) for gauge in gauges)
    if load is not None and len(gauges) > 1:  # what a partner does behind the peak makes no gauge dead
        rises = [travel(gauge.course[: peak_row(load) + 1]) for gauge in gauges]
        live += [g for g, rise in zip(gauges, rises, strict=True) if rise > max(0.5 * max(rises), _LEAST_JUMP_MM)]
    live = [gauge for gauge in gauges if gauge in live or travel(gauge.course) >= DEAD_SHARE * most]
    remarks += [dead(gauge.column) for gauge in gauges if gauge not in live]
    if load is not None and not is_chosen and len(live) > 1:
        live = _at_the_loaded_end(live, load, name, remarks)
    if any(float(np.dot(live[0].course, gauge.course)) < 0 for gauge in live):
        message = f"the transducers {listed([g.column for g in gauges])} move in opposite directions"
        raise refusal(name, f"{message}, so their mean is no slip", setting(name, f"{role}: {gauges[0].column.key}"))
    whole = [gauge for gauge in live if not gauge.lost[-1]]
    if whole and min(travel(g.course) for g in whole) < 0.5 * max(travel(g.course) for g in whole):
        remarks.append(
            f"of the transducers {listed([g.column for g in whole])}, one moves less than half as far as another"
        )
    guide = min(live, key=lambda gauge: int(gauge.lost.sum()))
    filled = [_filled(gauge, guide) for gauge in live]
    for gauge, values in zip(live, filled, strict=True):
        if (bridged := gauge.lost & np.isfinite(values)).any():
            told = f"the transducer {quoted(gauge.column.label)} has no reading in {bridged.sum()} samples"
            remarks.append(f"{told} from sample {bridged.argmax() + 1} on, and is carried on with the others")
    parts = tuple(_as_part(gauge, values, load) for gauge, values in zip(live, filled, strict=True))
    columns = tuple(gauge.column for gauge in live)
    return Channel(np.mean(filled, axis=0), columns, signals[0].unit, tuple(remarks), parts if len(live) > 1 else ())


def _gauge(signal: Channel) -> _Gauge:
    column, marks = signal.columns[0], find_marks(signal.values)
    values = np.where(marks, np.nan, signal.values)
    rows, read = np.arange(len(values)), np.isfinite(values)
    if not read.any():
        return _Gauge(column, values, ~read, np.zeros(len(values)))
    course = np.interp(rows, rows[read], values[read])
    return _Gauge(column, values, marks | out_of_range(column) | (rows > rows[read][-1]), course - course[0])


def _mend_jumps(gauge: _Gauge, partner: Floats) -> list[str]:
    """A jump that its partner does not share. After it the gauge stands still, or goes on from zero."""
    steps, theirs = np.diff(gauge.course), np.diff(partner)
    if len(steps) < 4:
        return []
    is_fast = np.abs(steps) > np.where(steps * theirs < 0, 1, 5) * np.abs(theirs) + 4 * np.median(np.abs(steps)) + 1e-9
    edges = runs_of(is_fast)
    sizes = np.abs(gauge.course[edges[:, 1]] - gauge.course[edges[:, 0]])
    course, label, remarks = gauge.course.copy(), quoted(gauge.column.label), []
    for first, last in sorted(edges[np.argsort(-sizes)[:_MOST_JUMPS]].tolist()):
        jump, before = course[last] - course[first], course[: first + 1]
        if abs(jump) < max(_LEAST_JUMP_MM, 0.25 * travel(before)) or travel(partner) < 0.2 * travel(before):
            continue
        own, other = course[-1] - course[last], partner[-1] - partner[last]
        follows = abs(other) > _STILL_MM and 0.3 < own / other < 3
        stands = travel(course[last:]) < 0.1 * abs(jump) and not follows
        if travel(partner) < _LEAST_JUMP_MM or not (stands or (follows and last - first <= 3)):
            continue
        excess = jump - (partner[last] - partner[first])
        course[last:] -= excess
        if stands:
            course[first + 1 :], gauge.values[first + 1 :], gauge.lost[first + 1 :] = course[first], np.nan, True
            remarks.append(
                f"the transducer {label} jumps and then stands still, and is not read after sample {first + 1}"
            )
            break
        is_zeroed = abs(gauge.values[last]) < 0.1 * abs(jump) + 2 * abs(partner[last] - partner[first])
        if is_zeroed and last == first + 1 and travel(partner[:last]) > _LEAST_JUMP_MM:
            gauge.values[last:] -= excess
            remarks.append(f"the transducer {label} was zeroed again at sample {last + 1}, and that step is taken out")
    gauge.course = course
    return remarks


def _filled(gauge: _Gauge, guide: _Gauge) -> Floats:
    """Where it is lost, it goes on as the guide does, in the ratio that they had. Nothing follows the guide's end."""
    read = np.isfinite(gauge.values)
    if not gauge.lost.any() or not read.any():
        return gauge.values
    rows, own, led = np.arange(len(read)), gauge.values[read], guide.course[read]
    spread = led - led.mean()
    ratio = float(np.clip(spread @ own / (spread @ spread), 0.3, 3)) if spread.any() else 1.0
    stand_in = ratio * guide.course + np.interp(rows, rows[read], own - ratio * led)
    return np.where(gauge.lost & (rows <= rows[np.isfinite(guide.values)][-1]), stand_in, gauge.values)


def _as_part(gauge: _Gauge, filled: Floats, load: Floats | None) -> Floats:
    """One that is lost for good before the peak stays where it was, so that the screening tries both readings."""
    last = len(filled) - 1 - int(gauge.lost[::-1].argmin())
    if not gauge.lost[-1] or (load is not None and last >= peak_row(load)):
        return filled
    return np.append(filled[:last], np.full(len(filled) - last, filled[last]))


def _early_rows(load: Floats) -> tuple[Mask, int] | None:
    """Where the load first passes from a quarter to half of its peak, and the row of that peak."""
    peak = peak_row(load)
    size = np.abs(without_marks(load, is_pulled=True) - load[np.isfinite(load).argmax()])
    reached = np.fmax.accumulate(size)
    early = (reached >= 0.25 * size[peak]) & (reached <= 0.5 * size[peak]) & (size >= 0.25 * size[peak])
    if not early.any():  # the samples are far apart
        early = (reached >= 0.15 * size[peak]) & (reached <= 0.7 * size[peak]) & (size >= 0.15 * size[peak])
    return (early, peak) if early.any() and size[peak] > 0.5 * abs(load[peak]) else None


def _at_the_loaded_end(gauges: list[_Gauge], load: Floats, name: str, remarks: list[str]) -> list[_Gauge]:
    """The loaded end moves with the first load, and the free end only once the bond gives way along the bar."""
    if (rows := _early_rows(load)) is None:
        return gauges
    early = {gauge: abs(float(np.median(gauge.course[rows[0]]))) for gauge in gauges if not gauge.lost[rows[0]].any()}
    moves = sorted(early.values(), reverse=True)
    if len(moves) < 2 or moves[0] < 3 * _STILL_MM:
        return gauges
    still = [gauge for gauge, move in early.items() if move < DEAD_SHARE * moves[0]]
    slow = [
        gauge
        for gauge, move in early.items()
        if gauge not in still and move < min(0.6 * moves[1], moves[1] - _LEAST_JUMP_MM)
    ]
    others = [gauge for gauge in gauges if gauge not in still + slow]
    if slow or (still and len(others) < 2):
        raise _ask_for_the_end([g.column for g in still + slow], [g.column for g in others], name)
    for gauge in still:
        told = f"the transducer {quoted(gauge.column.label)} stands still while the load and the others rise"
        remarks.append(f"{told}, as at the free end of the bar, and was left out")
    return others


def check_moves_with_the_load(slip: Channel, others: Sequence[Column], load: Floats, name: str) -> None:
    """A gauge goes before the machine's own travel only if it is at the loaded end."""
    if (rows := _early_rows(load)) is None:
        return
    course = _gauge(slip).course
    early = abs(float(np.median(course[rows[0]])))
    if early < _STILL_MM and early <= 0.02 * abs(course[rows[1]]) + 0.002:
        raise _ask_for_the_end(slip.columns, others, name)


def _ask_for_the_end(late: Sequence[Column], others: Sequence[Column], name: str) -> InputError:
    message = f"{listed(late)} lags while the load rises, as the free end of a bar does, unlike {listed(others)}"
    line = setting(name, f"displacement: [{', '.join(column.key for column in others)}]")
    return refusal(name, f"several columns could be the displacement: {message}", f"{line}, if that is the loaded end")
