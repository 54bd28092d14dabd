"""Expected values are worked by hand from the equations of 2.2.5."""

import numpy as np
import pytest
from pytest import approx

from assess.synthetic import shapes
from tests.builder import blockers, declared, row_of, spread


def test_the_ratios_of_2_26_to_2_28(seismic):
    """Cast-in: 80 kN at 0.4 mm and 64 kN at 1.0 mm, so W = 16 + 43.2. Envelope: 100 kN from 0.05 mm on."""
    for row in seismic.where("S3.1"):
        slip = np.linspace(0, 1.6, 161 + 40 * len(seismic.records))  # no two records may be the same
        row["fc_cube_MPa"] = 25
        seismic.record(row, load_kN=np.interp(slip, [0, 0.4, 1.6], [0, 80, 48]), displacement_mm=slip)
    for row in seismic.where("S3.2"):
        row["fc_cube_MPa"] = 20
        levels = dict.fromkeys((0.05, 0.1, 0.15, 0.25, 0.375, 0.5, 0.75, 1), 100.0)
        columns = shapes.growing_cycles(levels, 40, 1.5)
        columns["load_kN"] *= 1 + 1e-5 * (len(seismic.records) - 5)
        seismic.record(row, **columns)
    result, conversion = seismic.run(), 1.25**0.25
    row = row_of(result.details, "splitting")
    assert (row["s_max_mm"], row["s_max_of_tests_mm"]) == approx((1, 1))
    assert row["strength_ratio"] == approx(100 / 80 * conversion)
    assert row["energy_ratio"] == approx(97.5 / 59.2 * conversion)
    assert row["residual_ratio"] == approx(40 / 80 * conversion)
    assert result.eta["seismic_cover"][0]["reduced"] is True


def weaken(campaign, factor, *columns):
    for row in campaign.where("S3.2"):
        row.update({column: row[column] * factor for column in columns})


@pytest.mark.parametrize(
    "change",
    [
        lambda c: c.drop(c.where("S3.1")),
        lambda c: c.drop(c.where("S3.2")),
        lambda c: weaken(c, 0.8, "level_4_kN", "level_5_kN", "level_6_kN"),
        lambda c: weaken(c, 0.2, "level_7_kN", "level_8_kN"),
        lambda c: weaken(c, 0.6, "peak_load_kN"),
        lambda c: spread(c.where("S3.2"), "level_4_kN", [-0.26, -0.26, 0, 0.26, 0.26]),
        lambda c: spread(c.where("S3.2"), "peak_displacement_mm", [-0.41, -0.41, 0, 0.41, 0.41]),
    ],
)
def test_table_2_6_applies_without_a_blocker(seismic, change):
    assert seismic.run().eta["seismic_cover"][0]["reduced"] is True
    change(seismic)
    result = seismic.run()
    assert result.eta["seismic_cover"][0]["reduced"] is False
    assert not result.blocked


def test_the_class_named_for_a_splitting_test_does_not_change_the_ratios(seismic):
    before = seismic.run().details["splitting"]
    for row in seismic.where("S3.2"):
        row["concrete"] = "C20/25"
    assert seismic.run().details["splitting"] == before


def test_too_few_splitting_tests_withhold_the_cover_alone(seismic):
    seismic.drop(seismic.where("S3.2")[:1])
    result = seismic.run()
    assert (blockers(result), result.eta["seismic_cover"][0]["reduced"]) == ({"count/HD/S3.2"}, None)
    assert declared(result, "k_b_seis")


def test_cast_in_tests_serve_every_method(campaign):
    campaign.remake(seismic=True, drilling=["HD", "DD"]).drop(campaign.where("S3.1", drilling="DD"))
    assert [row["reduced"] for row in campaign.run().eta["seismic_cover"]] == [True, True]
