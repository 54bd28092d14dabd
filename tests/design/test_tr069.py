"""What the TR 069 route concludes and says."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from assess.design.geometry.areas import union_area
from assess.design.geometry.places import Box
from tests.design.conftest import with_rows


@given(st.lists(st.tuples(*[st.integers(0, 12)] * 4), min_size=1, max_size=8))
def test_the_projected_area_against_counting_squares(corners):
    grid = np.zeros((25, 25), dtype=bool)
    for x, y, width, height in corners:
        grid[x : x + width, y : y + height] = True
    assert union_area([Box(x, x + width, y, y + height) for x, y, width, height in corners]) == grid.sum()


def test_supplementary_reinforcement_remains_to_prove(design):
    assert "7.2.1.9" in " ".join(design("tr069", supplementary_reinforcement=True)["remaining"])


@pytest.mark.parametrize("method", ["time", "temperature"])
def test_the_cone_by_temperature_is_called_unconfirmed(design, method):
    result = design("tr069", action="fire", fire={"minutes": 60, "temperature": 155, "cone_method": method})
    assert any("unconfirmed" in note for note in result["notes"]) == (method == "temperature")


@pytest.mark.parametrize(
    ("changes", "words"), [({"N_Ed": 90}, "fails on yielding"), ({"N_Ed": 70, "member_thickness": 200}, "does not fit")]
)
def test_why_no_embedment_passes(design, changes, words):
    result = design("tr069", embedment=None, **changes)
    assert (result["verified"], result["embedment"]) == (False, None)
    assert words in result["reason"]


def test_one_layer_gives_the_same_along_x_and_along_y(design):
    along_x = design("tr069", bars=[[0, 0], [150, 0]], edges={"x_min": -110, "y_min": -60})
    along_y = design("tr069", bars=[[0, 0], [0, 150]], edges={"y_min": -110, "x_min": -60})
    assert along_x["N_Rd_sp_kN"] == along_y["N_Rd_sp_kN"]


def test_the_search_finds_a_window_just_before_the_compression_zone_stops_helping(design):
    case = {"bars": [[0, 0], [300, 0], [600, 0]], "edges": {"y_min": -328}, "lever_arm": 250, "C_Ed": 300}
    case |= {"diameter": 20, "tables": with_rows("bond", alpha_lb=1)}
    force = design("tr069", **case, embedment=215)["N_Rd_c_kN"] - 0.01
    assert not design("tr069", **case, embedment=222, N_Ed=force)["verified"]
    assert design("tr069", **case, embedment=None, N_Ed=force)["embedment"] == 215


def test_close_bars_get_no_help_from_a_cone_that_barely_meets_theirs(design):
    result = design("tr069", bars=[[0, 0], [100, 0], [200, 0], [790, 0]], N_Ed=120)
    assert result["cone"]["holds"]
    assert not result["cone of the worst bars"]["holds"]
    assert not result["verified"]


def test_under_capacity_design_each_bar_has_to_yield_before_it_splits(design):
    case = {"bars": [[0, 0], [300, 0], [600, 0], [900, 0]], "edges": {"x_min": -53}, "embedment": 600}
    result = design("tr069", action="seismic", seismic={"crack_width": 0.3, "ductility_class": "DCM"}, **case)
    assert result["yielding before bond failure"]["holds"]
    assert not result["yielding before the worst bar's bond fails"]["holds"]


def test_uncracked_concrete_remains_to_prove(design):
    assert "uncracked" in " ".join(design("tr069", cracked=False)["remaining"])
    assert "uncracked" not in " ".join(design("tr069")["remaining"])


def test_a_load_in_fire_has_to_hold_cold(design):
    result = design("tr069", embedment=205, action="fire", fire={"minutes": 30, "temperature": 25}, N_Ed=70)
    assert (result["cone"]["holds"], result["cone, cold"]["holds"], result["verified"]) == (True, False, False)


def test_the_cone_in_fire_needs_the_standard_curve(design, refusal):
    """ISO 834 has 576 °C after 5 minutes and 842 °C after 30; a hydrocarbon fire has 948 °C after 5."""
    fire = {"minutes": 30, "slab": {"thickness": 300, "bar": "across"}}
    hydrocarbon = fire | {"curve": [[0, 20], [5, 948], [30, 1098]]}
    for method in ("time", "temperature"):
        assert "standard curve only" in refusal("tr069", action="fire", fire=hydrocarbon | {"cone_method": method})
    assert "standard curve only" in refusal(
        "tr069", action="fire", fire={"minutes": 30, "temperatures": [[0, 950], [90, 20]]}
    )
    assert design("tr069", action="fire", fire=fire | {"curve": [[0, 20], [5, 576], [30, 842], [31, 1300]]})["cone"][
        "holds"
    ]
    assert "cone" not in design("tr069", action="fire", fire=hydrocarbon, supplementary_reinforcement=True)
