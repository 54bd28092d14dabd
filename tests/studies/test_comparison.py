import json

import pytest

import assess
from tests.builder import by_class, lab_result, scale

WEAK = {"2": {12: 16.0, 20: 16.0}}


@pytest.fixture
def stored(campaign, tmp_path):
    def store(name="old"):
        assess.write(campaign.run(), tmp_path / name, ["json"])
        return tmp_path / name

    campaign.remake(WEAK, {"8": 0.7})
    return store


def causes(found, key="k_b"):
    return {cause for change in found.declared if change.key == key for cause in change.causes}


def test_the_series_that_moved_a_value_is_named_and_one_without_effect_is_not(campaign, stored):
    old = stored()
    scale(campaign.where("8", diameter_mm=20), 0.9)
    scale(campaign.where("7"), 1.03)
    found = assess.diff(old, stored("new"))
    assert causes(found) == {"series 8 (5 tests: f_bm -10 %)"}
    assert found.files == [("tests.csv", "changed")]
    top = next(c for c in found.declared if c.key == "k_b" and list(c.place.values()) == ["HD", 50, 12, "C50/60"])
    assert top.new == by_class(campaign.run(), "k_b")[-1] < top.old


def test_a_stronger_reference_is_named_though_it_acts_through_another_series(campaign, stored):
    old = stored()
    scale(campaign.where("1", diameter_mm=8), 1.2)
    assert causes(assess.diff(old, stored("new"))) == {"series 1 (5 tests: f_bm +20 %)"}


def test_the_series_that_changed_most_comes_first(campaign, stored):
    old = stored()
    scale(campaign.where("8"), 0.9)
    scale(campaign.where("2"), 1.0005)
    last = [change for change in assess.diff(old, stored("new")).declared if change.key == "k_b"][-1]
    assert last.causes == ("series 8 (5 tests: f_bm -10 %)", "series 2 (5 tests: f_bm +0.05 %)")


def test_added_specimens_are_named(campaign, stored):
    old = stored()
    scale(campaign.copy(campaign.where("2", diameter_mm=20)[:2], "b"), 0.8)
    assert {cause.partition(":")[0] for cause in causes(assess.diff(old, stored("new")))} == {
        "series 2 (HD-2-d20-01b, HD-2-d20-02b"
    }


def test_a_setting_is_named_and_a_new_blocker_listed(campaign, stored):
    old = stored()
    campaign.product["readings"] = {"m": 0.5}
    found = assess.diff(old, stored("new"))
    assert "m" in causes(found)
    assert [(change.old, change.new) for change in found.readings] == [("0.3", "0.5")]
    campaign.drop(campaign.where("17"))
    found = assess.diff(old, stored("new"))
    assert {change.new for change in found.declared} == {None}
    assert any("series 17" in finding for finding in found.new_findings)


def test_a_result_against_the_printed_eta(tmp_path):
    """The synthetic campaign was made to give Tables C1 to C3 of ETA-10/0355, and its fire curve within scatter."""
    assess.write(lab_result("synthetic-a"), tmp_path, ["json"])
    found = assess.diff(tmp_path, "ETA-10-0355")
    assert not [change for change in found.declared if change.table == "bond"]
    assert causes(found, "a") == {"rests on series 18"}


def test_verify_agrees_then_names_the_file_and_the_values(campaign, stored):
    old = stored()
    assert assess.verify(campaign.folder, old).agree
    scale(campaign.where("7")[:1], 1.001)
    found = assess.verify(campaign.write(), old)
    assert (found.agree, found.files, found.declared) == (False, [("tests.csv", "changed")], [])
    assert {(c.table, c.key) for c in found.details} >= {("tests", "N_u_kN"), ("series", "f_bm")}


@pytest.mark.parametrize(
    ("file", "table", "key"),
    [("eta.json", "bond", "k_b"), ("assessment.json", "series", "cv_F"), ("assessment.json", "trace", "value")],
)
def test_verify_finds_an_edited_result(campaign, stored, file, table, key):
    path = stored() / file
    content = json.loads(path.read_bytes())
    content[table][0][key] = 0.5
    path.write_text(json.dumps(content), encoding="utf-8")
    found = assess.verify(campaign.folder, path.parent)
    assert [(c.table, c.key, c.old) for c in found.declared + found.details] == [(table, key, 0.5)]


def test_a_column_added_by_a_later_version_is_no_difference(campaign, stored):
    path = stored() / "assessment.json"
    content = json.loads(path.read_bytes())
    del content["cover"]
    for row in content["series"]:
        del row["beta_cv"]
    path.write_text(json.dumps(content), encoding="utf-8")
    assert {change.table for change in assess.verify(campaign.folder, path.parent).details} == {"cover", "series"}
    path.write_text(json.dumps(content | {"software": "assess 0.0.1"}), encoding="utf-8")
    assert assess.verify(campaign.folder, path.parent).agree


def test_verify_names_the_file_that_has_made_the_campaign_unusable(campaign, stored):
    old = stored()
    (campaign.folder / "tests.csv").unlink()
    found = assess.verify(campaign.folder, old)
    assert (found.agree, found.files, len(found.problems)) == (False, [("tests.csv", "removed")], 1)


@pytest.mark.parametrize("damage", [{"inputs": 3}, {"tests": [{}]}, {"series": [[1]]}, {"trace": [{"a": 1}]}])
def test_a_damaged_result_is_refused(campaign, stored, damage):
    path = stored() / "assessment.json"
    path.write_text(json.dumps(json.loads(path.read_bytes()) | damage), encoding="utf-8")
    with pytest.raises(assess.InputError, match="damaged"):
        assess.verify(campaign.folder, path.parent)
