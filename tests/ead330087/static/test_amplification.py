"""Expected values are worked by hand from the equation named in each test."""

import pytest

from tests.builder import CRACKED, by_class


@pytest.mark.parametrize(("low", "high", "expected"), [(15.1, 27.7, 1.0), (14.9, 30, 1.5), (18, 27.5, 1.5)])
def test_default_alpha_lb(campaign, low, high, expected):
    result = campaign.remake({"1": dict.fromkeys((8, 12, 20), low), "2": dict.fromkeys((12, 20), high)}).run()
    assert by_class(result, "alpha_lb") == [expected] * 9


def test_alpha_lb_by_2_14_and_2_15(campaign):
    """φ20: 0.75 · f_bm,rqd over the line 6.2, 6.6, 7.0, 7.5 … 10.0. φ12 in C50/60: 13.8/12.2 = 1.13."""
    campaign.remake(CRACKED | {"5": {12: 12.2}})
    for_20 = [1.0, 1.0, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4]
    assert by_class(campaign.run(), "alpha_lb", 20) == by_class(campaign.run(), "alpha_lb", 16) == for_20
    assert by_class(campaign.run(alpha_lb_neighbours="factor"), "alpha_lb", 16)[-1] == 1.1


def test_incomplete_cracked_series_give_the_default_without_a_blocker(campaign):
    campaign.remake(CRACKED).drop(campaign.where("6")[:1])
    result = campaign.run()
    assert by_class(result, "alpha_lb") == [1.5] * 9
    assert not result.blocked
