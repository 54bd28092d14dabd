"""Plots of the logs of series 14, 15 and 17."""

from collections.abc import Sequence

import numpy as np

from assess.curves import Floats
from assess.curves.logs import Log, daily_means
from assess.ead330087.long_term import corrosion, creep
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens.trial import Trial
from assess.labfiles.clock import DAY
from assess.report.document.blocks import Plot
from assess.report.plots.sketch import SLIP, Scale, Sketch, mark, style, ticks
from assess.trace import Values

# Plain numbers are easier to read than powers of ten.
_DAYS = ticks([0.01, 0.1, 1, 10, 100, 1000, 10000])
_SLIPS = ticks([m * 10.0**e for e in range(-3, 3) for m in (1, 2, 3, 5)])


def _raw_log(drawn: Sketch, trial: Trial, shown: Log) -> None:
    raw = trial.screened["history_file"].raw
    if shown.y is not raw["displacement"]:
        drawn.as_recorded((raw["days"], raw["displacement"]), (np.append(shown.x, raw["days"][-1]), shown.y), 200)


def unmeasured_logs(trials: Sequence[Trial]) -> Plot:
    drawn = Sketch(Scale("Days or cycles"), Scale(SLIP))
    for trial in trials:
        channels = trial.screened["history_file"].channels
        _raw_log(drawn, trial, log := Log(channels["days"], channels["displacement"]))
        drawn.specimen(trial.id, log.x, log.y)
    return drawn.plot("Logs of the tests that do not count, or give no extrapolation.")


def findley_line(fit: Values, points: int) -> tuple[Floats, Floats]:
    """The days and the displacements, from the start of the window to the time extrapolated to."""
    *constants_of_law, horizon = (parent.value for parent in fit["s(t)"].parents())
    days = np.geomspace(fit["t_start"].value, horizon, points)
    return days, np.array([creep.s_extrapolated.plain(*constants_of_law, day) for day in days])


def creep_extrapolation(group: Group, life: int, title: str) -> Plot:
    drawn = Sketch(
        Scale("Time under load in days", log=True, ticks=_DAYS), Scale(SLIP, log=True, headroom=1.25, ticks=_SLIPS)
    )
    window = (np.inf, 0.0)
    for trial in group.trials:
        if (log := trial.logs.get("creep")) and (fit := trial.creep.get(life)):
            # On a log axis the early readings need as much room as the late ones.
            early = np.searchsorted(log.x, np.geomspace(max(log.x[1], 1e-3), log.end, 150)).clip(1, len(log.x) - 1)
            kept = np.union1d(early, [max(int(log.y.argmax()), 1), len(log.x) - 1])
            _raw_log(drawn, trial, log)
            number = drawn.specimen(trial.id, log.x[kept], log.y[kept])
            days, slips = findley_line(fit, 20)
            drawn.line(days, slips, color=style(number)["color"], linewidth=0.45)
            drawn.line(days[-1], fit["s(t)"].value, **mark(number))
            window = min(window[0], days[0]), max(window[1], log.end)
    drawn.add("axvspan", *window, color="0.8", zorder=1)
    if "s_limit" in group:
        drawn.limit(f"limit {group['s_limit'].value:.2f} mm", y=group["s_limit"].value)
    return drawn.plot(
        f"{title}, for {life} years. Shaded: the window fitted. Markers: the extrapolations.", "center left"
    )


def freeze_thaw(trials: Sequence[Trial], title: str) -> Plot:
    drawn = Sketch(Scale("Freeze/thaw cycles", 0), Scale(SLIP, 0))
    for trial in trials:
        if log := trial.logs.get("freeze/thaw"):
            _raw_log(drawn, trial, log)
            drawn.specimen(trial.id, log.x, log.y)
    return drawn.plot(f"{title}: displacement under load.")


def corrosion_log(trials: Sequence[Trial], role: str) -> Plot:
    is_current = role == "current"
    y_label = "Daily mean current in µA" if is_current else "Potential in mV against CSE"
    drawn = Sketch(Scale("Time in days", 0), Scale(y_label))
    logs = {trial.id: trial.logs[role] for trial in trials if role in trial.logs}
    for trial in trials:
        bench = trial.screened.get("file")
        if bench and role in bench.raw and bench.channels.get(role) is not bench.raw[role]:
            days, beside = (bench.raw["time"] - bench.raw["time"][0]) / DAY, next(iter(logs.values())).y
            recorded, scale = (np.abs(each) if is_current else each * 1e3 for each in (bench.raw[role], beside))
            drawn.as_recorded((days, recorded), (days, scale))
    for test_id, log in logs.items():
        shown = daily_means(log) if is_current else log
        drawn.specimen(test_id, shown.x, np.abs(shown.y) if is_current else shown.y * 1e3)
    end = max(log.end for log in logs.values())
    drawn.add("axvspan", end * 2 / 3, end, color="0.9", zorder=0)
    limit = corrosion.CURRENT_LIMIT_UA if is_current else corrosion.POTENTIAL_LIMIT_V * 1e3
    drawn.limit(f"limit {limit:g}", y=limit)
    drawn.x.high = end or None
    return drawn.plot(f"Corrosion {role}. Shaded: the last third.", "upper right" if is_current else "lower right")
