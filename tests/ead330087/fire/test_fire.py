import math

import numpy as np
import pytest
from pytest import approx

from tests.builder import blockers, declared, messages, row_of

PUBLISHED = {"exponential": (18.88, 0.016, 243), "power": (4673.8, 1.598, 278)}
KN_PER_STRESS = math.pi * 12 * 120 / 1000


def on_curve(campaign, model="exponential", **changes):
    """Twenty tests exactly on a published curve."""
    a, b, hottest = PUBLISHED[model]
    campaign.remake(fire=True, **changes)
    for row, theta in zip(campaign.where("18"), np.geomspace(48, hottest + 0.9, 20), strict=True):
        stress = a * (math.exp(-b * theta) if model == "exponential" else theta**-b)
        row.update(rib_area=0.08, theta_failure_C=theta, sustained_load_kN=stress * KN_PER_STRESS)
        del row["failure_time_min"]
    return campaign


def restate(campaign, column, values):
    for row, value in zip(campaign.where("18"), values, strict=True):
        row[column] = value(row[column]) if callable(value) else value


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda c: c.drop(c.where("18")), "missing/HD/18"),
        (lambda c: c.drop(c.where("18")[:1]), "count/HD/18"),
        (lambda c: restate(c, "sustained_load_kN", [lambda n: n * 1.6, lambda n: n / 1.6] * 10), "scatter/HD/18"),
        (lambda c: restate(c, "theta_failure_C", 100 + np.arange(20) / 1000), "fit/HD/18"),
        (lambda c: restate(c, "sustained_load_kN", [10] * 20), "fit/HD/18"),
        (lambda c: restate(c, "sustained_load_kN", range(2, 42, 2)), "fit/HD/18"),
    ],
)
def test_a_fire_blocker_leaves_the_static_values(campaign, change, code):
    change(on_curve(campaign))
    result = campaign.run()
    assert blockers(result) == {code}
    assert len(declared(result)) == 10
    assert result.eta["fire"][0]["a"] is None
    assert b"NaN" not in result.json_files()["assessment.json"]


def test_a_curve_well_above_the_hottest_tests_blocks_and_one_a_little_above_deviates(campaign):
    assert blockers(on_curve(campaign).run(fire_model="power")) == {"overestimate/HD/18"}
    for row in on_curve(campaign).where("18")[-3:]:
        row["sustained_load_kN"] *= 0.7
    result = campaign.run(fire_model="exponential")
    assert "overestimates" in messages(result, "deviation")
    assert not result.blocked


def logged(campaign, change=lambda log: None, seconds=10):
    """20 kN, lost after sample 100, when TC1 reads 141 °C and TC2 126 °C."""
    row, n = on_curve(campaign).where("18")[8], np.arange(106)
    row.update(sustained_load_kN=20, theta_failure_C="")
    log = {
        "time_s": seconds * n,
        "load_kN": np.where(n <= 100, 20.1, 3.0),
        "tc1_C": 21 + 1.2 * n,
        "tc2_C": 21 + 1.05 * n,
    }
    change(log)
    campaign.record(row, **log)
    return campaign.run(), row["test_id"]


@pytest.mark.parametrize(
    "change",
    [
        lambda log: None,
        lambda log: log["load_kN"].put([0, 1, 2, 3], [0, 5, 10, 15]),
        lambda log: log["load_kN"].put(range(6), [10, 19.05, 18.95, 18.9, 18.95, 19.5]),
        lambda log: log["load_kN"].put([50, 51], 10),
        lambda log: log.update(load_kN=-log["load_kN"]),
    ],
)
def test_failure_from_the_log(campaign, change):
    result, test_id = logged(campaign, change)
    row = row_of(result.details, "tests", test_id=test_id)
    assert (row["theta_failure"], row["failure_time_min"]) == approx((141 / 3 + 2 * 126 / 3, 1000 / 60))


@pytest.mark.parametrize(
    ("change", "seconds", "severity", "words"),
    [
        (lambda log: None, 20, "deviation", "heating rate"),
        (lambda log: None, 30, "blocker", "far under 5"),
        (lambda log: log.update(oven_C=21 + 2.5 * np.arange(106)), 45, "blocker", "far under 5"),
        (lambda log: None, 110, "blocker", "3 hours"),
        (lambda log: log["load_kN"].put(range(101), 19.4), 10, "deviation", "is used in its place"),
        (lambda log: log["load_kN"].put(range(30, 60), 19.3), 10, "deviation", "fell under N_test"),
        (lambda log: log.update(tc2_C=log["tc2_C"] + 15), 10, "deviation", "TC1 and TC2 differ"),
        (lambda log: log["load_kN"].fill(20), 10, "blocker", "never drops"),
        (lambda log: log.update(load_kN=log["load_kN"] / 10), 10, "blocker", "not the 20 kN"),
        (lambda log: log["tc2_C"].fill(21), 10, "deviation", "does not count, as its TC2 stands still"),
    ],
)
def test_the_heating_procedure(campaign, change, seconds, severity, words):
    assert words not in messages(logged(campaign)[0], severity)
    assert words in messages(logged(campaign, change, seconds)[0], severity)


def test_what_is_not_applied_for_is_not_assessed(campaign):
    """M10: π/4 · (10 − 0.9382 · 1.5)² = 57.99 mm², times 500."""
    anchor = {"name": "A", "thread": "M10", "steel": "carbon", "f_uk": 500, "rebar_diameter": 10, "rebar_f_uk": 540}
    campaign.remake(fire=True).product |= {"fire": False, "tension_anchors": [anchor]}
    eta = campaign.run().eta
    none = "no performance assessed"
    assert [row["performance"] for row in eta["characteristics"]] == ["declared"] * 4 + [
        none,
        none,
        "class A1",
        *[none] * 3,
    ]
    assert (eta["fire"], eta["seismic_cover"], eta["tension_anchors"][0]["N_Rk_s_kN"]) == ([], [], 28.99)
