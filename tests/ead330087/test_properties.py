from hypothesis import given, settings
from hypothesis import strategies as st

from tests.builder import CRACKED, scale

strength = st.floats(7.5, 22)


@settings(max_examples=5)
@given(random=st.randoms(use_true_random=False))
def test_the_order_of_rows_changes_nothing(campaign, random):
    before = campaign.remake(CRACKED, {"8": 0.7}).run()
    random.shuffle(campaign.rows)
    after = campaign.run()
    assert after.eta == before.eta
    assert after.details | {"inputs": None} == before.details | {"inputs": None}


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
