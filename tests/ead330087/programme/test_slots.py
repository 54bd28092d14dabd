"""The tests that Tables A.1 and A.2 ask for."""

import numpy as np

from assess.ead330087.programme.slots import sizes_to_test
from tests.builder import messages, row_of


def test_table_a2(campaign):
    assert [sizes_to_test(n) for n in range(1, 13)] == [1, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6]
    campaign.product["diameters"] = [8, 10, 12, 14, 16, 20]
    assert "3 sizes are tested, and Table A.2 asks for 4" in messages(campaign.run(), "deviation")


def test_planned_rows_without_results_are_still_missing(campaign):
    for row in campaign.where("12")[:2]:
        row.update(dict.fromkeys(("peak_load_kN", "peak_displacement_mm", "fc_cube_MPa"), ""))
    result = campaign.run()
    assert row_of(result.details, "programme", series="12")["missing"] == 2
    assert np.all([row["provisional"] and row["k_b"] == 1 for row in result.details["bond"]])
