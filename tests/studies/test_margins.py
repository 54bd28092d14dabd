import itertools
import statistics

import pytest

import assess
from assess.studies.bootstrap import resampled
from assess.trace.replay import Replay
from tests.builder import by_class, lab_result, level, row_of, rows_of, scale

WEAK = {"2": {12: 16.0, 20: 16.0}}
PLACE = {"drilling": "HD", "working_life": 50, "diameter": 12}


def tables(result, **options):
    return vars(assess.margins(result, **{"draws": 20} | options))


def test_margins_by_hand_from_table_a4(campaign):
    """f_bm,50 = 16 lies between the steps 15.9 and 17.2: 15.9/16 = −0.625 %, 17.2/16 = +7.5 %."""
    step = row_of(tables(campaign.remake(WEAK).run()), "steps", **PLACE, concrete="C50/60")
    assert (step["value"], step["next_down"], step["next_up"]) == (0.86, 0.79, 0.93)
    assert step["reserve"] == pytest.approx(0.6)
    assert step["shortfall"] == pytest.approx(7.5, abs=0.11)


@pytest.mark.parametrize("concrete", ["C25/30", "C45/55"])
def test_scaling_all_loads_by_the_margin_moves_the_step_and_no_less_does(campaign, concrete):
    step = row_of(tables(campaign.remake(WEAK).run()), "steps", **PLACE, concrete=concrete)
    cases = [(-step["reserve"], step["value"]), (-step["reserve"] - 0.1, step["next_down"])]
    if step["shortfall"]:
        cases += [(step["shortfall"] - 0.1, step["value"]), (step["shortfall"], step["next_up"])]
    for percent, expected in cases:
        scale(campaign.remake(WEAK).rows, 1 + percent / 100)
        assert row_of(campaign.run().details, "bond", **PLACE, concrete=concrete)["k_b"] == expected


@pytest.mark.parametrize("reductions", ["all_sizes", "per_size"])
def test_without_a_reduction_is_the_campaign_in_which_that_series_passed(campaign, reductions):
    found = tables(campaign.remake(WEAK, {"7": 0.76, "8": 0.6}).run(reductions=reductions))
    passed = campaign.remake(WEAK, {"7": 0.76}).run(reductions=reductions)
    assert row_of(found, "governing", **PLACE)["reduced_by"] == "8"
    without = rows_of(found, "without", **PLACE, series="8")
    assert [row["k_b"] for row in without] == by_class(passed, "k_b")
    assert without[0]["total"] == pytest.approx(0.76 / 0.80, abs=1e-3)
    assert "k_b" in without[-1]["changes"].split()


def test_a_load_held_too_low_and_an_adopted_result_are_traced_to_their_series(campaign):
    campaign.where("15")[0]["sustained_load_kN"] *= 0.8
    campaign.drop(campaign.where("16"))
    campaign.product["adopted"] = [{"series": 16, "drilling": ["HD"], "alpha_4": 0.9, "source": "Synthetic report"}]
    assert row_of(tables(campaign.run()), "governing", **PLACE)["reduced_by"] == "15, 16"


def test_the_bootstrap_matches_a_count_of_all_3125_draws(campaign):
    rows = campaign.remake(WEAK).where("2", diameter_mm=12)
    level(rows, cv=3)
    result = campaign.run()
    stresses = [row_of(result.details, "tests", test_id=row["test_id"])["f_b"] for row in rows]
    means = [statistics.fmean(draw) for draw in itertools.product(stresses, repeat=5)]
    group = next(g for g in result.assessment.methods[0].groups if g.key[:3] == ("2", "HD", 12))
    drawn = resampled(result.assessment, 4000).each(group["f_bm"])
    assert statistics.pstdev(drawn) == pytest.approx(statistics.pstdev(means), rel=0.05)
    assert {round(mean, 6) for mean in drawn} <= {round(mean, 6) for mean in means}


def test_a_value_far_from_its_steps_always_comes_again_and_one_on_a_step_half_the_time(campaign):
    result = campaign.remake({"2": {12: 15.901, 20: 15.901}}, {"7": 1, "8": 1, "15": 1.2, "14": 1.2, "12": 1.2}).run()
    scale(campaign.where("16", exposure="reference"), 0.8)
    found = tables(campaign.run(), draws=1000)["bootstrap"]
    same = {row["concrete"]: row["same"] for row in found if row.items() >= (PLACE | {"key": "k_b"}).items()}
    assert by_class(result, "k_b")[-1] == 0.86
    assert same["C20/25"] == 100
    assert 42 < same["C50/60"] < 58


def test_the_seed_decides_the_draws_and_the_order_of_rows_does_not(campaign):
    first = tables(campaign.remake(WEAK).run(), draws=100)
    campaign.rows.reverse()
    assert tables(campaign.run(), draws=100) == first
    assert tables(campaign.run(), draws=100, seed=2)["bootstrap"] != first["bootstrap"]


def test_replaying_changed_loads_gives_what_assessing_them_does(campaign):
    before = campaign.remake(WEAK, {"8": 0.7}, seismic=True).run()
    changed = {row["test_id"] for row in campaign.where("8")}
    loads = {trial["N_u"]: 0.9 * trial["N_u"].value for trial in before.assessment.trials if trial.id in changed}
    scale(campaign.where("8"), 0.9)
    after, replay = campaign.run(), Replay(1, loads)
    for key in ("k_b", "f_bd_pir", "alpha_lb", "k_b_seis"):
        replayed = [row[key] and replay.each(row[key])[0] for row in before.declared["bond"]]
        assert replayed == [row[key] for row in after.eta["bond"]]
    assert before.eta["bond"] != after.eta["bond"]


def test_every_declared_step_has_a_margin_and_a_share():
    result = lab_result("synthetic-b")
    found = tables(result)
    assert len(found["steps"]) == sum(bool(row[key]) for row in result.eta["bond"] for key in ("k_b", "k_b_seis"))
    assert {row["key"] for row in found["bootstrap"]} >= {"k_b", "alpha_lb", "f_bd_pir_seis", "reduced", "theta_max"}


def test_readings_that_matter_are_those_whose_own_run_differs(campaign):
    scale(campaign.remake(WEAK).where("8", diameter_mm=20), 0.7)
    result = campaign.run()
    tried = {(each.switch, each.choice): each for each in assess.readings(result)}
    assert [key for key, each in tried.items() if each.matters] == [("reductions", "per_size")]
    assert len(tried) == 11
    other = campaign.run(reductions="per_size")
    for change in tried["reductions", "per_size"].changes:
        assert row_of(result.eta, "bond", **change.place)[change.key] == change.old
        assert row_of(other.eta, "bond", **change.place)[change.key] == change.new != change.old


def test_a_seismic_reserve_is_that_of_a_mortar_weaker_in_every_test(campaign):
    def weaker(percent):
        for row in campaign.remake(WEAK, {"S1": 0.8, "S2": 0.8}, seismic=True).rows:
            row |= {key: value * (1 - percent / 100) for key, value in row.items() if key.endswith("_kN")}
            row |= {"sustained_load_kN": 40} if "sustained_load_kN" in row else {}
        return campaign.run()

    step = row_of(tables(weaker(0)), "steps", **PLACE, concrete="C40/50", key="k_b_seis")
    cells = (row_of(weaker(step["reserve"] + more).details, "bond", **PLACE, concrete="C40/50") for more in (0, 0.1))
    assert [cell["k_b_seis"] for cell in cells] == [step["value"], step["next_down"]]
