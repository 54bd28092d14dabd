"""The table was computed with blue-prints 0.8.0. The beam is worked by hand: d = 450 mm, so A_i = 121 500 mm²."""

import math

import pytest

from assess.design.forces import joint
from tests.design.conftest import BEAM

approx = pytest.approx
A_I, STEEL = 300 * 0.9 * 450, 6 * math.pi * 100 * 500 / 1.15


@pytest.fixture
def beam(design):
    def run(load, **changes):
        return design("tr069", **BEAM | {"joint_surface": "rough", "combinations": [{"name": "a"} | load]} | changes)

    return run


@pytest.mark.parametrize(
    ("sigma_n", "expected"), [(0, (2.002, 2.022, 1.411)), (1, (2.702, 2.722, 2.111)), (-0.5, (1.172, 1.522, 1.144))]
)
def test_the_three_equations_for_a_rough_joint(sigma_n, expected):
    steel, f_cd = (0.005, 434.78, 0.7), 16.67
    found = (
        joint.v_Rdi.plain(joint.concrete_part.plain(1, 0.4, 1.2, 0.7, sigma_n), *steel, 25, f_cd),
        joint.tau_Rdi_anchored.plain(joint.concrete_part_2023.plain(1, 0.15, 25, 1.5, 0.7, sigma_n), *steel, f_cd),
        joint.tau_Rdi.plain(joint.concrete_part_2023.plain(1, 0.08, 25, 1.5, 0.7, sigma_n), 0.5, *steel, 0.9, f_cd),
    )
    assert found == approx(expected, abs=0.0006)


@pytest.mark.parametrize(
    ("surface", "c", "mu"),
    [
        ("very smooth", 0.025, 0.5),
        (None, 0.2, 0.6),
        ("rough", 0.4, 0.7),
        ("very_rough", 0.4, 0.7),
        ("indented", 0.5, 0.9),
    ],
)
def test_the_steel_that_shear_stretches_does_not_count(beam, surface, c, mu):
    """200 kN put 500 kN into the two chords. The existing C25/30 is the weaker concrete."""
    check = beam({"V": 200}, joint_surface=surface)["shear across the joint"]
    assert (check["demand"], check["capacity"]) == approx((200e3 / A_I, c * 1.2 + mu * (STEEL - 500e3) / A_I))


@pytest.mark.parametrize(
    ("surface", "factors"),
    [
        ("very_smooth", (0.01, 0.5, 0, 0)),
        ("smooth", (0.08, 0.6, 0, 0.5)),
        ("rough", (0.15, 0.7, 0.08, 0.5)),
        ("very_rough", (0.19, 0.9, 0.15, 0.5)),
    ],
)
def test_the_2023_edition_by_the_anchorage(beam, surface, factors):
    """The bars are within 10 φ of the beam's faces, so they have no dowel action."""
    (c_v1, mu, c_v2, k_v), steel = factors, (STEEL - 500e3) / A_I
    anchored, loose = (
        beam({"V": 200}, edition=2023, joint_surface=surface, anchor_for_yield=each)["shear across the joint"]
        for each in (True, False)
    )
    assert (anchored["clause"][-6:], anchored["capacity"]) == ("(8.76)", approx(c_v1 * 5 / 1.5 + mu * steel))
    assert (loose["clause"][-6:], loose["capacity"]) == ("(8.77)", approx(c_v2 * 5 / 1.5 + k_v * mu * steel))


@pytest.mark.parametrize(
    ("surface", "k_dowel"), [("very_smooth", 1.5), ("smooth", 1.1), ("rough", 0.9), ("very_rough", 0.9)]
)
def test_dowel_action_needs_ten_diameters_in_both_members(beam, surface, k_dowel):
    tall = {"edition": 2023, "joint_surface": surface, "section": BEAM["section"] | {"height": 800}}
    assert beam({"V": 50}, **tall)["k_dowel"] == k_dowel
    assert beam({"V": 50}, **tall, edges={"y_max": 399.5})["k_dowel"] == 0


def test_the_upper_limits(beam):
    f_cd, pressed = 25 / 1.5, {"N": -2000, "V": 50}
    assert beam(pressed)["shear across the joint"]["capacity"] == approx(0.5 * 0.54 * f_cd)
    assert beam(pressed)["σ_n"] == approx(0.6 * f_cd)
    assert beam(pressed, edition=2023)["shear across the joint"]["capacity"] == approx(0.25 * f_cd)
    assert beam(pressed, edition=2023, anchor_for_yield=True)["shear across the joint"]["capacity"] == approx(
        0.3 * f_cd
    )


def test_tension_leaves_no_cohesion_and_less_steel(beam):
    check = beam({"N": 300, "V": 80})["shear across the joint"]
    assert check["capacity"] == approx(0.7 * (STEEL - 300e3 - 200e3 - 300e3) / A_I)
    assert not check["holds"]


def test_cohesion_acts_on_the_compression_zone_and_not_under_seismic_action(beam):
    """The strains of the two layers, 99.0 and −24.73 kN at 400 mm apart, put the neutral axis 130 mm from the face."""
    assert beam({"Mx": 120, "V": 10})["v_c"] == approx(0.48 * 300 * (50 + 400 * 24.73 / 123.73) / A_I, rel=1e-3)
    assert beam({"V": 10, "action": "seismic"}, seismic={"crack_width": 0.3})["v_c"] == 0


def test_the_clamping_force_is_anchored(beam):
    """Cohesion takes 0.48 · A_i = 58.3 kN of the 100 kN, and friction the rest."""
    assert beam({"V": 100})["cone"]["demand"] == approx(250 + (100 - 0.48 * A_I / 1e3) / 0.7)


def test_shear_in_both_directions_takes_the_smaller_area(beam):
    result = beam({"Vx": 30, "Vy": 40})
    assert result["shear across the joint"]["demand"] == approx(50e3 / (500 * 0.9 * 250))
    assert "from memory" in " ".join(result["notes"])


def test_dowels_do_not_count_in_fire(beam):
    tall = {"edition": 2023, "section": BEAM["section"] | {"height": 800}, "fire": {"minutes": 30, "temperature": 60}}
    assert beam({"V": 50, "action": "fire"}, **tall)["k_dowel"] == 0
