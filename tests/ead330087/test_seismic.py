"""Expected values are worked by hand from the equations of 2.2.4 and 2.2.5."""

import numpy as np
import pytest

from assess.synthetic import shapes
from tests.builder import blockers, by_class, declared, messages, row_of

approx = pytest.approx
PEAKS = [36, 24, 20, 18, 16, 15, 14, 13, 12.5, 12]


@pytest.fixture
def seismic(campaign):
    return campaign.remake(seismic={"diameters": [10, 12, 16, 20]})


def factors(result, life=50):
    return row_of(result.details, "seismic", working_life=life)


def spread(rows, column, offsets):
    first = dict(rows[0])
    for row, offset in zip(rows, offsets, strict=True):
        row.update({"fc_cube_MPa": first["fc_cube_MPa"], column: first[column] * (1 + offset)})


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


def recorded(campaign, peaks=PEAKS, amplitude=1.5, speed=1, signs=(1, 1), split=False):
    row = campaign.where("S1", diameter_mm=16)[0]
    columns = shapes.constant_cycles(peaks, amplitude, 30, 2.8)
    columns = {
        name: values * factor for (name, values), factor in zip(columns.items(), (1 / speed, *signs), strict=True)
    }
    campaign.record(row, **{name: values[:-40] if split else values for name, values in columns.items()})
    if split:
        campaign.record(row, "residual_file", **{name: values[-41:] for name, values in columns.items()})
    return row


@pytest.mark.parametrize("split", [False, True])
@pytest.mark.parametrize("signs", [(1, 1), (-1, -1), (-1, 1), (1, -1)])
def test_loads_from_the_record_with_either_sign(seismic, signs, split):
    row = recorded(seismic, signs=signs, split=split)
    trial = next(trial for trial in seismic.run().assessment.trials if trial.id == row["test_id"])
    assert [trial[f"N_{i}"].value for i in (1, 2, 5, 10, "res")] == approx([36e3, 24e3, 16e3, 12e3, 30e3])
    assert trial["s_res"].value == approx(2.8)


@pytest.mark.parametrize(
    ("changes", "severity", "words"),
    [
        ({"peaks": PEAKS[:9]}, "blocker", "has 9 cycles"),
        ({"peaks": [*PEAKS, 11]}, "deviation", "more than 10 cycles"),
        ({"amplitude": 1.2}, "deviation", "amplitude"),
        ({"amplitude": 0.7}, "blocker", "far under ±1.5 mm"),
        ({"speed": 12}, "deviation", "0.60 Hz"),
    ],
)
def test_the_seismic_protocol(seismic, changes, severity, words):
    recorded(seismic, **changes)
    assert words in messages(seismic.run(), severity)


def test_a_record_without_its_residual_test_blocks(seismic):
    del recorded(seismic, split=True)["residual_file"]
    assert "no residual test" in messages(seismic.run(), "blocker")


def test_the_ratios_of_2_26_to_2_28(seismic):
    """Cast-in: 80 kN at 0.4 mm and 64 kN at 1.0 mm, so W = 16 + 43.2. Envelope: 100 kN from 0.05 mm on."""
    for row in seismic.where("S3.1"):
        slip = np.linspace(0, 1.6, 161)
        row["fc_cube_MPa"] = 25
        seismic.record(row, load_kN=np.interp(slip, [0, 0.4, 1.6], [0, 80, 48]), displacement_mm=slip)
    for row in seismic.where("S3.2"):
        row["fc_cube_MPa"] = 20
        levels = dict.fromkeys((0.05, 0.1, 0.15, 0.25, 0.375, 0.5, 0.75, 1), 100.0)
        columns = shapes.growing_cycles(levels, 40, 1.5)
        columns["load_kN"][-1] += len(seismic.records) / 1000  # no two records may be the same
        seismic.record(row, **columns)
    for number, name in enumerate(list(seismic.records)[:3]):
        seismic.records[name] += f"\n47.{number},1.61".encode()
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
