"""The engineer's decisions on a record. Each is held against the record, and one that it cannot bear is not applied."""

import numpy as np

from assess.campaign.review.entries import Entry
from assess.curves import highest, lowest, median
from assess.curves.noise import blur
from assess.screening.bench import UNITS, Bench, Defect, Outcome, named, shown
from assess.screening.zeros import seating

_LEAST_SAMPLES = 5


def cut_and_drop(bench: Bench, droppable: tuple[str, ...]) -> None:
    for entry in bench.decided("cut"):
        first, last = entry.samples or (0, 0)
        kept = (bench.samples < first - 1) | (bench.samples >= last)
        if kept.all() or kept.sum() < _LEAST_SAMPLES or last > len(next(iter(bench.raw.values()))):
            _refuse(bench, entry, f"samples {first} to {last} are not a part of its record")
        else:
            _note(bench, "a stretch is cut", f"samples {first} to {last}", "n_cut", int((~kept).sum()), "")
            bench.keep(kept)
    for entry in bench.decided("drop"):
        if entry.channel in droppable and entry.channel in bench.channels:
            _note(bench, f"{named(entry.channel)} is dropped", "", f"dropped,{entry.channel}", 1, "")
            del bench.channels[entry.channel]
        else:
            choices = ", ".join(role for role in droppable if role in bench.channels) or "none"
            _refuse(bench, entry, f"the channels that its record can do without are: {choices}")


def zero_and_step(bench: Bench, is_log: bool) -> None:
    for entry in (*bench.decided("step"), *bench.decided("zero")):
        role, size = entry.role, entry.size
        if role not in bench.channels:
            _refuse(bench, entry, f"its record has no {role}")
            continue
        start = int(bench.samples.searchsorted((entry.sample or 1) - 1))
        if entry.sample and not 0 < start < len(bench.samples):
            _refuse(bench, entry, f"sample {entry.sample} is not within its record")
            continue
        low, high = _step_shown(bench, role, start) if entry.sample else _zeros_shown(bench, role, is_log)
        slack = 1 if role == "load" else 1e-4  # the digits of a printed entry
        if not low - slack <= size <= high + slack:
            _refuse(bench, entry, f"its record shows {shown(role, low)} to {shown(role, high)} there")
        elif entry.sample:
            text = f"a step in {named(role)} is {'taken out' if size else 'left in'}"
            _note(bench, text, f"{shown(role, size)} at sample {entry.sample}", f"Δ_{role}", size, UNITS[role])
            bench.shift(role, -size, start)
        else:
            symbol = "N_offset" if role == "load" else "s_zero"
            _note(bench, f"the zero of {named(role)} is set", shown(role, size), symbol, size, UNITS[role])
            bench.shift(role, -size)


def _step_shown(bench: Bench, role: str, index: int) -> tuple[float, float]:
    """The change into this sample beyond the trend, in a log over the days before it, and a quarter more."""
    values, days = bench.channels[role], bench.channels.get("days")
    first = max(index - 2, 0) if days is None else max(min(int(days.searchsorted(days[index] - 3)), index - 2), 0)
    trend = median(np.diff(values[max(first - 3, 0) : index + 4]))
    changes = 1.25 * (values[index] - values[first:index] - trend * np.arange(index - first, 0, -1))
    stray = blur(values, 6, 1.5)
    return (lowest(changes) if lowest(changes) < -stray else 0), (highest(changes) if highest(changes) > stray else 0)


def _zeros_shown(bench: Bench, role: str, is_log: bool) -> tuple[float, float]:
    values = bench.channels[role]
    if role == "load":  # what it reads at rest, before the test or after it
        ends = [0.0, values.item(0), *([values.item(-1)] if abs(values.item(-1)) < 0.2 * highest(values) else [])]
        stray = blur(values, 4, 1)
        return 1.1 * min(ends) - stray, 1.1 * max(ends) + stray
    if is_log or "load" not in bench.channels:
        return min(values.item(0), 0) - 1, max(values.item(0), 0)
    load = bench.channels["load"]
    taken_up, early = (abs(values.item(int((load >= share * highest(load)).argmax()))) for share in (0.03, 0.4))
    late = abs(values.item(int((load >= 0.9 * highest(load)).argmax())))
    return -2 * (early if early > blur(values, 5, 1.01) else 4 * late), max(taken_up, 1.2 * seating(load, values))


def _note(bench: Bench, text: str, detail: str, symbol: str, size: float, unit: str) -> None:
    bench.defects.append(Defect(Outcome.DECIDED, f"{text} by a decision in review.yaml", detail, symbol, size, unit))


def _refuse(bench: Bench, entry: Entry, why: str) -> None:
    text = f"the decision `{entry.decision}` of {entry.date} cannot be applied, as {why}. Withdraw it"
    bench.defects.append(Defect(Outcome.CONTRADICTED, text))
    bench.setup = bench.setup._replace(edits=tuple(other for other in bench.setup.edits if other is not entry))
