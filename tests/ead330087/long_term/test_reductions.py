"""Expected values are worked by hand from the equation named in each test."""

import pytest
from pytest import approx

from tests.builder import blockers, reductions, row_of


@pytest.mark.parametrize(("alkali", "sulphur", "expected"), [(0.93, 0.9, 0.93), (1.0, 0.81, 0.9), (1.1, 0.95, 1)])
def test_alpha_4_by_2_4(campaign, alkali, sulphur, expected):
    result = campaign.remake(ratios={"alkali": alkali, "sulphur": sulphur}).run()
    assert reductions(result)["alpha_4"] == approx(expected, abs=1e-3)


def test_alpha_p_by_2_1_and_2_3(campaign):
    """(2.1): 0.55 · 10 · π · 12 · 120 · 1.2^0.3 = 26.28 kN. (2.3): 0.4 · 18.4 · π · 12 · 84 · 1.1^0.3 = 23.98 kN."""
    campaign.where("14")[0].update(fc_cube_MPa=30, sustained_load_kN=0.81 * 26.28)
    campaign.where("15")[0].update(fc_cube_MPa=66)
    result = campaign.run()
    assert row_of(result.details, "sustained", test_id="HD-15-d12-01")["N_sust_kN"] == approx(23.98, abs=0.01)
    assert reductions(result)["total"] == approx(0.81, abs=1e-3)
    assert reductions(campaign.run(alpha_p="divided"))["total"] == approx(0.9, abs=1e-3)


def test_three_longer_tests_serve_100_years_after_five_with_low_scatter(campaign):
    for row in campaign.where("14"):
        row.update(s_end_mm=0.2, s_extrapolated_50_mm=0.28)
    for row in campaign.where("14", temperature_C=21)[:2]:
        row["duration_days"] = 95
    assert not campaign.run().blocked
    campaign.where("14")[0]["s_end_mm"] = 0.27  # cv_δ = 14.6 %
    assert blockers(campaign.run()) == {"duration/HD/14/d12/B20/100y"}
