"""When Table 2.6 applies, and when the cover is withheld."""

import pytest

from tests.builder import blockers, declared, spread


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
