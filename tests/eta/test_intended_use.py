"""The intended use in eta.json. Expected values are those of EAD 1.2.1 and of Annex B of the published ETAs."""

import json
from pathlib import Path

import pytest

import assess
from assess.eta.reading import load_eta
from tests.builder import row_of


def use_of(result, drilling="HD"):
    return row_of(result.eta, "intended_use", drilling=drilling)


def test_the_use_applied_for_is_stated_where_the_tests_bear_it_out(campaign):
    assert use_of(campaign.remake(installation_direction="D2", chloride_class=0.4).run()) == {
        "drilling": "HD",
        "min_service_temperature": -40,
        "long_term_temperature": 50,
        "short_term_temperature": 80,
        "installation_direction": "D2",
        "chloride_class": 0.4,
        "dry_exposure_only": False,
        "corrosion_resistant_rebar": False,
        "min_mortar_temperature": None,
    }


@pytest.mark.parametrize(
    ("tested", "applied"),
    [
        ({"installation_direction": "D2"}, {"installation_direction": "D3"}),
        ({"temperature_range": "T1"}, {"temperature_range": "T2"}),
        ({"chloride_class": 0.2}, {"chloride_class": 0.4}),
    ],
)
def test_more_than_was_tested_is_not_stated(campaign, tested, applied):
    for row in campaign.remake(**tested).where("17"):
        row["chloride_percent"] = 0.2
    assert use_of(campaign.run())["chloride_class"] == 0.2
    campaign.product |= applied
    assert set(use_of(campaign.run()).values()) == {"HD", None}


def test_a_blocked_method_has_no_use_and_the_other_keeps_its_own(campaign):
    campaign.remake(drilling=["HD", "DD"]).drop(campaign.where("12", drilling="DD"))
    result = campaign.run()
    assert [use_of(result, each)["installation_direction"] for each in ("HD", "DD")] == ["D3", None]


def test_an_exemption_becomes_a_condition_of_use(campaign):
    exemptions = {"dry_exposure_only": True, "minimum_mortar_temperature": 5}
    use = use_of(campaign.remake(exemptions=exemptions, installation_temperature=[5, 40]).run())
    assert (use["dry_exposure_only"], use["min_mortar_temperature"]) == (True, 5)


def test_diff_reports_each_change_of_use(campaign, tmp_path, command):
    campaign.product["installation"] = {"drill_diameter": {10: 14, 12: 16}}
    assess.write(campaign.run(), tmp_path / "old", ["json"])
    campaign.product |= {"installation_direction": "D1", "temperature_range": [50, 70], "chloride_class": 0.4}
    campaign.product |= {"installation": {"drill_diameter": {12: 14}}, "installation_temperature": [-5, 30]}
    assess.write(campaign.run(), tmp_path / "new", ["json"])
    assert {(c.key, c.old, c.new) for c in assess.diff(tmp_path / "old", tmp_path / "new").declared} == {
        ("installation_direction", "D3", "D1"),
        ("short_term_temperature", 80, 70),
        ("chloride_class", 0.2, 0.4),
        ("max_temperature", 40, 30),
        ("hole_diameter", 16, 14),
        ("hole_diameter", 14, None),
    }
    status, out, _ = command("diff", tmp_path / "old", tmp_path / "new")
    assert status == 1 and "D3" in out


def test_a_result_from_before_the_table_verifies(campaign, tmp_path):
    campaign.product["installation"] = {"drill_diameter": {12: 16}}
    assess.write(campaign.run(), out := tmp_path / "out", ["json"])
    eta = json.loads((out / "eta.json").read_bytes())
    del eta["intended_use"]
    eta["installation"] = [
        {k: row[k] for k in ("drilling", "diameter", "max_embedment")} for row in eta["installation"]
    ]
    (out / "eta.json").write_text(json.dumps(eta), encoding="utf-8")
    (out / "assess-manifest.json").unlink()
    assert assess.verify(campaign.folder, out).agree


@pytest.mark.parametrize(("name", "methods", "coldest"), [("ETA-10-0355", 3, -10), ("ETA-23-0420", 4, 0)])
def test_the_published_etas_state_their_use(name, methods, coldest):
    eta = load_eta(Path(name))
    stated = [
        (r.min_service_temperature, r.long_term_temperature, r.short_term_temperature, r.installation_direction)
        for r in eta.intended_use
    ]
    assert stated == [(-40, 50, 80, "D3")] * methods
    assert {row.chloride_class for row in eta.intended_use} == {0.4}
    assert {(row.min_temperature, row.max_temperature) for row in eta.installation} == {(coldest, 40)}


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("intended_use: [{drilling: HD, long_term_temperature: 80, short_term_temperature: 50}]", "out of order"),
        ("intended_use: [{drilling: HD, chloride_class: 40}]", "chloride_class"),
        ("intended_use: [{drilling: HD}, {drilling: [HD, CD]}]", "two rows hold for HD"),
        ("installation: [{drilling: HD, diameter: 10, min_temperature: 40, max_temperature: 5}]", "is over"),
    ],
)
def test_slips_are_refused(typed, text, told):
    with pytest.raises(assess.InputError, match=told):
        typed(f"format: 1\n{text}\n")
