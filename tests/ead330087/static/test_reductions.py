"""Expected values are worked by hand from the equation named in each test."""

from pytest import approx

from tests.builder import level, reductions, rows_of, scale


def test_the_total_of_2_6_takes_the_smaller_of_alpha_p_and_the_ratio(campaign):
    campaign.remake(ratios={"alkali": 0.95, "8": 0.6})
    level(campaign.where("2", diameter_mm=20), 17)
    campaign.where("14")[0]["sustained_load_kN"] *= 0.9
    assert reductions(campaign.run())["total"] == approx(0.95 / 1.06 * 0.8, abs=1e-3)


def test_reductions_per_size(campaign):
    scale(campaign.where("8", diameter_mm=20), 0.6 / 0.85)
    totals = {
        reading: [row["total"] for row in rows_of(campaign.run(reductions=reading).details, "sizes", working_life=50)]
        for reading in ("all_sizes", "per_size")
    }
    assert totals == {"all_sizes": approx([0.8] * 5, abs=1e-3), "per_size": approx([1, 1, 1, 0.8, 0.8], abs=1e-3)}
