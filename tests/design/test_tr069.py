"""Worked by hand. One φ16 bar at 200 mm in cracked C25/30 has N0 = 7.7 · 5 · 200^1.5 = 108.9 kN, and γ_Mc = 1.8."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from assess.design.geometry.areas import union_area
from assess.design.geometry.places import Box
from tests.design.conftest import with_rows

approx = pytest.approx
CONE = 7.7 * 5 * 200**1.5 / 1800
SPLITTING = 4 * (25 / 16) ** 0.25 * 2 * math.sqrt(112 / 200)  # with c_d = c_max = 4 φ
STATED = {"c_d": 64, "c_max": 64}
PAIR = {"bars": [[0, 0], [200, 0]]}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"cracked": False}, 11 / 7.7),
        ({"edges": {"x_min": -150}}, 0.75 * 0.85),
        (PAIR, 4 / 3),
        ({"bars": [[0, 0], [300, 300]]}, 1.75),
        ({"bars": [[0, 0], [900, 0]]}, 2),
        (PAIR | {"eccentricity": [60, 0]}, 4 / 3 / 1.2),
        ({"lever_arm": 150, "C_Ed": 16}, 1.5),
        ({"lever_arm": 150, "C_Ed": 15}, 1),
        ({"lever_arm": 150}, 1),
        ({"lever_arm": 150, "C_Ed": 20, "edges": {"y_max": 150}}, 0.75 * 0.85),
        ({"diameter": 10, "embedment": 80}, 0.9 * 0.4**1.5),
        ({"diameter": 10, "embedment": 80, "sparse_reinforcement": True}, 0.4**1.5),
    ],
)
def test_the_cone(design, changes, factor):
    assert design("tr069", **changes)["N_Rd_c_kN"] == approx(CONE * factor)


def test_the_three_edge_example(design):
    """CEN/TS 1992-4: edges of 110, 100, 120 and 80 mm, s = 210 mm and h_ef = 200 mm give 80 mm."""
    result = design("tr069", bars=[[0, 0], [210, 0]], edges={"x_min": -110, "x_max": 310, "y_min": -120, "y_max": 80})
    assert result["l'_b"] == approx(80)
    assert result["N_Rd_c_kN"] == approx(CONE * 0.4**1.5 * 420 * 200 / 240**2 * 0.9)


@given(st.lists(st.tuples(*[st.integers(0, 12)] * 4), min_size=1, max_size=8))
def test_the_projected_area_against_counting_squares(corners):
    grid = np.zeros((25, 25), dtype=bool)
    for x, y, width, height in corners:
        grid[x : x + width, y : y + height] = True
    assert union_area([Box(x, x + width, y, y + height) for x, y, width, height in corners]) == grid.sum()


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (STATED, SPLITTING),
        (STATED | {"bond": "poor"}, 0.7 * SPLITTING),
        ({"c_d": 64, "c_max": 640}, SPLITTING * 3.5**0.25),
        (STATED | {"links": {"k_m": 12, "legs": 2, "diameter": 10, "spacing": 50}}, SPLITTING * 2.6 / 2),
        (STATED | {"transverse_pressure": 1.2825}, SPLITTING * 0.85),  # half of f_ctm
        (STATED | {"transverse_pressure": -5}, SPLITTING),
        (STATED | {"diameter": 10, "c_d": 40, "c_max": 40}, 4 * (25 / 12) ** 0.25 * 2 * math.sqrt(70 / 200)),
        ({}, 12),
        ({"sustained_ratio": 0.9}, 12 * 0.9),
        ({"sustained_ratio": None}, 12 * 0.8),
        ({"embedment": 500}, 12 * 0.8),
        ({"cracked": False, "transverse_pressure": -3.3}, 15 * (1 + math.tanh(0.2))),
    ],
)
def test_bond_splitting(design, changes, expected):
    assert design("tr069", **changes)["tau_Rk_sp"] == approx(expected, rel=1e-4)


def test_covers_bar_by_bar_and_the_worst_bar(design):
    """Bar 1: c_d = 64, c_max = 92, and 70 % of the force. Bar 2: c_d = 92, c_max = 264."""
    result = design("tr069", edges={"x_min": -72}, eccentricity=[-40, 0], **PAIR)
    first, second = SPLITTING * (92 / 64) ** 0.25, SPLITTING * math.sqrt(92 / 64) * (264 / 92) ** 0.25
    area = math.pi * 16 * 200 / 1800
    assert (result["tau_Rk_sp"], result["N_Rd_sp_kN"]) == approx((first, (first + second) * area))
    assert result["bond of the worst bar"]["utilisation"] == approx(14 / (first * area))


def test_a_moment_supplementary_reinforcement_and_the_minimum_length(design):
    result = design("tr069", N_Ed=None, M_Ed=13, lever_arm=200)
    assert (result["cone"]["demand"], result["governing"], result["verified"]) == (65, "cone", False)
    assert result["l_b_min"] == approx(1.2 * 160)
    result = design("tr069", N_Ed=65, supplementary_reinforcement=True)
    assert (result["governing"], result["verified"]) == ("bond", True)
    assert "7.2.1.9" in " ".join(result["remaining"])
    assert not design("tr069", embedment=150)["minimum length"]["holds"]


def test_seismic_resistances_and_the_capacity_design(design):
    seismic = {"action": "seismic", "sustained_ratio": 1}
    result = design("tr069", seismic={"crack_width": 0.5, "ductility_class": "DCH"}, **seismic)
    assert (result["N_Rd_c_kN"], result["tau_Rk_sp"]) == approx((0.85 * CONE, 15 * 0.6 * 0.8))
    assert result["N_Rd_y_kN"] == approx(1.2 * result["yielding"]["capacity"])
    assert result["cone"]["holds"]
    assert not result["yielding before cone failure"]["holds"]
    assert design("tr069", seismic={"crack_width": 0.3, "connection_stays_elastic": True}, **seismic)["verified"]
    assert design("tr069", seismic={"crack_width": 0.3}, **seismic, **STATED)["tau_Rk_sp"] == approx(0.9 * SPLITTING)


@pytest.mark.parametrize(
    ("ductility", "q", "thickness", "width"),
    [
        ("DCM", 1.5, 250, 0.3),
        ("DCM", 1.5, 251, 0.5),
        ("DCH", 1.5, 250, 0.5),
        ("DCH", 1.2, 251, 0.8),
        (None, 1.4, 250, 0.3),
        (None, 1.5, 250, 0.5),
        (None, 3, 250, 0.5),
        (None, 3, 400, 0.8),
        (None, 4, 250, 0.8),
    ],
)
def test_table_3_6_1(design, ductility, q, thickness, width):
    seismic = {"behaviour_factor": q, "ductility_class": ductility}
    assert design("tr069", action="seismic", member_thickness=thickness, seismic=seismic)["crack_width"] == width


def test_the_additions_of_5_5_shorten_what_counts(design):
    seismic = {"crack_width": 0.3, "yield_penetration": True, "column_in_tension": True}
    assert design("tr069", action="seismic", embedment=380, seismic=seismic)["N_Rd_c_kN"] == approx(CONE)


@pytest.mark.parametrize(
    ("fire", "factor"),
    [
        ({"minutes": 90}, math.sqrt(0.8)),
        ({"minutes": 120}, 0.8 * math.sqrt(0.8)),
        ({"cone_method": "temperature"}, 1.1 / 2 - 0.1),
        ({"cone_method": "temperature", "cone_constants": {"a": 1, "b": 45, "c": 0}}, 1 / 4),
    ],
)
def test_the_cone_in_fire(design, fire, factor):
    result = design("tr069", action="fire", cracked=False, fire={"temperature": 155} | fire)
    assert result["N_Rd_c_kN"] == approx(CONE * 1.5 * factor)
    assert any("unconfirmed" in note for note in result["notes"]) == ("cone_method" in fire)


def test_bond_and_steel_in_fire(design):
    """τ_sp e^(−0.002 θ) meets 18 e^(−0.01 θ) at θ = ln(18/τ_sp)/0.008 = 137.6 °C, as in the note of 6.4."""
    splitting = SPLITTING * math.sqrt(0.8)
    fire = {"minutes": 60, "temperatures": [[0, 550], [20, 200], [200, 20]]}
    result = design("tr069", action="fire", fire=fire, **STATED)
    hottest = np.arange(200, 20, -10)
    strengths = np.minimum(splitting * np.exp(-0.002 * hottest), np.minimum(12, 18 * np.exp(-0.01 * hottest)))
    assert result["N_Rd_sp_kN"] == approx(strengths.sum() * 10 * math.pi * 16 / 1200)
    assert (result["theta_b"], result["l_sp_fi"], result["l_p_fi"]) == approx(
        (math.log(18 / splitting) / 0.008, 110, 90)
    )
    assert result["N_Rd_y_kN"] == approx(0.625 * 100.53, rel=1e-4)
    assert design("tr069", action="fire", fire=fire | {"steel": "cold_worked"})["k_s"] == approx(0.535)


def test_the_shortest_embedment_beside_the_other_route(design):
    """The cone needs (70 000 · 1.8 / 38.5)^(2/3) = 220.4 mm. EN 1992-1-1: 0.7 · 4 · 348.2 / 2.7 = 361.0 mm."""
    result = design("tr069", embedment=None, N_Ed=70)
    assert [(route["method"], route["embedment"]) for route in result["routes"]] == [("en1992", 362), ("tr069", 221)]
    assert not design("tr069", embedment=220, N_Ed=70)["verified"]


@pytest.mark.parametrize(
    ("changes", "words"), [({"N_Ed": 90}, "fails on yielding"), ({"N_Ed": 70, "member_thickness": 200}, "does not fit")]
)
def test_why_no_embedment_passes(design, changes, words):
    result = design("tr069", embedment=None, **changes)
    assert (result["verified"], result["embedment"]) == (False, None)
    assert words in result["reason"]


def test_closer_rows_do_not_lose_the_side_cover(design):
    """4.4: c_max = max(c_s/2; c_x), with c_x = 60 − 8 for the outer bars and c_s = 150 − 16 in x."""
    bars = [[0, 0], [150, 0], [0, 149], [150, 149]]
    assert design("tr069", bars=bars, edges={"x_min": -60, "x_max": 210, "y_min": -200})["c_max"] == 67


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


def test_under_capacity_design_the_other_route_anchors_the_yield_force(design):
    """(8.3) with α2 = 0.7: 0.7 · 16/4 · 434.8/2.3 = 529.3 mm."""
    result = design("tr069", embedment=None, action="seismic", seismic={"crack_width": 0.3})
    assert result["routes"][0] == {"method": "en1992", "embedment": 530, "reason": None}


def test_groups_whose_cones_do_not_meet_are_verified_apart(design):
    """Three bars over 200 mm have 800/600 of one cone, and three quarters of the force."""
    result = design("tr069", bars=[[0, 0], [100, 0], [200, 0], [900, 0]])
    assert result["N_Rd_c_kN"] == approx(CONE * 4 / 3 / 0.75)


def test_close_bars_get_no_help_from_a_cone_that_barely_meets_theirs(design):
    result = design("tr069", bars=[[0, 0], [100, 0], [200, 0], [790, 0]], N_Ed=120)
    assert result["cone"]["holds"]
    assert result["cone of the worst bars"]["utilisation"] == approx(90 / (CONE * 4 / 3))
    assert not result["verified"]


def test_under_capacity_design_each_bar_has_to_yield_before_it_splits(design):
    """The bar at the edge has c_d = 45 and c_max = 142 mm; one φ16 yields at 87.4 kN."""
    case = {"bars": [[0, 0], [300, 0], [600, 0], [900, 0]], "edges": {"x_min": -53}, "embedment": 600}
    result = design("tr069", action="seismic", seismic={"crack_width": 0.3, "ductility_class": "DCM"}, **case)
    strength = 0.9 * 4 * (25 / 16) ** 0.25 * math.sqrt(45 / 16) * (142 / 45) ** 0.25 * math.sqrt(112 / 600)
    check = result["yielding before the worst bar's bond fails"]
    assert (check["demand"], check["capacity"]) == approx((87.418, strength * 600 * 16 * math.pi / 1800), rel=1e-4)
    assert result["yielding before bond failure"]["holds"]
    assert not check["holds"]


def test_a_crack_width_means_cracked_and_uncracked_concrete_remains_to_prove(design):
    assert design("tr069", action="seismic", cracked=False, seismic={"crack_width": 0.8})["N_Rd_c_kN"] == approx(
        0.85 * CONE
    )
    assert "uncracked" in " ".join(design("tr069", cracked=False)["remaining"])
    assert "uncracked" not in " ".join(design("tr069")["remaining"])


def test_the_depth_found_for_fire_holds_cold(design):
    """Cold, the cone needs 220.4 mm for 70 kN; in fire, with γ = 1.2, 200 mm would do."""
    hot = {"action": "fire", "fire": {"minutes": 30, "temperature": 25}, "N_Ed": 70}
    assert design("tr069", embedment=None, **hot)["embedment"] == 221
    result = design("tr069", embedment=205, **hot)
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


def test_the_time_based_cone_stands_beside_the_one_by_temperature(design):
    result = design("tr069", action="fire", fire={"minutes": 60, "temperature": 155, "cone_method": "temperature"})
    assert (result["N_Rd_c_kN"], result["N_Rd_c_time_kN"]) == approx((CONE * 1.5 * 0.45, CONE * 1.5 * math.sqrt(0.8)))


def test_bars_of_unequal_depth_take_the_better_of_two_safe_cones(design):
    """One cone has l^1.5 for its size. Together at the shallower depth, the two have 1 + 100/(3 l) of one."""

    def cone(other):
        bars = [[0, 0], {"x": 100, "y": 0, "embedment": other}]
        return design("tr069", bars=bars)["cone"]["capacity"] / CONE

    assert cone(210) == approx(1 + 100 / 600)
    assert cone(800) == approx(1 / (0.5 + 0.5 / 8))


@pytest.mark.parametrize(
    ("bars", "eccentricity", "balancing"),
    [
        ([[0, 0], [200, 0]], [50, 0], 200 / 150),
        ([[0, 0], [150, 150]], [-25, -25], 150 / 100),
        ([[0, 0], [0, 150], [0, 300]], [0, 50], 450 / 200),
        ([[x, y] for x in (0, 200) for y in (0, 200)], [20, 20], 400 / 120),
    ],
)
def test_the_bars_have_to_balance_an_eccentric_force_without_exceeding_yield(design, bars, eccentricity, balancing):
    """Moments about the least loaded bars, with the others at their yield force of 87.42 kN."""
    result = design("tr069", bars=bars, eccentricity=eccentricity)
    assert result["yielding under the eccentricity"]["capacity"] == approx(balancing * 87.42, rel=1e-4)
