"""The δ1 rule for a test with no record."""

from tests.builder import blockers, row_of


def test_an_archived_peak_beyond_delta_1_needs_the_load_there(campaign):
    row = campaign.where("7")[0]
    row["peak_displacement_mm"] = 1.6
    assert f"specimen/HD/{row['test_id']}" in blockers(campaign.run())
    row["load_at_delta1_kN"] = 24
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["N_u_kN"] == 24
