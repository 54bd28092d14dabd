"""What the 2023 edition refuses, and what it says of its sources."""

from tests.design.conftest import with_rows


def test_the_result_says_how_well_the_clause_is_known(design):
    assert "one alone has 11.4.8" in " ".join(
        design("en1992", edition=2023, tables=with_rows("bond", k_b_pi=1))["notes"]
    )


def test_k_b_does_not_stand_in_and_other_actions_are_refused(refusal):
    assert "no k_b_pi" in refusal("en1992", edition=2023)
    assert "seismic action" in refusal("en1992", edition=2023, action="seismic", tables=with_rows("bond", k_b_pi=1))
