"""Worked by hand. For φ16 in C25/30 at f_yd: l_b,rqd = 4 · 434.78 / 2.7 = 644.1 mm."""

import math

import pytest

approx = pytest.approx
BASIC = 4 * 500 / 1.15 / 2.7
LINKS = {"transverse_reinforcement": {"area": 251.33, "K": 0.1}}  # λ = (251.33 − 50.27) / 201.06 = 1


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 0.7),
        ({"diameter": 25, "c_d": 62.5, "sigma_sd": 500 / 1.15 * 16 / 25}, 0.775),
        ({"force": "compression"}, 1),
        ({"bond": "poor"}, 1),
        ({"national": {"alpha_ct": 0.85, "gamma_c": 1.4, "gamma_s": 1.0}}, 0.7 * 1.15 / 0.85 * 1.4 / 1.5),
        ({"welded_transverse_bars": True}, 0.7),
        ({"action": "seismic"}, 0.7 * 2.7 / 2.3),
        (
            {"action": "seismic", "seismic": {"column_in_tension": True, "yield_penetration": True}},
            1.05 * 2.7 / 2.3 + 80 / BASIC,
        ),
    ],
)
def test_anchorage_length(design, changes, factor):
    assert design("en1992", **changes)["l_bd"] == approx(factor * BASIC)


def test_alpha_3_and_alpha_5_and_their_joint_limit(design):
    result = design("en1992", c_d=41, transverse_pressure=-2.5, **LINKS)
    assert (result["alpha_2"], result["alpha_3"], result["alpha_5"]) == approx((0.765625, 0.9, 0.9), rel=1e-4)
    assert result["l_bd"] == approx(0.7 * BASIC)
    assert design("en1992", transverse_pressure=1)["alpha_5"] == 1
    assert design("en1992", joint="lap", **LINKS)["alpha_3"] == approx(0.975, rel=1e-4)


def test_alpha_lb_multiplies_the_whole_minimum(design):
    assert design("en1992", sigma_sd=50)["l_bd"] == approx(1.2 * 160)
    assert design("en1992", force="compression")["l_b_min"] == approx(1.2 * 0.6 * BASIC)
    assert design("en1992", sigma_sd=50, joint="lap")["l_0"] == approx(1.2 * 240)


@pytest.mark.parametrize(("percent", "alpha_6"), [(20, 1), (33, 1.15), (50, 1.41), (100, 1.5)])
def test_alpha_6_of_table_8_3(design, percent, alpha_6):
    assert design("en1992", joint="lap", lapped_percent=percent)["l_0"] == approx(0.7 * alpha_6 * BASIC, rel=0.004)


def test_distant_bars_and_the_drilling_depth(design):
    result = design("en1992", joint="lap", lap_distance=100, end_cover=30)
    assert (result["l_0"], result["l_v"]) == approx((1.05 * BASIC + 36, 1.05 * BASIC + 66))
    assert result["embedment"] == 743


def test_a_short_embedment_fails_and_keeps_its_results(design):
    result = design("en1992", embedment=150)
    assert (result["verified"], result["length"]["utilisation"]) == (False, approx(0.7 * BASIC / 150))


def test_a_length_that_cannot_be_drilled_says_why(design):
    result = design("en1992", drilling_aid=False, c_d=50)
    assert not result["verified"]
    assert "Table 1.1" in result["reason"]


def test_fire_at_one_temperature(design):
    """ETA-10/0355, Annex C 2. η1 cancels."""
    fire = {"action": "fire", "sigma_sd": 200, "fire": {"temperature": 100}}
    good, poor = design("en1992", **fire), design("en1992", bond="poor", **fire)
    assert good["k_fi"] == approx(18.88 * math.exp(-1.6) / (2.7 * 4.3))
    assert good["l_bd"] == approx(poor["l_bd"]) == approx(800 / (18.88 * math.exp(-1.6) / 4.3 * 1.5))
    assert "cancels" in poor["notes"][0]


def test_fire_never_shortens_and_may_leave_no_length(design):
    assert design("en1992", action="fire", fire={"temperature": 20})["l_bd"] == approx(0.7 * BASIC)
    result = design("en1992", action="fire", fire={"temperature": 244})
    assert (result["verified"], result["k_fi"], result["l_bd"]) == (False, 0, None)


