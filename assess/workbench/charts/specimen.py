"""The plots of one specimen, among the others of its group, with what the evaluation has read off them."""

from collections.abc import Iterator, Sequence

import numpy as np

from assess.campaign.sources import kind_of
from assess.curves.logs import daily_means
from assess.curves.tension import Point
from assess.ead330087.assessment import Assessment
from assess.ead330087.long_term import corrosion
from assess.ead330087.programme.constants import delta_1
from assess.ead330087.programme.table_a1 import nominal_temperature
from assess.ead330087.specimens.trial import NOT_DONE, Trial
from assess.eta import fire
from assess.report.document.numbers import with_unit
from assess.report.plots.long_term import findley_line
from assess.report.plots.sketch import SLIP, STRESS
from assess.workbench.charts.chart import Band, Chart, Mark, Rule
from assess.workbench.charts.line import Line
from assess.workbench.charts.record import CURVE, record_charts

FINDLEY = "Findley fit"
_COLUMNS = ("history_file", "file", "residual_file")


def group_of(trial: Trial, assessment: Assessment) -> list[Trial]:
    """The tests that it is shown among."""

    def place(each: Trial) -> tuple[object, ...]:
        own, temperature = each.specimen, nominal_temperature(each.specimen.temperature, assessment.product)
        return own.drilling, own.series, own.numbers.get("diameter_mm"), temperature, own.text("exposure")

    alike = (each for each in assessment.trials if each.specimen.series == trial.specimen.series)
    return [each for each in alike if each is trial or (each.left_out != NOT_DONE and place(each) == place(trial))]


def charts_of(trial: Trial, assessment: Assessment) -> list[Chart]:
    others = [each for each in group_of(trial, assessment) if each is not trial]
    charts = list(_findley(trial, others, assessment))
    for column in (column for column in _COLUMNS if column in trial.screened):
        kind = kind_of(trial.specimen.series, column)
        for chart in record_charts(trial.records[column], trial.screened[column], kind, trial.id, column):
            if chart.title == CURVE:
                (_on_cycles if kind == "cyclic" else _on_curve)(chart, trial, others)
            elif kind in {"creep", "freeze-thaw"} and chart.roles == ("displacement",):
                chart.lines[:0] = _logs_of(others, kind.replace("-", "/"))
            elif kind == "corrosion":
                _on_corrosion(chart, trial, assessment.product.records.potential_offset_V)
            elif kind == "heating":
                _on_heating(chart, trial)
            if len(trial.screened) > 1:
                is_residual = column == "residual_file" or (column == "file" and "history_file" in trial.screened)
                part = "Residual test" if is_residual else "Log" if column == "history_file" else "Cycles"
                chart.title = part if chart.title == CURVE else f"{part}: {chart.title.lower()}"
            charts.append(chart)
    return charts + list(_fire_curve(trial, assessment))


def _mark(label: str, points: Sequence[Point], symbol: str = "circle") -> Mark:
    return Mark(label, [float(p.displacement) for p in points], [float(p.load) / 1e3 for p in points], symbol)


def _on_curve(chart: Chart, trial: Trial, others: Sequence[Trial]) -> None:
    if chart.column == "residual_file":
        chart.marks += [_mark("peak", [trial.residual.peak], "square")] if trial.residual else []
        return
    for other in others:
        if curve := other.curve:
            chart.lines.insert(0, Line(other.id, "other", curve.displacement, curve.load, 1, 1e-3, test_id=other.id))
    limit = delta_1(trial.specimen.diameter).value if trial.specimen.series not in {"16", "S3.1"} else None
    chart.rules += [Rule(f"δ₁ = {limit:g} mm", "x", limit)] if limit else []
    if trial.curve and (load := trial.get("N_u") or trial.get("N_max")):
        is_failure_load, at = load.symbol == "N_u", trial.curve.peak.displacement
        point = Point(min(at, limit) if limit and is_failure_load else at, load.value)
        chart.marks.append(_mark(f"{'failure load' if is_failure_load else 'peak'} {with_unit(load)}", [point]))
    slack = trial.screened["file"].slack
    if trial.curve and (found := trial.adhesion):
        slips, loads = found.line_up_to(trial.curve.peak.load)
        chart.lines.append(Line("line of A2.10", "fit", slack + slips, loads, 1, 1e-3))
    if "N_u,adh" in trial and "s_u,adh" in trial:
        point = Point(trial["s_u,adh"].value + slack, trial["N_u,adh"].value)
        chart.marks.append(_mark(f"loss of adhesion {with_unit(trial['N_u,adh'])}", [point], "diamond"))


