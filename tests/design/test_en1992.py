"""What the EN 1992-1-1 route concludes and says. For φ16 in C25/30 at f_yd, l_b,rqd = 4 · 434.78 / 2.7 mm."""

import pytest

approx = pytest.approx
BASIC = 4 * 500 / 1.15 / 2.7


def test_a_length_that_cannot_be_drilled_says_why(design):
    result = design("en1992", drilling_aid=False, c_d=50)
    assert not result["verified"]
    assert "Table 1.1" in result["reason"]


def test_the_result_says_where_eta_1_cancels(design):
    assert "cancels" in design("en1992", bond="poor", action="fire", fire={"temperature": 100})["notes"][0]


def test_fire_may_leave_no_length(design):
    result = design("en1992", action="fire", fire={"temperature": 244})
    assert (result["verified"], result["k_fi"], result["l_bd"]) == (False, 0, None)


def test_the_drill_hole_method_is_for_old_calculations(design):
    assert "old calculations only" in design("drill-hole")["notes"][0]


def test_a_lap_in_fire_counts_the_heat_along_all_of_it(design):
    """(8.3) needs 395 mm, which are cool. The lap needs 593 mm, and has no bond from 500 mm on."""
    hot = {"action": "fire", "sigma_sd": 400, "fire": {"temperatures": [[0, 20], [499, 20], [500, 300], [900, 300]]}}
    assert design("en1992", **hot)["verified"]
    assert "no length suffices" in design("en1992", joint="lap", end_cover=0, **hot)["reason"]


def test_a_moment_is_anchored_only_where_something_passes_it_on(design):
    case = {"bars": [[0, 0], [150, 0], [300, 0]], "M_Ed": 40, "lever_arm": 400}
    result = design("en1992", **case)
    assert (result["verified"], result["embedment"], result["l_bd"]) == (False, None, approx(0.7 * BASIC))
    assert "`method: tr069`" in result["reason"]
    assert "The strut" in " ".join(design("en1992", force_passed_on_by="strut", **case)["remaining"])
    assert design("en1992", joint="lap", **case)["verified"]


def test_the_cover_of_the_cast_in_bar_shows_a_face_that_the_case_does_not(refusal):
    assert "a cover of 25 mm" in refusal("en1992", joint="lap", bars=[[0, 0]], c_d=None, cast_in={"cover": 25})


@pytest.mark.parametrize(
    "member",
    [
        {"slab": {"thickness": 200, "bar": "along", "cover": 90}},
        {"section": {"width": 1000, "height": 200, "heated": ["bottom"], "at": [[500, 98]]}},
    ],
)
def test_the_cast_in_bar_is_as_hot_as_its_own_cover_makes_it(design, member):
    fire = {"minutes": 120, "sigma_sd": 300} | member
    result = design("en1992", joint="lap", c_d=90, action="fire", fire=fire, cast_in={"cover": 22})
    assert result["steel in fire"]["holds"]
    assert not result["cast-in bar in fire"]["holds"]
    assert "lie at the faces nearest to the new ones, and their bond in fire" in " ".join(result["remaining"])


def test_that_the_cast_in_bar_is_no_hotter_remains_to_prove(design):
    result = design("en1992", joint="lap", action="fire", fire={"temperature": 50}, cast_in={"diameter": 12})
    assert "no hotter than the new ones" in " ".join(result["remaining"])


def test_the_keys_of_a_lap_do_not_go_unseen_in_an_anchorage(design, refusal):
    assert "Write `joint: lap`" in refusal("en1992", lap_distance=150)
    assert "Write `joint: lap`" in refusal("en1992", force_passed_on_by="lap")
    assert "no effect: end_cover" in " ".join(design("en1992", joint="anchorage", end_cover=30)["notes"])


def test_a_tension_anchor_in_fire_has_to_hold_cold_and_needs_the_standard_fire(design, refusal):
    case = {"joint": "lap", "anchor": {"name": "M16", "thread_length": 100}, "action": "fire", "sigma_sd": 430}
    result = design("en1992", **case, fire={"minutes": 90, "temperature": 60, "sigma_sd": 9})
    assert (result["anchor steel"]["holds"], result["anchor steel, cold"]["holds"]) == (True, False)
    assert "standard fire" in refusal("en1992", **case, fire={"minutes": 90, "temperatures": [[0, 1100], [30, 20]]})
