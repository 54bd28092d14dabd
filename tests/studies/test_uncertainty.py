"""Expected spans come from assessing a campaign anew with biased loads, or from the limits of the EAD."""

import itertools

import numpy as np
import pytest

import assess
from assess.concrete import CLASSES
from assess.studies.uncertainty.verdict import span_of_scatter
from tests.builder import CRACKED, blockers, by_class, level, row_of, rows_of, scale


def study(campaign, **uncertainty):
    campaign.product["report"] = {"uncertainty": uncertainty}
    return vars(assess.margins(campaign.run(), draws=1))


def verdicts(found, criterion, of=""):
    return [row for row in found["verdicts"] if row["criterion"].startswith(criterion) and of in row["of"]]


def near_a_step(campaign, strength):
    """C50/60 asks for 18.4 N/mm² (Table A.4). The ratios keep every reduction away."""
    return campaign.remake({"2": dict.fromkeys((12, 20), strength)}, dict.fromkeys(("12", "14", "15"), 1.0))


@pytest.mark.parametrize(
    ("strength", "percent", "ends"),
    [(18.6, 2, (0.93, 1.0)), (18.6, 0.5, None), (18.2, 2, (0.93, 1.0)), (18.2, 0.5, None)],
)
def test_a_step_is_marked_where_the_uncertainty_reaches_its_threshold(campaign, strength, percent, ends):
    near_a_step(campaign, strength)
    for row in campaign.where("16"):
        row["peak_load_kN"] *= 1 if row["exposure"] == "reference" else 1.2
    found = study(campaign, load_percent=percent)
    steps = rows_of(found, "uncertain_steps", key="k_b", diameter=12, working_life=50, concrete="C50/60")
    assert [(row["least_favourable"], row["most_favourable"]) for row in steps] == ([ends] if ends else [])


def test_the_span_is_what_biased_rigs_would_give(campaign):
    def biased(one, two, others):
        campaign.remake({"2": dict.fromkeys((12, 20), 18.7)}, {"7": 0.81})
        for row in campaign.rows:
            is_reference = row.get("exposure") == "reference"
            sign = {"1": one, "2": two}.get(row["series"], -others if is_reference else others)
            scale([row], 1 + 0.02 * sign)
            row.update({key: row[key] * (1 + 0.02 * sign) for key in ("sustained_load_kN",) if key in row})
        return campaign

    found = study(biased(0, 0, 0))
    results = [biased(*signs).run() for signs in itertools.product((-1, 1), repeat=3)]
    ratios = [row_of(each.details, "series", series="7", diameter=12)["alpha"] for each in results]
    (ratio,) = verdicts(found, "Ratio", "series 7, φ12")
    assert [ratio["low"], ratio["high"]] == pytest.approx([min(ratios), max(ratios)])
    assert (ratio["met"], ratio["within_uncertainty"]) == (True, True)
    steps = {by_class(each, "k_b")[-1] for each in results}
    step = row_of(found, "uncertain_steps", key="k_b", diameter=12, working_life=50, concrete="C50/60")
    assert (step["least_favourable"], step["most_favourable"]) == (min(steps), max(steps))


def test_without_uncertainty_nothing_is_marked_and_no_value_moves(campaign):
    before = near_a_step(campaign, 18.41).run().eta
    found = study(campaign, load_percent=0, displacement_mm=0, displacement_percent=0, temperature_K=0)
    assert (found["uncertain_steps"], [row for row in found["verdicts"] if row["within_uncertainty"]]) == ([], [])
    assert study(campaign, load_percent=10)["uncertain_steps"]
    assert campaign.run().eta == before


@pytest.mark.parametrize(
    ("cv", "met", "within"), [(15, True, False), (19.5, True, True), (20.5, False, True), (25, False, False)]
)
def test_the_verdict_on_scatter_is_the_assessments(campaign, cv, met, within):
    level(campaign.where("1", diameter_mm=8), cv)
    (row,) = verdicts(study(campaign), "Scatter of the loads", "series 1, φ8")
    assert (row["limit"], row["met"], row["within_uncertainty"]) == (20, met, within)
    assert any(code.startswith("scatter") for code in blockers(campaign.run())) is not met


def test_no_errors_within_the_uncertainty_take_a_scatter_out_of_its_span():
    values = np.array([8.0, 9.5, 10.0, 11.0, 12.5])
    low, high = span_of_scatter(100 * values.std(ddof=1) / values.mean(), values, 0.02 * values)
    erring = (values * (1 + 0.02 * np.array(signs)) for signs in itertools.product((-1, 1), repeat=5))
    scatter = [100 * each.std(ddof=1) / each.mean() for each in erring]
    assert low <= min(scatter) < low + 1.2
    assert high - 1.2 < max(scatter) <= high