def test_fire_along_a_profile(design):
    """Nothing for 50 mm, then θ falls by 1 K/mm. k_fi is 1 from 30.4 °C on; before, it adds up to 62.5 (1 − k(243))."""
    knee = math.log(18.88 / 11.61) / 0.016
    gathered = (1 - 18.88 * math.exp(-0.016 * 243) / 11.61) / 0.016
    expected = 50 + (243 - knee) + (4 * 400 / 4.05 - gathered)
    result = design("en1992", action="fire", sigma_sd=400, fire={"temperatures": [[0, 293], [273, 20]]})
    assert result["l_b_rqd"] == approx(expected, abs=1)


def test_a_tension_anchor(design):
    anchor = {"joint": "lap", "anchor": {"name": "M16", "thread_length": 100}}
    result = design("en1992", sigma_sd=300, **anchor)
    assert result["anchor steel"]["utilisation"] == approx(201.06 * 300 / 72000, rel=1e-4)
    assert result["l_v"] == approx(result["l_0"] + 100)
    assert (
        design("en1992", sigma_sd=9, action="fire", fire={"minutes": 75, "temperature": 90}, **anchor)["N_Rd_s_kN"]
        == 2.04
    )


def test_the_drill_hole_example(design):
    """The manufacturer's own example gives 275 mm."""
    result = design("drill-hole")
    assert round(result["l_b"]) == 275
    assert result["l_b_en1992"] == approx(result["l_b"] * 15 / 12)
    assert "old calculations only" in result["notes"][0]


def test_a_lap_in_fire_has_alpha_6(design):
    hot = {"action": "fire", "sigma_sd": 200, "fire": {"temperature": 100}}
    result = design("en1992", joint="lap", **hot)
    assert result["l_b_rqd"] == approx(800 / (18.88 * math.exp(-1.6) / 4.3 * 1.5))
    assert result["l_0"] == approx(1.5 * result["l_b_rqd"])


def test_a_lap_in_fire_counts_the_heat_along_all_of_it(design):
    """(8.3) needs 395 mm, which are cool. The lap needs 593 mm, and has no bond from 500 mm on."""
    hot = {"action": "fire", "sigma_sd": 400, "fire": {"temperatures": [[0, 20], [499, 20], [500, 300], [900, 300]]}}
    assert design("en1992", **hot)["verified"]
    assert "no length suffices" in design("en1992", joint="lap", end_cover=0, **hot)["reason"]


@pytest.mark.parametrize("gamma_c", [1.2, 1.5, 2])
def test_gamma_c_has_no_part_in_fire(design, gamma_c):
    result = design("en1992", action="fire", sigma_sd=200, fire={"temperature": 100}, national={"gamma_c": gamma_c})
    assert result["f_bd_fi"] == approx(18.88 * math.exp(-1.6) / 4.3 * 1.5)


def test_the_force_of_a_case_in_fire_is_held_against_the_stress_in_fire(design):
    result = design("en1992", action="fire", N_Ed=60, fire={"temperature": 60, "sigma_sd": 200})
    assert result["stress anchored"]["utilisation"] == approx(60_000 / 201.06 / 200, rel=1e-4)


def test_a_moment_is_anchored_only_where_something_passes_it_on(design):
    case = {"bars": [[0, 0], [150, 0], [300, 0]], "M_Ed": 40, "lever_arm": 400}
    result = design("en1992", **case)
    assert (result["verified"], result["embedment"], result["l_bd"]) == (False, None, approx(0.7 * BASIC))
    assert "`method: tr069`" in result["reason"]
    assert "The strut" in " ".join(design("en1992", force_passed_on_by="strut", **case)["remaining"])
    assert design("en1992", joint="lap", **case)["verified"]


def test_a_lap_has_an_end_cover_unless_the_case_says_none(design):
    depths = [
        design("en1992", joint="lap", **changes)["l_v"] - 1.05 * BASIC
        for changes in ({}, {"end_cover": 0}, {"cast_in": {"cover": 70}})
    ]
    assert depths == approx([50, 0, 70])


@pytest.mark.parametrize(
    ("cast_in", "length"),
    [
        ({}, 1.05 * 4 * 300 / 2.7),
        ({"bond": "poor"}, 1.05 * 4 * 300 / 1.89),
        ({"cover": 24}, 1.5 * 0.925 * 4 * 300 / 2.7),
        ({"clear_spacing": 32}, 1.5 * 4 * 300 / 2.7),
        ({"diameter": 14}, 1.05 * 3.5 * 300 * (16 / 14) ** 2 / 2.7),
        ({"diameter": 32, "cover": 70, "clear_spacing": 400}, 15 * 32),
    ],
)
def test_a_lap_serves_the_cast_in_bar_too(design, cast_in, length):
    assert design("en1992", joint="lap", sigma_sd=300, cast_in=cast_in)["l_0"] == approx(length)


