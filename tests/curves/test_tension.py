"""The loss of adhesion that the register states, on a polygon with a corner there."""

import numpy as np
import pytest

from assess.curves.tension import Curve
from tests.builder import messages, row_of


def polygon(*corners):
    slip = np.linspace(0, corners[-1][0], 4001)
    return Curve(slip, np.interp(slip, *zip((0, 0), *corners, strict=True)))


def test_the_register_overrides_the_construction_with_a_note(campaign):
    row, curve = campaign.where("1", diameter_mm=12)[0], polygon((0.4, 40), (1, 64), (2, 40))
    campaign.record(row, load_kN=curve.load, displacement_mm=curve.displacement)
    row["adhesion_load_kN"] = 40
    result = campaign.run()
    assert row_of(result.details, "tests", test_id=row["test_id"])["s_u_adh_mm"] == pytest.approx(0.4)
    assert "engineer's own value" in messages(result, "note")
