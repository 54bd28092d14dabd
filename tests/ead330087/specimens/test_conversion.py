"""Expected values are worked by hand from the equation named in each test."""

import pytest
from pytest import approx

from tests.builder import row_of


def test_conversion_by_a1_and_a2(campaign):
    """60 kN · (20/24)^0.3 / (π · 12 · 120) · (0.08/0.07)^0.4 = 56 806 / 4523.9 · 1.05487 = 13.246."""
    row = campaign.where("1", diameter_mm=12)[0]
    row.update(peak_load_kN=60, fc_cube_MPa=30, rib_area=0.07)
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["f_b"] == approx(13.246, abs=1e-3)


@pytest.mark.parametrize(
    ("column", "value", "concrete", "cylinder"),
    [
        ("fc_cube_MPa", 30, "C20/25", 24),
        ("fc_cube_MPa", 66, "C50/60", 55),
        ("fc_cube_MPa", 49, "C35/45", 40),
        ("fc_cylinder_MPa", 26, "C20/25", 26),
        ("fc_cube100_MPa", 30, "C20/25", 22.8),
        ("fc_cube200_MPa", 28.5, "C20/25", 24),
        ("fc_core_MPa", 30, "C20/25", 24),
    ],
)
def test_concrete_strength_by_b1_to_b5(campaign, column, value, concrete, cylinder):
    row = campaign.where("7")[0]
    row.update({"fc_cube_MPa": "", column: value, "concrete": concrete})
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["f_c"] == approx(cylinder)