def test_fewer_cast_in_bars_take_more_force_each(design):
    case = {"joint": "lap", "rows": [{"spacing": 100}], "c_d": None, "cover": 60}
    result = design("en1992", **case, cast_in={"clear_spacing": 284})
    assert result["yielding of the cast-in bar"]["utilisation"] == approx(3)


def test_the_cover_of_the_cast_in_bar_shows_a_face_that_the_case_does_not(refusal):
    assert "a cover of 25 mm" in refusal("en1992", joint="lap", bars=[[0, 0]], c_d=None, cast_in={"cover": 25})


def test_a_thinner_cast_in_bar_cannot_take_the_yield_force(design):
    result = design("en1992", joint="lap", cast_in={"diameter": 12})
    assert result["yielding of the cast-in bar"]["utilisation"] == approx((16 / 12) ** 2)


def test_the_covers_of_the_two_bars_show_their_distance(design):
    """200 − 70 − 16 = 114 mm, which is 50 mm over 4 φ."""
    case = {"joint": "lap", "c_d": None, "bars": [[0, 0]], "edges": {"y_min": -208}}
    assert design("en1992", **case, cast_in={"cover": 70})["l_0"] == approx(1.05 * BASIC + 50)


def test_a_bar_near_its_cast_in_one_does_not_shorten_the_lap_of_another(design):
    case = {"joint": "lap", "c_d": None, "bars": [[0, 0], [200, 0]], "edges": {"y_min": -208, "x_min": -98}}
    assert design("en1992", **case, cast_in={"cover": 70})["a_lap"] == approx(114)


@pytest.mark.parametrize(
    "member",
    [
        {"slab": {"thickness": 200, "bar": "along", "cover": 90}},
        {"section": {"width": 1000, "height": 200, "heated": ["bottom"], "at": [[500, 98]]}},
    ],
)
def test_the_cast_in_bar_is_as_hot_as_its_own_cover_makes_it(design, member):
    """By the slab table, 120 minutes give 569 °C at 30 mm, where k_s = 0.78 − 0.69 · 0.31."""
    fire = {"minutes": 120, "sigma_sd": 300} | member
    result = design("en1992", joint="lap", c_d=90, action="fire", fire=fire, cast_in={"cover": 22})
    assert result["steel in fire"]["holds"]
    assert result["cast-in bar in fire"]["capacity"] == approx(0.566 * 500, rel=0.05)
    assert not result["cast-in bar in fire"]["holds"]
    assert "lie at the faces nearest to the new ones, and their bond in fire" in " ".join(result["remaining"])


def test_a_thinner_cast_in_bar_takes_the_force_in_fire(design):
    fire = {"temperature": 50, "sigma_sd": 320}
    result = design("en1992", joint="lap", sigma_sd=240, action="fire", fire=fire, cast_in={"diameter": 12})
    assert result["cast-in bar in fire"]["utilisation"] == approx(320 * (16 / 12) ** 2 / 500)
    assert "no hotter than the new ones" in " ".join(result["remaining"])


def test_the_keys_of_a_lap_do_not_go_unseen_in_an_anchorage(design, refusal):
    assert "Write `joint: lap`" in refusal("en1992", lap_distance=150)
    assert "Write `joint: lap`" in refusal("en1992", force_passed_on_by="lap")
    assert "no effect: end_cover" in " ".join(design("en1992", joint="anchorage", end_cover=30)["notes"])


def test_a_tension_anchor_in_fire_has_to_hold_cold_and_needs_the_standard_fire(design, refusal):
    case = {"joint": "lap", "anchor": {"name": "M16", "thread_length": 100}, "action": "fire", "sigma_sd": 430}
    result = design("en1992", **case, fire={"minutes": 90, "temperature": 60, "sigma_sd": 9})
    assert (result["anchor steel"]["holds"], result["anchor steel, cold"]["utilisation"]) == (
        True,
        approx(86.46 / 72, rel=1e-4),
    )
    assert "standard fire" in refusal("en1992", **case, fire={"minutes": 90, "temperatures": [[0, 1100], [30, 20]]})
