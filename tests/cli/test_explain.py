def test_explain_follows_what_governs_down_to_the_register(command, campaign, tmp_path):
    campaign.remake(ratios={"12": 0.72})
    command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "json")
    status, out, _ = command("explain", tmp_path / "out", "f_bd_pir", "HD", "100", "d16", "C50/60")
    assert status == 0
    assert out.startswith("f_bd,PIR = 3.7 N/mm²  [HD, 100 years, φ16, C50/60]")
    assert "[HD-12-d20-03]  from tests.csv, peak_load_kN" in out
    assert "HD-7-d8-01" not in out
    assert "HD-7-d8-01" in command("explain", campaign.folder, "k_b", "50", "16", "C50/60", "--all").out


def test_explain_asks_for_more_where_the_value_is_not_one(command, campaign):
    assert command("explain", campaign.write(), "alpha_lb", "50", "d8", "C20/25").status == 0
    status, _, err = command("explain", campaign.folder, "k_b", "50")
    assert (status, "45 values" in err) == (2, True)
    assert "Try k_b" in command("explain", campaign.folder, "kbb").err
