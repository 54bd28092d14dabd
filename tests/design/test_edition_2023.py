"""The expected values are Table 11.1 and an example, as two other programs give them; 11.4.8 is worked by hand."""

from functools import partial

import pytest

from assess.design.en1992.edition_2023 import l_bd, size_and_cover
from tests.design.conftest import with_rows

approx = pytest.approx


@pytest.fixture
def design_2023(design):
    return partial(design, "en1992", edition=2023, tables=with_rows("bond", k_b_pi=0.8))


@pytest.mark.parametrize(("phi", "diameters"), [(12, 42), (16, 46), (20, 50), (25, 54), (32, 58)])
def test_table_11_1(phi, diameters):
    assert round(l_bd.plain(1, phi, 435, 25, size_and_cover.plain(phi, 1.5 * phi)) / phi) == diameters


@pytest.mark.parametrize(("stress", "length"), [(434.78, 663.75), (300, 380.43)])
def test_the_example_with_a_cover_of_30_mm(stress, length):
    assert l_bd.plain(1, 16, stress, 25, size_and_cover.plain(16, 30)) == approx(length, abs=0.01)


def test_the_limits_on_size_and_cover():
    assert size_and_cover.plain(8, 12) == approx(0.6 ** (1 / 3))
    assert size_and_cover.plain(20, 500) == approx(0.4**0.5)


def test_a_post_installed_bar_and_its_lap(design_2023):
    """c_d counts up to 60 mm, twice that of the example."""
    cast_in = 380.43 / 2**0.5
    result = design_2023(sigma_sd=300)
    assert (result["l_bd_cast_in"], result["l_bd"]) == approx((cast_in, cast_in / 0.8), rel=1e-4)
    assert "one alone has 11.4.8" in " ".join(result["notes"])
    assert design_2023(sigma_sd=300, bond="poor")["l_bd"] == approx(1.2 * cast_in / 0.8, rel=1e-4)
    assert design_2023(sigma_sd=300, force="compression")["l_bd"] == approx(cast_in / 0.8, rel=1e-4)
    assert design_2023(sigma_sd=300, joint="lap")["l_0"] == approx(1.2 * cast_in / 0.8, rel=1e-4)
    assert design_2023(sigma_sd=300, joint="lap", cast_in={"cover": 30})["l_0"] == approx(1.2 * 380.43, rel=1e-4)


def test_alpha_lb_multiplies_the_minimum(design_2023, design):
    tables = with_rows("bond", k_b_pi=1)
    assert design("en1992", edition=2023, tables=tables, sigma_sd=50)["l_bd"] == approx(1.2 * 160)
    assert design_2023(sigma_sd=50, joint="lap")["l_0"] == approx(1.2 * 240)


def test_k_b_does_not_stand_in_and_other_actions_are_refused(refusal):
    assert "no k_b_pi" in refusal("en1992", edition=2023)
    assert "seismic action" in refusal("en1992", edition=2023, action="seismic", tables=with_rows("bond", k_b_pi=1))
