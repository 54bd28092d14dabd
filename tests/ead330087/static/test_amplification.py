"""Series 3 to 6 are optional."""

from tests.builder import CRACKED, by_class


def test_incomplete_cracked_series_give_the_default_without_a_blocker(campaign):
    campaign.remake(CRACKED).drop(campaign.where("6")[:1])
    result = campaign.run()
    assert by_class(result, "alpha_lb") == [1.5] * 9
    assert not result.blocked
