"""What the findings of 2.2.4 withhold, and the switch for each size."""

import pytest

from tests.builder import blockers, by_class, declared, messages, spread


def test_a_note_says_where_a_strong_mortar_hides_its_reduction(campaign):
    assert "keep k_b,seis = 1.0" in messages(campaign.remake(ratios={"S1": 0.6}, seismic=True).run(), "note")


def test_series_s2_may_be_absent(seismic):
    seismic.drop(seismic.where("S2"))
    assert not seismic.run().blocked


def test_seismic_reductions_per_size(seismic):
    for row in seismic.where("S2", diameter_mm=20):
        row["cycle_1_kN"] *= 0.75 / 0.9
    result = seismic.run(reductions="per_size")
    assert [by_class(result, "k_b_seis", size)[-1] for size in (10, 20)] == [1.0, 0.86]  # α_seis 0.978 and 0.815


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
