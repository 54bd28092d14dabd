"""Loss of adhesion on polygons, whose intersections are worked by hand."""

import numpy as np
import pytest

from assess.curves.tension import Curve, loss_of_adhesion
from tests.builder import messages, row_of


def polygon(*corners):
    slip = np.linspace(0, corners[-1][0], 4001)
    return Curve(slip, np.interp(slip, *zip((0, 0), *corners, strict=True)))


def test_steps_1_to_4():
    """Stiffness 150 gives the line 100 s, which meets 60 + 25 (s − 0.4) at s = 2/3."""
    assert loss_of_adhesion(polygon((0.4, 60), (2, 100)), True).point == pytest.approx((2 / 3, 200 / 3))


def test_step_5_takes_a_higher_peak_left_of_the_line():
    assert loss_of_adhesion(polygon((0.5, 100), (2, 40)), True).point == pytest.approx((0.5, 100))


def test_step_6_shifts_the_line_for_a_stiff_start():
    """Stiffness 1500: 30 + 1000 (s − 0.02), or 1000 s, meets 60 + 40 (s − 0.04)."""
    curve = polygon((0.04, 60), (1.04, 100), (2, 100))
    assert loss_of_adhesion(curve, True).point.displacement == pytest.approx(48.4 / 960)
    assert loss_of_adhesion(curve, False).point.displacement == pytest.approx(58.4 / 960)


def test_a_dip_of_under_ten_samples_is_no_intersection():
    curve = polygon((0.4, 60), (2, 100))
    curve.load[900:909] = 10
    assert loss_of_adhesion(curve, True).point.displacement == pytest.approx(2 / 3)


def test_the_register_overrides_the_construction_with_a_note(campaign):
    row, curve = campaign.where("1", diameter_mm=12)[0], polygon((0.4, 40), (1, 64), (2, 40))
    campaign.record(row, load_kN=curve.load, displacement_mm=curve.displacement)
    row["adhesion_load_kN"] = 40
    result = campaign.run()
    assert row_of(result.details, "tests", test_id=row["test_id"])["s_u_adh_mm"] == pytest.approx(0.4)
    assert "engineer's own value" in messages(result, "note")
