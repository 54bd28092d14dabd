"""Results adopted from EAD 330499, and the tests that HD lends to CD."""

from pytest import approx

from tests.builder import declared, messages, reductions, scale


def test_adopted_results_replace_their_series_and_name_their_source(campaign):
    campaign.drop(campaign.where("7", "14", "15", "16"))
    common = {"source": "Report 77", "drilling": ["HD"]}
    campaign.product["adopted"] = [
        common | {"series": 7, "alpha": 0.72, "cv_F": 25},
        common | {"series": 14, "alpha": 1, "cv_F": 5, "alpha_p": 0.95},
        common | {"series": 15, "alpha": 1, "cv_F": 5, "alpha_p": 1},
        common | {"series": 16, "alpha_4": 0.98},
    ]
    result = campaign.run()
    assert reductions(result)["total"] == approx(0.98 / 1.15 * 0.9)
    assert "Report 77" in messages(result, "note")
    assert {life for _, life, _ in declared(result)} == {50}  # 2.2.1.7 b) allows no adoption


def test_cd_takes_from_hd_only_the_series_it_lacks(campaign):
    campaign.product["drilling"] = ["HD", "CD"]
    scale(campaign.copy(campaign.where("8"), "c", drilling="CD"), 0.6 / 0.85)
    result = campaign.run()
    assert not result.blocked
    assert (reductions(result)["total"], reductions(result, 50, "CD")["total"]) == approx((1, 0.8), abs=1e-3)
