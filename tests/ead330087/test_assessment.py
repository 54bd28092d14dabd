"""Assessing again. The expected result is always that of an assessment made from nothing."""

import shutil
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest

import assess
from assess.campaign.product.readings import Readings, switches
from assess.ead330087 import trials
from assess.ead330087.evaluation import evaluate
from assess.results.result import Result

SETTINGS = {
    "m": 0.4,
    "creep_slope_factor": 1.0,
    "creep_slope_margin": 0.0,
    "freeze_thaw_last_mm": 0.0,
    "freeze_thaw_share": 0.0,
    "freeze_thaw_negligible_mm": 0.0,
}
OTHER_READINGS = [
    *((name, choice) for name, choices in switches().items() for choice in choices[1:]),
    *SETTINGS.items(),
]
TEST = "HD-1-d12-01"


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    """The example, whose folder is gone, so that no file can be read again."""
    folder = tmp_path_factory.mktemp("again") / "campaign"
    assess.init(folder, example=True)
    assessment = assess.run(folder).assessment
    shutil.rmtree(folder)
    return assessment


def files(assessment):
    return Result(assessment).json_files()


def again(first, campaign):
    """The new assessment, and the ids of the specimens that it evaluated anew."""
    before = files(first)
    second = evaluate(campaign, first)
    assert files(second) == files(evaluate(campaign))
    assert files(first) == before
    earlier = {trial.id: trial.values for trial in first.trials}
    return second, {trial.id for trial in second.trials if trial.values is not earlier.get(trial.id)}


def with_load(campaign, factor):
    load = campaign.records.of(TEST)["file"].channels["load"]
    return campaign.with_channels(TEST, "file", {"load": factor * load}, "the load is scaled")


def test_every_reading_is_tried():
    assert {name for name, _ in OTHER_READINGS} == Readings.model_fields.keys()


@pytest.mark.parametrize(("name", "choice"), OTHER_READINGS)
def test_another_reading_gives_what_a_first_assessment_gives(first, name, choice):
    second, _ = again(first, first.campaign.with_readings({name: choice}))
    assert getattr(second.product.readings, name) == choice


def test_each_series_gets_every_reading_that_its_specimens_look_at(first, monkeypatch):
    looked_at, evaluate_one = set(), trials._evaluate

    class Watched:
        def __init__(self, series):
            self.series = series

        def __getattr__(self, name):
            looked_at.add((self.series, name))
            return getattr(Readings(), name)

    def watching(trial, product):
        evaluate_one(trial, product.model_copy(update={"readings": Watched(trial.specimen.series)}))

    monkeypatch.setattr(trials, "_evaluate", watching)
    evaluate(first.campaign)
    assert {("1", "adhesion_line"), ("14", "creep_fit"), ("15", "freeze_thaw_negligible_mm")} <= looked_at
    assert [(s, name) for s, name in looked_at if s not in trials._BEARS_ON.get(name, (s,))] == []


@pytest.mark.parametrize(("readings", "series"), [({"alpha_p": "divided"}, ()), ({"creep_fit": "linear"}, ("14",))])
def test_a_reading_evaluates_only_the_series_that_it_bears_on(first, readings, series):
    anew = again(first, first.campaign.with_readings(readings))[1]
    assert anew == {trial.id for trial in first.trials if trial.specimen.series in series}


def test_another_reading_of_one_record_evaluates_that_specimen_alone(first):
    second, anew = again(first, with_load(first.campaign, 0.9))
    loads = [next(t for t in each.trials if t.id == TEST)["N_u"].value for each in (first, second)]
    assert anew == {TEST}
    assert loads[1] == pytest.approx(0.9 * loads[0])
    assert [(f.severity, f.tests) for f in second.findings if "is scaled" in f.message] == [("deviation", (TEST,))]


@pytest.mark.parametrize(("factor", "words"), [(0.6, "outlier"), (0.2, "times the median")])
def test_what_a_series_showed_of_a_specimen_does_not_stick_to_it(first, factor, words):
    second, _ = again(first, with_load(first.campaign, factor))
    assert any(words in finding.message for finding in second.findings)
    assert files(again(second, second.campaign)[0]) == files(second)
    assert files(again(second, first.campaign)[0]) == files(first)


def test_a_record_that_comes_to_repeat_another_blocks_both(first):
    records, other = first.campaign.records, "HD-1-d12-02"
    second, anew = again(
        first, first.campaign.with_channels(TEST, "file", records.of(other)["file"].channels, "copied")
    )
    assert (
        anew
        == {TEST, other}
        == {test for blocker in second.blockers if "same" in blocker.message for test in blocker.tests}
    )


def test_an_exclusion_and_a_changed_product_are_followed(first):
    campaign = first.campaign
    specimens = [
        replace(s, texts=s.texts | {"exclude": "void"}) if s.test_id == TEST else s for s in campaign.specimens
    ]
    second, anew = again(first, replace(campaign, specimens=tuple(specimens)))
    assert (anew, bool(second.blockers)) == ({TEST}, True)
    assert len(again(first, replace(campaign, product=campaign.product.model_copy(update={"fire": False})))[1]) > 200


def test_a_row_that_is_edited_in_place_is_noticed(campaign):
    first = campaign.run().assessment
    first.campaign.specimens[0].numbers["embedment_mm"] *= 1.4
    second = evaluate(first.campaign, first)
    assert second.trials[0]["f_b"].value == pytest.approx(first.trials[0]["f_b"].value / 1.4)


def test_what_assessments_share_cannot_be_written_to(first):
    with pytest.raises(ValueError, match="read-only"):
        first.campaign.records.of(TEST)["file"].channels["load"][0] = 0
    with pytest.raises(TypeError, match="is evaluated"):
        first.trials[0].enter("f_b", 99, "N/mm²", "", "")


def test_a_run_with_its_documents_opens_each_file_once(campaign, tmp_path, monkeypatch):
    one, other = campaign.where("7")[:2]
    campaign.record(one, load_kN=[0, 20, 28, 20, 10], displacement_mm=[0, 0.5, 1, 1.5, 2])
    other["file"] = one["file"]
    folder, opened, open_path = campaign.write(), Counter(), Path.open
    monkeypatch.setattr(Path, "open", lambda path, *a, **k: opened.update([path]) or open_path(path, *a, **k))
    assess.write(assess.run(folder), tmp_path / "out", ["html"])
    counts = {path.name: count for path, count in opened.items() if path.parent == folder}
    assert counts == dict.fromkeys(("product.yaml", "tests.csv", one["file"]), 1)


def test_a_correction_is_told_also_where_it_puts_its_specimen_out(campaign):
    row = campaign.where("7")[0]
    row["f_y_MPa"] = 600  # a bar of 8 mm yields at 30.2 kN
    campaign.record(row, load_kN=[0, 20, 26, 20, 10], displacement_mm=[0, 0.5, 1, 1.5, 2])
    first = campaign.run().assessment
    load = first.campaign.records.of(row["test_id"])["file"].channels["load"]
    second = evaluate(first.campaign.with_channels(row["test_id"], "file", {"load": 1.3 * load}, "rescaled"), first)
    told = {f.severity: f.message for f in second.findings if row["test_id"] in f.tests}
    assert "the bar yielded" in told["note"]
    assert "rescaled" in told["deviation"]
