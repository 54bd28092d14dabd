"""The plots show what the evaluation has read, and lose no peak of a long log."""

import numpy as np
import pytest

import assess
from assess.workbench.charts.chart import Chart
from assess.workbench.charts.line import Line
from assess.workbench.charts.specimen import charts_of
from assess.workbench.desk.offers import channels_to_drop
from tests.workbench.bench import readings_of


@pytest.fixture(scope="module")
def charts(tmp_path_factory):
    assess.init(folder := tmp_path_factory.mktemp("example"), example=True)
    assessment = assess.run(folder).assessment
    return {trial: charts_of(trial, assessment) for trial in assessment.trials}


def first_of(charts, series):
    return next((trial, own) for trial, own in charts.items() if trial.specimen.series == series and own)


def marked(chart, words):
    mark = next(mark for mark in chart.marks if words in mark.label)
    return mark.x, mark.y


def test_every_record_can_be_drawn_and_picked_on_by_the_samples_of_its_file(charts):
    corrected = 0
    for trial, own in charts.items():
        assert {chart.column for chart in own} >= set(trial.records)
        for chart in own:
            assert np.isfinite([chart.as_json()[axis]["range"] for axis in "xy"]).all()
            if chart.roles:
                assert len(chart.line_to_pick(is_on_raw=True).x) == trial.records[chart.column].rows
                corrected += [line.look for line in chart.lines].count("raw")
    assert corrected


def test_the_marks_are_the_values_of_the_trace_and_lie_on_the_curve(charts):
    for trial, (chart, *_) in ((t, own) for t, own in charts.items() if t.specimen.series == "1" and own):
        assert chart.rules[0].value == (2 if trial.specimen.diameter == 25 else 1.5)  # Table A.3
        for words, symbol in (("failure load", "N_u"), ("loss of adhesion", "N_u,adh")):
            [x], [y] = marked(chart, words)
            assert y == pytest.approx(trial[symbol].value / 1e3)
            assert y == pytest.approx(trial.curve.at_displacement(x).load / 1e3, rel=0.02)


def test_creep_cycles_and_heating(charts):
    trial, (findley, *_) = first_of(charts, "14")
    assert findley.bands[0].low == trial.creep[50]["t_start"].value and findley.rules[0].label.startswith("limit")
    assert marked(findley, "50 years") == ([pytest.approx(50 * 365.25, rel=1e-3)], [trial.creep[50]["s(t)"].value])
    assert len(marked(first_of(charts, "S1")[1][0], "each cycle")[0]) == 10  # 2.2.4
    trial, (heating, *_) = first_of(charts, "18")
    assert marked(heating, "failure temperature")[1] == [trial["θ_failure"].value]


def test_each_transducer_behind_a_mean_is_drawn_and_can_be_dropped(folder):
    path = folder / "records/HD-1-d8-01.csv"
    readings = readings_of(path.read_bytes())
    lines = (f"{time},{load},{1.1 * slip:.6f},{0.9 * slip:.6f}" for time, load, slip in readings)
    path.write_text("\n".join(["Time [s],Load [kN],LVDT 1 [mm],LVDT 2 [mm]", *lines]), encoding="utf-8")
    assessment = assess.run(folder).assessment
    trial = next(trial for trial in assessment.trials if trial.id == path.stem)
    mean, *gauges = next(chart for chart in charts_of(trial, assessment) if chart.title == "Displacement").lines
    assert [line.name for line in gauges] == ["displacement 1", "displacement 2"]
    for line, factor in zip((mean, *gauges), (1, 1.1, 0.9), strict=True):
        assert line.y == pytest.approx([factor * slip for *_, slip in readings], abs=1e-6)
    assert channels_to_drop(trial, "file") == ["time", "displacement 1", "displacement 2"]


def test_a_long_line_keeps_a_lone_peak_at_every_zoom_and_gives_each_sample_at_last():
    x = np.arange(3_000_000.0)
    y = np.sin(x / 1e5)
    y[1_234_567] = 9
    line = Line("log", "own", x, y, is_whole=True)
    for reach in (3e6, 4e5, 1e4, 100):
        points = line.points(line.within(1_234_567 - reach, 1_234_567 + reach))
        assert points["samples"][points["y"].index(9)] == 1_234_568 and len(points["x"]) < 6000
    assert set(range(1_234_467, 1_234_667)) <= set(points["x"])


def test_a_missing_value_mark_does_not_squeeze_the_curve():
    x = np.arange(5.0)
    lines = [
        Line("raw", "raw", x, np.array([2, 12, -9999, 32, 22])),
        Line("own", "own", x, np.array([0, 10, 20, 30, 20])),
    ]
    assert Chart("", "", "", lines=lines).as_json()["y"]["range"] == pytest.approx((-1.6, 33.6))
