"""A heating test. Each thermocouple is held against its own course, the other and the oven."""

import numpy as np

from assess.campaign.review.entries import offer
from assess.curves import Floats, highest, median
from assess.curves.heating import held_span
from assess.curves.noise import blur
from assess.curves.tension import dominant_sign
from assess.screening import edits, flats, zeros
from assess.screening.bench import Bench, Defect, Outcome, named
from assess.screening.spikes import WIDEST, jumps, leave_out_spikes

THERMOCOUPLES = ("tc1", "tc2")
_LEAST_JUMP_K, _FALL_K, _OVER_OVEN_K = 3, 10, 10
_BRIDGED_SHARE, _BRIDGED_K = 0.03, 3  # of the rise, over which a course is carried on to the failure
_BOILING = (90, 130)  # where the pore water holds the temperature for a while
_APART_K, _APART_SHARE = 40, 0.4
_RACING = 1.8
_COLDEST_ROOM, _WARMEST_ROOM = 15, 35


def screen_heating(bench: Bench) -> None:
    _skip_first_zeros(bench)
    for role in (*THERMOCOUPLES, "oven"):
        if role in bench.channels:
            leave_out_spikes(bench, role, keep_end=role != "oven")
    if (missing := leave_out_spikes(bench, "load")) is not None and missing[-1]:
        bench.keep(slice(len(missing) - int(missing[::-1].argmin())))
    if dominant_sign(bench.channels["load"]) < 0:
        bench.set_both("load", np.negative)
    edits.zero_and_step(bench, is_log=True)
    zeros.zero_load(bench, starts_loaded=True)
    load = bench.channels["load"]
    first, last = held_span(load, median(load[load >= 0.5 * highest(load)])) or (0, None)
    end = len(load) if last is None else last + 1
    present = [role for role in THERMOCOUPLES if role in bench.channels]
    if not present:
        bench.unmeasured("both its thermocouples are dropped")
    if end - first < 5 or not present:
        return
    if last is not None and _freezes(load[first:end]):
        bench.unmeasured("its load cell stands still before the failure")
    faults = {role: fault for role in present if (fault := _fault(bench, role, end))}
    if len(faults) == 2 and all("oven" in what for _, what in faults.values()) and not _oven_leads(bench, end):
        bench.corrected("the oven reads less than the bar, and is no evidence", "", "dropped,oven", 1, "")
        del bench.channels["oven"]
        faults = {role: fault for role in present if (fault := _fault(bench, role, end))}
    for role, (index, what) in faults.items():
        _carry_on(bench, role, index, end, what, may_drop=len(present) - len(faults) == 1)
    if (coolest := min(bench.channels[role].item(0) for role in present)) > _WARMEST_ROOM:
        bench.report("the thermocouples start warm, and an offset would raise the result", f"{coolest:.0f} °C")
    if len(present) == 1:
        _stand_in(bench, present[0], end)
    elif not faults:
        _compare(bench, end)


def _skip_first_zeros(bench: Bench) -> None:
    """A logger writes zeros until it has read its thermocouples once."""
    for role in THERMOCOUPLES:
        values = bench.channels.get(role)
        if values is not None and 0 < (start := int((values != 0).argmax())) <= WIDEST and values[start] > _FALL_K:
            bench.corrected("zeros before the first temperature are left out", "", "n_setup", start, "")
            bench.keep(slice(start, None))


def _freezes(held: Floats) -> bool:
    least = int(_BRIDGED_SHARE * len(held)) + 2
    if len(held) <= least or held.item(-least) != held.item(-2):
        return False
    return any(last >= len(held) - 2 and last - first >= least for first, last in flats.frozen(held))


def _oven_leads(bench: Bench, end: int) -> bool:
    """It starts at a room's temperature and ends above the bar: then the thermocouples are at fault, not the oven."""
    oven = bench.channels["oven"]
    return bool(oven[0] > _COLDEST_ROOM and all(oven[end - 1] > bench.channels[r][end - 1] for r in THERMOCOUPLES))


def _other(role: str) -> str:
    return THERMOCOUPLES[role == THERMOCOUPLES[0]]


