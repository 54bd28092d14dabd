"""Expected values are worked by hand from the equation named in each test."""

import pytest
from pytest import approx

from tests.builder import blockers, row_of


@pytest.mark.parametrize(
    ("diameter", "slip", "load", "expected"),
    [
        (12, [0, 0.5, 1.0, 1.5, 2.0], [0, 40, 60, 50, 30], 60),
        (12, [0, 0.5, 1.0, 2.0, 3.0], [0, 40, 50, 60, 30], 55),
        (12, [0, 0.5, 1.0, 2.0, 3.0], [0, 58, 40, 50, 70], 45),  # a higher local peak before δ1 does not count
        (12, [7, 6.5, 6.0, 5.0, 4.0], [0, -40, -50, -60, -30], 55),
        (25, [0, 1.0, 1.8, 2.5, 3.0], [0, 40, 60, 50, 30], 60),
        (50, [0, 1.0, 2.0, 4.0, 5.0], [0, 40, 50, 60, 30], 55),
    ],
)
def test_the_delta_1_rule_of_a2_5(campaign, diameter, slip, load, expected):
    (row,) = campaign.copy(campaign.where("7", diameter_mm=12)[:1], "x", diameter_mm=diameter, batch="other")
    campaign.record(row, load_kN=load, displacement_mm=slip)
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["N_u_kN"] == approx(expected)


def test_an_archived_peak_beyond_delta_1_needs_the_load_there(campaign):
    row = campaign.where("7")[0]
    row["peak_displacement_mm"] = 1.6
    assert f"specimen/HD/{row['test_id']}" in blockers(campaign.run())
    row["load_at_delta1_kN"] = 24
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["N_u_kN"] == 24
