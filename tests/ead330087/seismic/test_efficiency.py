"""Expected values are worked by hand from the equations of 2.2.4."""

import pytest
from pytest import approx

from tests.builder import blockers, by_class, declared, messages, row_of, spread


def factors(result, life=50):
    return row_of(result.details, "seismic", working_life=life)


def test_alpha_seis_by_2_20_and_2_21(campaign):
    """S1 reaches 0.6 · 13.2 = 7.92 N/mm² in its first cycle, against 8.6 / 0.96."""
    result = campaign.remake(ratios={"S1": 0.6, "S2": 1.0, "8": 0.72}, seismic=True).run()
    assert factors(result)["alpha_seis"] == approx(7.92 * 0.96 / 8.6, abs=1e-3)
    assert "keep k_b,seis = 1.0" in messages(result, "note")


@pytest.mark.parametrize(
    ("column", "share", "alpha_i"),
    [("cycle_2_kN", 0.64, 0.55), ("cycle_10_kN", 0.33, 0.25), ("peak_load_kN", 0.5, 0.4)],
)
def test_each_cycle_is_held_against_table_2_5(seismic, column, share, alpha_i):
    for row in seismic.where("S1"):
        row[column] *= 0.4
    assert factors(seismic.run())["alpha_seis"] == approx(0.4 * share * 0.9 * 13.2 / 8.6 / alpha_i, abs=1e-3)


def test_seismic_steps(campaign):
    """S2 gives α_seis = 0.75 · 20 / 18.4 = 0.815: the line runs from 11.41 to 16.30, or with the switch from 14."""
    campaign.remake(ratios={"S2": 0.75}, seismic=True)
    assert by_class(campaign.run(), "f_bd_pir_seis") == [None, 2.0, 2.3, 2.7, 2.7, 3.0, 3.4, 3.4, 3.7]
    assert by_class(campaign.run(), "k_b_seis")[-3:] == [0.91, 0.84, 0.86]
    assert by_class(campaign.run(seismic_ends="separate"), "f_bd_pir_seis")[3:] == [2.7, 3.0, 3.4, 3.4, 3.7, 3.7]


def test_seismic_reductions_per_size(seismic):
    for row in seismic.where("S2", diameter_mm=20):
        row["cycle_1_kN"] *= 0.75 / 0.9
    result = seismic.run(reductions="per_size")
    assert [by_class(result, "k_b_seis", size)[-1] for size in (10, 20)] == [1.0, 0.86]  # α_seis 0.978 and 0.815


def test_without_s2_the_lowest_class_serves(seismic):
    seismic.drop(seismic.where("S2"))
    result = seismic.run()
    assert by_class(result, "f_bd_pir_seis") == [None] + [2.0] * 8
    assert by_class(result, "k_b_seis")[-1] == 0.47
    assert not result.blocked


def test_other_lowest_and_highest_classes(campaign):
    campaign.remake(ratios={"S2": 1.0}, seismic={"min_concrete": "C25/30", "max_concrete": "C40/50"})
    assert by_class(campaign.run(), "f_bd_pir_seis") == [None] * 3 + [2.7, 3.0, 3.4, 3.7, None, None]
    campaign.product["seismic"] = True
    assert by_class(campaign.run(), "f_bd_pir_seis") == [None] * 3 + [2.7, 3.0, 3.4, 3.7, 3.7, 3.7]


def test_seismic_scatter(seismic):
    spread(seismic.where("S1", diameter_mm=20), "cycle_5_kN", [-0.25, -0.25, 0, 0.25, 0.25])
    assert factors(seismic.run())["beta_cv_seis"] == approx(1 / 1.15)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda c: c.drop(c.where("S1")), "missing/HD/S1"),
        (lambda c: c.drop(c.where("S2")[:1]), "count/HD/S2/d10/C50/B50"),
        (lambda c: spread(c.where("S1")[:5], "cycle_2_kN", [-0.31, -0.31, 0, 0.31, 0.31]), "scatter/HD/S1/d10/C16/B16"),
        (
            lambda c: spread(c.where("S1")[:5], "peak_displacement_mm", [-0.41, -0.41, 0, 0.41, 0.41]),
            "scatter/HD/S1/d10/C16/B16/displacement",
        ),
    ],
)
def test_a_seismic_blocker_leaves_the_static_values(seismic, change, code):
    change(seismic)
    result = seismic.run()
    assert blockers(result) == {code}
    assert len(declared(result)) == 10
    assert not declared(result, "k_b_seis")
    assert result.eta["seismic_cover"] == [{"drilling": "HD", "reduced": None}]


def test_no_seismic_size_above_the_largest_tested(seismic):
    seismic.drop(seismic.where("S1", diameter_mm=20))
    assert {size for _, _, size in declared(seismic.run(), "k_b_seis")} == {10, 12, 16}