def _on_cycles(chart: Chart, trial: Trial, others: Sequence[Trial]) -> None:
    if trial.specimen.series != "S3.2":
        limit = delta_1(trial.specimen.diameter).value
        chart.rules.append(Rule(f"δ₁ = {limit:g} mm", "x", limit))
    if envelope := trial.envelope:
        chart.lines.append(Line("envelope", "fit", envelope.displacement, envelope.load, 1, 1e-3))
    if trial.cycle_peaks:
        which = "each level's first cycle" if trial.specimen.series == "S3.2" else "each cycle"
        chart.marks.append(_mark(f"largest load of {which}", trial.cycle_peaks))
    if trial.residual and "residual_file" not in trial.records:
        chart.marks.append(_mark("peak of the residual test", [trial.residual.peak], "square"))


def _logs_of(others: Sequence[Trial], name: str) -> list[Line]:
    return [Line(each.id, "other", log.x, log.y, test_id=each.id) for each in others if (log := each.logs.get(name))]


def _findley(trial: Trial, others: Sequence[Trial], assessment: Assessment) -> Iterator[Chart]:
    if not (log := trial.logs.get("creep")):
        return
    chart = Chart(FINDLEY, "Time under load in days", SLIP, "history_file", is_log=True)
    chart.lines += [*_logs_of(others, "creep"), Line(f"{trial.id}, as evaluated", "own", log.x, log.y)]
    for (life, fit), symbol in zip(trial.creep.items(), ("circle", "square"), strict=False):
        days, slips = findley_line(fit, 40)
        start, horizon = days.item(0), days.item(-1)
        chart.lines.append(Line(f"fit for {life} years", "fit", days, slips))
        chart.marks.append(Mark(f"{life} years: {with_unit(fit['s(t)'], 3)}", [horizon], [fit["s(t)"].value], symbol))
        if all(band.low != start for band in chart.bands):
            chart.bands.append(Band("" if chart.bands else "window", start, log.end))
    groups = (group for method in assessment.methods for group, each, _ in method.sustained.served if each is trial)
    limits = {group["s_limit"].value for group in groups if "s_limit" in group}
    chart.rules += [Rule(f"limit {limit:.3g} mm", "y", limit) for limit in limits]
    yield chart


def _on_corrosion(chart: Chart, trial: Trial, offset_V: float) -> None:
    if not (log := trial.logs.get(chart.roles[0])):
        return
    chart.bands.append(Band("last third", log.end * 2 / 3, log.end))
    if chart.roles == ("current",):
        means, limit = daily_means(log), corrosion.CURRENT_LIMIT_UA
        chart.lines.append(Line("daily means", "mean", means.x, means.y))
        signs = {1 if value >= 0 else -1 for value in (means.y.min(), means.y.max())}
        chart.rules += [Rule(f"limit {limit:g} µA", "y", sign * limit) for sign in signs]
    else:
        limit = corrosion.POTENTIAL_LIMIT_V * 1e3
        chart.rules.append(Rule(f"limit {limit:g} mV against CSE", "y", limit - offset_V * 1e3))


def _on_heating(chart: Chart, trial: Trial) -> None:
    if "t_failure" in trial:
        minutes = trial["t_failure"].value
        chart.rules.append(Rule("failure", "x", minutes))
        if chart.roles == ("tc1",) and (theta := trial.get("θ_failure")):
            chart.marks.append(Mark(f"failure temperature {with_unit(theta)}", [minutes], [theta.value]))


def _fire_curve(trial: Trial, assessment: Assessment) -> Iterator[Chart]:
    methods = (method for method in assessment.methods if trial in method.evidence.trials)
    curve = next((method.fire.curve for method in methods), None)
    if trial.specimen.series != "18" or not (curve and curve.fits):
        return
    chart, points = Chart("Fire curve", "Temperature θ in °C", STRESS), curve.points
    thetas = [point.theta.value for point in points]
    theta, fit = np.linspace(min(thetas), max(thetas), 100), curve.fits[curve.model]
    stresses = [fire.CURVES[curve.model].plain(fit["a_fit"].value, fit["b_fit"].value, each) for each in theta]
    chart.lines.append(Line(f"{curve.model} fit", "fit", theta, np.array(stresses)))
    chart.marks.append(Mark("tests", thetas, [point.stress.value for point in points]))
    if "θ_failure" in trial and "f_b,t" in trial:
        chart.marks.append(Mark(trial.id, [trial["θ_failure"].value], [trial["f_b,t"].value], "diamond"))
    yield chart
