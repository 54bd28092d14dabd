import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from assess.validation.cases.records.rough.rig import CYCLES, HOURS, SLIP, bond, creep, frost
from tests.builder import CRACKED, blockers, declared, favour, gains, scale

strength = st.floats(7.5, 22)


@settings(max_examples=5)
@given(random=st.randoms(use_true_random=False))
def test_the_order_of_rows_changes_nothing(campaign, random):
    before = campaign.remake(CRACKED, {"8": 0.7}).run()
    random.shuffle(campaign.rows)
    after = campaign.run()
    assert after.eta == before.eta
    unhashed = dict.fromkeys(("inputs", "inputs_sha256"))
    assert after.details | unhashed == before.details | unhashed


@settings(max_examples=15)
@given(low=strength, high=strength, wet=st.floats(0.6, 1), factor=st.floats(1, 1.5))
def test_stronger_specimens_never_lower_k_b_which_stays_within_its_bounds(campaign, low, high, wet, factor):
    campaign.remake({"1": {8: low, 12: low + 1, 20: low}, "2": {12: high, 20: high}}, {"8": wet})
    before = campaign.run().eta["bond"]
    scale(campaign.rows, factor)
    after = campaign.run().eta["bond"]
    assert all((old["k_b"] or 0) <= (new["k_b"] or 0) <= 1 for old, new in zip(before, after, strict=True))
    half = len(after) // 2
    assert all(
        (late["k_b"] or 0) <= (early["k_b"] or 0) for early, late in zip(after[:half], after[half:], strict=True)
    )


def as_a_rig_reads(slip, random, digit):
    """Noise and rounding that together stay within the 0.02 mm of B.1.5."""
    reach = random.uniform(0, 0.01)
    return np.round((slip + random.uniform(-reach, reach, len(slip))) / digit) * digit


digits = st.sampled_from([0.001, 0.005, 0.01])


@settings(max_examples=20)
@given(seed=st.integers(0, 2**32), digit=digits, b=st.sampled_from([0.15, 0.2, 0.36]), never_settles=st.booleans())
def test_noise_within_b_1_5_changes_no_verdict_on_creep_or_freeze_thaw(campaign, seed, digit, b, never_settles):
    """The limit is about 0.69 mm. In 50 years the three laws reach 0.23, 0.31 and 1.44 mm."""
    random = np.random.default_rng(seed)
    crept, frozen = campaign.remake(working_life=[50]).where("14")[0], campaign.where("15")[0]
    campaign.record(crept, "history_file", time_h=HOURS, displacement_mm=as_a_rig_reads(creep(b=b), random, digit))
    slip = 0.1 + 0.006 * CYCLES if never_settles else frost()
    campaign.record(frozen, "history_file", cycle=CYCLES, displacement_mm=as_a_rig_reads(slip, random, digit))
    result = campaign.run()
    failing = [row["test_id"] for row, fails in ((crept, b > 0.3), (frozen, never_settles)) if fails]
    assert sorted(code.split("/")[2] for code in blockers(result)) == failing


@settings(max_examples=10)
@given(seed=st.integers(0, 2**32), digit=digits, peak_at=st.sampled_from([0.6, 1.0, 2.0]))
def test_noise_within_b_1_5_changes_no_step(campaign, seed, digit, peak_at):
    """9.3 N/mm² lies midway between two steps. Each load is up to 2 % off."""
    random, results = np.random.default_rng(seed), []
    for is_rough in (False, True):
        for row in campaign.remake({"1": {8: 9.3, 12: 14.0, 20: 14.0}}).where("1", "7", diameter_mm=8):
            load = bond(peak_at=peak_at, peak=row["peak_load_kN"] / bond(min(peak_at, 1.5), peak_at, 1))
            if is_rough:
                load *= 1 + random.uniform(-0.02, 0.02, len(load))
            campaign.record(
                row, load_kN=load, displacement_mm=as_a_rig_reads(SLIP, random, digit) if is_rough else SLIP
            )
        results.append(campaign.run())
    assert declared(results[0])
    assert [row["k_b"] for row in results[0].eta["bond"][:3]] == [row["k_b"] for row in results[1].eta["bond"][:3]]
    assert favour(results[0]).keys() == favour(results[1]).keys()


@settings(max_examples=25)
@given(data=st.data(), low=st.floats(9, 19), wet=st.floats(0.5, 0.9), cracked=st.floats(0.4, 1.2))
def test_a_shortfall_of_evidence_never_raises_a_declared_value(campaign, data, low, wet, cracked):
    """Tests are excluded, with every count waived; or a required series, or an end of its sizes, is left out."""
    bonds = {series: {size: cracked * f for size, f in by_size.items()} for series, by_size in CRACKED.items()}
    whole = campaign.remake(bonds | {"1": {8: low, 12: 17.0, 20: 16.0}, "2": {12: 29.0, 20: 28.0}}, {"8": wet}).run()
    series = data.draw(st.sampled_from(["1", "2", "3", "4", "5", "6", "7", "8", "9", "12", "14", "15", "16"]))
    rows = campaign.where(series)
    if series in CRACKED or data.draw(st.booleans()):
        for index in data.draw(st.sets(st.integers(0, len(rows) - 1), min_size=1, max_size=3)):
            rows[index]["exclude"] = "Looked odd"
        campaign.product["waivers"] = [{"blocker": code, "reason": "Agreed"} for code in blockers(campaign.run())]
    else:
        sizes = data.draw(st.sampled_from([{8}, {20}, {8, 12, 20}]))
        campaign.drop([row for row in rows if row["diameter_mm"] in sizes])
    assert gains(whole, campaign.run()) == []
