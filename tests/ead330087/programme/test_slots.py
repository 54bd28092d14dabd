"""The tests that Tables A.1 and A.2 ask for."""

import numpy as np

from assess.ead330087.programme.slots import sizes_to_test
from tests.builder import row_of


def test_beyond_table_a2_one_more_size_is_asked_for_every_three():
    assert [sizes_to_test(n) for n in (12, 14, 15)] == [6, 6, 7]


def test_planned_rows_without_results_are_still_missing(campaign):
    for row in campaign.where("12")[:2]:
        row.update(dict.fromkeys(("peak_load_kN", "peak_displacement_mm", "fc_cube_MPa"), ""))
    result = campaign.run()
    assert row_of(result.details, "programme", series="12")["missing"] == 2
    assert np.all([row["provisional"] and row["k_b"] == 1 for row in result.details["bond"]])
