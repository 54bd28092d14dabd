"""Plots of series 1 to 17 and of the steps for k_b."""

from collections.abc import Sequence

import numpy as np

from assess.concrete import CLASSES
from assess.curves.logs import daily_means
from assess.ead330087.long_term import corrosion, creep
from assess.ead330087.programme import constants
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens.trial import Trial
from assess.report.document import Plot, marked
from assess.report.plots.canvas import canvas, mark, plain_log_axis, style
from assess.trace import Values

SLIP, LOAD, STRESS = "Displacement in mm", "Load in kN", "Bond strength in N/mm²"


def load_displacement(trials: Sequence[Trial], title: str) -> Plot:
    limit = constants.delta_1(trials[0].specimen.diameter).value
    has_limit = trials[0].specimen.series not in {"16", "S3.1"}
    with canvas(SLIP, LOAD) as drawn:
        for trial in trials:
            if curve := trial.curve:
                look = {"color": "0.65", "label": f"{trial.id} (left out)"} if trial.left_out else {}
                number = drawn.specimen(trial.id, curve.displacement, curve.load / 1e3, **look)
                if not trial.left_out:
                    at = min(curve.peak.displacement, limit) if has_limit else curve.peak.displacement
                    load = trial["N_u"].value if "N_u" in trial else curve.peak.load
                    drawn.line(at, load / 1e3, **mark(number))
        if has_limit:
            drawn.limit(f"δ₁ = {limit:g} mm", x=limit)
        drawn.axes.set(xlim=(0, None), ylim=(0, None))
        return drawn.plot(f"{title}. Markers: failure loads.")


def adhesion(trials: Sequence[Trial], title: str) -> Plot:
    with canvas(SLIP, LOAD) as drawn:
        reach, top = 0.0, 0.0
        for trial in trials:
            if (curve := trial.curve) and (found := trial.adhesion):
                number = drawn.specimen(trial.id, curve.displacement, curve.load / 1e3)
                loads = np.array([found.line_start.load, 1.05 * curve.peak.load])
                slips = found.line_start.displacement + (loads - loads[0]) / found.line_slope
                drawn.line(slips, loads / 1e3, color="0.6", linewidth=0.5, zorder=1.8)
                drawn.line(found.point.displacement, found.point.load / 1e3, **mark(number))
                reach, top = max(reach, slips[1], found.point.displacement), max(top, loads[1] / 1e3)
        drawn.axes.set(xlim=(0, 1.4 * reach), ylim=(0, 1.05 * top))
        return drawn.plot(f"{title}: loss of adhesion (markers), by the thin lines of A2.10.")


def creep_extrapolation(group: Group, life: int, title: str) -> Plot:
    with canvas("Time under load in days", SLIP) as drawn:
        drawn.axes.set(xscale="log", yscale="log")
        window = (np.inf, 0.0)
        for trial in group.trials:
            if (log := trial.logs.get("creep")) and (fit := trial.creep.get(life)):
                # On a log axis the early readings need as much room as the late ones.
                early = np.searchsorted(log.x, np.geomspace(max(log.x[1], 1e-3), log.end, 150)).clip(1, len(log.x) - 1)
                kept = np.union1d(early, [max(int(log.y.argmax()), 1), len(log.x) - 1])
                number = drawn.specimen(trial.id, log.x[kept], log.y[kept])
                *constants_of_law, horizon = (parent.value for parent in fit["s(t)"].parents())
                days = np.geomspace(fit["t_start"].value, horizon, 20)
                slips = [creep.s_extrapolated.plain(*constants_of_law, day) for day in days]
                drawn.line(days, slips, color=style(number)["color"], linewidth=0.45)
                drawn.line(horizon, fit["s(t)"].value, **mark(number))
                window = min(window[0], days[0]), max(window[1], log.end)
        drawn.axes.axvspan(*window, color="0.8", zorder=1)
        if "s_limit" in group:
            drawn.limit(f"limit {group['s_limit'].value:.2f} mm", y=group["s_limit"].value)
        low, high = drawn.axes.get_ylim()
        drawn.axes.set_ylim(low, high * 1.25)
        plain_log_axis(drawn.axes.xaxis, [0.01, 0.1, 1, 10, 100, 1000, 10000])
        plain_log_axis(drawn.axes.yaxis, [m * 10.0**e for e in range(-3, 3) for m in (1, 2, 3, 5)])
        return drawn.plot(
            f"{title}, for {life} years. Shaded: the window fitted. Markers: the extrapolations.", "center left"
        )


def freeze_thaw(trials: Sequence[Trial], title: str) -> Plot:
    with canvas("Freeze/thaw cycles", SLIP) as drawn:
        for trial in trials:
            if log := trial.logs.get("freeze/thaw"):
                drawn.specimen(trial.id, log.x, log.y)
        drawn.axes.set(xlim=(0, None), ylim=(0, None))
        return drawn.plot(f"{title}: displacement under load.")


def corrosion_log(trials: Sequence[Trial], role: str) -> Plot:
    is_current = role == "current"
    with canvas("Time in days", "Daily mean current in µA" if is_current else "Potential in mV against CSE") as drawn:
        logs = {trial.id: trial.logs[role] for trial in trials if role in trial.logs}
        for test_id, log in logs.items():
            shown = daily_means(log) if is_current else log
            drawn.specimen(test_id, shown.x, np.abs(shown.y) if is_current else shown.y * 1e3)
        end = max(log.end for log in logs.values())
        drawn.axes.axvspan(end * 2 / 3, end, color="0.9", zorder=0)
        limit = corrosion.CURRENT_LIMIT_UA if is_current else corrosion.POTENTIAL_LIMIT_V * 1e3
        drawn.limit(f"limit {limit:g}", y=limit)
        drawn.axes.set(xlim=(0, end or None))
        return drawn.plot(f"Corrosion {role}. Shaded: the last third.", "upper right" if is_current else "lower right")


def steps(cells: Sequence[Values], title: str) -> Plot:
    """`cells` are those of one size, in the order of the classes."""
    f_ck = np.array([concrete.f_ck for concrete in CLASSES])
    with canvas(r"$f_\mathrm{ck}$ in N/mm²", STRESS) as drawn:
        drawn.line(f_ck, [concrete.f_bm_rqd for concrete in CLASSES], "required, Table A.4", marker="x", **style(5))
        on_line = [(x, cell["f_bm"].value) for x, cell in zip(f_ck, cells, strict=True) if "f_bm" in cell]
        drawn.line([x for x, _ in on_line], [y for _, y in on_line], "reduced strength", **style(1))
        reached = [cell["f_bm,rqd,d"].value or np.nan for cell in cells]
        drawn.line(
            f_ck, reached, "step reached", drawstyle="steps-post", marker="o", markerfacecolor="white", **style(0)
        )
        drawn.axes.set(xticks=f_ck, ylim=(4, None))
        return drawn.plot(marked(f"The line and the steps for $k_b$: {title}."))