def _fault(bench: Bench, role: str, end: int) -> tuple[int, str] | None:
    """The first sample before `end` that cannot be the temperature of the bar, and why."""
    own, other = bench.channels.get(role, bench.raw[role][bench.samples])[:end], bench.channels.get(_other(role))
    faults, steps, hottest = [], own[1:] - own[:-1], np.maximum.accumulate(own)
    if highest(np.abs(steps)) > _LEAST_JUMP_K:
        time = bench.channels["time"][:end]
        intervals = time[1:] - time[:-1]
        steps = steps / np.maximum(intervals / (median(intervals) or 1), 1)
        if found := jumps(steps, max(_LEAST_JUMP_K, blur(own, 8, 2.5))).tolist():
            faults.append((found[0] + 1, "jumps"))
    if highest(hottest - own) > _FALL_K and (fallen := hottest - own > _FALL_K + blur(own, 5, 1)).any():
        faults.append((int(own[: int(fallen.argmax())].argmax()) + 1, "falls while the member is heated"))
    if not faults and (bend := _races_from(own, bench.channels["time"][:end])) is not None:
        faults.append((bend, "rises far faster than before, as if it had come off the bar"))
    oven = bench.channels.get("oven")
    if oven is not None and (over := own > np.maximum.accumulate(oven[:end]) + _OVER_OVEN_K).any():
        faults.append((int(over.argmax()), "is hotter than the oven"))
    if other is not None and (flat := _flat_from(own, hottest, other[:end])) is not None:
        faults.append((flat, "stands still while the other rises"))
    return min(faults, default=None)


def _races_from(own: Floats, time: Floats) -> int | None:
    """By fifths of the test. A course that bends from its start, or halts while the pore water boils, is not meant."""
    if len(own) < 50:
        return None
    marks = [(len(own) - 1) * fifth // 5 for fifth in range(6)]
    at, when = own[marks].tolist(), time[marks].tolist()
    first, second, third, _, last = ((at[i + 1] - at[i]) / max(when[i + 1] - when[i], 1e-9) for i in range(5))
    was_steady = 0.75 * third < second < third / 0.75 and at[3] - at[2] > _LEAST_JUMP_K
    return marks[3] if was_steady and last > _RACING * max(first, second, third) and at[5] - at[4] > _FALL_K else None


def _flat_from(own: Floats, hottest: Floats, other: Floats) -> int | None:
    if hottest[-1] - hottest[-min(4, len(own))] > 0.5 * (other[-1] - other[-min(4, len(own))]) > 0.5:
        return None
    tolerance = max(blur(own, 5, 1.01) if hottest[-1] > own[0] else 0, 0.2)
    index = int(hottest.searchsorted(hottest[-1] - min(tolerance, 3)))
    least = 100 if _BOILING[0] <= own[-1] <= _BOILING[1] else max(_BRIDGED_K, 5 * min(tolerance, 3))
    span = len(own) - 1 - index
    is_overdue = span > index or own[index] - own[index - span] > 3 * min(tolerance, 3)
    return index + 1 if is_overdue and highest(other) - highest(other[: index + 1]) > least else None


def _carry_on(bench: Bench, role: str, index: int, end: int, what: str, may_drop: bool) -> None:
    own, time = bench.channels[role], bench.channels["time"]
    since = max(index - max(10, 3 * (end - index)), 0)
    elapsed = time[index - 1] - time[since] if index > 1 else 0
    rate = max(float(own[index - 1] - own[since]) / elapsed, 0) if elapsed > 0 else np.inf
    gained = rate * float(time[end - 1] - time[index - 1])
    detail = f"from sample {bench.sample(index)} on"
    is_brief = end - index <= max(0.05 * end, 1) and rate < np.inf
    if is_brief and gained <= max(_BRIDGED_K, _BRIDGED_SHARE * float(own[index - 1] - own[0])):
        text = f"{named(role)} {what} just before the failure, and its course is carried on"
        bench.corrected(text, f"by {gained:.2g} K {detail}", f"Δθ_{role.upper()}", gained, "°C")
        bench.channels[role] = np.append(own[:index], own[index - 1] + rate * (time[index:] - time[index - 1]))
    else:
        offers = [offer("drop", f"use {named(_other(role))} alone", channel=role)] * may_drop
        bench.unmeasured(f"its {named(role)} {what}", detail, offers)


def _stand_in(bench: Bench, kept: str, end: int) -> None:
    """For a dropped thermocouple: the other, less what the dropped one lagged behind it while it was sound."""
    lost = _other(kept)
    index = (_fault(bench, lost, end) or (end, ""))[0]
    own, other = bench.raw[lost][bench.samples], bench.channels[kept]
    lag, risen = float(other[index - 1] - own[index - 1]), float(other[index - 1] - other[0])
    share = min(max(lag / risen, 0), 0.5) if index > 1 and risen > _FALL_K else 0
    bench.channels[lost] = other - share * (other - other[0])


def _compare(bench: Bench, end: int) -> None:
    cooler, hotter = sorted(THERMOCOUPLES, key=lambda role: bench.channels[role][end - 1])
    low, high = bench.channels[cooler], bench.channels[hotter]
    apart = float(high[end - 1] - low[end - 1])
    if apart > max(_APART_K, _APART_SHARE * float(high[end - 1] - high[0])):
        offers = tuple(offer("drop", f"{named(role)} came off the bar", channel=role) for role in (hotter, cooler))
        text = "the thermocouples are so far apart at the failure that one may have come off the bar"
        if bench.in_doubt(Defect(Outcome.IN_DOUBT, text, f"{apart:.0f} K", offers=offers)):
            bench.channels[hotter] = low