@pytest.mark.parametrize(
    ("slip", "met", "within"), [(0.55, True, False), (0.57, True, True), (0.63, False, True), (0.65, False, False)]
)
def test_creep_and_its_limit_may_each_be_off_by_the_bias_of_b_1_5(campaign, slip, met, within):
    for row in campaign.where("1"):
        row["adhesion_displacement_mm"] = 0.6
    test = campaign.where("14")[0]
    test.update(s_extrapolated_50_mm=slip, s_extrapolated_100_mm=slip)
    (row,) = verdicts(study(campaign), "Extrapolated creep", f"{test['test_id']}, 50")
    assert (row["met"], row["within_uncertainty"]) == (met, within)
    assert any(code.startswith("creep") for code in blockers(campaign.run())) is not met


def test_the_displacement_moves_a_load_that_is_read_at_delta_1(campaign):
    """On a straight line, 0.03 mm at 1.5 mm are 2 % of the load."""
    for row in campaign.where("7", diameter_mm=12):
        slip = np.linspace(0, 3, 301)
        load = row["peak_load_kN"] / 1.5 * np.minimum(slip, 3.6 - slip)
        campaign.record(row, displacement_mm=slip, load_kN=load)
    (row,) = verdicts(study(campaign, load_percent=0), "Ratio", "series 7, φ12")
    assert [row["low"], row["high"]] == pytest.approx([0.98 * row["value"], 1.02 * row["value"]])


@pytest.mark.parametrize(("kelvin", "within"), [(2.5, True), (0.5, False)])
def test_a_stated_temperature_near_its_tolerance(campaign, kelvin, within):
    test = campaign.where("7")[0]
    test["temperature_C"] = 23
    (row,) = verdicts(study(campaign, temperature_K=kelvin), "Temperature of a test, upper", test["test_id"])
    assert (row["limit"], row["met"], row["within_uncertainty"]) == (24, True, within)


def test_a_current_has_a_span_only_where_the_lab_states_one(campaign):
    campaign.where("17")[0]["current_uA"] = 0.27
    assert verdicts(study(campaign), "Corrosion current")[0]["within_uncertainty"] is None
    assert verdicts(study(campaign, current_uA=0.02), "Corrosion current")[0]["within_uncertainty"] is True


def test_the_reduced_cover_is_marked_with_its_closest_ratio(campaign):
    campaign.remake(seismic=True)
    ratio = row_of(campaign.run().details, "splitting")["strength_ratio"]
    assert rows_of(study(campaign, load_percent=0.1), "uncertain_steps", key="reduced") == []
    scale(campaign.where("S3.1"), ratio / 1.03)  # two rigs, 2 % each, reach further than 3 %
    step = row_of(study(campaign), "uncertain_steps", key="reduced")
    assert (step["value"], step["least_favourable"]) == (True, False)


def test_a_bar_near_its_yield_strength(campaign):
    test = campaign.where("2")[0]
    test["f_y_MPa"] = 1.01 * test["peak_load_kN"] * 1e3 / (np.pi * test["diameter_mm"] ** 2 / 4)
    assert test["f_y_MPa"] > 500
    (row,) = verdicts(study(campaign), "Stress in the bar")
    assert (row["of"], row["met"], row["within_uncertainty"]) == (test["test_id"], True, True)


def test_creep_is_judged_also_where_the_residual_test_does_not_count(campaign):
    test = campaign.where("14")[0]
    test.update(s_extrapolated_50_mm=9, s_extrapolated_100_mm=9, failure_mode="s")
    assert [row["met"] for row in verdicts(study(campaign), "Extrapolated creep", test["test_id"])] == [False, False]


@pytest.mark.parametrize("strength", [11.7, 12.2, 12.9])
def test_alpha_lb_stays_within_its_bounds_between_the_corners(campaign, strength):
    def biased(one, cracked):
        bond = {"1": dict.fromkeys((8, 12, 20), strength), "2": dict.fromkeys((12, 20), 17.0)}
        campaign.remake(bond | CRACKED, {"8": 0.72})
        scale(campaign.where("1"), one)
        scale(campaign.where("3", "4", "5", "6"), cracked)
        return campaign

    found = study(biased(1, 1))
    before = by_class(campaign.run(), "alpha_lb")
    for one, cracked in itertools.product((0.981, 1, 1.019), (0.981, 1.019)):
        for concrete, was, now in zip(CLASSES, before, by_class(biased(one, cracked).run(), "alpha_lb"), strict=True):
            if was and now and was != now:
                place = {"diameter": 12, "working_life": 50, "concrete": concrete.name}
                step = row_of(found, "uncertain_steps", key="alpha_lb", **place)
                assert step["most_favourable"] <= now <= (step["least_favourable"] or np.inf)
